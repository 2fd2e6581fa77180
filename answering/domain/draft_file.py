"""A draft as a domain file, with comments that tell its owner what to add."""

import json
import re
from collections.abc import Iterator

from answering.domain.draft import Draft, DraftRelation
from answering.domain.draft_columns import DraftEntity, Entry
from answering.domain.file import FORMAT

OPENING = """\
# A domain for `rasgos ask`. It works as it stands, and understands more with every word that you add.
# Give nouns and adjectives in the singular and verbs in the infinitive: their other forms are made for you.
# A `kind` brings the usual words of such a column, as price brings caro, costar and euros. Remove one that is wrong."""
ON_RELATIONS = """\
# The subject of a relation's `verbs` is its `from`, and that of its `reverse-verbs` is its `to`.
# Put a verb's own preposition after it, as in `verbs: [trabajar en]`."""


def _text(value: str) -> str:
    return value if re.fullmatch(r"\w([\w .]*\w)?", value) else json.dumps(value, ensure_ascii=False)


def _value(value: str | list[str]) -> str:
    return _text(value) if isinstance(value, str) else f"[{', '.join(map(_text, value))}]"


def _on_one_line(entry: Entry) -> str:
    return "{" + ", ".join(f"{name}: {_value(value)}" for name, value in entry.items() if value) + "}"


def draft_text(draft: Draft) -> str:
    lines = [OPENING, f"format: {FORMAT}", f"language: {draft.language.code}"]
    lines += [f"whole: {_value(list(draft.hints.whole))}  # Words for all that the database covers."]
    lines += [f"light-verbs: {_value(list(draft.hints.light_verbs))}  # Verbs that say no more here than to be."]
    lines += ["", "entities:"]
    for name, entity in draft.entities.items():
        lines += _entity(name, entity)
    lines += [ON_RELATIONS, "relations:" if draft.relations else "relations: {}"]
    for name, relation in draft.relations.items():
        lines += _relation(draft, name, relation)
    for name in draft.left_out:
        lines.append(
            f"# Left out, as it is a secret or has no names, numbers or keys that could be used: {_text(name)}"
        )
    return "\n".join(lines).rstrip() + "\n"


def _entity(name: str, entity: DraftEntity) -> Iterator[str]:
    yield f"  {_text(name)}:"
    plain_fields: Entry = {
        "table": entity.table,
        "key": list(entity.key),
        "name": entity.name,
        "surnames": entity.surnames,
        "words": entity.words,
        "traits": entity.traits,
        "where": entity.where,
    }
    yield from (f"    {field}: {_value(value)}" for field, value in plain_fields.items() if value)
    for section, entries in (("attributes", entity.attributes), ("details", entity.details), ("flags", entity.flags)):
        if entries:
            yield f"    {section}:"
            yield from (f"      {_text(column)}: {_on_one_line(entry)}" for column, entry in entries.items())
    yield ""


def _relation(draft: Draft, name: str, relation: DraftRelation) -> Iterator[str]:
    yield f"  {_text(name)}:"
    prepositions = () if "via" in relation.keys else draft.hints.prepositions_for(draft.entities[relation.far].traits)
    fields = {"from": relation.near, "to": relation.far, **relation.keys, "prepositions": list(prepositions)}
    fields["nouns"] = relation.nouns
    yield from (f"    {field}: {_value(value)}" for field, value in fields.items() if value)
    yield f"    verbs: {_value(relation.verbs)}"
    yield f"    reverse-verbs: {_value(relation.reverse_verbs)}"
    yield ""
