"""What a draft makes of an entity's own columns: amounts, details, flags and surnames."""

from dataclasses import dataclass, field
from typing import Any

from answering.domain.draft_words import Namer
from answering.domain.identifiers import has_any, kind_among, share_a_word
from answering.domain.model import Trait
from answering.domain.samples import Content
from answering.domain.schema import Schema
from morphology.orthography import plain

Entry = dict[str, Any]
"""The fields of one line of the file."""
KINDS_OF_MONEY = ("price", "salary", "total", "takings", "cost", "value", "money")
KINDS_OF_EVENT = ("shipping", "delivery")
MOST_CENTIMETRES = 250
"""No person is taller."""


@dataclass
class DraftEntity:
    table: str
    key: tuple[str, ...]
    name: str
    words: list[str]
    traits: list[Trait]
    surnames: list[str] = field(default_factory=list)
    where: str = ""
    attributes: dict[str, Entry] = field(default_factory=dict)
    details: dict[str, Entry] = field(default_factory=dict)
    flags: dict[str, Entry] = field(default_factory=dict)

    def column_of_kind(self, kind: str) -> str | None:
        entries = {**self.attributes, **self.details}
        return next((column for column, entry in entries.items() if entry.get("kind") == kind), None)


class ColumnDrafter:
    def __init__(self, schema: Schema, namer: Namer, left_out: list[str]) -> None:
        self.schema, self.namer, self.left_out = schema, namer, left_out
        self.hints, self.kinds = schema.hints, schema.kinds

    def add_to(self, entity: DraftEntity, referring: set[str]) -> None:
        """`referring` are the columns that lead to other entities."""
        for column in self.schema.tables[entity.table].columns:
            if column not in referring and (column != entity.name or column not in entity.key):
                self._add(entity, column)
        self._add_line_total(entity)
        entity.where = entity.column_of_kind("city") or ""
        is_person = entity.surnames or entity.column_of_kind("age") or self._is_born(entity)
        is_animal = has_any(self.schema.table_parts(entity.table), self.hints.animals)
        if is_person and not is_animal and Trait.PEOPLE not in entity.traits:
            entity.traits.append(Trait.PEOPLE)

    def _is_born(self, entity: DraftEntity) -> bool:
        columns = [self.schema.parts(entity.table, column) for column in entity.details]
        return any(kind_among(self.kinds.dates, parts) == "birth" for parts in columns)

    def _add(self, entity: DraftEntity, column: str) -> None:
        sample = self.schema.samples[entity.table, column]
        parts = self.schema.parts(entity.table, column)
        is_key = self.schema.is_hinted_key(entity.table, column)
        if not self.schema.is_usable(entity.table, column):
            self.left_out.append(f"{entity.table}.{column}")
        elif column == entity.name and self.schema.name_of(entity.table):
            return
        elif entity.key == (column,):
            self._add_key(entity, column, parts)
        elif is_key and sample.content is not Content.TEXT:
            self.left_out.append(f"{entity.table}.{column}")
        elif sample.content is Content.DATES:
            self._add_date(entity, column, parts)
        elif self._is_flag(entity, column, parts):
            self._add_flag(entity, column, parts)
        elif sample.content is Content.NUMBERS and has_any(parts, self.hints.years) and len(parts) <= 2:
            self._add_year(entity, column, parts)
        elif self._is_amount(entity, column, parts):
            self._add_amount(entity, column, parts)
        else:
            self._add_detail(entity, column, parts)

    def _words(self, entity: DraftEntity, parts: list[str]) -> list[str]:
        """Only the first column that opens with a word is called by that word alone: fecha, for fecha de pedido."""
        own = [part for part in parts if not has_any([part], entity.words)]
        nouns = self.namer.nouns(parts) + (self.namer.nouns(own, with_head=False) if len(own) == 1 else [])
        entries = [*entity.attributes.values(), *entity.details.values()]
        taken = {plain(word) for entry in entries for word in entry["words"]}
        taken |= set(map(plain, [*self.hints.names, *entity.words]))
        taken |= {plain(column) for column in self.schema.tables[entity.table].columns if len(parts) > 1}
        return list(dict.fromkeys([*nouns[:1], *(noun for noun in nouns[1:] if plain(noun) not in taken)]))

    def _add_key(self, entity: DraftEntity, column: str, parts: list[str]) -> None:
        is_number = self.schema.samples[entity.table, column].content is Content.NUMBERS
        words = [] if has_any(parts, self.hints.keys) else self._words(entity, parts)
        (entity.attributes if is_number else entity.details)[column] = {"kind": "code", "words": words}

    def _add_date(self, entity: DraftEntity, column: str, parts: list[str]) -> None:
        kind = kind_among(self.kinds.dates, parts)
        words = self._words(entity, parts)
        if self._is_own_date(entity, kind):
            general = self.kinds.dates[kind]
            entity.details[column] = {"kind": "date", "words": words, "verbs": list(general.verbs)}
            entity.details[column] |= {"more": list(general.more), "less": list(general.less)}
        elif kind or not entity.column_of_kind("date"):
            # A bare "fecha" is kept for the thing's own date.
            own_words = [word for word in words if not kind or word not in self.kinds.dates["date"].words]
            entity.details[column] = {"kind": kind or "date", "words": own_words}
        else:
            entity.details[column] = {"traits": [Trait.DATES], "words": words}

    def _is_own_date(self, entity: DraftEntity, kind: str) -> bool:
        """A start is the date of the thing itself. So is that of a shipment, if it has no other."""
        if kind == "start":
            return not entity.column_of_kind("date")
        return kind in KINDS_OF_EVENT and len(self.schema.dates_of(entity.table)) == 1

    def _add_year(self, entity: DraftEntity, column: str, parts: list[str]) -> None:
        kind = self.kinds.dates.get(kind_among(self.kinds.dates, parts), self.kinds.dates["date"])
        entry = {"traits": [Trait.YEARS], "words": self._words(entity, parts), "verbs": list(kind.verbs)}
        entity.details[column] = {**entry, "more": list(kind.more), "less": list(kind.less)}

    def _is_flag(self, entity: DraftEntity, column: str, parts: list[str]) -> bool:
        sample = self.schema.samples[entity.table, column]
        if sample.is_boolean:
            return True
        is_amount = kind_among(self.kinds.amounts, parts[:1]) not in ("", "slope")
        looks_like_flag = parts[0] in self.hints.flag_openings or self.hints.adjective.search(plain(parts[-1]))
        if not sample.yes() or is_amount:
            return False
        has_both_values = (
            len(sample.values) == 2 and not self._is_a_count(parts) and not has_any(parts, self.hints.counts)
        )
        return bool(looks_like_flag or has_both_values or sample.content is Content.TEXT)

    def _add_flag(self, entity: DraftEntity, column: str, parts: list[str]) -> None:
        yes = self.schema.samples[entity.table, column].yes() or "1"
        words = parts[1:] if len(parts) > 1 and parts[0] in self.hints.flag_openings else parts
        adjective = " ".join(words)
        masculine = [adjective[:-1] + "o"] if adjective.endswith(("ada", "ida", "iva")) else []
        entity.flags[column] = {"is": "1" if yes == "True" else yes, "words": masculine or [adjective]}
        if not self.hints.adjective.search(plain(adjective)):
            entity.flags[column]["nouns"] = [adjective]  # "Con piscina".

    def _is_amount(self, entity: DraftEntity, column: str, parts: list[str]) -> bool:
        """A telephone is none, however it is stored. Nor is a text of digits, unless its name says so."""
        content = self.schema.samples[entity.table, column].content
        if kind_among(self.kinds.details, parts) in ("postcode", "telephone"):
            return False
        if content is Content.NUMERALS:
            return bool(kind_among(self.kinds.amounts, parts)) or has_any(parts, self.hints.counts)
        return content is Content.NUMBERS

    def _add_amount(self, entity: DraftEntity, column: str, parts: list[str]) -> None:
        kind = self._kind_of_amount(entity, parts)
        words = self._words(entity, parts)
        if len(parts) > 1 and self._head_is_ambiguous(entity, column, parts):
            words = [word for word in words if not share_a_word([word], parts[:1])]
        units = self._units(entity, column, parts, kind)
        if words and units and len(parts) == 2 and plain(parts[1]) in self.kinds.units:
            words[0] = words[0].replace(self.hints.joint, self.hints.before_unit)  # Peso en kg, for peso_kg.
        entry: Entry = {"kind": kind, "words": words}
        if not kind and self._is_a_count(parts):
            entry["adds"] = "yes"
        if units:
            entry["units"] = units
        entity.attributes[column] = entry

    def _units(self, entity: DraftEntity, column: str, parts: list[str], kind: str) -> list[str]:
        units = tuple(unit for part in parts for unit in self.kinds.units.get(plain(part), ()))
        if kind in KINDS_OF_MONEY and any(self.kinds.other_units(units)):
            return []  # Precio_kg is for each kilo, and is not in kilos.
        if kind == "height" and not units and self._is_in_metres(entity, column):
            return list(self.kinds.units["metros"])
        return list(dict.fromkeys(units))

    def _is_a_count(self, parts: list[str]) -> bool:
        """Maletas and num_hijos are."""
        return self.namer.is_plural(parts[-1] if has_any(parts[:1], self.hints.counts) else parts[0])

    def _head_is_ambiguous(self, entity: DraftEntity, column: str, parts: list[str]) -> bool:
        """Goles is, beside goles_local and goles_visitante, or beside a table of goals."""
        columns = [other for other in self.schema.tables[entity.table].columns if other != column]
        heads = [part for other in columns for part in self.schema.parts(entity.table, other)[:1]]
        heads += [part for table in self.schema.tables for part in self.schema.table_parts(table)[:1]]
        return share_a_word(parts[:1], heads)

    def _kind_of_amount(self, entity: DraftEntity, parts: list[str]) -> str:
        """The head says most, but unidades en existencia are a stock. A kind's words go to one column alone."""
        amounts = self.kinds.amounts
        anywhere = kind_among(amounts, parts)
        kind = anywhere if anywhere == "stock" else kind_among(amounts, parts[:1]) or anywhere
        if kind == "quantity" and not self._is_line(entity):
            return "" if len(parts) > 1 else "stock"
        if kind == "total" and plain(parts[0]) == "total" and len(parts) > 1 and not has_any(parts, entity.words):
            return kind_among(amounts, parts[1:])  # Total de goles is no money.
        if kind and entity.column_of_kind(kind):
            return "money" if kind in KINDS_OF_MONEY else ""
        return kind

    def _is_line(self, entity: DraftEntity) -> bool:
        """Whether its rows are sales of something else."""
        return bool(self.schema.references[entity.table]) and not self.schema.name_of(entity.table)

    def _is_in_metres(self, entity: DraftEntity, column: str) -> bool:
        """A mountain's height is. A smaller one may be in centimetres."""
        values = self.schema.samples[entity.table, column].values
        return any(isinstance(value, int | float) and value > MOST_CENTIMETRES for value in values)

    def _add_detail(self, entity: DraftEntity, column: str, parts: list[str]) -> None:
        kind = kind_among(self.kinds.details, parts)
        words = self._words(entity, parts)
        if kind == "surname" and not has_any(parts, self.hints.others):
            entity.surnames.append(column)
        if kind and not entity.column_of_kind(kind):
            entity.details[column] = {"kind": kind, "words": [] if kind == "postcode" else words}
        elif not any(words[:1] == entry["words"][:1] for entry in entity.details.values()):
            entity.details[column] = {"words": words}
        elif column not in entity.surnames:
            self.left_out.append(f"{entity.table}.{column}")

    def _add_line_total(self, entity: DraftEntity) -> None:
        """With a discount, only its owner knows how the total is worked out."""
        quantity, price = entity.column_of_kind("quantity"), entity.column_of_kind("price")
        has_discount = any(has_any(entry["words"], self.hints.discounts) for entry in entity.attributes.values())
        if quantity and price and not has_discount and not entity.column_of_kind("total"):
            formula = f'"{quantity}" * "{price}"'
            entity.attributes[f"{quantity} by {price}"] = {"formula": formula, "kind": "total", "words": []}
