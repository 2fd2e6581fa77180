"""One module for each input format. Each has a function `read`, which adds the records of a file to its `Contents`."""

FORMATS = {
    "spines": "spines",
    "list": "plain_list",
    "lines": "bare_lines",
    "tagged": "tagged",
    "solr": "solr",
    "mythes": "mythes",
    "obo": "obo",
    "fields": "fields",
    "csv": "csv_table",
    "xlsx": "workbook",
    "xls": "workbook",
    "ods": "workbook",
    "json": "json_tree",
    "yaml": "yaml_tree",
    "xml": "xml_tree",
    "rdfxml": "rdf",
    "turtle": "rdf",
    "ntriples": "rdf",
    "jsonld": "rdf",
    "marcxml": "marc_xml",
    "marc": "marc_binary",
    "mads": "mads_xml",
    "zthes": "zthes",
    "dspace": "dspace",
    "tbx": "tbx",
}
"""The module of each format. It is imported only when needed, because some of the libraries are slow to load."""
BINARY = ("xlsx", "xls", "ods", "marc")
"""These modules are given the file's bytes. The others are given its text."""
WORKBOOKS = ("xlsx", "xls", "ods")
