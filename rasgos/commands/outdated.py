"""The warning that a dictionary's entries come from older rules."""

from pathlib import Path

from dictionary.storage import store
from rasgos.commands.printing import warn
from rasgos.errors import job


def warn_if_outdated(db: str) -> None:
    from dictionary.storage.settings import load_settings  # A look-up has no use for it, and starts sooner without.

    with job(), store.reading(Path(db)) as opened:
        is_outdated = load_settings(opened).are_outdated()
    if is_outdated:
        warn_of_older_rules(db)


def warn_of_older_rules(db: str) -> None:
    advice = "`rasgos update FILE` will bring the new ones, and keep your corrections"
    warn([f"{db} was built with older rules or lexicons; {advice}"])
