"""The grammar's actions for noun phrases and their modifiers.

An action is given the domain and the meaning of each part of its production. It yields each meaning that the whole may
have, with a cost.
"""

from collections.abc import Iterator
from typing import Any

from answering.domain.model import Attribute, Domain
from answering.forms import Best, Conditions, Either, Related, Tally, Things
from answering.reading.meanings import (
    ASKING,
    IN,
    RANKING,
    WITH,
    Adjective,
    Argument,
    Bound,
    Clause,
    Coordinated,
    Modifier,
    Negated,
    Phrase,
    Preposition,
    Restriction,
    Verb,
)
from answering.reading.slots import Frame, senses

Meanings = Iterator[tuple[Any, float]]
Names = Phrase | tuple[str, Phrase, "Names"]
"""One phrase, or a conjunction with the first of a list and the rest of it."""
OTHER_ADJECTIVE, FAR_ATTACHMENT, TITLE = 0.3, 0.1, 0.3


def first(_: Domain, meaning: Any, *rest: Any) -> Meanings:
    yield meaning, 0


def last(_: Domain, *meanings: Any) -> Meanings:
    yield meanings[-1], 0


def modified(domain: Domain, head: Phrase, modifier: Modifier) -> Meanings:
    """Of two heads that could take a modifier, the nearer one is likelier."""
    things, best = head.things, head.things.best
    if isinstance(modifier, Argument) and modifier.is_whole and head.attribute and head.attribute.adds:
        if not things.conditions and not head.function and head.quantifier not in RANKING:
            head = head._replace(function="sum")
    frame = Frame(link=head.role.reverse if head.role else None, is_amount=bool(head.attribute))
    is_distributed = head.is_plural and isinstance(modifier, Argument) and modifier.phrase and modifier.phrase.is_plural
    for conditions, cost in senses(domain, head.entity, modifier, frame):
        if best and Things(head.entity, conditions).best:
            continue
        found = narrowed(things, conditions)
        if best and is_distributed and conditions and isinstance(conditions[0], Related) and best.places == 1:
            if isinstance(best.measure, Attribute):
                found = found.with_best(best._replace(per=conditions[0].link))
        yield head._replace(things=found), cost + FAR_ATTACHMENT * (len(things.conditions) - bool(best))


def narrowed(things: Things, conditions: Conditions) -> Things:
    """All that is said of unsaid records is said of the same ones, and "most frequent" counts those."""
    match things.conditions, conditions:
        case [*earlier, Related(link, one, True)], [Related(same, other, True)] if link is same:
            things = Things(things.entity, (*earlier, Related(link, one.where(*other.conditions), True)))
        case _:
            things = things.where(*conditions)
    best = things.best
    if best and isinstance(best.measure, Tally) and best.measure.attribute is None:
        for own in things.conditions:
            if (
                isinstance(own, Related)
                and (own.link,) == best.measure.path
                and best.measure.things.conditions in ((), own.things.conditions[:-1])
            ):
                return things.with_best(best._replace(measure=best.measure._replace(things=own.things)))
    return things


def premodified(domain: Domain, modifier: Modifier, head: Phrase) -> Meanings:
    if isinstance(modifier, Adjective) and head.attribute:
        if not head.quantifier:
            yield (
                head._replace(quantifier=modifier.function),
                0 if head.attribute in modifier.attributes else OTHER_ADJECTIVE,
            )
    elif not head.attribute:
        yield from modified(domain, head, modifier)


def postmodified(domain: Domain, head: Phrase, modifier: Modifier) -> Meanings:
    if isinstance(modifier, Adjective):
        return premodified(domain, modifier, head)
    return modified(domain, head, modifier)


def compound(domain: Domain, owner: Phrase, head: Phrase) -> Meanings:
    """The first noun says where the second is, or whose it is."""
    if not owner.attribute and owner.entity is not head.entity or head.attribute and not owner.attribute:
        yield from modified(domain, head, Argument(IN, owner))


def possessed(domain: Domain, owner: Phrase, _: Any, head: Phrase) -> Meanings:
    return compound(domain, owner, head)


def measured_by(_: Domain, head: Phrase, preposition: Preposition, amount: Phrase) -> Meanings:
    """ "The largest by population", or an amount with its unit."""
    best = head.things.best
    if preposition.role in ("by", "in") and amount.attribute and amount.entity is head.entity:
        if head.attribute is amount.attribute:
            yield head, 0
        elif best and isinstance(best.measure, Attribute):
            yield head._replace(things=head.things.with_best(best._replace(measure=amount.attribute))), 0


def aggregated(_: Domain, function: str, preposition: Any, amount: Phrase) -> Meanings:
    if amount.attribute and amount.function in ("", "sum", function):
        yield amount._replace(function=function), 0


def aggregated_after(domain: Domain, amount: Phrase, function: str) -> Meanings:
    return aggregated(domain, function, None, amount)


def either_noun(_: Domain, one: Phrase, conjunction: str, other: Phrase) -> Meanings:
    if one.entity is other.entity and conjunction != "nor":
        kinds = one.things.conditions, other.things.conditions
        yield one._replace(things=Things(one.entity, (Either(*kinds),) if all(kinds) else ())), 0


def titled(_: Domain, noun: Phrase, preposition: Preposition | None, names: Names) -> Meanings:
    """A name with the noun for what it names. With "of", the noun must not be one that could belong to the name."""
    if not isinstance(names, Phrase):
        conjunction, one, rest = names
        for (head, _cost), (tail, _more) in zip(titled(_, noun, None, one), titled(_, noun, None, rest), strict=False):
            yield (conjunction, head, tail), 0
    elif (
        names.form == "name"
        and noun.entity is names.entity
        and not noun.role
        and not (preposition and (noun.is_plural or noun.entity.parent))
    ) and (not preposition or preposition.role == "of" and not noun.things.conditions):
        yield names._replace(things=noun.things.where(*names.things.conditions), form="titled"), -TITLE


def titled_after(domain: Domain, name: Phrase, noun: Phrase) -> Meanings:
    if not noun.is_plural:
        yield from titled(domain, noun, None, name)


def placed(_: Domain, name: Phrase, preposition: Preposition | None, place: Phrase) -> Meanings:
    """A name takes no modifier but its place, so that "the price of books" is never the subject PRICES."""
    if place.entity is name.entity.place and "main" not in name.entity.traits:
        for link in name.entity.links_to(place.entity) if not preposition or preposition.role == "in" else ():
            yield name._replace(things=name.things.where(Related(link, place.things))), 0


def listed(_: Domain, one: Phrase, conjunction: str, rest: Names) -> Meanings:
    """A comma has the sense of the conjunction that ends its list."""
    if conjunction != "," or not isinstance(rest, Phrase):
        yield (rest[0] if conjunction == "," else conjunction, one, rest), 0


def quantified(_: Domain, quantifier: str, preposition: Preposition | None, phrase: Phrase) -> Meanings:
    if (not preposition or preposition.role == "of") and not phrase.quantifier:
        if not phrase.attribute or quantifier in (*ASKING, *RANKING):
            yield phrase._replace(quantifier=quantifier), 0


def most_in_number(domain: Domain, adjective: Adjective, _: Any, phrase: Phrase) -> Meanings:
    return quantified(domain, adjective.function, None, phrase)


def counted(_: Domain, bound: Bound, phrase: Phrase) -> Meanings:
    best = phrase.things.best
    if best and bound.operator == "=" and isinstance(bound.number, int) and bound.number > 0:
        yield phrase._replace(things=phrase.things.with_best(Best(best.measure, best.function, bound.number))), 0
    elif not phrase.attribute and not best:
        yield phrase._replace(bound=bound), 0


def all_counted(_: Domain, quantifier: str, number: float, phrase: Phrase) -> Meanings:
    if quantifier == "all" and not phrase.attribute:
        yield phrase._replace(quantifier=quantifier), 0


def best_of(domain: Domain, adjective: Adjective, preposition: Preposition, phrase: Phrase) -> Meanings:
    if preposition.role == "of":
        yield from premodified(domain, adjective, phrase._replace(is_plural=False))


def argument(domain: Domain, preposition: Preposition | None, names: Names) -> Meanings:
    """A list of names is a list of arguments, each with the preposition."""
    if isinstance(names, Phrase):
        yield Argument(preposition, names), 0
    else:
        for rest, cost in argument(domain, preposition, names[2]):
            yield Coordinated(names[0], Argument(preposition, names[1]), rest), cost


def bare_argument(domain: Domain, names: Names) -> Meanings:
    return argument(domain, None, names)


def lacking(domain: Domain, _: Any, names: Names) -> Meanings:
    return ((Negated(found), cost) for found, cost in argument(domain, WITH, names))


def outside(domain: Domain, _: Any, names: Names) -> Meanings:
    return ((Negated(found), cost) for found, cost in argument(domain, IN, names))


def besides(domain: Domain, _: Any, names: Names) -> Meanings:
    return ((Clause(Verb("be"), (found,), is_negated=True), cost) for found, cost in argument(domain, None, names))


def in_whole(_: Domain, *words: Any) -> Meanings:
    yield Argument(None, None, True), 0


def called(_: Domain, word: Any, name: Phrase) -> Meanings:
    yield Restriction(*name.things), 0


def negated(_: Domain, word: Any, modifier: Modifier) -> Meanings:
    yield Negated(modifier), 0


def coordinated(_: Domain, one: Modifier, conjunction: str, other: Modifier) -> Meanings:
    if conjunction != "," or isinstance(other, Coordinated):
        yield (
            Coordinated(
                other.conjunction if isinstance(other, Coordinated) and conjunction == "," else conjunction, one, other
            ),
            0,
        )
