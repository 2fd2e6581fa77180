"""Prints how each reader's time grows from a file of 2,000 concepts to one of 20,000. Ten times is linear."""

import io
import json
import tempfile
import time
from pathlib import Path

import openpyxl
import pymarc
import yaml
from pyoxigraph import RdfFormat, parse, serialize
from reference import lines, table

from thesaurus_parser.reader import read

PREFIXES = "@prefix s: <http://www.w3.org/2004/02/skos/core#> . @prefix r: <http://www.w3.org/2000/01/rdf-schema#> .\n"


def workbook(rows):
    book, out = openpyxl.Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet()
    for row in [("término", "TG"), *((term, parent) for _, term, parent in rows)]:
        sheet.append(row)
    book.save(out)
    return out.getvalue()


def marc(number, term, parent):
    record = pymarc.Record(leader="00000nz  a2200000n  4500")
    for tag, text in (("150", term), ("550", parent)):
        record.add_field(pymarc.Field(tag, [" ", " "], [pymarc.Subfield("a", text)]))
    return record


def files(labels):
    rows = [(number, term, labels[number // 10]) for number, term in enumerate(labels)]
    objects = [{"label": term, "broader": parent} for _, term, parent in rows]

    def each(template):
        return "".join(template.format(n=n, up=n // 10, term=term, parent=parent) for n, term, parent in rows)

    turtle = PREFIXES + each('<urn:c:{n}> s:prefLabel "{term}"@es; s:broader <urn:c:{up}> .\n')
    relation = "<relation><relationType>BT</relationType><termId>{up}</termId></relation>"
    zthes = each("<term><termId>{n}</termId><termName>{term}</termName>" + relation + "</term>")
    return {
        "list": each("{term}\n"),
        "spines": each("{n} {term} 01\n < {parent}\n;\n"),
        "tagged": each("{term}\n  TG: {parent}\n\n"),
        "solr": each("{term} => {parent}\n"),
        "obo": each("[Term]\nid: C:{n}\nname: {term}\nis_a: C:{up}\n\n"),
        "fields": each("id: {n}\nterm: {term}\nBT: {parent}\n\n"),
        "csv": "término,nota\n" + each("{term},{parent}\n"),
        "csv with TG": "término,TG\n" + each("{term},{parent}\n"),
        "xlsx": workbook(rows),
        "json": json.dumps(objects),
        "yaml": yaml.safe_dump(objects),
        "turtle": turtle,
        "rdfxml": serialize(parse(turtle, RdfFormat.TURTLE), format=RdfFormat.RDF_XML),
        "jsonld": serialize(parse(turtle, RdfFormat.TURTLE), format=RdfFormat.JSON_LD),
        "owl": PREFIXES + each('<urn:c:{n}> r:label "{term}"@es; r:subClassOf <urn:c:{up}> .\n'),
        "marc": b"".join(marc(*row).as_marc() for row in rows),
        "marcxml": b"<collection>" + b"".join(pymarc.record_to_xml(marc(*row)) for row in rows) + b"</collection>",
        "zthes": f"<Zthes>{zthes}</Zthes>",
        "dspace": "<node label='r'>" + each("<node id='{n}' label='{term}'/>") + "</node>",
        "tbx": "<tbx>" + each("<termEntry><langSet xml:lang='es'><term>{term}</term></langSet></termEntry>") + "</tbx>",
    }


def seconds(content, path):
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    times = []
    for _ in range(3):
        start = time.perf_counter()
        read(str(path))
        times.append(time.perf_counter() - start)
    return min(times)


if __name__ == "__main__":
    labels = [label for label in lines("labels/agrovoc.txt") if label.replace(" ", "").isalpha()]
    small, large = files(labels[::20][:2000]), files(labels[::2][:20_000])
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "thesaurus")
        times = {name: (seconds(small[name], path), seconds(large[name], path)) for name in small}
    table(["", "20,000 concepts", "times as long as 2,000"], *([n, f"{b:.2f} s", b / a] for n, (a, b) in times.items()))
