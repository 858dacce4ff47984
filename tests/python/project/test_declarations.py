"""An input is declared once. test_host_tables.py reads the same new input from a host's table."""

import os
import re
import shutil
import subprocess
import sys
from datetime import date
from pathlib import Path

import duckdb
import pytest
from declaring import project_with_site_visits

from sfdr_warehouse import api, declarations
from sfdr_warehouse.project import PROJECT_DIR
from sfdr_warehouse.store import database, warehouse

HEADER = "isin,visited_on,metric_id,outcome,country,is_announced,days\n"
# Some tables are filled by position. The columns of fund_policies follow the order of the settings.
COLUMNS = """select table_name, column_name, data_type, if(table_name = 'fund_policies', 0, column_index)
    from duckdb_columns() where schema_name = 'raw' order by all"""


def test_a_declaration_and_a_line_of_sql_make_an_input(tmp_path):
    project, stored = project_with_site_visits(tmp_path / "project"), tmp_path / "warehouse.duckdb"
    shutil.copytree(PROJECT_DIR / "scripts/sfdr_warehouse", project / "scripts/sfdr_warehouse")
    environment = os.environ | {"PYTHONPATH": str(project / "scripts"), "SFDR_WAREHOUSE": str(stored)}

    def run(program, *arguments):
        command = [Path(sys.executable).with_name(program), *arguments]
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8")
        return " ".join((done.stdout + done.stderr).split())

    def load(name, text):
        (tmp_path / name).write_text(text)
        return run("sfdr", "load", name, "--warehouse", stored)

    with database.connect(stored) as connection:
        database.create(connection)  # without the new table
    run("sfdr", "init", "inputs")
    assert (tmp_path / "inputs/rules/site_visits.csv").read_text(encoding="utf-8-sig") == HEADER
    load("a.csv", HEADER + "XS0000000009,2024-05-01,,bad,,,\nXS0000000009,2024-06-01,t1.4,Good,Germany,yes,2\n")
    load("b.csv", "ISIN,Day,Outcome\nXS0000000009,2024-05-01,good\n")
    assert "Give 1 to 30" in load("c.csv", HEADER + "XS0000000009,2024-05-01,,,,,31\n")
    assert "A visit can't fault" in load("c.csv", HEADER + "XS0000000009,2024-05-01,T1.15,bad,,,\n")

    # The other models would only make the parse slow.
    for path in [*project.glob("models/**/*.*"), *project.glob("tests/*.sql"), *project.glob("seeds/**/*.*")]:
        if path.stem not in ("_sources", "stg_firm__loads", "stg_firm__holding_parts", "stg_firm__site_visits"):
            path.unlink()
    printed = run("dbt", "run", "--project-dir", project, "--profiles-dir", PROJECT_DIR / "profiles")
    assert "Completed successfully" in printed
    with duckdb.connect(stored) as connection:
        query = "select * exclude (load_id, isin) from staging.stg_firm__site_visits order by visited_on"
        assert connection.execute(query).fetchall() == [
            ("b.csv", 2, date(2024, 5, 1), None, "good", None, None, None),
            ("a.csv", 3, date(2024, 6, 1), "T1.4", "good", "DEU", True, 2),
        ]


@pytest.mark.parametrize("version", [2, database.FORMAT_VERSION])
def test_what_a_warehouse_lacks_is_added_and_its_rows_stay(tmp_path, version):
    stored, file = tmp_path / "warehouse.duckdb", tmp_path / "waivers.csv"
    file.write_text("check_name,reason\nlow_coverage,Known\n")
    api.load([file], warehouse=stored)
    with database.connect(stored) as connection:
        columns = connection.execute(COLUMNS).fetchall()
        connection.execute("update raw.format set version = ?", [version])
        connection.execute("drop table raw.splits; alter table raw.waivers drop column approved_by")
    state = "select version, check_name, approved_by, (select count(*) from raw.splits) from raw.format, raw.waivers"
    expected = [(database.FORMAT_VERSION, "low_coverage", None, 0)]
    with warehouse.reading(stored) as connection:
        assert connection.execute(state).fetchall() == expected
    api.load([file], warehouse=stored)
    with database.connect(stored) as connection:
        assert connection.execute(state).fetchall() == expected
        assert connection.execute(COLUMNS).fetchall() == columns


def test_format_2_opens_with_each_of_its_columns_in_place():
    with duckdb.connect() as stored, duckdb.connect() as new:
        stored.execute(Path(__file__).with_name("format_2.sql").read_text(encoding="utf-8"))
        assert database.migrate(stored, Path("stored.duckdb"))
        assert not database.needs_migration(stored, Path("stored.duckdb"))
        database.create(new)
        assert stored.execute(COLUMNS).fetchall() == new.execute(COLUMNS).fetchall()


def test_the_declarations_use_only_what_both_readers_know():
    """A misspelt key would switch a check off without a word."""
    of_table = "layout source folder key merges one_of dated_by is_profiled has_fund_settings columns rules"
    of_column = "type required words list range aliases synonyms in_files constant stored description"
    texts = "text verbatim lower_case word header code isin lei country currency nace portfolio"
    types, lists = {*declarations.shared("sql_types"), *texts.split()}, declarations.shared("lists")
    for name, table in declarations.tables().items():
        assert table.keys() <= {*of_table.split()} and table["layout"] in ("plain", "own", "cells", "record"), name
        assert {*table.get("key", ()), *table.get("one_of", ())} <= table["columns"].keys(), name
        for column in table["columns"].values():
            assert column.keys() <= {*of_column.split()} and column.get("type", "text") in types, name
            assert column.get("list") in (None, *lists), name
            assert all(isinstance(word, str) for word in column.get("words", ())), name
        for rule in table.get("rules", ()):
            # The reader of plain files has no warnings, and points at a cell.
            keys = {"when", "cause", "remedy", "column"}
            assert rule.keys() == keys if table["layout"] == "plain" else rule.keys() <= {*keys, "warning"}, name


def test_the_wide_inputs_are_those_declared_as_cells():
    macro = (PROJECT_DIR / "macros/declarations.sql").read_text(encoding="utf-8").partition("macro wide_inputs")[2]
    cells = [name for name, table in declarations.tables().items() if table["layout"] == "cells"]
    assert re.findall(r"'(\w+)'", macro) == cells
