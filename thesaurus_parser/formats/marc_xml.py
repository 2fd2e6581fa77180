"""MARC 21 records in MARCXML."""

from typing import Any

from thesaurus_parser import safe_xml
from thesaurus_parser.formats.marc import Field, MarcRecord, read_records
from thesaurus_parser.records import Contents


def _record(element: Any) -> MarcRecord:
    control = {field.get("tag", ""): field.text or "" for field in element.iterfind("{*}controlfield")}
    fields = [
        Field(field.get("tag", ""), field.get("ind2", ""), [(part.get("code", ""), part.text or "") for part in field])
        for field in element.iterfind("{*}datafield")
    ]
    return MarcRecord(element.sourceline, element.findtext("{*}leader") or "", control, fields)


def read(text: str, contents: Contents) -> None:
    elements = safe_xml.parse(text, contents).iter("{*}record")
    # OAI-PMH wraps each record in an element of the same name.
    read_records((_record(element) for element in elements if element.find(".//{*}record") is None), contents)
