"""Marts that an earlier version built, in the shape that today's contracts give. No figure is computed anew.

A column that they lack is null. A mart that they lack has no rows, and `has_table` says that it is not there.
"""

from functools import cache
from pathlib import Path

import yaml
from duckdb import DuckDBPyConnection

from sfdr_warehouse.project import project_dir
from sfdr_warehouse.store.database import NOT_BUILT, has_table, quoted, scalar

_AS_STORED = "_as_stored"


def are_older(connection: DuckDBPyConnection) -> bool:
    """Also once they are completed. A migration leaves the marts alone, so the file's format does not tell."""
    completed = "select count(*) from information_schema.tables where table_comment = ? or ends_with(table_name, ?)"
    return bool(_lacking(connection) or scalar(connection, completed, [NOT_BUILT, _AS_STORED]))


def complete(copy: DuckDBPyConnection) -> None:
    """`copy` is a connection to a copy that is thrown away."""
    if "is_whole" in _lacking(copy).get("carbon_footprint", {}) and has_table(copy, "marts", "carbon_footprint"):
        copy.execute(Path(__file__).with_name("format_1_marts.sql").read_text(encoding="utf-8"))
    for mart, columns in _lacking(copy).items():
        nulls = ", ".join(f"null::{data_type} as {quoted(name)}" for name, data_type in columns.items())
        if has_table(copy, "marts", mart):
            is_view = scalar(copy, "from duckdb_views() where schema_name = 'marts' and view_name = ?", [mart])
            copy.execute(f"alter {'view' if is_view else 'table'} marts.{mart} rename to {mart}{_AS_STORED}")
            copy.execute(f"create view marts.{mart} as select *, {nulls} from marts.{mart}{_AS_STORED}")
        else:
            copy.execute(f"create view marts.{mart} as select {nulls} where false")
            copy.execute(f"comment on view marts.{mart} is '{NOT_BUILT}'")


def _lacking(connection: DuckDBPyConnection) -> dict[str, dict[str, str]]:
    query = """
        select table_name, list(column_name) from duckdb_columns()
        where database_name = current_database() and schema_name = 'marts' group by all
    """
    present = dict(connection.execute(query).fetchall())
    if "data_checks" not in present:  # nothing is built
        return {}
    may_be_in_spark = scalar(connection, "select project_hash = 'spark' from raw.builds")
    return {
        mart: lacking
        for mart, columns in _contracts(project_dir()).items()
        if (mart in present or not may_be_in_spark)
        and (lacking := {name: kind for name, kind in columns.items() if name not in present.get(mart, ())})
    }


@cache
def _contracts(project: Path) -> dict[str, dict[str, str]]:
    """Each mart's columns, with their types."""
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return {
        model["name"]: {each["name"]: each["data_type"] for each in model.get("columns", []) if "data_type" in each}
        for path in sorted((project / "models" / "marts").rglob("*.yml"))
        for model in (yaml.load(path.read_bytes(), loader) or {}).get("models", [])
    }
