"""A clause whose verb takes an amount, as costar takes a price."""

from dataclasses import replace

from answering.domain.model import Attribute
from answering.forms import Best, Conditions, Tally
from answering.reading.meanings import (
    BE,
    IN,
    Adjective,
    Argument,
    Bound,
    Clause,
    Comparison,
    Modifier,
    Verb,
    VerbKind,
)


def asking_for_amount(clause: Clause, attribute: Attribute) -> Clause:
    """ "¿Cuánto cuesta el disco?" is "¿cuál es el precio del disco?", and what a customer paid is in their payments."""
    if not attribute.adds:
        return clause.but(verb=BE)
    return clause.but(verb=BE, items=tuple(_as_owner(item, attribute) for item in clause.items))


def _as_owner(item: Modifier, attribute: Attribute) -> Modifier:
    if isinstance(item, Argument) and not item.preposition and item.phrase.entity is not attribute.entity:
        return Argument(IN, item.phrase)
    return item


def stating_amount(clause: Clause, attribute: Attribute) -> Clause | None:
    """ "Cuesta más de 60" is "tiene un precio de más de 60". With no amount in it, the clause says nothing."""
    items = tuple(_of_attribute(item, attribute) for item in clause.items)
    if not any(isinstance(item, Comparison | Adjective) and item.attributes == (attribute,) for item in items):
        return None
    return clause.but(verb=Verb(VerbKind.BE), items=items)


def _of_attribute(item: Modifier, attribute: Attribute) -> Modifier:
    if isinstance(item, Comparison | Adjective) and (not item.attributes or attribute in item.attributes):
        return replace(item, attributes=(attribute,))
    if isinstance(item, Argument) and not item.preposition and item.phrase.attribute is attribute:
        phrase = item.phrase
        if phrase.extreme and not phrase.function and not phrase.things.conditions:  # "Gasta más dinero".
            return Adjective(phrase.extreme, (attribute,))
    return item


def on_their_sum(measure: Modifier, tally: Tally) -> Conditions:
    """Customers who "han pagado más de 100", or "más" than any, did so in all."""
    if isinstance(measure, Adjective):
        return (Best(tally, measure.function),)
    if isinstance(measure, Comparison) and isinstance(measure.standard, Bound):
        return measure.standard.conditions_on(tally)
    return ()
