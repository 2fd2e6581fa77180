"""The review page: one file, with its data, styles and scripts inside."""

import base64
import hashlib
import json
import os
from pathlib import Path
from string import Template

from dictionary.consulting.review import review_data
from dictionary.storage.store import Store

PARTS = Path(__file__).parent
STYLES = ("base.css", "page.css")
SCRIPTS = ("texts.js", "reasons.js", "core.js", "overview.js", "entries.js", "review.js", "start.js")


def page(store: Store, path: Path) -> str:
    # The browser keeps decisions under this, so that two dictionaries with one name do not share them.
    identity = hashlib.sha256(os.fsencode(path.resolve())).hexdigest()[:16]
    data = json.dumps(
        {"name": path.name, "identity": identity, **review_data(store)}, ensure_ascii=False, separators=(",", ":")
    )
    script = "\n".join((PARTS / part).read_text("utf-8") for part in SCRIPTS)
    return Template((PARTS / "page.html").read_text("utf-8")).substitute(
        style="\n".join((PARTS / part).read_text("utf-8") for part in STYLES),
        data=data.replace("<", "\\u003c"),  # No label can close the element that holds it.
        script=script,
        digest=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
