"""Keeping the demo's made-up data apart from a firm's own files and warehouse."""

import json
import shutil
from collections.abc import Callable, Sequence
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse import settings
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.loading import bundled_rates
from sfdr_warehouse.loading.inputs import Inputs, file_hash
from sfdr_warehouse.paths import staging
from sfdr_warehouse.store import history
from sfdr_warehouse.store.database import scalar
from sfdr_warehouse.store.outputs import DEMO_MANIFEST, demo_hashes

_PUBLISHED = {
    "publications": [f"published_{name}" for name in ("statements", "changes", "sources", "providers", "engagements")],
    "periodic_publications": ["published_periodic_figures"],
}


def write_folder(folder: Path, write_demo: Callable[[Path], object]) -> None:
    """Have `write_demo` fill the folder, unless it holds anything that the demo did not put there."""
    if folder.exists() and not folder.is_dir():
        raise SfdrError(f"{folder} is a file. Give the demo another place with --folder.")
    written, present = demo_hashes(folder), _hashes(folder)
    if theirs := [name for name, digest in present.items() if written.get(name) != digest]:
        raise SfdrError(
            f"{folder / theirs[0]} is your own or was edited, so the demo did not overwrite {folder}. "
            f"Run `sfdr build {folder}` to build it as it stands, or give the demo another place with --folder."
        )
    with staging(folder) as temporary:
        write_demo(temporary)
        fresh = _hashes(temporary)
        if fresh == present:
            return
        # In this order, a run that is killed leaves no file that the manifest does not know.
        for name in present:
            (folder / name).unlink()
        (temporary / DEMO_MANIFEST).write_text(json.dumps(fresh, indent=1), encoding="utf-8")
        for name in (DEMO_MANIFEST, *fresh):
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.move(temporary / name, folder / name)


def refuse_real_data(connection: DuckDBPyConnection, folder: Path, warehouse: Path) -> None:
    """Loads of edited demo files do not count: by now those files are gone, or `write_folder` refuses them."""
    demo_paths = {load.path for load in history.loads(connection) if load.is_made_up}
    for load in history.loads(connection):
        is_edited = load.path in demo_paths and Path(load.path).is_relative_to(folder.resolve())
        if load.is_active and not load.is_made_up and not is_edited and load.source != bundled_rates.SOURCE:
            raise SfdrError(
                f"{warehouse} holds your own data, such as {load}, and the demo's is made up. "
                "Give the demo a file of its own, as in `sfdr demo --warehouse sample.duckdb`."
            )


def unload_earlier_demo(connection: DuckDBPyConnection, inputs: Inputs) -> None:
    current = {(file.sha256, file.options_json) for file in inputs.files}
    for load in history.loads(connection):
        if load.is_active and (load.sha256, load.options) not in current:
            history.set_status(connection, load.load_id, "unloaded")


def give_way(connection: DuckDBPyConnection, inputs: Inputs, landed: Sequence[history.Load]) -> bool:
    """Take the demo out once a firm loads portfolios of its own, and say whether that happened."""
    demo = [load for load in history.loads(connection) if load.is_made_up and load.status != "unloaded"]
    if not demo or any(file.demo_folder for file in inputs.files):
        return False
    portfolios = "select portfolio_id from raw.holdings where list_contains(?, load_id)"
    ids = [[load.load_id for load in landed], [load.load_id for load in demo]]
    if not landed or not scalar(connection, f"select exists ({portfolios} except {portfolios})", ids):
        return False
    for load in demo:
        history.set_status(connection, load.load_id, "unloaded")
    settings.replace(connection, "file", {})
    for record, figures in _PUBLISHED.items():
        for publication_id, text in connection.execute(f"select publication_id, inputs from raw.{record}").fetchall():
            if any(item["is_made_up"] for item in json.loads(text)):
                for table in (*figures, record):
                    connection.execute(f"delete from raw.{table} where publication_id = ?", [publication_id])
    return True


def _hashes(folder: Path) -> dict[str, str]:
    names = sorted(path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    visible = [name for name in names if not any(part.startswith((".", "~$")) for part in name.parts)]
    return {name.as_posix(): file_hash(folder / name) for name in visible if name.suffix not in (".duckdb", ".wal")}
