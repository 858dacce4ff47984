"""Small pieces of SQL. Text from a file enters a statement through `literal` alone."""

import itertools
import json
from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import date

from duckdb import DuckDBPyConnection

from sfdr_warehouse.reading.words import MISSING, NO_DATA

Value = str | int | float | bool | date | None

PREFIX = "read_"
_serial = itertools.count(1)


def literal(value: Value) -> str:
    if value is None:
        return "null"
    if isinstance(value, str):
        return "'" + value.replace("\0", "").replace("'", "''") + "'"
    if isinstance(value, date):
        return f"date '{value.isoformat()}'"
    return f"'{value!r}'::double" if isinstance(value, float) else str(value).lower()


def one_of(expression: str, values: Iterable[Value]) -> str:
    listed = ", ".join(sorted(literal(value) for value in values))
    return f"{expression} in ({listed})" if listed else "false"


def is_missing(cell: str, marks: Collection[str] = MISSING) -> str:
    """`words.is_missing` for a filled cell. Its length or its first character spares most cells the full test."""
    is_error = f"unicode({cell}) in (35, 36, 40, 85) and regexp_matches({cell}, {literal(NO_DATA)})"
    return f"(case when strlen({cell}) <= 8 and {one_of(f'lower({cell})', marks)} then true else {is_error} end)"


def materialise(connection: DuckDBPyConnection, select: str) -> str:
    """Run a select into a new temporary table, and give its name."""
    name = f"{PREFIX}{next(_serial)}"
    connection.execute(f"create temporary table {name} as {select}")
    return name


def numbered(connection: DuckDBPyConnection, select: str, first: int) -> str:
    """Like `materialise`, as a relation with source_row in the order of the scan. `with ordinality` is not parallel."""
    [(was,)] = connection.execute("select current_setting('preserve_insertion_order')").fetchall()
    connection.execute("set preserve_insertion_order = true")
    try:
        table = materialise(connection, select)
    finally:
        connection.execute(f"set preserve_insertion_order = {was}")
    [(start,)] = connection.execute(f"select coalesce(min(rowid), 0) from {table}").fetchall()
    return f"(select (rowid - ({start - first}))::integer as source_row, * from {table})"


def from_rows(connection: DuckDBPyConnection, types: Mapping[str, str], rows: Iterable[Sequence[Value]]) -> str:
    """A temporary table of Python rows, with columns {name: SQL type}. One JSON text is far quicker than parameters."""
    document = json.dumps([[None if value is None else str(value) for value in row] for row in rows])
    columns = ", ".join(f'r[{at}]::{kind} as "{name}"' for at, (name, kind) in enumerate(types.items(), 1))
    source = f"""select unnest(from_json({literal(document)}, '[["varchar"]]')) as r"""
    return materialise(connection, f"select {columns} from ({source})")


def translation(connection: DuckDBPyConnection, expression: str, mapping: Mapping[str, Value], kind: str) -> str:
    """SQL for the mapped value of a text expression; null where the mapping has none."""
    known = {key: value for key, value in mapping.items() if value is not None}
    if not known:
        return f"null::{kind}"
    if len(known) <= 12:
        branches = " ".join(f"when {literal(key)} then {literal(value)}" for key, value in known.items())
        return f"(case {expression} {branches} end)::{kind}"
    table = from_rows(connection, {"lookup_key": "varchar", "lookup_value": kind}, known.items())
    return f"(select any_value(lookup_value) from {table} where lookup_key = {expression})"


def count(connection: DuckDBPyConnection, relation: str) -> int:
    return int(connection.execute(f"select count(*) from {relation}").fetchall()[0][0])
