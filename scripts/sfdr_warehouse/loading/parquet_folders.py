"""Whether Parquet files that are named like parts of one table load as one, or each by itself.

A name such as data_1.parquet proves little. Files that can load by themselves do, so that each is dated, checked and
replaced by itself.
"""

from collections.abc import Sequence
from pathlib import Path

import duckdb

from sfdr_warehouse import datasets
from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.loading.inputs import InputFile
from sfdr_warehouse.store.history import Load

_CALENDAR = {"year", "quarter", "month", "day", "date", "dt"}


def settle(files: Sequence[InputFile], known: Sequence[Load]) -> list[InputFile]:
    """The files, with each folder that is not one table replaced by the files in it."""
    loaded = {load.path for load in known if load.is_active}
    return [each for file in files for each in ([file] if _stays_whole(file, loaded) else file.parts)]


def _stays_whole(file: InputFile, loaded: set[str]) -> bool:
    if not file.parts or str(file.path) in loaded or datasets.is_marked(file.path):
        return True
    paths = [part.path for part in file.parts]
    try:
        with duckdb.connect(config={"autoinstall_known_extensions": False}) as connection:
            return _is_one_table(connection, paths, file.options, was_apart=bool(loaded & {*map(str, paths)}))
    except (duckdb.Error, InputError):
        return False  # read by itself, the damaged file is the one that is named


def _is_one_table(
    connection: duckdb.DuckDBPyConnection, paths: list[Path], options: FileOptions, *, was_apart: bool
) -> bool:
    from sfdr_warehouse.reading import fold, parquet, renamed
    from sfdr_warehouse.sources.holdings.headers import MEANINGS

    layouts = parquet.layouts(connection, paths)
    own = {fold(name) for name in renamed(sorted(set.intersection(*layouts)), options)}
    given = sorted({name for path in paths for name in datasets.partition_of(path)})
    added = {fold(name) for name in renamed(given, options)} - own - (_CALENDAR if "asofdate" in own else set())
    is_needed = bool(added & MEANINGS.keys()) and not was_apart
    if any(layout != layouts[0] for layout in layouts):
        return is_needed
    if added and not was_apart:
        return True
    files = parquet.listed(paths)
    has_empty = connection.execute(f"from parquet_file_metadata({files}) where num_rows = 0").fetchall()
    return bool(has_empty) or _share_a_portfolio(connection, files, sorted(layouts[0]), options)


def _share_a_portfolio(
    connection: duckdb.DuckDBPyConnection, files: str, names: list[str], options: FileOptions
) -> bool:
    """Whether they are holdings that continue each other. Two versions of one list have most securities in common."""
    from sfdr_warehouse.sources.holdings import headers, tpt

    columns = max(tpt.read_header(names, options), headers.read_header(names, options), key=lambda each: each.score())
    if not columns.score():
        return False

    def cells(*meanings: str) -> str:
        found = [names[columns.at[meaning]].replace('"', '""') for meaning in meanings if meaning in columns.at]
        return "hash(" + ", ".join(["1", *(f'"{name}"' for name in found)]) + ")"

    query = f"""
        with securities as (
            select {cells("portfolio_id", "as_of_date")} as list, min(file_index) as first, max(file_index) as last
            from read_parquet({files}, hive_partitioning = false, union_by_name = true)
            group by 1, {cells(*headers.IDENTIFIERS, *headers.NAMES)}
        ), lists as (
            select avg((first < last)::integer) as repeated from securities group by list having min(first) < max(last)
        )
        select max(repeated) < 0.5 from lists"""
    return bool(connection.execute(query).fetchall()[0][0])
