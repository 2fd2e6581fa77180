"""Typed slots, after Menchén and Díaz: what a modifier or a clause says of the things of one entity.

Every function yields each sense that the types allow, as conditions with a cost. It yields none for nonsense.
"""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from answering.domain.model import Attribute, Domain, Entity, Link
from answering.forms import Among, Best, Compared, Conditions, Either, Named, Not, Related, Tally, Things, Total
from answering.reading.meanings import (
    ASKING,
    RANKING,
    WITH,
    Adjective,
    Argument,
    Bound,
    Clause,
    Comparison,
    Coordinated,
    Modifier,
    Negated,
    Phrase,
    Preposition,
    Restriction,
    Verb,
)

Senses = Iterator[tuple[Conditions, float]]
OWN_PREPOSITION, VAGUE_PREPOSITION, PARTITIVE, IMPLIED_RECORDS, UNUSED_VERB = 0.05, 0.3, 0.5, 0.8, 0.2
ANOTHERS_AMOUNT = 0.4
MOST_SENSES = 8


class Frame(NamedTuple):
    """What the head of a phrase adds to the slots that its entity always has."""

    verb: Verb | None = None
    link: Link | None = None
    """The link that a verb or a noun names, seen from the head."""
    is_amount: bool = False
    """Whether the head is an amount, and so takes the things that have it."""


NO_FRAME = Frame()


def senses(domain: Domain, entity: Entity, modifier: Modifier, frame: Frame = NO_FRAME) -> Senses:
    match modifier:
        case Argument(is_whole=True):
            yield (), 0
        case Argument(preposition, Phrase() as phrase) if phrase.quantifier not in ASKING:
            yield from _argument(domain, entity, preposition, phrase, frame)
        case Adjective() if not frame.verb or frame.verb.kind == "be":
            yield from _superlative(entity, modifier)
        case Comparison():
            yield from _comparison(entity, modifier)
        case Restriction() if modifier.entity is entity:
            yield modifier.conditions, 0
        case Negated(inner):
            yield from (((Not(found),), cost) for found, cost in senses(domain, entity, inner, frame) if found)
        case Coordinated(conjunction, first, second):
            for one, other in product(*(_best_few(senses(domain, entity, part, frame)) for part in (first, second))):
                yield joined(conjunction, one[0], other[0]), one[1] + other[1]
        case Clause():
            yield from _clause(domain, entity, modifier, frame.is_amount)


def _best_few(found: Senses) -> list[tuple[Conditions, float]]:
    return sorted(found, key=lambda sense: sense[1])[:MOST_SENSES]


def all_senses(domain: Domain, entity: Entity, items: Sequence[Modifier], frame: Frame) -> Senses:
    found: list[tuple[Conditions, float]] = [((), 0)]
    for item in items:
        pairs = product(found, senses(domain, entity, item, frame)) if found else ()
        found = _best_few((one + other, cost + more) for (one, cost), (other, more) in pairs)
    return (sense for sense in found if sum(isinstance(own, Best) for own in sense[0]) < 2)


def joined(conjunction: str, first: Conditions, second: Conditions) -> Conditions:
    if conjunction == "nor" and first and isinstance(first[0], Not):
        return (*first, Not(second))
    if conjunction in ("or", "nor") or (
        _excludes_others(first) and _excludes_others(first) == _excludes_others(second)
    ):
        return (Either(first, second),)
    return first + second


def _excludes_others(conditions: Conditions) -> Link | bool:
    """No thing has two names, or is of two years. So "of 2017 and 2018" means either."""
    match conditions:
        case [Named()]:
            return True
        case [Related(link, Things(_, [Named()]))] if link.is_single:
            return link
        case [Either(first, _)]:
            return _excludes_others(first)
    return False


def closed(things: Things) -> Things:
    """The same things, such that more conditions narrow them and do not change who ranks first."""
    return Things(things.entity, (Among(things),)) if things.best else things


def _argument(domain: Domain, entity: Entity, preposition: Preposition | None, phrase: Phrase, frame: Frame) -> Senses:
    kind = frame.verb.kind if frame.verb else ""
    if phrase.attribute:
        if (preposition.role in ("with", "of") if preposition else kind in ("have", "link")) and not frame.is_amount:
            yield from _amount(entity, phrase, phrase.attribute)
        return
    if phrase.entity is entity and phrase.quantifier in ("", "all") and not phrase.bound:
        role = preposition.role if preposition else ""
        if (frame.is_amount and role in ("", "of", "in")) or (kind == "be" and not role) or "years" in entity.traits:
            yield closed(phrase.things).conditions, 0
        elif role == "in" and "main" in entity.traits and not phrase.things.conditions:
            yield (), PARTITIVE  # "In the same record" says what goes without saying.
        elif role == "of" and phrase.form == "noun" and not frame.link:
            yield closed(phrase.things).conditions, 0 if frame.verb else PARTITIVE
    preposition = preposition or (WITH if kind == "have" else None)
    for link, cost in links_for(entity, preposition, phrase, frame):
        is_of_a_part = frame.is_amount and link.reverse.is_single  # A town does not have its region's area.
        if not is_of_a_part and (phrase.quantifier != "all" or not frame.verb):
            yield (
                related((link,), phrase, bool(preposition and preposition.role == "with")),
                cost + ANOTHERS_AMOUNT * frame.is_amount,
            )
    for main in domain.with_trait("main"):
        if main not in (entity, phrase.entity):
            yield from _through_records(entity, main, preposition, phrase, frame)


def _through_records(
    entity: Entity, main: Entity, preposition: Preposition | None, phrase: Phrase, frame: Frame
) -> Senses:
    """In "the subjects of this writer", the two are related through the records that they share."""
    if phrase.entity is entity and not frame.link and not phrase.role:
        return
    for first, (second, cost) in product(entity.links_to(main), links_for(main, preposition, phrase, NO_FRAME)):
        if phrase.quantifier in RANKING or phrase.quantifier == "none" or phrase.bound:
            yield related((first, second), phrase), cost + IMPLIED_RECORDS
        else:
            yield _implied(first, Things(main, (Related(second, phrase.things),))), cost + IMPLIED_RECORDS


def _implied(link: Link, records: Things) -> Conditions:
    """Those who share a record with someone are others than that someone."""
    same = [own.things for own in records.conditions if isinstance(own, Related) and own.link is link.reverse]
    return (Related(link, records, True), *(Not((Among(things),)) for things in same if things.conditions))


def links_for(
    entity: Entity, preposition: Preposition | None, phrase: Phrase, frame: Frame
) -> Iterator[tuple[Link, float]]:
    text, role = preposition or ("", "")
    for link in entity.links_to(phrase.entity):
        if link is frame.link and frame.verb:
            if not preposition or text in frame.verb.prepositions or role in ("by", "to"):
                yield link, 0
                continue
        if text in link.prepositions or (role == "about" and "subjects" in link.far.traits):
            is_vague = "subjects" in link.far.traits and role != "about"
            yield link, VAGUE_PREPOSITION if is_vague else OWN_PREPOSITION
        elif role not in ("of", "in", "with", "to"):
            continue
        elif link is frame.link and not frame.verb or link is phrase.role:
            yield link, 0
        elif link.far is not entity and role != "to":
            # A name by itself needs one of the link's own prepositions: "with a price" is not "about prices".
            is_choosy = "subjects" in link.far.traits or bool(link.prepositions and role != "with")
            if phrase.form != "name" or not is_choosy or not text and role == "in":
                yield link, VAGUE_PREPOSITION


def related(path: tuple[Link, ...], phrase: Phrase, is_having: bool = False) -> Conditions:
    """The conditions for being linked to what a phrase names, with its quantifier raised."""
    things, best = phrase.things, phrase.things.best
    if phrase.quantifier in RANKING:
        return (Best(Tally(path, things), phrase.quantifier),)
    if phrase.bound:
        return tuple(Compared(Tally(path, things), *limit) for limit in phrase.bound.limits)
    if phrase.quantifier == "none":
        return (Not((Related(path[0], things),)),) if len(path) == 1 else (Compared(Tally(path, things), "=", 0),)
    if is_having and best and isinstance(best.measure, Attribute) and best.places == 1 and not best.per:
        # "Which of them has the longest one?" compares what they have, and not all that there is.
        rivals = Things(things.entity, tuple(own for own in things.conditions if own is not best))
        return (Best(Tally(path, rivals, best.function, best.measure), best.function),)
    return (Related(path[0], things),)


def _amount(entity: Entity, phrase: Phrase, attribute: Attribute) -> Senses:
    if phrase.quantifier not in RANKING:
        return
    if attribute.entity is entity and not phrase.function and not phrase.things.best:
        yield (*phrase.things.conditions, Best(attribute, phrase.quantifier)), 0
    elif attribute.entity is not entity:
        function = phrase.function or ("sum" if attribute.adds else phrase.quantifier)
        for link in entity.links_to(attribute.entity):
            yield (Best(Tally((link,), phrase.things, function, attribute), phrase.quantifier),), IMPLIED_RECORDS


def _superlative(entity: Entity, adjective: Adjective) -> Senses:
    for attribute in adjective.attributes:
        if attribute.entity is entity:
            yield (Best(attribute, adjective.function),), 0
    for link in entity.links if adjective.is_frequency else ():
        if "main" in link.far.traits:
            yield (Best(Tally((link,), Things(link.far), "count"), adjective.function),), 0


def _comparison(entity: Entity, comparison: Comparison) -> Senses:
    attributes, operator, standard = comparison
    if isinstance(standard, Phrase) and standard.attribute and not attributes:
        attributes = (standard.attribute,)
    extreme = "max" if ">" in operator else "min"
    for attribute in attributes:
        limits: Sequence[tuple[str, float | Total]] = []
        if isinstance(standard, Bound):
            limits = standard.limits
        elif isinstance(standard, str):
            limits = [(operator, Total(Things(attribute.entity), standard, attribute))]
        elif standard.entity is attribute.entity and standard.attribute in (None, attribute):
            function = standard.function or (standard.quantifier if standard.quantifier in RANKING else extreme)
            limits = [(operator, Total(standard.things, function, attribute))]
        elif standard.is_plain:
            for link in attribute.entity.links_to(standard.entity)[:1] if standard.entity is entity else ():
                limits = [(operator, Total(Things(link.near, (Related(link, standard.things),)), extreme, attribute))]
        conditions = tuple(Compared(attribute, *limit) for limit in limits)
        if conditions and attribute.entity is entity:
            yield conditions, 0
        elif conditions:
            for link in entity.links_to(attribute.entity):
                yield (Related(link, Things(link.far, conditions)),), IMPLIED_RECORDS + PARTITIVE


def frames_of(clause: Clause, entity: Entity) -> list[Frame]:
    """How a clause's verb looks from one of its arguments."""
    link = clause.verb.link
    if not link:
        return [Frame(clause.verb)]
    if link.near is link.far is entity:
        is_passive = any(
            isinstance(own, Argument) and own.preposition and own.preposition.role == "by" for own in clause.items
        )
        return [Frame(clause.verb, link.reverse if clause.has_subject or is_passive else link)]
    return [Frame(clause.verb, own) for own in (link, link.reverse) if own.near is entity]


def centres(domain: Domain, clause: Clause) -> Iterator[tuple[Phrase, list[Modifier], Frame]]:
    """Each noun phrase that the rest of a clause could be about. It may be records that go unsaid."""
    has_records = False
    for item in clause.items:
        if isinstance(item, Argument) and item.phrase and not item.preposition and not item.phrase.attribute:
            has_records |= "main" in item.phrase.entity.traits
            if item.phrase.form == "name" and "subjects" in item.phrase.entity.traits and not clause.verb.link:
                continue  # Books that "have illustrations" are not about them.
            for frame in frames_of(clause, item.phrase.entity):
                yield item.phrase, [other for other in clause.items if other is not item], frame
    for main in () if has_records else domain.with_trait("main"):
        for frame in frames_of(clause, main):
            yield Phrase(Things(main), form="unsaid"), list(clause.items), frame


def is_denied(clause: Clause) -> bool:
    """In "no tiene ninguno" the two negatives are one."""
    phrases = [item.phrase for item in clause.items if isinstance(item, Argument) and item.phrase]
    return clause.is_negated and not any(phrase.quantifier == "none" for phrase in phrases)


def _clause(domain: Domain, entity: Entity, clause: Clause, is_amount: bool) -> Senses:
    for found in (_about_gap(domain, entity, clause, is_amount), _about_another(domain, entity, clause)):
        for conditions, cost in found:
            if not is_denied(clause):
                yield conditions, cost
            elif conditions:
                yield (Not(conditions),), cost


def _about_gap(domain: Domain, entity: Entity, clause: Clause, is_amount: bool) -> Senses:
    """The clause's other arguments all say something of the missing one."""
    if (
        clause.gap
        and clause.gap.text not in clause.verb.prepositions
        and not (clause.verb.link and clause.gap.role in ("by", "to"))
    ):
        return
    for frame in frames_of(clause, entity):
        for conditions, cost in all_senses(domain, entity, clause.items, frame._replace(is_amount=is_amount)):
            if not frame.link or _uses(conditions, frame.link):
                yield conditions, cost
            elif "main" in entity.traits and conditions:
                yield conditions, cost + UNUSED_VERB
            elif not clause.items or not conditions or "main" in frame.link.far.traits:
                yield (*conditions, Related(frame.link, Things(frame.link.far))), cost + PARTITIVE


def _uses(conditions: Conditions, link: Link) -> bool:
    for condition in conditions:
        match condition:
            case Related(own) | Best(Tally([own, *_])) | Compared(Tally([own, *_])) if own is link:
                return True
            case Not(inner) | Either(inner) if _uses(inner, link):
                return True
    return False


def _about_another(domain: Domain, entity: Entity, clause: Clause) -> Senses:
    """The clause is about one of its other arguments, to which the missing one is linked."""
    gap = clause.gap or (WITH if clause.verb.kind == "have" else None)
    for centre, items, frame in centres(domain, clause):
        links = list(links_for(centre.entity, gap, Phrase(Things(entity)), frame))
        if not links or centre.quantifier in ASKING:
            continue
        if centre.form == "unsaid" and (apart := _one_record_each(clause)):
            yield from senses(domain, entity, apart)
            continue
        for (link, cost), (conditions, more) in product(links, all_senses(domain, centre.entity, items, frame)):
            things = closed(centre.things).where(*conditions) if conditions else centre.things
            if centre.quantifier == "all" and conditions:
                found = (
                    Related(link.reverse, centre.things),
                    Not((Related(link.reverse, centre.things.where(Not(conditions))),)),
                )
                yield found, cost + more
            elif centre.form == "unsaid" and not things.best:
                yield _implied(link.reverse, things), cost + more + OWN_PREPOSITION
            elif centre.form == "pronoun" and centre.quantifier in RANKING:
                yield (
                    related((link.reverse,), centre._replace(things=things)) + _implied(link.reverse, things)[1:],
                    cost + more,
                )
            elif centre.quantifier != "all" and centre.form != "unsaid":
                yield related((link.reverse,), centre._replace(things=things)), cost + more + OWN_PREPOSITION


def _one_record_each(clause: Clause) -> Modifier | None:
    """ "Wrote on this and also on that", or "but not on that", need not speak of the same record twice."""
    for item in clause.items:
        if isinstance(item, Coordinated) and (item.conjunction == "also" or isinstance(item.second, Negated)):
            rest = tuple(other for other in clause.items if other is not item)
            second = item.second.modifier if isinstance(item.second, Negated) else item.second
            one = clause._replace(items=(*rest, item.first), is_negated=False)
            other = clause._replace(items=(*rest, second), is_negated=isinstance(item.second, Negated))
            return Coordinated(item.conjunction, one, other)
    return None
