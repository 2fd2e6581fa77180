"""Why a question has no reading, and how its owner could teach the domain a word."""

from answering.language import QuestionLanguage
from morphology.lexicons.known import Lexicons
from query_parser.tagging.lexicon import Lexicon

LESSONS = {"V": "verb", "INF": "verb", "PART": "verb", "GER": "verb", "ADJ": "adjective"}
"""By the query parser's tags. Any other word is taken for a noun."""


class Declined(Exception):
    """It has the name of a message, the words at fault, and what else the message speaks of."""

    def __init__(self, cause: str, words: str = "", *, to_teach: str | None = None, **more: str) -> None:
        self.cause = cause
        self.fields = {"words": words, **more}
        self.to_teach = to_teach
        """A word that a line of the domain file could give the sense that it lacks."""


def lesson_for(word: str, language: QuestionLanguage) -> str:
    """The line of a domain file that would teach an unknown word, going by what kind of word it seems to be."""
    candidates = Lexicon(language.parsing, Lexicons(), []).candidates(word.lower()) if word.isalpha() else ()
    if not candidates or not word.islower():
        return language.lessons["name"].format(word=word)
    likeliest = max(candidates, key=lambda candidate: candidate.score)
    return language.lessons[LESSONS.get(likeliest.tag, "noun")].format(word=likeliest.lemma)
