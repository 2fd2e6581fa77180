"""Typed slots, after Menchén and Díaz: what a modifier or a clause says of the things of one entity.

Every function yields each sense that the types allow, as conditions with a cost. It yields none for nonsense.
"""

from collections.abc import Iterator, Sequence
from itertools import product

from answering import costs
from answering.domain.model import Attribute, Domain, Entity, Link, Trait
from answering.figures import Aggregate, Operator
from answering.forms import Best, Compared, Conditions, Either, Not, Related, Tally, Things, Total
from answering.reading.linking import (
    MOST_SENSES,
    NO_FRAME,
    Frame,
    Senses,
    closed,
    implied,
    joined,
    links_for,
    related,
)
from answering.reading.meanings import (
    ASKING,
    IN,
    RANKING,
    WITH,
    Adjective,
    Argument,
    Bound,
    Clause,
    Comparison,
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
    VerbKind,
)


def senses(domain: Domain, entity: Entity, modifier: Modifier, frame: Frame = NO_FRAME) -> Senses:
    match modifier:
        case Argument(is_whole=True):
            yield (), 0
        case Argument(preposition, NounPhrase() as phrase) if phrase.quantifier not in ASKING:
            yield from _argument(domain, entity, preposition, phrase, frame)
        case Adjective() if not frame.verb or frame.verb.kind is VerbKind.BE:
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


def _argument(
    domain: Domain, entity: Entity, preposition: Preposition | None, phrase: NounPhrase, frame: Frame
) -> Senses:
    kind = frame.verb.kind if frame.verb else None
    if phrase.attribute:
        if (
            preposition.role in (Role.WITH, Role.OF) if preposition else kind in (VerbKind.HAVE, VerbKind.LINK)
        ) and not frame.is_amount:
            yield from _amount(entity, phrase, phrase.attribute)
        return
    is_bare_noun = phrase.is_plain and not phrase.is_plural and not phrase.things.conditions
    if is_bare_noun and preposition and preposition.role is Role.BY:
        return  # "By publisher" asks for a figure for each.
    if phrase.entity is entity and phrase.quantifier in (None, Quantifier.ALL) and not phrase.bound:
        role = preposition.role if preposition else None
        if (
            (frame.is_amount and role in (None, Role.OF, Role.IN))
            or (kind is VerbKind.BE and not role)
            or Trait.YEARS in entity.traits
        ):
            yield closed(phrase.things).conditions, 0
        elif role is Role.IN and Trait.MAIN in entity.traits and not phrase.things.conditions:
            yield (), costs.PARTITIVE  # "In the same record" says what goes without saying.
        elif role is Role.OF and phrase.form is PhraseForm.NOUN and not frame.link:
            yield closed(phrase.things).conditions, 0 if frame.verb else costs.PARTITIVE
    is_having = kind is VerbKind.HAVE or (kind is VerbKind.BE and Trait.KINDS in entity.traits)
    preposition = preposition or (WITH if is_having else IN if kind and Trait.YEARS in phrase.entity.traits else None)
    for link, cost in links_for(entity, preposition, phrase, frame):
        is_of_a_part = frame.is_amount and link.reverse.is_single  # A town does not have its region's area.
        if not is_of_a_part and (phrase.quantifier is not Quantifier.ALL or not frame.verb):
            yield (
                related((link,), phrase, bool(preposition and preposition.role is Role.WITH)),
                cost + costs.ANOTHERS_AMOUNT * frame.is_amount,
            )
    for main in domain.with_trait(Trait.MAIN):
        if main not in (entity, phrase.entity):
            yield from _through_records(entity, main, preposition, phrase, frame)


def _through_records(
    entity: Entity, main: Entity, preposition: Preposition | None, phrase: NounPhrase, frame: Frame
) -> Senses:
    """In "the subjects of this writer", the two are related through the records that they share."""
    if phrase.entity is entity and not frame.link and not phrase.role:
        return
    for first, (second, cost) in product(entity.links_to(main), links_for(main, preposition, phrase, NO_FRAME)):
        if phrase.quantifier in RANKING or phrase.quantifier is Quantifier.NONE or phrase.bound:
            yield related((first, second), phrase), cost + costs.IMPLIED_RECORDS
        else:
            yield implied(first, Things(main, (Related(second, phrase.things),))), cost + costs.IMPLIED_RECORDS


def _amount(entity: Entity, phrase: NounPhrase, attribute: Attribute) -> Senses:
    if phrase.quantifier not in RANKING:
        return
    if attribute.entity is entity and not phrase.function and not phrase.things.best:
        yield (*phrase.things.conditions, Best(attribute, Aggregate(phrase.quantifier))), 0
    elif attribute.entity is not entity:
        function = phrase.function or (Aggregate.SUM if attribute.adds else Aggregate(phrase.quantifier))
        for link in entity.links_to(attribute.entity):
            yield (
                (Best(Tally((link,), phrase.things, function, attribute), Aggregate(phrase.quantifier)),),
                costs.IMPLIED_RECORDS,
            )


def _superlative(entity: Entity, adjective: Adjective) -> Senses:
    for attribute in adjective.attributes:
        if attribute.entity is entity:
            yield (Best(attribute, adjective.function),), 0
    for link in entity.links if adjective.is_frequency else ():
        if Trait.MAIN in link.far.traits:
            yield (Best(Tally((link,), Things(link.far), Aggregate.COUNT), adjective.function),), 0


def _comparison(entity: Entity, comparison: Comparison) -> Senses:
    attributes, operator, standard = comparison
    if isinstance(standard, NounPhrase) and standard.attribute and not attributes:
        attributes = (standard.attribute,)
    extreme = Aggregate.MAX if operator in (Operator.ABOVE, Operator.AT_LEAST) else Aggregate.MIN
    for attribute in attributes:
        limits: Sequence[tuple[Operator, float | Total]] = []
        if isinstance(standard, Bound):
            limits = standard.limits
        elif isinstance(standard, Aggregate):
            limits = [(operator, Total(Things(attribute.entity), standard, attribute))]
        elif standard.entity is attribute.entity and standard.attribute in (None, attribute):
            function = standard.function or (
                Aggregate(standard.quantifier) if standard.quantifier in RANKING else extreme
            )
            limits = [(operator, Total(standard.things, function, attribute))]
        elif standard.is_plain:
            for link in attribute.entity.links_to(standard.entity)[:1] if standard.entity is entity else ():
                limits = [(operator, Total(Things(link.near, (Related(link, standard.things),)), extreme, attribute))]
        conditions = tuple(Compared(attribute, *limit) for limit in limits)
        if conditions and attribute.entity is entity:
            yield conditions, 0
        elif conditions:
            for link in entity.links_to(attribute.entity):
                yield (Related(link, Things(link.far, conditions)),), costs.IMPLIED_RECORDS + costs.PARTITIVE


def frames_of(clause: Clause, entity: Entity) -> list[Frame]:
    """How a clause's verb looks from one of its arguments."""
    link = clause.verb.link
    if not link:
        return [Frame(clause.verb)]
    if link.near is link.far is entity:
        is_passive = any(
            isinstance(own, Argument) and own.preposition and own.preposition.role is Role.BY for own in clause.items
        )
        return [Frame(clause.verb, link.reverse if clause.has_subject or is_passive else link)]
    return [Frame(clause.verb, own) for own in (link, link.reverse) if own.near is entity]


def centres(domain: Domain, clause: Clause) -> Iterator[tuple[NounPhrase, list[Modifier], Frame]]:
    """Each noun phrase that the rest of a clause could be about. It may be records that go unsaid."""
    has_records = False
    for item in clause.items:
        if isinstance(item, Argument) and item.phrase and not item.preposition and not item.phrase.attribute:
            has_records |= Trait.MAIN in item.phrase.entity.traits
            if (
                item.phrase.form is PhraseForm.NAME
                and Trait.SUBJECTS in item.phrase.entity.traits
                and not clause.verb.link
            ):
                continue  # Books that "have illustrations" are not about them.
            for frame in frames_of(clause, item.phrase.entity):
                yield item.phrase, [other for other in clause.items if other is not item], frame
    for main in () if has_records else domain.with_trait(Trait.MAIN):
        for frame in frames_of(clause, main):
            yield NounPhrase(Things(main), form=PhraseForm.UNSAID), list(clause.items), frame


def is_denied(clause: Clause) -> bool:
    """In "no tiene ninguno" the two negatives are one."""
    phrases = [item.phrase for item in clause.items if isinstance(item, Argument) and item.phrase]
    return clause.is_negated and not any(phrase.quantifier is Quantifier.NONE for phrase in phrases)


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
        and not (clause.verb.link and clause.gap.role in (Role.BY, Role.TO))
    ):
        return
    for frame in frames_of(clause, entity):
        for conditions, cost in all_senses(domain, entity, clause.items, frame._replace(is_amount=is_amount)):
            if not frame.link or _uses(conditions, frame.link):
                yield conditions, cost
            elif Trait.MAIN in entity.traits:
                yield conditions, cost + costs.UNUSED_VERB
            elif not clause.items or not conditions or Trait.MAIN in frame.link.far.traits:
                yield (*conditions, Related(frame.link, Things(frame.link.far))), cost + costs.PARTITIVE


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
    gap = clause.gap or (WITH if clause.verb.kind is VerbKind.HAVE else None)
    for centre, items, frame in centres(domain, clause):
        links = list(links_for(centre.entity, gap, NounPhrase(Things(entity)), frame))
        if not links or centre.quantifier in ASKING:
            continue
        if centre.form is PhraseForm.UNSAID and (apart := _one_record_each(clause)):
            yield from senses(domain, entity, apart)
            continue
        for (link, cost), (conditions, more) in product(links, all_senses(domain, centre.entity, items, frame)):
            things = closed(centre.things).where(*conditions) if conditions else centre.things
            if centre.form is PhraseForm.UNSAID and any(
                isinstance(own, Compared) and isinstance(own.measure, Tally) for own in conditions
            ):
                continue  # Who wrote "on five subjects" need not have done so in one record.
            if centre.quantifier is Quantifier.ALL and conditions:
                found = (
                    Related(link.reverse, centre.things),
                    Not((Related(link.reverse, centre.things.where(Not(conditions))),)),
                )
                yield found, cost + more
            elif centre.form is PhraseForm.UNSAID and not things.best:
                yield implied(link.reverse, things), cost + more + costs.OWN_PREPOSITION
            elif centre.form is PhraseForm.PRONOUN and centre.quantifier in RANKING:
                yield (
                    related((link.reverse,), centre._replace(things=things)) + implied(link.reverse, things)[1:],
                    cost + more,
                )
            elif centre.quantifier is not Quantifier.ALL and centre.form is not PhraseForm.UNSAID:
                yield related((link.reverse,), centre._replace(things=things)), cost + more + costs.OWN_PREPOSITION


def _is_of_two_records(item: Coordinated) -> bool:
    phrases = [own.phrase for own in item[1:] if isinstance(own, Argument) and own.phrase]
    are_years = len(phrases) == 2 and all(Trait.YEARS in phrase.entity.traits for phrase in phrases)
    return (
        item.conjunction is Conjunction.ALSO
        or isinstance(item.second, Negated)
        or (item.conjunction is Conjunction.AND and are_years)
    )


def _one_record_each(clause: Clause) -> Modifier | None:
    """ "Wrote on this and also on that", or "but not on that", need not speak of the same record twice."""
    for item in clause.items:
        if isinstance(item, Coordinated) and (clause.verb.kind is VerbKind.HAVE or _is_of_two_records(item)):
            rest = tuple(other for other in clause.items if other is not item)
            second = item.second.modifier if isinstance(item.second, Negated) else item.second
            one = clause._replace(items=(*rest, item.first), is_negated=False)
            other = clause._replace(items=(*rest, second), is_negated=isinstance(item.second, Negated))
            return Coordinated(item.conjunction, one, other)
    return None
