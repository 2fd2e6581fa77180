"""Tagged text, with Spanish or English tags, as TemaTres and MultiTes export it."""

import re
from dataclasses import dataclass, field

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
KNOWN = {*RELATIONS, *NOTES, *CODES, *AREAS, *FOREIGN, *BOOKKEEPING, "==="}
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

    def plain(found: re.Match[str]) -> str:
        tag = re.sub(r"[. ]", "", found[2])
        return f"{found[1]}{tag}: " if tag in KNOWN else found[0]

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


def read(text: str, contents: Contents) -> None:
    lines = body(_with_plain_tags(text), contents)
    margin = min((len(line) - len(line.lstrip()) for _, line in lines), default=0)
    entries: list[_Entry] = []
    remote: set[tuple[int, int]] = set()
    last, last_number = "", 0
    for number, raw in lines:
        line, indented = clean(raw), len(raw) - len(raw.lstrip()) > margin
        after_gap, last_number = number > last_number + 1, number
        match = WITH_COLON.fullmatch(line)
        tag = _tag(match[1]) if match else None
        # TE VERDE, unindented after a blank line, is a term.
        if not tag and (indented or entries and not after_gap) and (bare := WITHOUT_COLON.fullmatch(line)):
            match, tag = bare, _tag(bare[1])
        # In a listing that is not all in capitals, an indented line that opens with capitals has a tag.
        if not tag and indented and (bare := INDENTED_TAG.fullmatch(line)) and (_tag(bare[1]) or last not in NOTES):
            match, tag = bare, _tag(bare[1])
        if not tag and not (indented and entries and entries[-1].fields) and not (indented and match):
            entries.append(_Entry(line, number))
        elif not entries:
            contents.malformed.append(Problem(number, f"{line[:60]!r} comes before any term"))
        elif tag and match:
            last = last if tag == "===" else tag
            if REMOTE.fullmatch(match[1]):
                remote.add((len(entries) - 1, len(entries[-1].fields)))
            entries[-1].fields.append((last, match[2]))
        elif last in NOTES and not (match and "://" in match[2]) and entries[-1].fields:
            entries[-1].fields[-1] = (last, f"{entries[-1].fields[-1][1]} {line}")
        elif match:
            contents.left_out["lines with an unknown tag"] += 1
            contents.note_texts(f"tag {match[1]}", [match[2]])
        else:
            entries[-1].fields.append((last, line))
    _drop_remote_relatives(entries, remote)
    _part_lists_of_terms(entries)
    for entry in entries:
        _add(entry, contents)


def _drop_remote_relatives(entries: list[_Entry], remote: set[tuple[int, int]]) -> None:
    """TG2 is a grandparent. `remote` has the place of the entry and of the field for each such line."""
    labels = {entry.label for entry in entries}
    for entry_place, field_place in sorted(remote, reverse=True):
        fields = entries[entry_place].fields
        if fields[field_place][1] in labels:
            del fields[field_place]


def _part_lists_of_terms(entries: list[_Entry]) -> None:
    """A line may name several terms: UP: Coches; Carros."""
    labels = {entry.label for entry in entries}
    synonyms = [(value, e.label) for e in entries for tag, value in e.fields if RELATIONS.get(tag) is Relation.USED_FOR]
    unknown = [(value, label) for value, label in synonyms if value not in labels]
    between_synonyms = list_separator([value for value, _ in unknown], [label for _, label in unknown])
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
