"""What every package shares: cutting text, the closed classes, number, and reading YAML."""

from typing import NamedTuple

import pytest

from morphology.cutting import NUMBER_WITH_SEPARATORS, Cutter
from morphology.inflection import numberless
from morphology.model import MorphologyError
from morphology.rules.records import Pattern, Words, read_record
from morphology.rules.ruleset import load_rules
from morphology.yaml_files import parse_yaml


@pytest.mark.parametrize(
    ("cutter", "text", "pieces"),
    [
        (Cutter(), "¿Pe\u0301rez, 3,5?", "¿ Pe\u0301rez , 3 , 5 ?"),
        (Cutter([NUMBER_WITH_SEPARATORS]), "1, 3,5", "1 , 3,5"),
        (Cutter(inner_signs="-"), "físico-químico - pre-", "físico-químico - pre -"),
        (Cutter(signs="+"), "(I+D)", "I + D"),
        (Cutter(contractions={"del": "de el"}), "DEL mar", "de el mar"),
    ],
)
def test_cutting(cutter, text, pieces):
    assert [piece.text for piece in cutter.pieces(text)] == pieces.split()
    assert [piece.text for piece in cutter.folded(text)] == cutter.keys(text)


@pytest.mark.parametrize(
    "forms", ["gas gases", "luz luces", "base bases", "mes meses", "robot robots", "club clubs clubes", "mani manies"]
)
def test_both_numbers_share_a_key(forms):
    assert len({numberless(form, load_rules()) for form in forms.split()}) == 1


@pytest.mark.parametrize("words", ["puerta puerto", "mes me", "de d"])
def test_other_words_do_not(words):
    assert len({numberless(word, load_rules()) for word in words.split()}) == 2


class Guess(NamedTuple):
    if_: Pattern
    tag_words: Words
    score: float = 1


def read(text):
    return read_record(list[Guess], parse_yaml(text, "guesses.yaml"))


def test_a_record_is_read_by_its_types():
    [guess] = read("- {if: o$, tag-words: no al_menos <contractions> <coordinators>}")
    assert guess.if_.search("mono") and guess.score == 1
    assert guess.tag_words == ("no", "al menos", "al", "del", "y", "e", "o", "u", "ni")


@pytest.mark.parametrize(
    ("item", "cause"),
    [
        ("{if: o}", "tag-words is missing"),
        ("{if: (, tag-words: a}", "bad pattern"),
        ("{if: o, tag-words: a, score: alto}", "'alto' is not a number"),
        ("{if: o, tag-words: a, why: uno, dos}", "there is no field 'why'"),
        ("{if: o, tag-words: <articulos>}", "there is no closed class <articulos>"),
        ("{if: o, tag-words: [<articulos>]}", "there is no closed class <articulos>"),
        ("{if: \x01, tag-words: a}", "malformed YAML"),
        ("{if: o, if: a}", "if is given twice"),
        ("{if: o: a}", "malformed YAML"),
    ],
)
def test_a_mistake_has_its_file_line_and_cause(item, cause):
    with pytest.raises(MorphologyError, match=f"^guesses.yaml:2: {cause}"):
        read(f"- {{if: a, tag-words: a}}\n- {item}")
