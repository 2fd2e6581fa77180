"""The grammar's actions for clauses."""

from answering import costs
from answering.domain.model import Domain, Trait
from answering.forms import Things
from answering.reading.attachment import modified
from answering.reading.chart import Reading, Readings
from answering.reading.meanings import (
    BE,
    WITH,
    Argument,
    Clause,
    Comparison,
    Conjunction,
    Coordinated,
    Items,
    Modifier,
    Nominal,
    NounPhrase,
    Particle,
    PhraseForm,
    Preposition,
    Quantifier,
    Verb,
    bare_phrases,
)


def items(domain: Domain, earlier: Items | None, item: Modifier) -> Readings:
    """The subject and the object may stand side by side, but no third noun phrase: "¿escribió Verne Sotileza?"."""
    together = (*earlier, item) if earlier else (item,)
    if len(together) <= 2 or len(bare_phrases(together)) <= 2:
        yield Reading(together, costs.PER_ITEM)


def clause(
    domain: Domain,
    before: Items | None,
    negation: Particle,
    verb: Verb,
    after: Items | None,
    stranded: Preposition | None = None,
) -> Readings:
    """A verb among its items: "¿qué libros no escribió Verne?".

    English may leave a preposition at the end: "what year was Sotileza published in?".
    """
    before = before or ()
    after = after or ()
    if not all(_may_be_measured(item, verb) for item in before + after):
        return
    fronted = bare_phrases(before)
    if len(fronted) > 1 and not _are_object_and_subject(fronted[0], fronted[1]):
        return
    has_subject = any(not phrase.is_asked for phrase in fronted)
    are_side_by_side = len(after) > 1 and len(bare_phrases(after)) > 1
    cost = costs.SIDE_BY_SIDE if are_side_by_side else 0
    yield Reading(Clause(verb, before + after, negation is not None, has_subject, stranded), cost)


def _may_be_measured(item: Modifier, verb: Verb) -> bool:
    """The "cuánto" of "¿cuánto cuesta?" and the euros of "cuesta 60 euros" are of a price, and not of a salary."""
    if isinstance(item, Argument) and item.phrase.attribute and item.phrase.form is PhraseForm.PRONOUN:
        return item.phrase.attribute is verb.attribute
    if isinstance(item, Comparison) and item.attributes and verb.attribute:
        return verb.attribute in item.attributes
    return True


def _are_object_and_subject(asked: NounPhrase, following: NounPhrase) -> bool:
    """They are in "which books did Verne write". In "qué precio" the two go together, whether or not it makes sense."""
    if not asked.is_asked:
        return False
    if asked.form is not PhraseForm.PRONOUN:
        return True
    return bool(following.things.conditions) and Trait.SUBJECTS not in following.entity.traits


def only(domain: Domain, before: Items | None, word: Particle, verb: Verb, after: Items) -> Readings:
    """ "¿Qué autores solo han escrito sobre mareas?" asks for those who wrote all their records on it."""
    for main in domain.main_entities:
        everything = NounPhrase(Things(main), quantifier=Quantifier.ALL, form=PhraseForm.PRONOUN)
        yield from clause(domain, before, None, verb, (Argument(None, everything), *after))


def only_after(domain: Domain, before: Items | None, verb: Verb, word: Particle, after: Items) -> Readings:
    """ "¿Qué autores han escrito solo sobre mareas?" """
    return only(domain, before, word, verb, after)


def denied(
    domain: Domain, before: Items | None, auxiliary: Particle, negation: Particle, verb: Verb, after: Items | None
) -> Readings:
    """ "Which authors have not written about ships?" """
    return clause(domain, before, negation, verb, after)


def denied_twice(
    domain: Domain, before: Items | None, negation: Particle, verb: Verb, second_negation: Particle, after: Items | None
) -> Readings:
    """The two negatives are one: "¿quién no ha escrito nunca sobre buques?", "no es ni de 1870 ni de 1900"."""
    return clause(domain, before, negation, verb, after)


def inverted(
    domain: Domain,
    before: Items | None,
    auxiliary: Particle,
    subject: Nominal,
    verb: Verb,
    after: Items | None,
    stranded: Preposition | None,
) -> Readings:
    """The subject stands between the auxiliary and its verb: "which books has Verne written?"."""
    if isinstance(subject, NounPhrase):
        fronted = (*(before or ()), Argument(None, subject))
        yield from clause(domain, fronted, None, verb, after, stranded)


def two_clauses(domain: Domain, one: Clause, conjunction: Conjunction, that: Particle, another: Clause) -> Readings:
    """The second has the subject of the first: "¿qué libros son de Verne y tratan de faros?"."""
    if conjunction is not Conjunction.COMMA and not another.has_subject and another.items:
        yield Reading(Coordinated(conjunction, one, another))


# Clauses that modify a noun


def participial(domain: Domain, verb: Verb, after: Items | None, stranded: Preposition | None = None) -> Readings:
    """ "Libros escritos por Verne"."""
    if after or stranded:
        yield Reading(Clause(verb, after or ()))


def relative(
    domain: Domain, preposition: Preposition | None, that: Particle, clauses: Clause | Coordinated
) -> Readings:
    """ "Libros que escribió Verne", "el año en que se publicó Sotileza"."""
    if isinstance(clauses, Coordinated):
        if not preposition:
            yield Reading(clauses)
        return
    if preposition and clauses.gap:
        return
    if clauses.items or clauses.verb.link:
        cost = 0 if clauses.items else costs.BARE_RELATIVE
        yield Reading(clauses.but(gap=preposition) if preposition else clauses, cost)


def relative_comparison(domain: Domain, that: Particle, negation: Particle, comparison: Comparison) -> Readings:
    """The comparison has the verb in it: "libros que no superan las 200 páginas"."""
    yield Reading(Clause(BE, (comparison,), is_negated=negation is not None))


def whose(domain: Domain, word: Particle, noun: NounPhrase, verb: Verb, item: Modifier) -> Readings:
    """ "Libros cuyo autor es Verne" are those with an author who is he."""
    if noun.attribute:
        return
    for phrase, cost in modified(domain, noun, Clause(verb, (item,))):
        yield Reading(Argument(WITH, phrase), cost)


def contact(domain: Domain, relative_clause: Clause) -> Readings:
    """A relative clause with no "that": "how long is the last book Verne wrote?"."""
    if relative_clause.has_subject and relative_clause.verb.link:
        yield Reading(relative_clause)
