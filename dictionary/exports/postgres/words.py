"""The files of the configuration `rasgos`, which finds all that the stock one does, and the forms that it misses.

Each form is indexed under the Snowball stem of its lemma. So regímenes meets régimen, while trabajos still meets
trabajar, which the dictionary does not have.
"""

from collections.abc import Callable
from functools import cache

import snowballstemmer

from dictionary.consulting.selection import Selection
from morphology.model import INFLECTING, Category, Entry
from morphology.orthography import fold
from morphology.rules import spanish

_stem: Callable[[str], str] = cache(snowballstemmer.stemmer("spanish").stemWord)


def lettered_terms(selection: Selection) -> list[str]:
    """A word and the letter after it, as in vitamina A, where a stop list would drop that letter."""
    found = set(spanish.LETTERED_TERMS)
    for _, term in selection.terms.values():
        for form in term.bare.forms:
            words = form.text.split()
            for word, letter in zip(words, words[1:], strict=False):
                if (
                    word.isalpha()
                    and word.islower()
                    and letter.isupper()
                    and letter.lower() in spanish.STOP_LISTED_LETTERS
                ):
                    found |= {f"{word} {letter.lower()}", f"{fold(word)} {letter.lower()}"}
    return sorted(found)


def _lexemes(entries: list[Entry]) -> dict[str, str]:
    """What each form is indexed under. A form of two entries follows the adjective, whose forms are more."""
    found: dict[str, str] = {}
    for entry in sorted(
        entries, key=lambda entry: (entry.category != Category.ADJECTIVE, entry.category not in INFLECTING)
    ):
        forms = [form.form.lower() for form in entry.forms]
        lexeme = next((found[form] for form in forms if form in found), None) or _lexeme(forms)
        for form in forms:
            found.setdefault(form, lexeme)
    for form, lexeme in list(found.items()):
        found.setdefault(fold(form), lexeme)
    return found


def _lexeme(forms: list[str]) -> str:
    return _stem(forms[0])


def render(selection: Selection, lettered: list[str]) -> dict[str, str]:
    lexemes = _lexemes([entry for entry in selection.entries if entry.category != Category.OTHER])
    # Leaving a word out of the file leaves it to the stop list and the stemmer.
    listed = {form: lexeme for form, lexeme in lexemes.items() if lexeme != _stem(form) or _needs_line(form)}
    listed = {form: lexeme for form, lexeme in listed.items() if not selection.rules.is_function_word(form)}
    phrases = []
    for term in lettered:
        word, letter = term.split()
        phrases.append(f"{term} : *{lexemes.get(word) or _stem(word)} *{letter}\n")
    for idiom in spanish.IDIOMS:
        _, word = idiom.split()
        phrases.append(f"{idiom} : *rasgos_idiom *{lexemes.get(word) or _stem(word)}\n")
    return {
        "rasgos_lexemes.syn": "".join(f"{form} {lexeme}\n" for form, lexeme in sorted(listed.items())),
        "rasgos_phrases.ths": "".join(phrases),
    }


def _needs_line(form: str) -> bool:
    """A stop list would drop some nouns, and Snowball's versions differ on an unaccented -ion."""
    return form in spanish.STOP_LISTED_NOUNS or form.endswith(spanish.UNMARKED_SINGULARS)
