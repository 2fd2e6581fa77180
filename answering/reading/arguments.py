"""What a noun phrase, with its preposition, says of the things of an entity: one function for each construction."""

from itertools import product

from answering import costs
from answering.domain.model import Domain, Entity, Link, Trait
from answering.forms import Conditions, Either, Related, Things
from answering.reading.conditions import Sense, Senses, closed
from answering.reading.linking import NO_FRAME, VAGUE, Frame, having_related, implied, links_for, one_of_each, related
from answering.reading.meanings import (
    IN,
    LACKING,
    WITH,
    Argument,
    NounPhrase,
    PhraseForm,
    Preposition,
    Quantifier,
    Role,
    VerbKind,
)
from answering.reading.measures import amount_senses


def argument_senses(domain: Domain, entity: Entity, argument: Argument, frame: Frame) -> Senses:
    phrase = argument.phrase
    if phrase.is_asked or _asks_for_each(argument) or _states_an_age(argument):
        return
    if phrase.attribute:
        if _is_had(argument, frame):
            yield from amount_senses(entity, phrase, phrase.attribute)
        return
    if phrase.entity is entity and (sense := _same_things_sense(argument, frame)):
        yield sense
    preposition = argument.preposition or _implied_preposition(entity, phrase, frame)
    yield from _linked_senses(entity, preposition, phrase, frame)
    yield from _any_role_senses(entity, preposition, phrase, frame)
    yield from _senses_through_records(domain, entity, preposition, phrase, frame)


def _asks_for_each(argument: Argument) -> bool:
    """ "Por editorial" asks for a figure for each, and is no condition."""
    phrase = argument.phrase
    return argument.role is Role.BY and phrase.is_plain and not phrase.is_plural and not phrase.things.conditions


def _states_an_age(argument: Argument) -> bool:
    """ "De más de 80 años" counts no years of the data, as "ha publicado en más de tres años" does."""
    return argument.phrase.bound is not None and argument.phrase.entity.is_time and argument.role is not Role.IN


def _is_had(amount: Argument, frame: Frame) -> bool:
    """Whether the things are said to have the amount: "con más páginas", "que tiene más páginas"."""
    if frame.is_amount:
        return False
    if amount.preposition:
        return amount.role in (Role.WITH, Role.OF)
    return frame.verb_kind in (VerbKind.HAVE, VerbKind.LINK)


# The argument speaks of the same entity as the head, and so may speak of the same things.


def _owner_sense(argument: Argument, frame: Frame) -> Sense | None:
    """The argument says whose amount it is: "las páginas de Moby Dick"."""
    if frame.is_amount and argument.role in (None, Role.OF, Role.IN):
        return Sense(closed(argument.phrase.things_in_role).conditions)
    return None


def _predicate_sense(argument: Argument, frame: Frame) -> Sense | None:
    """The argument says what the things are: "ciudades que son capitales"."""
    if frame.verb_kind is not VerbKind.BE or argument.role is not None:
        return None
    conditions = closed(argument.phrase.things_in_role).conditions
    return Sense(conditions) if conditions else None


def _period_sense(argument: Argument, frame: Frame) -> Sense | None:
    """The argument says which years: "los años anteriores a 1900"."""
    if argument.phrase.entity.is_time:
        return Sense(closed(argument.phrase.things_in_role).conditions)
    return None


def _same_record_sense(argument: Argument, frame: Frame) -> Sense | None:
    """The argument says what goes without saying: "sobre faros y piratería en un mismo libro"."""
    phrase = argument.phrase
    if argument.role is Role.IN and Trait.MAIN in phrase.entity.traits and not phrase.things.conditions:
        return Sense(conditions=(), cost=costs.PARTITIVE)
    return None


def _partitive_sense(argument: Argument, frame: Frame) -> Sense | None:
    """The argument narrows the same things: "el mayor de los ríos de Texas"."""
    if argument.role is not Role.OF or argument.phrase.form is not PhraseForm.NOUN or frame.link:
        return None
    cost = 0 if frame.verb else costs.PARTITIVE
    return Sense(closed(argument.phrase.things_in_role).conditions, cost)


SAME_THINGS = (_owner_sense, _predicate_sense, _period_sense, _same_record_sense, _partitive_sense)
"""The first that fits is taken."""


def _same_things_sense(argument: Argument, frame: Frame) -> Sense | None:
    if argument.phrase.bound or argument.phrase.quantifier not in (None, Quantifier.ALL):
        return None
    for construction in SAME_THINGS:
        if sense := construction(argument, frame):
            return sense
    return None


# The argument speaks of other things, to which those of the head are linked.


def _implied_preposition(entity: Entity, phrase: NounPhrase, frame: Frame) -> Preposition | None:
    """The one that a verb stands for, before a phrase that has none."""
    if not frame.verb:
        return None
    if frame.verb.kind is VerbKind.HAVE:
        return WITH  # "Libros que tienen dos autores" are "libros con dos autores".
    if frame.verb.kind is VerbKind.BE and Trait.KINDS in entity.traits:
        return WITH  # "¿Qué tipo es Moby Dick?"
    if frame.verb.kind is VerbKind.BE and phrase.entity.owner is entity and phrase.form is PhraseForm.NAME:
        return WITH  # "Pedidos que están pendientes".
    if phrase.entity.is_time:
        return IN  # "Libros publicados el año 1870".
    return None


def _linked_senses(entity: Entity, preposition: Preposition | None, phrase: NounPhrase, frame: Frame) -> Senses:
    """One link leads to what the phrase names: "libros de Verne"."""
    if frame.verb and phrase.quantifier is Quantifier.ALL:
        return  # "Que tienen todos sus libros sobre pesca" is a clause about the books.
    for link, cost in links_for(entity, preposition, phrase, frame):
        if link.is_single and (phrase.bound or phrase.extreme):
            continue  # What they have only one of is not counted.
        if frame.is_amount:
            if not _passes_an_amount_on(link):
                continue
            cost += costs.ANOTHERS_AMOUNT
        yield Sense(_being_linked(link, preposition, phrase, frame), cost)


def _passes_an_amount_on(link: Link) -> bool:
    """A town does not have its region's area, nor a plane the hours of those who flew it."""
    if link.reverse.is_single:
        return False
    return link.is_single or not link.via


def _being_linked(link: Link, preposition: Preposition | None, phrase: NounPhrase, frame: Frame) -> Conditions:
    if link is not phrase.named_link:
        phrase = phrase.but(things=phrase.things_in_role)
    is_had = preposition is not None and preposition.role is Role.WITH
    if (is_had or frame.verb) and preposition != LACKING and (each := one_of_each(link, phrase)):
        return each
    return having_related(link, phrase) if is_had else related((link,), phrase)


def _any_role_senses(entity: Entity, preposition: Preposition | None, phrase: NounPhrase, frame: Frame) -> Senses:
    """With no word for a role, any will do: "partidos del Real Costa" are those at home and those away."""
    if not preposition or preposition.role not in VAGUE or phrase.is_counted or phrase.named_link or frame.is_amount:
        return
    roles = [link for link in entity.links_to(phrase.entity) if link.is_one_role]
    if roles and frame.link not in roles:
        conditions: Conditions = (Related(roles[0], phrase.things),)
        for link in roles[1:]:
            conditions = (Either(conditions, (Related(link, phrase.things),)),)
        yield Sense(conditions, costs.VAGUE_PREPOSITION)


def _senses_through_records(
    domain: Domain, entity: Entity, preposition: Preposition | None, phrase: NounPhrase, frame: Frame
) -> Senses:
    """The two are related through the records that they share: "las materias de este autor"."""
    if phrase.entity is entity and not frame.link and not phrase.named_link:
        return
    for main in domain.main_entities:
        if main is not entity and main is not phrase.entity:
            yield from _senses_through(main, entity, preposition, phrase)


def _senses_through(main: Entity, entity: Entity, preposition: Preposition | None, phrase: NounPhrase) -> Senses:
    onward = links_for(main, preposition, phrase, NO_FRAME)
    for to_records, (from_records, cost) in product(entity.links_to(main), onward):
        if phrase.is_counted:
            conditions = related((to_records, from_records), phrase)
        else:
            conditions = implied(to_records, Things(main, (Related(from_records, phrase.things),)))
        yield Sense(conditions, cost + costs.IMPLIED_RECORDS)
