"""A query's rows as a file, written by DuckDB so that they never pass through Python."""

import errno
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from sfdr_warehouse.formatting import FORMULA_START
from sfdr_warehouse.store.database import literal, quoted, scalar

CSV = "format csv, header true"


def copy(connection: DuckDBPyConnection, query: str, path: Path, options: str = CSV) -> int:
    """Gives the number of rows."""
    try:
        return int(scalar(connection, f"copy ({query}) to {literal(str(path))} ({options})"))
    except duckdb.IOException as error:
        raise OSError(errno.EIO, str(error).splitlines()[0].rpartition(": ")[2]) from None


def for_spreadsheets(connection: DuckDBPyConnection, query: str, *, bom: bool = True) -> str:
    """No text may run as a formula. Excel takes UTF-8 only after a byte order mark, which leads the first header."""
    columns: list[str] = []
    for name, column_type, *_ in connection.execute(f"describe {query}").fetchall():
        cell = quoted(name)
        if column_type == "VARCHAR":
            cell = f"if(regexp_matches({cell}, {literal(FORMULA_START)}), '''' || {cell}, {cell})"
        header = f"\ufeff{name}" if bom and not columns else name
        columns.append(f"{cell} as {quoted(header)}")
    return f"select {', '.join(columns)} from ({query})"
