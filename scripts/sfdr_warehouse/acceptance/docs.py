"""The stored validation results as Great Expectations' Data Docs."""

import shutil
import tempfile
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse.acceptance import child
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.store import outputs
from sfdr_warehouse.store.database import records

_DELIVERIES = """
    select load_id, loads.source_file, source, loaded_at, status, list(distinct result order by result) as results
    from raw.delivery_checks join raw.loads using (load_id) group by all order by load_id
"""


def write_docs(connection: DuckDBPyConnection, folder: Path) -> Path:
    """Write the site, in place of an earlier one, and give its first page."""
    deliveries = records(connection, _DELIVERIES)
    if not deliveries:
        raise SfdrError("No delivery has been validated yet. Load issuer or vendor data first.")
    is_ours = folder.resolve().name in outputs.outputs_in(folder.resolve().parent)
    if folder.exists() and (not folder.is_dir() or (any(folder.iterdir()) and not is_ours)):
        raise SfdrError(f"{folder} holds other files. Give --out a new or empty folder.")
    with tempfile.TemporaryDirectory(prefix="sfdr-") as site:
        child.call("write_site", deliveries, site)
        shutil.rmtree(folder / "validations", ignore_errors=True)
        shutil.copytree(site, folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
    folder.chmod(folder.resolve().parent.stat().st_mode & 0o777)
    outputs.mark_output(folder)
    return folder / "index.html"
