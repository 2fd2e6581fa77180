"""Reading the files of a build or an update into named sources, with the options given or stored for each."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from dictionary.storage.sources import StoredReading
from rasgos.api.summaries import skipped_entries
from rasgos.errors import RasgosError
from thesaurus_parser.choices import Choices
from thesaurus_parser.decoding import is_plainly_not, load
from thesaurus_parser.reader import name_of_file, read_data
from thesaurus_parser.records import Contents, Record, ThesaurusError

EXTENSIONS = re.compile(r"(?<=.)(\.[A-Za-z][A-Za-z0-9]*)+$")


@dataclass
class SourceFiles:
    reading: StoredReading
    """What to store for the next edition."""
    files: list[Contents] = field(default_factory=list)

    @property
    def records(self) -> list[Record]:
        return [record for contents in self.files for record in contents.records]


def source_name(path: str) -> str:
    """A file's name without its extensions."""
    return "stdin" if path == "-" else EXTENSIONS.sub("", Path(path).name)


def _extension(path: str) -> str:
    return Path(path.lower().removesuffix(".gz")).suffix


def read_sources(
    files: Sequence[str],
    source: str | None,
    choices: Choices,
    strict: bool,
    stored: Mapping[str, StoredReading] | None = None,
) -> dict[str, SourceFiles]:
    if not files:
        raise RasgosError("no file to read")
    sources: dict[str, SourceFiles] = {}
    for path in files:
        name = source or source_name(path)
        reading = (stored or {}).get(name, StoredReading())
        data = load(path, name_of_file(path))
        all_choices = _still_apt(reading, path, data).overruled_by(choices)
        contents = _read(data, name_of_file(path), all_choices, choices)
        if strict and contents.malformed:
            raise RasgosError(skipped_entries([contents])[0])
        sources.setdefault(name, SourceFiles(StoredReading(all_choices, _extension(path)))).files.append(contents)
    return sources


def _read(data: bytes, name: str, all_choices: Choices, given: Choices) -> Contents:
    """A file that the stored options do not fit is read with the given ones alone, if it can be, with a warning."""
    if all_choices == given:
        return read_data(data, name, given)
    try:
        contents = read_data(data, name, all_choices)
    except ThesaurusError as misfit:
        cause = str(misfit).removeprefix(name).lstrip(":, ")
        does_not_fit = f"the source's stored options do not fit ({all_choices.as_options()}): {cause}"
        try:
            contents = read_data(data, name, given)
        except ThesaurusError:
            raise RasgosError(f"{name}: {does_not_fit}; give others, or add --forget-options") from None
        contents.warnings.append(f"{does_not_fit}; the file was read without them")
    else:
        contents.remarks.insert(
            0, f"read with {all_choices.as_options()}; drop the stored options with --forget-options"
        )
    return contents


def _still_apt(stored: StoredReading, path: str, data: bytes) -> Choices:
    """A new edition may come in another format or encoding, and the old option would then misread it in silence."""
    choices = stored.choices
    if _extension(path) != stored.extension:
        choices = replace(choices, input_format=None, sheet=None)
    if choices.encoding and is_plainly_not(choices.encoding, data):
        choices = replace(choices, encoding=None)
    return choices
