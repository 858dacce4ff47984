"""How a warehouse came about must not matter: an upgrade, the order of loads, and partial runs of edited models.

One warehouse goes through all of it, and must then give the figures of the case small-manager.
"""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from random import Random
from types import SimpleNamespace

import duckdb
import pytest
from figure_warehouse import Marts, Warehouse, disagreements

from sfdr_warehouse import api
from sfdr_warehouse.project import PROJECT_DIR
from sfdr_warehouse.store import database

CASE = Path(__file__).parent / "cases" / "small-manager"
EDITS = {
    "intermediate/pai/int_pai_terms.sql": ("item.amount as numerator", "item.amount * 0.9 as numerator"),
    "marts/pai/pai_snapshots.sql": ("    unit,", "    'edited' as unit,"),
}
FOOTPRINT = (
    "select value, unit from marts.pai_snapshots where portfolio_id = 'GROWTH' and metric_id = 'T1.2' order by 1"
)


def query(warehouse, sql):
    with duckdb.connect(warehouse, read_only=True) as connection:
        return connection.execute(sql).fetchall()


def raw_rows(warehouse):
    tables = query(warehouse, "select table_name from duckdb_tables() where schema_name = 'raw'")
    return {name: query(warehouse, f"from raw.{name}") for (name,) in tables if name not in ("format", "builds")}


def run_edited(warehouse, folder):
    """Plain dbt on a selection, in a copy of the project with the edits. Gives the manifest."""
    for name in ("models", "macros", "seeds", "profiles", "tests/generic"):
        shutil.copytree(PROJECT_DIR / name, folder / name)
    shutil.copy(PROJECT_DIR / "dbt_project.yml", folder)
    for name, (old, new) in EDITS.items():
        model = folder / "models" / name
        assert old in model.read_text()
        model.write_text(model.read_text().replace(old, new))
    process = subprocess.run(
        [Path(sys.executable).with_name("dbt"), "run", "-s", "int_pai_terms+3", "--profiles-dir", "profiles"],
        cwd=folder,
        env=os.environ | {"SFDR_WAREHOUSE": str(warehouse)},
        capture_output=True,
        encoding="utf-8",
    )
    assert process.returncode == 0, process.stdout
    return json.loads((folder / "target" / "manifest.json").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def history(tmp_path_factory, sfdr):
    folder = tmp_path_factory.mktemp("history")
    warehouse = folder / "warehouse.duckdb"
    with database.connect(warehouse) as connection:
        connection.execute(Path(__file__).with_name("format_1.sql").read_text(encoding="utf-8"))
    stored = raw_rows(warehouse)
    files = sorted((CASE / "inputs").iterdir())
    for path in Random(11).sample(files, len(files)):
        api.load([path], warehouse=warehouse)
    sfdr("build", "--warehouse", warehouse)
    built = query(warehouse, FOOTPRINT)
    manifest = run_edited(warehouse, folder / "edited")
    edited = query(warehouse, FOOTPRINT)
    sfdr("build", "--warehouse", warehouse)
    return SimpleNamespace(warehouse=warehouse, stored=stored, built=built, edited=edited, manifest=manifest)


def test_running_an_edited_model_changes_it(history):
    assert history.edited == [(pytest.approx(0.9 * value), "edited") for value, _ in history.built]


def test_plain_dbt_keeps_no_rows_of_an_earlier_run(history):
    models = [node for node in history.manifest["nodes"].values() if node["resource_type"] == "model"]
    assert {node["config"]["materialized"] for node in models} <= {"table", "view", "ephemeral"}


def test_the_next_build_forgets_the_edit_and_gives_the_expected_figures(history):
    assert query(history.warehouse, FOOTPRINT) == history.built
    opened = Warehouse(history.warehouse)
    with opened.connection:
        assert disagreements(Marts(opened), CASE / "expected.csv") == []


def test_format_1_is_migrated_with_every_row(history, tmp_path):
    now = raw_rows(history.warehouse)
    assert len(history.stored["published_statements"]) == 6
    for table, rows in history.stored.items():
        assert all(row in [each[: len(row)] for each in now[table]] for row in rows), table
    with database.connect(tmp_path / "new.duckdb") as connection:
        database.create(connection)
    columns = """select table_name, column_name, data_type, column_index from duckdb_columns()
        where schema_name = 'raw' order by all"""
    assert query(history.warehouse, columns) == query(tmp_path / "new.duckdb", columns)


def test_what_format_1_published_stands_although_it_is_now_computed_otherwise(history):
    # That release summed scopes 1 and 2 beside a reported total, and showed 2019 from a single date.
    statement = """select value, prior_value, recomputed_value, is_published from marts.pai_statement
        where portfolio_id = 'ENTITY' and year = 2020 and metric_id = 'T1.1.total'"""
    assert query(history.warehouse, statement) == [(150, 150, 10_000, True)]
