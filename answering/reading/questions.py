"""The grammar's actions for whole questions."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from answering import costs
from answering.domain.model import Attribute, Domain, Link, Trait
from answering.figures import Aggregate, Operator
from answering.forms import (
    Among,
    Best,
    Breakdown,
    Compared,
    Form,
    Listing,
    Named,
    Not,
    Related,
    Tally,
    Things,
    Total,
    Whether,
)
from answering.reading.clauses import Items, asked_in, is_bare
from answering.reading.linking import NO_FRAME, Frame, closed, links_for
from answering.reading.meanings import (
    IN,
    RANKING,
    WITH,
    Argument,
    Clause,
    Coordinated,
    Modifier,
    NounPhrase,
    PhraseForm,
    Preposition,
    Quantifier,
    Role,
    Verb,
    VerbKind,
)
from answering.reading.phrases import Meanings, Names, measured_by, narrowed
from answering.reading.slots import all_senses, centres, is_denied, senses

BE = Verb(VerbKind.BE)


def _form(phrase: NounPhrase) -> Iterator[Form]:
    things, attribute = phrase.things, phrase.attribute
    if phrase.quantifier is Quantifier.NONE:
        return
    if not attribute:
        if phrase.quantifier not in RANKING and (
            not phrase.bound or phrase.bound.operator is Operator.EQUAL and not things.conditions
        ):
            yield Total(things, Aggregate.COUNT) if phrase.quantifier is Quantifier.COUNT else Listing(things)
    elif phrase.quantifier in RANKING:
        if not phrase.function:
            yield Total(things, Aggregate(phrase.quantifier), attribute)
    elif phrase.function:
        yield Total(things, phrase.function, attribute)
    else:
        is_one = any(isinstance(own, Named | Among) for own in things.conditions) or things.best
        is_sum = phrase.quantifier is Quantifier.COUNT and attribute.adds and not is_one
        yield Total(things, Aggregate.SUM, attribute) if is_sum else Listing(things, attribute)


def listing(domain: Domain, *parts: Names) -> Meanings:
    """A noun phrase asks for what it names. A name by itself asks for nothing, unless it is a subject."""
    phrase = parts[-1]
    if not isinstance(phrase, NounPhrase):
        return
    if phrase.form in (PhraseForm.NOUN, PhraseForm.PRONOUN):
        yield from ((form, 0) for form in _form(phrase) if phrase.form is PhraseForm.NOUN or phrase.things.conditions)
    elif len(parts) == 1 and Trait.SUBJECTS in phrase.entity.traits:
        yield from of_records(domain, Argument(Preposition("", Role.ABOUT), phrase))
    elif len(parts) == 1 and phrase.form is PhraseForm.TITLED:
        yield from of_records(domain, Argument(WITH, phrase))


def of_records(domain: Domain, modifier: Modifier) -> Meanings:
    for main in domain.with_trait(Trait.MAIN):
        yield from ((Listing(Things(main, found)), cost) for found, cost in senses(domain, main, modifier) if found)


def whereabouts(_: Domain, where: NounPhrase, verb: Verb, phrase: Names) -> Meanings:
    if isinstance(phrase, NounPhrase) and Trait.SPOT in phrase.entity.traits and phrase.things.best:
        yield Listing(phrase.things), 0


def question(domain: Domain, found: Clause | Coordinated) -> Meanings:
    main: Any = found.first if isinstance(found, Coordinated) else found
    asked = [item for item in main.items if asked_in(item)]
    if not asked and isinstance(found, Clause):
        yield from _yes_or_no(domain, found)
    if len(asked) != 1 or (asked[0].preposition and main.gap):
        return
    preposition, phrase, _ = asked[0]
    rest = main._replace(items=tuple(item for item in main.items if item is not asked[0]), gap=preposition or main.gap)
    if phrase.form is PhraseForm.PRONOUN and (not rest.items or _only_renames(rest)):
        return
    if preposition is IN and phrase.form is PhraseForm.PRONOUN and not _are_placed_in(rest, phrase):
        return
    modifier = found._replace(first=rest) if isinstance(found, Coordinated) else rest
    for conditions, cost in senses(domain, phrase.entity, modifier, Frame(is_amount=bool(phrase.attribute))):
        if not (phrase.things.best and Things(phrase.entity, conditions).best):
            yield from ((form, cost) for form in _form(phrase._replace(things=narrowed(phrase.things, conditions))))


def _only_renames(found: Clause) -> bool:
    """ "What is X?" asks for X, and has a production of its own."""
    return found.verb.kind is VerbKind.BE and not found.gap and any(map(is_bare, found.items))


def _are_placed_in(found: Clause, place: NounPhrase) -> bool:
    phrases = [item.phrase for item in found.items if isinstance(item, Argument) and item.phrase]
    return (
        Trait.YEARS in place.entity.traits
        or bool(found.verb.link)
        or any(own.entity.place is place.entity for own in phrases)
    )


def verbless_question(domain: Domain, found: Items) -> Meanings:
    asked = asked_in(found[0])
    if len(found) > 1 and asked and (asked.attribute or not any(map(is_bare, found[1:]))):
        yield from question(domain, Clause(BE, found))


def _yes_or_no(domain: Domain, found: Clause) -> Meanings:
    for place, (centre, rest, frame) in enumerate(centres(domain, found) if not found.gap and found.items else ()):
        for conditions, cost in all_senses(domain, centre.entity, rest, frame):
            cost += costs.YES_OR_NO + costs.PER_ITEM * place
            things = closed(centre.things)
            if centre.quantifier in RANKING or centre.rival or not (conditions or things.conditions or centre.bound):
                continue
            if Things(centre.entity, conditions).best:
                conditions = (Among(Things(centre.entity, conditions)),)
            if is_denied(found) and conditions and centre.form is not PhraseForm.UNSAID:
                conditions = (Not(conditions),)
            elif is_denied(found):
                continue
            if centre.quantifier is Quantifier.ALL:
                yield from [(Whether(things.where(Not(conditions)), Operator.EQUAL, 0), cost)] if conditions else []
            elif centre.quantifier is Quantifier.NONE:
                yield Whether(things.where(*conditions), Operator.EQUAL, 0), cost
            elif not centre.bound or centre.bound.upper is None:
                yield (
                    Whether(
                        things.where(*conditions), *(centre.bound.limits[0] if centre.bound else (Operator.AT_LEAST, 1))
                    ),
                    cost,
                )


def grouped(domain: Domain, form: Form, _: Any, group: NounPhrase) -> Meanings:
    """The same question for each thing of a group."""
    if not group.is_plain or isinstance(form, Breakdown):
        return
    if isinstance(form, Total) and form.function is Aggregate.AVG and form.things.entity is group.entity:
        yield replace(form, things=form.things.where(*group.things.conditions)), 0
    for link, cost in links_for(form.things.entity, WITH, group, NO_FRAME):
        is_unasked = isinstance(form, Listing) and not form.things.best
        if not is_unasked or not (group.things.conditions or group.is_plural):
            yield from ((own, cost - costs.PER_ITEM) for own in _for_each(form, link, group.things))


def form_measured_by(domain: Domain, form: Form, preposition: Preposition, amount: NounPhrase) -> Meanings:
    if isinstance(form, Listing):
        for phrase, cost in measured_by(domain, NounPhrase(form.things, form.attribute), preposition, amount):
            yield replace(form, things=phrase.things), cost


def aggregated_form(_: Domain, form: Form, function: Aggregate) -> Meanings:
    if (
        isinstance(form, Listing | Total)
        and form.attribute
        and getattr(form, "function", Aggregate.SUM) is Aggregate.SUM
    ):
        yield Total(form.things, function, form.attribute), 0


def aggregated_inside(domain: Domain, before: Items, verb: Verb, function: Aggregate, after: Items) -> Meanings:
    for form, cost in question(domain, Clause(verb, before + after)):
        yield from ((own, cost) for own, _ in aggregated_form(domain, form, function))


def outnumbers(domain: Domain, verb: Verb, function: Aggregate, one: NounPhrase, _: Any, rival: Any) -> Meanings:
    """ "Are there more on this than on that?" The rival takes the place of the last thing said of the first."""
    if not one.is_plain or (verb.link and Trait.MAIN not in one.entity.traits):
        return
    operator = Operator.ABOVE if function is Aggregate.MAX else Operator.BELOW
    if isinstance(rival, NounPhrase) and rival.is_plain and rival.form is PhraseForm.NOUN:
        yield Whether(one.things, operator, Total(rival.things, Aggregate.COUNT)), 0
    elif isinstance(rival, Argument) and one.things.conditions:
        for conditions, cost in senses(domain, one.entity, rival):
            other = Things(one.entity, one.things.conditions[:-1] + conditions)
            yield Whether(one.things, operator, Total(other, Aggregate.COUNT)), cost


def grouped_first(domain: Domain, word: Any, group: NounPhrase, form: Form) -> Meanings:
    return grouped(domain, form, word, group)


def _for_each(form: Listing | Total | Whether, link: Link, group: Things) -> Iterator[Form]:
    # In "how many each year on fishing", what follows the group's noun still speaks of what is counted.
    moved = [
        own for own in group.conditions if isinstance(own, Related) and own.is_implied and own.link is link.reverse
    ]
    things = form.things.where(*(condition for own in moved for condition in own.things.conditions))
    group = Things(group.entity, tuple(own for own in group.conditions if own not in moved))
    best = things.best
    if isinstance(form, Total):
        yield Breakdown(group, Tally((link.reverse,), things, form.function, form.attribute))
    elif isinstance(form, Whether):
        from_each = Compared(Tally((link.reverse,), things), form.operator, form.number)
        yield Whether(group.where(Not((from_each,))), Operator.EQUAL, 0)
    elif not best and not form.attribute:
        yield Breakdown(group, Tally((link.reverse,), things))  # "Books by year" asks how many there are of each.
    elif best and isinstance(best.measure, Attribute):
        yield replace(form, things=things.with_best(replace(best, per=link)).where(Related(link, group)))


def first_time(_: Domain, form: Form, function: Aggregate) -> Meanings:
    years = form.things.entity
    if isinstance(form, Listing) and Trait.YEARS in years.traits and not form.things.best:
        yield Listing(form.things.where(Best(Attribute(years.id, years, years.name), function))), 0
