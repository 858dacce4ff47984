"""Opening a warehouse file, and the version of its format."""

from collections.abc import Sequence
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import duckdb
from duckdb import DuckDBPyConnection

from sfdr_warehouse import declarations
from sfdr_warehouse.errors import SfdrError

FORMAT_VERSION = 3

# Version -> the SQL that brings a file of that version to the next. New tables and columns need none: those that are
# declared and that a file lacks are added whenever it is opened.
MIGRATIONS: dict[int, str] = {1: "", 2: ""}

NOT_BUILT = "not built"  # the comment on the empty stand-in for a mart that an earlier version lacked

_CONFIG: dict[str, Any] = {
    "storage_compatibility_version": "v1.2.0",  # the BI drivers built on DuckDB 1.x refuse later formats
    "autoinstall_known_extensions": False,
}


def connect(path: Path, *, read_only: bool = False) -> DuckDBPyConnection:
    connection = duckdb.connect(str(path), read_only=read_only, config=_CONFIG)
    connection.execute("set enable_progress_bar = false")
    return connection


def create(connection: DuckDBPyConnection) -> None:
    connection.begin()
    connection.execute(";".join(["create schema raw", *_additions(connection)]))
    connection.execute("insert into raw.format values (?)", [FORMAT_VERSION])
    connection.commit()


def is_empty(connection: DuckDBPyConnection) -> bool:
    """Plain dbt leaves such a file when it runs before the first load."""
    return not scalar(connection, "select count(*) from information_schema.tables")


def is_database(path: Path) -> bool:
    with path.open("rb") as file:
        header = file.read(20)  # a checksum, the magic word and a version number
    return header[8:12] == b"DUCK" and b"\0" in header[12:]


def check_is_database(path: Path) -> None:
    if not is_database(path):
        raise SfdrError(f"{path} is not a DuckDB file, and was left alone. Choose another --warehouse.")


def format_version(connection: DuckDBPyConnection, shown_as: Path) -> int:
    """The file's version. A newer one is refused, and so is a database that is not a warehouse."""
    try:
        version = scalar(connection, "select max(version) from raw.format")
    except (duckdb.CatalogException, duckdb.BinderException):
        version = None
    if version is None and is_empty(connection):
        raise SfdrError(f"Nothing is loaded in {shown_as}. Run `sfdr build DIR` or `sfdr demo`.")
    if version is None and scalar(connection, "from duckdb_columns() where column_name = 'is_waived'"):
        raise SfdrError(
            f"{shown_as} is a dbt project's own file, and was left alone. There `dbt build` computes the figures and "
            "`dbt run-operation sfdr_publish` freezes them. After a whole build, `sfdr` can export, explain and verify."
        )
    if not isinstance(version, int):
        raise SfdrError(f"{shown_as} is not an sfdr warehouse, and was left alone. Choose another --warehouse.")
    if version > FORMAT_VERSION:
        raise SfdrError(
            f"{shown_as} has format version {version}, which is newer than this sfdr-warehouse reads "
            f"({FORMAT_VERSION}). Upgrade sfdr-warehouse."
        )
    return version


def migrate(connection: DuckDBPyConnection, shown_as: Path) -> bool:
    """Bring the file to the current format, and say whether it was older."""
    found = format_version(connection, shown_as)
    for version in range(found, FORMAT_VERSION):
        if version not in MIGRATIONS:
            raise SfdrError(
                f"{shown_as} has format version {found}, which no release wrote. Load its files into a new warehouse."
            )
        connection.execute(MIGRATIONS[version])
        connection.execute("update raw.format set version = ?", [version + 1])
    additions = _additions(connection)
    for statement in additions:
        connection.execute(statement)
    return found < FORMAT_VERSION or bool(additions)


def needs_migration(connection: DuckDBPyConnection, shown_as: Path) -> bool:
    return format_version(connection, shown_as) < FORMAT_VERSION or bool(_additions(connection))


def _additions(connection: DuckDBPyConnection) -> list[str]:
    """The statements that add the declared tables and columns that the file lacks."""
    query = """
        select table_name, list(column_name) from duckdb_columns()
        where database_name = current_database() and schema_name = 'raw' group by all
    """
    present = dict(connection.execute(query).fetchall())
    statements = []
    for table in declarations.tables():
        columns = declarations.stored_columns(table).items()
        if table in present:  # its rows have no value for a new column, so none is required
            lacking = [f"{quoted(name)} {kind}" for name, (kind, _) in columns if name not in present[table]]
            statements += [f"alter table raw.{table} add column {column}" for column in lacking]
        else:
            listed = (f"{quoted(name)} {kind}{' not null' * is_required}" for name, (kind, is_required) in columns)
            statements.append(f"create table raw.{table} ({', '.join(listed)})")
    return statements


def scalar(connection: DuckDBPyConnection, query: str, parameters: Sequence[Any] = ()) -> Any:
    row = connection.execute(query, parameters).fetchone()
    return row[0] if row else None


def records(
    connection: DuckDBPyConnection, query: str, parameters: Sequence[Any] | dict[str, Any] = ()
) -> list[dict[str, Any]]:
    cursor = connection.execute(query, parameters)
    names = [column[0] for column in cursor.description]
    return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]


def columns_of(connection: DuckDBPyConnection, relation: str) -> list[str]:
    return [column[0] for column in connection.execute(f"from {relation} limit 0").description]


def has_table(connection: DuckDBPyConnection, schema: str, table: str) -> bool:
    query = """
        select count(*) from information_schema.tables
        where table_schema = ? and table_name = ? and table_comment is distinct from ?
    """
    return bool(scalar(connection, query, [schema, table, NOT_BUILT]))


def quoted(identifier: str) -> str:
    return '"' + identifier.replace('"', '""') + '"'


def literal(text: str) -> str:
    """For the statements that take no parameters."""
    return "'" + text.replace("'", "''") + "'"


def now() -> datetime:
    """The time in UTC, as the raw tables keep it."""
    return datetime.now(UTC).replace(tzinfo=None, microsecond=0)
