"""A draft as a domain file, with comments that tell its owner what to add."""

import json
import re
from collections.abc import Iterable, Iterator

from answering.domain.draft import Draft, DraftEntity, DraftRelation
from answering.domain.file import FORMAT
from answering.domain.model import TRAITS

OPENING = """\
# A domain for `rasgos ask`. It works as it stands, and understands more with every word that you add.
# Give nouns and adjectives in the singular and verbs in the infinitive: their other forms are made for you.
# Any list of words may be one for each language, as in `words: {es: [río], en: [river]}`."""


def _text(value: str) -> str:
    return value if re.fullmatch(r"\w([\w .]*\w)?", value) else json.dumps(value, ensure_ascii=False)


def _list(values: Iterable[str]) -> str:
    return f"[{', '.join(map(_text, values))}]"


def draft_text(draft: Draft) -> str:
    lines = [OPENING, f"format: {FORMAT}", f"language: {draft.language.code}"]
    lines += [f"whole: {_list(draft.hints.whole)}  # Words for all that the database covers.", ""]
    lines += [
        "# An entity may have these traits:",
        *(f"#   {name}: {text}" for name, text in TRAITS.items()),
        "entities:",
    ]
    for name, entity in draft.entities.items():
        lines += _entity(draft, name, entity)
    lines += ["relations:" if draft.relations else "relations: {}"]
    for relation in draft.relations:
        lines += _relation(draft, relation)
    for name in draft.left_out:
        lines.append(f"# Left out, as it has no names, numbers or keys that could be used: {_text(name)}")
    return "\n".join(lines).rstrip() + "\n"


def _entity(draft: Draft, name: str, entity: DraftEntity) -> Iterator[str]:
    yield f"  {_text(name)}:"
    yield f"    table: {_text(entity.table)}"
    if entity.key:
        yield f"    key: {_list(entity.key)}"
    yield f"    name: {_text(entity.name)}"
    yield f"    words: {_list(entity.words)}  # Add synonyms."
    if entity.traits:
        yield f"    traits: {_list(entity.traits)}"
    if entity.attributes or entity.year:
        yield "    attributes:"
    for column, words in entity.attributes.items():
        yield from (f"      {_text(column)}:", f"        column: {_text(column)}", f"        words: {_list(words)}")
        yield "        more: []  # Adjectives for having much of it, such as largo for pages."
        yield "        less: []  # And for having little, such as breve."
        yield '        adds: no  # Say yes if "how many ... do they have" asks for the sum.'
    if entity.year:
        yield from (f"      {_text(entity.year)}:", f"        column: {_text(entity.year)}")
        yield from (f"        more: {_list(draft.hints.later)}", f"        less: {_list(draft.hints.earlier)}")
    yield ""


def _relation(draft: Draft, relation: DraftRelation) -> Iterator[str]:
    far = draft.entities[relation.far]
    near_word, far_word = draft.entities[relation.near].words[0], far.words[0]
    by_trait = [draft.hints.prepositions[trait] for trait in far.traits if trait in draft.hints.prepositions]
    prepositions = by_trait[0] if by_trait else draft.hints.other_prepositions
    yield f"  {_text(relation.through or f'{relation.near}.{relation.far_column}')}:"
    yield from (f"    from: {_text(relation.near)}", f"    to: {_text(relation.far)}")
    if relation.through:
        yield from (f"    through: {_text(relation.through)}", f"    from-key: {_text(relation.near_column)}")
    yield f"    to-key: {_text(relation.far_column)}"
    yield f"    prepositions: {_list(prepositions)}"
    if relation.nouns:
        yield f"    nouns: {_list(relation.nouns)}"
    yield f"    verbs: []  # {_text(near_word)} VERB {_text(far_word)}. Put a verb's own preposition after it."
    yield f"    reverse-verbs: []  # {_text(far_word)} VERB {_text(near_word)}."
    yield ""
