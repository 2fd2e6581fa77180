"""Our packages have everyday names, so a user's own file may be imported in the place of one."""

import importlib.util
from pathlib import Path

PACKAGES = ("thesaurus_parser", "morphology", "descriptors", "dictionary", "query_parser", "answering")


def explain(error: ImportError) -> str:
    """Which file is in the way and what to do, or nothing if that is not the cause of the error."""
    name = (error.name or "").partition(".")[0]
    spec = importlib.util.find_spec(name) if name in PACKAGES else None
    if spec is None:
        return ""
    imported = Path(next(iter(spec.submodule_search_locations or ()), spec.origin or name)).resolve()
    if imported == Path(__file__).resolve().parent.parent / name:
        return ""
    return f"{imported} hides rasgos' own package {name!r}; rename it, or move it to another folder"
