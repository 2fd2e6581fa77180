"""Solr and OpenSearch on loopback, for the benchmarks and the tests. `make engines` installs them."""

import json
import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
import urllib.error
import urllib.parse
import urllib.request
from contextlib import contextmanager
from pathlib import Path

ENGINES = Path(os.environ.get("RASGOS_ENGINES", "/var/tmp/rasgos-engines"))
UNPRIVILEGED = "nobody"
"""Both servers refuse to run as root."""
SECONDS_TO_START = 240
INDEX = "probe"


def call(url, body=None, method=None, kind="application/json"):
    text = body if body is None or isinstance(body, str) else json.dumps(body)
    request = urllib.request.Request(url, text and text.encode(), {"Content-Type": kind}, method=method)
    try:
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=300) as reply:
            return json.load(reply)
    except urllib.error.HTTPError as error:
        raise RuntimeError(f"{error.code}: {error.read().decode()[:1000]}") from None


class OpenSearch:
    name, export_format = "opensearch", "elasticsearch"

    def __init__(self, url, home):
        self.url, self.home = url, home
        self.template = ""

    @staticmethod
    def prepare(home, port):
        shutil.copytree(ENGINES / "opensearch/libexec/opensearch", home / "opensearch")
        (home / "opensearch/plugins").mkdir(exist_ok=True)
        settings = {
            "discovery.type": "single-node",
            "network.host": "127.0.0.1",
            "http.port": port,
            "transport.port": _free_port(),
            "cluster.routing.allocation.disk.threshold_enabled": "false",
        }
        arguments = [home / "opensearch/bin/opensearch", *(f"-E{name}={value}" for name, value in settings.items())]
        return arguments, {"OPENSEARCH_JAVA_HOME": ENGINES / "opensearch/lib/jvm"}

    def ping(self):
        call(f"{self.url}/_cluster/health?wait_for_status=yellow")

    @contextmanager
    def index(self, export, documents):
        """Follow the manual's recipe."""
        self.template = (export / "search.json").read_text("utf-8")
        call(f"{self.url}/{INDEX}?timeout=5m", (export / "index.json").read_text("utf-8"), "PUT")
        try:
            lines = [line for n, text in enumerate(documents) for line in ({"index": {"_id": n}}, {"text": text})]
            reply = call(f"{self.url}/{INDEX}/_bulk?refresh=true", "\n".join(map(json.dumps, lines)) + "\n")
            if reply["errors"]:
                raise RuntimeError(f"a document was refused: {reply}")
            yield self
        finally:
            call(f"{self.url}/{INDEX}", method="DELETE")

    def search(self, text, rows=10):
        """The number and the score of each document found, from the best."""
        return self._hits(self.template.replace("{{query}}", json.dumps(text)[1:-1]), rows)

    def search_expanded(self, query, rows=10):
        return self._hits({"query": {"query_string": {"query": query}}}, rows)

    def _hits(self, body, rows):
        hits = call(f"{self.url}/{INDEX}/_search?size={rows}&_source=false", body)["hits"]["hits"]
        return {int(hit["_id"]): hit["_score"] for hit in hits}


class Solr:
    name, export_format = "solr", "solr"

    def __init__(self, url, home):
        self.url, self.home = url, home

    @staticmethod
    def prepare(home, port):
        program = ENGINES / "solr/libexec/apache-solr/bin/solr"
        environment = {
            "SOLR_JAVA_HOME": ENGINES / "solr/lib/jvm",
            "SOLR_JETTY_HOST": "127.0.0.1",
            "SOLR_LOGS_DIR": home / "logs",
            "SOLR_PID_DIR": home,
            "STOP_PORT": _free_port(),
        }
        return [program, "start", "-f", "-p", port, "--solr-home", home], environment

    def ping(self):
        call(f"{self.url}/solr/admin/cores")

    @contextmanager
    def index(self, export, documents):
        """Follow the manual's recipe."""
        core = self.home / INDEX
        shutil.copytree(export / "conf", core / "conf")
        shutil.chown(core, self.home.owner())
        try:
            call(f"{self.url}/solr/admin/cores?action=CREATE&name={INDEX}")
            try:
                records = [{"id": str(n), "text": text} for n, text in enumerate(documents)]
                call(f"{self.url}/solr/{INDEX}/update?commit=true", records)
                yield self
            finally:
                call(f"{self.url}/solr/admin/cores?action=UNLOAD&core={INDEX}")
        finally:
            shutil.rmtree(core)

    def search(self, text, rows=10):
        """The number and the score of each document found, from the best."""
        return self._hits("select", text, rows)

    def search_expanded(self, query, rows=10):
        return self._hits("expanded", query, rows)

    def _hits(self, handler, text, rows):
        form = urllib.parse.urlencode({"q": text, "rows": rows, "fl": "id,score"})
        reply = call(f"{self.url}/solr/{INDEX}/{handler}", form, kind="application/x-www-form-urlencoded")
        return {int(document["id"]): document["score"] for document in reply["response"]["docs"]}


def is_installed(engine):
    return (ENGINES / engine.name / "libexec").is_dir()


def _free_port():
    with socket.create_server(("127.0.0.1", 0)) as free:
        return free.getsockname()[1]


@contextmanager
def running(engine):
    """`engine` is the class Solr or OpenSearch. It runs with its default heap and limits."""
    with tempfile.TemporaryDirectory() as folder:
        home, port = Path(folder), _free_port()
        arguments, variables = engine.prepare(home, port)
        options = {"env": os.environ | {name: str(value) for name, value in variables.items()} | {"HOME": folder}}
        if os.geteuid() == 0:
            for path in (home, *home.rglob("*")):
                shutil.chown(path, UNPRIVILEGED)
            options["user"] = UNPRIVILEGED
        with (home / "server.log").open("w") as log:
            options |= {"stdout": log, "stderr": log, "cwd": home, "start_new_session": True}
            process = subprocess.Popen(list(map(str, arguments)), **options)
        try:
            server = engine(f"http://127.0.0.1:{port}", home)
            _wait_for(server, process)
            yield server
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)
                process.wait()


def _wait_for(server, process):
    deadline = time.monotonic() + SECONDS_TO_START
    while process.poll() is None and time.monotonic() < deadline:
        try:
            return server.ping()
        except (OSError, RuntimeError):
            time.sleep(0.5)
    raise RuntimeError(f"{server.name} did not start:\n{(server.home / 'server.log').read_text()[-3000:]}")
