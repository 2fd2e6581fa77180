// The list under the box. The arrows move through it, Enter or a tap takes a suggestion, and Escape closes it.

import { byId, element, get, Latest, pause } from "./parts.js";

const MOST_SHOWN = 8;
const WORDS_REPEATED = 3;
const NONE = -1;
const box = byId("box");
const list = byId("suggestions");
const requests = new Latest();
let suggestions = [];
let active = NONE;

/** After a pause in typing. `scopes` are tried in turn, until one has something to offer. */
export async function suggest(scopes) {
  const signal = requests.next();
  const q = box.value;
  highlight(NONE); // Or Enter would take a suggestion for what was typed before.
  await pause();
  let found = [];
  for (const scope of q.trim() ? scopes : []) {
    // A failure here is not worth a message. The user will get one for the search itself.
    const reply = await get("complete", { q, scope, limit: MOST_SHOWN }, signal).catch(() => null);
    if (signal.aborted) return;
    found = useful(reply?.suggestions ?? [], q);
    if (reply?.suggestions.length) break;
  }
  if (!signal.aborted) show(found);
}

/** Once a term is whole, only the longer terms that start with it are of use. */
function useful(offered, typed) {
  const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const isWhole = offered.some((suggestion) => plain(suggestion.text) === plain(typed));
  const others = offered.filter((suggestion) => suggestion.text !== typed);
  return isWhole ? others.filter((suggestion) => plain(suggestion.text).startsWith(plain(typed))) : others;
}

/** It leaves out all but the last few of the words that the box already has. */
function shortened(text) {
  const [words, typed] = [text.split(" "), box.value.split(" ")];
  const firstNew = words.findIndex((word, place) => word !== typed[place]);
  return firstNew > WORDS_REPEATED + 1 ? `… ${words.slice(firstNew - WORDS_REPEATED).join(" ")}` : text;
}

export function closeSuggestions() {
  requests.stop();
  show([]);
}

function show(found) {
  suggestions = found;
  list.replaceChildren(...found.map(option));
  list.hidden = !found.length;
  box.setAttribute("aria-expanded", String(!list.hidden));
  highlight(NONE);
}

function option(suggestion, place) {
  const descriptor = suggestion.descriptor && element("small", {}, suggestion.descriptor);
  const text = element("span", {}, shortened(suggestion.text));
  const item = element("li", { id: `suggestion-${place}` }, text, descriptor);
  item.setAttribute("role", "option");
  item.addEventListener("click", () => take(suggestion));
  return item;
}

function highlight(place) {
  active = place;
  [...list.children].forEach((item, other) => item.setAttribute("aria-selected", String(other === place)));
  if (place === NONE) {
    box.removeAttribute("aria-activedescendant");
  } else {
    box.setAttribute("aria-activedescendant", list.children[place].id);
  }
}

function take(suggestion) {
  box.value = suggestion.text;
  box.form.requestSubmit();
}

box.addEventListener("keydown", (event) => {
  if (event.key === "Escape") closeSuggestions();
  if (event.isComposing || list.hidden) return;
  if (event.key === "ArrowDown") {
    highlight(active + 1 < suggestions.length ? active + 1 : NONE);
  } else if (event.key === "ArrowUp") {
    highlight(active === NONE ? suggestions.length - 1 : active - 1);
  } else if (event.key === "Enter" && active !== NONE) {
    take(suggestions[active]);
  } else {
    return;
  }
  event.preventDefault();
});
box.addEventListener("blur", closeSuggestions);
list.addEventListener("mousedown", (event) => event.preventDefault()); // The box keeps the focus.
