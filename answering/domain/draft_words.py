"""The nouns that a table or a column is called by."""

from collections.abc import Sequence

from answering.domain.identifiers import has_any
from answering.language import QuestionLanguage
from dictionary.consulting.analysis import analyse_terms
from dictionary.storage.store import Store
from morphology.orthography import plain
from query_parser.language import first_replacement


class Namer:
    def __init__(self, language: QuestionLanguage, dictionary: Store) -> None:
        self._language = language
        self._hints = language.drafting
        self._dictionary = dictionary

    def nouns(self, parts: Sequence[str], with_head: bool = True) -> list[str]:
        """In the singular: the whole, and then its head alone."""
        parts = [part for part in parts if not has_any([part], self._hints.keys)] or list(parts)
        if not parts:
            return []
        texts = [*self._phrases(parts), parts[self._hints.head]] if with_head else self._phrases(parts)
        return list(dict.fromkeys(word for text in dict.fromkeys(texts) for word in self._forms(text)))

    def is_plural(self, noun: str) -> bool:
        return plain(self._singular(noun)) != plain(noun)

    def _phrases(self, parts: list[str]) -> list[str]:
        """Fecha de envío, but unidades en pedido. Esperada and llegada end alike, so each is joined in both ways."""
        if has_any(parts, self._language.all_prepositions):
            return [" ".join(parts)]
        phrases = [self._hints.joint.join(parts)]
        if self._hints.adjective.search(plain(parts[-1])):
            phrases.insert(0, f"{self._hints.joint.join(parts[:-1])} {parts[-1]}".strip())
        return phrases

    def _forms(self, text: str) -> list[str]:
        """The singular, and the text itself if that is no plural which the rules would make of it."""
        singular = self._singular(text)
        regular = map(plain, [singular, *self._language.plurals(singular)])
        return [singular] if plain(text) in regular else [singular, text]

    def _singular(self, text: str) -> str:
        if not self._language.parsing.is_spanish:
            return first_replacement(self._language.parsing.inflections["singular"], text) or text
        # It is analysed in capitals, as a thesaurus that has no accents would have it.
        [term] = analyse_terms(self._dictionary, [text.upper()], None)
        return ((term.number == "pl" and term.other_number) or term.spelling or text).lower()
