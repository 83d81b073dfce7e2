// The code, as runs of lines beside a gutter.

const CHUNK_LINES = 200;

/** Reads a file's data. Each span is a run, so that each shows its own evidence. */
function readFile({ path, spans }) {
  const shares = new Map();
  let total = 0;
  const runs = spans.map(({ start, trail, text }, index) => {
    const credit = summary.credits[summary.trails[trail].credit];
    const run = { index, start, text, credit, trail: summary.trails[trail], offset: total };
    shares.set(credit, (shares.get(credit) ?? 0) + text.length);
    total += text.length;
    return run;
  });
  return { path, runs, shares, total };
}

/** Shows what would break or reorder a line as a visible mark. */
const visible = (line) => line.replace(/[\0-\x08\n-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, "\ufffd");

/** Counts a tab as its widest, and what is not ASCII as two columns. */
const columnsOf = (line) => line.replaceAll("\t", "    ").replace(/[^ -~]/g, "  ").length;

/** Draws the runs, and gives each its element. `bind` makes an element stand for a credit. */
function drawSheet(file, period, bind) {
  const lines = file.runs.flatMap((run) => run.text.map(visible));
  const pieces = highlight(file.path, lines);
  const chunks = [];
  for (const run of file.runs) {
    if (!chunks.length || chunks.at(-1).lines >= CHUNK_LINES) chunks.push({ lines: 0, element: el("div.chunk") });
    const chunk = chunks.at(-1);
    const named = file.runs[run.index - 1]?.credit !== run.credit;
    run.element = bind(run.credit, runElement(run, named, pieces, period));
    chunk.element.append(run.element);
    chunk.element.style.setProperty("--lines", (chunk.lines += run.text.length));
  }
  const sheet = fill(byId("sheet"), chunks.map(({ element }) => element));
  sheet.style.setProperty("--columns", lines.reduce((widest, line) => Math.max(widest, columnsOf(line)), 0));
  sheet.style.setProperty("--digits", String((file.runs[0]?.start ?? 1) + file.total).length);
}

function runElement({ index, start, text, credit, offset }, named, pieces, { first, last }) {
  const gutter = named
    ? el("div.gutter", el("b", credit.label), el("span.cut", credit.title), el("span", credit.day.slice(0, 4)))
    : el("div.gutter");
  gutter.title = `${credit.label} ${credit.title}`;
  const source = el("pre.source");
  for (const line of pieces.slice(offset, offset + text.length)) {
    for (const [piece, kind] of line) source.append(kind ? el(`span.${kind}`, piece) : piece);
    source.append("\n");
  }
  const element = el("div.run", gutter, el("pre.numbers", text.map((_, line) => start + line).join("\n")), source);
  element.dataset.run = index;
  element.style.setProperty("--lines", text.length);
  element.style.setProperty("--youth", ((credit.time ?? last) - first) / (last - first));
  return element;
}

/** Scrolls a run into view, unless some of it is there already. */
function reveal(run, file) {
  const code = byId("code");
  const row = byId("sheet").offsetHeight / file.total;
  const top = run.offset * row;
  if (top + run.text.length * row <= code.scrollTop || top + row > code.scrollTop + code.clientHeight) {
    code.scrollTop = top - code.clientHeight / 3;
  }
}

