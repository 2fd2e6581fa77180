"""The files of the configuration `rasgos`, which finds all that the stock one does, and the forms that it misses.

Each form is indexed under the Snowball stem of its lemma. So regímenes meets régimen, while trabajos still meets
trabajar, which the dictionary does not have.
"""

from collections.abc import Callable
from functools import cache
from itertools import pairwise

import snowballstemmer

from dictionary.consulting.selection import Selection
from morphology.model import INFLECTING, Category, Entry
from morphology.orthography import fold
from morphology.rules import spanish

_stem: Callable[[str], str] = cache(snowballstemmer.stemmer("spanish").stemWord)


def lettered_terms(selection: Selection) -> list[str]:
    """A word and the letter after it, as in vitamina A, where a stop list would drop that letter."""
    lettered = set(spanish.LETTERED_TERMS)
    for _, term in selection.terms.values():
        for form in term.bare.forms:
            for word, letter in pairwise(form.text.split()):
                if word.isalpha() and word.islower() and _is_stop_listed_capital(letter):
                    lettered |= {f"{word} {letter.lower()}", f"{fold(word)} {letter.lower()}"}
    return sorted(lettered)


def _is_stop_listed_capital(letter: str) -> bool:
    return letter.isupper() and letter.lower() in spanish.STOP_LISTED_LETTERS


def _lexemes(entries: list[Entry]) -> dict[str, str]:
    """What each form is indexed under. A form of two entries follows the adjective, whose forms are more."""
    lexemes: dict[str, str] = {}
    for entry in sorted(
        entries, key=lambda entry: (entry.category != Category.ADJECTIVE, entry.category not in INFLECTING)
    ):
        forms = [form.form.lower() for form in entry.forms]
        lexeme = next((lexemes[form] for form in forms if form in lexemes), None) or _lexeme(forms)
        for form in forms:
            lexemes.setdefault(form, lexeme)
    for form, lexeme in list(lexemes.items()):
        lexemes.setdefault(fold(form), lexeme)
    return lexemes


def _lexeme(forms: list[str]) -> str:
    return _stem(forms[0])


def render(selection: Selection, lettered: list[str]) -> dict[str, str]:
    lexemes = _lexemes([entry for entry in selection.entries if entry.category != Category.OTHER])
    lines = [
        f"{form} {lexeme}\n"
        for form, lexeme in sorted(lexemes.items())
        if _needs_line(form, lexeme) and not selection.rules.is_function_word(form)
    ]
    return {"rasgos_lexemes.syn": "".join(lines), "rasgos_phrases.ths": "".join(_phrase_lines(lettered, lexemes))}


def _needs_line(form: str, lexeme: str) -> bool:
    """Leaving a word out of the file leaves it to the stop list and the stemmer."""
    if lexeme != _stem(form):
        return True
    # A stop list would drop some nouns, and Snowball's versions differ on an unaccented -ion.
    return form in spanish.STOP_LISTED_NOUNS or form.endswith(spanish.UNMARKED_SINGULARS)


def _phrase_lines(lettered: list[str], lexemes: dict[str, str]) -> list[str]:
    """The phrases of two words that must not lose one of them to the stop list, such as vitamina A."""
    lines = []
    for term in lettered:
        word, letter = term.split()
        lines.append(f"{term} : *{lexemes.get(word) or _stem(word)} *{letter}\n")
    for idiom in spanish.IDIOMS:
        _, word = idiom.split()
        lines.append(f"{idiom} : *rasgos_idiom *{lexemes.get(word) or _stem(word)}\n")
    return lines
