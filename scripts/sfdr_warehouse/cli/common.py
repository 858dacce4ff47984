"""What the commands share."""

from contextlib import AbstractContextManager
from pathlib import Path
from typing import Annotated

import typer
from duckdb import DuckDBPyConnection

from sfdr_warehouse import api, marts
from sfdr_warehouse.cli.terminal import warn

DEFAULT_WAREHOUSE = api.DEFAULT_WAREHOUSE
Warehouse = Annotated[Path, typer.Option(envvar="SFDR_WAREHOUSE", metavar="PATH", help="The warehouse file.")]
# Read by `main`, which must also answer in JSON when the other options cannot be parsed.
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object, and all else to standard error.")]
Accept = Annotated[bool, typer.Option("--accept", help="Load a delivery even if it grossly fails validation.")]


def open_marts(warehouse: Path, *, as_stored: bool = False) -> AbstractContextManager[DuckDBPyConnection]:
    return marts.connect(warehouse, warn, as_stored=as_stored)
