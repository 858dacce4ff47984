"""The marts as files, for BI tools that do not open DuckDB."""

from collections.abc import Callable, Sequence
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.marts import copying, lookup
from sfdr_warehouse.store import outputs
from sfdr_warehouse.store.database import literal, quoted
from sfdr_warehouse.store.outputs import outputs_in

_OPTIONS = {"parquet": "format parquet, compression snappy", "csv": copying.CSV}
_LABEL = "MADE_UP_DATA.txt"


def write_marts(
    connection: DuckDBPyConnection,
    folder: Path,
    file_format: str = "parquet",
    only: Sequence[str] = (),
    skip: Sequence[str] = (),
    working: Callable[[str], None] = lambda _: None,
    *,
    bom: bool = True,
) -> dict[str, int]:
    """One file for each mart; none moves into place until all are written. Gives each file's number of rows."""
    file_format = lookup.choose(file_format, list(_OPTIONS), "format")
    names = {f"{mart}.{file_format}": mart for mart in _choose(connection, only, skip)}
    _check_folder(folder, list(names))
    is_made_up = lookup.is_made_up(connection)
    options = _OPTIONS[file_format]
    if is_made_up and file_format == "parquet":
        options += f", kv_metadata {{notice: {literal(lookup.MADE_UP)}}}"
    counts = {}
    with outputs.writing(folder) as batch:
        if is_made_up:
            batch.add(_LABEL, lookup.MADE_UP + "\n")
        for name, mart in names.items():
            working(f"Writing {name}")
            query = f"from marts.{quoted(mart)}"
            if file_format == "csv":
                query = copying.for_spreadsheets(connection, query, bom=bom)
            try:
                with batch.file(name) as path:
                    counts[name] = copying.copy(connection, query, path, options)
            except duckdb.OutOfMemoryException as error:
                cause = str(error).splitlines()[0]
                raise SfdrError(f"{name} could not be written: {cause}. Free some space, or --skip {mart}.") from None
    if not is_made_up and _LABEL in outputs_in(folder) and all(name in names for name in _earlier_files(folder)):
        (folder / _LABEL).unlink(missing_ok=True)
    return counts


def _choose(connection: DuckDBPyConnection, only: Sequence[str], skip: Sequence[str]) -> list[str]:
    query = """
        select table_name from information_schema.tables
        where table_catalog = current_database() and table_schema = 'marts' order by 1
    """
    marts = lookup.column(connection, query)
    wanted, unwanted = ({lookup.choose(name, marts, "mart") for name in names} for names in (only, skip))
    if chosen := [mart for mart in marts if (mart in wanted or not only) and mart not in unwanted]:
        return chosen
    raise SfdrError("--skip leaves no mart to write. Skip fewer.")


def _check_folder(folder: Path, names: Sequence[str]) -> None:
    """A mart's name, such as holdings.csv, may well be that of an input file."""
    if folder.is_file() or (not folder.exists() and folder.suffix.lower() in (".csv", ".parquet", ".xlsx")):
        raise SfdrError(f"{folder} names a file. Give --out a folder, and --format parquet or csv.")
    ours = outputs_in(folder)
    if theirs := [name for name in names if (folder / name).exists() and name not in ours]:
        raise SfdrError(
            f"{folder / theirs[0]} is not from an earlier export, and was left alone. Choose another --out."
        )


def _earlier_files(folder: Path) -> list[str]:
    return [name for name in outputs_in(folder) if Path(name).suffix[1:] in _OPTIONS and (folder / name).exists()]
