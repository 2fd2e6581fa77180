"""A DSpace controlled vocabulary: nested `node` elements under a root that names the vocabulary."""

from thesaurus_parser import safe_xml
from thesaurus_parser.accounting import note_xml
from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents, Record, Relation, StatedLink


def read(text: str, contents: Contents) -> None:
    root = safe_xml.parse(text, contents)
    note_xml(root, contents)
    contents.left_out["root nodes, which name the vocabulary"] += 1
    for node in root.iterdescendants("{*}node"):
        parent = next(node.iterancestors("{*}node"), root)
        target = parent.get("id") or clean(parent.get("label", ""))
        links = () if parent is root or not target else (StatedLink(Relation.BROADER, target, bool(parent.get("id"))),)
        note = safe_xml.text_of(node, "{*}hasNote")
        label = clean(node.get("label", ""))
        contents.add(Record(label, node.sourceline, node.get("id", ""), links=links, notes=(note,) if note else ()))
