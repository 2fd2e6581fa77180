"""Splitting a term into tokens. A PLY lexer reads the characters, and the rule set names the function words."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from ply import lex

from descriptors.tokens.function_words import Locutions, is_content_word, locution_functions
from descriptors.tokens.model import (
    DictionaryWord,
    Mark,
    Token,
    TokenType,
    content_word_marks,
    function_word_marks,
    mark_set,
)
from morphology.orthography import family, fold
from morphology.rules import spanish
from morphology.rules.ruleset import RuleSet

TYPES = {
    "preposition": TokenType.PREP,
    "contraction": TokenType.CONTRACTION,
    "conjunction": TokenType.CONJ,
    "negation": TokenType.ADV,
    "adverb": TokenType.ADV,
    "numeral": TokenType.NUMBER,
    "latin": TokenType.LATIN,
}
"""The type of each class of function word. The rest are determiners."""
SHORTEST_WORD = 3
"""A shorter piece of a hyphenated word or a Latin locution is not a word of its own."""
SHORTEST_LAST_PART = 5


class _Characters:
    tokens = ("WORD", "OPEN", "CLOSE", "BREAK", "QUOTE", "SIGN")
    t_WORD = r"""
        (?:[^\W\d_]\.){2,}                           # initials with full stops
        | [yY]/[oO]\b
        | \d+(?:[.,]\d+)+                            # a number with decimals or thousands
        | [^\W_]+(?:[-+&'’][^\W_]+)*(?:\.(?=\Z))?    # a word, with its inner signs and a final full stop
    """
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


def _punctuation(text: str, kind: TokenType, space: str = "") -> Token:
    return Token(text, kind, text, text, space)


def _function_word(text: str, function: str, space: str, marks: frozenset[Mark]) -> Token:
    token = Token(text, TYPES.get(function, TokenType.DET), text.lower(), fold(text), space, function, marks)
    if token.type == TokenType.DET:
        _, token.gender, token.number = function.split("-")  # The rules name the class so: determiner-f-pl.
    elif token.type == TokenType.CONTRACTION:
        token.gender, token.number = "m", "sg"
    elif token.type == TokenType.LATIN:
        token.gives = tuple(DictionaryWord(family(word), word) for word in text.split() if len(word) >= SHORTEST_WORD)
    return token


class Tokenizer:
    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules
        self._tokens_of_chunk = cache(self._split_chunk)
        self._functions = locution_functions(rules)
        self._locutions = Locutions(self._functions)

    def __call__(self, term: str) -> Sequence[Token]:
        tokens = [token for chunk in term.split() for token in self._tokens_of_chunk(chunk)]
        if len(tokens) > 1:
            self._join_locutions(tokens)
        if len(tokens) > 1 and tokens[0].key == tokens[1].key:
            tokens[1] = replace(tokens[1], marks=tokens[1].marks | {Mark.REPEATED})
        for place in reversed(range(len(tokens))):
            token = tokens[place]
            if token.function and self._is_content_word(tokens, place, term):
                tokens[place] = self._content_word(token.text, TokenType.WORD, token.word, token.key, token.space)
        return tuple(tokens)

    def _join_locutions(self, tokens: list[Token]) -> None:
        keys = [token.key for token in tokens]
        for start, end in reversed(self._locutions.find(keys)):
            function = self._functions[" ".join(keys[start:end])]
            text = " ".join(token.text for token in tokens[start:end])
            marks = tokens[end - 1].marks if function == "contraction" else mark_set()
            tokens[start:end] = [_function_word(text, function, tokens[start].space, marks)]

    def _is_content_word(self, tokens: list[Token], place: int, term: str) -> bool:
        token = tokens[place]
        if token.type in (TokenType.NUMBER, TokenType.LATIN) or " " in token.text:
            return False
        if len(token.text) == 1 and place > 0 and token.text.isupper() and not (term.isupper() or term.istitle()):
            return True  # Hepatitis A aguda
        previous = tokens[place - 1].type if place > 0 else TokenType.EDGE
        following = tokens[place + 1].type if place + 1 < len(tokens) else TokenType.EDGE
        return is_content_word(token, self.rules.traits.get(token.key, ()), previous, following)

    def _word(self, text: str, space: str) -> Token:
        word = text if text.islower() else text.lower()
        key = word if word.isascii() else fold(word)
        function = self.rules.functions.get(key)
        if function and word in (key, self.rules.spellings.get(key)):  # Té is not te.
            return _function_word(text, function, space, function_word_marks(text, key))
        kind = TokenType.NUMBER if text[0].isdigit() and text[-1].isdigit() else TokenType.WORD
        stem = key.removesuffix(spanish.ADVERB_SUFFIX)
        if stem != key and len(stem) > SHORTEST_WORD and self.rules.uses("agreement"):
            kind = TokenType.ADV
        return self._content_word(text, kind, word, key, space)

    def _content_word(self, text: str, kind: TokenType, word: str, key: str, space: str) -> Token:
        token = Token(text, kind, word, key, space, marks=content_word_marks(text, key))
        token.gives = (DictionaryWord(family(word), text),)
        last = text.rpartition("-")[2]
        if last != text and last.isalpha() and len(last) >= SHORTEST_LAST_PART:
            # The last part of sino-tibetanas or glucosa-6-fosfato is its head, and a word in its own right.
            token.gives += (DictionaryWord(family(last), last),)
        if "demonym" in self.rules.traits.get(key, ()) and not text.istitle():
            token.marks |= {Mark.DEMONYM}
            token.gender = "m" if key[-1] == "o" else "f"
            token.number = "pl" if key[-1] == "s" else "sg"
        return token

    def _split_chunk(self, chunk: str) -> tuple[Token, ...]:
        """The tokens of a stretch of text that has no space."""
        if chunk.isalpha():
            return (self._word(chunk, " "),)
        lexer = _lexer().clone()
        lexer.input(chunk)
        tokens: list[Token] = []
        for found in lexer:
            text, space = found.value, "" if tokens else " "
            if found.type != "WORD":
                tokens.append(_punctuation(text, TokenType(found.type), space))
                continue
            has_full_stop = text.endswith(".") and text.count(".") == 1
            first, *others = self._hyphenated_words(text[:-1] if has_full_stop else text)
            tokens.append(self._word(first, space))
            for word in others:
                tokens += [_punctuation("-", TokenType.HYPHEN), self._word(word, "")]
            if has_full_stop:
                tokens.append(_punctuation(".", TokenType.DOT))
        return tuple(tokens)

    def _hyphenated_words(self, text: str) -> list[str]:
        """Capital-trabajo is two words, but físico-químico, post-industrial and yo-yo are one each."""
        *first, last = fold(text).split("-")
        if not first or not self.rules.uses("compound-part") or any(map(str.isdigit, text)):
            return [text]
        is_adjective = all(part.endswith("o") for part in first) and self._ends_like_adjective(last)
        is_prefixed = all(part in self.rules.prefixes or len(part) < SHORTEST_WORD for part in first)
        is_syllables = len(last) < SHORTEST_WORD or max(map(len, [*first, last])) <= SHORTEST_WORD
        return [text] if is_adjective or is_prefixed or is_syllables else text.split("-")

    def _ends_like_adjective(self, key: str) -> bool:
        ending = self.rules.category.ending(re.sub("(?<=[aeo])s$|(?<=[lr])es$", "", key))
        return ending is not None and ending.value == "adjective"
