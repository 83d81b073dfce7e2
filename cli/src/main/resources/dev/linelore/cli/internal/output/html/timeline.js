// Columns of time, each a stack of the pull requests merged then whose lines survive.

const COLUMNS = 72;
const DAY = 86400;

/** Draws shares, which map credits to lines. `bind` makes a bar stand for its credit. */
function drawTimeline(shares, { first, last }, bind) {
  const place = (time) => (time - first) / (last - first);
  const columns = Array.from({ length: COLUMNS }, () => ({ lines: 0, element: el("div") }));
  for (const [credit, lines] of shares) {
    if (credit.time === undefined) continue;
    const column = columns[Math.min(COLUMNS - 1, Math.floor(place(credit.time) * COLUMNS))];
    const bar = bind(credit, el("i"));
    bar.style.flexGrow = lines;
    bar.title = `${credit.label} ${credit.title}\n${credit.day} · ${count(lines, "line")}`;
    column.lines += lines;
    column.element.append(bar);
  }
  const tallest = Math.max(1, ...columns.map(({ lines }) => lines));
  // A square root keeps a fix of one line visible beside a rewrite.
  for (const { lines, element } of columns) element.style.height = `${100 * Math.sqrt(lines / tallest)}%`;
  fill(byId("bars"), columns.map(({ element }) => element));
  fill(byId("axis"), ticks(first, last).filter(({ time }) => place(time) < 0.95).map(({ time, name }) => {
    const tick = el("span", name);
    tick.style.left = `${100 * place(time)}%`;
    return tick;
  }));
}

/** Returns the times that the credits cover, and at least a week. */
function periodOf(credits) {
  const times = [...credits].flatMap((credit) => credit.time ?? []).sort((a, b) => a - b);
  const last = times.at(-1) ?? Date.now() / 1000;
  return { first: Math.min(times[0] ?? last, last - 7 * DAY), last };
}

/** Returns a few starts of years, months or days, whichever suit the period. */
function ticks(first, last) {
  const days = (last - first) / DAY;
  const length = (days > 1000 ? "2000" : days > 100 ? "2000-01" : "2000-01-01").length;
  const nameAt = (time) => new Date(time * 1000).toISOString().slice(0, length);
  const step = Math.max(1, Math.floor(days / 500)) * DAY;
  const starts = [];
  for (let time = Math.ceil(first / DAY) * DAY; time <= last; time += step) {
    if (nameAt(time) !== nameAt(time - step)) starts.push({ time, name: nameAt(time) });
  }
  return starts.filter((_, index) => index % Math.ceil(starts.length / 8) === 0);
}

