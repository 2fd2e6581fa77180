// The page's state, and what typing, Enter and the history do to it.

import { answerParts, notice } from "./answer.js";
import { card, markedText } from "./concepts.js";
import { address, byId, get, Latest, pause } from "./parts.js";
import { closeSuggestions, suggest } from "./suggestions.js";
import { followLanguage, language, texts } from "./texts.js";

const MOST_CARDS = 12;
const box = byId("box");
const searches = new Latest();
const questions = new Latest();
let info = null; // What the server has, once it has said.

const NOTHING_FOUND = { text: "", concepts: [], cards: [], error: null };
let found = NOTHING_FOUND;
const WAITING = {};
let asked = null; // Or WAITING, {answer} or {error}.

function draw() {
  document.documentElement.lang = language;
  byId("language").textContent = texts.otherLanguage;
  byId("prompt").textContent = info?.database ? texts.askPrompt(info.language === "es") : texts.searchPrompt;
  byId("submit").textContent = info?.database ? texts.ask : texts.search;
  byId("sources").textContent = (info?.sources ?? []).map((source) => source.name).join(", ");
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
  if (found.error) return found.error === asked?.error ? "" : found.error;
  const number = distinct(found.concepts).length;
  if (number > MOST_CARDS) return `${texts.concepts(number)}; ${texts.onlyFirst(MOST_CARDS)}`;
  if (number) return texts.concepts(number);
  return found.text.trim() && !info?.database ? texts.noConcepts : "";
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

function showAnswer(state) {
  asked = state;
  drawAnswer();
  byId("status").textContent = status();
}

async function ask(q) {
  const signal = questions.next();
  if (!info.database || !q.trim()) return showAnswer(null);
  showAnswer(WAITING);
  const result = await get("ask", { q }, signal).then((answer) => ({ answer }), (error) => ({ error: error.message }));
  if (!signal.aborted) showAnswer(result);
}

/** Whether the server has said what it has. Until it does, it is asked again at each search. */
async function hasInfo() {
  try {
    info ??= await get("info");
  } catch (error) {
    found = { ...NOTHING_FOUND, error: error.message };
  }
  draw();
  return info !== null;
}

/** The address holds the state, so that a search can be linked to and Back works. */
async function followAddress() {
  const parameters = new URLSearchParams(location.search);
  const q = parameters.get("q") ?? "";
  followLanguage();
  closeSuggestions();
  box.value = q;
  if (!(await hasInfo())) return;
  if (box.value !== q) return followTyping(); // The user was quicker than the server.
  ask(q);
  showConcepts((signal) => (parameters.has("id") ? oneConcept(parameters, signal) : conceptsIn(q, signal)));
}

const scopes = () => [info?.database && "questions", info?.dictionary && "terms"].filter(Boolean);

function followTyping() {
  if (!info) return;
  drawMarks();
  questions.stop();
  showAnswer(null); // It was to another text.
  suggest(scopes());
  showConcepts((signal) => pause().then(() => conceptsIn(box.value, signal)));
}

const addressOfText = () => address("./", { q: box.value, lang: language });

byId("form").addEventListener("submit", (event) => {
  event.preventDefault();
  const parameters = new URLSearchParams(location.search);
  const isNew = parameters.has("id") || box.value !== (parameters.get("q") ?? "");
  if (isNew) history.pushState(null, "", addressOfText());
  followAddress();
});

byId("language").addEventListener("click", () => {
  const parameters = new URLSearchParams(location.search);
  parameters.set("lang", language === "es" ? "en" : "es");
  history.replaceState(null, "", address("./", parameters));
  followLanguage();
  draw();
});

// A link on a card leaves the page, and Back must bring the text that was only typed.
byId("concepts").addEventListener("click", (event) => {
  if (event.target.closest("a") && box.value) history.replaceState(null, "", addressOfText());
});

box.addEventListener("input", followTyping);
box.addEventListener("keydown", (event) => {
  if (event.key === "ArrowDown" && byId("suggestions").hidden) suggest(scopes());
});
box.addEventListener("scroll", drawMarks);
addEventListener("popstate", followAddress);
draw();
followAddress();
