import pytest
from conftest import described

import rasgos


@pytest.fixture
def visit(browser, tmp_path):
    faults = []

    def page_of(dictionary, view, **options):
        dictionary.report(tmp_path / "page.html")
        page = browser.new_page(**options)
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda request: request.url.startswith(("file:", "blob:")) or faults.append(request.url))
        page.goto(f"{(tmp_path / 'page.html').as_uri()}#{view}")
        return page

    yield page_of
    assert faults == []


def test_the_round_trip_with_the_keyboard_alone(make, visit):
    dictionary = make("TROJES", "ZELES", "ACUICULTURA", "PESCA")
    page = visit(dictionary, "review")
    assert page.inner_text(".lemma") == min(dictionary.entries(), key=lambda entry: entry.confidence).lemma
    keys = {"troje": ["f"], "zel": ["e", "Tab", "Tab", "End", "é", "Enter"], "pesca": ["c"], "acuicultura": ["r"]}
    for _ in keys:
        for key in keys[page.inner_text(".lemma")]:
            (page.keyboard.insert_text if key == "é" else page.keyboard.press)(key)
    page.reload()
    with page.expect_download() as download:
        page.keyboard.press("d")
    dictionary.apply_corrections(download.value.path())
    assert [described(dictionary, word) for word in ("troje", "zeles", "acuicultura")] == [
        "noun f troje trojes",
        "noun m zelé zelés",
        "",
    ]
    assert "trojes\ttroje\tnoun\tf\tpl\t1\t1\tcorrection" in dictionary.export("tsv").files["rasgos.tsv"]


def test_search_ignores_accents_and_an_entry_opens(example, visit):
    page = visit(example, "entries")
    page.fill("#search", "REGIMENES")
    page.click("summary")
    page.wait_for_selector(".facts")
    assert all(
        text in page.inner_text("#list")
        for text in ("régimen de marea", "REGIMEN DE MAREAS", "A longer term is built on a noun")
    )
    page.select_option("#category", "adjective")
    assert page.inner_text("#found") == "0 entries"


def test_language(example, visit):
    page = visit(example, "overview", locale="es-MX")
    assert page.inner_text("nav a") == "Resumen"
    page.click("#language")
    assert page.inner_text("nav a") == "Overview"


def test_markup_shows_as_text_and_fits_a_narrow_screen(make, visit):
    label = "Redes </script><img src=x onerror=alert(1)> $data"
    page = visit(make(label), "review", viewport={"width": 360, "height": 700})
    assert label in page.inner_text("#details") and page.locator("img").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def apply_download(page, dictionary):
    with page.expect_download() as download:
        page.keyboard.press("d")
    return dictionary.apply_corrections(download.value.path())


def go_to(page, lemma, grammar):
    while not (page.inner_text(".lemma") == lemma and grammar in page.inner_text("#card")):
        before = page.inner_text("#progress")
        page.keyboard.press("ArrowRight")
        assert page.inner_text("#progress") != before, "the queue has no such card"


def test_doubtful_inflected_entries_come_first_and_the_end_is_in_sight(make, visit):
    page = visit(make("TEOREMA DE GAUSS", "ZELES", "NAVEGACION"), "review", locale="en-GB")
    assert page.inner_text(".lemma") == "zel" and page.inner_text("#progress").startswith("0 of 1 doubtful")
    assert "fair to stop after another 1" in page.inner_text("#outlook")
    page.keyboard.press("c")
    assert "fair to stop here" in page.inner_text("#outlook") and "still expected" in page.inner_text("#outlook")
    assert "Correct" not in page.inner_text("#actions")
    for _ in range(3):
        page.keyboard.press("ArrowRight")
    assert page.inner_text(".lemma") == "Gauss"


def test_one_key_stops_a_name_from_inflecting(make, visit):
    dictionary = make("CALANDAS")
    page = visit(dictionary, "review")
    page.keyboard.press("n")
    apply_download(page, dictionary)
    assert [(entry.lemma, entry.category) for entry in dictionary.entries()] == [("Calandas", "proper")]


@pytest.mark.parametrize("key", "mfcn")
@pytest.mark.parametrize(
    ("lemma", "own", "other"), [("químico", "adjective", "noun"), ("química", "noun", "adjective")]
)
def test_a_decision_changes_only_its_own_card(lemma, own, other, key, make, visit):
    dictionary = make("QUIMICA", "QUIMICOS", "ARMA QUIMICA", "ABONOS QUIMICOS")

    def the_others():
        return [(e.lemma, e.gender, e.forms) for e in dictionary.entries() if e.category == other]

    before = the_others()
    page = visit(dictionary, "review", locale="en-GB")
    go_to(page, lemma, own)
    page.keyboard.press(key)
    assert apply_download(page, dictionary).warnings == []
    assert the_others() == before != []


def test_dictionaries_with_one_name_keep_their_own_decisions(browser, write, tmp_path):
    page, counts = browser.new_page(), []
    for folder in ("a", "b", "a"):
        (tmp_path / folder).mkdir(exist_ok=True)
        rasgos.build(write("REDES\nNASAS"), tmp_path / folder / "rasgos.db", replace=True)
        rasgos.Dictionary(tmp_path / folder / "rasgos.db").report(tmp_path / "page.html")
        page.goto("about:blank")
        page.goto(f"{(tmp_path / 'page.html').as_uri()}#review")
        counts.append(page.inner_text("#download")[-3:])
        page.keyboard.press("c")
    assert counts == ["(0)", "(0)", "(1)"]
