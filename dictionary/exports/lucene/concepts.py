"""The rules that replace each term in a text with tokens for its concept.

    paro, paros => concept_4be1f09a27_1 word_desempleo

All the terms of a concept get the same tokens, in documents and in queries. So a concept is scored once, however many
synonyms and forms it has, and a query grows by only a few tokens. A token's prefix tells its use:

    concept_  the concept that the term names. It has a token for each word of its descriptor, to weigh as they do.
    nested_   a concept that is named inside the term, so that a search for buques finds "barcos de pesca".
    word_     a word of the descriptor that the term lacks. A query looks for these among the documents' plain words.
"""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterator

from dictionary.exports.everyday import is_everyday_word
from dictionary.exports.lucene.stemming import light_stem
from dictionary.exports.lucene.terms import (
    IN_CAPITALS,
    SearchableConcept,
    SearchableTerms,
    Tokens,
    as_rule_text,
    tokens_of,
)
from morphology.orthography import fold

NAMED, NESTED, WORD = "concept_", "nested_", "word_"
MOST_CONCEPTS = 4
"""For one term. A term that names more says little about any of them."""
MOST_TOKENS_OF_A_CONCEPT = 3
MOST_WORDS = 8


class _Meaning:
    """What a concept adds to the rule of each of its terms."""

    def __init__(self, concept: SearchableConcept, terms: SearchableTerms) -> None:
        descriptor = concept.descriptor
        self.descriptor_forms = {tokens_of(fold(form.text)) for form in descriptor.forms}
        self.has_synonyms = len(concept.terms) > 1
        words = [word for word in tokens_of(descriptor.spelling) if not is_everyday_word(word, terms.rules)]
        # Made of the descriptor, so that an index stays right when other concepts come and go.
        name = hashlib.sha256(fold(descriptor.lemma).encode()).hexdigest()[:10]
        self.tokens = [f"{name}_{number + 1}" for number in range(min(max(len(words), 1), MOST_TOKENS_OF_A_CONCEPT))]
        # Apart from the rest, the niño of El Niño or the se of a symbol would find what the concept does not mean.
        forms = concept.terms.get(descriptor, [])
        needs_capitals = any(token.endswith(IN_CAPITALS) for form in forms for token in form)
        self.words = words if forms and not needs_capitals else []


def concept_rules(terms: SearchableTerms, skipped: Counter[str]) -> list[str]:
    meanings, names = _meanings_of_spellings(terms)
    for spelling, found in meanings.items():
        if len(found) > MOST_CONCEPTS:
            skipped[f"spellings that name more than {MOST_CONCEPTS} concepts"] += 1
            meanings[spelling] = [m for m in found if tuple(map(fold, spelling)) in m.descriptor_forms][:MOST_CONCEPTS]
    # Each spelling must be in one rule only, or the engine would see its tokens as alternatives.
    spellings_of_tokens = defaultdict(list)
    for spelling, found in sorted(meanings.items()):
        nested = [] if spelling in names else list(_nested_meanings(spelling, meanings))
        if tokens := _tokens(spelling, found, nested[:MOST_CONCEPTS]):
            spellings_of_tokens[tokens].append(as_rule_text(spelling))
    return [f"{', '.join(spellings)} => {tokens}" for tokens, spellings in spellings_of_tokens.items()]


def _meanings_of_spellings(terms: SearchableTerms) -> tuple[dict[Tokens, list[_Meaning]], set[Tokens]]:
    """What each spelling names, and which spellings are proper names. Papa is not papá if it is a term itself."""
    as_written: dict[Tokens, dict[str, _Meaning]] = defaultdict(dict)
    respelt: dict[Tokens, dict[str, _Meaning]] = defaultdict(dict)
    names = set()
    for concept in terms.concepts:
        meaning = _Meaning(concept, terms)
        for term, forms in concept.terms.items():
            for form in forms:
                for spelling in terms.spellings(form):
                    lost_accents = spelling != form and spelling == tuple(map(fold, form))
                    (respelt if lost_accents else as_written)[spelling].setdefault(meaning.tokens[0], meaning)
                    if term.is_name:
                        names.add(spelling)
    return {spelling: list(found.values()) for spelling, found in (respelt | as_written).items()}, names


def _nested_meanings(spelling: Tokens, meanings: dict[Tokens, list[_Meaning]]) -> Iterator[_Meaning]:
    """The engine takes only the longest term. One inside it matters if it has synonyms, or else its words find it."""
    for length in reversed(range(1, len(spelling))):
        for start in range(len(spelling) - length + 1):
            yield from (
                meaning for meaning in meanings.get(spelling[start : start + length], ()) if meaning.has_synonyms
            )


def _tokens(spelling: Tokens, named: list[_Meaning], nested: list[_Meaning]) -> str:
    tokens = [NAMED + token for meaning in named for token in meaning.tokens]
    tokens += [NESTED + token for meaning in nested if meaning not in named for token in meaning.tokens]
    bare = tuple(map(fold, spelling))
    if not any(bare in meaning.descriptor_forms for meaning in named):
        stems = set(map(light_stem, bare))
        words = [word for meaning in named for word in meaning.words if light_stem(fold(word)) not in stems]
        tokens += [WORD + as_rule_text((word,)) for word in words[:MOST_WORDS]]
    return " ".join(dict.fromkeys(tokens))
