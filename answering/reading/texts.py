"""The grammar's actions for a part of a name."""

from answering.domain.model import Domain
from answering.forms import Containing, Position
from answering.reading.attachment import modified
from answering.reading.chart import Reading, Readings
from answering.reading.meanings import WITH, Argument, Negated, NounPhrase, Particle, Preposition, Role, Verb, VerbKind


def text_test(domain: Domain, position: Position, text: str, in_name: Particle) -> Readings:
    """ "Fabricantes que empiezan por S"."""
    yield Reading(Containing(text, position))


def in_the_name(domain: Domain, having: Verb | Preposition, text: str, in_name: Particle) -> Readings:
    """ "¿Qué ciclistas tienen «Induráin» en el nombre?" """
    if isinstance(having, Preposition) or having.kind is VerbKind.HAVE:
        yield Reading(Containing(text, Position.ANYWHERE))


def relative_test(domain: Domain, that: Particle, negation: Particle, test: Containing) -> Readings:
    """ "Productos que no empiezan por S"."""
    yield Reading(test if negation is None else Negated(test))


def whose_text(domain: Domain, word: Particle, noun: NounPhrase, test: Containing) -> Readings:
    """ "Clientes cuya ciudad empieza por M"."""
    for phrase, cost in modified(domain, noun, test):
        yield Reading(Argument(WITH, phrase), cost)


def text_in_detail(domain: Domain, text: str, preposition: Preposition, detail: NounPhrase) -> Readings:
    """ "¿Qué pedidos tienen la palabra urgente en el comentario?" """
    if preposition.role is Role.IN and detail.entity.owner:
        yield from whose_text(domain, None, detail, Containing(text, Position.ANYWHERE))


def with_text_in_detail(
    domain: Domain, having: Preposition, text: str, preposition: Preposition, detail: NounPhrase
) -> Readings:
    """ "Pedidos con «urgente» en el comentario"."""
    if having.role is Role.WITH:
        yield from text_in_detail(domain, text, preposition, detail)
