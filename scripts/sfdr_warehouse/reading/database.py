"""A table or view of a DuckDB file, which is opened read-only."""

from pathlib import Path

import duckdb

from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading.parquet import ParquetSheet
from sfdr_warehouse.reading.sheet import Sheet
from sfdr_warehouse.reading.sql import literal
from sfdr_warehouse.reading.words import suggest

_TABLES = """select table_schema || '.' || table_name, table_schema, table_name
    from information_schema.tables where table_catalog = current_database() order by 1"""


def is_database(start: bytes) -> bool:
    return start[8:12] == b"DUCK" and b"\0" in start[12:20]


def open_table(path: Path, file: str, wanted: str | None, scratch: Path) -> Sheet:
    """The table named, or the only one. It is copied to Parquet, so that the file is not held while it is read."""
    copy = scratch / "table.parquet"
    try:
        with duckdb.connect(config={"autoinstall_known_extensions": False}) as connection:
            run = connection.execute
            run(f"attach {literal(str(path))} as source (type duckdb, read_only); use source")
            # A view could read other files, whose changes would go unnoticed.
            run(f"set allowed_directories = [{literal(str(scratch))}]; set enable_external_access = false")
            name, *names = _chosen(run(_TABLES).fetchall(), wanted, file)
            quoted = ".".join('"' + each.replace('"', '""') + '"' for each in names)
            run(f"copy (from source.{quoted}) to {literal(str(copy))} (format parquet)")
    except duckdb.Error as error:
        cause = f"The DuckDB file cannot be read ({str(error).splitlines()[0]})"
        remedy = "Close any program that is writing to it. If a view reads other files, store it as a table."
        raise InputError(cause, remedy, file=file) from None
    sheet = ParquetSheet([copy], f"{file}[{name}]", wanted or name)
    sheet.formats = {"format": "DuckDB", "table": name}
    return sheet


def _chosen(tables: list[tuple[str, ...]], wanted: str | None, file: str) -> tuple[str, ...]:
    fits = [table for table in tables if not wanted or wanted.lower() in (table[0].lower(), table[2].lower())]
    if len(fits) == 1:
        return fits[0]
    if not tables:
        raise InputError("The DuckDB file has no table", "Check that it is the right file.", file=file)
    cause = f"The DuckDB file has {len(fits) or 'no'} tables" + (f" named {wanted}" if wanted else "")
    raise InputError(cause, f"Give --sheet. {suggest(wanted or '', [table[0] for table in fits or tables])}", file=file)
