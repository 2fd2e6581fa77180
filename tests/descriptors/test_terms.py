import pytest
from conftest import described
from hypothesis import given
from hypothesis import strategies as st

import rasgos


def analyse(term, **options):
    return rasgos.analyze(term, **options)[0]


@pytest.mark.parametrize(
    "tree",
    [
        "[NP PIEZAS [PP DE [NP METAL]] [AP FUNDIDAS]]",
        "[NP PIEZAS [AP MOLDEADAS] [PP DE [NP METALES [AP [ADVP NO] FERREOS]]]]",
        "[NP MATERIALES [AP RESISTENTES [PP AL [NP CALOR]]]]",
        "[NP ARMAS [AP QUIMICAS [CONJP Y [AP BIOLOGICAS]]]]",
        "[NP ESTUDIO [PP DE [NP TIEMPOS [CONJP Y [NP MOVIMIENTOS]]]]]",
        "[NP FILOSOFIA [PP DEL [NP ESPACIO [CONJP Y [PP DEL [NP TIEMPO]]]]]]",
        "[NP OFERTA [CONJP Y [NP DEMANDA]] [PP DE [NP TRABAJO]]]",
        "[NP INSTRUMENTOS [PP DE A [NP BORDO]]]",
        "[NP POLITICA [PP DE [NP I+D [PP DE [NP LAS EMPRESAS]]]]]",
        "[NP [AP PEQUEÑAS [CONJP Y [AP MEDIANAS]]] EMPRESAS]",
        "[NP PIEL [QUAL ( [NP ANATOMIA] )]]",
        "[NP ELEMENTO [NUM 104]]",
        "[NP VITAMINA [NP A]]",
        "[PP DESPUES DEL [NP 2000]]",
        "[NP PESCA [PP A TRAVES DEL [NP HIELO]]]",
    ],
)
def test_trees(tree):
    found = analyse(" ".join(word.rstrip("]") for word in tree.split() if word[0] != "["))
    assert (found.tree, found.complete) == (tree, True)


@pytest.mark.parametrize(
    ("term", "other"),
    [
        ("tipo de servicio", "tipos de servicio"),
        ("NAVES ESPACIALES TRIPULADAS", "nave espacial tripulada"),
        ("coches bomba", "coche bomba"),
        ("primer ministro", "primeros ministros"),
        ("primeros ministros", "primer ministro"),
        ("grandes empresas", "gran empresa"),
        ("ANALISIS ARMONICO", "análisis armónicos"),
        ("PIEZAS DE METAL FUNDIDAS", "pieza de metal fundida"),
        ("Otras infecciones", "otra infección"),
        ("Enfermedad de Parkinson", "enfermedades de Parkinson"),
        ("Islas Salomón", "Islas Salomón"),
        ("Nueva Zelanda", "Nueva Zelanda"),
        ("Quercus robur", "Quercus robur"),
        ("Naciones Unidas", "Naciones Unidas"),
        ("ESTADOS UNIDOS", "Estados Unidos"),
        ("el hacha", "las hachas"),
        ("las aguas", "el agua"),
        ("Víveres frescos", "víveres frescos"),
        ("EN CURSO", "en curso"),
    ],
)
def test_the_other_number(term, other):
    assert analyse(term).other_number == other


def test_lookup_finds_a_term_in_either_number(example):
    assert example.lookup("buque cisterna").terms == example.lookup("BUQUES CISTERNA").terms != ()


def test_collocations_spread_over_coordination(make):
    dictionary = make("ARMAS QUIMICAS Y BIOLOGICAS", "OFERTA Y DEMANDA DE TRABAJO", "ARMA QUIMICA")
    assert dictionary.export("collocations").files["collocations.tsv"].splitlines()[1:] == [
        "arma\tADJ\tbiológico\t1",
        "arma\tADJ\tquímico\t2",
        "demanda\tde\ttrabajo\t1",
        "oferta\tde\ttrabajo\t1",
    ]


def test_collocations_settle_what_agreement_leaves_open(make):
    term = "POLITICA DE DEFENSA COMUN"
    assert analyse(term).words[3].head == 3
    assert analyse(term, db=make("POLITICA COMUN").path).words[3].head == 1


def test_governed_prepositions(make):
    dictionary = make("MATERIALES RESISTENTES AL CALOR", "VIDA EN EL MAR")
    assert dictionary.lookup("resistente").entries[0].prepositions == ("a",)
    assert analyse("PROTECCION DE LA VIDA EN LAS COSTAS", db=dictionary.path).words[6].head == 4


def test_conllu():
    rows = [line.split("\t") for line in analyse("Usos del agua (mar)").conllu().splitlines()[2:] if line]
    assert [(r[0], r[1], r[3], r[6], r[7]) for r in rows[:5]] == [
        ("1", "Usos", "NOUN", "0", "root"),
        ("2-3", "del", "_", "_", "_"),
        ("2", "de", "ADP", "4", "case"),
        ("3", "el", "DET", "4", "det"),
        ("4", "agua", "NOUN", "1", "nmod"),
    ]
    assert (rows[0][5], rows[5][9]) == ("Gender=Masc|Number=Plur", "SpaceAfter=No")


PIECES = "S RED redes nuevo alta ROJAS de del la los y o no muy 12 dos ( ) , - / . '"
PIECES += " a-b mar-aire I+D % China in vitro a través bajo"


@given(
    st.text(st.characters(exclude_categories=["Cc", "Cs", "Cn"]), max_size=30)
    | st.lists(st.sampled_from(PIECES.split()), max_size=9).map(" ".join)
)
@pytest.mark.parametrize("rules", ["default", "paper"])
def test_any_text_gets_one_tree_with_all_its_words(rules, text):
    found = analyse(text, rules=rules)
    heads = {number: word.head for number, word in enumerate(found.words, 1)}
    assert list(heads.values()).count(0) == bool(found.term)
    for number in heads:
        for _ in heads:
            number = heads.get(number, 0)
        assert number == 0
    assert len("".join(word.text for word in found.words).replace(" ", "")) >= len(found.term.replace(" ", ""))


# Appendix A.1 of Prada (1996), with its mistakes: ANALISIS feminine, NAVE masculine, MILITAR masculine, ESCRIBIRES.
@pytest.mark.parametrize(
    ("term", "features"),
    [
        ("ANALISIS ARMONICO", "noun m inv analisis; adjective m sg armonico armonicos armonica armonicas"),
        ("ANALISIS FUNCIONAL", "noun f inv analisis; adjective mf sg funcional funcionales"),
        ("EN CURSO", "noun m sg curso cursos"),
        ("PRESENTE", "noun m sg presente presentes"),
        ("FIEBRE AMARILLA", "noun f sg fiebre fiebres; adjective f sg amarillo amarillos amarilla amarillas"),
        ("ENFERMEDADES POR VIRUS", "noun f pl enfermedad enfermedades; noun m inv virus"),
        ("MAQUINAS DE ESCRIBIR", "noun f pl maquina maquinas; noun m sg escribir escribires"),
        ("AGENTES MILITARES", "noun m pl agente agentes; adjective m pl militar militares"),
        ("MANI", "noun m sg mani manies"),
        ("CACAHUETE (ARBOL)", "noun m sg cacahuete cacahuetes; noun m sg arbol arboles"),
        ("NAVES ESPACIALES", "noun m pl nave naves; adjective mf pl espacial espaciales"),
        ("RECICLADO DEL AGUA", "noun m sg reciclado reciclados; noun m sg agua aguas"),
    ],
)
def test_the_papers_analyses(term, features):
    words = [word for word in analyse(term, rules="paper").words if word.category]
    assert "; ".join(" ".join([w.category, w.gender, w.number, *w.forms]) for w in words) == features


@pytest.mark.parametrize("order", [1, -1])
def test_the_papers_dictionary_in_any_order(order, shared, make):
    entries = (shared / "cases" / "paper-appendix.txt").read_text("utf-8").strip("\n;").split("\n;\n")
    dictionary = make("\n;\n".join(entries[::order]), rules="paper")
    assert (described(dictionary, "NAVE"), described(dictionary, "ANALISIS")) == (
        "noun f nave naves",
        "noun m analisis",
    )


@pytest.mark.parametrize(
    ("term", "other"),
    [
        ("La Pampa", "La Pampa"),
        ("Provincia de Zelanda", "Provincia de Zelanda"),
        ("Granada (provincia)", "Granada (provincia)"),
        ("Provincias de España", "provincia de España"),
        ("Contaminación (mar)", "contaminaciones (mar)"),
        ("Mujer y Europa", "mujeres y Europa"),
        ("La familia", "las familias"),
    ],
)
def test_names_have_one_number_and_common_terms_two(term, other, make):
    dictionary = make(term, "Redes de cerco", "Pesca de altura", "Aguas frías", "Puertos deportivos")
    assert dictionary.lookup(term).terms[0].other_number == other


def test_capitals_alone_make_no_name():
    assert analyse("LA FAMILIA").other_number == "las familias"


def test_a_source_rich_in_names_is_not_taken_for_title_case(make):
    seas = [f"Mar {name}" for name in ("Rojo", "Negro", "Muerto", "Amarillo", "Blanco", "Menor", "Caribe", "Báltico")]
    dictionary = make(*seas, "Tierra del Fuego", "Redes de cerco", "Pesca de altura", "Aguas frías")
    assert dictionary.lookup("Tierra del Fuego").terms[0].other_number == "Tierra del Fuego"
