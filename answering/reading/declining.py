"""Why a question has no reading, and how its owner could teach the domain a word."""

from answering.language import QuestionLanguage
from morphology.lexicons.known import Lexicons
from morphology.orthography import plain
from query_parser.tagging.lexicon import Lexicon
from query_parser.tagging.tagger import TaggedWord
from query_parser.tagging.words import WordFinder

LESSONS = {"V": "verb", "INF": "verb", "PART": "verb", "GER": "verb", "ADJ": "quality"}
"""By the query parser's tags. Any other word is taken for a noun."""


class Declined(Exception):
    """It has the name of a message, the words at fault, and what else the message speaks of."""

    def __init__(self, cause: str, words: str = "", *, to_teach: str | None = None, **more: str) -> None:
        self.cause = cause
        self.fields = {"words": words, **more}
        self.to_teach = to_teach
        """A word that a line of the domain file could give the sense that it lacks."""


def lesson_for(word: str, question: str, language: QuestionLanguage) -> str:
    """The line of a domain file that would teach a word, going by what kind of word it is in the question."""
    finder = WordFinder(language.parsing, Lexicon(language.parsing, Lexicons(), []))
    tokens = finder.tokens(question, list(finder.split(question)), set())
    place = next((place for place, token in enumerate(tokens) if token.text == word), None)
    is_name = not word.isalpha() or not (word.islower() or question.lstrip("¿¡ ").startswith(word))
    if place is None or is_name:
        return language.lessons["name"].format(word=word)
    lesson = _kind_of_lesson(tokens[place], tokens[place - 1] if place else None, language)
    return language.lessons[lesson].format(word=tokens[place].lemma)


def _kind_of_lesson(token: TaggedWord, before: TaggedWord | None, language: QuestionLanguage) -> str:
    """The tagger takes most unknown words for nouns, but one in "salas vacías" or "están vacías" is none."""
    lesson = LESSONS.get(token.tag, "noun")
    if before is None or lesson == "verb":
        return lesson
    if any(plain(before.text) in map(plain, words) for words in language.words["MORE"].values()):
        return "adjective" if token.number != "pl" or lesson == "quality" else "noun"
    return "quality" if before.tag in ("N", "ADJ", "BE") else lesson
