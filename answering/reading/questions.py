"""The grammar's actions for whole questions."""

from dataclasses import replace

from answering.domain.columns import DatePart
from answering.domain.model import Attribute, Domain, Trait
from answering.figures import Aggregate, Operator
from answering.forms import (
    Among,
    Best,
    Compared,
    Condition,
    Form,
    Listing,
    Named,
    Related,
    Things,
    Total,
    Whether,
    best_in,
)
from answering.reading import modifiers
from answering.reading.chart import Reading, Readings
from answering.reading.conditions import narrowed
from answering.reading.degrees import BEYOND
from answering.reading.linking import Frame
from answering.reading.meanings import (
    ABOUT,
    BE,
    IN,
    WITH,
    Argument,
    Clause,
    Coordinated,
    Everywhere,
    Items,
    Modifier,
    Nominal,
    NounPhrase,
    Particle,
    PhraseForm,
    Preposition,
    Quantifier,
    Than,
    Verb,
    VerbKind,
    bare_phrases,
)
from answering.reading.phrases import measured_by
from answering.reading.slots import senses
from answering.reading.yes_or_no import yes_or_no

# What a noun phrase asks for


def _form_of(phrase: NounPhrase) -> Form | None:
    if phrase.quantifier is Quantifier.NONE:
        return None
    if phrase.attribute:
        return _form_of_amount(phrase, phrase.attribute)
    return _form_of_things(phrase)


def _form_of_things(phrase: NounPhrase) -> Form | None:
    """The number in "los 50 estados" only describes them, but "tres libros de Verne" does not say which."""
    if phrase.extreme:
        return None
    if phrase.bound and (phrase.bound.operator is not Operator.EQUAL or phrase.things.conditions):
        return None
    if phrase.quantifier is Quantifier.COUNT:
        return None if _asks_for_an_age(phrase.things) else Total(phrase.things_in_role, Aggregate.COUNT)
    return Listing(phrase.things_in_role)


def _asks_for_an_age(counted: Things) -> bool:
    """ "¿Cuántos años tiene Ana?" does not count the one year in which she joined."""
    if not counted.entity.is_time and not isinstance(counted.entity.name, DatePart):
        return False
    return any(map(_is_of_one_thing, counted.conditions))


def _is_of_one_thing(condition: Condition) -> bool:
    match condition:
        case Related(link, Things(_, [Named() | Best() | Among(), *_])):
            return link.reverse.is_single
    return False


def _form_of_amount(phrase: NounPhrase, attribute: Attribute) -> Form | None:
    """ "¿Cuántas páginas?" asks for their sum, unless the question picks out the things one by one."""
    things = phrase.things
    if attribute.flag and phrase.is_plural:  # "¿Cuántos fumadores hay?" asks about the people.
        flagged = things.where(Compared(attribute, Operator.EQUAL, attribute.flag.number))
        return _form_of_things(phrase.but(things=flagged, attribute=None))
    if phrase.extreme and phrase.function:
        return None
    if function := phrase.extreme or phrase.function:
        return Total(things, function, attribute)
    are_picked_out = any(isinstance(condition, Named | Among | Best) for condition in things.conditions)
    if phrase.quantifier is Quantifier.COUNT and attribute.adds and not are_picked_out:
        return Total(things, Aggregate.SUM, attribute)
    return Listing(things, attribute)


def _described(phrase: NounPhrase) -> Readings:
    """A noun asks for what it describes, and so does a pronoun of which something is said."""
    is_described = phrase.form is PhraseForm.NOUN or (phrase.form is PhraseForm.PRONOUN and phrase.things.conditions)
    if is_described and (form := _form_of(phrase)):
        yield Reading(form)


def listing(domain: Domain, phrase: Nominal) -> Readings:
    """ "Libros de Verne". A name asks for its records if it is a subject, "faros", or has its noun, "autor Verne"."""
    if not isinstance(phrase, NounPhrase):
        if Trait.SUBJECTS in phrase.first.entity.traits:  # "Faros y piratería".
            for about_them, _ in modifiers.argument(domain, ABOUT, phrase):
                yield from of_records(domain, about_them)
    elif phrase.form in (PhraseForm.NOUN, PhraseForm.PRONOUN):
        yield from _described(phrase)
    elif Trait.SUBJECTS in phrase.entity.traits:
        yield from of_records(domain, Argument(ABOUT, phrase))
    elif phrase.form is PhraseForm.TITLED:
        yield from of_records(domain, Argument(WITH, phrase))


def what_is(domain: Domain, what: Particle, verb: Verb, phrase: Nominal) -> Readings:
    """ "¿Cuál es el libro más largo?" """
    if isinstance(phrase, NounPhrase):
        yield from _described(phrase)


def of_records(domain: Domain, modifier: Modifier) -> Readings:
    """With no noun, a question is about the records: "¿sobre faros?"."""
    for main in domain.main_entities:
        for conditions, cost in senses(domain, main, modifier):
            if conditions:
                yield Reading(Listing(Things(main, conditions)), cost)


def whereabouts(domain: Domain, where: NounPhrase, verb: Verb, phrase: Nominal) -> Readings:
    """ "¿Dónde está el punto más alto?" asks for the spot itself."""
    if isinstance(phrase, NounPhrase) and Trait.SPOT in phrase.entity.traits and phrase.things.best:
        yield Reading(Listing(phrase.things))


# Questions with a verb


def question(domain: Domain, clauses: Clause | Coordinated) -> Readings:
    """A clause asks for its one question phrase, "¿qué libros escribió Verne?", or with none, for yes or no."""
    main = clauses.first if isinstance(clauses, Coordinated) else clauses
    assert isinstance(main, Clause)
    asked = [argument for argument in main.arguments if argument.phrase.is_asked]
    if not asked and clauses is main:
        yield from yes_or_no(domain, main)
    elif len(asked) == 1 and (rest := _without_asked(main, asked[0])):
        said = replace(clauses, first=rest) if isinstance(clauses, Coordinated) else rest
        yield from _asking_for(domain, asked[0].phrase, said)


def _without_asked(clause: Clause, asked: Argument) -> Clause | None:
    """The rest of the clause, as a relative clause: "¿en qué año escribió?" asks for "el año en que escribió"."""
    if asked.preposition and clause.gap:
        return None
    rest = clause.but(items=clause.items_but(asked), gap=asked.preposition or clause.gap)
    if asked.phrase.form is not PhraseForm.PRONOUN:
        return rest
    if not rest.items or _only_renames(rest):
        return None
    if asked.preposition == IN and not _are_placed_in(rest, asked.phrase):
        return None
    return rest


def _only_renames(rest: Clause) -> bool:
    """ "¿Cuál es X?" asks for X, and has a production of its own."""
    return rest.verb.kind is VerbKind.BE and not rest.gap and bool(bare_phrases(rest.items))


def _are_placed_in(rest: Clause, place: NounPhrase) -> bool:
    """With no verb to name a link, "¿dónde está?" asks only for the place that the domain file gives."""
    if place.entity.is_time or rest.verb.link:
        return True
    return any(argument.phrase.entity.place is place.entity for argument in rest.arguments)


def _asking_for(domain: Domain, phrase: NounPhrase, said: Modifier) -> Readings:
    frame = Frame(amount=phrase.attribute)
    for conditions, cost in senses(domain, phrase.entity, said, frame):
        if phrase.things.best and best_in(conditions):
            continue
        if form := _form_of(phrase.but(things=narrowed(phrase.things, conditions))):
            yield Reading(form, cost)


def verbless_question(domain: Domain, items: Items) -> Readings:
    """The verb "to be" is understood: "how many pages Moby Dick?"."""
    opening, rest = items[0], items[1:]
    if not rest or not isinstance(opening, Argument) or not opening.phrase.is_asked:
        return
    if opening.phrase.attribute or not bare_phrases(rest):
        yield from question(domain, Clause(BE, items))


def outnumbers(
    domain: Domain, verb: Verb, more: Aggregate, phrase: NounPhrase, than: Than, rival: Nominal | Modifier
) -> Readings:
    """ "¿Hay más libros que autores?", "¿hay más libros sobre buques que sobre mareas?"."""
    if not phrase.is_plain or (verb.link and Trait.MAIN not in phrase.entity.traits):
        return
    things = phrase.things
    if isinstance(rival, NounPhrase):
        if rival.is_plain and rival.form is PhraseForm.NOUN:
            yield Reading(_outnumbering(things, more, rival.things))
    elif isinstance(rival, Argument | Everywhere) and things.conditions:
        for conditions, cost in senses(domain, things.entity, rival):
            # The rival takes the place of the last thing said of the first.
            others = Things(things.entity, things.conditions[:-1] + conditions)
            yield Reading(_outnumbering(things, more, others), cost)


def _outnumbering(things: Things, more: Aggregate, others: Things) -> Whether:
    return Whether(things, BEYOND[more], Total(others, Aggregate.COUNT))


# Words that bear on the whole question


def form_measured_by(domain: Domain, form: Form, preposition: Preposition, amount: NounPhrase) -> Readings:
    """ "¿Qué ciudad es la mayor por población?" """
    if isinstance(form, Listing) and not form.fields:
        for phrase, cost in measured_by(domain, NounPhrase(form.things, form.attribute), preposition, amount):
            yield Reading(replace(form, things=phrase.things), cost)


def aggregated_form(domain: Domain, form: Form, function: Aggregate) -> Readings:
    """ "¿Cuántas páginas tienen los libros de media?" """
    if isinstance(form, Total) and form.function is not Aggregate.SUM:
        return
    if isinstance(form, Listing | Total) and form.attribute:
        yield Reading(Total(form.things, function, form.attribute))


def aggregated_inside(domain: Domain, before: Items, verb: Verb, function: Aggregate, after: Items) -> Readings:
    """ "¿Cuántas páginas tienen de media los libros?" """
    for plain in question(domain, Clause(verb, before + after)):
        for aggregated in aggregated_form(domain, plain.meaning, function):
            yield Reading(aggregated.meaning, plain.cost)


def first_time(domain: Domain, form: Form, extreme: Aggregate) -> Readings:
    """ "¿Cuándo publicó Verne por primera vez?" """
    years = form.things.entity
    if isinstance(form, Listing) and years.is_time and not form.things.best:
        year = Attribute(years.id, years, years.name)
        yield Reading(Listing(form.things.where(Best(year, extreme))))
