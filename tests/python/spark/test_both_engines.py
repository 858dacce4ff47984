"""The same inputs on DuckDB and on a local Spark session. `make test-spark` runs these."""

import shutil

import duckdb
import pytest

from comparing import differences

pytestmark = pytest.mark.spark


def test_the_demo_gives_the_same_marts_and_can_go_back_to_duckdb(demo_warehouse, sfdr, tmp_path):
    on_spark = shutil.copy(demo_warehouse, tmp_path / "spark.duckdb")
    sfdr("build", "--target", "spark", "--warehouse", on_spark)
    with duckdb.connect(on_spark, read_only=True) as connection:
        assert not connection.execute("from duckdb_tables() where schema_name = 'intermediate'").fetchall()
    assert differences(demo_warehouse, on_spark, 1e-6) == {}
    sfdr("build", "--warehouse", on_spark)
    assert differences(demo_warehouse, on_spark, 1e-6) == {}
