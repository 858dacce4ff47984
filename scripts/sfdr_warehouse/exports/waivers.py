"""Waivers for the open warnings, which lack their reasons and so do not load until someone has written them."""

import csv
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.exports import files
from sfdr_warehouse.marts.findings import WAIVERS
from sfdr_warehouse.store import outputs


def write_waivers(connection: DuckDBPyConnection, out: Path, check: str | None, portfolio: str | None) -> int:
    """Gives the number of rows. Without any there is no file."""
    files.check_target(connection, out, (".csv",))
    if out.exists():
        raise SfdrError(f"{out} exists, and may hold reasons that someone wrote. Give --waivers a new file.")
    cursor = connection.execute(WAIVERS, {"check": check, "portfolio": portfolio, "everything": False})
    header, rows = [column[0] for column in cursor.description], cursor.fetchall()
    if rows:
        # It is to become an input, so it is not marked as an output.
        with (
            outputs.writing(out.resolve().parent, marks=False) as batch,
            batch.file(out.name) as path,
            path.open("w", encoding="utf-8-sig", newline="") as file,
        ):
            csv.writer(file).writerows([header, *([_as_text(cell) for cell in row] for row in rows)])
    return len(rows)


def _as_text(cell: object) -> object:
    """A space keeps a spreadsheet from running the text, and a load takes it off again."""
    return f" {cell}" if isinstance(cell, str) and cell.startswith(tuple("=+-@")) else cell
