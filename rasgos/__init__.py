"""Build a Spanish morphological dictionary from a thesaurus."""

from typing import TYPE_CHECKING, Any

from rasgos.api import Dictionary, analyze, build, check
from rasgos.errors import RasgosError

if TYPE_CHECKING:
    from rasgos.queries import QueryParser

__all__ = ["Dictionary", "QueryParser", "RasgosError", "analyze", "build", "check"]


def __getattr__(name: str) -> Any:
    if name == "QueryParser":
        from rasgos.queries import QueryParser

        return QueryParser
    raise AttributeError(f"module 'rasgos' has no attribute {name!r}")
