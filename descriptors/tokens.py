"""A term's tokens: a PLY lexer for the characters, the rule set for the closed classes."""

import re
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from operator import attrgetter
from typing import Any

from ply import lex

from descriptors.function_words import Locutions, is_content, locution_functions
from descriptors.signs import look_of
from morphology.orthography import family, fold
from morphology.ruleset import RuleSet

KEY, FUNCTION = attrgetter("key"), attrgetter("function")
TYPES = {
    "preposition": "PREP",
    "contraction": "CONTRACTION",
    "conjunction": "CONJ",
    "negation": "ADV",
    "adverb": "ADV",
    "numeral": "NUMBER",
    "latin": "LATIN",
}


@dataclass(slots=True, eq=False)
class Token:
    """The terms of a tokenizer share their tokens."""

    text: str
    type: str
    word: str
    """In lower case."""
    key: str
    """Folded."""
    function: str = ""
    before: str = " "
    """What stands between it and the token before."""
    look: str = ""
    slot: str = ""
    """Its place in a pattern, unless that takes a word's profile. A determiner's is DET-gender-number."""
    gives: tuple[tuple[str, str], ...] = ()
    """The words that it gives to the dictionary, each after its family."""


def _sign(text: str, kind: str, before: str) -> Token:
    return Token(text, kind, text, text, "", before, "", kind)


def _function_word(text: str, function: str, before: str, look: str) -> Token:
    kind = TYPES.get(function, "DET")
    slot = {"DET": "DET" + function.removeprefix("determiner"), "CONTRACTION": "CONTRACTION-m-sg"}.get(kind, kind)
    gives = tuple((family(word), word) for word in text.split() if kind == "LATIN" and len(word) > 2)
    return Token(text, kind, text.lower(), fold(text), function, before, look, slot, gives)


class _Characters:
    tokens = ("WORD", "OPEN", "CLOSE", "BREAK", "QUOTE", "SIGN")
    t_WORD = r"(?:[^\W\d_]\.){2,}|[yY]/[oO]\b|\d+(?:[.,]\d+)+|[^\W_]+(?:[-+&'’][^\W_]+)*(?:\.(?=\Z))?"
    t_OPEN = r"[(\[]"
    t_CLOSE = r"[)\]]"
    t_BREAK = r"[,;:/.–—-]+"
    t_QUOTE = r"['\"«»“”‘’¿?¡!]"

    def t_error(self, t: Any) -> Any:
        t.type, t.value = "SIGN", t.value[0]
        t.lexer.skip(1)
        return t


@cache
def _lexer() -> Any:
    return lex.lex(module=_Characters())


class Tokenizer:
    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules
        self._chunks = cache(self._chunk)
        self._functions = locution_functions(rules)
        self._locutions = Locutions(self._functions)

    def __call__(self, term: str) -> Sequence[Token]:
        shared: tuple[Token, ...] = sum(map(self._chunks, term.split()), ())
        if len(shared) < 2 and not any(map(FUNCTION, shared)):
            return shared
        tokens, keys = list(shared), tuple(map(KEY, shared))
        for start, end in reversed(self._locutions.find(keys)):
            function = self._functions[" ".join(keys[start:end])]
            text, look = " ".join(t.text for t in tokens[start:end]), tokens[end - 1].look * (function == "contraction")
            tokens[start:end] = [_function_word(text, function, tokens[start].before, look)]
        for place in range(len(tokens) - 1, -1, -1):
            token = tokens[place]
            if token.function and self._is_content(tokens, place, term):
                tokens[place] = self._content_word(token.text, "WORD", token.word, token.key, token.before)
        return tokens

    def _is_content(self, tokens: list[Token], place: int, term: str) -> bool:
        token = tokens[place]
        if token.type in ("NUMBER", "LATIN") or " " in token.text:
            return False
        letter = len(token.text) == 1
        if letter and place and token.text.isupper() and not (term.isupper() or term.istitle()):
            return True  # Hepatitis A aguda
        after = tokens[place - 1].type if place else ""
        before = tokens[place + 1].type if place + 1 < len(tokens) else ""
        return is_content(token.type, letter, self.rules.traits.get(token.key, ()), after, before)

    def _word(self, text: str, before: str) -> Token:
        word = text if text.islower() else text.lower()
        key = word if word.isascii() else fold(word)
        function = self.rules.functions.get(key)
        if function and (word == key or word == self.rules.spellings.get(key)):  # Té is not te.
            return _function_word(text, function, before, look_of(text, key, True))
        kind = "NUMBER" if text[0].isdigit() and text[-1].isdigit() else "WORD"
        if key.endswith("mente") and len(key) > 8 and "agreement" in self.rules.cues:
            kind = "ADV"
        return self._content_word(text, kind, word, key, before)

    def _content_word(self, text: str, kind: str, word: str, key: str, before: str) -> Token:
        look = look_of(text, key, False)
        if "demonym" in self.rules.traits.get(key, ()) and not text.istitle():
            look += f" demonym-{'m' if key[-1] == 'o' else 'f'}-{'pl' if key[-1] == 's' else 'sg'}"
        slot = "" if kind == "WORD" else kind
        return Token(text, kind, word, key, "", before, sys.intern(look), slot, ((family(word), text),))

    def _chunk(self, chunk: str) -> tuple[Token, ...]:
        """The tokens of a stretch with no space."""
        if chunk.isalpha():
            return (self._word(chunk, " "),)
        lexer = _lexer().clone()
        lexer.input(chunk)
        tokens: list[Token] = []
        for found in lexer:
            text, before = found.value, "" if tokens else " "
            if found.type != "WORD":
                tokens.append(_sign(text, found.type, before))
                continue
            dotted = text.endswith(".") and text.count(".") == 1
            for part in self._parts(text[:-1] if dotted else text):
                tokens.append(_sign("-", "HYPHEN", "") if part == "-" else self._word(part, before))
                before = ""
            if dotted:
                tokens.append(_sign(".", "DOT", ""))
        return tuple(tokens)

    def _parts(self, text: str) -> list[str]:
        """Hyphens join words (capital-trabajo) unless they follow a prefix, a letter or an adjective's stem."""
        *first, last = fold(text).split("-")
        if not first or "compound-part" not in self.rules.cues or any(character.isdigit() for character in text):
            return [text]
        ending = self.rules.category.ending(re.sub("(?<=[aeo])s$|(?<=[lr])es$", "", last))
        stems = all(part.endswith("o") for part in first) and ending and ending.value == "adjective"
        prefixed = all(part in self.rules.prefixes or len(part) < 3 for part in first)
        syllables = len(last) < 3 or max(map(len, [*first, last])) < 4
        return [text] if stems or prefixed or syllables else re.split("(-)", text)
