"""`rasgos serve`: the public API over HTTP. Only this package needs the `server` extra."""

import logging

log = logging.getLogger("rasgos")
