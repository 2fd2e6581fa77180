"""The last check on any file: its labels must be Spanish, or have Spanish equivalents to take their place."""

from collections import defaultdict

from thesaurus_parser.languages import SPANISH, foreign_language, looks_spanish, name_of
from thesaurus_parser.records import Contents, Record, Relation, StatedLink, ThesaurusError

FEWEST_AGAINST_A_TAG = 8
"""It takes this many foreign labels to disbelieve a file that says it is Spanish."""
BETWEEN_CONCEPTS = (Relation.BROADER, Relation.NARROWER, Relation.RELATED)


def ensure_spanish(contents: Contents, may_refuse: bool) -> None:
    labels = [record.label for record in contents.records]
    abroad = defaultdict(list)
    for record in contents.records:
        for language, text in record.equivalents:
            abroad[language].append(text)
    # An equivalent whose language is not given, as in a MARC 750, may be the Spanish one.
    tag = SPANISH if SPANISH in abroad else "" if looks_spanish(abroad[""]) else None
    if tag is not None and not contents.is_tagged_spanish:
        language = foreign_language(labels, fewest=1)
        if language or (tag == SPANISH and not looks_spanish(labels)):
            return _take_equivalents(contents, tag, language)
    language = foreign_language(labels, FEWEST_AGAINST_A_TAG if contents.is_tagged_spanish else 3)
    if language and may_refuse:
        advice = f"if they are Spanish, insist with --input-format {contents.format}"
        raise ThesaurusError(contents.file, f"no Spanish labels: they seem to be in {name_of(language)}; {advice}")


def _take_equivalents(contents: Contents, tag: str, language: str) -> None:
    spanish = {record.label: [text for own, text in record.equivalents if own == tag] for record in contents.records}
    records: list[Record] = []
    for record in contents.records:
        if not spanish[record.label]:
            contents.left_out["terms with no Spanish equivalent"] += 1
            continue
        label, *synonyms = spanish[record.label]
        links = [StatedLink(Relation.USED_FOR, synonym) for synonym in synonyms]
        for link in record.links:
            if link.relation in BETWEEN_CONCEPTS and (link.by_id or spanish.get(link.target)):
                links.append(link if link.by_id else link._replace(target=spanish[link.target][0]))
        others = [(own, text) for own, text in record.equivalents if own != tag]
        records.append(
            record._replace(label=label, links=tuple(links), equivalents=((language, record.label), *others))
        )
    contents.records = []
    for record in records:
        contents.add(record)
    contents.remarks.append(
        f"the headings are in {name_of(language) or 'another language'}; took their Spanish equivalents"
    )
