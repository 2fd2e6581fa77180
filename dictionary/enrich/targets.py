"""The kinds of lexicon that can be enriched. Each keeps its own bytes, and only gains lines."""

import re
from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

from lxml import etree

from dictionary.enrich.dix import dix_readings
from dictionary.exports import apertium, freeling, tables
from dictionary.storage.store import DictionaryError
from morphology import text_files
from morphology.lexicons.forms import KnownForm
from morphology.lexicons.hunspell import HunspellLexicon, declared_encoding, hunspell_files
from morphology.lexicons.lines import text_format, text_readings
from morphology.model import Entry
from morphology.orthography import fold
from thesaurus_parser import safe_xml
from thesaurus_parser.records import Contents


class Target(ABC):
    def __init__(self, path: Path, encoding: str = "") -> None:
        self.inputs = [path]
        data = text_files.read_bytes(path)
        self.encoding = (
            encoding
            or {b"\xff\xfe": "utf-16-le", b"\xfe\xff": "utf-16-be"}.get(data[:2])
            or text_files.encoding_of(data)
        )
        self.text = data.decode(self.encoding, "surrogateescape")
        self.newline = "\r\n" if "\r\n" in self.text[:2000] else "\n"
        self.index: dict[str, list[KnownForm]] = defaultdict(list)

    def candidates(self, key: str) -> Sequence[KnownForm]:
        return self.index.get(key, ())

    def lookup(self, form: str) -> list[KnownForm]:
        spellings = (form, form.lower()) if form.isupper() or form[1:].islower() else (form,)
        return [reading for reading in self.candidates(fold(form)) if reading.form in spellings]

    def other_spelling(self, form: str) -> str:
        """The lexicon's word that differs from this one only in its accents, if it lacks this one."""
        spellings = sorted({known.form for known in self.candidates(fold(form))})
        if any(spelling.lower() == form.lower() for spelling in spellings):
            return ""
        return spellings[0] if spellings else ""

    def wants(self, entry: Entry) -> bool:
        """Whether such an entry does the lexicon's program any good."""
        return True

    def can_hold(self, entry: Entry) -> bool:
        text = entry.lemma + "".join(form.form for form in entry.forms)
        return text.encode(self.encoding, "ignore").decode(self.encoding) == text

    def merged(self, entries: list[Entry], output: Path) -> dict[Path, bytes]:
        return {output: (self.with_entries(entries) if entries else self.text).encode(self.encoding, "surrogateescape")}

    @abstractmethod
    def with_entries(self, entries: list[Entry]) -> str: ...

    def inserted(self, lines: list[str], before: str = "", text: str = "") -> str:
        text = text or self.text
        place = text.rindex(before) if before else len(text)
        lead = "" if text[:place].endswith("\n") or not place else self.newline
        return text[:place] + lead + "".join(line + self.newline for line in lines) + text[place:]


class Lines(Target):
    """FreeLing entries, our own TSV, or a word list."""

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        plain = text_files.read_text(path)
        self.format = text_format(plain)
        self.columns = plain.partition("\n")[0].split("\t")
        for reading in text_readings(plain, str(path)):
            self.index[fold(reading.form)].append(reading)

    def wants(self, entry: Entry) -> bool:
        return self.format != "freeling" or not freeling.why_left_out(entry)

    def with_entries(self, entries: list[Entry]) -> str:
        if self.format == "tsv":
            return self.inserted(self._tsv_lines(entries))
        if self.format == "list":
            return self.inserted(sorted({form.form for entry in entries for form in entry.forms}))
        triples = sorted({triple for entry in entries for triple in freeling.triples(entry)})
        if "</Entries>" in self.text:
            return self._installed_freeling_with(triples)
        return self.inserted([" ".join(triple) for triple in triples])

    def _tsv_lines(self, entries: list[Entry]) -> list[str]:
        """With the columns that the lexicon has, in its order."""
        rows = (dict(zip(tables.COLUMNS, row, strict=True)) for row in tables.form_rows(entries))
        return ["\t".join(row.get(name, "") for name in self.columns) for row in rows]

    def _installed_freeling_with(self, triples: list[tuple[str, str, str]]) -> str:
        """An installed dictionary has one line for each form, so new readings join the line that it has."""
        added: dict[str, str] = defaultdict(str)
        for form, lemma, tag in triples:
            added[form] += f" {lemma} {tag}"
        text = re.sub(r"(?m)^(\S+) [^\r\n]*", lambda line: line[0] + added.pop(line[1], ""), self.text)
        return self.inserted([form + readings for form, readings in added.items()], "</Entries>", text)


class Hunspell(Target):
    def __init__(self, dic: Path, aff: Path) -> None:
        self.affixes = text_files.read_bytes(aff)
        self.find = cache(HunspellLexicon(dic, aff).find)
        super().__init__(dic, declared_encoding(self.affixes))
        self.inputs.append(aff)

    def candidates(self, key: str) -> Sequence[KnownForm]:
        return self.find(key)

    def lookup(self, form: str) -> list[KnownForm]:
        # Hunspell has no categories: a word that it accepts is a word that it has.
        return [KnownForm(reading.form) for reading in super().lookup(form)]

    def with_entries(self, entries: list[Entry]) -> str:
        # Each form is a line, as its flags are the lexicon's own. Aliased fields (AM) cannot be spelt out.
        stems = not re.search(rb"(?m)^AM\s", self.affixes)
        lines = set()
        for entry in entries:
            for form in entry.forms:
                word = form.form.replace("/", "\\/")
                lines.add(f"{word} st:{entry.lemma}" if stems and form.form != entry.lemma else word)
        return re.sub(r"\d+", lambda count: str(int(count[0]) + len(lines)), self.inserted(sorted(lines)), count=1)

    def merged(self, entries: list[Entry], output: Path) -> dict[Path, bytes]:
        stem = output / self.inputs[0].stem if output.is_dir() else re.sub(r"\.(dic|aff)$", "", str(output))
        return super().merged(entries, Path(f"{stem}.dic")) | {Path(f"{stem}.aff"): self.affixes}


class Apertium(Target):
    def __init__(self, path: Path, wanted: set[str]) -> None:
        super().__init__(path)
        self.root = safe_xml.parse(text_files.read_text(path), Contents(str(path)))
        if self.root.tag != "dictionary" or "</sdefs>" not in self.text:
            raise DictionaryError(f"{path}: XML, but not an Apertium dictionary with <sdefs>")
        for reading in dix_readings(self.root, wanted):
            self.index[fold(reading.form)].append(reading)

    def can_hold(self, entry: Entry) -> bool:
        return super().can_hold(entry) and not apertium.RESERVED & set(entry.lemma)

    def with_entries(self, entries: list[Entry]) -> str:
        section = etree.Element("section")
        seen = set()
        for pair in (pair for entry in entries for pair in apertium.pairs(entry)):
            apertium.add_pair(section, pair, (pair.lemma, pair.tags) in seen).set("lm", pair.lemma)
            seen.add((pair.lemma, pair.tags))
        text = self._with_symbols_of(section)
        name = f"rasgos{len(self.root.findall('section'))}"
        lines = [etree.tostring(element, encoding="unicode") for element in section]
        return self.inserted([f'<section id="{name}" type="standard">', *lines, "</section>"], "</dictionary>", text)

    def _with_symbols_of(self, section: Any) -> str:
        """The lexicon's text, with a declaration of each tag that is new to it."""
        used = {symbol.get("n") for symbol in section.iter("s")}
        declared = {symbol.get("n") for symbol in self.root.iter("sdef")}
        if used <= declared:
            return self.text
        return self.inserted([f'<sdef n="{name}"/>' for name in sorted(used - declared)], "</sdefs>")


def open_target(path: str, wanted: set[str]) -> Target:
    if files := hunspell_files(path):
        return Hunspell(*files)
    if re.match(r"\s*<(\?xml|!|dictionary)", text_files.read_text(path)):
        return Apertium(Path(path), wanted)
    return Lines(Path(path))
