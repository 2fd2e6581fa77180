"""`rasgos serve`: the public API over HTTP. Only this package needs the `server` extra."""
