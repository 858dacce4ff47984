"""All that is asked of Great Expectations. It runs in a process of its own: see `child.py`."""

import json
import re
from datetime import UTC, datetime
from functools import cache
from typing import Any

import great_expectations as gx
import pandas as pd
from great_expectations.core import ExpectationSuiteValidationResult, ExpectationValidationResult
from great_expectations.data_context.types.base import DataContextConfig, InMemoryStoreBackendDefaults
from great_expectations.data_context.types.resource_identifiers import (
    ExpectationSuiteIdentifier,
    ValidationResultIdentifier,
)
from great_expectations.expectations import ExpectColumnValuesToBeBetween
from great_expectations.expectations.expectation_configuration import ExpectationConfiguration


def judge(statistics: dict[str, dict[str, float]], limits: list[dict[str, Any]]) -> dict[str, dict[str, Any]]:
    """Validate a frame with a row per column of the delivery and a column per rule. Gives each rule's result."""
    frame = pd.DataFrame(statistics, dtype=float).rename_axis("column").reset_index()
    outcome = (
        _profiles()
        .get_batch({"dataframe": frame})
        .validate(
            gx.ExpectationSuite("delivery", expectations=[ExpectColumnValuesToBeBetween(**limit) for limit in limits]),
            result_format={"result_format": "COMPLETE", "unexpected_index_column_names": ["column"]},
        )
    )
    return {result.expectation_config.kwargs["column"]: result.to_json_dict() for result in outcome.results}


def write_site(deliveries: list[dict[str, Any]], folder: str) -> None:
    _profiles.cache_clear()  # only the newest context is in force
    context = _new_context()
    for delivery in deliveries:
        _store(context, delivery)
    config = {
        "class_name": "SiteBuilder",
        "show_how_to_buttons": False,
        "store_backend": {"class_name": "TupleFilesystemStoreBackend", "base_directory": folder},
        "site_index_builder": {"class_name": "DefaultSiteIndexBuilder"},
    }
    context.add_data_docs_site("deliveries", config)
    context.build_data_docs()


def _new_context() -> Any:
    config = DataContextConfig(
        store_backend_defaults=InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
        progress_bars={"globally": False},
        analytics_enabled=False,
    )
    return gx.get_context(project_config=config, mode="ephemeral")


@cache
def _profiles() -> Any:
    asset = _new_context().data_sources.add_pandas("deliveries").add_dataframe_asset("profile")
    return asset.add_batch_definition_whole_dataframe("whole")


def _result(stored: dict[str, Any]) -> Any:
    configuration = ExpectationConfiguration(**stored.pop("expectation_config"))
    return ExpectationValidationResult(expectation_config=configuration, **stored)


def _store(context: Any, delivery: dict[str, Any]) -> None:
    results = [_result(json.loads(text)) for text in delivery["results"]]
    passed = sum(bool(result.success) for result in results)
    suite, file = _plain(delivery["source"]).replace(".", "_"), _plain(delivery["source_file"])
    loaded_at = datetime.fromisoformat(delivery["loaded_at"]).replace(tzinfo=UTC)
    run = gx.RunIdentifier(f"load {delivery['load_id']} {delivery['status']}", loaded_at)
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
