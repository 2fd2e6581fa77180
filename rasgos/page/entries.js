// Search and filters. Only a page of rows is ever built, and an entry's details when it opens.
const PAGE = 100;
let matching = [];

function row(entry) {
  const details = el("details", {}, el("summary", {},
    el("strong", {}, entry.lemma), el("span", {}, grammar(entry)),
    el("span", { className: "muted" }, entry.forms.slice(1).map(([form]) => form).join(", ")),
    el("span", { className: entry.confidence < DOUBT ? "figure doubt" : "figure muted" }, percent(entry.confidence))));
  details.addEventListener("toggle", () => {
    details.append(facts(entry), el("button", { type: "button", onclick: () => reviewEntry(entry) }, t("reviewThis")));
  }, { once: true });
  return details;
}

function showMore() {
  const shown = $("list").childElementCount;
  $("list").append(...matching.slice(shown, shown + PAGE).map(row));
  $("more").hidden = shown + PAGE >= matching.length;
}

function search() {
  const text = fold($("search").value.trim());
  const [category, sureness, status] = ["category", "sureness", "status"].map((id) => $(id).value);
  const statuses = { "": () => true, pending: (e) => !decisions[e.id], decided: (e) => decisions[e.id], known: (e) => e.known, unknown: (e) => !e.known };
  matching = ENTRIES.filter((entry) => entry.keys.includes(text) && (!category || entry.category === category)
    && (!sureness || (entry.confidence < DOUBT) === (sureness === "doubtful")) && statuses[status](entry));
  const rank = (entry) => (entry.keys.includes(` ${text} `) ? 0 : entry.keys.includes(` ${text}`) ? 1 : 2);
  if (text) matching = [0, 1, 2].flatMap((place) => matching.filter((entry) => rank(entry) === place));
  $("found").textContent = `${figure(matching.length)} ${t(matching.length === 1 ? "foundOne" : "found")}`;
  $("list").replaceChildren();
  showMore();
}

function showEntries() {
  const filters = {
    category: ["anyCategory", ...CATEGORIES],
    sureness: ["anyConfidence", "doubtful", "sure"],
    status: ["anyStatus", "pending", "decided", ...(DATA.hasKnown ? ["known", "unknown"] : [])],
  };
  for (const [id, names] of Object.entries(filters)) {
    setOptions($(id), names.map((name, place) => [place ? name : "", name]));
    $(id).ariaLabel = t(names[0]);
  }
  $("search").placeholder = $("search").ariaLabel = t("search");
  search();
}

document.querySelector(".filters").addEventListener("input", search);
$("more").addEventListener("click", showMore);
