"""A logical form told back in plain words."""

from typing import Any

from answering.domain.model import Attribute, Entity, Link, Trait
from answering.figures import Operator
from answering.forms import (
    Among,
    Best,
    Breakdown,
    Compared,
    Condition,
    Conditions,
    Containing,
    Either,
    Field,
    Form,
    Having,
    InMonth,
    Listing,
    Named,
    Not,
    OwnName,
    Related,
    Share,
    Tally,
    Things,
    Total,
    Whether,
)
from answering.language import QuestionLanguage
from morphology.orthography import plain


def word_for(named: Entity | Attribute) -> str:
    return named.words[0] if named.words else named.id


def heading(field: Field, entity: Entity) -> str:
    if isinstance(field, Link):
        return field.nouns[0] if field.nouns else word_for(field.far)
    return word_for(entity if isinstance(field, OwnName) else field)


class Paraphraser:
    def __init__(self, language: QuestionLanguage) -> None:
        self.language = language
        self.texts = language.paraphrase

    def _say(self, name: str, **parts: Any) -> str:
        return str(self.texts[name].format(**parts))

    def __call__(self, form: Form) -> str:
        things = self._things(form.things)
        match form:
            case Listing():
                return self._listing(form, things)
            case Share(_, conditions):
                return self._say("share", things=things, conditions=self._all(conditions))
            case Total(_, function, attribute):
                return self._say(function, attribute=attribute and word_for(attribute), things=things)
            case Breakdown(_, measure, first):
                text = self._say("breakdown", things=things, measure=self._measure(measure))
                return self._say(f"order-{first}", form=text, measure="").rstrip() if first else text
            case Whether(_, operator, number):
                name = "exists" if (operator, number) == (Operator.AT_LEAST, 1) else "whether"
                return self._say(
                    name, operator=self.language.operators[operator], number=self._figure(number), things=things
                )

    def _listing(self, listing: Listing, things: str) -> str:
        text = things
        if listing.attribute or listing.fields:
            fields = ", ".join(self._field(field, listing.things.entity) for field in listing.shown)
            text = self._say("values", attribute=fields, things=things)
        if order := listing.order:
            text = self._say(f"order-{order.first}", form=text, measure=self._field(order.by, listing.things.entity))
        return text

    def _field(self, field: Field | Tally, entity: Entity) -> str:
        if isinstance(field, Tally):
            return self._measure(field)
        return self._say("name") if isinstance(field, OwnName) else heading(field, entity)

    def _figure(self, value: float | str | Total) -> str:
        if isinstance(value, str):
            return value
        return f"({self(value)})" if isinstance(value, Total) else f"{value:.15g}"

    def _things(self, things: Things) -> str:
        noun = word_for(things.entity)
        if not things.conditions or not isinstance(things.conditions[0], Named):
            noun = self.language.plural(noun)
        return f"{noun} {self._all(things.conditions)}".strip()

    def _inner(self, things: Things) -> str:
        """Brackets show what each condition belongs to."""
        is_simple = all(isinstance(condition, Named) for condition in things.conditions)
        return self._things(things) if is_simple else f"({self._things(things)})"

    def _all(self, conditions: Conditions) -> str:
        ranking_last = sorted(conditions, key=lambda condition: isinstance(condition, Best))
        return self._say("and").join(map(self._condition, ranking_last))

    def _named(self, named: Named) -> str:
        names = self._say("or").join(map(str, named.names)) or self._say("nothing")
        if named.guess is None or plain(named.guess) == plain(names):
            return names
        return f"{names} [{named.guess}]"

    def _measure(self, measure: Attribute | Tally) -> str:
        if isinstance(measure, Attribute):
            return word_for(measure)
        attribute = measure.attribute and word_for(measure.attribute)
        things = self._inner(measure.things)
        if via := measure.path[0].via:
            things = self._say("through", things=things, middle=self._things(Things(via[0].far)))
        return self._say(measure.function, attribute=attribute, things=things)

    def _condition(self, condition: Condition) -> str:
        match condition:
            case Named():
                return self._named(condition)
            case Containing(text, position):
                return self._say(position, text=text)
            case InMonth(month):
                return self._say("month", month=self.language.parsing.months[month - 1][0])
            case Having(attribute):
                return f"{self._say('with')} {word_for(attribute)}"
            case Compared(Attribute() as measure, operator, str() as day) if Trait.DATES in measure.entity.traits:
                return self._say("since" if operator is Operator.AT_LEAST else "before", day=day)
            case Among(things):
                return self._say("among", things=self._inner(things))
            case Related():
                return self._related(condition)
            case Compared(measure, operator, value):
                figure = self._figure(value)
                return f"{self._say('with')} {self._measure(measure)}: {self.language.operators[operator]} {figure}"
            case Best():
                return self._best(condition)
            case Not(conditions):
                return self._say("not", conditions=f"({self._all(conditions)})")
            case Either(first, second):
                return f"({self._all(first)}{self._say('or')}{self._all(second)})"

    def _related(self, related: Related) -> str:
        link = related.link
        if link.via:
            first, second = link.via
            return self._related(Related(first, Things(first.far, (Related(second, related.things),))))
        is_to_its_own_kind = link.near is link.far and (link.is_single or link.reverse.is_single)
        if (is_to_its_own_kind or link.is_one_role) and (link.nouns or link.reverse.nouns):
            return self._by_role(link, self._inner(related.things))
        prepositions = link.prepositions
        if not prepositions and link.near is link.far:
            prepositions = link.reverse.prepositions
        preposition = prepositions[0] if prepositions and related.things.conditions else self._say("with")
        return f"{preposition} {self._inner(related.things)}"

    def _by_role(self, link: Link, things: str) -> str:
        """Between two employees, only the noun tells who is whose boss."""
        if link.nouns:
            return self._say("role", role=link.nouns[0], things=things)
        return self._say("reverse-role", role=link.reverse.nouns[0], things=things)

    def _best(self, best: Best) -> str:
        measure = self._measure(best.measure)
        if isinstance(best.measure, Tally) and best.measure.function is best.function:
            text = f"{self._say('with')} {measure}"  # The measure already says "máximo de".
        else:
            text = self._say(f"best-{best.function}", measure=measure)
        if best.places > 1:
            text = self._say("ordinal" if best.is_ordinal else "places", best=text, number=best.places)
        if best.per:
            text = self._say("per", best=text, entity=word_for(best.per.far))
        return text
