"""The small page that OpenRefine shows in a frame beside a candidate."""

from collections.abc import Sequence
from html import escape

from starlette.responses import HTMLResponse

from dictionary.consulting.concepts import ConceptDetails

WIDTH, HEIGHT = 420, 160
STYLE = """body { margin: .4rem; font: 13px/1.4 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { font-size: 1rem; } h1, p { margin: .2rem 0; }"""


def preview_of(concept: ConceptDetails, framed_by: Sequence[str]) -> HTMLResponse:
    """Its lines have the tags of a Spanish thesaurus."""
    lines = {
        "NA": concept.notes,
        "UP": concept.synonyms,
        "TG": [other.descriptor for other in concept.broader],
        "TE": [other.descriptor for other in concept.narrower],
        "TR": [other.descriptor for other in concept.related],
    }
    title = escape(concept.descriptor)
    parts = [f'<!doctype html><html lang="es"><meta charset="utf-8"><title>{title}</title><style>{STYLE}</style>']
    parts.append(f"<h1>{title}</h1>")
    parts += [f"<p><b>{tag}</b> {escape('; '.join(texts))}</p>" for tag, texts in lines.items() if texts]
    parts.append(f"<p><small>{escape(concept.source)}</small></p></html>")
    policy = f"default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self' {' '.join(framed_by)}"
    return HTMLResponse("\n".join(parts), headers={"Content-Security-Policy": policy.rstrip()})
