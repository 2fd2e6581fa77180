"""Questions that ask yes or no. Each becomes a statement of how many things there are of some kind."""

from answering import costs
from answering.domain.model import Domain
from answering.figures import Operator
from answering.forms import Among, Conditions, Not, Things, Whether, best_in
from answering.reading.amounts import stating_amount
from answering.reading.centres import centres
from answering.reading.chart import Reading, Readings
from answering.reading.conditions import closed
from answering.reading.meanings import Clause, NounPhrase, PhraseForm, Quantifier
from answering.reading.slots import all_senses


def yes_or_no(domain: Domain, clause: Clause) -> Readings:
    """ "¿Hay algo sobre faros?" The earlier a noun phrase stands, the likelier it is to be what is asked about."""
    if clause.gap or not clause.items:
        return
    if clause.verb.attribute:
        if stated := stating_amount(clause, clause.verb.attribute):
            yield from yes_or_no(domain, stated)
        return
    if clause.verb.is_partial and len(clause.arguments) > 2:
        return
    for place, centre in enumerate(centres(domain, clause)):
        if centre.phrase.extreme or centre.phrase.rival:
            continue
        cost = costs.YES_OR_NO + costs.PER_ITEM * place
        for sense in all_senses(domain, centre.phrase.entity, centre.rest, centre.frame):
            if form := _whether(centre.phrase, sense.conditions, clause.is_denied):
                yield Reading(form, sense.cost + cost)


def _whether(centre: NounPhrase, said: Conditions, is_denied: bool) -> Whether | None:
    if not (said or centre.things.conditions or centre.bound):
        return None
    if best_in(said):  # "¿Es Sotileza el más largo?" ranks all the books, and not that one alone.
        said = (Among(Things(centre.entity, said)),)
    if is_denied:
        if not said or centre.form is PhraseForm.UNSAID:
            return None
        said = (Not(said),)
    return _as_a_count(centre, said)


def _as_a_count(centre: NounPhrase, said: Conditions) -> Whether | None:
    things = closed(centre.things)
    if centre.quantifier is Quantifier.ALL:  # "¿Todos los libros tienen autor?" denies that any has not.
        return Whether(things.where(Not(said)), Operator.EQUAL, 0) if said else None
    if centre.quantifier is Quantifier.NONE:
        return Whether(things.where(*said), Operator.EQUAL, 0)
    if not centre.bound:
        return Whether(things.where(*said), Operator.AT_LEAST, 1)
    if centre.bound.upper is None:
        return Whether(things.where(*said), centre.bound.operator, centre.bound.number)
    return None
