"""Reading nested data. Nodes of one kind make a table, and a node inside another is a narrower term."""

from collections import defaultdict
from typing import Any

from thesaurus_parser.choices import Choices
from thesaurus_parser.hierarchies.outline import Outline
from thesaurus_parser.languages import SPANISH
from thesaurus_parser.records import Contents, ThesaurusError
from thesaurus_parser.tables.layout import Layout
from thesaurus_parser.tables.names import MAY_NAME_A_CONCEPT, Purpose, describe
from thesaurus_parser.tables.rows import TableReader, read_grid, read_table
from thesaurus_parser.tables.table import Table, table_of_records
from thesaurus_parser.texts import is_wordy, spread_sample
from thesaurus_parser.trees.grids import as_columns, as_grid
from thesaurus_parser.trees.nodes import KEY, VALUE, Node, NodeFinder, NodeForm
from thesaurus_parser.trees.shapes import Keys, containers_in, is_container, only_holds_entries


def read_tree(data: Any, contents: Contents) -> None:
    if not is_container(data):
        raise ThesaurusError(contents.file, "the data is neither a list nor a map")
    if grid := as_grid(data, contents.choices):
        read_grid(grid, contents)
    elif table := as_columns(data):
        read_table(table, contents)
    else:
        finder = NodeFinder(data, contents)
        _read_nodes(finder.nodes, contents)
        _note_values(data, finder.keys, contents)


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
    """Note every text of the file, straight from its data."""
    ignored = {name.lower() for name in contents.choices.ignore}
    for field, texts in _texts_by_field(data, keys).items():
        if field.lower() in ignored:
            contents.ignored.add(f"key {field}")
        if describe(field).language in ("", SPANISH):
            contents.note_texts(f"key {field}", texts)


def _texts_by_field(data: Any, keys: Keys) -> dict[str, list[str]]:
    """Each text goes under the nearest key that names a field. A key that is written as a term is a text too."""
    texts: dict[str, list[str]] = defaultdict(list)
    for path, container in containers_in(data):
        field_above = next(filter(keys.is_field, reversed(path)), VALUE)
        if isinstance(container, list):
            texts[field_above] += [item for item in container if isinstance(item, str)]
            continue
        for key, value in container.items():
            is_field = keys.is_field(key)
            if not is_field and _is_written_as_a_term(key):
                texts[KEY].append(key)
            if isinstance(value, str):
                texts[key if is_field else field_above].append(value)
    return texts


def _is_written_as_a_term(key: str) -> bool:
    return " " in key.strip() or key.istitle()
