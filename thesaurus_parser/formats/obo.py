"""OBO ontologies: the name, synonyms, definition and parents of each [Term]."""

import re
from typing import NamedTuple

from thesaurus_parser.languages import SPANISH, code_of
from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Record, Relation, StatedLink

STANZA = re.compile(r"^\[Term\][^\S\n]*\n((?:[^\[\n].*\n?|\n)*)", re.MULTILINE)
QUOTED = re.compile(r'"((?:\\.|[^"\\])*)"\s*(.*)')
SCOPES = ("EXACT", "NARROW", "BROAD", "RELATED")
SCOPED_TAGS = {f"{scope.lower()}_synonym": scope for scope in SCOPES}
"""Version 1.0 of the format has the scope in the tag."""


class _Synonym(NamedTuple):
    text: str
    is_exact: bool
    language: str


def _unescaped(text: str) -> str:
    return clean(re.sub(r"\\(.)", r"\1", text))


def read(text: str, contents: Contents) -> None:
    contents.note_texts("tag name", map(_unescaped, re.findall(r"^name:[^\S\n]*([^!{\n]*)", text, re.MULTILINE)))
    line, counted = 1, 0
    for stanza in STANZA.finditer(text):
        line, counted = line + text.count("\n", counted, stanza.start()), stanza.start()
        _add_term(re.findall(r"^(\w+):[^\S\n]*(.*)", stanza[1], re.MULTILINE), line, contents)


def _add_term(pairs: list[tuple[str, str]], line: int, contents: Contents) -> None:
    """`pairs` has the tag and the value of each line of its stanza."""
    values = {tag: re.sub(r"\s+(! .*|\{.*)", "", value).strip() for tag, value in reversed(pairs)}
    if values.get("is_obsolete") == "true":
        contents.left_out["deprecated concepts"] += 1
        return
    synonyms = _synonyms(pairs)
    exact = [synonym for synonym in synonyms if synonym.is_exact]
    contents.left_out["related, broad and narrow synonyms"] += len(synonyms) - len(exact)
    links = _parents(pairs)
    links += [StatedLink(Relation.USED_FOR, synonym.text) for synonym in exact if synonym.language in ("", SPANISH)]
    record = Record(
        label=_unescaped(values.get("name", "")),
        line=line,
        id=values.get("id", ""),
        links=tuple(links),
        notes=_definitions(pairs),
        equivalents=_translations(synonyms),
    )
    contents.add(record)


def _parents(pairs: list[tuple[str, str]]) -> list[StatedLink]:
    """From lines such as "is_a: PO:0025034 ! hoja"."""
    ids = [value.split()[0] for tag, value in pairs if tag == "is_a" and value.strip()]
    return [StatedLink(Relation.BROADER, parent, by_id=True) for parent in ids]


def _definitions(pairs: list[tuple[str, str]]) -> tuple[str, ...]:
    quotations = [QUOTED.match(value) for tag, value in pairs if tag == "def"]
    return tuple(_unescaped(quoted[1]) for quoted in quotations if quoted)


def _synonyms(pairs: list[tuple[str, str]]) -> list[_Synonym]:
    synonyms = []
    for tag, value in pairs:
        is_a_synonym = tag == "synonym" or tag in SCOPED_TAGS
        if is_a_synonym and (quoted := QUOTED.match(value)):
            synonyms.append(_synonym(tag, quoted[1], quoted[2]))
    return synonyms


def _translations(synonyms: list[_Synonym]) -> tuple[tuple[str, str], ...]:
    """A loose translation serves where there is no exact one."""
    translations = [synonym for synonym in synonyms if synonym.language]
    exact = [synonym for synonym in translations if synonym.is_exact]
    return tuple((synonym.language, synonym.text) for synonym in exact or translations[:1])


def _synonym(tag: str, text: str, qualifiers: str) -> _Synonym:
    """Some ontologies hold translations as synonyms: "hoja (Spanish, exact)" EXACT Spanish []."""
    words = re.findall(r"\w+", qualifiers.partition("[")[0])
    scope = SCOPED_TAGS.get(tag) or next((word for word in words if word in SCOPES), "EXACT")
    language = next((code_of(word) for word in words if len(code_of(word)) == 2), "")
    return _Synonym(re.sub(r" \([A-Z]\w+, \w+\)$", "", _unescaped(text)), scope == "EXACT", language)
