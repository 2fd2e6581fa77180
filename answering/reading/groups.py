"""The grammar's actions for asking the same question of each thing of a group."""

from dataclasses import replace

from answering import costs
from answering.domain.model import Attribute, Domain, Link
from answering.figures import Aggregate, Operator
from answering.forms import Breakdown, Compared, Form, Listing, Not, Related, Share, Tally, Things, Total, Whether
from answering.reading.chart import Reading, Readings
from answering.reading.linking import NO_FRAME, links_for
from answering.reading.meanings import WITH, NounPhrase, Particle


def grouped(domain: Domain, form: Form, each: Particle, group: NounPhrase) -> Readings:
    """ "¿Cuántos libros hay por año?" """
    if not group.is_plain or isinstance(form, Breakdown | Share):
        return
    if isinstance(form, Total) and form.function is Aggregate.AVG and form.things.entity is group.entity:
        # "La media de páginas por libro" is one figure.
        yield Reading(replace(form, things=form.things.where(*group.things.conditions)))
    if _is_an_agent(form, group):
        return
    for link, cost in links_for(form.things.entity, WITH, group, NO_FRAME):
        if for_each := _for_each(form, link, group.things_in_role):
            yield Reading(for_each, cost - costs.PER_ITEM)


def grouped_first(domain: Domain, each: Particle, group: NounPhrase, form: Form) -> Readings:
    """ "Por año, ¿cuántos libros hay?" """
    return grouped(domain, form, each, group)


def _is_an_agent(form: Form, group: NounPhrase) -> bool:
    """ "Libros por año" asks for a figure for each, but "libros por autores de 1900" asks for the books."""
    if not isinstance(form, Listing) or form.things.best:
        return False
    return group.is_plural or bool(group.things.conditions)


def _for_each(form: Listing | Total | Whether, link: Link, group: Things) -> Form | None:
    things, group = _moved_to_counted(form.things, link, group)
    from_group = (link.reverse,)
    if isinstance(form, Total):  # "¿Cuántos libros hay por año?"
        return Breakdown(group, Tally(from_group, things, form.function, form.attribute))
    if isinstance(form, Whether):  # "¿Hay libros de cada autor?" denies that any has none.
        holds = Compared(Tally(from_group, things), form.operator, form.number)
        return Whether(group.where(Not((holds,))), Operator.EQUAL, 0)
    if form.fields:
        return None
    best = things.best
    if not best and not form.attribute:  # "Libros por año" asks how many there are of each.
        return Breakdown(group, Tally(from_group, things))
    if not best and form.attribute and form.attribute.adds and link.is_single:  # "Importe por mes".
        return Breakdown(group, Tally(from_group, things, Aggregate.SUM, form.attribute))
    if best and isinstance(best.measure, Attribute):  # "El libro más largo de cada autor".
        return replace(form, things=things.with_best(replace(best, per=link)).where(Related(link, group)))
    return None


def _moved_to_counted(counted: Things, link: Link, group: Things) -> tuple[Things, Things]:
    """In "cuántos hay cada año sobre pesca", what follows the group's noun still speaks of what is counted."""
    kept = Things(group.entity)
    for condition in group.conditions:
        if isinstance(condition, Related) and condition.is_implied and condition.link is link.reverse:
            counted = counted.where(*condition.things.conditions)
        else:
            kept = kept.where(condition)
    return counted, kept
