// An answer from the database: how the question was read, the rows, and the SQL.

import { address, element } from "./parts.js";
import { language, texts } from "./texts.js";

const MOST_ROWS_SHOWN = 500;
const FIGURES = ["count", "sum", "avg", "max", "min"];

export function answerParts(answer) {
  if (answer.rows === null) {
    const lesson = answer.lesson && folded(texts.forAdministrators, answer.lesson);
    return [element("h2", {}, texts.declined), notice(answer.reason), lesson].filter(Boolean);
  }
  const sql = `${answer.sql}\n\n${JSON.stringify(answer.parameters)}`;
  return [
    element("h2", {}, texts.answer),
    element("p", {}, element("span", { className: "muted" }, texts.readAs), answer.paraphrase),
    ...answer.alternatives.map((other) => notice(texts.otherReading + other)),
    ...(answer.form.startsWith("whether(") ? [yesOrNo(answer)] : [table(answer), footer(answer)]),
    folded("SQL", sql),
  ];
}

const folded = (title, text) => element("details", {}, element("summary", {}, title), element("pre", {}, text));

export const notice = (text) => element("p", { className: "notice" }, text);

const yesOrNo = (answer) => element("p", { className: "figure" }, answer.rows[0][0] ? texts.yes : texts.no);

function table(answer) {
  const rows = answer.rows.slice(0, MOST_ROWS_SHOWN);
  const hasNumbers = (place) => rows.some((row) => typeof row[place] === "number");
  const classes = answer.columns.map((_, place) => (hasNumbers(place) ? "number" : ""));
  const headings = answer.columns.map((name, place) =>
    element("th", { scope: "col", className: classes[place] }, FIGURES.includes(name) ? texts[name] : name));
  const lines = rows.map((row) =>
    element("tr", {}, ...row.map((value, place) => element("td", { className: classes[place] }, written(value)))));
  const head = element("thead", {}, element("tr", {}, ...headings));
  const whole = element("table", {}, head, element("tbody", {}, ...lines));
  return element("div", { className: "scrolling", tabIndex: 0 }, whole);
}

/** A whole number may be a year or a key, so it gets no separators. */
function written(value) {
  if (typeof value !== "number" || Number.isInteger(value)) return String(value ?? "");
  const digits = Math.abs(value) < 1 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 2 };
  return value.toLocaleString(language, { ...digits, useGrouping: false });
}

function footer(answer) {
  const cut = answer.rows.length > MOST_ROWS_SHOWN ? `; ${texts.firstRows(MOST_ROWS_SHOWN)}` : "";
  const download = element("a", { href: address("ask", { q: answer.question, format: "csv" }) }, texts.download);
  download.download = "";
  return element("p", { className: "muted" }, `${texts.rows(answer.rows.length)}${cut} · `, download);
}
