// What both pages share. Text from the repository only ever becomes text nodes.

const byId = (id) => document.getElementById(id);
const dataOf = (kind) =>
  [...document.querySelectorAll(`script.${kind}`)].map((block) => JSON.parse(block.textContent));
const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
const [summary] = dataOf("summary");

/** Makes an element from "tag.class.class", with elements and texts inside. */
function el(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.className = classes.join(" ");
  element.append(...children.filter(Boolean));
  return element;
}

/** Replaces what an element holds, with more children than fit in an argument list. */
function fill(element, children) {
  element.replaceChildren();
  for (const child of children) element.append(child);
  return element;
}

function tint(element, hue, chroma) {
  element.classList.add("tinted");
  element.style.setProperty("--hue", hue);
  element.style.setProperty("--chroma", chroma);
  return element;
}

/** Steps of the golden angle keep neighbouring numbers apart. What has no pull request is grey. */
const tintAs = (credit, element) =>
  credit.pull ? tint(element, (credit.label.slice(1) * 137.508) % 360, 0.14) : tint(element, 270, 0.01);

function link(url, selector, text) {
  const element = el(selector, text);
  if (/^https?:\/\//i.test(url ?? "")) Object.assign(element, { href: url, target: "_blank", rel: "noopener" });
  return element;
}

const pill = (credit) => tintAs(credit, link(credit.url, "a.pill", credit.label));

function setHeading(heading, facts) {
  byId("heading").textContent = heading;
  byId("facts").textContent = facts.join("  ·  ");
  document.title = `${heading} · linelore`;
}

{
  const root = document.documentElement.dataset;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const setDark = (dark) => (root.theme = dark ? "dark" : "light");
  setDark(system.matches);
  system.addEventListener("change", () => setDark(system.matches));
  byId("theme").addEventListener("click", () => setDark(root.theme !== "dark"));
  fill(byId("warnings"), summary.warnings.map((warning) => el("p.warning", warning)));
}

