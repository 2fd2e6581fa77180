"""The role of each column: first as the user says, then by its content, with its name as one more sign."""

from enum import StrEnum

from thesaurus_parser.conventions import items_of
from thesaurus_parser.records import Contents, Relation, ThesaurusError
from thesaurus_parser.tables.columns import Column
from thesaurus_parser.tables.levels import Level, find_levels, with_their_codes
from thesaurus_parser.tables.names import NAMING, Purpose, describe
from thesaurus_parser.tables.table import Table
from thesaurus_parser.tables.term_column import term_column
from thesaurus_parser.texts import TextKind, share


class ColumnRole(StrEnum):
    """The values are what `check` prints."""

    TERMS = "terms"
    LEVEL = "terms of one level"
    LEVEL_CODES = "codes of one level"
    SYNONYMS = "synonyms"
    HIDDEN = "hidden synonyms"
    USE = "the descriptor to use"
    BROADER = "broader terms"
    NARROWER = "narrower terms"
    RELATED = "related terms"
    RELATION_TAGS = "the kind of each relation"
    RELATION_TARGETS = "the other term of each relation"
    PATHS = "paths to the terms"
    CODES = "codes"
    NOTES = "notes"
    AREAS = "thematic areas"
    TRANSLATIONS = "translations"
    LANGUAGE = "the language of each row"
    STATUS = "whether the row is in use"
    TYPE = "the kind of each row"
    DEPTH = "the depth of each row"
    UNUSED = "not used"


RELATION_OF_ROLE = {
    ColumnRole.USE: Relation.USE,
    ColumnRole.BROADER: Relation.BROADER,
    ColumnRole.NARROWER: Relation.NARROWER,
    ColumnRole.RELATED: Relation.RELATED,
}
ROLE_OF_PURPOSE = {
    Purpose.USED_FOR: ColumnRole.SYNONYMS,
    Purpose.HIDDEN: ColumnRole.HIDDEN,
    Purpose.USE: ColumnRole.USE,
    Purpose.BROADER: ColumnRole.BROADER,
    Purpose.NARROWER: ColumnRole.NARROWER,
    Purpose.RELATED: ColumnRole.RELATED,
    Purpose.NOTE: ColumnRole.NOTES,
    Purpose.AREA: ColumnRole.AREAS,
    Purpose.RETIRED: ColumnRole.STATUS,
    Purpose.ACTIVE: ColumnRole.STATUS,
    Purpose.STATUS: ColumnRole.STATUS,
    Purpose.TYPE: ColumnRole.TYPE,
    Purpose.IGNORED: ColumnRole.UNUSED,
}
TAGS_OF_RELATIONS = (Purpose.USED_FOR, Purpose.USE, Purpose.BROADER, Purpose.NARROWER, Purpose.RELATED)
NO_PARENT = ("", "0", "-1")


class Layout:
    def __init__(self, table: Table, columns: list[Column], language: Column | None, contents: Contents) -> None:
        self.columns = columns
        self.roles: dict[Column, ColumnRole] = {}
        self.levels: list[Level] = []
        self.terms: list[Column] = []
        """Further columns of terms give synonyms. With levels, there are none."""
        self._table, self._contents = table, contents
        if language:
            self.roles[columns[language.index]] = ColumnRole.LANGUAGE
        self._follow_choices()
        self._find_relation_tags()
        if not self.terms and not self.levels:
            self._find_terms()
        self._find_codes()
        for column in self._free():
            self.roles[column] = self._role_of(column)

    def having(self, *roles: ColumnRole) -> list[Column]:
        return [column for column in self.columns if self.roles.get(column) in roles]

    @property
    def lowest_terms(self) -> Column:
        return self.terms[0] if self.terms else self.levels[-1].labels

    def _free(self) -> list[Column]:
        return [column for column in self.columns if column not in self.roles]

    def _named(self, name: str) -> Column:
        """A name counts before a number, since a heading may be a number too."""
        by_heading = [column for column in self.columns if column.heading.lower() == name.lower()]
        for column in by_heading + [column for column in self.columns if column.answers_to(name)]:
            return column
        there_are = ", ".join(column.name for column in self.columns)
        raise ThesaurusError(self._contents.file, f"no {self._table.noun} {name!r}; there are: {there_are}")

    def _follow_choices(self) -> None:
        choices = self._contents.choices
        for names, role in (
            (choices.ignore, ColumnRole.UNUSED),
            (choices.synonyms, ColumnRole.SYNONYMS),
            ([choices.broader] if choices.broader else [], ColumnRole.BROADER),
            ([choices.narrower] if choices.narrower else [], ColumnRole.NARROWER),
            ([choices.code] if choices.code else [], ColumnRole.CODES),
        ):
            self.roles |= dict.fromkeys(map(self._named, names), role)
        self._set_terms([self._named(name) for name in choices.columns])
        self._set_levels(with_their_codes([self._named(name) for name in choices.levels], self._free()))

    def _set_terms(self, columns: list[Column]) -> None:
        self.terms = columns
        self.roles |= dict.fromkeys(columns, ColumnRole.SYNONYMS) | dict.fromkeys(columns[:1], ColumnRole.TERMS)

    def _set_levels(self, levels: list[Level]) -> None:
        self.levels = levels
        for labels, codes in levels:
            self.roles[labels] = ColumnRole.LEVEL
            if codes:
                self.roles[codes] = ColumnRole.LEVEL_CODES

    def _find_relation_tags(self) -> None:
        """A table with a row for each relation: Buques; TG; Vehículos."""
        free = self._free()
        for tags, targets in zip(free, free[1:], strict=False):
            are_tags = [describe(value).purpose in TAGS_OF_RELATIONS and " " not in value for value in tags.sample]
            if tags.index > 0 and share(are_tags) > 0.8 and any(map(str.isupper, tags.sample)) and targets.is_textual:
                self.roles[tags] = ColumnRole.RELATION_TAGS
                self.roles[targets] = ColumnRole.RELATION_TARGETS
                return

    def _find_terms(self) -> None:
        free = self._free()
        if not self._table.names and _are_groups_of_synonyms(free):
            self._set_terms(free)
            return
        states_broader = any(column.purpose is Purpose.BROADER for column in free) or self.having(ColumnRole.BROADER)
        if not states_broader and not self._table.is_nested:
            self._set_levels(find_levels(free))
        if not self.levels:
            self._set_terms([term_column(free, self._contents, self._table.noun)])

    def _find_codes(self) -> None:
        """The first column of codes gives the concepts their ids, and relations may use any of them."""
        candidates = [column for column in self._free() if _may_identify_rows(column, self.lowest_terms)]
        # A column of parents may be nearly as varied, but its values stand in another column.
        candidates = [c for c in candidates if not any(self._points_to(c, other) for other in candidates)]
        self.codes = self.having(ColumnRole.CODES) + sorted(candidates, key=_preference_as_id)
        self.roles |= dict.fromkeys(candidates, ColumnRole.CODES)

    def _role_of(self, column: Column) -> ColumnRole:
        if not column.values:
            return ColumnRole.UNUSED
        if column.initial and column.initial != self.lowest_terms.initial:
            return self._role_of_foreign(column)
        named = ROLE_OF_PURPOSE.get(column.purpose)
        if named in RELATION_OF_ROLE and column.stated_language in ("", self.lowest_terms.language or "es"):
            # A broader term may be given in another language, and is then found through the translations.
            return ColumnRole.UNUSED if column.holds_flags and column.share_of(TextKind.FLAG) else named
        if named in (ColumnRole.STATUS, ColumnRole.TYPE, ColumnRole.UNUSED):
            return named
        if column.is_foreign:
            return self._role_of_foreign(column)
        if named in (ColumnRole.SYNONYMS, ColumnRole.HIDDEN, ColumnRole.NOTES):
            return named if column.share_of(TextKind.FLAG, TextKind.NUMBER) < 0.5 else ColumnRole.UNUSED
        return self._role_by_content(column) or named or ColumnRole.UNUSED

    def _role_of_foreign(self, column: Column) -> ColumnRole:
        is_translation = column.purpose in (*NAMING, Purpose.NONE, Purpose.USED_FOR) and not column.is_prose
        return ColumnRole.TRANSLATIONS if is_translation and column.is_foreign else ColumnRole.UNUSED

    def _role_by_content(self, column: Column) -> ColumnRole | None:
        if column.purpose is Purpose.LEVEL and column.share_of(TextKind.NUMBER) == 1 and len(column.distinct) < 15:
            return ColumnRole.DEPTH if column.fullness == 1 else None
        if column.holds_flags and column.purpose is Purpose.LABEL:
            return ColumnRole.TYPE  # Preferido: sí or no.
        if not self.levels and any(self._points_to(column, other) for other in [*self.codes, *self.terms[:1]]):
            return ColumnRole.BROADER
        if not column.is_textual:
            return None
        if column.path_sign:
            return ColumnRole.PATHS
        is_explanation = column.mean_words >= max(7, 2 * self.lowest_terms.mean_words)
        if column.is_prose or is_explanation or column.purpose is Purpose.DESCRIPTION:
            return ColumnRole.NOTES
        is_a_group = column.purpose is Purpose.LEVEL and column.variety <= 0.5
        return ColumnRole.AREAS if is_a_group and column.description.purposes != (Purpose.LEVEL,) else None

    def _points_to(self, column: Column, keys: Column) -> bool:
        """Whether its cells name other rows, as parents do: some row has none, and none leads back to itself."""
        if column is keys or column.is_prose or (column.holds_flags and keys.share_of(TextKind.NUMBER)):
            return False
        named = [value for value in column.sample if value not in NO_PARENT]
        if share([item in keys.distinct for value in named for item in items_of(value)]) < 0.9:
            return False
        parents = {key: cell for key, cell in zip(keys.cells, column.cells, strict=True) if cell not in NO_PARENT}
        # Any small number is some row's serial number, so numbers must leave the top terms empty.
        if column.share_of(TextKind.NUMBER) > 0.5 and not _are_parents_among_numbers(parents, column):
            return False
        parents = {key: parent for key, parent in parents.items() if key != parent}
        return bool(parents) and not _has_a_cycle(parents)


def _are_parents_among_numbers(parents: dict[str, str], column: Column) -> bool:
    has_top_terms = any(cell in NO_PARENT for cell in column.cells)
    is_named_otherwise = column.purpose is Purpose.ID and len(column.description.purposes) > 1
    return has_top_terms and not is_named_otherwise and all(key != parent for key, parent in parents.items())


def _has_a_cycle(parents: dict[str, str]) -> bool:
    cleared: set[str] = set()
    for start in parents:
        climbed: set[str] = set()
        key = start
        while key in parents and key not in cleared:
            if key in climbed:
                return True
            climbed.add(key)
            key = parents[key]
        cleared |= climbed
    return False


def _are_groups_of_synonyms(columns: list[Column]) -> bool:
    """Rows of words that run to different lengths: coche; auto; carro."""
    columns = [column for column in columns if column.values]
    if len(columns) < 3 or not all(column.is_textual and not column.is_prose for column in columns):
        return False
    fullness = [column.fullness for column in columns]
    tails_off = fullness == sorted(fullness, reverse=True) and fullness[-1] < 1
    return tails_off and columns[0].variety > 0.7 and not any(column.is_foreign for column in columns[:3])


def _may_identify_rows(column: Column, terms: Column) -> bool:
    if column.fullness <= 0.5 or not (column.holds_codes or column.purpose is Purpose.ID):
        return False
    if column.purpose is Purpose.ID:
        is_the_plain_id = set(column.description.purposes) <= {Purpose.ID, Purpose.LABEL}
        return len(column.distinct) >= (0.3 if is_the_plain_id else 0.7) * len(terms.distinct)
    if column.purpose in (Purpose.NONE, Purpose.LEVEL, Purpose.AREA, *NAMING) and not column.is_textual:
        is_synset = not column.heading and column.index == 0 and len(column.distinct) > 0.3 * len(column.values)
        return len(column.distinct) > 0.7 * len(column.values) or (is_synset and column.mean_words == 1)
    return False


def _preference_as_id(column: Column) -> tuple[bool, bool, bool]:
    """A URI is the best id, and then a column that is called one. Neither serves if rows lack it or repeat it."""
    is_patchy = column.fullness < 0.9 or len(column.distinct) < 0.7 * len(column.values)
    return is_patchy, "://" not in column.values[0], column.purpose is not Purpose.ID
