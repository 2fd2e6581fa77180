"""The centre of a clause: the noun phrase that the rest of it says something of."""

from collections.abc import Iterator
from dataclasses import dataclass

from answering import costs
from answering.domain.model import Attribute, Domain, Entity, Link, Trait
from answering.forms import Compared, Conditions, Not, Related, Tally, Things, best_in
from answering.reading.conditions import Sense, closed
from answering.reading.linking import Frame, implied, other_than_partners, related
from answering.reading.meanings import (
    Argument,
    Clause,
    Conjunction,
    Coordinated,
    Items,
    Modifier,
    Negated,
    NounPhrase,
    PhraseForm,
    Quantifier,
    Role,
    VerbKind,
)


@dataclass(frozen=True, slots=True)
class Centre:
    phrase: NounPhrase
    rest: Items
    """The clause's other items."""
    frame: Frame


def frames_of(clause: Clause, entity: Entity, amount: Attribute | None = None) -> list[Frame]:
    """How a clause's verb looks from one of its arguments."""
    link = clause.verb.link
    if not link:
        return [Frame(clause.verb, None, amount)]
    if link.near is link.far is entity:
        # Both ends fit, so the types cannot tell the subject from the object.
        is_passive = any(argument.role is Role.BY for argument in clause.arguments)
        return [Frame(clause.verb, link.reverse if clause.has_subject or is_passive else link, amount)]
    return [Frame(clause.verb, way, amount) for way in (link, link.reverse) if way.near is entity]


def centres(domain: Domain, clause: Clause) -> Iterator[Centre]:
    """Each noun phrase that the rest of a clause could be about. It may be records that go unsaid."""
    candidates = [argument for argument in clause.arguments if _is_subject_or_object(argument)]
    for argument in candidates:
        if not clause.verb.link and _names_a_subject(argument.phrase):
            continue  # Books that "have illustrations" are not about them.
        for frame in frames_of(clause, argument.phrase.entity):
            yield Centre(argument.phrase, clause.items_but(argument), frame)
    if not any(Trait.MAIN in argument.phrase.entity.traits for argument in candidates):
        yield from _unsaid(domain.main_entities, clause)
    event = _event_of(clause)
    if event and all(argument.phrase.entity is not event for argument in candidates):
        yield from _unsaid([event], clause)


def _event_of(clause: Clause) -> Entity | None:
    """What the verb leads to, if the clause asks for its date: a payment, for pagar."""
    link = clause.verb.link
    if not link or link.is_single or not link.reverse.is_single or not clause.gap or clause.gap.role is not Role.IN:
        return None
    has_a_date = any(other.far.is_time and not other.via for other in link.far.links)
    return link.far if has_a_date and Trait.MAIN not in link.far.traits else None


def _is_subject_or_object(argument: Argument) -> bool:
    return not argument.preposition and not argument.phrase.attribute


def _names_a_subject(phrase: NounPhrase) -> bool:
    return phrase.form is PhraseForm.NAME and Trait.SUBJECTS in phrase.entity.traits


def _unsaid(entities: list[Entity], clause: Clause) -> Iterator[Centre]:
    """The records in "¿quién escribió sobre pesca?", or the payments in "¿cuándo pagó Luis?"."""
    for entity in entities:
        for frame in frames_of(clause, entity):
            yield Centre(NounPhrase(Things(entity), form=PhraseForm.UNSAID), clause.items, frame)


def linked_to_centre(link: Link, centre: NounPhrase, said: Conditions) -> Sense | None:
    """To be linked to a centre, of which the rest of its clause has said something."""
    if centre.quantifier is Quantifier.ALL:
        return _linked_to_all(link, centre.things, said)
    things = closed(centre.things).where(*said) if said else centre.things
    if centre.form is PhraseForm.UNSAID:
        return _linked_to_unsaid(link, things)
    conditions = related((link,), centre.but(things=things))
    if centre.form is PhraseForm.PRONOUN and centre.extreme:  # "Quién ha escrito más con Cousteau".
        return Sense(conditions + other_than_partners(link, things))
    return Sense(conditions, costs.OWN_PREPOSITION)


def linked_to_their_best(link: Link, centre: NounPhrase, said: Conditions) -> Sense | None:
    """ "¿Cuándo hizo Ana su último pedido?" ranks her orders, and not all that there are."""
    if not centre.things.best or not said or best_in(said) or not centre.is_plain:
        return None
    return Sense((Related(link, centre.things.where(*said)),), costs.OWN_PREPOSITION + costs.THEIR_BEST)


def _linked_to_all(link: Link, things: Things, said: Conditions) -> Sense | None:
    """ "Que tienen todos sus libros sobre pesca" have some books, and none that is not on it."""
    if not said:
        return None
    return Sense((Related(link, things), Not((Related(link, things.where(Not(said))),))))


def _linked_to_unsaid(link: Link, records: Things) -> Sense | None:
    """Who wrote "sobre cinco materias" need not have done so in one record, so unsaid records have no counts."""
    if records.best:
        return None
    if any(
        isinstance(condition, Compared) and isinstance(condition.measure, Tally) for condition in records.conditions
    ):
        return None
    return Sense(implied(link, records), costs.OWN_PREPOSITION)


def one_record_each(clause: Clause) -> Coordinated | None:
    """The clause as two, if it need not speak of one record twice: "ha escrito sobre esto pero no sobre aquello"."""
    for item in clause.items:
        if isinstance(item, Coordinated) and (clause.verb.kind is VerbKind.HAVE or _is_of_two_records(item)):
            rest = clause.items_but(item)
            first = clause.but(items=(*rest, item.first), is_negated=False)
            if isinstance(item.second, Negated):
                second = clause.but(items=(*rest, item.second.modifier), is_negated=True)
            else:
                second = clause.but(items=(*rest, item.second), is_negated=False)
            return Coordinated(item.conjunction, first, second)
    return None


def _is_of_two_records(pair: Coordinated) -> bool:
    """ "Y también", "pero no", or two years: "en 1870 y en 1905"."""
    if pair.conjunction is Conjunction.ALSO or isinstance(pair.second, Negated):
        return True
    return pair.conjunction is Conjunction.AND and _is_a_date(pair.first) and _is_a_date(pair.second)


def _is_a_date(item: Modifier) -> bool:
    return isinstance(item, Argument) and item.phrase.entity.is_time
