import pytest
from store_helpers import STAND_IN, Desk


@pytest.fixture
def desk(tmp_path, monkeypatch):
    """Its builds run a dbt project of a few nodes, since these tests are not about the figures."""
    monkeypatch.setenv("SFDR_PROJECT_DIR", str(STAND_IN))
    return Desk(tmp_path)
