"""A question from its text to its tree and its concepts."""

from collections import Counter
from collections.abc import Sequence

from dictionary.consulting.selection import Selection
from dictionary.storage.store import DictionaryError
from morphology.cutting import Piece
from morphology.lexicons.known import Lexicons
from query_parser.language import Language, load_language
from query_parser.learning.lexicon_file import LearntLexicon
from query_parser.learning.parsing import HeadChooser
from query_parser.learning.tagging import TagChooser
from query_parser.limits import MAX_LENGTH, MAX_SIGNS, MAX_WORDS, is_too_long
from query_parser.query import FoundConcept, Query, bracketed, constituents, query_words
from query_parser.search.concepts import ConceptFinder, ConceptMatch
from query_parser.search.expansion import Expander
from query_parser.search.request import RequestReader
from query_parser.syntax.attachment import Preferences
from query_parser.syntax.dependencies import main_words, note_heads_by_rules, set_heads, set_relations
from query_parser.syntax.reduction import Grammar, Reduction
from query_parser.tagging.lexicon import Lexicon
from query_parser.tagging.tagger import TaggedWord
from query_parser.tagging.words import NO_HEAD, SyntacticWord, WordFinder


def check_length(text: str) -> None:
    if is_too_long(text):
        raise DictionaryError(f"the query is too long: the limits are {MAX_LENGTH} characters and {MAX_WORDS} words")


class Parser:
    def __init__(
        self, selection: Selection, lexicons: Sequence[str] = (), code: str = "es", learnt: LearntLexicon | None = None
    ) -> None:
        language = load_language(code)
        entries = selection.entries if language.is_spanish else []
        lexicon = Lexicon(language, Lexicons(lexicons), entries)
        preferences = _preferences(language, selection, learnt)
        self.find_words = WordFinder(language, lexicon)
        self.grammar = Grammar(language, preferences)
        self.choose_tags = TagChooser(learnt, self.find_words) if learnt else None
        self.choose_heads = HeadChooser(learnt.head_weights, preferences) if learnt else None
        self.finder = ConceptFinder(language, selection.concepts, entries)
        self.request = RequestReader(language, lexicon)
        self.expand = Expander(selection)

    def parse(self, text: str, expand: Sequence[str] = (), syntax: str = "lucene") -> Query:
        check_length(text)
        pieces = list(self.find_words.split(text))
        if len(pieces) > MAX_WORDS + MAX_SIGNS:
            raise DictionaryError(f"the query is too long: it has over {MAX_SIGNS} signs besides its words")
        text_words = self.finder.words(text)
        matches = self.finder.find([word.text for word in text_words])
        tokens = self.find_words.tokens(text, pieces, _starts_in_long_terms(matches, text_words))
        matches = [match for match in matches if self.request.names_a_subject(match, text_words, tokens)]
        expanded = self.expand(self.request(matches, text_words, tokens), expand, syntax) if expand else ""

        words = self.find_words.words(text, tokens)
        choices, learnt_heads = self._apply_learnt(tokens, words)
        reduction = Reduction(self.grammar, tokens, learnt_heads)
        phrases = reduction.phrases
        if words and not self.choose_heads:
            set_heads(words, phrases, tokens, self.grammar)
        set_relations(words, self.grammar.preferences)
        return Query(
            query=text,
            tokens=tuple(tokens),
            tree=" ".join([bracketed(phrase, tokens) for phrase in phrases]),
            complete=[phrase.label for phrase in phrases] == [self.grammar.sentence],
            has_verb=any(token.tag in self.grammar.verbs for token in tokens),
            concepts=_concepts(text, matches, text_words),
            trace=(*choices, *reduction.trace),
            expanded=expanded,
            phrases=constituents(phrases, words, tokens),
            words=query_words(words),
        )

    def _apply_learnt(self, tokens: list[TaggedWord], words: list[SyntacticWord]) -> tuple[list[str], dict[int, int]]:
        """Let learnt weights choose the tags and heads. Returns what they changed, and the head of each token."""
        if not self.choose_tags or not self.choose_heads:
            return [], {}
        note_heads_by_rules(words, tokens, self.grammar)
        self.choose_tags(words)
        self.choose_heads(words)
        changes = self._retag(tokens, words, self.choose_tags)
        main = {token: words[place] for token, place in main_words(words).items()}
        return changes, {token: words[word.head].token for token, word in main.items() if word.head != NO_HEAD}

    def _retag(self, tokens: list[TaggedWord], words: list[SyntacticWord], chooser: TagChooser) -> list[str]:
        """Give each token of one word the tag that was chosen for that word. Returns the changes, for the trace."""
        changes = []
        parts = Counter([word.token for word in words])
        for word in words:
            token = tokens[word.token]
            if parts[word.token] == 1 and not token.kind:
                tokens[word.token] = self.find_words.as_learnt(token, word, chooser.knows(word))
                if tokens[word.token].tag != token.tag:
                    changes.append(f"{token.text}: {token.tag} -> {tokens[word.token].tag}, by the learnt lexicon")
        return changes


def _preferences(language: Language, selection: Selection, learnt: LearntLexicon | None) -> Preferences:
    collocations = Counter(learnt.collocations if learnt else {})
    if language.is_spanish:
        for pair in selection.collocations:
            collocations[pair.head, pair.relation, pair.dependent] += pair.frequency
    return Preferences(language, collocations, learnt.governed if learnt else ())


def _starts_in_long_terms(matches: list[ConceptMatch], words: list[Piece]) -> set[int]:
    """Where in the text each word of a term of several words starts."""
    return {words[place].start for match in matches if len(match.places) > 1 for place in match.places}


def _concepts(text: str, matches: list[ConceptMatch], words: list[Piece]) -> tuple[FoundConcept, ...]:
    concepts: dict[tuple[int, int, str, str], FoundConcept] = {}
    for match in matches:
        start, end = words[match.places[0]].start, words[match.places[-1]].end
        if text[start:end].count("(") > text[start:end].count(")") and text[end : end + 1] == ")":
            end += 1  # The parenthesis that closes a qualifier is no word, but is part of the term.
        for naming in match.meanings:
            concept = naming.concept
            found = FoundConcept(
                concept.descriptor.text, concept.id, concept.source, (start, end), text[start:end], naming.label
            )
            concepts.setdefault((start, end, concept.source, concept.id), found)
    return tuple(concepts.values())
