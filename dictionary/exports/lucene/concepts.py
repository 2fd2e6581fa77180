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
from itertools import chain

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
MOST_DESCRIPTOR_WORDS = 8


class _Meaning:
    """What a concept adds to the rule of each of its terms."""

    def __init__(self, concept: SearchableConcept, terms: SearchableTerms) -> None:
        # Made of the descriptor, so that an index stays right when other concepts come and go.
        self.id = hashlib.sha256(concept.descriptor.lemma.encode()).hexdigest()[:10]
        self.has_synonyms = len(concept.terms) > 1
        descriptor = concept.descriptor.bare
        self._descriptor_forms = {tokens_of(fold(form.text)) for form in descriptor.forms}
        words = [word for word in tokens_of(descriptor.spelling) if not is_everyday_word(word, terms.rules)]
        weight = min(max(len(words), 1), MOST_TOKENS_OF_A_CONCEPT)
        self.tokens = [f"{self.id}_{number}" for number in range(1, weight + 1)]
        # On their own, the Niño of El Niño, the D of I+D and a symbol would find what the concept does not mean.
        with_capitals = {word.lower() for word in descriptor.spelling.split() if word in terms.capitals}
        self.words = [word for word in words if len(word) > 1 and word not in with_capitals]

    def is_descriptor(self, spelling: Tokens) -> bool:
        return _plain(spelling) in self._descriptor_forms


Meanings = dict[Tokens, list[_Meaning]]


def _plain(spelling: Tokens) -> Tokens:
    """Without accents, or the mark for capitals."""
    return tuple(fold(token.removesuffix(IN_CAPITALS)) for token in spelling)


def concept_rules(terms: SearchableTerms, skipped: Counter[str]) -> list[str]:
    meanings = _meanings_of_spellings(terms)
    for spelling, named in meanings.items():
        if len(named) > MOST_CONCEPTS:
            skipped[f"spellings that name more than {MOST_CONCEPTS} concepts"] += 1
            meanings[spelling] = [meaning for meaning in named if meaning.is_descriptor(spelling)][:MOST_CONCEPTS]
    proper_names = _spellings_of_names(terms)
    # Each spelling must be in one rule only, or the engine would see its tokens as alternatives.
    spellings_of_tokens = defaultdict(list)
    for spelling, named in sorted(meanings.items()):
        nested = [] if spelling in proper_names else list(_nested_meanings(spelling, meanings))
        if tokens := _tokens(spelling, named, nested[:MOST_CONCEPTS]):
            spellings_of_tokens[tokens].append(as_rule_text(spelling))
    return [f"{', '.join(spellings)} => {tokens}" for tokens, spellings in spellings_of_tokens.items()]


def _meanings_of_spellings(terms: SearchableTerms) -> Meanings:
    as_written: dict[Tokens, dict[str, _Meaning]] = defaultdict(dict)
    without_accents: dict[Tokens, dict[str, _Meaning]] = defaultdict(dict)
    for concept in terms.concepts:
        meaning = _Meaning(concept, terms)
        for form in chain.from_iterable(concept.terms.values()):
            for spelling in terms.spellings(form):
                if spelling != form and spelling == tuple(map(fold, form)):
                    without_accents[spelling].setdefault(meaning.id, meaning)
                else:
                    as_written[spelling].setdefault(meaning.id, meaning)
    # What is written wins: sabana is not sábana if it is a term itself.
    return {spelling: list(by_id.values()) for spelling, by_id in (without_accents | as_written).items()}


def _spellings_of_names(terms: SearchableTerms) -> set[Tokens]:
    """The words inside a name lose their own sense: Costa Rica is no costa."""
    forms = [
        form for concept in terms.concepts for term, forms in concept.terms.items() if term.is_name for form in forms
    ]
    return {spelling for form in forms if len(form) > 1 for spelling in terms.spellings(form)}


def _nested_meanings(spelling: Tokens, meanings: Meanings) -> Iterator[_Meaning]:
    """The engine takes only the longest term. One inside it matters if it has synonyms, or else its words find it."""
    for length in reversed(range(1, len(spelling))):
        for start in range(len(spelling) - length + 1):
            inside = meanings.get(spelling[start : start + length], [])
            yield from (meaning for meaning in inside if meaning.has_synonyms)


def _tokens(spelling: Tokens, named: list[_Meaning], nested: list[_Meaning]) -> str:
    tokens = [NAMED + token for meaning in named for token in meaning.tokens]
    tokens += [NESTED + token for meaning in nested if meaning not in named for token in meaning.tokens]
    if not any(meaning.is_descriptor(spelling) for meaning in named):
        tokens += [WORD + as_rule_text((word,)) for word in _lacking_words(spelling, named)]
    return " ".join(dict.fromkeys(tokens))


def _lacking_words(spelling: Tokens, named: list[_Meaning]) -> list[str]:
    """The words of its descriptors that a non-descriptor lacks: "buques de pesca" lacks barcos."""
    stems = set(map(light_stem, _plain(spelling)))
    words = [word for meaning in named for word in meaning.words if light_stem(fold(word)) not in stems]
    return words[:MOST_DESCRIPTOR_WORDS]
