"""The tables that are simply counted in a treebank: readings, endings, collocations and governed prepositions."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from os.path import commonprefix

from query_parser.learning.corpus import CorpusWord, Sentence
from query_parser.learning.lexicon_file import EndingReading, FormReading
from query_parser.learning.tagging import LONGEST_ENDING
from query_parser.syntax.attachment import ADJECTIVE, Triple
from query_parser.tagging.words import NO_HEAD

INFLECTED = ("NOUN", "ADJ", "VERB", "ADV")
FEWEST_WORDS_PER_ENDING = 3
FEWEST_OBJECTS, SHARE_OF_USES = 3, 0.25
"""A preposition is a verb's own if it brings the verb an object this often, and in this share of the verb's uses."""
OBJECTS = ("obj", "obl:arg")


def count_forms(sentences: list[Sentence]) -> dict[str, list[FormReading]]:
    """Each form's readings, the commonest first."""
    counts = Counter((word.text.lower(), word.upos, word.lemma) for sentence in sentences for word in sentence.words)
    forms = defaultdict(list)
    for (form, upos, lemma), frequency in counts.most_common():
        forms[form].append(FormReading(upos, lemma, frequency))
    return dict(forms)


def count_endings(forms: dict[str, list[FormReading]]) -> dict[str, list[EndingReading]]:
    """Each distinct word counts once, since an unknown word is more like the rare words than the common ones."""
    counts: Counter[tuple[str, str, str, str]] = Counter()
    for form, readings in forms.items():
        for upos, lemma, _ in readings:
            if upos not in INFLECTED:
                continue
            shared = len(commonprefix([form, lemma.lower()]))
            for size in range(max(len(form) - shared, 1), min(LONGEST_ENDING + 1, len(form))):
                counts[form[-size:], upos, form[shared:], lemma.lower()[shared:]] += 1
    endings = defaultdict(list)
    for (ending, upos, drop, add), frequency in counts.most_common():
        if frequency >= FEWEST_WORDS_PER_ENDING:
            endings[ending].append(EndingReading(upos, drop, add, frequency))
    return dict(endings)


def _with_relations(words: list[CorpusWord]) -> Iterator[tuple[CorpusWord, str, CorpusWord]]:
    """Each head, relation and dependent. A conjunct has the head and the relation of the first one."""
    prepositions = _prepositions(words)
    for place, word in enumerate(words):
        first = word.head if word.relation == "conj" and word.head != NO_HEAD else place
        relation = prepositions.get(place) or prepositions.get(first)
        if not relation and words[first].relation == "amod":
            relation = ADJECTIVE
        if relation and words[first].head != NO_HEAD:
            yield words[words[first].head], relation, word


def _prepositions(words: list[CorpusWord]) -> dict[int, str]:
    """By the place of the word that each introduces."""
    return {word.head: word.lemma.lower() for word in words if word.upos == "ADP" and word.relation in ("case", "mark")}


def _collocations_of(sentence: Sentence) -> set[Triple]:
    return {
        (head.lemma.lower(), relation, word.lemma.lower()) for head, relation, word in _with_relations(sentence.words)
    }


def count_collocations(sentences: list[Sentence]) -> dict[Triple, int]:
    return dict(Counter(triple for sentence in sentences for triple in sorted(_collocations_of(sentence))))


def count_governed(sentences: list[Sentence]) -> list[tuple[str, str]]:
    """A named person is left out, since the preposition before one may only mark a direct object: ver a Juan."""
    uses = Counter(word.lemma for sentence in sentences for word in sentence.words if word.upos == "VERB")
    objects = Counter(
        (head.lemma, relation)
        for sentence in sentences
        for head, relation, word in _with_relations(sentence.words)
        if head.upos == "VERB" and word.relation in OBJECTS and word.upos != "PROPN"
    )
    return sorted(
        pair for pair, count in objects.items() if count >= max(FEWEST_OBJECTS, SHARE_OF_USES * uses[pair[0]])
    )
