"""What the user says of a file, where its content does not say enough or is misjudged."""

import shlex
from collections.abc import Callable
from dataclasses import dataclass, fields, replace


@dataclass(frozen=True)
class Choices:
    """A column is given by its name or by its number, from 1. In JSON and YAML, a key is a column."""

    input_format: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    header_row: int | None = None
    """The line that names the columns, or 0 if none does."""
    columns: tuple[str, ...] = ()
    """The terms. Any column after the first holds synonyms."""
    levels: tuple[str, ...] = ()
    """The terms of each level of a hierarchy, from the top down."""
    synonyms: tuple[str, ...] = ()
    synonym_separator: str | None = None
    broader: str | None = None
    narrower: str | None = None
    use: str | None = None
    code: str | None = None
    ignore: tuple[str, ...] = ()

    @property
    def named_columns(self) -> tuple[str, ...]:
        singles = [name for name in (self.broader, self.narrower, self.use, self.code) if name]
        return (*self.columns, *self.levels, *self.synonyms, *singles, *self.ignore)

    @property
    def names_the_terms(self) -> bool:
        return bool(self.columns or self.levels)

    def given(self) -> dict[str, object]:
        """Those that have a value."""
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        return {name: value for name, value in values.items() if value not in (None, ())}

    def only_of(self, is_kept: Callable[[str], bool]) -> "Choices":
        """These choices, without the columns that fail the test."""

        def several(names: tuple[str, ...]) -> tuple[str, ...]:
            return tuple(filter(is_kept, names))

        def one(name: str | None) -> str | None:
            return name if name and is_kept(name) else None

        return replace(
            self,
            columns=several(self.columns),
            levels=several(self.levels),
            synonyms=several(self.synonyms),
            ignore=several(self.ignore),
            broader=one(self.broader),
            narrower=one(self.narrower),
            use=one(self.use),
            code=one(self.code),
        )

    def overruled_by(self, newer: "Choices") -> "Choices":
        """A column has only its newest role. Columns and levels both name the terms, so either replaces both."""
        named_again = {name.lower() for name in newer.named_columns}
        kept = self.only_of(lambda name: name.lower() not in named_again)
        if newer.names_the_terms:
            kept = replace(kept, columns=(), levels=())
        return replace(kept, **newer.given())  # type: ignore[arg-type]

    def as_options(self) -> str:
        """As they are typed on the command line: --column Glosa --code 1."""
        words = []
        for name, value in self.given().items():
            flag = {"columns": "--column", "levels": "--level"}.get(name, "--" + name.replace("_", "-"))
            for item in value if isinstance(value, tuple) else (value,):
                words += [flag, str(item)]
        return shlex.join(words)
