import pytest
from conftest import described, module, program

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="module")
def browser():
    with module("playwright.sync_api").sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=program("chromium"), args=QUIET)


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
    dictionary = make("TROJES", "RELES", "ACUICULTURA", "PESCA")
    page = visit(dictionary, "review")
    assert page.inner_text(".lemma") == min(dictionary.entries(), key=lambda entry: entry.confidence).lemma
    keys = {"troje": ["f"], "rel": ["e", "Tab", "Tab", "End", "é", "Enter"], "pesca": ["c"], "acuicultura": ["r"]}
    for _ in keys:
        for key in keys[page.inner_text(".lemma")]:
            (page.keyboard.insert_text if key == "é" else page.keyboard.press)(key)
    page.reload()
    with page.expect_download() as download:
        page.keyboard.press("d")
    dictionary.apply_corrections(download.value.path())
    assert [described(dictionary, word) for word in ("troje", "reles", "acuicultura")] == [
        "noun f troje trojes",
        "noun m relé relés",
        "",
    ]
    assert "trojes\ttroje\tnoun\tf\tpl\t1\t1\tcorrection" in dictionary.export("tsv").files["rasgos.tsv"]


def test_search_ignores_accents_and_an_entry_opens(example, visit):
    page = visit(example, "entries")
    page.fill("#search", "REGIMENES")
    page.click("summary")
    page.wait_for_selector(".facts")
    assert all(text in page.inner_text("#list") for text in ("régimen de marea", "REGIMEN DE MAREAS", "head-of-term"))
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
