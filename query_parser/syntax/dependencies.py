"""The head of each word, from the phrases, and the name of its relation in Universal Dependencies."""

from query_parser.syntax.attachment import Preferences
from query_parser.syntax.reduction import Grammar, Phrase, Reduction
from query_parser.tagging.tagger import TaggedWord
from query_parser.tagging.words import NO_HEAD, SyntacticWord

NOMINAL = ("NOUN", "PROPN", "PRON", "NUM", "SYM", "X")
JOINERS = ("CONJ", "COMMA")
LEADING = ("ADP", "DET")
PREDICATES = ("NP", "AP", "PP")
OBJECT = "obl:arg"
"""The relation of a verb's prepositional object."""
BY_PART_OF_SPEECH = {"PUNCT": "punct", "DET": "det", "CCONJ": "cc", "SCONJ": "mark", "PART": "mark", "ADV": "advmod"}


def _inner_phrases(phrases: list[Phrase]) -> list[Phrase]:
    """All that have children, at any depth."""
    inner = []
    waiting = list(phrases)
    while waiting:
        inner.append(waiting.pop())
        waiting += [child for child in inner[-1].children if child.children]
    return inner


def _heads_of_children(phrase: Phrase) -> dict[int, int]:
    """A conjunction or a comma depends on what follows it, and any other child on the phrase's head."""
    heads = {}
    for place, child in enumerate(phrase.children, 1):
        if child.head == phrase.head:
            continue
        joins_next = child.label in JOINERS and place < len(phrase.children)
        heads[child.head] = phrase.children[place].head if joins_next else phrase.head
    return heads


def _promote_predicate(heads: dict[int, int], copula: int, predicate: int) -> None:
    """Universal Dependencies makes a copula depend on its predicate, and so that takes the copula's place."""
    heads[predicate] = heads[copula]
    for token, head in heads.items():
        if head == copula:
            heads[token] = predicate
    heads[copula] = predicate


def _predicate_of(phrase: Phrase) -> int | None:
    for child in phrase.children:
        if child.label in PREDICATES and child.head > phrase.head:
            return child.head
    return None


def _token_heads(phrases: list[Phrase], tokens: list[TaggedWord], grammar: Grammar) -> dict[int, int]:
    heads: dict[int, int] = {}
    predicates: dict[int, int] = {}
    for phrase in _inner_phrases(phrases):
        heads |= _heads_of_children(phrase)
        if tokens[phrase.head].tag in grammar.copulas and (predicate := _predicate_of(phrase)):
            predicates.setdefault(phrase.head, predicate)
    root = next((phrase.head for phrase in phrases if tokens[phrase.head].tag in grammar.verbs), phrases[0].head)
    for phrase in phrases:
        heads[phrase.head] = root
    heads[root] = NO_HEAD
    for copula, predicate in predicates.items():
        _promote_predicate(heads, copula, predicate)
    return heads


def main_words(words: list[SyntacticWord]) -> dict[int, int]:
    """For each token, the place of the word that stands for it: the first that is not a quotation mark."""
    main: dict[int, int] = {}
    for place, word in enumerate(words):
        if word.token not in main or (words[main[word.token]].upos == "PUNCT" and word.upos != "PUNCT"):
            main[word.token] = place
    return main


def _head_inside_value(place: int, words: list[SyntacticWord]) -> int | None:
    """Inside a name or a date, an article or a preposition goes with the next word that is neither."""
    if words[place].upos not in LEADING:
        return None
    for later in range(place + 1, len(words)):
        if words[later].upos not in LEADING:
            return later if words[later].token == words[place].token else None
    return None


def set_heads(words: list[SyntacticWord], phrases: list[Phrase], tokens: list[TaggedWord], grammar: Grammar) -> None:
    heads = _token_heads(phrases, tokens, grammar) if phrases else {0: NO_HEAD}
    main = main_words(words)
    root = next(token for token, head in heads.items() if head == NO_HEAD)
    for place, word in enumerate(words):
        if place != main[word.token]:
            inner_head = _head_inside_value(place, words) if tokens[word.token].kind else None
            word.head = inner_head or main[word.token]
        elif word.token != root:
            word.head = main[heads.get(word.token, root)]


def note_heads_by_rules(words: list[SyntacticWord], tokens: list[TaggedWord], grammar: Grammar) -> None:
    if words:
        set_heads(words, Reduction(grammar, tokens, {}).phrases, tokens, grammar)
    for word in words:
        word.head_by_rules = word.head


def _relation(word: SyntacticWord, head: SyntacticWord, is_before: bool, below: dict[str, SyntacticWord]) -> str:
    """`below` has the word's own dependents that stand before it, by their part of speech."""
    if word.upos == "ADP":
        return _relation_of_preposition(word, head, is_before)
    if word.upos in BY_PART_OF_SPEECH:
        return BY_PART_OF_SPEECH[word.upos]
    if "CCONJ" in below and not is_before:
        return "conj"
    if word.upos in ("AUX", "VERB"):
        return _relation_of_verb(word, head, below)
    if word.upos == "ADJ":
        return "amod" if head.upos in NOMINAL else "xcomp"
    if "ADP" in below:
        return "nmod" if head.upos in NOMINAL else "obl"
    return _relation_of_bare_noun(word, head, is_before)


def _relation_of_preposition(word: SyntacticWord, head: SyntacticWord, is_before: bool) -> str:
    if word.token == head.token and not is_before:
        return "fixed"  # The de of antes de.
    return "mark" if head.upos == "VERB" else "case"


def _relation_of_verb(word: SyntacticWord, head: SyntacticWord, below: dict[str, SyntacticWord]) -> str:
    if word.upos == "AUX":
        return "aux" if head.upos == "VERB" else "cop"
    if head.upos in NOMINAL:
        return "acl"
    return "advcl" if "SCONJ" in below or "ADP" in below else "xcomp"


def _relation_of_bare_noun(word: SyntacticWord, head: SyntacticWord, is_before: bool) -> str:
    if word.token == head.token and head.upos != "VERB":
        return "flat"
    if head.upos not in NOMINAL:
        return "nsubj" if is_before and word.tag != "CL" else "obj"
    if word.upos == "NUM":
        return "nummod"
    return "compound" if is_before else "appos"


def _dependents_before(words: list[SyntacticWord]) -> list[dict[str, SyntacticWord]]:
    dependents: list[dict[str, SyntacticWord]] = [{} for _ in words]
    for place, word in enumerate(words):
        if word.head > place:
            dependents[word.head][word.upos] = word
    return dependents


def set_relations(words: list[SyntacticWord], preferences: Preferences) -> None:
    copulas = {word.head: place for place, word in enumerate(words) if word.upos == "AUX" and word.head > place}
    for place, (word, below) in enumerate(zip(words, _dependents_before(words), strict=True)):
        if word.head == NO_HEAD:
            word.relation = "root"
            continue
        head = words[word.head]
        preposition = below.get("ADP") if head.upos == "VERB" else None
        if preposition and preferences.is_object(head.lemma, preposition.lemma, word.lemma):
            word.relation = OBJECT
            continue
        word.relation = _relation(word, head, place < word.head, below)
        if word.relation == "compound" and place < copulas.get(word.head, 0):
            word.relation = "nsubj"  # It stands before the copula of its head.
