"""What a domain file says of an entity's own columns: its amounts, its details and its flags."""

from answering.domain.columns import AsNumber, Column, DatePart, Filled, Formula, Symbol, formula_parts
from answering.domain.fields import FieldReader, Fields, fields_of
from answering.domain.kinds import NO_KIND, Kind, Kinds
from answering.domain.model import Attribute, Entity, Link, Threshold, Trait, Words
from answering.figures import Operator
from answering.language import load_question_language
from morphology.yaml_files import Node
from query_parser.language import SPANISH

ATTRIBUTE_FIELDS = ("column", "formula", "kind", "words", "units", "verbs", "more", "less", "adds", "above", "below")
DETAIL_FIELDS = (
    *("column", "kind", "words", "aliases", "traits", "prepositions"),
    *("verbs", "reverse-verbs", "more", "less"),
)
FLAG_FIELDS = ("column", "is", "words", "nouns")
PLAIN_DATE = "date"


class DetailReader:
    def __init__(self, read: FieldReader) -> None:
        self.read = read
        self.entities: list[Entity] = []
        """One for each detail. Its things are the values of a column, so that a question can ask for them."""

    def add_to(self, entity: Entity, fields: Fields) -> None:
        for name, node in fields_of(fields.get("attributes")).items():
            entity.attributes.append(self._attribute(name, entity, node))
        for name, node in fields_of(fields.get("flags")).items():
            entity.attributes.append(self._flag(name, entity, node))
        for name, node in fields_of(fields.get("details")).items():
            self._detail(name, entity, node)

    def _column(self, name: str, entity: Entity, node: Node) -> str:
        """Unless it is given, it is the one that the entry is called by."""
        fields = node.fields()
        if "column" in fields:
            return self.read.column(fields["column"], entity.table)
        if name not in self.read.tables[entity.table].columns:
            raise node.mistake(f"column is missing, and {entity.table} has none that is called {name!r}")
        return name

    def _kind(self, fields: Fields, is_amount: bool) -> Kind:
        """Spanish has every kind. Another language may have no words for one."""
        if "kind" not in fields:
            return NO_KIND
        spanish = _kinds_in(load_question_language(SPANISH).kinds, is_amount)
        return _kinds_in(self.read.language.kinds, is_amount).get(fields["kind"].one_of(spanish, "kind"), NO_KIND)

    def _with_general(self, fields: Fields, name: str, general: Words) -> Words:
        return tuple(dict.fromkeys(self.read.words(fields.get(name)) + general))

    def _attribute(self, name: str, entity: Entity, node: Node) -> Attribute:
        fields = node.fields(ATTRIBUTE_FIELDS)
        kind = self._kind(fields, is_amount=True)
        if "formula" in fields:
            column: Column = self._formula(fields["formula"], entity.table)
        else:
            column = self._number(self._column(name, entity, node), entity.table)
        adds = fields["adds"].one_of(("yes", "no", "true", "false"), "value") if "adds" in fields else kind.adds
        above = self._thresholds(fields.get("above"), Operator.ABOVE)
        below = self._thresholds(fields.get("below"), Operator.BELOW)
        return Attribute(
            id=name,
            entity=entity,
            column=column,
            words=self._with_general(fields, "words", kind.words),
            more=self._with_general(fields, "more", kind.more),
            less=self._with_general(fields, "less", kind.less),
            adds=adds in ("yes", "true"),
            thresholds=(*above, *below),
            units=self.read.words(fields["units"]) if "units" in fields else kind.units,
            verbs=self._with_general(fields, "verbs", kind.verbs),
        )

    def _number(self, column: str, table: str) -> Column:
        return AsNumber(column) if self.read.tables[table].is_text(column) else Filled(column)

    def _formula(self, node: Node, table: str) -> Formula:
        try:
            parts = formula_parts(node.text())
        except ValueError as error:
            raise node.mistake(f"bad formula: {error}") from None
        for part in parts:
            if isinstance(part, str) and part not in self.read.tables[table].columns:
                raise node.mistake(f"bad formula: {table} has no column {part!r}")
        return Formula(tuple(part if isinstance(part, Symbol) else self._number(part, table) for part in parts))

    def _thresholds(self, node: Node | None, operator: Operator) -> list[Threshold]:
        thresholds = []
        for number, adjectives in fields_of(node).items():
            if not number.removeprefix("-").replace(".", "", 1).isdecimal():
                raise adjectives.mistake(f"{number!r} is not a number")
            thresholds.append(Threshold(self.read.words(adjectives), operator, float(number)))
        return thresholds

    def _flag(self, name: str, entity: Entity, node: Node) -> Attribute:
        """Adjectives for the things that have one value in a column: activo."""
        fields = node.fields(FLAG_FIELDS, required=["is", "words"])
        column, value = self._column(name, entity, node), fields["is"].text()
        # SQLite turns a text into the column's type to compare the two, unless it has no type.
        is_number = value.lstrip("-").isdecimal() and not self.read.tables[entity.table].types[column]
        threshold = Threshold(self.read.words(fields["words"]), Operator.EQUAL, int(value) if is_number else value)
        return Attribute(column, entity, column, self.read.words(fields.get("nouns")), thresholds=(threshold,))

    def _detail(self, name: str, owner: Entity, node: Node) -> None:
        fields = node.fields(DETAIL_FIELDS)
        kind = self._kind(fields, is_amount=False)
        column = self._column(name, owner, node)
        kind_name = fields["kind"].text() if "kind" in fields else ""
        traits = (*self.read.traits(fields), *kind.as_traits)
        if kind_name in load_question_language(SPANISH).kinds.dates:
            traits += (Trait.DATES,)
        link = self._linked(
            f"{owner.id}.{name}", owner, column, self._with_general(fields, "words", kind.words), traits
        )
        link.far.is_shared = kind.shared == "yes" or link.far.is_time or Trait.KINDS in traits
        link.far.aliases = self.read.aliases(fields)
        link.prepositions = self.read.words(fields.get("prepositions")) or link.prepositions + kind.prepositions
        link.verbs = self._with_general(fields, "verbs", kind.verbs)
        link.reverse.verbs = self._with_general(fields, "reverse-verbs", kind.reverse_verbs)
        if link.far.is_time:
            more, less = self._with_general(fields, "more", kind.more), self._with_general(fields, "less", kind.less)
            owner.attributes.append(
                Attribute(next(iter(link.far.words), name), owner, Filled(column), more=more, less=less)
            )
        if Trait.DATES in traits:
            self._as_date(link, column, is_plain=kind_name in ("", PLAIN_DATE))

    def _linked(self, name: str, owner: Entity, column: Column, words: Words, traits: tuple[Trait, ...]) -> Link:
        detail = Entity(name, owner.table, (column,), column, words, traits, owner=owner)
        table = self.read.tables[owner.table]
        detail.may_be_blank = isinstance(column, str) and table.is_text(column)
        detail.is_named_in_text = isinstance(column, str) and not detail.is_time
        self.entities.append(detail)
        link = Link(name, owner.table, owner, owner.key, detail, detail.key, is_single=True)
        link.prepositions = self.read.language.drafting.prepositions_for(traits)
        return link.with_reverse()

    def _as_date(self, link: Link, column: str, is_plain: bool) -> None:
        """The first plain date is that of the thing itself. Its years and months can be asked for too."""
        owner = link.near
        earlier = [other for other in owner.links if Trait.DATES in other.far.traits and other is not link]
        if not is_plain or not all(other.needs_its_word for other in earlier):
            link.needs_its_word = link.reverse.needs_its_word = True
            return
        drafting = self.read.language.drafting
        self._linked(f"{link.id}.year", owner, DatePart(column, is_year=True), drafting.year_nouns, ())
        self._linked(f"{link.id}.month", owner, DatePart(column, is_year=False), drafting.month_nouns, ())


def _kinds_in(kinds: Kinds, is_amount: bool) -> dict[str, Kind]:
    return kinds.amounts if is_amount else kinds.details | kinds.dates
