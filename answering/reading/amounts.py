"""A clause whose verb takes an amount, as costar takes a price."""

from dataclasses import replace

from answering.domain.model import Attribute
from answering.reading.meanings import (
    BE,
    IN,
    Adjective,
    Argument,
    Clause,
    Comparison,
    Modifier,
    Verb,
    VerbKind,
)


def asking_for_amount(clause: Clause, attribute: Attribute) -> Clause:
    """ "¿Cuánto cuesta el disco?" is "¿cuál es el precio del disco?", and what a customer paid is in their payments."""
    items = []
    for item in clause.items:
        is_of_another = (
            isinstance(item, Argument) and not item.preposition and item.phrase.entity is not attribute.entity
        )
        items.append(Argument(IN, item.phrase) if isinstance(item, Argument) and is_of_another else item)
    return clause.but(verb=BE, items=tuple(items))


def stating_amount(clause: Clause, attribute: Attribute) -> Clause | None:
    """ "Cuesta más de 60" is "tiene un precio de más de 60". With no amount in it, the clause says nothing."""
    items = tuple(_of_attribute(item, attribute) for item in clause.items)
    if not any(isinstance(item, Comparison | Adjective) and item.attributes == (attribute,) for item in items):
        return None
    return clause.but(verb=Verb(VerbKind.BE), items=items)


def _of_attribute(item: Modifier, attribute: Attribute) -> Modifier:
    if isinstance(item, Comparison | Adjective) and (not item.attributes or attribute in item.attributes):
        return replace(item, attributes=(attribute,))
    return item
