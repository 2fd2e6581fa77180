"""Analysing a term as if it were in the dictionary, without storing it."""

from descriptors.analysis import analyse
from descriptors.cues import sightings, style_of
from descriptors.tokens import Tokenizer
from descriptors.universal import Analysis, describe
from dictionary.derivation import stored_pairs
from dictionary.lookup import corrections
from dictionary.passes import Pass, stored_tallies
from dictionary.settings import Settings, load_settings
from dictionary.store import DictionaryError, Store
from morphology.orthography import family
from thesaurus_parser.decoding import clean
from thesaurus_parser.records import fault_in


class Previewer:
    def __init__(self, store: Store, settings: Settings) -> None:
        self.store = store
        self.resolver = settings.resolver(corrections(store))
        self.tokenize = Tokenizer(self.resolver.rules)
        self.first, self.second = stored_tallies(store, "first_cues"), stored_tallies(store, "cues")
        self.seen = stored_pairs(store)

    def analyse(self, term: str, style: int) -> Analysis:
        if not term:
            return Analysis("", "", "", "", "", "", False, "", ())
        rules, tokens = self.resolver.rules, self.tokenize(term)
        first = Pass(self.first, self.resolver)
        second = Pass(self.second, self.resolver, first)
        sql = "SELECT hints FROM terms WHERE source IN (SELECT id FROM sources) AND text = ? ORDER BY hints"
        stored = self.store.column(sql, term)
        hints = stored[0] if stored else style
        counted = stored and all(first.tally(family(t.word)) for t in tokens if t.type == "WORD")
        for stage, profiles in () if counted else ((first, self.resolver.guess), (second, first.profile)):
            for _, word, cues in sightings(tokens, hints, profiles, rules):
                stage.count(family(word), word, cues, 1)
        return describe(term, analyse(tokens, hints, second.profile, second.readings, self.seen, rules))


def analyse_terms(store: Store, texts: list[str], rules: str | None) -> list[Analysis]:
    terms = [clean(text) for text in texts]
    for number, term in enumerate(terms, 1):
        if term and (fault := fault_in(term)):
            raise DictionaryError(f"term {number}: {fault}")
    settings = load_settings(store)
    previewer = Previewer(store, settings.changed(rules) if rules else settings)
    style = style_of(sorted(set(terms)))
    return [previewer.analyse(term, style) for term in terms]
