// The blame page: which file is open, which run is chosen, and how either changes.

const files = dataOf("file").map(readFile);
let file;
let chosen;
/** For each credit of the open file, the elements that light up with it. */
let standIns = new Map();

function bind(credit, element) {
  if (!standIns.has(credit)) standIns.set(credit, []);
  standIns.get(credit).push(element);
  return tintAs(credit, element);
}

const firstRunOf = (credit) => file.runs.find((run) => run.credit === credit);

function bindChooser(credit, element) {
  element.addEventListener("click", () => choose(firstRunOf(credit)));
  return bind(credit, element);
}

/** Opens a file. The chosen pull request stays chosen if it has lines there. */
function openFile(next) {
  const credit = chosen?.credit;
  file?.button.setAttribute("aria-current", false);
  file = next;
  file.button.setAttribute("aria-current", true);
  file.button.scrollIntoView({ block: "nearest" });
  chosen = undefined;
  standIns = new Map();
  const period = periodOf(file.shares.keys());
  const pulls = [...file.shares.keys()].filter(({ pull }) => pull);
  setHeading(file.path, [count(file.total, "line"), count(pulls.length, "pull request")]);
  drawSheet(file, period, bind);
  drawTimeline(file.shares, period, bindChooser);
  drawRanking();
  byId("code").scrollTo(0, 0);
  choose(firstRunOf(credit));
}

/** Chooses a run, and with it its pull request; or nothing. */
function choose(run) {
  light(false);
  chosen = run;
  light(true);
  document.body.classList.toggle("choosing", Boolean(run));
  fill(byId("detail"), run ? detailOf(run) : overview());
  fill(byId("marks"), file.runs.filter(({ credit }) => credit === run?.credit).map(mark));
  for (const { shares, total, badge } of files) {
    const lines = shares.get(run?.credit);
    badge.replaceChildren(lines ? tintAs(run.credit, el("span.pill", String(lines))) : run ? "" : String(total));
  }
  if (run) reveal(run, file);
}

function light(on) {
  chosen?.element.classList.toggle("current", on);
  standIns.get(chosen?.credit)?.forEach((element) => element.classList.toggle("lit", on));
}

function overview() {
  const known = [...file.shares].reduce((sum, [credit, lines]) => sum + (credit.pull ? lines : 0), 0);
  return [
    el("h3", file.total ? `${Math.floor((100 * known) / file.total)}% of these lines have a known pull request` : "This file is empty"),
    el("p.quiet", "Choose a line to light up its pull request and see the evidence."),
  ];
}

function detailOf({ credit, trail, start, text }) {
  const when = credit.day && `${credit.pull && !credit.unconfirmed ? "merged" : "committed"} ${credit.day} · `;
  const lines = text.length > 1 ? `lines ${start}–${start + text.length - 1}` : `line ${start}`;
  return [
    el("p.lead", pill(credit), el("span.quiet", when + count(file.shares.get(credit), "line"))),
    el("h3", credit.title),
    credit.url && link(credit.url, "a.address.cut", credit.url.replace(/^https?:\/\//, "")),
    trail.explanation && el("p.quiet", `No pull request: ${trail.explanation}.`),
    trail.hint && el("p.quiet", `Hint: ${trail.hint}.`),
    ...reasonsOf(summary.reasons[trail.reasons]),
    trail.steps.length && el("h2", `Evidence for ${lines}`),
    tintAs(credit, fill(el("ol.trail"), trail.steps.map(stepOf))),
  ].filter(Boolean);
}

function reasonsOf({ quotes, facts } = { quotes: [], facts: [] }) {
  return [
    quotes.length + facts.length && el("h2", "Why"),
    ...quotes.map((text) => fill(el("blockquote"), text.split(/\n{2,}/).map((paragraph) => el("p", paragraph.replace(/\n(?![-*\s])/g, " ").replaceAll("\n", " · "))))),
    ...facts.map(({ label, name, url, detail }) =>
      el("p.fact", el("span.quiet", `${label} `), url ? link(url, "a", name) : name, el("span.quiet", ` ${detail}`)),
    ),
  ];
}

function stepOf({ type, name, title, note, author, method, confidence }) {
  const how = type === "pull-request" ? [note, `found by ${method}`, confidence] : [author, note];
  return el(`li.${type}`, el("code", name), title, el("p.quiet", how.filter(Boolean).join(" · ")));
}

function mark(run) {
  const element = tintAs(run.credit, el("i"));
  element.style.top = `${(100 * run.offset) / file.total}%`;
  element.style.height = `${(100 * run.text.length) / file.total}%`;
  element.addEventListener("click", () => choose(run));
  return element;
}

function drawRanking() {
  const ranked = [...file.shares].sort(([a, some], [b, more]) => b.pull - a.pull || more - some);
  fill(byId("ranking"), ranked.map(([credit, lines]) =>
    el("li", bindChooser(credit, el("button", el("b", credit.label), el("span.cut", credit.title), el("span.quiet", String(lines))))),
  ));
}

function drawFiles(filter) {
  let above = "";
  fill(byId("files"), files.filter(({ path }) => path.toLowerCase().includes(filter)).map(({ path, button }) => {
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    const heading = folder !== above && el("span.quiet.cut", folder.replace(/^.+(?=(\/[^/]+){2}\/$)/, "…") || "/");
    above = folder;
    return el("li", heading, button);
  }));
}

/** Chooses the next run that fits, going round at either end. */
function step(direction, fits) {
  const from = chosen?.index ?? (direction > 0 ? -1 : 0);
  for (let distance = 1; distance <= file.runs.length; distance++) {
    const run = file.runs.at((from + direction * distance) % file.runs.length);
    if (fits(run)) return choose(run);
  }
}

const any = () => true;
const same = (run) => run.credit === chosen?.credit;
const openNeighbour = (direction) => openFile(files.at((files.indexOf(file) + direction) % files.length));
const KEYS = {
  j: () => step(1, any),
  k: () => step(-1, any),
  n: () => step(1, same),
  p: () => step(-1, same),
  o: () => byId("detail").querySelector("a[href]")?.click(),
  "]": () => openNeighbour(1),
  "[": () => openNeighbour(-1),
  Escape: () => choose(undefined),
};
const KEYS_IN_CODE = { ...KEYS, ArrowDown: KEYS.j, ArrowUp: KEYS.k, Enter: KEYS.o };

document.addEventListener("keydown", (event) => {
  const action = (event.target === byId("code") ? KEYS_IN_CODE : KEYS)[event.key];
  // AltGr, with which many keyboards type brackets, arrives as Ctrl and Alt together.
  if (action && event.target !== byId("filter") && !event.metaKey && (!event.ctrlKey || event.altKey)) {
    event.preventDefault();
    action();
  }
});
byId("sheet").addEventListener("click", ({ target }) => {
  if (getSelection().isCollapsed || target.closest(".gutter")) choose(file.runs[target.closest(".run")?.dataset.run]);
});
byId("filter").addEventListener("input", ({ target }) => drawFiles(target.value.toLowerCase()));

for (const each of files) {
  each.badge = el("span.quiet");
  each.button = el("button", el("span.cut", each.path.split("/").at(-1)), each.badge);
  each.button.title = each.path;
  each.button.addEventListener("click", () => openFile(each));
}
byId("folder").hidden = files.length === 1;
drawFiles("");
openFile(files.find(({ total }) => total > 0) ?? files[0]);
byId("code").focus({ focusVisible: false });
