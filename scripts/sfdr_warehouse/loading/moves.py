"""Following loaded files to where they have moved."""

import os
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse.loading.inputs import Inputs
from sfdr_warehouse.paths import as_on_disk, relative
from sfdr_warehouse.store.history import Load, loads


def from_warehouse(path: Path, warehouse: Path) -> str:
    return relative(path, warehouse.parent)


def relocate(connection: DuckDBPyConnection, load: Load, path: Path, folder: Path | None, warehouse: Path) -> None:
    connection.execute(
        "update raw.load_files set path = ?, path_from_warehouse = ?, folder = ? where load_id = ?",
        [str(path), from_warehouse(path, warehouse), folder and str(folder), load.load_id],
    )


def follow_moves(connection: DuckDBPyConnection, inputs: Inputs, warehouse: Path) -> bool:
    """Point earlier loads at where their files are now, and say whether any had moved.

    A shared file name is not enough: fund_a/securities.csv is not a new version of fund_b/securities.csv.
    """
    known = loads(connection)
    beside = {from_warehouse(file.path, warehouse): file for file in inputs.files}
    given = {str(file.path): file for file in inputs.files}
    moves: dict[Load, tuple[Path, Path | None]] = {}
    for folder in inputs.folders:
        contents = {(file.path, file.sha256) for file in inputs.files if file.folder == folder}
        for old in {load.folder for load in known if load.folder and not Path(load.folder).exists()}:
            targets = {
                load: Path(os.path.normpath(folder / relative(load.path, old))) for load in known if load.folder == old
            }
            if Path(old).name == folder.name or any((path, load.sha256) in contents for load, path in targets.items()):
                for load, path in targets.items():
                    moves[load] = (Path(load.path) if Path(load.path).exists() else path, folder)
    for load in known:
        if load.path in given:
            continue
        if file := beside.get(load.path_from_warehouse) or given.get(str(as_on_disk(Path(load.path)))):
            moves[load] = (file.path, file.folder)
    for load, (path, new_folder) in moves.items():
        relocate(connection, load, path, new_folder, warehouse)
    return bool(moves)
