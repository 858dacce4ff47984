"""Whether a file is already loaded, and which earlier loads a new one replaces."""

from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from sfdr_warehouse import declarations
from sfdr_warehouse.delivery import Delivery
from sfdr_warehouse.loading.inputs import InputFile
from sfdr_warehouse.store.history import Load

# The options that say whose data a file is, as against how to read it.
_SUBJECT_OPTIONS = ("portfolio", "part", "source", "as_of", "sheet")


def already_loaded(file: InputFile, known: Sequence[Load], command: Sequence[InputFile]) -> list[Load]:
    """The active loads that stand for this file as it is now, or none if it has to be read."""
    alike = [load for load in known if load.options == file.options_json]
    here = [load for load in alike if load.path == str(file.path) and load.status != "unloaded"]
    if here:  # only the newest version at a path counts, so a file that is changed back loads again
        candidates = [here[-1]] if here[-1].sha256 == file.sha256 else []
    else:  # a copy or a new name, unless its original is about to be replaced
        candidates = [
            load
            for load in alike
            if load.sha256 == file.sha256
            and load.is_made_up == file.is_made_up
            and not any(other.sha256 != file.sha256 and str(other.path) == load.path for other in command)
        ]
    for candidate in reversed(candidates):
        reading = [load for load in known if load.reading_id == candidate.reading_id]
        if all(load.is_active for load in reading):
            return reading
    return []


def earlier_versions(file: InputFile, known: Sequence[Load], claimed: Collection[int]) -> list[Load]:
    """The active loads of this file, but for those that other entries of the same command stand for."""
    versions = []
    for load in known:
        if not load.is_active or load.load_id in claimed:
            continue
        sheets = {load.option("sheet"), file.options.sheet}
        if len(sheets) == 2 and None not in sheets:
            continue
        is_part = bool(file.parts) and Path(load.path).is_relative_to(file.path)
        if is_part or load.path == str(file.path) or (load.sha256 == file.sha256 and _has_same_subject(load, file)):
            versions.append(load)
    return versions


def is_replaced(connection: DuckDBPyConnection, load: Load, file: InputFile, deliveries: Sequence[Delivery]) -> bool:
    """Whether the new reading takes the place of an earlier version, or adds to it."""
    same_kind = [new for new in deliveries if (new.kind, new.source) == (load.kind, load.source)]
    if file.options.sheet and not load.option("sheet"):  # one sheet does not replace the rest of its workbook
        same_kind = [new for new in same_kind if Path(new.source_file).name == Path(load.source_file).name]
        if not same_kind:
            return False
    if load.sha256 == file.sha256:
        # sfdr.yml states all that a folder holds. On the command line, another portfolio or date is a further use.
        return file.folder is not None or not _is_further_use(load, file)
    table, declared = load.kind, declarations.tables().get(load.kind, {})
    columns, column = declared.get("columns", {}), declared.get("dated_by", "as_of_date")
    if column not in columns:  # rules, securities and portfolios: the file is the whole truth
        return bool(same_kind) or file.folder is not None
    old_dates, new_dates = _given(connection, load, table, column), _offered(connection, same_kind, table, column)
    if "column_name" in columns and new_dates and new_dates <= old_dates:
        return True  # rows were deleted from an extract, and the earlier version would keep them alive
    if not old_dates <= new_dates:
        return False
    if file.folder is None and "portfolio_id" in columns:
        # An export saved under one name for fund after fund is no correction.
        portfolios = _given(connection, load, table, "portfolio_id")
        shares_portfolio = bool(portfolios & _offered(connection, same_kind, table, "portfolio_id"))
        return shares_portfolio and load.option("part") == file.options.part
    return True


def _is_further_use(load: Load, file: InputFile) -> bool:
    pairs = [(load.option(name), getattr(file.options, name)) for name in ("portfolio", "as_of")]
    return any(old and new and str(old) != str(new) for old, new in pairs)


def _has_same_subject(load: Load, file: InputFile) -> bool:
    return all(str(load.option(name)) == str(getattr(file.options, name)) for name in _SUBJECT_OPTIONS)


def _given(connection: DuckDBPyConnection, load: Load, table: str, column: str) -> set[Any]:
    query = f"select distinct {column} from raw.{table} where load_id = ?"
    return set(connection.execute(query, [load.load_id]).fetchall())


def _offered(connection: DuckDBPyConnection, deliveries: Sequence[Delivery], table: str, column: str) -> set[Any]:
    queries = [f"select distinct {column} from {new.tables[table]}" for new in deliveries if table in new.tables]
    return {row for query in queries for row in connection.execute(query).fetchall()}
