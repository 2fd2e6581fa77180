// The data, the reviewer's decisions, and building elements. Text only ever enters the page as text nodes.
const $ = (id) => document.getElementById(id);
const DATA = JSON.parse($("data").textContent);
const DOUBT = 0.8;
const CATEGORIES = ["noun", "adjective", "proper", "acronym", "verb", "adverb", "foreign", "other"];

const fold = (text) => text.toLowerCase().normalize("NFD").replace(/n\u0303/g, "ñ").replace(/[\u0300-\u036f]/g, "");

const ENTRIES = DATA.entries.map(([lemma, category, gender, confidence, rule, known, forms, votes, pairs, terms, uses]) => ({
  lemma, category, gender, confidence, rule, known, forms, votes, pairs, terms, uses,
  id: `${category} ${lemma}`,
  keys: ` ${fold(forms.map(([form]) => form).join(" "))} `,
}));

const STORE = `rasgos ${DATA.identity}`;

function recall(name, fallback) {
  try {
    return JSON.parse(localStorage.getItem(`${STORE} ${name}`)) ?? fallback;
  } catch {
    return fallback;
  }
}

function remember(name, value) {
  try {
    localStorage.setItem(`${STORE} ${name}`, JSON.stringify(value));
  } catch {
    $("unsaved").hidden = false;
  }
}

let language = recall("language", navigator.language.startsWith("es") ? "es" : "en");
let decisions = recall("decisions", {});

const t = (name) => (Object.hasOwn(TEXTS, name) ? TEXTS[name][language === "es" ? 1 : 0] : name);
const figure = (number) => number.toLocaleString(language);
const percent = (share) => `${Math.floor(share * 100)}%`;
const grammar = (entry) => [entry.category, entry.gender].filter(Boolean).map(t).join(", ");

function el(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function setOptions(select, options) {
  const chosen = select.value;
  select.replaceChildren(...options.map(([value, name]) => el("option", { value }, t(name))));
  select.value = options.some(([value]) => value === chosen) ? chosen : options[0][0];
}

function facts(entry) {
  const block = (title, content) => el("div", {}, el("h3", {}, t(title)), content);
  const list = (items) => el("ul", {}, ...items.map((item) => el("li", {}, item)));
  const cell = (text, className = "") => el("td", { className }, text);
  const forms = entry.forms.map(([form, gender, number, attested]) =>
    el("tr", {}, cell(form), cell([gender, number].filter(Boolean).map(t).join(" "), "muted"), cell(t(attested ? "attested" : "generated"), "muted")));
  const votes = entry.votes.flatMap((place) => DATA.votes[place])
    .filter(([, , rule, weight]) => weight > 0 && rule !== "common-word")
    .sort((a, b) => b[5] - a[5] || b[3] - a[3]);
  const sentences = new Map(votes.map((vote) => [inPlainWords(vote), vote[5]]));
  const evidence = [...sentences].map(([sentence, won]) => el("li", { className: won ? "" : "lost" }, won ? sentence : `${sentence} ${t("outweighed")}`));
  const rest = entry.uses - entry.terms.length;
  return el("div", { className: "facts" },
    block("terms", list([...entry.terms.map((place) => DATA.terms[place]), ...(rest ? [`… ${figure(rest)} ${t("andMore")}`] : [])])),
    block("forms", el("table", {}, ...forms)),
    block("evidence", el("ul", {}, ...evidence)),
    entry.pairs.length ? block("collocations", list(entry.pairs)) : "");
}
