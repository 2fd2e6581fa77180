"""Refusing text that is not a list of terms, with word of what it looks like and what to do."""

import re
from collections import Counter
from typing import NamedTuple

from thesaurus_parser.records import Contents, ThesaurusError

FORCE = "to read each line as a term, add --input-format lines"
EXTRACT = "put its terms in a file of their own, one on each line"


class Stranger(NamedTuple):
    pattern: str
    name: str
    advice: str = EXTRACT


STRANGERS = (
    Stranger(r"\A\d{24}\d{12}", "a CDS/ISIS or ISO 2709 dump", "export it from ISIS as MARC, XML or delimited text"),
    Stranger(r"^!ID \d+\n!v\d+!", "a CDS/ISIS dump", "export it from ISIS as MARC, XML or delimited text"),
    Stranger(r'^msgid ".*\n(".*\n)*msg(str|id_plural)', "a gettext catalogue", "convert it to CSV, as po2csv does"),
    Stranger(r"^TY  - \w+", "a RIS bibliography", "put its keywords (KW) in a file of their own, one on each line"),
    Stranger(r"^@[A-Za-z]+\s*\{[^\s,]+,\s*$", "a BibTeX bibliography"),
    Stranger(r"^(=LDR |LEADER |LDR +)\s?\S{5}", "MARC in its mnemonic form", "convert it to MARCXML or binary MARC"),
    Stranger(r"^(?i:insert into|create table) \S", "an SQL dump", "load it, and export the table of terms as CSV"),
    Stranger(r"^\\(documentclass|begin\{|newglossaryentry)", "a LaTeX document"),
    Stranger(r"^1\t[^\t\n]+(\t[^\t\n]+){8}\n(\d|\n)", "a CoNLL-U treebank", "`rasgos learn` reads those"),
    Stranger(
        r"\A\d+\n(.*\n){0,20}(\S+/\w+\n){2}", "a Hunspell dictionary", "give it with --known, or to `rasgos enrich`"
    ),
    Stranger(r"^\*NEWRECORD\s*$", "a MeSH text file", "use its RDF or MARC edition"),
    Stranger(r"^(Prefix|Ontology|Declaration)\(|^Class: \S", "an OWL ontology", "save it as RDF/XML or Turtle"),
    Stranger(r"^\|? *:?-{3,}:? *\| *:?-{3,}", "a Markdown table", "save it as CSV"),
)
CODE = re.compile(r"[{}]|://|\w_\w|\w=\S|\w\(\)|;$|</|\\\w|^\[.*\]$|^\W*\d[\d\W]*$|^\W+$|\w@\w+\.\w")
FIELD = re.compile(r"[^\W\d][\w .-]{0,24}(?=:\s|\s=\s*\")")
SENTENCE_END = re.compile(r"[^\W\d_]{2}[.?!][\"»”]?$|[a-záéíóú]{3}[.?!] +[¿¡]?[A-ZÁÉÍÓÚ]")
FEWEST_LINES = 3
WORDS_IN_A_SENTENCE = 8


def _refusal(contents: Contents, looks: str, advice: str, line: int) -> ThesaurusError:
    return ThesaurusError(contents.file, f"this looks like {looks}, not a list of terms; {advice}; {FORCE}", line)


def refuse_known_stranger(head: str, contents: Contents) -> None:
    for stranger in STRANGERS:
        if sign := re.search(stranger.pattern, head, re.MULTILINE):
            raise _refusal(contents, stranger.name, stranger.advice, head.count("\n", 0, sign.start()) + 1)


def refuse_unless_terms(lines: dict[int, str], contents: Contents) -> None:
    """`lines` has, by number, what would be taken for a term on each."""
    _refuse_prose(lines, contents)
    for looks, numbers in _suspect_lines(lines).items():
        if len(numbers) >= FEWEST_LINES and len(numbers) * 5 > len(lines) * 2:
            raise _refusal(contents, f"{looks} ({lines[numbers[0]][:40]!r})", EXTRACT, numbers[0])


def _is_long(line: str) -> bool:
    return len(line.split()) >= WORDS_IN_A_SENTENCE


def _refuse_prose(lines: dict[int, str], contents: Contents) -> None:
    sentences = {number: line for number, line in lines.items() if SENTENCE_END.search(line) and _is_long(line)}
    words = sum(len(sentence.split()) for sentence in sentences.values())
    if len(sentences) * 3 > len(lines) and words > 2 * WORDS_IN_A_SENTENCE:
        raise _refusal(contents, "prose", EXTRACT, next(iter(sentences)))


def _suspect_lines(lines: dict[int, str]) -> dict[str, list[int]]:
    """For each thing that the file might be instead, the numbers of the lines that look like it."""
    field_names = {}
    for number, line in lines.items():
        if name := FIELD.match(line):
            field_names[number] = name[0]
    uses = Counter(field_names.values())
    return {
        "code or data": [number for number, line in lines.items() if CODE.search(line)],
        "records with named fields": [number for number, name in field_names.items() if uses[name] > 1],
        "terms with their definitions": [number for number in field_names if _is_long(lines[number])],
    }
