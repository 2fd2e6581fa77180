"""The grammar's actions for what modifies a noun or hangs from a verb, and for denying and joining those."""

from answering.domain.model import Domain
from answering.reading.chart import Reading, Readings
from answering.reading.meanings import (
    BE,
    IN,
    LACKING,
    Argument,
    Clause,
    Conjunction,
    Coordinated,
    Everywhere,
    Modifier,
    Negated,
    Nominal,
    NounPhrase,
    Particle,
    PhraseForm,
    Preposition,
    Restriction,
)


def _as_argument(preposition: Preposition | None, nominal: Nominal) -> Argument | Coordinated:
    """A list of names is a list of arguments, each with the preposition."""
    if isinstance(nominal, NounPhrase):
        return Argument(preposition, nominal)
    rest = _as_argument(preposition, nominal.rest)
    return Coordinated(nominal.conjunction, Argument(preposition, nominal.first), rest)


def argument(domain: Domain, preposition: Preposition, nominal: Nominal) -> Readings:
    """ "Libros sobre mareas o faros"."""
    yield Reading(_as_argument(preposition, nominal))


def bare_argument(domain: Domain, nominal: Nominal) -> Readings:
    """A subject or an object: "¿qué escribió Verne?"."""
    yield Reading(_as_argument(None, nominal))


def asked_with(domain: Domain, pronoun: NounPhrase) -> Readings:
    """ "Dónde" and "cuándo" have their preposition in them: "¿cuándo se publicó Sotileza?"."""
    yield Reading(Argument(IN, pronoun))


def lacking(domain: Domain, without: Particle, nominal: Nominal) -> Readings:
    """ "Libros sin autor"."""
    yield Reading(Negated(_as_argument(LACKING, nominal)))


def lacking_both(domain: Domain, without: Particle, one: Nominal, conjunction: Conjunction, other: Nominal) -> Readings:
    """ "Clientes sin fax ni teléfono"."""
    if conjunction is Conjunction.NOR:
        either = Coordinated(Conjunction.OR, _as_argument(LACKING, one), _as_argument(LACKING, other))
        yield Reading(Negated(either))


def two_objects(domain: Domain, one: Nominal, conjunction: Conjunction, other: Nominal) -> Readings:
    """ "Clientes que tienen fax o teléfono", "empleados que no son ingenieros ni arquitectos"."""
    are_nouns = all(isinstance(noun, NounPhrase) and _is_bare_noun(noun) for noun in (one, other))
    if are_nouns and conjunction is not Conjunction.COMMA:
        yield Reading(Coordinated(conjunction, _as_argument(None, one), _as_argument(None, other)))


def _is_bare_noun(phrase: NounPhrase) -> bool:
    return phrase.form is PhraseForm.NOUN and not phrase.quantifier


def outside(domain: Domain, word: Particle, nominal: Nominal) -> Readings:
    """ "¿Qué ciudades hay fuera de Texas?" """
    yield Reading(Negated(_as_argument(IN, nominal)))


def besides(domain: Domain, word: Particle, nominal: Nominal) -> Readings:
    """ "Autores aparte de Verne" are those who are not he."""
    yield Reading(Clause(BE, (_as_argument(None, nominal),), is_negated=True))


def everywhere(domain: Domain, *words: Preposition | Particle) -> Readings:
    """ "¿Cuántos libros hay en el catálogo?" """
    yield Reading(Everywhere())


def called(domain: Domain, word: Particle, name: NounPhrase) -> Readings:
    """ "¿Hay algún libro titulado Sotileza?" """
    yield Reading(Restriction(name.entity, name.things.conditions))


def negated(domain: Domain, negation: Particle, modifier: Modifier) -> Readings:
    """ "Libros sobre buques pero no sobre piratería". Ni only goes on with a denial that has begun."""
    if negation != Conjunction.NOR:
        yield Reading(Negated(modifier))


def coordinated(domain: Domain, one: Modifier, conjunction: Conjunction, rest: Modifier) -> Readings:
    """A comma has the sense of the conjunction that ends its list: "libros de 1870, de Carson o sobre faros"."""
    if conjunction is not Conjunction.COMMA:
        yield Reading(Coordinated(conjunction, one, rest))
    elif isinstance(rest, Coordinated):
        yield Reading(Coordinated(rest.conjunction, one, rest))
