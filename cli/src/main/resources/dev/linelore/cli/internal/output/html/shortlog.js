// The release notes: a card for each group, its pull requests first, and a filter.

const { groups } = summary;
const largest = groups.reduce((most, { entries }) => Math.max(most, entries.length), 0);

function initials(name) {
  const words = name.replace(/<.*/, "").match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.slice(0, 2).map(([letter]) => letter.toUpperCase()).join("");
}

function row(entry) {
  const commits = entry.commits > 1 ? `${count(entry.commits, "commit")} · ` : "";
  return el("li", pill(entry), el("span", entry.title), el("span.quiet", commits + entry.day));
}

function card(name, entries) {
  const share = el("span.share");
  share.style.setProperty("--share", `${(100 * entries.length) / largest}%`);
  const head = el("summary", el("span.initials", initials(name)), el("span.cut", name), share, el("span.quiet", String(entries.length)));
  const hue = [...name].reduce((hash, letter) => (hash * 31 + letter.codePointAt(0)) % 360, 0);
  const rows = [...entries].sort((a, b) => b.pull - a.pull).map(row);
  return Object.assign(el("details", tint(head, hue, 0.14), fill(el("ul"), rows)), { open: true });
}

function drawGroups(filter) {
  const cards = groups.flatMap(({ name, entries }) => {
    const found = entries.filter(({ label, title }) => `${name} ${label} ${title}`.toLowerCase().includes(filter));
    return found.length ? card(name, found) : [];
  });
  fill(byId("groups"), cards.length ? cards : [el("p.quiet", "Nothing matches.")]);
}

function total(number, one, many) {
  return el("li", el("b", number.toLocaleString("en")), number === 1 ? one : many);
}

const distinct = [...new Map(groups.flatMap(({ entries }) => entries).map((entry) => [entry.label, entry])).values()];
const pulls = distinct.filter(({ pull }) => pull).length;
const days = distinct.map(({ day }) => day).filter(Boolean).sort();
setHeading(summary.range || "HEAD", days.length ? [`${days[0]} to ${days.at(-1)}`] : []);
fill(byId("totals"), [
  total(pulls, "pull request", "pull requests"),
  total(distinct.length - pulls, "other commit", "other commits"),
  total(groups.length, "name", "names"),
]);
byId("filter").addEventListener("input", ({ target }) => drawGroups(target.value.toLowerCase()));
drawGroups("");
