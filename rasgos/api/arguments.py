"""The kinds of argument that the public functions accept."""

import os
from collections.abc import Iterable

from rasgos.errors import RasgosError

Pathlike = str | os.PathLike[str]
Several = Pathlike | Iterable[Pathlike]


def as_list(values: Several) -> list[str]:
    return [os.fspath(values)] if isinstance(values, str | os.PathLike) else [os.fspath(value) for value in values]


def as_text(value: Pathlike | None) -> str | None:
    return None if value is None else os.fspath(value)


def check_accents(accents: str | None) -> None:
    if accents not in (None, "auto", "restore", "keep"):
        raise RasgosError(f"accents cannot be {accents!r}; choose from auto, restore, keep")
