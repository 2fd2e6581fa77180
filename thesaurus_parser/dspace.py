"""A DSpace controlled vocabulary: nested `node` elements under a root that names the vocabulary."""

from thesaurus_parser import safe_xml
from thesaurus_parser.decoding import clean
from thesaurus_parser.records import Link, Reading, Record, Relation


def read(text: str, reading: Reading) -> None:
    root = safe_xml.parse(text, reading)
    reading.left_out["root nodes, which name the vocabulary"] += 1
    for node in root.iterdescendants("{*}node"):
        parent = next(node.iterancestors("{*}node"), root)
        target = parent.get("id") or clean(parent.get("label", ""))
        links = () if parent is root or not target else (Link(Relation.BROADER, target, bool(parent.get("id"))),)
        note = safe_xml.text_of(node, "{*}hasNote")
        label = clean(node.get("label", ""))
        reading.add(Record(label, node.sourceline, node.get("id", ""), links=links, notes=(note,) if note else ()))
