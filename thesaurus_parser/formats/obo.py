"""OBO ontologies: the name, synonyms, definition and parents of each [Term]."""

import re

from thesaurus_parser.languages import SPANISH, code_of
from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Record, Relation, StatedLink

STANZA = re.compile(r"^\[Term\][^\S\n]*\n((?:[^\[\n].*\n?|\n)*)", re.MULTILINE)
QUOTED = re.compile(r'"((?:\\.|[^"\\])*)"\s*(.*)')


def _unescaped(text: str) -> str:
    return clean(re.sub(r"\\(.)", r"\1", text))


def read(text: str, contents: Contents) -> None:
    line, counted = 1, 0
    for stanza in STANZA.finditer(text):
        line, counted = line + text.count("\n", counted, stanza.start()), stanza.start()
        pairs = re.findall(r"^(\w+):[^\S\n]*(.*)", stanza[1], re.MULTILINE)
        values = {tag: re.sub(r"\s+(! .*|\{.*)", "", value).strip() for tag, value in reversed(pairs)}
        if values.get("is_obsolete") == "true":
            contents.left_out["deprecated concepts"] += 1
            continue
        links, notes, equivalents = [], [], []
        for tag, value in pairs:
            quoted = QUOTED.match(value)
            if tag == "is_a" and value.strip():
                links.append(StatedLink(Relation.BROADER, value.split()[0], by_id=True))
            elif tag == "def" and quoted:
                notes.append(_unescaped(quoted[1]))
            elif tag == "synonym" and quoted:
                # Some ontologies hold translations as synonyms: "hoja (Spanish, exact)" EXACT Spanish [].
                kinds = re.findall(r"\w+", quoted[2].partition("[")[0])
                language = code_of(kinds[1]) if len(kinds) > 1 and len(code_of(kinds[1])) == 2 else ""
                synonym = re.sub(r" \([A-Z]\w+, \w+\)$", "", _unescaped(quoted[1]))
                if language:
                    equivalents.append((language, synonym))
                if language in ("", SPANISH):
                    links.append(StatedLink(Relation.USED_FOR, synonym))
        name = _unescaped(values.get("name", ""))
        contents.add(Record(name, line, values.get("id", ""), True, tuple(links), (), tuple(notes), tuple(equivalents)))
