"""What the commands share."""

from contextlib import AbstractContextManager
from pathlib import Path
from typing import Annotated

import typer
from duckdb import DuckDBPyConnection

from sfdr_warehouse import marts
from sfdr_warehouse.cli.terminal import warn

DEFAULT_WAREHOUSE = Path("warehouse.duckdb")
Warehouse = Annotated[Path, typer.Option(envvar="SFDR_WAREHOUSE", metavar="PATH", help="The warehouse file.")]
Accept = Annotated[bool, typer.Option("--accept", help="Load a delivery even if it grossly fails validation.")]


def open_marts(warehouse: Path) -> AbstractContextManager[DuckDBPyConnection]:
    return marts.connect(warehouse, warn)
