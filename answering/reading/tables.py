"""The grammar's actions for the shape of an answer: its columns, its order, and percentages."""

from dataclasses import dataclass, replace

from answering.domain.model import Attribute, Domain, Entity
from answering.figures import Aggregate
from answering.forms import Breakdown, Field, Form, Listing, Order, OwnName, Share, Tally, Things, best_in
from answering.reading.chart import Reading, Readings
from answering.reading.conditions import closed
from answering.reading.meanings import (
    WITH,
    Adjective,
    Argument,
    Conjunction,
    Modifier,
    Nominal,
    NounPhrase,
    Particle,
    Preposition,
    Quantifier,
    Role,
)
from answering.reading.slots import senses

Heading = NounPhrase | OwnName
"""A column as a question names it, before it is known whose it is."""


@dataclass(frozen=True, slots=True)
class Headings:
    items: tuple[Heading, ...]


@dataclass(frozen=True, slots=True)
class Sorting:
    by: Heading | Attribute | None
    """None, if only the direction is said."""
    first: Aggregate = Aggregate.MIN


def _field(entity: Entity, heading: Heading) -> Field | None:
    if isinstance(heading, OwnName):
        return heading
    if heading.attribute:
        return heading.attribute if heading.entity is entity else None
    if heading.things.conditions or heading.quantifier:
        return None
    if heading.entity is entity and not heading.named_link:
        return OwnName()
    links = [link for link in entity.links_to(heading.entity) if link.is_single and heading.named_link in (None, link)]
    return links[0] if len(links) == 1 else None


# Columns


def own_name(domain: Domain, word: Particle) -> Readings:
    """The "nombre" of "nombre y precio"."""
    yield Reading(OwnName())


def headings(domain: Domain, only: Heading) -> Readings:
    """The one column of "productos con su precio"."""
    yield Reading(Headings((only,)))


def more_headings(domain: Domain, first: Heading, conjunction: Conjunction, rest: Headings) -> Readings:
    """ "Nombre, apellidos y ciudad"."""
    if conjunction in (Conjunction.AND, Conjunction.COMMA) and _could_share_an_owner(first, rest.items[0]):
        yield Reading(Headings((first, *rest.items)))


def _could_share_an_owner(one: Heading, other: Heading) -> bool:
    """Many entities have a city and a country, and their pairs would crowd out the right one."""
    if isinstance(one, OwnName) or isinstance(other, OwnName):
        return True
    return not _owners(one).isdisjoint(_owners(other))


def _owners(heading: NounPhrase) -> set[Entity]:
    if heading.attribute:
        return {heading.entity}
    return {heading.entity, *(link.far for link in heading.entity.links if link.reverse.is_single)}


def _listing(things: Things, items: tuple[Heading, ...]) -> Readings:
    fields = [_field(things.entity, heading) for heading in items]
    if all(fields) and len(set(fields)) == len(fields) > 1:
        yield Reading(Listing(things, fields=tuple(filter(None, fields))))


def asked_columns(
    domain: Domain, what: Particle, asked: Headings, preposition: Preposition, owner: Nominal
) -> Readings:
    """ "Nombre y precio de los productos de Lenovo"."""
    if not isinstance(owner, NounPhrase) or preposition.role is not Role.OF or owner.attribute or owner.bound:
        return
    if owner.quantifier in (None, Quantifier.ALL):
        yield from _listing(owner.things_in_role, asked.items)


def with_columns(domain: Domain, form: Form, word: Particle, asked: Headings) -> Readings:
    """ "Productos con su precio"."""
    if isinstance(form, Listing) and not form.attribute and not form.fields:
        yield from _listing(form.things, (OwnName(), *asked.items))


# Order


def alphabetically(domain: Domain, word: Particle, alphabetical: Particle, first: Aggregate | None) -> Readings:
    """ "Fabricantes por orden alfabético"."""
    yield Reading(Sorting(OwnName(), first or Aggregate.MIN))


def sorted_by(domain: Domain, word: Particle, by: Preposition, heading: Heading, first: Aggregate | None) -> Readings:
    """ "Ordenados por salario, de mayor a menor". With neither end, "por salario" would ask for groups."""
    if by.role is Role.BY and (word is not None or first):
        yield Reading(Sorting(heading, first or Aggregate.MIN))


def in_direction(domain: Domain, word: Particle, first: Aggregate, heading: Heading | None) -> Readings:
    """ "De mayor a menor precio"."""
    yield Reading(Sorting(heading, first))


def from_most_to_least(
    domain: Domain, word: Particle, of: Preposition, first: Adjective, to: Preposition, last: Adjective
) -> Readings:
    """ "Del más barato al más caro"."""
    if (of.role, to.role) == (Role.OF, Role.TO) and first.function is not last.function:
        for attribute in first.attributes:
            if attribute in last.attributes:
                yield Reading(Sorting(attribute, first.function))


def number_of_them(domain: Domain, count: Quantifier, noun: NounPhrase) -> Readings:
    """What "ordenados por número de pedidos" goes by."""
    yield Reading(noun.but(quantifier=count))


def _sort_key(entity: Entity, by: Heading | Attribute) -> Field | Tally | None:
    if isinstance(by, Attribute):
        return by if by.entity is entity else None
    if isinstance(by, NounPhrase) and by.quantifier:
        links = entity.links_to(by.entity)
        return Tally((links[0],), by.things) if len(links) == 1 else None
    return _field(entity, by)


def _unsaid_key(listing: Listing) -> Attribute | Tally | None:
    """What is listed, or what it was chosen by: "los tres más caros, de menor a mayor"."""
    best = listing.things.best
    return listing.attribute or (best.measure if best else None)


def in_order(domain: Domain, form: Form, sorting: Sorting) -> Readings:
    """ "Productos ordenados por precio"."""
    if isinstance(form, Breakdown) and not sorting.by:
        yield Reading(replace(form, first=sorting.first))
    if isinstance(form, Listing):
        by = _sort_key(form.things.entity, sorting.by) if sorting.by else _unsaid_key(form)
        if by:
            yield Reading(replace(form, order=Order(by, sorting.first)))


def sorted_as_told(domain: Domain, sort: Particle, form: Form, sorting: Sorting) -> Readings:
    """ "Ordena los productos de mayor a menor precio"."""
    return in_order(domain, form, sorting)


def sort_them(domain: Domain, sort: Particle, form: Form, by: Preposition, heading: Heading) -> Readings:
    """ "Ordena los productos por precio"."""
    if by.role is Role.BY:
        yield from in_order(domain, form, Sorting(heading))


# Percentages


def share_of(domain: Domain, word: Particle, whole: NounPhrase, part: Modifier) -> Readings:
    """ "¿Qué porcentaje de los productos es de Lenovo?", "porcentaje de clientes de Brasil"."""
    if not whole.is_plain:
        return
    for conditions, cost in senses(domain, whole.entity, part):
        if conditions and not best_in(conditions):
            yield Reading(Share(closed(whole.things_in_role), conditions), cost)


def share_with(domain: Domain, word: Particle, whole: NounPhrase, value: NounPhrase) -> Readings:
    """ "Porcentaje de pedidos rechazados"."""
    if value.entity.owner is whole.entity:
        yield from share_of(domain, word, whole, Argument(WITH, value))
