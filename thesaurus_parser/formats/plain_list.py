"""A plain list, one term a line. A line may have a code, a path, a reference or a definition too."""

from thesaurus_parser.choices import Choices
from thesaurus_parser.conventions import code_and_label, code_pattern, path_sign, steps_of
from thesaurus_parser.hierarchies.codes import parents_by_code
from thesaurus_parser.hierarchies.outline import Outline, parents_by_depth
from thesaurus_parser.lists.glossaries import (
    FULL_STOP,
    Defined,
    are_definitions,
    could_be_a_term,
    defined_below,
    dividing_sign,
    halves,
)
from thesaurus_parser.lists.lines import Line, list_lines
from thesaurus_parser.lists.references import label_and_links
from thesaurus_parser.records import Contents, Part, PossibleReading, Record, Relation, UnclearLayout
from thesaurus_parser.strangers import refuse_unless_terms
from thesaurus_parser.tables.rows import read_table
from thesaurus_parser.tables.table import Row, Table

AS_WRITTEN = "to keep each line as it is written, add --input-format lines"


def recognises(head: str) -> bool:
    """Whether the lines follow a convention that might otherwise pass for a table, for prose or for code."""
    lines = list_lines(head, Contents(""))[:300]
    texts = [line.text for line in lines]
    pattern = code_pattern(texts)
    labels = [code_and_label(text, pattern)[1] for text in texts]
    return len(lines) > 2 and bool(pattern or path_sign(labels) or dividing_sign(labels) or defined_below(lines))


def read(text: str, contents: Contents) -> None:
    lines = list_lines(text, contents)
    if contents.choices.named_columns and (sign := dividing_sign([line.text for line in lines])):
        read_table(Table([], [Row(line.number, list(halves(line.text, sign))) for line in lines]), contents)
        return
    entries = defined_below(lines) or [Defined(line) for line in lines]
    heads = {entry.line.number for entry in entries}
    contents.saw(
        "the definitions", [text for number, _, text in lines if number not in heads and could_be_a_term(text)]
    )
    codes, lines = _take_codes([entry.line for entry in entries], contents)
    if sign_in_paths := path_sign([line.text for line in lines]):
        _read_paths(lines, codes, sign_in_paths, contents)
        return
    if any(entry.definition for entry in entries):
        entries = [Defined(line, entry.definition) for line, entry in zip(lines, entries, strict=True)]
    else:
        entries = _take_definitions(lines, contents)
    if explained := [entry.definition for entry in entries if entry.definition]:
        _say("the definition after each term", "notes", explained[0], contents)
    if not contents.choices.input_format:
        refuse_unless_terms({line.number: line.text for line, _ in entries[:2000]}, contents)
    _read_entries(entries, codes, contents)


def _say(part: str, role: str, example: str, contents: Contents) -> None:
    contents.parts.append(Part(part, role, example))
    contents.remarks.append(f"{role} from {part}, such as {example[:40]!r}; {AS_WRITTEN}")


def _take_codes(lines: list[Line], contents: Contents) -> tuple[list[str], list[Line]]:
    """The code of each line, and the lines without them."""
    pattern = code_pattern([line.text for line in lines])
    if pattern is None:
        return [""] * len(lines), lines
    pairs = [code_and_label(line.text, pattern) for line in lines]
    codes = [code for code, _ in pairs]
    _say("the code on each line", "codes", next(filter(None, codes), ""), contents)
    return codes, [line._replace(text=label) for line, (_, label) in zip(lines, pairs, strict=True)]


def _take_definitions(lines: list[Line], contents: Contents) -> list[Defined]:
    sign = dividing_sign([line.text for line in lines])
    if sign is None:
        return [Defined(line) for line in lines]
    pairs = [halves(line.text, sign) for line in lines]
    divided = [(head, tail) for head, tail in pairs if tail]
    if are_definitions(divided):
        return [Defined(line._replace(text=head), tail) for line, (head, tail) in zip(lines, pairs, strict=True)]
    if contents.choices.input_format or len(lines) < 3 or sign is FULL_STOP:
        return [Defined(line) for line in lines]
    raise _two_parts(*divided[0], lines[0].number, contents)


def _two_parts(head: str, tail: str, line: int, contents: Contents) -> UnclearLayout:
    readings = [
        PossibleReading(Choices(columns=("1",), synonyms=("2",)), "the second part has synonyms"),
        PossibleReading(Choices(columns=("1",), narrower="2"), "it has narrower terms"),
        PossibleReading(Choices(columns=("1",), ignore=("2",)), "only the first part is a term"),
        PossibleReading(Choices(columns=("2",), ignore=("1",)), "only the second is"),
        PossibleReading(Choices(input_format="lines"), "the whole line is one term"),
    ]
    cause = f"each line has two parts, as in {head[:30]!r} and {tail[:40]!r}; say what they are, with --column 1 or 2"
    return UnclearLayout(contents.file, cause, readings, line)


def _read_paths(lines: list[Line], codes: list[str], sign: str, contents: Contents) -> None:
    example = next(line.text for line in lines if sign in line.text)
    _say("the path on each line", "terms and hierarchy", example, contents)
    outline = Outline()
    for line, code in zip(lines, codes, strict=True):
        *above, label = steps_of(line.text, sign) or [""]
        outline.add_under_path(Record(label, line.number, code), [("", step) for step in above])
    outline.finish(contents)


def _read_entries(entries: list[Defined], codes: list[str], contents: Contents) -> None:
    spellings = {entry.line.text.lower(): entry.line.text for entry in entries}
    outline = Outline()
    for (line, definition), code in zip(entries, codes, strict=True):
        label, links = label_and_links(line.text, spellings) if " " in line.text else (line.text, [])
        links = [
            link if link.relation is Relation.USED_FOR else link._replace(target=_as_listed(link.target, spellings))
            for link in links
        ]
        is_preferred = all(link.relation is not Relation.USE for link in links)
        notes = (definition,) if definition else ()
        outline.add(Record(label, line.number, code, is_preferred, tuple(links), notes=notes))
    outline.parents = parents_by_depth([entry.line.depth for entry in entries])
    if not outline.parents and any(codes):
        outline.parents = _parents_among_coded(codes, [record.label for record in outline.records], contents)
    outline.finish(contents)


def _as_listed(target: str, spellings: dict[str, str]) -> str:
    """A reference may write its term in another letter case, or end in a full stop."""
    return spellings.get(target.lower()) or spellings.get(target.lower().rstrip(".")) or target


def _parents_among_coded(codes: list[str], labels: list[str], contents: Contents) -> dict[int, int]:
    """If the codes show no hierarchy, any lines without one are headings over the rest."""
    if parents := parents_by_code(codes, labels):
        contents.remarks.append("hierarchy from the codes")
        return parents
    if codes[0] or sum(not code for code in codes) < 2:
        return {}
    contents.remarks.append("hierarchy from the lines that have no code, taken as headings")
    return parents_by_depth([1 if code else 0 for code in codes])
