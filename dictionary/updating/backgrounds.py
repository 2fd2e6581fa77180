"""The terms of a source, each with what its place in the thesaurus says about it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache

from descriptors.evidence.background import Background
from descriptors.variants import variants_of
from dictionary.storage.results import SourceTerm
from dictionary.storage.sources import Source
from morphology.orthography import fold
from morphology.rules.ruleset import RuleSet
from thesaurus_parser.thesaurus import Thesaurus

TELLING_LANGUAGES = ("en", "fr", "de")
"""Portuguese or Catalan would often have the same word as Spanish."""
LONGEST_ACRONYM = 9
NOT_SPOKEN = ("acronym", "foreign")
FEWEST_SIBLINGS = 2
"""It takes this many names among a word's siblings, and a third of them, to make it a name too."""


def terms_of(thesaurus: Thesaurus, source: Source, rules: RuleSet) -> list[SourceTerm]:
    """Each distinct label, and the plain terms that a label such as enfermero/a stands for."""
    style = source.style | Background.VERBATIM if source.accents == "keep" else source.style
    backgrounds = dict.fromkeys(thesaurus.terms(), style)
    visible = thesaurus.terms(hidden=False)
    for text in backgrounds.keys() - visible:
        backgrounds[text] |= Background.HIDDEN
    for text, background in (*_from_equivalents(thesaurus), *_from_neighbours(thesaurus, style, rules)):
        backgrounds[text] |= background
    for text in visible:
        for variant in variants_of(text):
            backgrounds[text] |= Background.HIDDEN
            backgrounds[variant.text] = backgrounds.get(variant.text, style) & ~Background.HIDDEN | variant.background
    return [SourceTerm(source.id, text, backgrounds[text]) for text in sorted(backgrounds)]


def _from_equivalents(thesaurus: Thesaurus) -> Iterator[tuple[str, Background]]:
    for concept in thesaurus.concepts.values():
        text = concept.descriptor
        preferred = dict(reversed(concept.equivalents))  # A language's first label is its preferred one.
        same = [fold(preferred[language]) == fold(text) for language in TELLING_LANGUAGES if language in preferred]
        if same and all(same):
            yield text, Background.SAME_ABROAD
        elif same and not any(same) and " " not in text:
            yield text, Background.TRANSLATED


def _from_neighbours(thesaurus: Thesaurus, style: Background, rules: RuleSet) -> Iterator[tuple[str, Background]]:
    """A term of one word has no syntax to give it away, so its synonyms, siblings and broader terms must."""
    if not thesaurus.labels and not thesaurus.edges:
        return
    names = {code: [concept.descriptor] for code, concept in thesaurus.concepts.items()}
    for label in thesaurus.labels:
        if label.concept:
            names[label.concept].append(label.text)
    children = defaultdict(list)
    for edge in thesaurus.edges:
        if edge.relation == "broader":
            children[edge.target].append(edge.concept)
    for code, (descriptor, *synonyms) in names.items():
        for word in _lone([descriptor, *synonyms]) if synonyms else ():
            if any(_spells_initials(word, other, rules) for other in names[code] if " " in other):
                yield word, Background.INITIALS
        below = _lone(name for child in children.get(code, ()) for name in names[child])
        # A non-descriptor often names one member of the group that its descriptor names.
        for group in filter(None, (below, _lone(synonyms))):
            yield from _in_group(group, descriptor, style, rules)


def _lone(texts: Iterable[str]) -> list[str]:
    return [text for text in texts if " " not in text]


def _spells_initials(word: str, term: str, rules: RuleSet) -> bool:
    """IVA spells IMPUESTO SOBRE EL VALOR AÑADIDO, whether or not the function words count."""
    words = fold(term).split()
    content = [other for other in words if other not in rules.functions]
    return any(sorted(fold(word)) == sorted(other[0] for other in counted) for counted in (words, content))


def _is_place(word: str, rules: RuleSet) -> bool:
    listed = rules.kind.words.get(fold(word))
    return listed is not None and listed.value == "proper"


@lru_cache(maxsize=1 << 14)
def _is_unspeakable(word: str, rules: RuleSet) -> bool:
    key = fold(word)
    if len(key) > LONGEST_ACRONYM:
        return False
    if listed := rules.kind.words.get(key):
        return listed.value in NOT_SPOKEN
    return any(pattern.search(key) for pattern, vote in rules.kind.patterns if vote.value in NOT_SPOKEN)


def _is_mostly(count: int, group: list[str]) -> bool:
    return count >= FEWEST_SIBLINGS and count * 3 >= len(group)


def _in_group(group: list[str], title: str, style: Background, rules: RuleSet) -> Iterator[tuple[str, Background]]:
    first = fold(title.partition(" ")[0])
    traits = rules.traits.get(first, ())
    for_all = for_short = Background.NONE
    if "group-of-places" in traits or _is_place(first, rules):
        for_all |= Background.UNDER_PLACES
    if _is_mostly(sum(_is_place(word, rules) for word in group), group):
        for_all |= Background.AMONG_PLACES
    if "group-of-bodies" in traits:
        for_short |= Background.UNDER_BODIES
    # Elsewhere capitals show the acronyms.
    may_be_acronyms = len(group) >= FEWEST_SIBLINGS and Background.UPPER_CASE in style
    if may_be_acronyms and _is_mostly(sum(_is_unspeakable(word, rules) for word in group), group):
        for_short |= Background.AMONG_ACRONYMS
    for word in group if for_all or for_short else ():
        yield word, for_all | for_short if len(word) <= LONGEST_ACRONYM and word.isupper() else for_all
