"""A host dbt project's DuckDB file, read as if it were a warehouse of ours."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from sfdr_warehouse import declarations
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.store import database
from sfdr_warehouse.store.database import columns_of, literal, quoted, scalar

SCHEMA_VARIABLE = "SFDR_SCHEMA"
_MARK = "a host's"  # the comment on raw.format

# The view sfdr_relations, under whatever name the host has given it.
_MAPS = "select schema_name, table_name from duckdb_columns() where column_name = 'sfdr_schema' order by all"


def has_package(connection: DuckDBPyConnection) -> bool:
    return bool(connection.execute(_MAPS).fetchall())


def is_hosted(connection: DuckDBPyConnection) -> bool:
    """Whether the connection came from `reading`."""
    return bool(scalar(connection, "select count(*) from duckdb_tables() where comment = ?", [_MARK]))


@contextmanager
def reading(path: Path, catalog: str, shown_as: Path) -> Iterator[DuckDBPyConnection]:
    """The schemas raw, marts and interface, as views in memory. `catalog` is the host's name for its file."""
    with database.connect(Path(":memory:")) as connection:
        connection.execute(f"attach {literal(str(path))} as {quoted(catalog)} (read_only)")
        relations = _choose(connection, quoted(catalog), shown_as)
        database.create(connection)
        connection.execute(f"comment on table raw.format is {literal(_MARK)}")
        connection.execute("create schema marts; create schema interface")
        for schema, name, *place in relations:
            relation = ".".join(map(quoted, [catalog, *place]))
            with suppress(duckdb.CatalogException):  # not built, or nothing is published
                present, columns = columns_of(connection, relation), "*"
                if schema == "raw":
                    lacking = [(column, kind) for column, (kind, _) in declarations.stored_columns(name).items()]
                    columns += "".join(f", null::{kind} as {quoted(c)}" for c, kind in lacking if c not in present)
                    connection.execute(f"drop table memory.raw.{name}")
                connection.execute(f"create view memory.{schema}.{name} as select {columns} from {relation}")
        yield connection


def stale_notice(connection: DuckDBPyConnection) -> str | None:
    if scalar(connection, "select count(*) from raw.builds"):
        return None
    return "The marts may be older than the inputs or the last publication. Run `dbt build` to be sure."


def _choose(connection: DuckDBPyConnection, catalog: str, shown_as: Path) -> list[tuple[str, ...]]:
    """One file may hold several of the host's targets. Each is known by the schema of its marts."""
    targets = {}
    for schema, table in connection.execute(_MAPS).fetchall():
        rows = connection.execute(f"from {catalog}.{quoted(schema)}.{quoted(table)}").fetchall()
        targets[next(row[2] for row in rows if row[:2] == ("marts", "pai_statement"))] = rows
    wanted = os.environ.get(SCHEMA_VARIABLE)
    found = [schema for schema in targets if not wanted or wanted.lower() in (schema.lower(), _target(schema))]
    if len(found) != 1:
        cause = f"has no marts in {wanted}" if wanted and not found else "has marts in several schemas"
        raise SfdrError(
            f"{shown_as} {cause}. Name one of {', '.join(targets)}: `sfdr --schema NAME ...`, or {SCHEMA_VARIABLE}."
        )
    return targets[found[0]]


def _target(schema: str) -> str:
    return schema.lower().removesuffix("_sfdr_marts")
