"""One module for each command. To add a command, write its module and name it below.

A module's docstring is the command's help. It has `EXAMPLES`, a function `add_arguments`, and a function `run` that
calls the API, prints the result, and returns the exit status if that may be other than 0.
"""

NAMES = (
    "build",
    "update",
    "remove",
    "check",
    "info",
    "lookup",
    "explain",
    "analyze",
    "correct",
    "report",
    "export",
    "enrich",
    "query",
    "complete",
    "learn",
    "domain",
    "ask",
    "serve",
)
