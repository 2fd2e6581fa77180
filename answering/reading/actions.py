"""The actions that a production may name.

An action is given the domain and the meaning of each part of its production, in their order. It yields each reading
that the whole may have, and none if the parts make no sense together.
"""

from inspect import isfunction
from types import ModuleType

from answering.reading import (
    clauses,
    dates,
    degrees,
    groups,
    modifiers,
    names,
    phrases,
    questions,
    tables,
    texts,
    units,
)
from answering.reading.chart import Action


def _public_functions(module: ModuleType) -> dict[str, Action]:
    return {
        name: member
        for name, member in vars(module).items()
        if isfunction(member) and member.__module__ == module.__name__ and not name.startswith("_")
    }


ACTIONS = {
    name: action
    for module in (phrases, names, modifiers, degrees, units, dates, texts, clauses, questions, groups, tables)
    for name, action in _public_functions(module).items()
}
