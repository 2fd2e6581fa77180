// The list under the box. The arrows move through it, Enter or a tap takes a suggestion, and Escape closes it.

import { byId, element, get, Latest } from "./parts.js";

const MOST_SHOWN = 8;
const NONE = -1;
const box = byId("box");
const list = byId("suggestions");
const requests = new Latest();
let suggestions = [];
let active = NONE;

/** `scopes` are tried in turn, until one has something to offer. */
export async function suggest(scopes) {
  const signal = requests.next();
  const q = box.value;
  let found = [];
  for (const scope of q.trim() ? scopes : []) {
    // A failure here is not worth a message. The user will get one for the search itself.
    const reply = await get("complete", { q, scope, limit: MOST_SHOWN }, signal).catch(() => null);
    if (signal.aborted) return;
    found = (reply?.suggestions ?? []).filter((suggestion) => suggestion.text !== q);
    if (found.length) break;
  }
  show(found);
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
  const item = element("li", { id: `suggestion-${place}` }, element("span", {}, suggestion.text), descriptor);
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
  if (event.isComposing || list.hidden) return;
  if (event.key === "ArrowDown") {
    highlight(active + 1 < suggestions.length ? active + 1 : NONE);
  } else if (event.key === "ArrowUp") {
    highlight(active === NONE ? suggestions.length - 1 : active - 1);
  } else if (event.key === "Enter" && active !== NONE) {
    take(suggestions[active]);
  } else if (event.key === "Escape") {
    closeSuggestions();
  } else {
    return;
  }
  event.preventDefault();
});
box.addEventListener("blur", closeSuggestions);
list.addEventListener("mousedown", (event) => event.preventDefault()); // The box keeps the focus.
