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
    desk.write("_SUCCESS", "")
    assert said in desk.refused("load", desk.inputs)


def test_different_tables_that_are_named_like_parts_stay_apart(desk):
    copy(LINES, desk.inputs / "data_1.parquet")
    copy("select '007' as portfolio_id, 'Fund' as name", desk.inputs / "data_2.parquet")
    desk.run("load", desk.inputs)
    assert desk.column("select kind from raw.loads order by 1") == ["holdings", "portfolios"]


@pytest.mark.parametrize("second", ["data_2.parquet", "year=2024/data_2.parquet"])
def test_parts_that_are_each_another_portfolio_stay_apart_until_one_goes_on_in_the_next(desk, second):
    second = desk.inputs / second
    copy(f"{LINES} where portfolio_id = 'A/B'", second.with_name("data_1.parquet"))
    copy(f"{LINES} where market_value = 1.5", second)
    desk.run("load", second.with_name("data_1.parquet"))
    desk.run("load", desk.inputs)
    assert desk.statuses() == ["active", "active"]
    copy(f"{LINES} where market_value = 2", second.with_name("data_3.parquet"))
    desk.run("load", desk.inputs, "--accept")
    assert (desk.in_force(), desk.statuses()) == (ALL, ["replaced", "replaced", "active"])


def test_two_versions_that_are_named_like_parts_do_not_add_up(desk):
    copy(LINES, desk.inputs / "data_1.parquet")
    copy(f"select * replace (market_value + 1 as market_value) {LINES}", desk.inputs / "data_2.parquet")
    assert "and so does data_1.parquet" in desk.refused("load", desk.inputs)


def test_a_file_beside_parts_is_not_lost_for_its_underscore(desk):
    copy(LINES, desk.inputs / "data_1.parquet")
    desk.write("_portfolios.csv", "portfolio_id,name\n007,Fund\n")
    desk.run("load", desk.inputs)
    assert desk.column("select kind from raw.loads order by 1") == ["holdings", "portfolios"]


def test_a_table_of_another_database(desk):
    lake = desk.write("sfdr.yml", "files: [{path: lake.duckdb, sheet: books.positions}]").with_name("lake.duckdb")
    with duckdb.connect(lake) as connection:
        connection.execute(f"create table lines as {LINES}; create schema books")
        connection.execute("create view books.positions as from main.lines")
    before = lake.read_bytes()
    desk.run("load", desk.inputs)
    assert (desk.in_force(), lake.read_bytes()) == (ALL, before)
    assert "main.lines" in desk.refused("load", lake, "--sheet", "line")
