// The page's state, and what typing, Enter and the history do to it.

import { answerParts, notice } from "./answer.js";
import { card, markedText } from "./concepts.js";
import { address, byId, get, Latest } from "./parts.js";
import { closeSuggestions, suggest } from "./suggestions.js";
import { language, switchLanguage, texts } from "./texts.js";

const PAUSE_IN_TYPING = 120; // In milliseconds.
const MOST_CARDS = 12;
const box = byId("box");
const searches = new Latest();
const questions = new Latest();
let info = { dictionary: true, database: false, sources: [] };
let pause = null;

const NOTHING_FOUND = { text: "", concepts: [], cards: [], error: null };
let found = NOTHING_FOUND;
let asked = null; // Or one of {isWaiting}, {answer} and {error}.

function draw() {
  document.documentElement.lang = language;
  byId("language").textContent = texts.otherLanguage;
  byId("prompt").textContent = info.database ? texts.askPrompt : texts.searchPrompt;
  byId("submit").textContent = info.database ? texts.ask : texts.search;
  byId("sources").textContent = (info.sources ?? []).map((source) => source.name).join(", ");
  drawConcepts();
  drawAnswer();
}

function drawConcepts() {
  drawMarks();
  byId("concepts").replaceChildren(...found.cards.map(card));
  byId("status").textContent = status();
  byId("status").className = found.error ? "notice" : "muted";
}

/** While the user types, a concept stays marked for as long as its words stay where they were. */
function drawMarks() {
  const characters = [...box.value];
  const inPlace = found.concepts.filter((concept) => characters.slice(...concept.span).join("") === concept.text);
  byId("marks").replaceChildren(...markedText(box.value, inPlace));
  byId("marks").scrollLeft = box.scrollLeft;
}

function status() {
  if (found.error) return found.error;
  const number = distinct(found.concepts).length;
  if (number > MOST_CARDS) return `${texts.concepts(number)}; ${texts.onlyFirst(MOST_CARDS)}`;
  if (number) return texts.concepts(number);
  return found.text.trim() && !info.database ? texts.noConcepts : "";
}

function drawAnswer() {
  const panel = byId("answer");
  panel.hidden = !asked;
  if (asked?.answer) {
    panel.replaceChildren(...answerParts(asked.answer));
  } else {
    panel.replaceChildren(asked?.error ? notice(asked.error) : texts.waiting);
  }
}

function distinct(concepts) {
  const isSame = (one, other) => one.source === other.source && one.id === other.id;
  return concepts.filter((concept) => concepts.find((other) => isSame(concept, other)) === concept);
}

async function conceptsIn(text, signal) {
  if (!info.dictionary || !text.trim()) return NOTHING_FOUND;
  const { concepts } = await get("query", { q: text }, signal);
  const cardOf = async (concept) => {
    const details = await get("concept", { id: concept.id, source: concept.source }, signal);
    return { details, found: concept };
  };
  const cards = await Promise.all(distinct(concepts).slice(0, MOST_CARDS).map(cardOf));
  return { ...NOTHING_FOUND, text, concepts, cards };
}

async function oneConcept(parameters, signal) {
  const details = await get("concept", parameters, signal);
  return { ...NOTHING_FOUND, cards: [{ details, found: null }] };
}

async function showConcepts(search) {
  const signal = searches.next();
  const result = await search(signal).catch((error) => ({ ...NOTHING_FOUND, error: error.message }));
  if (signal.aborted) return;
  found = result;
  drawConcepts();
}

async function ask(q) {
  const signal = questions.next();
  asked = info.database && q.trim() ? { isWaiting: true } : null;
  drawAnswer();
  if (!asked) return;
  const result = await get("ask", { q }, signal).then((answer) => ({ answer }), (error) => ({ error: error.message }));
  if (signal.aborted) return;
  asked = result;
  drawAnswer();
}

/** The address holds the state, so that a search can be linked to and Back works. */
function followAddress() {
  const parameters = new URLSearchParams(location.search);
  const q = parameters.get("q") ?? "";
  clearTimeout(pause);
  closeSuggestions();
  box.value = q;
  drawMarks();
  ask(q);
  showConcepts((signal) => (parameters.has("id") ? oneConcept(parameters, signal) : conceptsIn(q, signal)));
}

box.addEventListener("input", () => {
  clearTimeout(pause);
  drawMarks();
  ask(""); // The answer was to another text.
  pause = setTimeout(() => {
    if (document.activeElement === box) {
      suggest([info.database && "questions", info.dictionary && "terms"].filter(Boolean));
    }
    showConcepts((signal) => conceptsIn(box.value, signal));
  }, PAUSE_IN_TYPING);
});

byId("form").addEventListener("submit", (event) => {
  event.preventDefault();
  history.pushState(null, "", address("./", { q: box.value, lang: language }));
  followAddress();
});

byId("language").addEventListener("click", () => {
  switchLanguage();
  const parameters = new URLSearchParams(location.search);
  parameters.set("lang", language);
  history.replaceState(null, "", address("./", parameters));
  draw();
});

box.addEventListener("scroll", drawMarks);
addEventListener("popstate", followAddress);

draw();
try {
  info = await get("info");
  draw();
  if (!box.value) followAddress(); // Unless the user was quicker.
} catch (error) {
  found = { ...NOTHING_FOUND, error: error.message };
  drawConcepts();
}
