"""The search page, in a real browser."""

import sqlite3
from contextlib import closing

import pytest
from conftest import module
from rasgos_server import serving

import rasgos


@pytest.fixture
def expect():
    assertions = module("playwright.sync_api").expect
    assertions.set_options(timeout=30_000)
    return assertions


@pytest.fixture
def visit(browser):
    faults = []

    def page_of(server, address="/", locale="es", **options):
        page = browser.new_page(locale=locale, **options)
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: "Security Policy" in message.text and faults.append(message.text))
        page.on("request", lambda request: request.url.startswith(server.url) or faults.append(request.url))
        page.goto(server.url + address)
        page.wait_for_load_state("networkidle")
        return page

    yield page_of
    assert faults == []


def test_a_question_is_completed_answered_and_downloaded_with_the_keyboard_alone(served, visit, expect):
    page = visit(served)
    page.keyboard.type("¿Quién ha escrito sobre barc")
    expect(page.get_by_role("option")).to_have_text(["¿Quién ha escrito sobre barcosBUQUES"])
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator("td")).to_have_text(["Melville, Herman", "Pérez Galdós, Benito", "Stevenson, Robert Louis"])
    expect(page.locator("#answer")).to_contain_text("Se ha leído como: autores con (libros sobre materia BUQUES)")
    expect(page.locator("mark")).to_have_text(["barcos"])
    for _ in ("the button", "the table", "the download"):
        page.keyboard.press("Tab")
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    assert '"Melville, Herman"' in download.value.path().read_text("utf-8")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("pre")).to_be_visible()
    expect(page.locator("pre")).to_contain_text("SELECT")


def test_concepts_are_marked_and_shown_as_the_text_is_typed(served, visit, expect):
    page = visit(served, locale="en")
    page.fill("#box", "😀 petroleros y pesca artezanal")
    expect(page.locator("mark")).to_have_text(["petroleros", "pesca artezanal"])
    card = page.locator("article").first
    for text in ("BUQUES CISTERNA", "SynonymsPETROLEROS", "BroaderBUQUES", "cisterna, cisternas (noun, feminine)"):
        expect(card).to_contain_text(text)
    page.click("#language")
    expect(card).to_contain_text("Sinónimos")
    page.keyboard.press("Escape")
    card.get_by_role("link", name="BUQUES", exact=True).click()
    expect(page.locator("article h2")).to_have_text("BUQUES")
    expect(page.locator("article")).to_contain_text("Más específicosBUQUES CISTERNA")
    page.go_back()
    expect(page.locator("mark")).to_have_count(2)


def test_a_decline_another_reading_and_going_back(shop, visit, expect):
    with serving("--database", shop[0], "--domain", shop[1]) as server:
        page = visit(server, "/?q=¿Quién hizo el pedido 12?")
        expect(page.locator("#answer")).to_contain_text("Otra lectura posible: clientes con pedido 12")
        page.fill("#box", "lista de mercancías")
        page.keyboard.press("Enter")
        expect(page.locator("#answer")).to_contain_text("words: [mercancía]")
        page.go_back()
        expect(page.locator("td")).to_have_text("Luis")
    page.click("#submit")
    expect(page.locator("#answer")).to_have_text("El servidor no responde. Inténtelo de nuevo.")


def test_it_fits_a_phone_and_takes_a_tap(served, visit, expect):
    page = visit(served, viewport={"width": 320, "height": 600}, has_touch=True, is_mobile=True)
    page.fill("#box", "libros sobre pirat")
    page.get_by_role("option").first.tap()
    expect(page.locator("td")).to_have_count(2)
    expect(page.locator("article")).to_have_count(1)
    assert page.evaluate("document.documentElement.scrollWidth") == 320


def test_labels_and_values_stay_text(visit, expect, write, tmp_path):
    markup = "<img src=x onerror=alert(1)>"
    rasgos.build(write(f"Faros {markup} = Torres = Luz {markup}\n"), tmp_path / "a.db", input_format="list")
    with closing(sqlite3.connect(tmp_path / "a.sqlite")) as database:
        database.executescript(f"CREATE TABLE torres (nombre TEXT); INSERT INTO torres VALUES ('{markup}')")
    rasgos.draft_domain(tmp_path / "a.sqlite", tmp_path / "a.yaml")
    files = "--db", tmp_path / "a.db", "--database", tmp_path / "a.sqlite", "--domain", tmp_path / "a.yaml"
    with serving(*files) as server:
        page = visit(server, "/?q=torres")
        expect(page.locator("td")).to_have_text(markup)
        expect(page.locator("article")).to_contain_text(f"Luz {markup}")
        page.fill("#box", "far")
        expect(page.get_by_role("option")).to_contain_text(markup)
        assert page.locator("img").count() == 0


def test_enter_takes_no_suggestion_for_an_earlier_text(served, visit, expect):
    page = visit(served)
    page.keyboard.type("libros sobre pes")
    expect(page.get_by_role("option").first).to_contain_text("libros sobre pes")
    page.keyboard.press("ArrowDown")
    page.keyboard.type("ca de altura")
    page.keyboard.press("Enter")
    expect(page.locator("#answer")).to_contain_text("PESCA DE ALTURA")


def test_it_recovers_if_the_server_was_away_at_first(served, visit, expect):
    page = visit(served)
    page.route("**/info*", lambda route: route.abort(), times=1)
    page.reload()
    expect(page.locator("#status")).to_contain_text("no responde")
    page.fill("#box", "cuántos libros hay")
    page.keyboard.press("Enter")
    expect(page.locator("td")).to_have_text("11")
