"""`rasgos serve` on loopback, for the benchmarks and the tests."""

import re
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple


class Served(NamedTuple):
    url: str
    process: subprocess.Popen
    log: Path

    @property
    def port(self):
        return int(self.url.rpartition(":")[2])


@contextmanager
def serving(*options, python=("-m", "rasgos"), cwd=None):
    """By default it runs in an empty folder, so that no rasgos.db is taken by chance."""
    with tempfile.TemporaryDirectory() as folder, open(Path(folder, "log"), "w") as log:
        command = [sys.executable, *python, "serve", "--port", "0", *map(str, options)]
        with subprocess.Popen(command, cwd=cwd or folder, stdout=subprocess.PIPE, stderr=log, text=True) as process:
            try:
                address = re.search(r"http://[^/]+", process.stdout.readline())
                if not address:
                    raise RuntimeError(Path(log.name).read_text())
                yield Served(address[0], process, Path(log.name))
            finally:
                process.kill()
