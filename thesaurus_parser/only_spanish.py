"""The last check on any file: its labels must be Spanish, or have Spanish equivalents to take their place."""

from collections import defaultdict

from thesaurus_parser.languages import SPANISH, foreign_language, looks_spanish, name_of
from thesaurus_parser.records import Contents, Record, Relation, StatedLink, ThesaurusError

FEWEST_AGAINST_A_TAG = 8
"""It takes this many foreign labels to disbelieve a file that says it is Spanish."""
BETWEEN_CONCEPTS = (Relation.BROADER, Relation.NARROWER, Relation.RELATED)


def ensure_spanish(contents: Contents, may_refuse: bool) -> None:
    labels = [record.label for record in contents.records]
    spanish_tag = None if contents.is_tagged_spanish else _tag_of_spanish_equivalents(contents.records)
    if spanish_tag is not None:
        language = foreign_language(labels, fewest=1)
        if language or (spanish_tag == SPANISH and not looks_spanish(labels)):
            _take_equivalents(contents, spanish_tag, language)
            return
    language = foreign_language(labels, FEWEST_AGAINST_A_TAG if contents.is_tagged_spanish else 3)
    if language and may_refuse:
        advice = f"if they are Spanish, insist with --input-format {contents.format}"
        raise ThesaurusError(contents.file, f"no Spanish labels: they seem to be in {name_of(language)}; {advice}")


def _tag_of_spanish_equivalents(records: list[Record]) -> str | None:
    """None if there are none. It is empty if the file does not give their language, as in a MARC 750."""
    equivalents_by_tag = defaultdict(list)
    for record in records:
        for tag, text in record.equivalents:
            equivalents_by_tag[tag].append(text)
    if SPANISH in equivalents_by_tag:
        return SPANISH
    return "" if looks_spanish(equivalents_by_tag[""]) else None


def _take_equivalents(contents: Contents, spanish_tag: str, language: str) -> None:
    """Fish traps, with the equivalent Nasas, becomes Nasas, with the equivalent Fish traps."""
    foreign_records = contents.records
    in_spanish = {}
    for record in foreign_records:
        in_spanish[record.label] = [text for tag, text in record.equivalents if tag == spanish_tag]
    contents.records = []
    for record in foreign_records:
        if not in_spanish[record.label]:
            contents.left_out["terms with no Spanish equivalent"] += 1
            continue
        label, *synonyms = in_spanish[record.label]
        links = [StatedLink(Relation.USED_FOR, synonym) for synonym in synonyms]
        links += _translated_links(record, in_spanish)
        others = [(tag, text) for tag, text in record.equivalents if tag != spanish_tag]
        contents.add(record._replace(label=label, links=tuple(links), equivalents=((language, record.label), *others)))
    contents.remarks.append(
        f"the headings are in {name_of(language) or 'another language'}; took their Spanish equivalents"
    )


def _translated_links(record: Record, in_spanish: dict[str, list[str]]) -> list[StatedLink]:
    """Its links to other concepts. Its foreign synonyms are dropped, as are links to terms with no equivalent."""
    links = []
    for link in record.links:
        if link.relation not in BETWEEN_CONCEPTS:
            continue
        if link.by_id:
            links.append(link)
        elif in_spanish.get(link.target):
            links.append(link._replace(target=in_spanish[link.target][0]))
    return links
