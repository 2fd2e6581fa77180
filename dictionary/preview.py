"""Analysing terms as if each were in the dictionary, without storing them."""

from descriptors.analysis import Analyser
from descriptors.cues import cues_of, slots_by
from descriptors.hints import style_of
from descriptors.tokens import Tokenizer
from descriptors.universal import Analysis, describe
from dictionary.derived import seen_pairs
from dictionary.lookup import corrections
from dictionary.passes import FirstPass, SecondPass, stored_tallies
from dictionary.settings import load_settings
from dictionary.store import DictionaryError, Store
from morphology.orthography import family
from thesaurus_parser.decoding import clean
from thesaurus_parser.records import fault_in


def analyse_terms(store: Store, texts: list[str], other_rules: str | None) -> list[Analysis]:
    terms = [clean(text) for text in texts]
    for number, term in enumerate(terms, 1):
        if term and (fault := fault_in(term)):
            raise DictionaryError(f"term {number}: {fault}")
    settings = load_settings(store)
    resolver = (settings.changed(other_rules) if other_rules else settings).resolver(corrections(store))
    rules, style, seen = resolver.rules, style_of(sorted(set(terms))), seen_pairs(store)
    tokenize, guesses = Tokenizer(rules), slots_by(resolver.guess)
    tallies = stored_tallies(store, "first_cues"), stored_tallies(store, "cues")

    def one(term: str) -> Analysis:
        tokens = tokenize(term)
        first = FirstPass(tallies[0], resolver)
        second = SecondPass(tallies[1], first)
        sql = "SELECT hints FROM terms WHERE source IN (SELECT id FROM sources) AND text = ? ORDER BY hints"
        stored = store.column(sql, term)
        hints = stored[0] if stored else style
        words = (token.text for token in tokens if token.type == "WORD")
        if not (stored and all(any(key[0] == word for key in first.tally(family(word))) for word in words)):
            first.count_all([tokens], [cues_of(tokens, hints, guesses, rules)])
            second.count_all([tokens], [cues_of(tokens, hints, first.slots, rules)])
        return describe(term, Analyser(second.slots, second.readings, rules)(tokens, hints, seen))

    return [one(term) if term else Analysis("", "", "", "", "", "", False, "", ()) for term in terms]
