"""The grammar's actions for names: with their nouns, with their places, and in lists."""

from itertools import product

from answering import costs
from answering.domain.model import Domain, Trait
from answering.forms import Related
from answering.reading.chart import Reading, Readings
from answering.reading.meanings import Conjunction, NameList, Nominal, NounPhrase, PhraseForm, Preposition, Role


def titled(domain: Domain, noun: NounPhrase, preposition: Preposition | None, names: Nominal) -> Readings:
    """A name, or a list of them, after the noun for what it names: "¿quién escribió el libro Sotileza?"."""
    if isinstance(names, NameList):
        for head, tail in product(titled(domain, noun, None, names.first), titled(domain, noun, None, names.rest)):
            yield Reading(NameList(names.conjunction, head.meaning, tail.meaning))
        return
    if names.form is not PhraseForm.NAME or noun.entity is not names.entity or noun.named_link:
        return
    if not preposition or _only_joins(preposition, noun):
        things = noun.things.where(*names.things.conditions)
        yield Reading(names.but(things=things, form=PhraseForm.TITLED), -costs.TITLE)


def _only_joins(preposition: Preposition, noun: NounPhrase) -> bool:
    """ "La ciudad de Nueva York" is New York, but "las ciudades" or "la capital de Nueva York" belong to it."""
    could_belong = noun.is_plural or noun.entity.parent or noun.things.conditions
    return preposition.role is Role.OF and not could_belong


def titled_after(domain: Domain, name: NounPhrase, noun: NounPhrase) -> Readings:
    """ "How long is the Colorado river?" """
    if not noun.is_plural:
        yield from titled(domain, noun, None, name)


def placed(domain: Domain, name: NounPhrase, preposition: Preposition | None, place: NounPhrase) -> Readings:
    """ "¿Qué población tiene Austin en Texas?"

    A name takes no modifier but its place, so that "el precio de los libros" is never the subject PRECIOS.
    """
    if place.entity is not name.entity.place or Trait.MAIN in name.entity.traits:
        return
    if preposition and preposition.role is not Role.IN:
        return
    for link in name.entity.links_to(place.entity):
        yield Reading(name.but(things=name.things.where(Related(link, place.things))))


def listed(domain: Domain, name: NounPhrase, conjunction: Conjunction, rest: Nominal) -> Readings:
    """A comma has the sense of the conjunction that ends its list: "libros de Verne, Carson o Melville"."""
    if conjunction is not Conjunction.COMMA:
        yield Reading(NameList(conjunction, name, rest))
    elif isinstance(rest, NameList):
        yield Reading(NameList(rest.conjunction, name, rest))
