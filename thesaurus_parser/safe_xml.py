"""XML parsing that never touches the network or other files."""

import re
from typing import Any

from lxml import etree

from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, ThesaurusError


def parse(text: str, contents: Contents) -> Any:
    """The root element. Internal entities are expanded, within libxml2's limits; external ones are refused."""
    if external := re.search(r"<!ENTITY\s+(%\s+)?\S+\s+(SYSTEM|PUBLIC)\b", text):
        line = text.count("\n", 0, external.start()) + 1
        raise ThesaurusError(contents.file, "external XML entities are not read", line)
    parser = etree.XMLParser(encoding="utf-8", resolve_entities="internal", no_network=True, remove_comments=True)
    try:
        return etree.fromstring(text.lstrip().encode(), parser)
    except etree.XMLSyntaxError as error:
        raise ThesaurusError(contents.file, f"malformed XML: {error.msg.splitlines()[0]}", error.lineno) from None


def text_of(element: Any, path: str) -> str:
    child = element.find(path)
    return "" if child is None else clean("".join(child.itertext()))
