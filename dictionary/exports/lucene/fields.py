"""How a text is analysed and scored. It is indexed in four ways, and a search adds up the four scores.

The first two alone rank as well as the stock analyzer with a Snowball field. The thesaurus adds to their scores.
"""

from typing import NamedTuple

from dictionary.exports.lucene.concepts import NAMED, NESTED, WORD

MOST_QUERY_TOKENS = 250
"""In each field, so that all four stay under the engines' limit of 1,024 clauses."""
MAIN = "words"
"""The field that holds the text, and is called text. The others are made from it."""
SOLR_STOP_WORDS = "org/apache/lucene/analysis/snowball/spanish_stop.txt"


class WordLists(NamedTuple):
    stems: dict[str, str]
    capitals: dict[str, str]
    concepts: list[str]


class TokenFilter(NamedTuple):
    name: str
    solr: dict[str, str]
    opensearch: dict[str, object]
    """Without its word list, if it has one."""


class Field(NamedTuple):
    name: str
    weight: float
    indexing: tuple[TokenFilter, ...]
    searching: tuple[TokenFilter, ...]


def _keeping(name: str, prefixes: str) -> TokenFilter:
    """It takes one of the prefixes off a token, and empties a token that has none."""
    pattern = f"^(?:(?:{prefixes})(.+)|.*)$"
    return TokenFilter(
        name,
        {"name": "patternReplace", "pattern": pattern, "replacement": "$1"},
        {"type": "pattern_replace", "pattern": pattern, "replacement": "$1"},
    )


LOWER_CASE = TokenFilter("lower_case", {"name": "lowercase"}, {"type": "lowercase"})
STOP = TokenFilter(
    "stop", {"name": "stop", "words": SOLR_STOP_WORDS, "format": "snowball"}, {"type": "stop", "stopwords": "_spanish_"}
)
LIGHT_STEMMER = TokenFilter("light", {"name": "spanishLightStem"}, {"type": "stemmer", "language": "light_spanish"})
SNOWBALL = TokenFilter(
    "snowball", {"name": "snowballPorter", "language": "Spanish"}, {"type": "stemmer", "language": "spanish"}
)
STEMS = TokenFilter(
    "stems", {"name": "stemmerOverride", "dictionary": "rasgos_stems.txt"}, {"type": "stemmer_override"}
)
CAPITALS = TokenFilter(
    "capitals", {"name": "stemmerOverride", "dictionary": "rasgos_capitals.txt"}, {"type": "stemmer_override"}
)
CONCEPTS = TokenFilter(
    "concepts",
    {"name": "synonymGraph", "synonyms": "rasgos_concepts.txt", "tokenizerFactory": "solr.StandardTokenizerFactory"},
    {"type": "synonym_graph"},
)
ALL_CONCEPTS = _keeping("all_concepts", f"{NAMED}|{NESTED}")
NAMED_CONCEPTS = _keeping("named_concepts", NAMED)
DESCRIPTOR_WORDS = _keeping("descriptor_words", WORD)
NOT_EMPTY = TokenFilter("not_empty", {"name": "length", "min": "1", "max": "255"}, {"type": "length", "min": 1})
LIMIT = TokenFilter(
    "limit",
    {"name": "limitTokenCount", "maxTokenCount": str(MOST_QUERY_TOKENS)},
    {"type": "limit", "max_token_count": MOST_QUERY_TOKENS},
)

WORDS = (LOWER_CASE, STOP, LIGHT_STEMMER, STEMS)
ROOTS = (LOWER_CASE, STOP, SNOWBALL)
TERMS = (CAPITALS, LOWER_CASE, CONCEPTS)

FIELDS = (
    # The words. It has no synonyms, so phrases, highlighting and `query --expand` belong here.
    Field(MAIN, 1.0, WORDS, (*WORDS, LIMIT)),
    # Their roots, by which pesquero finds pesca.
    Field("snowball", 0.4, ROOTS, (*ROOTS, LIMIT)),
    # The concepts, by which a term finds any of its synonyms, and a whole term counts for more than its words apart.
    Field("concepts", 0.5, (*TERMS, ALL_CONCEPTS, NOT_EMPTY), (*TERMS, NAMED_CONCEPTS, NOT_EMPTY, LIMIT)),
    # The words again. A non-descriptor in the query looks here for the words of its descriptor, in any order.
    Field("descriptors", 0.7, WORDS, (*TERMS, DESCRIPTOR_WORDS, NOT_EMPTY, STOP, LIGHT_STEMMER, STEMS, LIMIT)),
)
