"""The files of the configuration `rasgos_descriptors`, which indexes a non-descriptor as its descriptor."""

from collections import Counter, defaultdict

from dictionary.consulting.selection import Selection
from dictionary.consulting.terms import NamedConcept
from dictionary.exports.postgres.tokenizer import Words, is_plain, words_of
from dictionary.exports.stems import stems
from morphology.orthography import fold

WITH_SIGNS = "terms with signs that the parser splits its own way"


def render(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    stem_of = stems(selection.entries)
    concepts = _with_plain_descriptors(selection.concepts, skipped)
    descriptor_forms = _descriptor_forms(concepts)
    rules = _rules(descriptor_forms, _references(concepts, skipped), stem_of, skipped)
    _add_unaccented(rules, descriptor_forms)
    for target in rules.values():
        for word in target:
            stem_of.setdefault(word, word)
    return {
        "rasgos.syn": "".join(f"{form} {stem}\n" for form, stem in sorted(stem_of.items())),
        "rasgos.ths": "".join(_line(words, target, stem_of) for words, target in sorted(rules.items())),
    }


def _words(text: str) -> Words:
    return words_of(text.lower())


def _words_before_qualifier(text: str) -> Words:
    """Of "Aceleración (física)", only aceleración."""
    return _words(text.partition(" (")[0])


def _with_plain_descriptors(concepts: list[NamedConcept], skipped: Counter[str]) -> list[NamedConcept]:
    plain = []
    for concept in concepts:
        if is_plain(concept.descriptor.spelling):
            plain.append(concept)
            skipped["references to a choice of descriptors"] += sum(kind == "see" for _, kind in concept.labels)
        else:
            skipped[WITH_SIGNS] += len(concept.synonyms)
    return plain


def _descriptor_forms(concepts: list[NamedConcept]) -> set[Words]:
    """Every descriptor, in both numbers."""
    forms = {_words_before_qualifier(form.text) for concept in concepts for form in concept.descriptor.forms}
    return forms - {()}


def _references(concepts: list[NamedConcept], skipped: Counter[str]) -> dict[Words, set[Words]]:
    """For each form of a non-descriptor, the descriptors that it leads to: buque and buques, to barcos."""
    references = defaultdict(set)
    for concept in concepts:
        # A term is indexed as its descriptor's words, so a search for one of them still finds it.
        target = _words_before_qualifier(concept.descriptor.spelling) or _words(concept.descriptor.spelling)
        for term in concept.synonyms[1:]:
            if is_plain(term.spelling) and target and _words(term.spelling):
                for form in term.forms:
                    references[_words(form.text)].add(target)
            else:
                skipped[WITH_SIGNS] += 1
    return references


def _rules(
    descriptor_forms: set[Words], references: dict[Words, set[Words]], stem_of: dict[str, str], skipped: Counter[str]
) -> dict[Words, Words]:
    """What each phrase is indexed as. A non-descriptor has a rule if it names one concept and no other."""
    # A descriptor is listed as itself so that, as the longest match, it shields a non-descriptor inside it.
    rules = {words: words for words in descriptor_forms if len(words) > 1}
    for words, targets in references.items():
        if len(targets) == 1 and words not in descriptor_forms:
            rules[words] = targets.pop()
        elif any(_stemmed(target, stem_of) != _stemmed(words, stem_of) for target in targets):
            skipped["forms of non-descriptors that also name another concept"] += 1
    return rules


def _stemmed(words: Words, stem_of: dict[str, str]) -> Words:
    return tuple(stem_of.get(word, word) for word in words)


def _add_unaccented(rules: dict[Words, Words], descriptor_forms: set[Words]) -> None:
    """The rule for navíos serves navios too, unless that is a term itself."""
    for words, target in sorted(rules.items()):
        unaccented = tuple(map(fold, words))
        if unaccented not in descriptor_forms:
            rules.setdefault(unaccented, target)


def _line(words: Words, target: Words, stem_of: dict[str, str]) -> str:
    return f"{' '.join(words)} : {' '.join('*' + stem_of[word] for word in target)}\n"
