"""The links between two entities that a preposition can name, and the conditions for being so linked."""

from collections.abc import Iterator
from typing import NamedTuple

from answering import costs
from answering.domain.model import Attribute, Entity, Link, Trait
from answering.figures import Aggregate, Operator
from answering.forms import Among, Best, Compared, Conditions, Either, Named, Not, Related, Tally, Things, Total
from answering.reading.meanings import (
    RANKING,
    Conjunction,
    NounPhrase,
    PhraseForm,
    Preposition,
    Quantifier,
    Role,
    Verb,
)

Senses = Iterator[tuple[Conditions, float]]
MOST_SENSES = 8


class Frame(NamedTuple):
    """What the head of a phrase adds to the slots that its entity always has."""

    verb: Verb | None = None
    link: Link | None = None
    """The link that a verb or a noun names, seen from the head."""
    is_amount: bool = False
    """Whether the head is an amount, and so takes the things that have it."""


NO_FRAME = Frame()


def joined(conjunction: Conjunction, first: Conditions, second: Conditions) -> Conditions:
    if conjunction is Conjunction.NOR and first and isinstance(first[0], Not):
        return (*first, Not(second))
    if conjunction in (Conjunction.OR, Conjunction.NOR) or (
        _excludes_others(first) and _excludes_others(first) == _excludes_others(second)
    ):
        return (Either(first, second),)
    return first + second


def _excludes_others(conditions: Conditions) -> Link | bool:
    """No thing has two names, or is of two years. So "of 2017 and 2018" means either."""
    match conditions:
        case [Named()]:
            return True
        case [Related(link, Things(_, [Named()]))] if link.is_single:
            return link
        case [Either(first, _)]:
            return _excludes_others(first)
    return False


def closed(things: Things) -> Things:
    """The same things, such that more conditions narrow them and do not change who ranks first."""
    return Things(things.entity, (Among(things),)) if things.best else things


def implied(link: Link, records: Things) -> Conditions:
    """Those who share a record with someone are others than that someone."""
    same = [own.things for own in records.conditions if isinstance(own, Related) and own.link is link.reverse]
    return (Related(link, records, True), *(Not((Among(things),)) for things in same if things.conditions))


def links_for(
    entity: Entity, preposition: Preposition | None, phrase: NounPhrase, frame: Frame
) -> Iterator[tuple[Link, float]]:
    text, role = preposition or ("", None)
    for link in entity.links_to(phrase.entity):
        own_prepositions = frame.verb.prepositions if frame.verb else ()
        if (
            frame.verb
            and link is frame.link
            and (not preposition or text in own_prepositions or role in (Role.BY, Role.TO))
        ):
            yield link, 0
            continue
        if text in link.prepositions or (role is Role.ABOUT and Trait.SUBJECTS in link.far.traits):
            is_vague = Trait.SUBJECTS in link.far.traits and role is not Role.ABOUT
            yield link, costs.VAGUE_PREPOSITION if is_vague else costs.OWN_PREPOSITION
        elif role not in (Role.OF, Role.IN, Role.WITH, Role.TO):
            continue
        elif link is frame.link and not frame.verb or link is phrase.role:
            yield link, 0
        elif link.far is not entity and role is not Role.TO:
            # A name by itself needs one of the link's own prepositions: "with a price" is not "about prices".
            is_choosy = Trait.SUBJECTS in link.far.traits or bool(link.prepositions and role is not Role.WITH)
            if phrase.form is not PhraseForm.NAME or not is_choosy or not text and role is Role.IN:
                yield link, costs.VAGUE_PREPOSITION


def related(path: tuple[Link, ...], phrase: NounPhrase, is_having: bool = False) -> Conditions:
    """The conditions for being linked to what a phrase names, with its quantifier raised."""
    things, best = phrase.things, phrase.things.best
    if phrase.quantifier in RANKING:
        return (Best(Tally(path, things), Aggregate(phrase.quantifier)),)
    if phrase.bound and phrase.rival:
        theirs = things.where(Related(things.entity.links_to(phrase.rival.entity)[0], phrase.rival))
        return (Compared(Tally(path, things), phrase.bound.operator, Total(theirs, Aggregate.COUNT)),)
    if phrase.bound:
        return tuple(Compared(Tally(path, things), *limit) for limit in phrase.bound.limits)
    if phrase.quantifier is Quantifier.NONE:
        return (
            (Not((Related(path[0], things),)),)
            if len(path) == 1
            else (Compared(Tally(path, things), Operator.EQUAL, 0),)
        )
    if is_having and best and isinstance(best.measure, Attribute) and best.places == 1 and not best.per:
        # "Which of them has the longest one?" compares what they have, and not all that there is.
        return (Best(Tally(path, things.rivals, best.function, best.measure), best.function),)
    return (Related(path[0], things),)
