"""What the commands share."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer
from duckdb import DuckDBPyConnection

from sfdr_warehouse import settings
from sfdr_warehouse.cli.terminal import warn
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.store import history
from sfdr_warehouse.store.database import has_table
from sfdr_warehouse.store.warehouse import reading

DEFAULT_WAREHOUSE = Path("warehouse.duckdb")
Warehouse = Annotated[Path, typer.Option(envvar="SFDR_WAREHOUSE", metavar="PATH", help="The warehouse file.")]
Accept = Annotated[bool, typer.Option("--accept", help="Load a delivery even if it grossly fails validation.")]


@contextmanager
def open_marts(warehouse: Path) -> Iterator[DuckDBPyConnection]:
    """A read-only connection for a command that reads the marts. Warns if they are older than the loads."""
    with reading(warehouse) as connection, tempfile.TemporaryDirectory(prefix="sfdr-") as spill:
        if not has_table(connection, "marts", "data_checks"):
            raise SfdrError(f"{warehouse} has no marts yet. Run `sfdr build` first.")
        if notice := history.stale_notice(connection):
            warn(notice)
        connection.execute("set temp_directory = ?", [spill])
        connection.execute("set memory_limit = ?", [settings.in_force(connection)["memory_limit"]])
        yield connection
