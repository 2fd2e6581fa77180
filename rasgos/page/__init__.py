"""The review page: one file, with its data, styles and scripts inside."""

import base64
import hashlib
import json
from pathlib import Path
from string import Template

from dictionary.consulting.review import review_data
from dictionary.storage.store import Store

PARTS = Path(__file__).parent
SCRIPTS = ("texts.js", "core.js", "overview.js", "entries.js", "review.js", "start.js")


def page(store: Store, name: str) -> str:
    data = json.dumps({"name": name, **review_data(store)}, ensure_ascii=False, separators=(",", ":"))
    script = "\n".join((PARTS / part).read_text("utf-8") for part in SCRIPTS)
    return Template((PARTS / "page.html").read_text("utf-8")).substitute(
        style=(PARTS / "page.css").read_text("utf-8"),
        data=data.replace("<", "\\u003c"),  # No label can close the element that holds it.
        script=script,
        digest=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
