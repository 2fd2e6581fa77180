"""The whole configuration, loaded as it stands into real servers: OpenSearch and Solr."""

from contextlib import contextmanager

import pytest
from conftest import concepts, plain

import rasgos
from dictionary.exports.lucene.stemming import light_stem

THESAURUS = """Buques = Barcos = Navíos
Barcos de pesca = Pesqueros
Desempleo = Paro
Paro cardíaco
Abastecimiento de agua = Acueductos
Abogados
Abogadas
Luces = Lámparas
Índice
Selenio = Se
Aluminio = Al
Oxígeno = O
Helio = He
Estados Unidos = USA = EE. UU.
Organización Mundial de la Salud = OMS
Té = Infusión negra
C++ = Lenguaje de Stroustrup
C# = Lenguaje de almohadilla
El Niño = Oscilación austral
Niños = Infantes
Sábana = Ropa de cama
Sabana = Pradera tropical
Mercurio (metal) = Azogue
Mercurio (planeta) = Astro interior
I+D = Innovación empresarial
Radio Madrid = SER
Ser vivo
Seropositivo = VIH+
Coronavirus = COVID-19
Organización no gubernamental = ONG
Época = Era
Dióxido de carbono = CO₂ = ½
"""
SEARCHES = [
    ("un navío", "barcos", True),
    ("los barcos de pesca", "navíos", True),
    ("un buque", "NAVIOS", True),
    ("el abastecimiento urbano de aguas", "acueducto", True),
    ("un paro cardíaco", "¿Qué es el desempleo?", True),
    ("el desempleo", "paro cardiaco", False),
    ("la luz", "lámparas", True),
    ("el selenio", "se vende", False),
    ("Se vende al peso, o no. He dicho", "selenio aluminio oxígeno helio", False),
    ("la gente usa gafas", "Estados Unidos", False),
    ("los Estados Unidos", "quién usa gafas", False),
    ("hecho en USA", "Estados Unidos", True),
    ("la Organización Mundial de la Salud", "oms", True),
    ("te lo dije", "infusión negra", False),
    ("te lo dije", "té", False),
    ("una taza de té", "infusión negra", True),
    ("programar en C++", "Stroustrup, o el lenguaje de Stroustrup", True),
    ("la vitamina C", "lenguaje de Stroustrup", False),
    ("programar en C#", "C++", False),
    ("el niño juega", "oscilación austral", False),
    ("el niño juega", "infantes", True),
    ("una pradera tropical", "ropa de cama", False),
    ("el azogue", "astro interior", False),
    ("el apartado d", "innovación empresarial", False),
    ("la I+D", "innovación empresarial", True),
    ("puede ser", "Radio Madrid", False),
    ("lo dijo la SER", "Radio Madrid", True),
    ("prevención del VIH", "seropositivo", False),
    ("los EE.UU.", "Estados Unidos", True),
    ("los EEUU", "Estados Unidos", True),
    ("el covid19", "coronavirus", True),
    ("las ONGs", "organizaciones no gubernamentales", True),
    ("Era de noche", "época", False),
    ("llegó El Niño", "oscilación austral", True),
]


@pytest.fixture
def indexed(engine, tmp_path):
    @contextmanager
    def index(dictionary, documents):
        dictionary.export(engine.export_format, tmp_path / "export")
        with engine.index(tmp_path / "export", documents):
            yield engine

    return index


@pytest.fixture
def small(make):
    return make(THESAURUS, input_format="list")


def test_what_a_search_finds(small, indexed):
    with indexed(small, [text for text, _, _ in SEARCHES]) as index:
        found = [(text, query, n in index.search(query, rows=50)) for n, (text, query, _) in enumerate(SEARCHES)]
    assert found == SEARCHES


def test_forms_meet_and_what_the_stemmer_joins_stays_joined(small, indexed):
    pairs = [("luces", "luz"), ("índices", "indice"), ("abogado", "abogada"), ("abogadas", "abogados")]
    with indexed(small, [text for text, _ in pairs]) as index:
        assert [n in index.search_expanded(word) for n, (_, word) in enumerate(pairs)] == [True] * len(pairs)


def test_a_synonym_counts_once_however_many_forms_it_has(make, indexed):
    dictionary = make("Quiebra = Bancarrota = Crisis = Ruina económica")
    with indexed(dictionary, ["bancarrotas", "crisis", "ruinas económicas", "quiebra", "otra cosa"]) as index:
        scores = index.search("quiebra")
    assert list(scores)[0] == 3
    assert scores[0] == scores[1] == scores[2]


def test_an_expanded_query_is_not_expanded_again(make, indexed):
    dictionary = make("Bancos = Cajas de ahorro", "Embalajes = Cajas de ahorro = Cartones")
    expanded = rasgos.QueryParser(dictionary.path).parse("bancos", expand="synonyms").expanded
    with indexed(dictionary, ["una caja de ahorro", "cartones"]) as index:
        assert list(index.search_expanded(expanded)) == [0]


@pytest.mark.parametrize("query", ["¿barcos?", '"barcos', "-barcos AND (", "{!lucene}barcos\\", "barcos* OR id:1~"])
def test_the_users_text_stays_text(query, small, indexed):
    with indexed(small, ["un navío", "otra cosa"]) as index:
        assert list(index.search(query)) == [0]


def test_a_dictionary_with_nothing_for_the_lists_loads(make, indexed):
    with indexed(make("Se"), ["redes"]) as index:
        assert list(index.search("red redes")) == [0]


def test_each_synonym_finds_its_descriptor(dictionary, indexed):
    pairs = [
        (concept["descriptor"]["other"], label["spelling"])
        for concept in concepts(dictionary)
        for label in concept["labels"]
        if plain(label) and plain(concept["descriptor"]) and label["kind"] != "see"
    ][::10]
    with indexed(dictionary, [text for text, _ in pairs]) as index:
        missed = [pair for n, pair in enumerate(pairs) if n not in index.search(pair[1], rows=100)]
    assert pairs and len(missed) <= len(pairs) / 100, missed


def test_no_query_fails_on_the_largest_thesaurus(real, indexed):
    agrovoc = real("formats/agrovoc.csv")
    richest = sorted(concepts(agrovoc), key=lambda concept: -len(concept["labels"]))[:300]
    longest = ", ".join(label["spelling"] for concept in richest for label in concept["labels"][:3])
    synonym = richest[0]["labels"][0]["spelling"]
    with indexed(agrovoc, [richest[0]["descriptor"]["spelling"], "una cosa cualquiera"]) as index:
        assert [list(index.search(query))[0] for query in ("tiburón", synonym, longest)] == [0, 0, 0]


def test_the_stemmer_is_as_the_overrides_take_it_to_be(make, real, indexed):
    """Two words must meet in the engine just where our copy of its stemmer says that they do."""
    forms = {form.form for entry in real("thesauri/spines.txt").entries() for form in entry.forms}
    words = sorted(word for word in forms if word.isalpha() and word.islower() and word.startswith(("in", "l", "pa")))
    words = [word for word in words if word not in ("la", "las", "le", "les", "lo", "los", "para")]
    with indexed(make("Se"), words) as index:
        for word in words[::7]:
            alike = {n for n, other in enumerate(words) if light_stem(other) == light_stem(word)}
            assert index.search_expanded(word, rows=50).keys() == alike, word
