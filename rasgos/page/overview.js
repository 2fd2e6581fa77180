// Counts and charts.
function tally(key) {
  const counts = new Map();
  for (const entry of ENTRIES) counts.set(key(entry), (counts.get(key(entry)) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

function chart(title, rows) {
  const most = Math.max(1, ...rows.map(([, count]) => count));
  const bars = rows.map(([name, count, doubtful]) =>
    el("div", { className: doubtful ? "bar doubt" : "bar" },
      el("span", {}, t(name)), el("i", { style: `width: ${(100 * count) / most}%` }), el("span", { className: "figure" }, figure(count))));
  return el("div", { className: "panel" }, el("h2", {}, t(title)), ...bars);
}

function showOverview() {
  const within = (low, high) => ENTRIES.filter(({ confidence }) => confidence >= low && confidence < high).length;
  const tiles = [["terms", DATA.counts.terms], ["entries", ENTRIES.length], ["forms", DATA.counts.forms], ["doubtful", within(0, DOUBT)]];
  const bands = [[0.95, 1.01], [0.9, 0.95], [DOUBT, 0.9], [0.7, DOUBT], [0.6, 0.7], [0, 0.6]]
    .map(([low, high]) => [`${Math.round(low * 100)}–${Math.min(100, Math.round(high * 100))}%`, within(low, high), high <= DOUBT]);
  const { unknown } = DATA.counts;
  const coverage = chart("coverage", DATA.hasKnown ? [["known", ENTRIES.length - unknown], ["unknown", unknown]] : []);
  if (!DATA.hasKnown) coverage.append(el("p", { className: "muted" }, t("noLexicon")));
  $("overview-view").replaceChildren(
    el("div", { className: "tiles" }, ...tiles.map(([name, count]) => el("div", { className: "panel" }, el("strong", {}, figure(count)), t(name)))),
    el("div", { className: "charts" },
      chart("categories", tally((entry) => entry.category)), chart("confidence", bands),
      chart("rules", tally((entry) => reason(entry.rule)).slice(0, 8)), coverage));
}
