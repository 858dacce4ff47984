"""The one reader of the marts, for the exports, the report, `sfdr explain` and a build's summary."""

import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from sfdr_warehouse import settings
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.store import history
from sfdr_warehouse.store.database import has_table
from sfdr_warehouse.store.warehouse import reading


@contextmanager
def connect(warehouse: Path, warn: Callable[[str], None], *, as_stored: bool = False) -> Iterator[DuckDBPyConnection]:
    """A read-only connection. Warns if they are out of date. Older marts get today's shape, unless `as_stored`."""
    with (
        reading(warehouse, complete_older_marts=not as_stored, may_be_hosted=True) as connection,
        tempfile.TemporaryDirectory(prefix="sfdr-") as spill,
    ):
        if not has_table(connection, "marts", "data_checks"):
            raise SfdrError(f"{warehouse} has no marts yet. Run `sfdr build` first.")
        if notice := history.stale_notice(connection):
            warn(notice)
        connection.execute("set temp_directory = ?", [spill])
        connection.execute("set memory_limit = ?", [settings.in_force(connection)["memory_limit"]])
        try:
            yield connection
        except (duckdb.BinderException, duckdb.CatalogException) as error:
            if notice is None:
                raise
            raise SfdrError(
                f"The marts of {warehouse} lack what this command reads. Run `sfdr build` first."
            ) from error
