"""Typed slots, after Menchén and Díaz: what a modifier or a clause says of the things of one entity.

Every function yields each sense that the types allow, as conditions with a cost. It yields none for nonsense.
"""

from collections.abc import Iterable
from itertools import chain, product
from operator import attrgetter

from answering import costs
from answering.domain.model import Attribute, Domain, Entity, Link, Trait
from answering.forms import Best, Compared, Conditions, Containing, Either, Not, Related, Tally, Things
from answering.reading.amounts import as_a_sum, asking_for_amount, stating_amount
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
from answering.reading.linking import AGENT_OR_OBJECT, NO_FRAME, Frame, NamedLink, links_for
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
    Restriction,
    VerbKind,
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
    )
    return _opposites(affirmed) if clause.is_denied else affirmed


def _amount_clause_senses(
    domain: Domain, entity: Entity, clause: Clause, attribute: Attribute, asked: Attribute | None
) -> Iterable[Sense]:
    if asked is attribute:
        return _clause_senses(domain, entity, asking_for_amount(clause, attribute), asked)
    stated = stating_amount(clause, attribute)
    if stated and entity is not attribute.entity:
        stated = as_a_sum(stated) if attribute.adds and Trait.PEOPLE in entity.traits else None
    if stated and not clause.gap:
        affirmed = _about_gap(domain, entity, stated, None)
        return _opposites(affirmed) if clause.is_denied else affirmed
    return []


def _about_gap(domain: Domain, entity: Entity, clause: Clause, amount: Attribute | None) -> Senses:
    """The clause's other arguments all say something of the missing one: "libros que escribió Verne en 1870"."""
    if not _verb_governs_gap(clause):
        return
    for frame in frames_of(clause, entity, amount):
        for sense in all_senses(domain, entity, clause.items, frame):
            if not frame.link or _uses(sense.conditions, frame.link):
                yield sense
            elif Trait.MAIN in entity.traits:  # "Libros publicados sobre pesca".
                yield Sense(sense.conditions, sense.cost + costs.UNUSED_VERB)
            elif not sense.conditions or Trait.MAIN in frame.link.far.traits:  # "Autores que han publicado".
                to_anything = Related(frame.link, Things(frame.link.far))
                cost = costs.PARTITIVE + (costs.SAYS_LITTLE if frame.link.is_single and not amount else 0)
                yield Sense((*sense.conditions, to_anything), sense.cost + cost)


def _about_unsaid(domain: Domain, entity: Entity, clause: Clause) -> Senses:
    """The date is that of what the verb leads to: "clientes que pagaron en 2008" have payments of that year."""
    link = clause.verb.link
    is_only_dated = all(isinstance(item, Argument) and item.phrase.form is PhraseForm.DATE for item in clause.items)
    if link and link.near is entity and clause.items and is_only_dated and not clause.gap:
        for sense in all_senses(domain, link.far, clause.items, NO_FRAME):
            yield Sense((Related(link, Things(link.far, sense.conditions)),), sense.cost + costs.OWN_PREPOSITION)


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
        links = list(links_for(centre.phrase.entity, gap, missing, centre.frame))
        if not links or centre.phrase.is_asked:
            continue
        if centre.phrase.form is PhraseForm.UNSAID and (two_clauses := one_record_each(clause)):
            yield from senses(domain, entity, two_clauses)
        else:
            yield from _through_centre(domain, centre, links)


def _through_centre(domain: Domain, centre: Centre, links_to_gap: list[NamedLink]) -> Senses:
    for named, said in product(links_to_gap, all_senses(domain, centre.phrase.entity, centre.rest, centre.frame)):
        if linked := linked_to_centre(named.link.reverse, centre.phrase, said.conditions):
            yield Sense(linked.conditions, named.cost + said.cost + linked.cost)
        if linked := linked_to_their_best(named.link.reverse, centre.phrase, said.conditions):
            yield Sense(linked.conditions, named.cost + said.cost + linked.cost)
