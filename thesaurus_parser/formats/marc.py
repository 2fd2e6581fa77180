"""What a MARC 21 record means, whether it came as XML or in binary.

An authority record gives a subject heading with its references. A bibliographic record describes a book, and only
the subjects under which it is catalogued are terms.
"""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from thesaurus_parser.languages import SOUTHERN, SPANISH, code_of, foreign_language, looks_spanish
from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Problem, Record, Relation, StatedLink

HIERARCHY = {"g": Relation.BROADER, "h": Relation.NARROWER}
SUBJECT_TAGS = ("48", "50", "51", "55")
"""The last two digits of the fields for a period, a topic, a place and a genre."""
WITHDRAWN = ("d", "o", "s", "x")
"""Values of the leader's record status."""
REFERENCES, NOT_HEADINGS = ("b", "c"), {"d": "subdivisions", "e": "node labels", "g": "subdivisions"}
"""Values of the kind of record, in field 008."""
SCHEME_LANGUAGES = {"0": "en", "1": "en", "2": "en", "3": "en", "5": "en", "6": "fr"}
"""The second indicator of a subject or an equivalent names its scheme, such as the Library of Congress'."""
NON_SORTING = re.compile(r"[\x88\x89\x98\x9c¬]|<<(?=.*>>)|>>")
"""The marks around an article that does not count for sorting: <<El>> Niño."""


class Field(NamedTuple):
    tag: str
    scheme: str
    subfields: list[tuple[str, str]]

    def values(self, codes: str) -> list[str]:
        chosen = [value for code, value in self.subfields if code and code in codes and value.strip()]
        return [clean(NON_SORTING.sub("", value)) for value in chosen]

    @property
    def heading(self) -> str:
        """The heading and its subdivisions."""
        return " -- ".join(self.values("abvxyz"))

    @property
    def language(self) -> str:
        tags = [code_of(value) for value in self.values("9")]
        return next((tag for tag in tags if len(tag) == 2 and tag.isalpha()), "")


class Subject(NamedTuple):
    text: str
    line: int
    stated_language: str
    """By the field's indicator."""
    is_catalogued_in_spanish: bool


class MarcRecord(NamedTuple):
    line: int
    leader: str
    control: dict[str, str]
    fields: list[Field]

    def tagged(self, *tags: str) -> list[Field]:
        return [field for field in self.fields if field.tag in tags]

    @property
    def kind(self) -> str:
        """Of an authority record: a heading, a reference, a subdivision or a node label."""
        return self.control.get("008", "")[9:10]

    @property
    def is_bibliographic(self) -> bool:
        record_type = self.leader[6:7].strip()
        return record_type != "z" if record_type else bool(self.tagged("245"))


def read_records(records: Iterable[MarcRecord], contents: Contents) -> None:
    other_languages: set[str] = set()
    subjects: list[Subject] = []
    for record in records:
        _note_headings(record, contents)
        if record.leader[5:6] in WITHDRAWN:
            contents.left_out["deprecated concepts"] += 1
        elif record.is_bibliographic:
            subjects += _subjects_of(record)
        elif reason := _why_not_a_subject(record):
            contents.left_out[reason] += 1
        else:
            _add_authority(record, contents, other_languages)
    if subjects:
        _add_subjects(subjects, contents, other_languages)
    if other_languages and not contents.records:
        raise contents.no_spanish(other_languages)


def _language_of(record: MarcRecord) -> str:
    return next((code_of(value) for field in record.tagged("040") for value in field.values("b")), "")


def _note_headings(record: MarcRecord, contents: Contents) -> None:
    """Of a document, only the subjects could be terms."""
    first_digits = "6" if record.is_bibliographic else "12457"
    for field in record.fields:
        if field.tag[:1] in first_digits:
            texts = [value.rstrip(" .,") for value in field.values("a")] if record.is_bibliographic else [field.heading]
            contents.note_texts(f"field {field.tag}", texts)


def _subjects_of(record: MarcRecord) -> list[Subject]:
    is_spanish = _language_of(record) == SPANISH
    return [
        Subject(text.rstrip(" .,"), record.line, SCHEME_LANGUAGES.get(field.scheme, ""), is_spanish)
        for field in record.tagged("650", "651", "655")
        for text in field.values("a")
    ]


def _add_subjects(subjects: list[Subject], contents: Contents, other_languages: set[str]) -> None:
    """Cataloguers often leave the indicator at the Library of Congress' value, so the wording has the last say."""
    contents.remarks.append("these are records of documents; took the subjects under which they are catalogued")
    texts_said_to_be = defaultdict(list)
    for subject in subjects:
        texts_said_to_be[subject.stated_language].append(subject.text)
    mostly_spanish = {language for language, texts in texts_said_to_be.items() if looks_spanish(texts)}
    mostly_foreign = {language for language, texts in texts_said_to_be.items() if foreign_language(texts, fewest=1)}
    lines = {}
    for subject in subjects:
        if not subject.stated_language or _is_spanish_after_all(subject, mostly_spanish, mostly_foreign):
            lines[subject.text] = subject.line
        else:
            contents.left_out["subjects in other languages"] += 1
            other_languages.add(subject.stated_language)
    for text, line in lines.items():
        contents.add(Record(text, line))


def _is_spanish_after_all(subject: Subject, mostly_spanish: set[str], mostly_foreign: set[str]) -> bool:
    """A heading that shows no language goes with the others that have its indicator."""
    if foreign_language([subject.text], fewest=1) not in ("", *SOUTHERN):
        return False
    if subject.stated_language in mostly_foreign:
        return subject.is_catalogued_in_spanish and looks_spanish([subject.text]) and not subject.text.isascii()
    return subject.stated_language in mostly_spanish or subject.is_catalogued_in_spanish


def _why_not_a_subject(record: MarcRecord) -> str:
    tag = next((field.tag for field in record.fields if field.tag.startswith("1")), "")
    if tag.startswith("18"):
        return "subdivisions"
    if tag and tag[1:] not in SUBJECT_TAGS:
        return "names of people, bodies, meetings and works"
    return NOT_HEADINGS.get(record.kind, "")


def _add_authority(record: MarcRecord, contents: Contents, other_languages: set[str]) -> None:
    label = next((field.heading for field in record.fields if field.tag.startswith("1")), "")
    if not label:
        contents.malformed.append(Problem(record.line, "record with no 1XX heading"))
        return
    links, equivalents = _tracings(record)
    language = _language_of(record)
    may_have_spanish = any(tag in ("", SPANISH) for tag, _ in equivalents)
    if language not in ("", SPANISH) and not may_have_spanish:
        other_languages.add(language)
        contents.left_out["records in other languages"] += 1
        return
    is_reference = record.kind in REFERENCES
    if is_reference:
        links = _references(record)
    notes = tuple(" ".join(field.values("abi")) for field in record.tagged("678", "680"))
    code = clean(record.control.get("001", ""))
    contents.add(Record(label, record.line, code, not is_reference, tuple(links), (), notes, tuple(equivalents)))


def _tracings(record: MarcRecord) -> tuple[list[StatedLink], list[tuple[str, str]]]:
    """The links to synonyms (4XX) and to other headings (5XX), and the equivalents (7XX, or a foreign 4XX)."""
    links, equivalents = [], []
    for field in record.fields:
        if field.tag[1:] not in SUBJECT_TAGS or not field.heading:
            continue
        if field.tag[0] == "7" or (field.tag[0] == "4" and field.language not in ("", SPANISH)):
            equivalents.append((field.language or SCHEME_LANGUAGES.get(field.scheme, ""), field.heading))
        elif field.tag[0] == "4":
            links.append(StatedLink(Relation.USED_FOR, field.heading))
        elif field.tag[0] == "5":
            links.append(StatedLink(HIERARCHY.get("".join(field.values("w"))[:1], Relation.RELATED), field.heading))
    return links, equivalents


def _references(record: MarcRecord) -> list[StatedLink]:
    """Where a record that is only a reference leads: to one heading to use, or to several to see."""
    targets = []
    for field in record.tagged("260", "664"):
        targets += field.values("ab" if field.tag == "260" else "b")
    relation = Relation.USE if len(targets) == 1 else Relation.SEE
    return [StatedLink(relation, target) for target in targets]
