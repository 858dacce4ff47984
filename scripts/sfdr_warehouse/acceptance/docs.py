"""The stored validation results as Great Expectations' Data Docs."""

import json
import re
import shutil
import tempfile
from datetime import UTC
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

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

    from sfdr_warehouse.acceptance.expectations import new_context

    context = new_context()
    for delivery in deliveries:
        _store(context, delivery)
    with tempfile.TemporaryDirectory(prefix="sfdr-") as site:
        config = {
            "class_name": "SiteBuilder",
            "show_how_to_buttons": False,
            "store_backend": {"class_name": "TupleFilesystemStoreBackend", "base_directory": site},
            "site_index_builder": {"class_name": "DefaultSiteIndexBuilder"},
        }
        context.add_data_docs_site("deliveries", config)
        context.build_data_docs()
        shutil.rmtree(folder / "validations", ignore_errors=True)
        shutil.copytree(site, folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
    folder.chmod(folder.resolve().parent.stat().st_mode & 0o777)
    outputs.mark_output(folder)
    return folder / "index.html"


def _store(context: Any, delivery: dict[str, Any]) -> None:
    from great_expectations.core import ExpectationSuiteValidationResult, RunIdentifier
    from great_expectations.core.expectation_validation_result import expectationValidationResultSchema
    from great_expectations.data_context.types.resource_identifiers import (
        ExpectationSuiteIdentifier,
        ValidationResultIdentifier,
    )

    results = [expectationValidationResultSchema.load(json.loads(text)) for text in delivery["results"]]
    passed = sum(bool(result.success) for result in results)
    suite, file = _plain(delivery["source"]).replace(".", "_"), _plain(delivery["source_file"])
    run = RunIdentifier(f"load {delivery['load_id']} {delivery['status']}", delivery["loaded_at"].replace(tzinfo=UTC))
    validation = ExpectationSuiteValidationResult(
        success=passed == len(results),
        results=results,
        suite_name=suite,
        statistics={
            "evaluated_expectations": len(results),
            "successful_expectations": passed,
            "unsuccessful_expectations": len(results) - passed,
            "success_percent": 100 * passed / len(results),
        },
        meta={"run_id": run, "expectation_suite_name": suite, "active_batch_definition": {"data_asset_name": file}},
    )
    key = ValidationResultIdentifier(ExpectationSuiteIdentifier(suite), run, f"load-{delivery['load_id']}")
    context.validation_results_store.set(key, validation)


def _plain(name: str) -> str:
    """Data Docs put names into paths and pages unescaped."""
    return re.sub(r"[^A-Za-z0-9_. -]+", "_", name)[:100]
