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
from query_parser.search.concepts import ConceptFinder, ConceptMatch, CutText
from query_parser.search.expansion import Expander
from query_parser.search.request import RequestReader, token_at
from query_parser.search.term_index import Likeness
from query_parser.search.variants.rules import variant_rules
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
        self.finder = ConceptFinder(language, selection)
        self.request = RequestReader(language, lexicon)
        self.expand = Expander(selection)
        self.concepts = sorted(selection.concepts, key=lambda concept: selection.sources[concept.source].id)
        """In the order in which their sources were added."""

    def parse(self, text: str, expand: Sequence[str] = (), syntax: str = "lucene", exact: bool = False) -> Query:
        check_length(text)
        pieces = list(self.find_words.split(text))
        if len(pieces) > MAX_WORDS + MAX_SIGNS:
            raise DictionaryError(f"the query is too long: it has over {MAX_SIGNS} signs besides its words")
        cut = self.finder.cut(text)
        matches = self.finder.find(cut)
        tokens = self.find_words.tokens(text, pieces, _starts_in_long_terms(matches, cut.pieces))
        if not exact:
            matches = self.finder.with_variants(cut, matches, lambda match: self._opens_with_noun(match, cut, tokens))
        matches = [match for match in matches if self.request.names_a_subject(match, cut.pieces, tokens)]
        expanded = self.expand(self.request(matches, cut, tokens, exact), expand, syntax) if expand else ""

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
            concepts=self._concepts(cut, matches),
            trace=(*choices, *reduction.trace),
            expanded=expanded,
            phrases=constituents(phrases, words, tokens),
            words=query_words(words),
        )

    def _opens_with_noun(self, match: ConceptMatch, cut: CutText, tokens: list[TaggedWord]) -> bool:
        """ "Una reforma política de la educación" has no política educativa: that word is an adjective there."""
        if match.places[0] == 0:
            return True  # With nothing before it, its tag is little more than a guess.
        place = token_at(cut.pieces[match.places[0]], tokens)
        if place is None:
            return False
        is_lone_feminine = len(match.places) == 1 and match.likeness == Likeness.INFLECTED
        may_be_adjective = is_lone_feminine or variant_rules().ends_like_adjective(cut.words[match.places[0]])
        if place > 0 and tokens[place - 1].tag == "N" and may_be_adjective:
            return False
        is_before_noun = tokens[place].tag == "ADJ" and len(match.places) > 1
        head = tokens[min(place + 1, len(tokens) - 1)] if is_before_noun else tokens[place]
        return head.tag in self.finder.language.naming

    def _concepts(self, cut: CutText, matches: list[ConceptMatch]) -> tuple[FoundConcept, ...]:
        concepts: dict[tuple[int, int, str, str], FoundConcept] = {}
        for match in matches:
            start, end = _span_of(match, cut)
            for naming in match.meanings:
                concept = naming.concept
                found = FoundConcept(
                    descriptor=concept.descriptor.text,
                    id=concept.id,
                    source=concept.source,
                    span=(start, end),
                    text=cut.text[start:end],
                    term=naming.label,
                    match=self.finder.likeness(cut, match, naming).value,
                )
                concepts.setdefault((start, end, concept.source, concept.id), found)
        return tuple(concepts.values())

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


def _span_of(match: ConceptMatch, cut: CutText) -> tuple[int, int]:
    start, end = cut.pieces[match.places[0]].start, cut.pieces[match.places[-1]].end
    typed = cut.text[start:end]
    if typed.count("(") > typed.count(")") and cut.text[end : end + 1] == ")":
        end += 1  # The parenthesis that closes a qualifier is no word, but is part of the term.
    return start, end
