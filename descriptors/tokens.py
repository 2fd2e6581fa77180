"""A term's tokens: a PLY lexer for the characters, the rule set for the closed classes."""

import re
import sys
from functools import cache
from typing import Any, NamedTuple

from ply import lex

from descriptors.function_words import Locutions, is_content
from descriptors.signs import look_of
from morphology.orthography import fold
from morphology.ruleset import RuleSet

TYPES = {
    "preposition": "PREP",
    "contraction": "CONTRACTION",
    "conjunction": "CONJ",
    "negation": "ADV",
    "adverb": "ADV",
    "numeral": "NUMBER",
    "latin": "LATIN",
}


class Token(NamedTuple):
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
        self._chunks: dict[str, tuple[Token, ...]] = {}
        self._locutions = Locutions(rules)

    def __call__(self, term: str) -> list[Token]:
        tokens: list[Token] = []
        chunks = self._chunks
        for chunk in term.split():
            tokens += chunks.get(chunk) or chunks.setdefault(chunk, self._chunk(chunk))
        if len(tokens) > 1:
            for start, end, function in reversed(self._locutions.find([token.key for token in tokens])):
                text = " ".join(token.text for token in tokens[start:end])
                before, look = tokens[start].before, tokens[end - 1].look * (function == "contraction")
                tokens[start:end] = [Token(text, TYPES[function], text.lower(), fold(text), function, before, look)]
        for place in range(len(tokens) - 1, -1, -1):
            if tokens[place].function and self._is_content(tokens, place, term):
                text, _, word, key, _, before, _ = tokens[place]
                tokens[place] = Token(text, "WORD", word, key, "", before, look_of(text, key, False))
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
        function = self.rules.functions.get(key, "")
        if function and word != key and word != self.rules.spellings.get(key):
            function = ""  # Té is not te.
        kind = "NUMBER" if text[0].isdigit() and text[-1].isdigit() else "WORD"
        if function:
            kind = TYPES.get(function, "DET")
        elif key.endswith("mente") and len(key) > 8 and "agreement" in self.rules.cues:
            kind = "ADV"
        return Token(text, kind, word, key, function, before, sys.intern(look_of(text, key, bool(function))))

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
                tokens.append(Token(text, found.type, text, text, "", before))
                continue
            dotted = text.endswith(".") and text.count(".") == 1
            for part in self._parts(text[:-1] if dotted else text):
                tokens.append(Token("-", "HYPHEN", "-", "-", "", "") if part == "-" else self._word(part, before))
                before = ""
            if dotted:
                tokens.append(Token(".", "DOT", ".", ".", "", ""))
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
