"""The grammar's actions for noun phrases and their modifiers.

An action is given the domain and the meaning of each part of its production. It yields each meaning that the whole may
have, with a cost.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import Any

from answering import costs
from answering.domain.model import Attribute, Domain, Trait
from answering.figures import Aggregate, Operator
from answering.forms import Best, Conditions, Either, Related, Tally, Things
from answering.reading.linking import Frame
from answering.reading.meanings import (
    ASKING,
    IN,
    RANKING,
    WITH,
    Adjective,
    Argument,
    Bound,
    Clause,
    Conjunction,
    Coordinated,
    Modifier,
    Negated,
    NounPhrase,
    PhraseForm,
    Preposition,
    Quantifier,
    Restriction,
    Role,
    Verb,
    VerbKind,
)
from answering.reading.slots import senses

Meanings = Iterator[tuple[Any, float]]
Names = NounPhrase | tuple[Conjunction, NounPhrase, "Names"]
"""One phrase, or a conjunction with the first of a list and the rest of it."""


def first(_: Domain, meaning: Any, *rest: Any) -> Meanings:
    yield meaning, 0


def last(_: Domain, *meanings: Any) -> Meanings:
    yield meanings[-1], 0


def modified(domain: Domain, head: NounPhrase, modifier: Modifier) -> Meanings:
    """Of two heads that could take a modifier, the nearer one is likelier."""
    things, best = head.things, head.things.best
    argument = modifier if isinstance(modifier, Argument) else Argument(None, None)
    is_whole_amount = argument.is_whole and not (things.conditions or head.function or head.quantifier in RANKING)
    if is_whole_amount and head.attribute and head.attribute.adds:
        head = head._replace(function=Aggregate.SUM)
    frame = Frame(link=head.role.reverse if head.role else None, is_amount=bool(head.attribute))
    # "The largest towns of the regions" are the largest of each.
    is_distributed = head.is_plural and argument.phrase and argument.phrase.is_plural
    is_single_best = best and best.places == 1 and isinstance(best.measure, Attribute)
    for conditions, cost in senses(domain, head.entity, modifier, frame):
        if best and Things(head.entity, conditions).best:
            continue
        found = narrowed(things, conditions)
        if best and is_single_best and is_distributed and conditions and isinstance(conditions[0], Related):
            found = found.with_best(replace(best, per=conditions[0].link))
        yield head._replace(things=found), cost + costs.FAR_ATTACHMENT * (len(things.conditions) - bool(best))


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
                return things.with_best(replace(best, measure=replace(best.measure, things=own.things)))
    return things


def premodified(domain: Domain, modifier: Modifier, head: NounPhrase) -> Meanings:
    if isinstance(modifier, Adjective) and head.attribute:
        if not head.quantifier:
            yield (
                head._replace(quantifier=Quantifier(modifier.function)),
                0 if head.attribute in modifier.attributes else costs.OTHER_ADJECTIVE,
            )
    elif not head.attribute:
        yield from modified(domain, head, modifier)


def postmodified(domain: Domain, head: NounPhrase, modifier: Modifier) -> Meanings:
    if isinstance(modifier, Adjective):
        return premodified(domain, modifier, head)
    return modified(domain, head, modifier)


def compound(domain: Domain, owner: NounPhrase, head: NounPhrase) -> Meanings:
    """The first noun says where the second is, or whose it is."""
    if not owner.attribute and owner.entity is not head.entity or head.attribute and not owner.attribute:
        yield from modified(domain, head, Argument(IN, owner))


def possessed(domain: Domain, owner: NounPhrase, _: Any, head: NounPhrase) -> Meanings:
    return compound(domain, owner, head)


def measured_by(_: Domain, head: NounPhrase, preposition: Preposition, amount: NounPhrase) -> Meanings:
    """ "The largest by population", or an amount with its unit."""
    best = head.things.best
    if preposition.role in (Role.BY, Role.IN) and amount.attribute and amount.entity is head.entity:
        if head.attribute is amount.attribute:
            yield head, 0
        elif best and isinstance(best.measure, Attribute):
            yield head._replace(things=head.things.with_best(replace(best, measure=amount.attribute))), 0


def aggregated(_: Domain, function: Aggregate, preposition: Any, amount: NounPhrase) -> Meanings:
    if amount.attribute and amount.function in (None, Aggregate.SUM, function):
        yield amount._replace(function=function), 0


def aggregated_after(domain: Domain, amount: NounPhrase, function: Aggregate) -> Meanings:
    return aggregated(domain, function, None, amount)


def either_noun(_: Domain, one: NounPhrase, conjunction: Conjunction, other: NounPhrase) -> Meanings:
    if one.entity is other.entity and conjunction is not Conjunction.NOR:
        kinds = one.things.conditions, other.things.conditions
        yield one._replace(things=Things(one.entity, (Either(*kinds),) if all(kinds) else ())), 0


def titled(domain: Domain, noun: NounPhrase, preposition: Preposition | None, names: Names) -> Meanings:
    """A name with the noun for what it names. With "of", the noun must not be one that could belong to the name."""
    if not isinstance(names, NounPhrase):
        conjunction, one, rest = names
        for (head, _), (tail, _) in product(titled(domain, noun, None, one), titled(domain, noun, None, rest)):
            yield (conjunction, head, tail), 0
        return
    could_belong = noun.is_plural or noun.entity.parent or noun.things.conditions
    is_joined = not preposition or (preposition.role is Role.OF and not could_belong)
    if names.form is PhraseForm.NAME and noun.entity is names.entity and not noun.role and is_joined:
        yield names._replace(things=noun.things.where(*names.things.conditions), form=PhraseForm.TITLED), -costs.TITLE


def titled_after(domain: Domain, name: NounPhrase, noun: NounPhrase) -> Meanings:
    if not noun.is_plural:
        yield from titled(domain, noun, None, name)


def placed(_: Domain, name: NounPhrase, preposition: Preposition | None, place: NounPhrase) -> Meanings:
    """A name takes no modifier but its place, so that "the price of books" is never the subject PRICES."""
    if place.entity is name.entity.place and Trait.MAIN not in name.entity.traits:
        for link in name.entity.links_to(place.entity) if not preposition or preposition.role is Role.IN else ():
            yield name._replace(things=name.things.where(Related(link, place.things))), 0


def listed(_: Domain, one: NounPhrase, conjunction: Conjunction, rest: Names) -> Meanings:
    """A comma has the sense of the conjunction that ends its list."""
    if conjunction is not Conjunction.COMMA or not isinstance(rest, NounPhrase):
        yield (rest[0] if conjunction is Conjunction.COMMA else conjunction, one, rest), 0


def quantified(_: Domain, quantifier: Quantifier, preposition: Preposition | None, phrase: NounPhrase) -> Meanings:
    fits = not phrase.attribute or quantifier in (*ASKING, *RANKING)
    if fits and (not preposition or preposition.role is Role.OF) and not phrase.quantifier:
        yield phrase._replace(quantifier=Quantifier(quantifier)), 0


def most_in_number(domain: Domain, adjective: Adjective, _: Any, phrase: NounPhrase) -> Meanings:
    return quantified(domain, Quantifier(adjective.function), None, phrase)


def counted(_: Domain, bound: Bound, phrase: NounPhrase) -> Meanings:
    best = phrase.things.best
    if best and bound.operator is Operator.EQUAL and isinstance(bound.number, int) and bound.number > 0:
        yield phrase._replace(things=phrase.things.with_best(Best(best.measure, best.function, bound.number))), 0
    elif not phrase.attribute and not best:
        yield phrase._replace(bound=bound), 0


def all_counted(_: Domain, quantifier: Quantifier, number: float, phrase: NounPhrase) -> Meanings:
    if quantifier is Quantifier.ALL and not phrase.attribute:
        yield phrase._replace(quantifier=quantifier), 0


def best_of(domain: Domain, adjective: Adjective, preposition: Preposition, phrase: NounPhrase) -> Meanings:
    if preposition.role is Role.OF:
        yield from premodified(domain, adjective, phrase._replace(is_plural=False))


def argument(domain: Domain, preposition: Preposition | None, names: Names) -> Meanings:
    """A list of names is a list of arguments, each with the preposition."""
    if isinstance(names, NounPhrase):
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
    return (
        (Clause(Verb(VerbKind.BE), (found,), is_negated=True), cost) for found, cost in argument(domain, None, names)
    )


def in_whole(_: Domain, *words: Any) -> Meanings:
    yield Argument(None, None, True), 0


def called(_: Domain, word: Any, name: NounPhrase) -> Meanings:
    yield Restriction(name.things.entity, name.things.conditions), 0


def negated(_: Domain, word: Any, modifier: Modifier) -> Meanings:
    yield Negated(modifier), 0


def coordinated(_: Domain, one: Modifier, conjunction: Conjunction, other: Modifier) -> Meanings:
    if conjunction is not Conjunction.COMMA or isinstance(other, Coordinated):
        yield (
            Coordinated(
                other.conjunction
                if isinstance(other, Coordinated) and conjunction is Conjunction.COMMA
                else conjunction,
                one,
                other,
            ),
            0,
        )


def apart(_: Domain, one: Modifier, conjunction: Conjunction, words: Any, other: Modifier) -> Meanings:
    """The two need not hold of the same record."""
    yield Coordinated(Conjunction.ALSO if conjunction is Conjunction.AND else conjunction, one, other), 0


def apart_after(domain: Domain, one: Modifier, conjunction: Conjunction, other: Modifier, words: Any) -> Meanings:
    return apart(domain, one, conjunction, words, other)


def other(_: Domain, word: Any, head: NounPhrase) -> Meanings:
    """Nothing is its own neighbour or partner, so there the word adds nothing. Of records, it would."""
    if Trait.MAIN not in head.entity.traits:
        yield head, 0


def same_as(domain: Domain, word: Any, noun: NounPhrase, than: Any, owner: Names) -> Meanings:
    if isinstance(owner, NounPhrase):
        yield from modified(domain, noun, Argument(IN, owner))
