"""Typed slots, after Menchén and Díaz: what a modifier or a clause says of the things of one entity.

Every function yields each sense that the types allow, as conditions with a cost. It yields none for nonsense.
"""

from collections.abc import Iterable
from itertools import chain, product
from operator import attrgetter

from answering import costs
from answering.domain.model import Attribute, Domain, Entity, Link, Trait
from answering.figures import Aggregate
from answering.forms import Best, Compared, Condition, Conditions, Containing, Either, Not, Related, Tally, Things
from answering.reading.amounts import asking_for_amount, on_their_sum, stating_amount
from answering.reading.arguments import argument_senses
from answering.reading.centres import (
    Centre,
    centres,
    frames_of,
    linked_to_centre,
    linked_to_their_best,
    one_record_each,
)
from answering.reading.conditions import Sense, Senses, joined
from answering.reading.linking import AGENT_OR_OBJECT, NO_FRAME, Frame, NamedLink, cost_of_steps, links_for, one_of_each
from answering.reading.meanings import (
    WITH,
    Adjective,
    Argument,
    Clause,
    Comparison,
    Coordinated,
    Everywhere,
    Items,
    Modifier,
    Negated,
    NounPhrase,
    PhraseForm,
    Preposition,
    Restriction,
    Role,
    VerbKind,
    bare_phrases,
    is_dated,
)
from answering.reading.measures import comparison_senses, superlative_senses

MOST_SENSES = 8


def senses(domain: Domain, entity: Entity, modifier: Modifier, frame: Frame = NO_FRAME) -> Iterable[Sense]:
    match modifier:
        case Argument():
            return argument_senses(domain, entity, modifier, frame)
        case Clause():
            return _clause_senses(domain, entity, modifier, frame.amount)
        case Adjective() if frame.verb_kind in (None, VerbKind.BE):
            return superlative_senses(entity, modifier)
        case Comparison():
            return comparison_senses(entity, modifier)
        case Restriction() if modifier.entity is entity:
            return [Sense(modifier.conditions)]
        case Containing() if entity.is_named_in_text:
            return [Sense((modifier,))]
        case Everywhere():
            return [Sense(conditions=())]
        case Negated():
            return _opposites(senses(domain, entity, modifier.modifier, frame))
        case Coordinated():
            return _coordinated_senses(domain, entity, modifier, frame)
    return []


def _likeliest(candidates: Iterable[Sense]) -> list[Sense]:
    return sorted(candidates, key=attrgetter("cost"))[:MOST_SENSES]


def _opposites(affirmed: Iterable[Sense]) -> Senses:
    for sense in affirmed:
        if sense.conditions:
            yield Sense((Not(sense.conditions),), sense.cost)


def _coordinated_senses(domain: Domain, entity: Entity, pair: Coordinated, frame: Frame) -> Senses:
    firsts = _likeliest(senses(domain, entity, pair.first, frame))
    seconds = _likeliest(senses(domain, entity, pair.second, frame))
    for first, second in product(firsts, seconds):
        yield Sense(joined(pair.conjunction, first.conditions, second.conditions), first.cost + second.cost)


def all_senses(domain: Domain, entity: Entity, items: Items, frame: Frame) -> list[Sense]:
    """What several modifiers say together. They may not rank the things twice."""
    so_far = [Sense(conditions=())]
    for item in items:
        pairs = product(so_far, senses(domain, entity, item, frame))
        so_far = _likeliest([Sense(old.conditions + new.conditions, old.cost + new.cost) for old, new in pairs])
        if not so_far:
            return []
    return [sense for sense in so_far if not _ranks_twice(sense.conditions)]


def _ranks_twice(conditions: Conditions) -> bool:
    return len([condition for condition in conditions if isinstance(condition, Best)]) > 1


def _clause_senses(domain: Domain, entity: Entity, clause: Clause, amount: Attribute | None) -> Iterable[Sense]:
    """A relative clause lacks one argument, its gap, which is the things that it modifies."""
    if clause.verb.attribute:
        return _amount_clause_senses(domain, entity, clause, clause.verb.attribute, amount)
    if clause.verb.is_partial and len(clause.arguments) > 1:
        return []  # "Llevó el maillot en la etapa 3" says more than the link can tell.
    affirmed = chain(
        _about_gap(domain, entity, clause, amount),
        _about_another(domain, entity, clause),
        _about_unsaid(domain, entity, clause),
        _about_event(domain, entity, clause),
    )
    return _opposites(affirmed) if clause.is_denied else affirmed


def _amount_clause_senses(
    domain: Domain, entity: Entity, clause: Clause, attribute: Attribute, asked: Attribute | None
) -> Iterable[Sense]:
    if asked is attribute:
        return _clause_senses(domain, entity, asking_for_amount(clause, attribute), asked)
    stated = stating_amount(clause, attribute)
    if not stated or clause.gap:
        return []
    if entity is attribute.entity:
        affirmed = _about_gap(domain, entity, stated, None)
    else:
        affirmed = _about_their_sum(domain, entity, stated, attribute)
    return _opposites(affirmed) if clause.is_denied else affirmed


def _about_their_sum(domain: Domain, entity: Entity, stated: Clause, attribute: Attribute) -> Senses:
    """The rest of the clause narrows what is added up: "socios que pagaron más de 100 euros en enero"."""
    if not attribute.adds or Trait.PEOPLE not in entity.traits:
        return
    measure = next(item for item in stated.items if isinstance(item, Comparison | Adjective))
    narrowings = all_senses(domain, attribute.entity, stated.items_but(measure), NO_FRAME)
    for link, narrowing in product(entity.links_to(attribute.entity), narrowings):
        tally = Tally((link,), Things(link.far, narrowing.conditions), Aggregate.SUM, attribute)
        if link.reverse.is_single and (conditions := on_their_sum(measure, tally)):
            cost = narrowing.cost + cost_of_steps(link)
            if any(map(is_dated, stated.items)):
                cost -= costs.DATE_OF_EVENT
            yield Sense(conditions, cost)


def _about_gap(domain: Domain, entity: Entity, clause: Clause, amount: Attribute | None) -> Senses:
    """The clause's other arguments all say something of the missing one: "libros que escribió Verne en 1870"."""
    if not _verb_governs_gap(clause):
        return
    for frame in frames_of(clause, entity, amount):
        for sense in all_senses(domain, entity, clause.items, frame):
            if not frame.link or _uses(sense.conditions, frame.link):
                yield sense
            elif _goes_without_saying(frame.link):
                yield Sense(sense.conditions, sense.cost + costs.UNUSED_VERB)
            elif not sense.conditions or Trait.MAIN in frame.link.far.traits:  # "Autores que han publicado".
                to_anything = Related(frame.link, Things(frame.link.far))
                yield Sense((*sense.conditions, to_anything), sense.cost + _cost_of_no_object(frame.link, amount))


def _goes_without_saying(link: Link) -> bool:
    """It does in "libros publicados sobre pesca". But only some works have been restored."""
    return Trait.MAIN in link.near.traits and not link.via and not link.reverse.is_single


def _cost_of_no_object(link: Link, amount: Attribute | None) -> float:
    if link.is_single and not amount:
        return costs.PARTITIVE + costs.SAYS_LITTLE
    return costs.PARTITIVE


def _about_event(domain: Domain, entity: Entity, clause: Clause) -> Senses:
    """The verb goes through something with a date: "obras que restauró Teresa en 2023" have such a restoration."""
    if not any(map(is_dated, clause.items)) or not _verb_governs_gap(clause):
        return
    for frame in frames_of(clause, entity):
        if frame.link and frame.link.via:
            to_event, onward = frame.link.via
            for sense in all_senses(domain, to_event.far, clause.items, Frame(clause.verb, onward)):
                if _uses(sense.conditions, onward) and not any(map(_counts, sense.conditions)):
                    events = Things(to_event.far, sense.conditions)
                    yield Sense((Related(to_event, events),), sense.cost - costs.DATE_OF_EVENT)


def _counts(condition: Condition) -> bool:
    """Who bought "más de tres productos en 2023" need not have done so in one order."""
    return isinstance(condition, Best | Compared | Not)


def _about_unsaid(domain: Domain, entity: Entity, clause: Clause) -> Senses:
    """The date is that of what the verb leads to: "clientes que pagaron en 2008" have payments of that year."""
    link = clause.verb.link
    is_only_dated = all(map(is_dated, clause.items))
    if link and link.near is entity and clause.items and is_only_dated and not clause.gap:
        for sense in all_senses(domain, link.far, clause.items, NO_FRAME):
            unsaid = NounPhrase(Things(link.far, sense.conditions))
            conditions = one_of_each(link, unsaid) or (Related(link, unsaid.things),)
            yield Sense(conditions, sense.cost + costs.OWN_PREPOSITION)


def _verb_governs_gap(clause: Clause) -> bool:
    """It does in "las materias de las que trata", but not in "el año en que escribió"."""
    if not clause.gap or clause.gap.text in clause.verb.prepositions:
        return True
    return clause.verb.link is not None and clause.gap.role in AGENT_OR_OBJECT


def _uses(conditions: Conditions, link: Link) -> bool:
    for condition in conditions:
        match condition:
            case Related(used) | Best(Tally([used, *_])) | Compared(Tally([used, *_])) if used is link:
                return True
            case Not(inner) | Either(inner) if _uses(inner, link):
                return True
    return False


def _about_another(domain: Domain, entity: Entity, clause: Clause) -> Senses:
    """The clause is about another argument, to which the missing one is linked: "el año en que se publicó Sotileza"."""
    gap = clause.gap
    if not gap and clause.verb.kind is VerbKind.HAVE:
        gap = WITH
    missing = NounPhrase(Things(entity))
    for centre in centres(domain, clause):
        links = _links_to_gap(centre, gap, missing)
        if not links or centre.phrase.is_asked:
            continue
        if centre.phrase.form is PhraseForm.UNSAID and (two_clauses := one_record_each(clause)):
            yield from senses(domain, entity, two_clauses)
        else:
            yield from _through_centre(domain, centre, links)


def _links_to_gap(centre: Centre, gap: Preposition | None, missing: NounPhrase) -> list[NamedLink]:
    """In "¿de quién es jefe Andrés?", the noun says which link it is, and which way it goes."""
    if gap and gap.role is Role.OF and centre.frame.verb_kind is VerbKind.BE:
        role = centre.phrase.named_link
        if role and role.near is missing.entity:
            return [NamedLink(role.reverse, 0)]
        if any(phrase.named_link for phrase in bare_phrases(centre.rest)):
            return []
    return list(links_for(centre.phrase.entity, gap, missing, centre.frame))


def _through_centre(domain: Domain, centre: Centre, links_to_gap: list[NamedLink]) -> Senses:
    for named, said in product(links_to_gap, all_senses(domain, centre.phrase.entity, centre.rest, centre.frame)):
        if _ignores_verb(centre, named.link, said.conditions):
            continue
        for construction in (linked_to_centre, linked_to_their_best):
            if linked := construction(named.link.reverse, centre.phrase, said.conditions):
                yield Sense(linked.conditions, named.cost + said.cost + linked.cost)


def _ignores_verb(centre: Centre, to_gap: Link, said: Conditions) -> bool:
    """ "¿Cuándo pagó Luis?" asks for no date of Luis' own. A record's verb may say nothing: "¿cuándo se publicó?"."""
    link = centre.frame.link
    if not link or link is to_gap or _uses(said, link):
        return False
    return Trait.MAIN not in centre.phrase.entity.traits and not link.is_single
