"""Tagged text, with Spanish or English tags, as TemaTres and MultiTes export it."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from thesaurus_parser.conventions import COMMAS, items_of, list_separator
from thesaurus_parser.languages import code_of, codes
from thesaurus_parser.lists.lines import body
from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Problem, Record, Relation, StatedLink

RELATIONS = {
    **dict.fromkeys(("TG", "BT"), Relation.BROADER),
    **dict.fromkeys(("TE", "NT"), Relation.NARROWER),
    **dict.fromkeys(("TR", "RT"), Relation.RELATED),
    **dict.fromkeys(("UP", "UF"), Relation.USED_FOR),
    **dict.fromkeys(("USE", "ÚSESE", "USESE"), Relation.USE),
    **dict.fromkeys(("VÉASE", "SEE"), Relation.SEE),
}
NOTES = {"NA", "SN", "NH", "NB", "NP", "NC", "DF", "DEF", "HN"}
CODES = {"CODE", "CÓDIGO", "CODIGO", "TNR"}
AREAS = {"SC", "MT"}
FOREIGN = {"EQ", "EQP", "NEQ"}
BOOKKEEPING = {"CREADO", "MODIFICACIÓN", "CREATED", "MODIFIED", "TT", "STA", "INP", "APP", "UPD"}
DITTO = "==="
"""It stands for the tag of the line above."""
KNOWN = {*RELATIONS, *NOTES, *CODES, *AREAS, *FOREIGN, *BOOKKEEPING, DITTO}
WITH_COLON = re.compile(r"([^:]{1,40}?) ?:(?!//) ?(.*)")
DOTTED = re.compile(r"^([^\S\n]*)([A-Z]\. ?[A-Z](?:\.[A-Z])?|USE(?=\.))\.?:?[^\S\n]+(?=\S)", re.M)
INDENTED_TAG = re.compile(r"([A-Z]{2,3}) +(.*[a-z].*)")
WITHOUT_COLON = re.compile(r"((?:T[GER]|[BNR]T)\d?|U[PF]|USE|NA|SN) (.*)")
SIGN = re.compile(
    r"^(?:[^\S\n]*(?:T[GER]|[BNR]T|U[PF]|USE|NA|SN)\w{0,3} ?:|[^\S\n]+(?:T[GER]|[BNR]T|U[PF]|USE)\d?\s)", re.M
)
SUBJECT_HEADING_TAGS = {"x": "UP", "xx": "TR", "v.a.": "TR", "v.": "USE"}
SUBJECT_HEADING_MARK = re.compile(r"^([^\S\n]+)(xx?|v\.a\.|v\.) +", re.M)
REMOTE = re.compile(r"(T[GE]|[BN]T)[2-9]")
BARE_SIGN = re.compile(r"^(?:T[GR]|[BNR]T|U[PF]|USE)\d?\s+\S", re.M)


def _with_plain_tags(text: str) -> str:
    """T.G. is the tag TG. Lists of subject headings have x for UP, and v.a. or xx for TR."""
    if len(SUBJECT_HEADING_MARK.findall(text[:50_000])) > max(1, 0.15 * text.count("\n", 0, 50_000)):
        text = SUBJECT_HEADING_MARK.sub(lambda mark: f"{mark[1]}{SUBJECT_HEADING_TAGS[mark[2]]}: ", text)

    def plain(match: re.Match[str]) -> str:
        tag = re.sub(r"[. ]", "", match[2])
        return f"{match[1]}{tag}: " if tag in KNOWN else match[0]

    return DOTTED.sub(plain, text)


def recognises(head: str) -> bool:
    head = _with_plain_tags(head)
    spelt_out = re.search(r"^([^\S\n]+Nota de alcance|creado|Fecha de creación):", head, re.M)
    return bool(SIGN.search(head) or spelt_out) or len(BARE_SIGN.findall(head)) * 8 > head.count("\n")


@dataclass
class _Entry:
    label: str
    line: int
    fields: list[tuple[str, str]] = field(default_factory=list)
    """The tag and the value of each."""
    remote_fields: list[int] = field(default_factory=list)
    """The places of those with a tag such as TG2 or TE3."""


def _tag(name: str) -> str | None:
    """The plain tag behind a name. TemaTres glues a subtype to relation tags, and spells notes out."""
    upper = name.upper()
    if upper in KNOWN:
        return upper
    if re.match(r"FECHA\b|.*\bDATE$|ÚLTIMA MODIFICACI|TÉRMINO (ACEPTADO|CANDIDATO)", upper):
        return "CREADO"
    if name.lower() in codes() and name.upper() not in RELATIONS:
        return code_of(name)  # A language's tag is in lower case, unlike the others.
    if re.match(r"NOTA\b|.*\bNOTE$|DEFINICI", upper):
        return "NA"
    return next((tag for tag in RELATIONS if re.fullmatch(f"{tag}(\\w{{1,3}}| ?\\(\\w+\\))", name)), None)


class _TaggedLine(NamedTuple):
    name: str
    """As it is written: TG2, Nota de alcance."""
    tag: str | None
    """The plain tag behind the name, if it is known."""
    value: str


class _Listing:
    """Gathers lines into entries. A line is a term, a field with its tag, or more of the field before it."""

    def __init__(self, contents: Contents) -> None:
        self.contents = contents
        self.entries: list[_Entry] = []
        self._last_tag = ""

    def add_line(self, number: int, line: str, is_indented: bool, is_after_gap: bool) -> None:
        tagged = self._split(line, is_indented, is_after_gap)
        if self._is_a_term(tagged, is_indented):
            self.entries.append(_Entry(line, number))
        elif not self.entries:
            self.contents.malformed.append(Problem(number, f"{line[:60]!r} comes before any term"))
        elif tagged and tagged.tag:
            self._add_field(tagged.name, tagged.tag, tagged.value)
        else:
            self._continue_field(line, tagged)

    def _split(self, line: str, is_indented: bool, is_after_gap: bool) -> _TaggedLine | None:
        """None if nothing in the line looks like a tag."""
        with_colon = _split_by(WITH_COLON, line)
        if with_colon and with_colon.tag:
            return with_colon
        # TE VERDE, unindented after a blank line, is a term.
        is_in_an_entry = is_indented or (bool(self.entries) and not is_after_gap)
        if is_in_an_entry and (bare := _split_by(WITHOUT_COLON, line)):
            return bare
        if is_indented:
            return self._split_after_capitals(line) or with_colon
        return with_colon

    def _split_after_capitals(self, line: str) -> _TaggedLine | None:
        """In a listing that is not all in capitals, an indented line that opens with capitals has a tag."""
        tagged = _split_by(INDENTED_TAG, line)
        if tagged and not tagged.tag and self._last_tag in NOTES:
            return None  # A line of a note may open with an acronym.
        return tagged

    def _is_a_term(self, tagged: _TaggedLine | None, is_indented: bool) -> bool:
        if tagged:
            return not tagged.tag and not is_indented
        follows_a_field = bool(self.entries and self.entries[-1].fields)
        return not (is_indented and follows_a_field)

    def _add_field(self, name: str, tag: str, value: str) -> None:
        entry = self.entries[-1]
        if tag != DITTO:
            self._last_tag = tag
        if REMOTE.fullmatch(name):
            entry.remote_fields.append(len(entry.fields))
        entry.fields.append((self._last_tag, value))

    def _continue_field(self, line: str, unknown: _TaggedLine | None) -> None:
        """An indented line with no known tag has more of a note, or one more value for the last tag."""
        fields = self.entries[-1].fields
        is_an_address = unknown is not None and "://" in unknown.value
        if self._last_tag in NOTES and fields and not is_an_address:
            _, note = fields[-1]
            fields[-1] = (self._last_tag, f"{note} {line}")
        elif unknown:
            self.contents.left_out["lines with an unknown tag"] += 1
            self.contents.note_texts(f"tag {unknown.name}", [unknown.value])
        else:
            fields.append((self._last_tag, line))


def _split_by(pattern: re.Pattern[str], line: str) -> _TaggedLine | None:
    match = pattern.fullmatch(line)
    return _TaggedLine(match[1], _tag(match[1]), match[2]) if match else None


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def read(text: str, contents: Contents) -> None:
    lines = body(_with_plain_tags(text), contents)
    margin = min((_indent(raw) for _, raw in lines), default=0)
    listing = _Listing(contents)
    last_number = 0
    for number, raw in lines:
        listing.add_line(number, clean(raw), is_indented=_indent(raw) > margin, is_after_gap=number > last_number + 1)
        last_number = number
    _drop_remote_relatives(listing.entries)
    _part_lists_of_terms(listing.entries)
    for entry in listing.entries:
        _add(entry, contents)


def _drop_remote_relatives(entries: list[_Entry]) -> None:
    """TG2 is a grandparent. If it has an entry, the relation follows from those of the parent."""
    labels = {entry.label for entry in entries}
    for entry in entries:
        for place in reversed(entry.remote_fields):
            _, relative = entry.fields[place]
            if relative in labels:
                del entry.fields[place]


def _part_lists_of_terms(entries: list[_Entry]) -> None:
    """A line may name several terms: UP: Coches; Carros."""
    labels = {entry.label for entry in entries}
    between_synonyms = _separator_of_synonyms(entries, labels)
    # A listing that gives each term a line of its own has no reason to put several on one.
    has_line_for_each = any(map(_repeats_a_relation, entries))

    def terms_in(tag: str, value: str) -> list[str]:
        if tag not in RELATIONS or value in labels or not value:
            return [value]
        if labels.issuperset(items_of(value, COMMAS)):
            return items_of(value, COMMAS)
        if RELATIONS[tag] is Relation.USED_FOR and not has_line_for_each:
            return items_of(value, between_synonyms)
        return items_of(value)

    for entry in entries:
        entry.fields = [(tag, term) for tag, value in entry.fields for term in terms_in(tag, value)]


def _separator_of_synonyms(entries: list[_Entry], labels: set[str]) -> re.Pattern[str]:
    """Judged on the values that are not themselves terms of the listing."""
    values, descriptors = [], []
    for entry in entries:
        for tag, value in entry.fields:
            if RELATIONS.get(tag) is Relation.USED_FOR and value not in labels:
                values.append(value)
                descriptors.append(entry.label)
    return list_separator(values, descriptors)


def _repeats_a_relation(entry: _Entry) -> bool:
    tags = [tag for tag, _ in entry.fields if tag in RELATIONS]
    return len(set(tags)) < len(tags)


def _add(entry: _Entry, contents: Contents) -> None:
    def values(tags: set[str]) -> tuple[str, ...]:
        return tuple(value for tag, value in entry.fields if tag in tags and value)

    links = tuple(StatedLink(RELATIONS[tag], value) for tag, value in entry.fields if tag in RELATIONS)
    if values(FOREIGN) and not links and entry.label.endswith(")"):
        contents.left_out["terms of linked vocabularies"] += 1
    elif any(not link.target for link in links):
        contents.malformed.append(Problem(entry.line, f"a relation of {entry.label[:60]!r} names no term"))
    else:
        preferred = not any(link.relation in (Relation.USE, Relation.SEE) for link in links)
        equivalents = tuple((tag, value) for tag, value in entry.fields if tag.islower() and value)
        code = next(iter(values(CODES)), "")
        contents.add(Record(entry.label, entry.line, code, preferred, links, values(AREAS), values(NOTES), equivalents))
