"""A build on Spark. The warehouse file keeps the raw loads, and gets a copy of the marts that Spark has built."""

import os
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from sfdr_warehouse.building.dbt import Dbt, Outcome
from sfdr_warehouse.building.spark_session import DERIVED_SCHEMAS
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.store.database import literal, quoted
from sfdr_warehouse.store.warehouse import Stage

_FINDINGS = ["interface.input_errors", "marts.data_checks"]


def require_spark() -> None:
    if not find_spec("pyspark") or not find_spec("dbt.adapters.spark"):
        raise SfdrError("The target spark needs the extra of that name. Install it with: pip install '.[spark]'")
    if not shutil.which("java") and not os.environ.get("JAVA_HOME"):
        raise SfdrError("The target spark needs Java 17 or 21. Install it, or set JAVA_HOME.")
    if os.environ.get("SFDR_SPARK_MASTER") and not os.environ.get("SFDR_SPARK_EXCHANGE"):
        raise SfdrError("A cluster needs SFDR_SPARK_EXCHANGE: a folder that this machine and every executor mount.")


def build_on_spark(stage: Stage, dbt: Dbt, progress: Callable[[str], None], *, fetch_views: bool) -> Outcome:
    """After a failure only the findings are fetched, to explain it."""
    with _exchange(stage) as exchange:
        progress("Starting Spark")
        with stage.connect() as connection:
            _export_raw(connection, exchange / "raw")
            for schema in DERIVED_SCHEMAS:
                connection.execute(f"drop schema if exists {schema} cascade")
        if not (landed := dbt.call("land", [str(exchange / "raw")], progress)).is_success:
            return landed
        marts = dbt.call("describe_marts", [], progress).result
        outcome = dbt.build([], progress)
        wanted = {f"marts.{mart['name']}": mart for mart in marts if fetch_views or not mart["is_view"]}
        for relation in wanted if outcome.is_success else _FINDINGS:
            progress(f"Fetching {relation} from Spark")
            folder = exchange / relation
            if not (fetched := dbt.call("fetch", [relation, str(folder)], progress)).is_success:
                return fetched if outcome.is_success else outcome
            if folder.exists():
                with stage.connect() as connection:
                    _import(connection, relation, folder, wanted.get(relation))
        return outcome


@contextmanager
def _exchange(stage: Stage) -> Iterator[Path]:
    parent = os.environ.get("SFDR_SPARK_EXCHANGE") or stage.folder
    with tempfile.TemporaryDirectory(prefix="sfdr-", dir=parent) as folder:
        # Executors may run as another user of the same group.
        os.chmod(folder, 0o770)
        yield Path(folder).resolve()


def _export_raw(connection: DuckDBPyConnection, folder: Path) -> None:
    folder.mkdir()
    tables = connection.execute("select table_name from duckdb_tables() where schema_name = 'raw'").fetchall()
    for (table,) in tables:
        connection.execute(f"copy raw.{quoted(table)} to {literal(str(folder / f'{table}.parquet'))}")


def _import(connection: DuckDBPyConnection, relation: str, folder: Path, docs: dict[str, Any] | None) -> None:
    connection.execute(f"create schema if not exists {relation.split('.')[0]}")
    files = [str(path) for path in sorted(folder.glob("*.parquet"))]
    connection.execute(f"create table {relation} as from read_parquet(?, hive_partitioning = false)", [files])
    if docs:
        connection.execute(f"comment on table {relation} is {literal(docs['description'])}")
        for column, description in docs["columns"].items():
            connection.execute(f"comment on column {relation}.{quoted(column)} is {literal(description)}")
