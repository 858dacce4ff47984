"""Writing a delivery into the raw tables."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from sfdr_warehouse.declarations import EXPLAINING_KINDS
from sfdr_warehouse.delivery import Delivery
from sfdr_warehouse.loading.inputs import InputFile
from sfdr_warehouse.loading.moves import from_warehouse
from sfdr_warehouse.store import history
from sfdr_warehouse.store.database import columns_of, now, quoted, scalar

_ROWS_PER_INSERT = 500


def next_id(connection: DuckDBPyConnection, column: str) -> int:
    return int(scalar(connection, f"select coalesce(max({column}), 0) + 1 from raw.loads"))


def mappings_in_force(connection: DuckDBPyConnection) -> str:
    query = """
        select coalesce(string_agg(load_id::varchar, ',' order by load_id), '')
        from raw.loads where status = 'active' and list_contains(?, kind)
    """
    return str(scalar(connection, query, [list(EXPLAINING_KINDS)]))


def land(
    connection: DuckDBPyConnection, file: InputFile, deliveries: Sequence[Delivery], batch_id: int, warehouse: Path
) -> list[int]:
    """Land one reading of a file, and give its load ids."""
    first_id, mappings = next_id(connection, "load_id"), mappings_in_force(connection)
    place = [str(file.path), from_warehouse(file.path, warehouse), file.folder and str(file.folder)]
    for load_id, delivery in enumerate(deliveries, first_id):
        name = delivery.source_file
        what = [delivery.kind, delivery.layout, delivery.source, name, str(file.path), file.sha256, file.options_json]
        insert(connection, "loads", [[load_id, batch_id, *what, delivery.row_count, now(), "active"]])
        insert(connection, "load_files", [[load_id, first_id, *place, mappings, file.is_made_up, None]])
        for table, rows in delivery.tables.items():
            query = f"insert into raw.{quoted(table)} by name select ? as load_id, ? as source_file, * from {rows}"
            connection.execute(query, [load_id, name])
        findings = [
            [load_id, name, found.source_row, found.check_name, found.severity, found.subject, found.message]
            for found in delivery.findings
        ]
        insert(connection, "load_findings", findings)
    return list(range(first_id, first_id + len(deliveries)))


def reads_the_same(connection: DuckDBPyConnection, loads: Sequence[history.Load], new: Sequence[Delivery]) -> bool:
    """Whether a second reading gave the very rows that the first one landed."""
    if [(load.kind, load.source) for load in loads] != [(delivery.kind, delivery.source) for delivery in new]:
        return False
    for load, delivery in zip(loads, new, strict=True):
        for table, rows in delivery.tables.items():
            columns = ", ".join(map(quoted, columns_of(connection, rows)))
            landed = f"select {columns} from raw.{quoted(table)} where load_id = {load.load_id}"
            query = f"select exists (({landed}) except from {rows}) or exists (from {rows} except ({landed}))"
            if scalar(connection, query):
                return False
    return True


def insert(connection: DuckDBPyConnection, table: str, rows: Sequence[Sequence[Any]]) -> None:
    for start in range(0, len(rows), _ROWS_PER_INSERT):
        chunk = rows[start : start + _ROWS_PER_INSERT]
        marks = ", ".join(["(" + ", ".join("?" * len(chunk[0])) + ")"] * len(chunk))
        connection.execute(f"insert into raw.{table} values {marks}", [value for row in chunk for value in row])
