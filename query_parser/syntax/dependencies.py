"""The head of each word, from the phrases, and the name of its relation in Universal Dependencies."""

from query_parser.syntax.attachment import Preferences
from query_parser.syntax.reduction import Grammar, Phrase, Reduction
from query_parser.tagging.tagger import TaggedWord
from query_parser.tagging.words import NO_HEAD, SyntacticWord

NOMINAL = ("NOUN", "PROPN", "PRON", "NUM", "SYM", "X")
JOINERS = ("CONJ", "COMMA")
PREDICATES = ("NP", "AP", "PP")
OBJECT = "obl:arg"
"""The relation of a verb's prepositional object."""
BY_PART_OF_SPEECH = {"PUNCT": "punct", "DET": "det", "CCONJ": "cc", "SCONJ": "mark", "PART": "mark", "ADV": "advmod"}


def _token_heads(phrases: list[Phrase], tokens: list[TaggedWord], grammar: Grammar) -> dict[int, int]:
    heads: dict[int, int] = {}
    # Universal Dependencies makes a copula depend on its predicate, and so that takes the copula's place.
    predicates: dict[int, int] = {}
    waiting = list(phrases)
    while waiting:
        phrase = waiting.pop()
        for place, child in enumerate(phrase.children):
            if child.children:
                waiting.append(child)
            if child.head == phrase.head:
                continue
            joins_next = child.label in JOINERS and place + 1 < len(phrase.children)
            heads[child.head] = phrase.children[place + 1].head if joins_next else phrase.head
            if tokens[phrase.head].tag in grammar.copulas and child.label in PREDICATES and child.head > phrase.head:
                predicates.setdefault(phrase.head, child.head)
    root = next((phrase.head for phrase in phrases if tokens[phrase.head].tag in grammar.verbs), phrases[0].head)
    heads |= {phrase.head: root for phrase in phrases} | {root: NO_HEAD}
    for copula, predicate in predicates.items():
        heads[predicate] = heads[copula]
        heads |= {token: predicate for token, head in heads.items() if head == copula} | {copula: predicate}
    return heads


def main_words(words: list[SyntacticWord]) -> dict[int, int]:
    """For each token, the place of the word that stands for it: the first that is not a quotation mark."""
    found: dict[int, int] = {}
    for place, word in enumerate(words):
        if word.token not in found or (words[found[word.token]].upos == "PUNCT" != word.upos):
            found[word.token] = place
    return found


def set_heads(words: list[SyntacticWord], phrases: list[Phrase], tokens: list[TaggedWord], grammar: Grammar) -> None:
    heads = _token_heads(phrases, tokens, grammar) if phrases else {0: NO_HEAD}
    main = main_words(words)
    root = next(token for token, head in heads.items() if head == NO_HEAD)
    following = NO_HEAD
    for place in reversed(range(len(words))):
        word = words[place]
        if place != main[word.token]:
            # Inside a name or a date, an article or a preposition goes with the word after it.
            leads_on = word.upos in ("ADP", "DET") and tokens[word.token].kind and following != NO_HEAD
            word.head = following if leads_on and words[following].token == word.token else main[word.token]
        elif word.token != root:
            word.head = main[heads.get(word.token, root)]
        if word.upos not in ("ADP", "DET"):
            following = place


def note_heads_by_rules(words: list[SyntacticWord], tokens: list[TaggedWord], grammar: Grammar) -> None:
    if words:
        set_heads(words, Reduction(grammar, tokens, {}).phrases, tokens, grammar)
    for word in words:
        word.head_by_rules = word.head


def _relation(word: SyntacticWord, head: SyntacticWord, is_before: bool, below: dict[str, SyntacticWord]) -> str:
    """`below` has the word's own dependents that stand before it, by their part of speech."""
    if word.upos == "ADP":
        return "fixed" if word.token == head.token and not is_before else "mark" if head.upos == "VERB" else "case"
    if word.upos in BY_PART_OF_SPEECH:
        return BY_PART_OF_SPEECH[word.upos]
    if "CCONJ" in below and not is_before:
        return "conj"
    if word.upos == "AUX":
        return "aux" if head.upos == "VERB" else "cop"
    if word.upos == "VERB":
        return "acl" if head.upos in NOMINAL else "advcl" if "SCONJ" in below or "ADP" in below else "xcomp"
    if word.upos == "ADJ":
        return "amod" if head.upos in NOMINAL else "xcomp"
    if "ADP" in below:
        return "nmod" if head.upos in NOMINAL else "obl"
    if word.token == head.token and head.upos != "VERB":
        return "flat"
    if head.upos not in NOMINAL:
        return "nsubj" if is_before and word.tag != "CL" else "obj"
    if word.upos == "NUM":
        return "nummod"
    return "compound" if is_before else "appos"


def _dependents_before(words: list[SyntacticWord]) -> list[dict[str, SyntacticWord]]:
    found: list[dict[str, SyntacticWord]] = [{} for _ in words]
    for place, word in enumerate(words):
        if word.head > place:
            found[word.head][word.upos] = word
    return found


def set_relations(words: list[SyntacticWord], preferences: Preferences) -> None:
    copulas = {word.head: place for place, word in enumerate(words) if word.upos == "AUX" and word.head > place}
    for place, (word, below) in enumerate(zip(words, _dependents_before(words), strict=True)):
        if word.head == NO_HEAD:
            word.relation = "root"
            continue
        head = words[word.head]
        word.relation = _relation(word, head, place < word.head, below)
        if word.relation == "compound" and place < copulas.get(word.head, 0):
            word.relation = "nsubj"
        elif (
            "ADP" in below and head.upos == "VERB" and preferences.is_object(head.lemma, below["ADP"].lemma, word.lemma)
        ):
            word.relation = OBJECT
