"""What a layout gives the dispatcher."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse.delivery import Delivery, FileOptions
from sfdr_warehouse.reading import Sheet


@dataclass(frozen=True)
class Context:
    path: Path
    sheets: list[Sheet]
    options: FileOptions
    connection: DuckDBPyConnection


@dataclass(frozen=True)
class FileLayout:
    """Reads a whole file, picking the sheets that it needs. `read` gives None for a file that is not its own."""

    kinds: tuple[str, ...]
    read: Callable[[Context], list[Delivery] | None]


@dataclass(frozen=True)
class SheetLayout:
    """Reads one sheet. `read` gives None for a sheet that is not its own."""

    kinds: tuple[str, ...]
    read: Callable[[Sheet, Context], list[Delivery] | None]


Layout = FileLayout | SheetLayout
