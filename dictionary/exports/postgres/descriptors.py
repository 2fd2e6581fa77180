"""The files of the configuration `rasgos_descriptors`, which indexes a non-descriptor as its descriptor."""

import re
from collections import Counter, defaultdict

from dictionary.consulting.selection import Selection
from dictionary.exports.stems import stems
from morphology.orthography import fold

PLAIN = re.compile(r"(?:[^\W_]|[ ()]|, )+")


def _words(text: str) -> tuple[str, ...]:
    return tuple(re.findall(r"[^\W_]+", text.lower()))


def render(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    forms = stems(selection.entries)
    own: dict[tuple[str, ...], tuple[str, ...]] = {}
    referred = defaultdict(set)
    for concept in selection.concepts:
        descriptor = concept.descriptor
        if not PLAIN.fullmatch(descriptor.spelling):
            skipped["terms with signs that the parser splits its own way"] += len(concept.synonyms)
            continue
        # A term is indexed as its descriptor's words, so a search for one of them still finds it.
        target = _words(descriptor.spelling.partition(" (")[0]) or _words(descriptor.spelling)
        for form, _ in descriptor.forms:
            if words := _words(form.partition(" (")[0]):
                own[words] = words
        for term in concept.synonyms[1:]:
            if PLAIN.fullmatch(term.spelling) and target and _words(term.spelling):
                for form, _ in term.forms:
                    referred[_words(form)].add(target)
            else:
                skipped["terms with signs that the parser splits its own way"] += 1
        skipped["references to a choice of descriptors"] += sum(kind == "see" for _, kind in concept.labels)
    # A descriptor is listed as itself so that, as the longest match, it shields a non-descriptor inside it.
    rules = {words: target for words, target in own.items() if len(words) > 1}
    for words, targets in referred.items():
        if len(targets) == 1 and words not in own:
            rules[words] = targets.pop()
        elif {tuple(forms.get(w, w) for w in t) for t in targets} != {tuple(forms.get(w, w) for w in words)}:
            skipped["forms of non-descriptors that also name another concept"] += 1
    for words, target in sorted(rules.items()):
        forms |= {word: word for word in target if word not in forms}
        if (bare := tuple(map(fold, words))) not in own:
            rules.setdefault(bare, target)
    lines = [
        f"{' '.join(words)} : {' '.join('*' + forms[word] for word in target)}\n"
        for words, target in sorted(rules.items())
    ]
    return {
        "rasgos.syn": "".join(f"{form} {stem}\n" for form, stem in sorted(forms.items())),
        "rasgos.ths": "".join(lines),
    }
