"""A PostgreSQL server on loopback, for the benchmarks and the tests."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple


class Server(NamedTuple):
    port: int
    tsearch_data: Path

    @property
    def environment(self):
        return os.environ | {
            "PGHOST": "127.0.0.1",
            "PGPORT": str(self.port),
            "PGUSER": "test",
            "PGDATABASE": "postgres",
        }

    @property
    def url(self):
        return f"postgresql://test@127.0.0.1:{self.port}/postgres"

    def run(self, sql):
        command = ["psql", "-XqAt", "-v", "ON_ERROR_STOP=1"]
        done = subprocess.run(command, input=sql, env=self.environment, capture_output=True, encoding="utf-8")
        if done.returncode:
            raise RuntimeError(done.stderr)
        return done.stdout

    def load(self, path):
        """The file's tables, and no others."""
        self.run("DROP SCHEMA public CASCADE; CREATE SCHEMA public")
        self.run(path.read_text("utf-8"))

    def install(self, dictionary, afresh=True):
        """Follow the manual's recipe."""
        dictionary.export("postgres", self.tsearch_data)
        if afresh:
            self.run("DROP SCHEMA public CASCADE; CREATE SCHEMA public")
        self.run((self.tsearch_data / "rasgos.sql").read_text("utf-8"))


def installation():
    found = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    return found[-1].parent.parent if found else None


@contextmanager
def running():
    """It runs from a private copy of the installation, whose tsearch_data may be written."""
    home, root = installation(), Path(tempfile.mkdtemp())
    share = root / "share/postgresql" / home.name
    binaries = root / "lib/postgresql" / home.name / "bin"
    shutil.copytree(Path("/usr/share/postgresql", home.name), share, ignore_dangling_symlinks=True)
    shutil.copytree(home / "bin", binaries)
    (binaries.parent / "lib").symlink_to(home / "lib")
    options = {"check": True, "capture_output": True}
    if os.geteuid() == 0:
        shutil.chown(root, "postgres")
        options |= {"user": "postgres", "cwd": root}
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    cluster = ["-D", root / "data"]
    subprocess.run(
        [binaries / "initdb", *cluster, "-U", "test", "-E", "UTF8", "--locale=C.UTF-8", "--no-sync"], **options
    )
    control = [binaries / "pg_ctl", *cluster, "-w", "-l", root / "log"]
    subprocess.run([*control, "-o", f"-h 127.0.0.1 -p {port} -k {root}", "start"], **options)
    try:
        yield Server(port, share / "tsearch_data")
    finally:
        subprocess.run([*control, "-m", "immediate", "stop"], **options)
        shutil.rmtree(root)
