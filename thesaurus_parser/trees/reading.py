"""Reading nested data. Nodes of one kind make a table, and a node inside another is a narrower term."""

from collections import Counter, defaultdict
from dataclasses import replace
from typing import Any

from thesaurus_parser.choices import Choices
from thesaurus_parser.hierarchies.outline import Outline
from thesaurus_parser.languages import SPANISH
from thesaurus_parser.records import Contents, ThesaurusError
from thesaurus_parser.tables.layout import Layout
from thesaurus_parser.tables.names import NAMING, Purpose, describe, names_a_column
from thesaurus_parser.tables.rows import TableReader, read_grid, read_table
from thesaurus_parser.tables.table import Row, Table, table_of_records
from thesaurus_parser.texts import is_wordy, share, spread_sample
from thesaurus_parser.trees.nodes import KEY, VALUE, Node, NodeFinder, NodeForm
from thesaurus_parser.trees.shapes import Keys, containers_in, is_about_the_file, is_container

MAX_DEPTH = 100
"""Real vocabularies are nested some 30 levels deep at most."""
MAY_NAME_A_NODE = (Purpose.NONE, Purpose.AREA, Purpose.LEVEL, Purpose.TYPE, *NAMING)


def too_deep(contents: Contents, line: int) -> ThesaurusError:
    return ThesaurusError(contents.file, f"nested too deeply: the limit is {MAX_DEPTH} levels", line)


def keeping_repeated_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A parser keeps only the last value of a key that is repeated. Here each repeat gets a space after it."""
    data = dict(pairs)
    if len(data) == len(pairs):
        return data
    repeats: Counter[str] = Counter()
    data = {}
    for key, value in pairs:
        data[key + " " * repeats[key]] = value
        repeats[key] += 1
    return data


def read_tree(data: Any, contents: Contents) -> None:
    if not is_container(data):
        raise ThesaurusError(contents.file, "the data is neither a list nor a map")
    if grid := _as_grid(data):
        read_grid(grid, contents)
    elif table := _as_columns(data):
        read_table(table, contents)
    else:
        finder = NodeFinder(data, contents)
        _read_nodes(finder.nodes, contents)
        _see_values(data, finder.keys, contents)


def _as_grid(data: Any) -> list[Row]:
    """A list of rows, [["01", "Pesca"], ...], perhaps under "data" with its header under "columns"."""
    header = []
    while isinstance(data, dict):
        lists = [value for key, value in data.items() if is_container(value) and not is_about_the_file(key)]
        header = [data[key] for key in ("columns", "columnas", "fields") if isinstance(data.get(key), list)]
        data = lists[0] if len(lists) == 1 else None
    if not isinstance(data, list) or len(data) < 2 or not all(isinstance(row, list) and len(row) > 1 for row in data):
        return []
    if any(is_container(cell) for row in header + data for cell in row):
        return []
    rows = [Row(0, ["" if cell is None else str(cell) for cell in row]) for row in header + data]
    has_codes = share([not all(map(is_wordy, row.cells)) for row in spread_sample(rows, 50)]) > 0.7
    return rows if header or has_codes or all(map(names_a_column, rows[0].cells)) else []


def _as_columns(data: Any) -> Table | None:
    """A list or a map for each column: {"codigo": ["01", "02"], "nombre": ["Pesca", "Caza"]}."""
    if not isinstance(data, dict) or len(data) < 2 or not all(map(is_container, data.values())):
        return None
    columns = [list(column.values()) if isinstance(column, dict) else column for column in data.values()]
    is_even = len(set(map(len, columns))) == 1 and not any(is_container(cell) for column in columns for cell in column)
    is_numbered = all(isinstance(column, list) or all(map(str.isdecimal, column)) for column in data.values())
    if not is_even or not is_numbered or not any(describe(key).purpose in (Purpose.ID, *NAMING) for key in data):
        return None
    rows = [Row(0, ["" if cell is None else str(cell).strip() for cell in row]) for row in zip(*columns, strict=True)]
    return Table(list(data), rows, "key")


def _read_nodes(nodes: list[Node], contents: Contents) -> None:
    kinds = _kinds_of_node(nodes)
    _check_chosen_keys(nodes, contents)
    parents = {node.parent for node in nodes}
    outline = Outline()
    places: dict[int, int] = {}
    """From a node's place to that of its record in the outline."""
    refusals = []
    choices = contents.choices
    for members in kinds:
        table = table_of_records([(0, nodes[member].cells) for member in members], "key")
        table.listed = {name for member in members for name in nodes[member].listed}
        table.is_nested = any(nodes[member].parent is not None or member in parents for member in members)
        contents.choices = _choices_for(nodes[members[0]].form, table, choices)
        try:
            reader = TableReader(table, contents)
        except ThesaurusError as error:
            refusals.append((members, error))
            continue
        finally:
            contents.choices = choices
        if not _are_remarks_on_their_parents(reader.layout, [nodes[member] for member in members]):
            places |= {members[row]: place for row, place in reader.add_to(outline).items()}
    for members, refusal in refusals:
        # What hangs from the concepts, such as their images, is not worth a refusal. The account will show it.
        holder = nodes[members[0]].parent
        hangs_from_a_concept = holder in places and nodes[holder].form is NodeForm.RECORD
        if not places or (len(members) > len(places) and not hangs_from_a_concept):
            raise refusal
    for member, place in places.items():
        above = _ancestor_read(member, nodes, places)
        if above is not None:
            outline.parents.setdefault(place, above)
    outline.finish(contents)


def _kinds_of_node(nodes: list[Node]) -> list[list[int]]:
    """The places of the nodes of each kind. Records under different keys are one kind if they name terms alike."""
    groups = defaultdict(list)
    for place, node in enumerate(nodes):
        groups[node.form, node.holder].append(place)
    kinds: dict[tuple[NodeForm, frozenset[str]], list[int]] = defaultdict(list)
    for (form, _), members in groups.items():
        kinds[form, _naming_keys([nodes[member] for member in spread_sample(members, 50)])] += members
    return [sorted(members) for members in kinds.values()]


def _naming_keys(nodes: list[Node]) -> frozenset[str]:
    keys = {key for node in nodes for key, cell in node.cells.items() if is_wordy(cell)}
    labels = {key for key in keys if describe(key).purpose is Purpose.LABEL and describe(key).language in ("", SPANISH)}
    return frozenset(labels or {key for key in keys if describe(key).purpose in MAY_NAME_A_NODE})


def _check_chosen_keys(nodes: list[Node], contents: Contents) -> None:
    names = dict.fromkeys(name for node in nodes for name in (*node.cells, node.holder) if name)
    known = {name.lower() for name in names} | {KEY, VALUE}
    for name in contents.choices.named_columns:
        if name.lower() not in known and not name.isdecimal():
            raise ThesaurusError(contents.file, f"no key {name!r}; there are: {', '.join(list(names)[:50])}")


def _choices_for(form: NodeForm, table: Table, choices: Choices) -> Choices:
    """Each kind of node follows the choices that name its own keys."""
    if form is NodeForm.SYNONYMS:
        return Choices(columns=(KEY,), synonyms=(VALUE,))
    if form is NodeForm.TEXT:
        return Choices()
    keys = {name.lower() for name in table.names}

    def its_own(*names: str | None) -> tuple[str, ...]:
        return tuple(name for name in names if name and (name.lower() in keys or name.isdecimal()))

    return replace(
        choices,
        columns=its_own(*choices.columns),
        levels=its_own(*choices.levels),
        synonyms=its_own(*choices.synonyms),
        ignore=its_own(*choices.ignore),
        broader=choices.broader if its_own(choices.broader) else None,
        narrower=choices.narrower if its_own(choices.narrower) else None,
        code=choices.code if its_own(choices.code) else None,
    )


def _are_remarks_on_their_parents(layout: Layout, nodes: list[Node]) -> bool:
    """Sentences with no codes that hang from the concepts are examples or notes. Numbers there are no terms either."""
    terms = layout.lowest_terms
    is_inside = all(node.parent is not None for node in nodes)
    return (
        is_inside
        and not layout.codes
        and (not terms.is_textual or (terms.is_prose and terms.purpose is not Purpose.LABEL))
    )


def _ancestor_read(member: int, nodes: list[Node], places: dict[int, int]) -> int | None:
    """The record of the nearest node above that gave one."""
    parent = nodes[member].parent
    while parent is not None and parent not in places:
        parent = nodes[parent].parent
    return None if parent is None else places[parent]


def _see_values(data: Any, keys: Keys, contents: Contents) -> None:
    """Note every text of the file, straight from its data, under the nearest key that names a field."""
    texts: dict[str, list[str]] = defaultdict(list)
    for path, container in containers_in(data):
        above = next((key for key in reversed(path) if keys.is_field(key)), VALUE)
        if isinstance(container, list):
            texts[above] += [item for item in container if isinstance(item, str)]
            continue
        for key, value in container.items():
            if not keys.is_field(key) and (" " in key.strip() or key.istitle()):
                texts[KEY].append(key)
            if isinstance(value, str):
                texts[key if keys.is_field(key) else above].append(value)
    for key, found in texts.items():
        if describe(key).language in ("", SPANISH):
            contents.saw(f"key {key}", found)
