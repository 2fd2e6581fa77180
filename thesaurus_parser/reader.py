"""Tell a file's format from its content, and read it."""

import importlib
import re
from collections.abc import Sequence

from thesaurus_parser import decoding
from thesaurus_parser.formats import FORMATS
from thesaurus_parser.records import Contents, ThesaurusError

XML_ROOTS = {"RDF": "rdfxml", "collection": "marcxml", "record": "marcxml", "Zthes": "zthes", "node": "dspace"}
TURTLE = re.compile(
    r"^[^\S\n]*(@?(?i:prefix)\s+[\w-]*:\s*<|@?(?i:base)\s+<|(<\w+:[^\s>]*>|_:\w+)\s+(<\w+:[^\s>]*>|a\s))", re.M
)
SPINES_HEADING = re.compile(r"^[^\S\n]*\d+[^\S\n]+\S.*[^\S\n]\d\d[^\S\n]*;?$", re.M)
SPINES_BODY = re.compile(r"^[^\S\n]*(;[^\S\n]*$|=>|[<>=:*][^\S\n])", re.M)


def read(
    path: str, input_format: str | None = None, encoding: str | None = None, columns: Sequence[str] = ()
) -> Contents:
    """Read one file. Malformed entries are listed in the result; a file with no term is an error."""
    contents = Contents("standard input" if path == "-" else path, columns=tuple(columns))
    if input_format and input_format not in FORMATS:
        raise ThesaurusError(contents.file, f"unknown format {input_format!r}; choose from {', '.join(FORMATS)}")
    content: bytes | str
    content = data = decoding.load(path, contents.file)
    if input_format == "xlsx" or not input_format and data.startswith(b"PK\x03\x04"):
        contents.format = "xlsx"
    elif data.startswith((b"%PDF", b"{\\rtf", b"\xd0\xcf\x11\xe0")):
        raise ThesaurusError(contents.file, "a PDF, RTF or old Office document; save it as text, CSV or XLSX")
    else:
        content = decoding.decode(data, contents, encoding)
        contents.format = input_format or _detect(content, contents)
    importlib.import_module(f"thesaurus_parser.{FORMATS[contents.format]}").read(content, contents)
    contents.malformed.sort()
    if not contents.records:
        line, cause = contents.malformed[0] if contents.malformed else (0, "")
        raise ThesaurusError(contents.file, f"no terms found{': ' if cause else ''}{cause}", line)
    return contents


def _detect(text: str, contents: Contents) -> str:
    from thesaurus_parser import csv_table, tagged

    head = text[:50_000].lstrip()
    if re.match(r"<[?!]|<[A-Za-z][\w.-]*(:[\w.-]+)?(\s|/?>)", head):
        return _xml_format(text, contents)
    if re.match(r"""((//|```).*\s+)?(\{\s*("|\}|$)|\[\s*(["{\[\]]|$))""", head):
        return "jsonld" if re.search(r'"@(context|graph|id)"', text) else "json"
    if TURTLE.search(head):
        return "turtle"
    headings, lines = len(SPINES_HEADING.findall(head)), len(re.findall(r"\S.*", head))
    if headings * 2 > lines or SPINES_BODY.search(head) and re.search(r"\S[^\S\n]+\d\d[^\S\n]*$", head, re.M):
        return "spines"
    if tagged.recognises(head) and not csv_table.header_separator(head):
        return "tagged"
    return "csv" if contents.columns or csv_table.recognises(head, contents.file) else "list"


def _xml_format(text: str, contents: Contents) -> str:
    from thesaurus_parser import safe_xml

    if re.search(r"<(\w+:)?RDF[\s>]", text[:50_000]):
        return "rdfxml"
    root = safe_xml.parse(text, contents)
    if root.find(".//{*}datafield") is not None:
        return "marcxml"
    if root.find(".//{*}termName") is not None:
        return "zthes"
    name = root.tag.rpartition("}")[2]
    if name not in XML_ROOTS:
        raise ThesaurusError(contents.file, f"XML with root <{name}> is not SKOS, MARCXML, Zthes or DSpace")
    return XML_ROOTS[name]
