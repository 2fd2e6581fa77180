// What the page says, in each language.

const TEXTS = {
  es: {
    otherLanguage: "English",
    searchPrompt: "Escriba un tema o una frase",
    askPrompt: (inSpanish) => `Haga una pregunta o escriba un tema${inSpanish ? "" : ", en inglés"}`,
    search: "Buscar",
    ask: "Preguntar",
    waiting: "Buscando la respuesta…",
    noConcepts: "No se ha encontrado ningún concepto en el texto.",
    concepts: (number) => (number === 1 ? "1 concepto" : `${number} conceptos`),
    onlyFirst: (number) => `se muestran los ${number} primeros`,
    offline: "El servidor no responde. Inténtelo de nuevo.",
    unavailable: "Los datos no están disponibles ahora. Inténtelo más tarde.",
    refusals: {
      404: "Ese concepto no está en el tesauro.",
      413: "El texto es demasiado largo: el límite es de 200 palabras.",
      422: "La respuesta es demasiado grande o tarda demasiado. Haga una pregunta más concreta.",
      429: "El servidor está ocupado. Inténtelo más tarde.",
    },
    forAdministrators: "Para quien administra el servidor",
    refused: "El servidor no lo ha aceptado: ",
    answer: "Respuesta",
    declined: "Sin respuesta",
    readAs: "Se ha leído como: ",
    otherReading: "Otra lectura posible: ",
    yes: "Sí",
    no: "No",
    rows: (number) => (number === 1 ? "1 fila" : `${number} filas`),
    firstRows: (number) => `se muestran las ${number} primeras`,
    download: "Descargar CSV",
    count: "número", sum: "suma", avg: "media", max: "máximo", min: "mínimo",
    exact: "tal cual", inflected: "en otra forma", variant: "con otras palabras", slip: "con una errata",
    through: "por el término",
    notes: "Notas", synonyms: "Sinónimos", broader: "Más generales", narrower: "Más específicos",
    related: "Relacionados", forms: "Formas",
    noun: "sustantivo", adjective: "adjetivo", m: "masculino", f: "femenino", mf: "común",
  },
  en: {
    otherLanguage: "Español",
    searchPrompt: "Type a subject or a phrase, in Spanish",
    askPrompt: (inSpanish) => `Ask a question, or type a subject${inSpanish ? ", in Spanish" : ""}`,
    search: "Search",
    ask: "Ask",
    waiting: "Looking for the answer…",
    noConcepts: "No concept was found in the text.",
    concepts: (number) => (number === 1 ? "1 concept" : `${number} concepts`),
    onlyFirst: (number) => `the first ${number} are shown`,
    offline: "The server does not reply. Try again.",
    unavailable: "The data cannot be reached now. Try again later.",
    refusals: {
      404: "That concept is not in the thesaurus.",
      413: "The text is too long: the limit is 200 words.",
      422: "The answer is too large, or takes too long. Ask a narrower question.",
      429: "The server is busy. Try again later.",
    },
    forAdministrators: "For whoever runs the server",
    refused: "The server refused it: ",
    answer: "Answer",
    declined: "No answer",
    readAs: "Read as: ",
    otherReading: "Another possible reading: ",
    yes: "Yes",
    no: "No",
    rows: (number) => (number === 1 ? "1 row" : `${number} rows`),
    firstRows: (number) => `the first ${number} are shown`,
    download: "Download CSV",
    count: "count", sum: "sum", avg: "average", max: "maximum", min: "minimum",
    exact: "as it is", inflected: "in another form", variant: "in other words", slip: "with a slip",
    through: "through the term",
    notes: "Notes", synonyms: "Synonyms", broader: "Broader", narrower: "Narrower",
    related: "Related", forms: "Forms",
    noun: "noun", adjective: "adjective", m: "masculine", f: "feminine", mf: "either gender",
  },
};

export let language;
export let texts;

/** It is the one in the address, or else the browser's. */
export function followLanguage() {
  const asked = new URLSearchParams(location.search).get("lang");
  const preferred = navigator.language.startsWith("en") ? "en" : "es";
  language = asked === "es" || asked === "en" ? asked : preferred;
  texts = TEXTS[language];
}

followLanguage();
