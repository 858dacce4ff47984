"""The marts of two warehouses side by side."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import duckdb
from duckdb import DuckDBPyConnection

ABSOLUTE_TOLERANCE = 1e-9


@dataclass(frozen=True)
class Marts:
    """Each warehouse has a connection of its own, since a host's views name the file that they are in."""

    connection: DuckDBPyConnection
    schema: str
    columns: dict[str, dict[str, str]]  # each mart's columns, with their types

    def select(self, mart: str, names: list[str]) -> str:
        return f'select {_listed(names)} from {self.schema}."{mart}"'

    def digest(self, mart: str, names: list[str]) -> list[Any]:
        return self.connection.sql(f"select count(*), sum(hash(t)) from ({self.select(mart, names)}) as t").fetchall()


@contextmanager
def opened(warehouse: Path, schema: str = "marts") -> Iterator[Marts]:
    with duckdb.connect(warehouse, read_only=True) as connection:
        connection.execute("set enable_progress_bar = false")
        query = """
            select table_name, column_name, data_type from duckdb_columns()
            where schema_name = ? order by table_name, column_index"""
        columns: dict[str, dict[str, str]] = {}
        for mart, name, kind in connection.execute(query, [schema]).fetchall():
            columns.setdefault(mart, {})[name] = kind
        if "pai_statement" not in columns:
            raise LookupError(f"{warehouse} has no marts in the schema {schema}.")
        yield Marts(connection, schema, columns)


def lost_names(before: Marts, after: Marts) -> dict[str, list[str]]:
    """The marts that are gone, or have a column that is gone or of another type. Additions break nobody."""
    found = {}
    for mart, columns in before.columns.items():
        now = after.columns.get(mart)
        if now is None:
            found[mart] = ["the mart is gone"]
        elif lost := [name for name, kind in columns.items() if now.get(name) != kind]:
            found[mart] = [f"{name} was {columns[name]}, and is {now.get(name, 'gone')}" for name in lost]
    return found


def unlike_rows(before: Marts, after: Marts, tolerance: float) -> dict[str, list[str]]:
    """For each mart that differs in the columns that both have: those columns, and a sample row."""
    found = {}
    for mart, columns in before.columns.items():
        names = [name for name in columns if name in after.columns.get(mart, {})]
        if not names or before.digest(mart, names) == after.digest(mart, names):
            continue
        numbers = [name for name in names if columns[name] == "DOUBLE"]
        labels = [name for name in names if name not in numbers]
        with tempfile.TemporaryDirectory() as folder, duckdb.connect(config={"temp_directory": folder}) as both:
            both.execute("set enable_progress_bar = false")
            for side, marts in [("before", before), ("after", after)]:
                path = str(Path(folder, f"{side}.parquet"))
                marts.connection.sql(marts.select(mart, names)).write_parquet(path)
                both.read_parquet(path).create_view(side)
            if lines := _unlike_labels(both, labels) or _unlike_numbers(both, labels, numbers, tolerance):
                found[mart] = lines
    return found


def _unlike_labels(both: DuckDBPyConnection, labels: list[str]) -> list[str]:
    """Rows that only one side has, going by all that is not a floating-point number."""
    lines = []
    for side, other in [("before", "after"), ("after", "before")]:
        alone = f'select {_listed(labels)} from "{side}" except all select {_listed(labels)} from "{other}"'
        for row in both.sql(f"select count(*) over (), * from ({alone}) order by all limit 1").fetchall():
            lines.append(f"{row[0]:,} rows only {side}, such as {_shown(labels, row[1:])}")
    if not lines:
        return []
    digests = ", ".join(f'sum(hash("{name}"::varchar))' for name in labels)
    (count, *old), (new_count, *new) = (
        both.sql(f'select count(*), {digests} from "{side}"').fetchall()[0] for side in ("before", "after")
    )
    if count != new_count:
        return [f"{count:,} rows before, {new_count:,} after", *lines]
    unlike = [name for name, x, y in zip(labels, old, new, strict=True) if x != y]
    return [f"columns: {', '.join(unlike) or 'the same values, on other rows'}", *lines]


def _unlike_numbers(both: DuckDBPyConnection, labels: list[str], numbers: list[str], tolerance: float) -> list[str]:
    """Both sides have the same labels, so their rows pair up once they are sorted."""
    if not numbers:
        return []
    # Rows with the same labels are told apart by their numbers, whose last bits must not decide.
    order = ", ".join([_listed(labels), *(f"printf('%.5e', \"{name}\" + 0)" for name in numbers), _listed(numbers)])
    for side in ("before", "after"):
        both.execute(
            f'create table {side}_sorted as select *, row_number() over (order by {order}) as _n from "{side}"'
        )
    pairs = "before_sorted as a join after_sorted as b using (_n)"

    def is_unlike(name: str) -> str:
        x, y = f'a."{name}"', f'b."{name}"'
        limit = f"greatest({tolerance} * least(abs({x}), abs({y})), {ABSOLUTE_TOLERANCE})"
        return f"({x} is distinct from {y} and (isfinite({x} - {y}) and abs({x} - {y}) <= {limit}) is not true)"

    [counts] = both.sql(f"select {', '.join(f'count_if({is_unlike(n)})' for n in numbers)} from {pairs}").fetchall()
    unlike = {name: count for name, count in zip(numbers, counts, strict=True) if count}
    if not unlike:
        return []
    [(old, new)] = both.sql(
        f"select a, b from {pairs} where {is_unlike(next(iter(unlike)))} order by _n limit 1"
    ).fetchall()
    return [
        "columns: " + ", ".join(f"{name} ({count:,} rows)" for name, count in unlike.items()),
        f"such as {_shown(labels, [old[name] for name in labels])}",
        *(f"  {name} was {old[name]}, and is {new[name]}" for name in unlike if old[name] != new[name]),
    ]


def _listed(names: list[str]) -> str:
    return ", ".join(f'"{name}"' for name in names)


def _shown(names: list[str], values: Any) -> str:
    return ", ".join(f"{name}={value}" for name, value in zip(names, values, strict=True) if value is not None)
