"""The grammar's actions for clauses."""

from typing import Any

from answering import costs
from answering.domain.model import Domain, Trait
from answering.forms import (
    Things,
)
from answering.reading.meanings import (
    ASKING,
    IN,
    WITH,
    Argument,
    Clause,
    Conjunction,
    Coordinated,
    Modifier,
    NounPhrase,
    PhraseForm,
    Preposition,
    Quantifier,
    Verb,
    VerbKind,
)
from answering.reading.phrases import Meanings, modified

Items = tuple[Modifier, ...]


def items(_: Domain, earlier: Items | None, item: Modifier) -> Meanings:
    """The subject and the object may stand side by side, but no third noun phrase."""
    found = (*(earlier or ()), item)
    if sum(is_bare(own) for own in found) <= 2:
        yield found, costs.PER_ITEM


def is_bare(item: Modifier) -> bool:
    return isinstance(item, Argument) and not item.preposition and bool(item.phrase)


def asked_in(item: Modifier) -> NounPhrase | None:
    return item.phrase if isinstance(item, Argument) and item.phrase and item.phrase.quantifier in ASKING else None


def clause(
    _: Domain, before: Items | None, negation: Any, verb: Verb, after: Items | None, left: Preposition | None = None
) -> Meanings:
    """`left` is a preposition left at the end, as in "the one that it runs through"."""
    before = before or ()
    bare = [item.phrase for item in before if isinstance(item, Argument) and item.phrase and not item.preposition]
    if len(bare) > 1 and (bare[0].quantifier not in ASKING or _is_one_phrase(*bare[:2])):
        return
    has_subject = any(phrase.quantifier not in ASKING for phrase in bare)
    cost = costs.SIDE_BY_SIDE if sum(map(is_bare, after or ())) > 1 else 0
    yield Clause(verb, before + (after or ()), bool(negation), has_subject, left), cost


def _is_one_phrase(asked: NounPhrase, following: NounPhrase) -> bool:
    """In "what price" the second word goes with the first, whether or not it makes sense there."""
    return asked.form is PhraseForm.PRONOUN and (
        not following.things.conditions or Trait.SUBJECTS in following.entity.traits
    )


def only(domain: Domain, before: Items | None, _: Any, verb: Verb, after: Items) -> Meanings:
    """Who only wrote on fishing wrote all their records on it."""
    for main in domain.with_trait(Trait.MAIN):
        everything = Argument(None, NounPhrase(Things(main), quantifier=Quantifier.ALL, form=PhraseForm.PRONOUN))
        yield from clause(domain, before, None, verb, (everything, *after))


def only_after(domain: Domain, before: Items | None, verb: Verb, word: Any, after: Items) -> Meanings:
    return only(domain, before, word, verb, after)


def denied(
    domain: Domain, before: Items | None, auxiliary: Any, negation: Any, verb: Verb, after: Items | None
) -> Meanings:
    return clause(domain, before, negation, verb, after)


def denied_twice(domain: Domain, before: Items | None, negation: Any, verb: Verb, _: Any, after: Items) -> Meanings:
    """In "no ha escrito nunca" and "no es ni esto ni aquello" the two negatives are one."""
    return clause(domain, before, negation, verb, after)


def inverted(
    domain: Domain,
    before: Items | None,
    auxiliary: Any,
    subject: NounPhrase,
    verb: Verb,
    after: Items | None,
    left: Preposition | None,
) -> Meanings:
    if isinstance(subject, NounPhrase):
        yield from clause(domain, (*(before or ()), Argument(None, subject)), None, verb, after, left)


def participial(domain: Domain, verb: Verb, after: Items | None, left: Preposition | None = None) -> Meanings:
    if after or left:
        yield Clause(verb, after or ()), 0


def relative(domain: Domain, preposition: Preposition | None, _: Any, found: Clause | Coordinated) -> Meanings:
    if isinstance(found, Clause) and not (preposition and found.gap) and (found.items or found.verb.link):
        yield found._replace(gap=preposition or found.gap), 0
    elif isinstance(found, Coordinated) and not preposition:
        yield found, 0


def relative_comparison(_: Domain, word: Any, negation: Any, comparison: Modifier) -> Meanings:
    yield Clause(Verb(VerbKind.BE), (comparison,), bool(negation)), 0


def two_clauses(_: Domain, one: Clause, conjunction: Conjunction, word: Any, other: Clause) -> Meanings:
    if conjunction is not Conjunction.COMMA and not other.has_subject and other.items:
        yield Coordinated(conjunction, one, other), 0


def whose(domain: Domain, _: Any, noun: NounPhrase, verb: Verb, item: Modifier) -> Meanings:
    for phrase, cost in modified(domain, noun, Clause(verb, (item,))) if not noun.attribute else ():
        yield Argument(WITH, phrase), cost


def asked_with(_: Domain, phrase: NounPhrase) -> Meanings:
    """ "Where" and "when" have their preposition in them."""
    yield Argument(IN, phrase), 0


def contact(_: Domain, found: Clause) -> Meanings:
    """A relative clause with no "that", as in "the ones it crosses"."""
    if found.has_subject and found.verb.link:
        yield found, 0
