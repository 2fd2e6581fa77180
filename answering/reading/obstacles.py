"""What stopped a question whose words are all known."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from answering.domain.model import Entity, Trait
from answering.language import QuestionLanguage
from answering.paraphrase import word_for
from answering.reading.chart import ChartWord, Parse, Span, places_of
from answering.reading.declining import Declined
from answering.reading.meanings import Adjective, NounPhrase, Restriction, Role, Verb
from answering.reading.vocabulary import IDLE
from morphology.cutting import Piece

Parser = Callable[[list[ChartWord], int], Parse]
QUOTATION_MARKS = set('«»"“”')
LONGEST_LEFT_OUT = 4
STEPS_FOR_TRIALS = 100_000
"""The work that may go into reading a question again with some of its words left out."""


class Obstacles:
    def __init__(self, text: str, pieces: list[Piece], words: list[ChartWord], language: QuestionLanguage) -> None:
        self._text = text
        self._pieces = pieces
        self._words = words
        self._language = language
        self._words_at = _longest_spans(words)
        self._entities_at = {span: named for span, senses in self._words_at.items() if (named := _things_named(senses))}

    def declined(self, parse: Parse, parse_again: Parser) -> Declined:
        """The most telling cause that holds."""
        if strays := _stray_subjects(self._words):
            return Declined("senseless", ", ".join(map(self._as_typed, strays)))
        return (
            self._of_other_things() or self._unrelated() or self._in_the_way(parse, parse_again) or self._stopped(parse)
        )

    def _as_typed(self, span: Span) -> str:
        return self._text[self._pieces[span[0]].start : self._pieces[span[1] - 1].end]

    def _nouns(self, entities: Iterable[Entity]) -> str:
        nouns = sorted({word_for(entity) for entity in entities})
        return ", ".join(map(self._language.plural, nouns))

    def _of_other_things(self) -> Declined | None:
        """ "El teléfono del profesor", where only pupils have one."""
        spoken_of = {entity for named in self._entities_at.values() for entity in named}
        if not spoken_of:
            return None
        misfits = [span for span in self._words_at if self._is_misfit(span, spoken_of)]
        if not misfits:
            return None
        span = min(misfits, key=lambda span: not _is_verb_or_adjective(self._words_at[span]))
        word, senses = self._as_typed(span), self._words_at[span]
        owners = _said_of(senses)
        cause = "of-others" if owners else "of-nothing"
        to_teach = word if _is_verb_or_adjective(senses) else None
        return Declined(cause, word, to_teach=to_teach, owners=self._nouns(owners), things=self._nouns(spoken_of))

    def _is_misfit(self, span: Span, spoken_of: set[Entity]) -> bool:
        senses = self._words_at[span]
        if span in self._entities_at or not all(map(_is_of_the_domain, senses)):
            return False
        if all(word.category == "OTHER_UNIT" for word in senses):
            return False
        return spoken_of.isdisjoint(_said_of(senses))

    def _unrelated(self) -> Declined | None:
        """ "Cursos de los clientes", where no relation joins the two."""
        if len(self._entities_at) != 2:
            return None
        (span, ones), (other_span, others) = self._entities_at.items()
        if ones.isdisjoint(others) and _neighbours(ones).isdisjoint(others):
            return Declined("unrelated", self._as_typed(span), other=self._as_typed(other_span))
        return None

    def _in_the_way(self, parse: Parse, parse_again: Parser) -> Declined | None:
        """The fewest words without which the question could be read."""
        for span in islice(self._spans_to_leave_out(), STEPS_FOR_TRIALS // (parse.steps + 1)):
            kept = [word for word in self._words if word.end <= span[0] or word.start >= span[1]]
            if parse_again([*kept, ChartWord(*span, IDLE, None)], len(self._pieces)).readings:
                return Declined("in-the-way", self._as_typed(span))
        return None

    def _spans_to_leave_out(self) -> Iterator[Span]:
        """The later first, since a question opens with what it asks. None is more than half of it."""
        length = len(self._pieces)
        for size in range(1, min(LONGEST_LEFT_OUT, length // 2) + 1):
            for start in range(length - size, 0, -1):
                span = start, start + size
                ends_well = self._language.is_content_word(self._pieces[start + size - 1].text)
                if ends_well and QUOTATION_MARKS.isdisjoint(self._as_typed(span)):
                    yield span

    def _stopped(self, parse: Parse) -> Declined:
        if parse.reached == len(self._pieces):
            return Declined("no-sense")
        return Declined("senseless", self._as_typed((parse.reached, _end_of_phrase(self._words, parse.reached))))


def _longest_spans(words: list[ChartWord]) -> dict[Span, list[ChartWord]]:
    """The senses of each run of words that is not inside a longer one, in the order of the question."""
    senses = defaultdict(list)
    for word in words:
        senses[word.start, word.end].append(word)
    longest = {}
    reached = 0
    for start, end in sorted(senses, key=lambda span: (span[0], -span[1])):
        if end > reached:
            longest[start, end] = senses[start, end]
            reached = end
    return longest


def _things_named(senses: list[ChartWord]) -> set[Entity]:
    """The entities that a word is a noun or a name of. A detail is none."""
    entities = {word.meaning.entity for word in senses if word.category in ("NOUN", "VALUE")}
    return {entity for entity in entities if not entity.owner}


def _is_of_the_domain(word: ChartWord) -> bool:
    """A noun, an amount, an adjective or a verb, whose sense the domain file gives."""
    if isinstance(word.meaning, Verb):
        return bool(word.meaning.link or word.meaning.attribute)
    return word.category in ("NOUN", "AMOUNT", "OTHER_UNIT") or isinstance(word.meaning, Adjective | Restriction)


def _is_verb_or_adjective(senses: list[ChartWord]) -> bool:
    """One more line can give such a word another sense. A missing amount or detail needs a column."""
    meanings = [word.meaning for word in senses]
    return any(isinstance(meaning, Adjective) or (isinstance(meaning, Verb) and meaning.link) for meaning in meanings)


def _said_of(senses: list[ChartWord]) -> set[Entity]:
    owners: set[Entity] = set()
    for word in senses:
        match word.meaning:
            case NounPhrase() as phrase:
                owners.add(phrase.entity.owner or phrase.entity)
            case Adjective(attributes=attributes):
                owners.update(attribute.entity for attribute in attributes)
            case Restriction(entity=entity):
                owners.add(entity)
            case Verb(attribute=attribute) if attribute:
                owners.add(attribute.entity)
            case Verb(link=link) if link:
                owners.update(end for end in (link.near, link.far) if not end.owner)
    return owners


def _neighbours(entities: set[Entity]) -> set[Entity]:
    return {link.far for entity in entities for link in entity.links}


def _is_subject(word: ChartWord) -> bool:
    return word.category == "VALUE" and Trait.SUBJECTS in word.meaning.entity.traits


def _after_about(words: list[ChartWord]) -> set[int]:
    """The places where a subject is expected: after sobre, or sobre la."""
    places = {word.end for word in words if word.category == "PREPOSITION" and word.meaning.role is Role.ABOUT}
    return places | {word.end for word in words if word.category == IDLE and word.start in places}


def _stray_subjects(words: list[ChartWord]) -> list[Span]:
    """Subjects that are asked for as if they were facts, such as a price."""
    subjects = {word.start: word.end for word in words if _is_subject(word)}
    explained = places_of([word for word in words if not _is_subject(word)]) | _after_about(words)
    for start, end in subjects.items():
        explained.update(range(start + 1, end))
    return [(start, end) for start, end in subjects.items() if start not in explained]


def _end_of_phrase(words: list[ChartWord], start: int) -> int:
    """ "Del" alone would tell nobody anything, so it is given with its noun or name."""
    ends = [
        word.end for word in words if word.start >= start and word.category in ("NOUN", "AMOUNT", "VALUE", "NUMBER")
    ]
    is_little = any(word.start == start and word.category in ("PREPOSITION", IDLE) for word in words)
    return min(ends) if is_little and ends else start + 1
