import json
import re
import sys
from collections import Counter

from conftest import ROOT, concepts, module


def test_the_documented_recipe(dictionary, tmp_path_factory, monkeypatch):
    # One folder for all dictionaries, as Python imports the component once.
    monkeypatch.chdir(tmp_path_factory.getbasetemp())
    dictionary.export("spacy", "out")
    monkeypatch.setattr(sys, "path", [*sys.path])
    nlp = module("spacy").blank("es")
    exec(
        re.search(r"```python\n(import sys.*?)```", (ROOT / "docs/enrich.md").read_text("utf-8"), re.S)[1], {"nlp": nlp}
    )
    forms = [(form, e) for e in dictionary.entries() for form in e.forms]
    readings = Counter(form.form.lower() for form, _ in forms)
    sole = [
        (f, e)
        for f, e in forms
        if readings[f.form.lower()] == 1 and e.category in ("noun", "adjective") and f.form.isalpha()
    ]
    for (form, entry), token in zip(sole, nlp(" ".join(form.form for form, _ in sole)), strict=True):
        assert (token.lemma_, token.pos_) == (entry.lemma, {"noun": "NOUN", "adjective": "ADJ"}[entry.category])
        assert token.morph.get("Number") == {"sg": ["Sing"], "pl": ["Plur"], "inv": []}[form.number]
        assert token.morph.get("Gender") == {"m": ["Masc"], "f": ["Fem"], "mf": []}[form.gender]
    ids = {}
    for concept in concepts(dictionary):
        for term in (concept["descriptor"], *concept["labels"]):
            for form in (term["spelling"], term["other"]):
                ids.setdefault(form.lower(), (form, set()))[1].add(concept["id"])
    with nlp.select_pipes(disable="rasgos_words"):
        found = [(form, [span.id_ for span in nlp(form).ents], wanted) for form, wanted in ids.values()]
    assert [form for form, got, wanted in found if len(got) != 1 or got[0] not in wanted] == []


def test_the_words_load_into_an_attribute_ruler(awkward):
    nlp = module("spacy").blank("es")
    nlp.add_pipe("attribute_ruler").add_patterns(
        map(json.loads, awkward.export("spacy").files["words.jsonl"].splitlines())
    )
    assert nlp("Regímenes")[0].lemma_ == "régimen"
