"""Marts that an earlier version built are read before any new build."""

import shutil

import pytest

from sfdr_warehouse import marts
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.store.database import connect, has_table


@pytest.fixture(scope="module")
def older(demo_warehouse, tmp_path_factory):
    """The demo without what its marts have gained since."""
    path = tmp_path_factory.mktemp("older") / "warehouse.duckdb"
    with connect(shutil.copy(demo_warehouse, path)) as connection:
        connection.execute("""
            drop view marts.pai_changes;
            drop view marts.pai_changes_by_investee;
            drop view marts.eet_products;
            drop view marts.eet_indicators;
            create or replace table marts.portfolios as select * exclude (sfdr_article) from marts.portfolios;
            create or replace table marts.carbon_footprint as
                select * exclude (is_whole) from marts.carbon_footprint where asset_group != 'real_estate';
        """)
    return path


@pytest.mark.parametrize(
    "command", ["report", "export eet --year 2024", "export statement --year 2025 --name-holdings"]
)
def test_a_command_works_and_says_whose_figures_they_are(sfdr, older, tmp_path, command):
    before = older.stat().st_mtime_ns
    result = sfdr(*command.split(), "--warehouse", older, cwd=tmp_path)
    assert "as an earlier version computed them. Run `sfdr build`" in result.stdout
    assert any(tmp_path.iterdir()) and older.stat().st_mtime_ns == before


def test_the_eet_has_the_same_figures(older, demo_warehouse):
    found = []
    for path in (older, demo_warehouse):
        with marts.connect(path, print) as connection:
            found.append(connection.execute("from marts.eet_indicators order by all").fetchall())
    assert found[0] and found[0] == found[1]


def test_they_are_exported_as_stored_and_what_they_lack_asks_for_a_build(older):
    with (
        pytest.raises(SfdrError, match="Run `sfdr build` first"),
        marts.connect(older, print, as_stored=True) as stored,
    ):
        assert not has_table(stored, "marts", "eet_products")
        stored.execute("select is_whole from marts.carbon_footprint")


def test_a_lacking_column_is_null_and_a_lacking_mart_has_no_rows(demo_warehouse, tmp_path):
    with connect(path := shutil.copy(demo_warehouse, tmp_path / "warehouse.duckdb")) as connection:
        connection.execute("drop table marts.impact_kpis; alter table marts.portfolios drop column sfdr_article")
    notices = []
    with marts.connect(path, notices.append) as connection:
        assert connection.execute("select distinct sfdr_article from marts.portfolios").fetchall() == [(None,)]
        assert connection.execute("select portfolio_id from marts.impact_kpis").fetchall() == []
        assert not has_table(connection, "marts", "impact_kpis")
    assert "as an earlier version computed them" in notices[0]
