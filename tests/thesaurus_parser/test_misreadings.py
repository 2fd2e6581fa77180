"""Files that could be misread in silence. Each gives its concepts, or is refused with word of what it is."""

import io
import re
import zipfile

import openpyxl
import pymarc
import pytest
import xlwt

import rasgos
from thesaurus_parser.reader import read
from thesaurus_parser.records import ThesaurusError
from thesaurus_parser.thesaurus import assemble

SKOS = "@prefix s: <http://www.w3.org/2004/02/skos/core#> . @prefix : <http://example.org/> .\n"
ROWS = [["término", "sinónimos"], ["Nasas", "Garlitos"], ["Anzuelos", ""]]


def xlsx(**sheets):
    book, out = openpyxl.Workbook(), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(out)
    return out.getvalue()


def xls():
    book, out = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Hoja")
    for number, row in enumerate(ROWS):
        for index, cell in enumerate(row):
            sheet.write(number, index, cell)
    book.save(out)
    return out.getvalue()


def archive(**members):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as packed:
        for name, content in members.items():
            packed.writestr(name, content)
    return out.getvalue()


def ods():
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    rows = "".join(f"<table:table-row>{''.join(map(cell.format, row))}</table:table-row>" for row in ROWS)
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    table = f'<office:spreadsheet><table:table table:name="Hoja">{rows}</table:table></office:spreadsheet>'
    content = f"<office:document-content {spaces}><office:body>{table}</office:body></office:document-content>"
    members = {"META-INF/manifest.xml": "<manifest/>", "content.xml": content}
    return archive(mimetype="application/vnd.oasis.opendocument.spreadsheet", **members)


def marc(kind, *fields):
    record = pymarc.Record(leader=f"00000n{kind}  a2200000n  4500")
    for tag, text in fields:
        record.add_field(pymarc.Field(tag, [" ", "7"], [pymarc.Subfield("a", text)]))
    return record.as_marc()


NASAS = "Anzuelos | Nasas = Garlitos"
READ = [
    ("a.xls", xls(), NASAS),
    ("a.ods", ods(), NASAS),
    ("a.xlsx", xlsx(Portada=[["Tesauro de pesca"]], Zonas=[[z] for z in ("Vigo", "Rota", "Adra", "Noja")], T=ROWS), NASAS),
    ("a.mrc", marc("z", ("150", "Nasas"), ("450", "Garlitos")) + marc("z", ("150", "Anzuelos")) + marc("z", ("100", "Paz, Ana")) + marc("z", ("180", "Historia")), NASAS),
    ("b.mrc", marc("a", ("100", "Paz, Ana"), ("245", "El mar"), ("650", "Navegación.")), "Navegación"),
    ("c.mrc", marc("z", ("150", "Fish traps"), ("450", "Pots"), ("750", "Nasas de pesca")), "Nasas de pesca"),
    ("a.txt", "nasa, garlito, buitrón\nanzuelo, hamo\n", "anzuelo = hamo | nasa = buitrón = garlito"),
    ("a.txt", "nasa,garlito,buitrón\nanzuelo,hamo\n", "anzuelo = hamo | nasa = buitrón = garlito"),
    ("a.txt", "# artes\ngarlito, buitrón => nasa\n1\\,5 m => metro y medio\n", "metro y medio = 1,5 m | nasa = buitrón = garlito"),
    ("a.txt", "redes, reparación de\npuertos, obras en\n", "puertos, obras en | redes, reparación de"),
    ("a.txt", "Nasas\n U.P.: Garlitos\n N.A. Trampas fijas\n DE Reusen\n XX Otra cosa\n\nAnzuelos\n", NASAS),
    ("a.txt", "Fish traps\n  UF Pots\n  ES Nasas\n  BT Fishing gear\n\nFishing gear\n  SPA Aparejos\n", "Aparejos | Nasas"),
    ("a.txt", "Nasas\nFecha de modificación: 2021-03-01\n\tUP: Garlitos\n\nAnzuelos\nFecha de creación: 2020\n", NASAS),
    ("a.txt", "id: 1\nterm: Nasas\nsynonym: Garlitos\n\nid: 2\nterm: Anzuelos\n", NASAS),
    ("a.obo", '[Term]\nid: A:1\nname: fish trap\nsynonym: "nasa (Spanish, exact)" EXACT Spanish []\n\n[Term]\nid: A:2\nname: fishing net\nis_obsolete: true\n', "nasa"),
    ("a.csv", "no;es;en\nteine;Nasas;Pots\nkrok;Anzuelos;Hooks\n", "Anzuelos | Nasas"),
    ("a.csv", "No,Descriptor,No descriptor\n1,Nasas,Garlitos\n2,Anzuelos,\n", NASAS),
    ("a.csv", "term,synonyms\nNasas,Fish traps\nAnzuelos,Fishing hooks\n", "Anzuelos | Nasas"),
    ("a.csv", "id,label_es,alt_es,alt_sv,alt@xh\n1,Nasas,Garlitos,mjärde,umgibe\n2,Anzuelos,,,\n", NASAS),
    ("a.csv", "id,lang,type,label\n1,spa,pref,Nasas\n1,spa,alt,Garlitos\n1,eng,pref,Pots\n2,spa,pref,Anzuelos\n", NASAS),
    ("a.tsv", "1\ten\tPots\n1\tes\tNasas\n2\tes\tAnzuelos\n2\tfr\tHameçons\n", "Anzuelos | Nasas"),
    ("a.csv", "# exportado, en 2020\ntérmino,estado\nNasas,vigente\n# revisar\nTélex,Obsoleto\n", "Nasas"),
    ("a.csv", "t&eacute;rmino;UP\nNavegaci&oacute;n;N&aacute;utica\n", "Navegación = Náutica"),
    ("a.csv", "term,UF\nCaza &amp; pesca,CO<sub>2</sub>\nnavegaciÃ³n,energÃ\xada\n", "Caza & pesca = CO2 | navegación = energía"),
    ("a.json", '{"title": "Pesca", "data": {"terms": [{"name": "Artes", "nodes": [{"name": "Nasas", "alt": ["Garlitos"]}]}]}}', "Artes | Nasas = Garlitos"),
    ("a.json", '{"Artes": {"Nasas": {}, "Redes": ["Trasmallos"]}}', "Artes | Nasas | Redes | Trasmallos"),
    ("a.json", '[{"id": 1, "labels": [{"lang": "en", "value": "Pots"}, {"lang": "es", "value": "Nasas"}]}]', "Nasas"),
    ("a.json", '{"1": {"es": "Nasas", "en": "Pots"}, "2": {"es": "Anzuelos", "en": "Hooks"}}', "Anzuelos | Nasas"),
    ("a.txt", "terms:\n  - label: Nasas\n    synonyms: [Garlitos]\n  - label: Anzuelos\n    synonyms: null\n", NASAS),
    ("a.yaml", "Artes:\n  - Nasas\n  - Anzuelos\n", "Anzuelos | Artes | Nasas"),
    ("a.yaml", "- &a [Nasas]\n- &b [*a, *a, *a]\n- [*b, *b, *b]\n", "Nasas"),
    ("a.txt", "- Nasas\n- Anzuelos\n", "Anzuelos | Nasas"),
    ("a.ttl", SKOS + ':a s:inScheme :s; s:prefLabel "Nasas"@es; s:closeMatch :b . :b s:prefLabel "Garlitos"@es .', "Garlitos | Nasas"),
    ("a.ttl", SKOS + ':a s:prefLabel "Nasas"@es, "Garlitos"@es-AR; s:closeMatch <http://other.example/1> . <http://other.example/1> s:prefLabel "Trampas"@es .', "Nasas = Garlitos"),
    ("a.ttl", SKOS + '@prefix r: <http://www.w3.org/2000/01/rdf-schema#> . :a a r:Class; r:label "Nasas"@es, "Pots"; s:altLabel "Garlitos"@es . :p r:label "tiene"@es .', "Nasas = Garlitos"),
    ("a.tbx", '<tbx><conceptEntry id="c"><langSec xml:lang="es-ES"><termSec><term>Garlitos</term></termSec><termSec><term>Nasas</term><termNote>preferredTerm-admn-sts</termNote></termSec></langSec></conceptEntry></tbx>', "Nasas = Garlitos"),
    ("a.txt", "Software\nMarketing\nHardware libre\nRedes de datos\nInternet\n", "Hardware libre | Internet | Marketing | Redes de datos | Software"),
]  # fmt: skip


def thesaurus(path, **options):
    return assemble(read(str(path), **options).records)


def concepts(path, **options):
    found = thesaurus(path, **options)
    groups = [
        [concept.descriptor, *sorted(label.text for label in found.labels if label.concept == code)]
        for code, concept in found.concepts.items()
    ]
    return " | ".join(sorted(" = ".join(group) for group in groups))


@pytest.mark.parametrize(("name", "content", "wanted"), READ, ids=range(len(READ)))
def test_it_is_read(name, content, wanted, write):
    assert concepts(write(content, name)) == wanted


REFUSED = {
    "gettext": 'msgid ""\nmsgstr ""\n\nmsgid "Net"\nmsgstr "Red"\n',
    "RIS": "TY  - JOUR\nTI  - La pesca\nKW  - redes\nER  - \n",
    "CDS/ISIS": "000580000000000490004500001000400000002000400004#RED#MAR##\n",
    "BibTeX": "@book{paz,\n  title = {El mar},\n}\n",
    "Word": archive(**{"[Content_Types].xml": "<a/>", "word/document.xml": "<a/>"}),
    "ZIP archive": archive(**{"terms.txt": "Nasas"}),
    "web page": "<!DOCTYPE html><html><body><p>Nasas<br>Redes</body></html>",
    "prose": "La flota salió del puerto al amanecer, y no volvió hasta la noche.\nNadie supo decir qué habían pescado aquel día.\n",
    "code or data": "2020-01-01\n2020-01-02\n2020-02-11\n",
    "English": "fish traps\nfishing hooks\nsafety at sea\nharbour works\n",
    "Portuguese": "armadilhas de pesca\nconstrução naval\nsegurança no mar\npoluição da água\n",
    "French": "pêche maritime\nsécurité des navires\npollution de l'eau\nports\n",
    "Catalan": "construcció naval\nxarxes de pesca\nseguretat dels vaixells\ncontaminació de l'aigua\n",
    "Italian": "costruzioni navali\nreti da pesca\nsicurezza delle navi\ninquinamento\n",
    "German": "Fischerei\nSchiffbau\nVerschmutzung der Meere\nHäfen\n",
    "Norwegian": "id,term\n1,trål\n2,fiskebåter\n3,forurensning av sjø\n",
    "languages found: en": "term,lang\nPots,en\nHooks,en\n",
    ":2: malformed YAML": "- label: Nasas\n- label: [a: b: c\n".replace("c\n", "c"),
    "is too large": xlsx(T=[["término"], ["Nasas"], *[[]] * 100_000, {"XFD": "x"}]),
}  # fmt: skip


@pytest.mark.parametrize("cause", REFUSED)
def test_it_is_refused(cause, write):
    with pytest.raises(ThesaurusError, match=cause):
        read(str(write(REFUSED[cause])))


@pytest.mark.parametrize("cause", ["RIS", "English"])
def test_a_list_can_be_forced(cause, write):
    assert len(read(str(write(REFUSED[cause])), input_format="list").records) == 4


def test_a_build_says_what_it_took_and_mended(cli, write):
    file = write(xlsx(Zonas=[["Vigo"], ["Rota"]], Artes=[["id", "label_es"], [1, "navegaci&oacute;n"]]), "a.xlsx")
    said = cli("build", file)[1]
    assert re.search("sheet taken: Artes.*--sheet\n.*column label_es.*Spanish.*--column\n.*HTML entities: 1", said)
    assert concepts(file, sheet="Zonas") == "Rota | Vigo"
    assert "there are: Sheet, Zonas, Artes" in cli("check", file, "--sheet", "Otra")[2]


def test_other_languages_are_kept_as_equivalents(write):
    path = write("id,lang,label\n1,es,Nasas\n1,en,Pots\n", "a.csv")
    assert [concept.equivalents for concept in thesaurus(path).concepts.values()] == [(("en", "Pots"),)]


def test_nesting_and_letter_case_give_the_hierarchy(write):
    for text in ('[{"label": "Artes", "children": [{"label": "Nasas"}]}]', "término,TG\nArtes,\nNasas,ARTES\n"):
        assert thesaurus(write(text)).edges == {("Nasas", "broader", "Artes")}


def test_a_damaged_marc_record_costs_only_itself(write):
    contents = read(str(write(marc("z", ("150", "Nasas")) + marc("z", ("150", "Redes"))[:-9])))
    assert [record.label for record in contents.records] == ["Nasas"]
    assert "record 2 is damaged" in contents.malformed[0].cause


def test_the_reference_cases(shared):
    for line in (shared / "cases/files/expected.tsv").read_text("utf-8").splitlines()[1:]:
        name, _, listed, _ = line.split("\t")
        path = shared / "cases/files" / name
        if name in ("english.txt", "isis.iso"):
            with pytest.raises(ThesaurusError):
                read(str(path))
        else:
            groups = [group.split(" = ") for group in listed.split(" | ")]
            assert concepts(path) == " | ".join(sorted(" = ".join([g[0], *sorted(g[1:])]) for g in groups))


def test_a_stray_byte_in_a_rule_file_spoils_nothing(make, write):
    rules = b"# se\xf1al\n" + "- {id: mine, gender: f, words: melón}\n- {id: greek-in-ma, disabled: TRUE}".encode()
    entries = make("Melón", "Linfoma", rules=write(rules, "mine.yaml")).entries()
    assert [entry.gender for entry in entries] == ["f", "f"]


def test_a_rule_file_of_a_later_format_is_refused(make, write):
    assert (
        make("Troje", rules=write("format: 1\nrules: [{id: a, gender: f, words: troje}]", "a.yaml")).entries()[0].gender
        == "f"
    )
    with pytest.raises(rasgos.RasgosError, match="a.yaml:1: this rasgos reads format 1, not 2"):
        make("Troje", rules=write("format: 2\nrules: []", "a.yaml"))


def test_colour_codes_do_not_turn_a_relation_into_a_note(tmp_path):
    path = tmp_path / "listing.txt"
    path.write_text("1 NASAS 03\n\x1b[01;32m\x1b[K< ARTES DE PESCA\x1b[m\n;\n2 ANZUELOS 03\n- NASAS\n;\n")
    contents = read(str(path))
    assert [(link.relation, link.target) for link in contents.records[0].links] == [("broader", "ARTES DE PESCA")]
    assert contents.mended["terminal colour codes"] == 3
