// Views and language.
const VIEWS = { overview: showOverview, entries: showEntries, review: showReview };

function show() {
  const view = Object.hasOwn(VIEWS, location.hash.slice(1)) ? location.hash.slice(1) : "overview";
  document.documentElement.lang = language;
  for (const element of document.querySelectorAll("[data-text]")) element.textContent = t(element.dataset.text);
  for (const link of document.querySelectorAll("nav a")) link.ariaCurrent = link.hash === `#${view}` ? "page" : null;
  for (const name of Object.keys(VIEWS)) $(`${name}-view`).hidden = name !== view;
  VIEWS[view]();
}

$("name").textContent = DATA.name;
document.title = `rasgos · ${DATA.name}`;
$("language").addEventListener("click", () => {
  language = language === "es" ? "en" : "es";
  remember("language", language);
  show();
});
window.addEventListener("hashchange", show);
show();
