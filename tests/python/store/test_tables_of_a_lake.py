"""Parquet in parts, and tables of other DuckDB files."""

import duckdb
import pytest

LINES = """from (values ('007', date '2024-12-31', 'S1', 1.5, 'EUR'), ('007', date '2024-12-31', 'S2', 2, 'EUR'),
    ('A/B', date '2024-09-30', 'S1', 4, 'EUR')) t(portfolio_id, as_of_date, security_id, market_value, currency)"""
ALL = [("007", "2024-12-31", 1.5), ("007", "2024-12-31", 2), ("A/B", "2024-09-30", 4)]


def copy(query, path, options=""):
    path.parent.mkdir(parents=True, exist_ok=True)
    duckdb.connect().execute(f"copy ({query}) to '{path}' (format parquet{options})")


def test_partitions_become_columns(desk):
    copy(LINES, desk.inputs / "positions", ", partition_by (portfolio_id, as_of_date)")
    desk.run("load", desk.inputs)
    desk.run("load", desk.inputs / "positions")
    assert (desk.in_force(), desk.column("select source_file from raw.loads")) == (ALL, ["positions"])


def test_parts_are_one_load_that_a_changed_part_replaces(desk):
    folder = desk.inputs / "positions"
    desk.write("positions/_SUCCESS", "")
    desk.write("sfdr.yml", "files: [{path: positions, currency: EUR}]")
    copy(f"select * exclude (currency) {LINES} where security_id = 'S1'", folder / "part-00000.parquet")
    for factor in (5, 1):
        query = f"select * exclude (currency) replace (market_value * {factor} as market_value) {LINES}"
        copy(f"{query} where security_id = 'S2'", folder / "part-00001.parquet")
        desk.run("load", desk.inputs, "--accept")
    assert (desk.in_force(), desk.statuses()) == (ALL, ["replaced", "active"])


def test_files_with_names_of_their_own_stay_apart(desk):
    copy(LINES, desk.inputs / "holdings.parquet")
    copy("select '007' as portfolio_id, 'Fund' as name", desk.inputs / "portfolios.parquet")
    desk.run("load", desk.inputs)
    assert desk.column("select kind from raw.loads order by 1") == ["holdings", "portfolios"]


@pytest.mark.parametrize(("other", "said"), [("part-1.parquet", "not one table"), ("_delta_log/0.parquet", "Delta")])
def test_folders_that_are_not_one_table(desk, other, said):
    copy(LINES, desk.inputs / "part-0.parquet")
    copy("select 1 as other", desk.inputs / other)
    assert said in desk.refused("load", desk.inputs)


def test_a_table_of_another_database(desk):
    lake = desk.write("sfdr.yml", "files: [{path: lake.duckdb, sheet: books.positions}]").with_name("lake.duckdb")
    with duckdb.connect(lake) as connection:
        connection.execute(f"create table lines as {LINES}; create schema books")
        connection.execute("create view books.positions as from main.lines")
    before = lake.read_bytes()
    desk.run("load", desk.inputs)
    assert (desk.in_force(), lake.read_bytes()) == (ALL, before)
    assert "main.lines" in desk.refused("load", lake, "--sheet", "line")
