"""The links between two entities that a preposition can name, and the conditions for being so linked."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from answering import costs
from answering.domain.model import Attribute, Entity, Link, Trait
from answering.figures import Aggregate, Operator
from answering.forms import Among, Best, Compared, Conditions, Either, Not, Related, Tally, Things, Total
from answering.reading.conditions import are_exclusive
from answering.reading.meanings import IN, NounPhrase, PhraseForm, Preposition, Quantifier, Role, Verb, VerbKind

AGENT_OR_OBJECT = (Role.BY, Role.TO)
"""Any verb may take these: "escrito por Verne", "conoce a Verne"."""
VAGUE = (Role.OF, Role.IN, Role.WITH, Role.TO)


@dataclass(frozen=True, slots=True)
class Frame:
    """What the head of a phrase adds to the slots that its entity always has."""

    verb: Verb | None = None
    link: Link | None = None
    """The link that a verb or a noun names, seen from the head."""
    amount: Attribute | None = None
    """If the head is an amount, it takes the things that have it."""

    @property
    def is_amount(self) -> bool:
        return self.amount is not None

    @property
    def verb_kind(self) -> VerbKind | None:
        return self.verb.kind if self.verb else None


NO_FRAME = Frame()


class NamedLink(NamedTuple):
    """A link, and what it costs to take some words as naming it."""

    link: Link
    cost: float


def links_for(entity: Entity, preposition: Preposition | None, phrase: NounPhrase, frame: Frame) -> Iterator[NamedLink]:
    """The links from an entity to what a phrase speaks of, that its preposition or the head may name."""
    for link in entity.links_to(phrase.entity):
        if frame.verb and link is frame.link and _is_governed(preposition, frame.verb):
            yield NamedLink(link, 0)
        elif preposition and not _lacks_its_word(link, phrase, frame):
            cost = _cost_of_preposition(link, preposition, phrase, frame)
            if cost is not None:
                yield NamedLink(link, cost + cost_of_steps(link))


def cost_of_steps(link: Link) -> float:
    return costs.TWO_STEPS if link.via else 0


def _lacks_its_word(link: Link, phrase: NounPhrase, frame: Frame) -> bool:
    """ "En 2011" is no date of birth, and "cuándo" asks for none, unless the verb is nacer."""
    if link.is_one_role:
        says_nothing = link is phrase.named_link and phrase.is_plain and not phrase.things.conditions  # "Como local".
        return says_nothing or link not in (phrase.named_link, frame.link)
    has_no_noun = phrase.form in (PhraseForm.DATE, PhraseForm.PRONOUN)
    if not link.far.is_time or link is frame.link:
        return False
    verb_names_a_date = frame.link is not None and frame.link.far.is_time and frame.link.needs_its_word
    if verb_names_a_date and (has_no_noun or not phrase.things.conditions):
        return True  # "¿Cuándo terminó?" does not ask when it began.
    return link.needs_its_word and has_no_noun


def _is_governed(preposition: Preposition | None, verb: Verb) -> bool:
    """Whether it brings in one of the verb's own arguments, as in "tratar de"."""
    return not preposition or preposition.text in verb.prepositions or preposition.role in AGENT_OR_OBJECT


def _cost_of_preposition(link: Link, preposition: Preposition, phrase: NounPhrase, frame: Frame) -> float | None:
    """None if it cannot name the link. "Sobre" names the link to the subjects more surely than any other does."""
    leads_to_subjects = Trait.SUBJECTS in link.far.traits
    if leads_to_subjects and preposition.role is Role.ABOUT:
        return costs.OWN_PREPOSITION
    if preposition.text in link.prepositions:
        return costs.VAGUE_PREPOSITION if leads_to_subjects else costs.OWN_PREPOSITION
    if preposition.role in VAGUE:
        return _cost_of_vague_preposition(link, preposition, phrase, frame)
    return None


def _cost_of_vague_preposition(link: Link, preposition: Preposition, phrase: NounPhrase, frame: Frame) -> float | None:
    """It is free where a noun has already named the link: "los vecinos de Texas"."""
    if link is phrase.named_link or (link is frame.link and not frame.verb):
        return 0
    if link.far is link.near or preposition.role is Role.TO:
        return None
    if phrase.form is PhraseForm.NAME and not _reaches_a_name(link, preposition):
        return None
    return costs.VAGUE_PREPOSITION


def _reaches_a_name(link: Link, vague: Preposition) -> bool:
    """A name by itself needs one of the link's own prepositions: "con precio" is not "sobre precios"."""
    if vague == IN:
        return True
    if Trait.SUBJECTS in link.far.traits:
        return False
    return not link.prepositions or vague.role is Role.WITH


def related(path: tuple[Link, ...], phrase: NounPhrase) -> Conditions:
    """The conditions for being linked to what a phrase names, with its quantifier raised."""
    things = phrase.things
    if phrase.extreme:  # "Con más libros".
        return (Best(Tally(path, things), phrase.extreme),)
    if phrase.bound and phrase.rival:  # "Con más libros que Carson".
        to_rival = things.entity.links_to(phrase.rival.entity)[0]
        theirs = Total(things.where(Related(to_rival, phrase.rival)), Aggregate.COUNT)
        return (Compared(Tally(path, things), phrase.bound.operator, theirs),)
    if phrase.bound:  # "Con dos libros".
        return phrase.bound.conditions_on(Tally(path, things))
    if phrase.quantifier is not Quantifier.NONE:
        return (Related(path[0], things),)
    if len(path) == 1:  # "Con ningún libro".
        return (Not((Related(path[0], things),)),)
    return (Compared(Tally(path, things), Operator.EQUAL, 0),)


def having_related(link: Link, phrase: NounPhrase) -> Conditions:
    """ "¿Cuál tiene el libro más largo?" compares the books that they have, and not all that there are."""
    best = phrase.things.best
    if phrase.is_counted or not best or best.places != 1 or best.per or isinstance(best.measure, Tally):
        return related((link,), phrase)
    return (Best(Tally((link,), phrase.things.rivals, best.function, best.measure), best.function),)


def one_of_each(link: Link, phrase: NounPhrase) -> Conditions:
    """Those who "tienen perro y gato" have two pets, though "perros y gatos" are the pets that are either."""
    if link.is_single or not link.reverse.is_single or phrase.is_counted or phrase.things.best:
        return ()
    kinds = _kinds_joined_by_and(phrase.things)
    if len(kinds) > 1:
        return tuple(Related(link, things) for things in kinds)
    return _one_but_not_another(link, phrase.things)


def _one_but_not_another(link: Link, things: Things) -> Conditions:
    """Those "con póliza de hogar pero no de auto" have no policy of the second kind."""
    match things.conditions:
        case [*rest, had, Not(lacked)] if are_exclusive((had,), lacked):
            others = Things(things.entity, (*rest, *lacked))
            return Related(link, Things(things.entity, (*rest, had))), Not((Related(link, others),))
    return ()


def _kinds_joined_by_and(things: Things) -> list[Things]:
    for condition in things.conditions:
        if isinstance(condition, Either) and condition.is_from_and:
            rest = things.without(condition)
            firsts = _kinds_joined_by_and(rest.where(*condition.first))
            seconds = _kinds_joined_by_and(rest.where(*condition.second))
            return firsts + seconds
    return [things]


def implied(link: Link, records: Things) -> Conditions:
    """The conditions for being linked to records that go unsaid: "quién ha escrito sobre pesca"."""
    return (Related(link, records, is_implied=True), *other_than_partners(link, records))


def other_than_partners(link: Link, records: Things) -> Conditions:
    """Those who share a record with someone are others than that someone: "quién ha escrito con Cousteau"."""
    return tuple(
        Not((Among(condition.things),))
        for condition in records.conditions
        if isinstance(condition, Related) and condition.link is link.reverse and condition.things.conditions
    )
