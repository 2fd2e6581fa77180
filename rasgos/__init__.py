"""Build a Spanish morphological dictionary from a thesaurus."""

from rasgos import shadowing

try:
    from rasgos.api.answers import Answerer, draft_domain
    from rasgos.api.building import analyze, build, check
    from rasgos.api.dictionary import Dictionary
    from rasgos.api.learning import learn
    from rasgos.api.queries import QueryParser
    from rasgos.errors import RasgosError
except ImportError as error:
    if cause := shadowing.explain(error):
        raise ImportError(cause) from None
    raise

__all__ = ["Answerer", "Dictionary", "QueryParser", "RasgosError", "analyze", "build", "check", "draft_domain", "learn"]
