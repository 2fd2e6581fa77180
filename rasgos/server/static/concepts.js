// The text with its concepts marked, and a card for each of them.

import { address, element } from "./parts.js";
import { language, texts } from "./texts.js";

const isGuessed = (concept) => concept.match === "variant" || concept.match === "slip";

/** Concepts that overlap share one mark. Spans count characters, where JavaScript would count halves of some. */
export function markedText(text, concepts) {
  const characters = [...text];
  const between = (start, end) => characters.slice(start, end).join("");
  const parts = [];
  let reached = 0;
  for (const group of overlapping(concepts)) {
    const className = group.concepts.some(isGuessed) ? "guessed" : "";
    parts.push(between(reached, group.start), element("mark", { className }, between(group.start, group.end)));
    reached = group.end;
  }
  return [...parts, between(reached)];
}

function overlapping(concepts) {
  const groups = [];
  for (const concept of [...concepts].sort((one, other) => one.span[0] - other.span[0])) {
    const [start, end] = concept.span;
    const last = groups.at(-1);
    if (last && start < last.end) {
      last.end = Math.max(last.end, end);
      last.concepts.push(concept);
    } else {
      groups.push({ start, end, concepts: [concept] });
    }
  }
  return groups;
}

/** `found` says how the text named it, unless it was reached by a link. */
export function card({ details, found }) {
  const links = (neighbours) => neighbours.map((neighbour) => link(neighbour, details.source));
  const facts = element(
    "dl", {},
    ...fact(texts.notes, details.notes, " "),
    ...fact(texts.synonyms, details.synonyms, "; "),
    ...fact(texts.broader, links(details.broader), "; "),
    ...fact(texts.narrower, links(details.narrower), "; "),
    ...fact(texts.related, links(details.related), "; "),
    ...fact(texts.forms, details.words.map(forms), ""),
  );
  const heading = element("h2", { lang: "es" }, details.descriptor);
  const origin = element("p", { className: "muted" }, howFound(found) + details.source);
  return element("article", { className: "panel" }, heading, origin, facts);
}

function howFound(found) {
  if (!found) return "";
  const through = found.term === found.descriptor ? "" : `, ${texts.through} ${found.term}`;
  return `«${found.text}», ${texts[found.match]}${through} · `;
}

function fact(name, items, separator) {
  if (!items.length) return [];
  const separated = items.flatMap((item) => [separator, item]).slice(1);
  return [element("dt", {}, name), element("dd", {}, ...separated)];
}

function link(neighbour, source) {
  const href = address("./", { id: neighbour.id, source, lang: language });
  return element("a", { href, lang: "es" }, neighbour.descriptor);
}

function forms(entry) {
  const spellings = [...new Set(entry.forms.map((form) => form.form))].join(", ");
  const gender = entry.category === "noun" && entry.gender ? `, ${texts[entry.gender]}` : "";
  const grammar = element("span", { className: "muted" }, ` (${texts[entry.category]}${gender})`);
  return element("div", {}, element("span", { lang: "es" }, spellings), grammar);
}
