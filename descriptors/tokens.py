"""A term's tokens: a PLY lexer for the characters, the rule set for the closed classes."""

import re
import sys
from functools import cache
from typing import Any, NamedTuple

from ply import lex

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
CONTENT_TOO = {"bajo", "sobre", "este", "todo", "contra", "al", "la", "e", "a", "o", "u", "y", "mi", "tu", "salvo"}
"""Function words that are also nouns, adjectives or letters."""
OPENS_PHRASE = ("WORD", "NUMBER", "DET", "ADV", "LATIN", "PREP", "CONTRACTION")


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
        self._locutions = {tuple(words.split()): kind for words, kind in rules.functions.items() if " " in words}
        self._openings = {words[:2] for words in self._locutions}

    def __call__(self, term: str) -> list[Token]:
        tokens: list[Token] = []
        chunks = self._chunks
        for chunk in term.split():
            tokens += chunks.get(chunk) or chunks.setdefault(chunk, self._chunk(chunk))
        for token in tokens:
            if token.type != "WORD":
                return self._in_context(self._join_locutions(tokens), term)
        return self._join_locutions(tokens) if len(tokens) > 1 else tokens

    def _word(self, text: str, before: str) -> Token:
        word = text if text.islower() else text.lower()
        key = word if word.isascii() else fold(word)
        function = self.rules.functions.get(key, "")
        if function and word != key and word != self.rules.spellings.get(key):
            function = ""  # Té is not te.
        kind = (
            TYPES.get(function, "DET") if function else "NUMBER" if text[0].isdigit() and text[-1].isdigit() else "WORD"
        )
        if key.endswith("mente") and len(key) > 8 and "agreement" in self.rules.cues:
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
        if (
            stems
            or len(last) < 3
            or all(part in self.rules.prefixes or len(part) < 4 for part in first)
            and first != ["mar"]
        ):
            return [text]
        return re.split("(-)", text)

    def _join_locutions(self, tokens: list[Token]) -> list[Token]:
        for start in range(len(tokens) - 1):
            if start + 1 >= len(tokens):
                break
            first, second = tokens[start].key, tokens[start + 1].key
            if (first, second) not in self._openings and (
                second not in ("del", "al") or (first, second[:-1]) not in self._openings
            ):
                continue
            for end in range(min(start + 4, len(tokens)), start + 1, -1):
                *keys, last = (token.key for token in tokens[start:end])
                contracted = last in ("del", "al")
                if kind := self._locutions.get((*keys, last[:-1] if contracted else last)):
                    text = " ".join(token.text for token in tokens[start:end])
                    name = "CONTRACTION" if contracted else TYPES[kind]
                    tokens[start:end] = [Token(text, name, text.lower(), fold(text), kind, tokens[start].before)]
                    break
        return tokens

    def _in_context(self, tokens: list[Token], term: str) -> list[Token]:
        """Turn into words the function words that do no such work here: VITAMINA A, AFRICA DEL ESTE."""
        for place in range(len(tokens) - 1, -1, -1):
            token = tokens[place]
            if not token.function or token.type in ("NUMBER", "LATIN"):
                continue
            previous = tokens[place - 1] if place else None
            following = tokens[place + 1].type if place + 1 < len(tokens) else ""
            after = previous.type if previous else ""
            stranded = following not in (*OPENS_PHRASE, "QUOTE")
            if stranded:
                # VITAMINA P (COMPLEJO DE LA) is an inverted term.
                content = token.key in CONTENT_TOO and not (token.key == "la" and after == "PREP") or len(tokens) == 1
            elif len(token.text) == 1:
                capital = token.text.isupper() and place and not (term.isupper() or term.istitle())
                content = bool(capital) or token.type == "PREP" and following in ("PREP", "CONTRACTION")
                content = content or token.type == "CONJ" and after in ("", "PREP", "DET", "CONJ")
            elif token.key == "bajo" and "before-noun" in self.rules.cues:
                content = (
                    after in ("", "PREP", "DET", "CONTRACTION")
                    and following == "WORD"
                    or following in ("PREP", "CONTRACTION")
                )
            else:
                content = token.key == "este" and (
                    after in ("DET", "CONTRACTION") or following in ("PREP", "CONTRACTION")
                )
            if content or following == "HYPHEN":
                tokens[place] = token._replace(type="WORD", function="", look=look_of(token.text, token.key, False))
        return tokens
