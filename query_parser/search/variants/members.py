"""A term or a text as a row of members: its content words, each with what links it to the one before."""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from query_parser.search.variants.rules import VariantRules

BARE, AND, APART = "", "and", "apart"
"""The links that are not written as their own word: none, as before an adjective; y or e; and a break in the phrase."""
BREAKS = frozenset(",;?!")
DIGITS_OR_OTHERS = re.compile(r"\d[\d.,]*|\D+")


class Member(NamedTuple):
    word: str
    link: str
    first: int
    last: int
    """The places of its first and last words. They differ only where two words were joined."""
    is_negated: bool = False
    is_name: bool = False
    is_tied: bool = False
    """It is written in one word with the member before, as the 12 of B12 is."""
    is_respelt: bool = False
    """It was joined or cut to fit the thesaurus, so only the very same word will do."""


def members_of(words: Sequence[str], names: Collection[int], rules: VariantRules) -> list[Member]:
    """`names` are the places of the words that have a capital."""
    members = []
    link, is_negated = APART, False
    for place, word in enumerate(words):
        if word in BREAKS:
            link = APART
        elif word not in rules.linking_words or _is_letter(words, place, rules):
            for number, part in enumerate(parts_of(word)):
                members.append(Member(part, link, place, place, is_negated, is_name=place in names, is_tied=number > 0))
                link, is_negated = BARE, False
        elif word in rules.negations:
            is_negated = True
        else:
            link = _link_after(link, word, rules)
    return members


def parts_of(word: str) -> list[str]:
    """B12 is the same as B 12."""
    return [word] if word.isalpha() else DIGITS_OR_OTHERS.findall(word)


def _link_after(link: str, word: str, rules: VariantRules) -> str:
    if link == APART:
        return APART
    if word in rules.copulatives:
        return AND
    if word in rules.articles:
        return link or APART  # With no preposition before it, an article opens another phrase.
    if link == AND and (word == rules.neutral_preposition or word in rules.weak_prepositions):
        return AND
    return word if link == BARE else APART


def _is_letter(words: Sequence[str], place: int, rules: VariantRules) -> bool:
    """Whether it is like the A of "vitamina A" or of "proteína A de replicación"."""
    if len(words[place]) > 1 or place == 0:
        return False
    following = words[place + 1] if place + 1 < len(words) else ","
    if following in BREAKS:
        return True
    is_before_link = following in rules.prepositions or following in rules.coordinators
    return is_before_link and words[place] not in ("y", "o")


def straightened(words: Sequence[str], rules: VariantRules) -> Iterator[list[int]]:
    """The orders in which a label's words may be said. "Pesca, Derecho de" is only "Derecho de pesca"."""
    places = [place for place, word in enumerate(words) if word != ","]
    if len(places) != len(words) - 1:
        yield places
        return
    comma = words.index(",")
    if words[-1] not in rules.linking_words:
        yield places
    if rules.coordinators.isdisjoint(words[comma:]):
        yield places[comma:] + places[:comma]
