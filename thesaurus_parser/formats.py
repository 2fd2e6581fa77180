"""The input formats."""

FORMATS = {
    "spines": "spines",
    "list": "outline",
    "tagged": "tagged",
    "csv": "csv_table",
    "xlsx": "xlsx",
    "json": "json_labels",
    "rdfxml": "skos",
    "turtle": "skos",
    "ntriples": "skos",
    "jsonld": "skos",
    "marcxml": "marcxml",
    "zthes": "zthes",
    "dspace": "dspace",
}
"""Each format's module, imported when needed: the RDF and workbook libraries are slow to load."""
