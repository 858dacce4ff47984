"""The same inputs on DuckDB and on a local Spark session. `make test-spark` runs these."""

import shutil
from pathlib import Path

import duckdb
import pytest

from comparing import differences

pytestmark = pytest.mark.spark

SMALL_MANAGER = Path(__file__).parents[1] / "figures" / "cases" / "small-manager" / "inputs"


def test_the_demo_gives_the_same_marts(demo_warehouse, sfdr, tmp_path):
    on_spark = shutil.copy(demo_warehouse, tmp_path / "spark.duckdb")
    sfdr("build", "--target", "spark", "--warehouse", on_spark)
    with duckdb.connect(on_spark, read_only=True) as connection:
        assert not connection.execute("from duckdb_tables() where schema_name = 'intermediate'").fetchall()
    assert differences(demo_warehouse, on_spark, 1e-6) == {}


def test_the_small_manager_gives_the_same_marts_and_can_go_back_to_duckdb(build, tmp_path):
    warehouse = build(SMALL_MANAGER, "--target", "spark")
    on_spark = shutil.copy(warehouse, tmp_path / "spark.duckdb")
    build(SMALL_MANAGER, warehouse=warehouse)
    assert differences(warehouse, on_spark, 1e-6) == {}
