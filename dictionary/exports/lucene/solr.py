"""The `conf` folder of a Solr core."""

from pathlib import Path
from typing import Any

from lxml import etree

from dictionary.exports.lucene.fields import CAPITALS, CONCEPTS, FIELDS, MAIN, STEMS, Field, TokenFilter, WordLists
from dictionary.exports.lucene.terms import SPELT_SIGNS


def override_lines(overrides: dict[str, str]) -> str:
    return "".join(f"{word}\t{replacement}\n" for word, replacement in sorted(overrides.items()))


def core(lists: WordLists) -> dict[str, str]:
    configuration = Path(__file__).with_name("solrconfig.xml").read_text("utf-8")
    weights = " ".join(f"{_field_name(field)}^{field.weight}" for field in FIELDS)
    return {
        "conf/schema.xml": _schema(),
        "conf/solrconfig.xml": configuration.replace("WEIGHTED_FIELDS", weights),
        f"conf/{STEMS.solr['dictionary']}": override_lines(lists.stems),
        f"conf/{CAPITALS.solr['dictionary']}": override_lines(lists.capitals),
        f"conf/{CONCEPTS.solr['synonyms']}": "".join(f"{rule}\n" for rule in lists.concepts),
    }


def _field_name(field: Field) -> str:
    return "text" if field.name == MAIN else f"text_{field.name}"


def _schema() -> str:
    schema = etree.Element("schema", name="rasgos", version="1.6")
    etree.SubElement(schema, "fieldType", {"name": "string", "class": "solr.StrField"})
    etree.SubElement(schema, "fieldType", {"name": "long", "class": "solr.LongPointField", "docValues": "true"})
    etree.SubElement(schema, "field", name="id", type="string", required="true")
    etree.SubElement(schema, "field", name="_version_", type="long", indexed="false", stored="false")
    etree.SubElement(schema, "uniqueKey").text = "id"
    for field in FIELDS:
        name, type_name = _field_name(field), f"rasgos_{field.name}"
        attributes = {"name": type_name, "class": "solr.TextField", "positionIncrementGap": "100"}
        field_type = etree.SubElement(schema, "fieldType", attributes)
        _add_analyzer(field_type, "index", field.indexing)
        _add_analyzer(field_type, "query", field.searching)
        is_a_copy = field.name != MAIN
        etree.SubElement(
            schema, "field", name=name, type=type_name, multiValued="true", stored=str(not is_a_copy).lower()
        )
        if is_a_copy:
            etree.SubElement(schema, "copyField", source="text", dest=name)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + str(
        etree.tostring(schema, encoding="unicode", pretty_print=True)
    )


def _add_analyzer(field_type: Any, use: str, chain: tuple[TokenFilter, ...]) -> None:
    analyzer = etree.SubElement(field_type, "analyzer", type=use)
    for pattern, spelt in SPELT_SIGNS.items():
        etree.SubElement(analyzer, "charFilter", name="patternReplace", pattern=pattern, replacement=spelt)
    etree.SubElement(analyzer, "tokenizer", name="standard")
    for step in chain:
        etree.SubElement(analyzer, "filter", step.solr)
