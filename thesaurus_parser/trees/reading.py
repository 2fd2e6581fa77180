"""Reading nested data. Nodes of one kind make a table, and a node inside another is a narrower term."""

from collections import defaultdict
from typing import Any

from thesaurus_parser.choices import Choices
from thesaurus_parser.hierarchies.outline import Outline
from thesaurus_parser.languages import SPANISH
from thesaurus_parser.records import Contents, ThesaurusError
from thesaurus_parser.tables.layout import Layout
from thesaurus_parser.tables.names import MAY_NAME_A_CONCEPT, NAMING, Purpose, describe, names_a_column
from thesaurus_parser.tables.rows import TableReader, read_grid, read_table
from thesaurus_parser.tables.table import Row, Table, table_of_records
from thesaurus_parser.texts import is_wordy, share, spread_sample
from thesaurus_parser.trees.nodes import KEY, VALUE, Node, NodeFinder, NodeForm
from thesaurus_parser.trees.shapes import Keys, containers_in, is_about_the_file, is_container, only_holds_entries


def read_tree(data: Any, contents: Contents) -> None:
    if not is_container(data):
        raise ThesaurusError(contents.file, "the data is neither a list nor a map")
    if grid := _as_grid(data, contents.choices):
        read_grid(grid, contents)
    elif table := _as_columns(data):
        read_table(table, contents)
    else:
        finder = NodeFinder(data, contents)
        _read_nodes(finder.nodes, contents)
        _note_values(data, finder.keys, contents)


def _as_grid(data: Any, choices: Choices) -> list[Row]:
    """A list of rows, [["01", "Pesca"], ...], perhaps under "data" with its header under "columns"."""
    header, data = _header_and_content(data)
    if not isinstance(data, list) or len(data) < 2 or not all(isinstance(row, list) and len(row) > 1 for row in data):
        return []
    if any(is_container(cell) for row in header + data for cell in row):
        return []
    rows = [Row(line, ["" if c is None else str(c) for c in row]) for line, row in enumerate(header + data, 1)]
    has_codes = share([not all(map(is_wordy, row.cells)) for row in spread_sample(rows[1:], 50)]) > 0.7
    is_said = header or choices.header_row is not None or choices.named_columns
    return rows if is_said or has_codes or all(map(names_a_column, rows[0].cells)) else []


def _header_and_content(data: Any) -> tuple[list[Any], Any]:
    """What is inside the maps that wrap the data, with the rows of column names that stand beside it."""
    header = []
    while isinstance(data, dict):
        lists = [value for key, value in data.items() if is_container(value) and not is_about_the_file(key)]
        header = [data[key] for key in ("columns", "columnas", "fields") if isinstance(data.get(key), list)]
        data = lists[0] if len(lists) == 1 else None
    return header, data


def _as_columns(data: Any) -> Table | None:
    """A list or a map for each column: {"codigo": ["01", "02"], "nombre": ["Pesca", "Caza"]}."""
    if not isinstance(data, dict) or len(data) < 2 or not all(map(is_container, data.values())):
        return None
    columns = [list(column.values()) if isinstance(column, dict) else column for column in data.values()]
    is_even = len(set(map(len, columns))) == 1 and not any(is_container(cell) for column in columns for cell in column)
    is_numbered = all(isinstance(column, list) or all(map(str.isdecimal, column)) for column in data.values())
    purposes = [describe(key).purpose for key in data]
    are_names = Purpose.ID in purposes or (share(purposes) > 0.5 and not set(NAMING).isdisjoint(purposes))
    if not (is_even and is_numbered and are_names):
        return None
    rows = [Row(0, ["" if cell is None else str(cell).strip() for cell in row]) for row in zip(*columns, strict=True)]
    return Table(list(data), rows, "key")


def _read_nodes(nodes: list[Node], contents: Contents) -> None:
    _check_chosen_keys(nodes, contents)
    contents.has_columns = True
    outline = Outline()
    places: dict[int, int] = {}
    """From a node's place to that of its record in the outline."""
    refusals = []
    parents = {node.parent for node in nodes}
    for members in _kinds_of_node(nodes):
        of_this_kind = [nodes[member] for member in members]
        table = _table_of(of_this_kind, has_children=not parents.isdisjoint(members))
        try:
            reader = TableReader(table, _choices_for(of_this_kind[0].form, table, contents.choices), contents)
        except ThesaurusError as error:
            refusals.append((members, error))
            continue
        if not _only_describe_their_parents(reader.layout, of_this_kind, contents.choices):
            places |= {members[row]: place for row, place in reader.add_to(outline).items()}
    for members, refusal in refusals:
        if _is_worth_a_refusal(members, nodes, places):
            raise refusal
    for member, place in places.items():
        above = _ancestor_read(member, nodes, places)
        if above is not None:
            outline.parents.setdefault(place, above)
    outline.finish(contents)


def _table_of(nodes: list[Node], has_children: bool) -> Table:
    table = table_of_records([(0, node.cells) for node in nodes], "key")
    table.listed = {name for node in nodes for name in node.listed}
    table.is_nested = has_children or any(node.parent is not None for node in nodes)
    return table


def _is_worth_a_refusal(members: list[int], nodes: list[Node], places: dict[int, int]) -> bool:
    """What hangs from the concepts, such as their images, is not. The account will show it."""
    parent = nodes[members[0]].parent
    hangs_from_a_concept = parent in places and nodes[parent].form is NodeForm.RECORD
    return not places or (len(members) > len(places) and not hangs_from_a_concept)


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
    return frozenset(labels or {key for key in keys if describe(key).purpose in MAY_NAME_A_CONCEPT})


def _check_chosen_keys(nodes: list[Node], contents: Contents) -> None:
    names = dict.fromkeys(name for node in nodes for name in (*node.cells, node.holder) if name)
    known = {name.lower() for name in names} | {KEY, VALUE}
    for name in contents.choices.named_columns:
        if name.lower() not in known and not name.isdecimal() and name not in contents.choices.ignore:
            raise ThesaurusError(contents.file, f"no key {name!r}; there are: {', '.join(list(names)[:50])}")


def _choices_for(form: NodeForm, table: Table, choices: Choices) -> Choices:
    """Each kind of node follows the choices that name its own keys."""
    if form is NodeForm.SYNONYMS:
        return Choices(columns=(KEY,), synonyms=(VALUE,))
    if form is NodeForm.TEXT:
        return Choices()
    keys = {name.lower() for name in table.names}

    return choices.only_of(lambda name: name.lower() in keys or name.isdecimal())


def _only_describe_their_parents(layout: Layout, nodes: list[Node], choices: Choices) -> bool:
    """Of what hangs from the concepts, sentences are examples, and a few names again and again are attributes."""
    terms = layout.lowest_terms
    if any(node.parent is None for node in nodes) or nodes[0].holder in (choices.narrower, *choices.levels):
        return False
    if nodes[0].form is NodeForm.RECORD and terms.variety < 0.3 and not only_holds_entries(nodes[0].holder):
        return True
    if layout.codes:
        return False
    return not terms.is_textual or (terms.is_prose and terms.purpose is not Purpose.LABEL)


def _ancestor_read(member: int, nodes: list[Node], places: dict[int, int]) -> int | None:
    """The record of the nearest node above that gave one."""
    parent = nodes[member].parent
    while parent is not None and parent not in places:
        parent = nodes[parent].parent
    return None if parent is None else places[parent]


def _note_values(data: Any, keys: Keys, contents: Contents) -> None:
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
    ignored = {name.lower() for name in contents.choices.ignore}
    contents.ignored |= {f"key {key}" for key in texts if key.lower() in ignored}
    for key, found in texts.items():
        if describe(key).language in ("", SPANISH):
            contents.note_texts(f"key {key}", found)
