from pathlib import Path

from conftest import concepts, lacking, output, program

import rasgos


def matches(folder, pairs):
    jars = [
        next(Path("/usr/share/java").glob(f"lucene-{name}-8*.jar"), None)
        for name in ("core", "analyzers-common", "queryparser")
    ]
    path = ":".join(map(str, jars)) if all(jars) else lacking("liblucene8-java is not installed")
    lines = "".join(f"{text}\t{query}\n" for text, query in pairs)
    found = output(program("java"), "-cp", path, Path(__file__).with_name("Probe.java"), folder, input=lines).split()
    return [pair for pair, count in zip(pairs, found, strict=True) if count == "1"]


def phrase(text):
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def test_forms_and_synonyms_match_in_both_numbers(dictionary, tmp_path):
    dictionary.export("solr", tmp_path)
    pairs = [(f.form, phrase(e.lemma)) for e in dictionary.entries() for f in e.forms if f.form.isalpha()]
    for concept in concepts(dictionary):
        descriptor = concept["descriptor"]
        concept["labels"] = [
            label for label in concept["labels"] if "(" not in label["spelling"] + descriptor["spelling"]
        ]
        pairs += [(descriptor["other"], phrase(label["spelling"])) for label in concept["labels"]]
        pairs += [(label["other"], phrase(descriptor["spelling"])) for label in concept["labels"]]
    assert set(matches(tmp_path, [*pairs, ("caso", "casa")])) == set(pairs)


def test_elasticsearch_gets_the_same_in_its_own_syntax(dictionary):
    solr, elastic = (dictionary.export(name).files for name in ("solr", "elasticsearch"))
    rules = [line.split(" => ") for line in elastic["overrides.txt"].splitlines()]
    assert sorted(f"{form}\t{stem}" for forms, stem in rules for form in forms.split(", ")) == sorted(
        solr["overrides.txt"].splitlines()
    )
    assert elastic["synonyms.txt"] == solr["synonyms.txt"]


def test_signs_stay_text(awkward, tmp_path):
    awkward.export("solr", tmp_path)
    expanded = rasgos.QueryParser(awkward.path).parse("bosques, incendios", expand="synonyms").expanded
    pairs = [("sal & pimienta", expanded), ("bosques", "incendios"), ("humo", "fuego"), ("sal", expanded)]
    assert matches(tmp_path, pairs) == pairs[:1]


def test_a_qualifier_is_no_part_of_running_text(make, tmp_path):
    lines = "Aceleración (física) = Arrancada", "Mercurio (metal) = Azogue", "Mercurio (planeta)"
    left_out = make(*lines).export("solr", tmp_path).left_out
    pairs = [("la aceleración", "arrancada"), ("la órbita de mercurio", "azogue")]
    assert matches(tmp_path, pairs) == pairs[:1]
    assert left_out == {"terms that would name several concepts without their qualifier": 2}
