"""The Spark side of a build. It runs in dbt's process, where dbt-spark finds the session that is started here."""

import os
import warnings
from pathlib import Path
from typing import Any

DERIVED_SCHEMAS = ("seeds", "staging", "intermediate", "marts", "interface")


def _start(folder: str) -> Any:
    """A cluster's session where SFDR_SPARK_MASTER names one, else a local one that listens on loopback alone."""
    warnings.filterwarnings("ignore", module="pyspark")
    from pyspark.sql import SparkSession

    builder = SparkSession.builder.appName("sfdr-warehouse").config("spark.ui.showConsoleProgress", "false")
    if master := os.environ.get("SFDR_SPARK_MASTER"):
        return builder.master(master).enableHiveSupport().getOrCreate()
    os.environ["SPARK_LOCAL_IP"] = "127.0.0.1"
    local = {
        "spark.driver.host": "127.0.0.1",
        "spark.driver.bindAddress": "127.0.0.1",
        "spark.driver.memory": os.environ.get("SFDR_SPARK_MEMORY", "4g"),
        "spark.ui.enabled": "false",
        "spark.sql.warehouse.dir": str(Path(folder).parent / "tables"),
        # On one machine most queries end before generated code would have repaid its compilation.
        "spark.sql.codegen.wholeStage": "false",
        # Spark describes each plan after every stage, and keeps a thousand, for a web page that is turned off.
        "spark.sql.ui.explainMode": "simple",
        "spark.sql.ui.retainedExecutions": "2",
        # Every sort and every broadcast takes a whole page, however few its rows. The default pages fill the heap.
        "spark.buffer.pageSize": "1m",
        "spark.sql.constraintPropagation.enabled": "false",
        "spark.sql.shuffle.partitions": str(os.cpu_count() or 2),
    }
    return builder.master("local[*]").config(map=local).getOrCreate()


def land(folder: str) -> None:
    """Replace the schema raw with the Parquet files of the folder, and drop what was built from the old one."""
    session = _start(folder)
    for schema in ("raw", *DERIVED_SCHEMAS):
        session.sql(f"drop schema if exists {schema} cascade")
    session.sql("create schema raw")
    for path in sorted(Path(folder).glob("*.parquet")):
        session.read.parquet(f"file:{path}").write.saveAsTable(f"raw.{path.stem}")


def fetch(relation: str, folder: str) -> None:
    """Write the relation as Parquet files, if it exists."""
    from pyspark.sql import SparkSession

    session = SparkSession.active()
    if session.catalog.tableExists(relation):
        session.table(relation).write.parquet(f"file:{folder}")
