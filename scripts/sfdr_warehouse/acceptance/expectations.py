"""Great Expectations, which is slow to import, with its telemetry and progress bars off."""

import gc
import importlib.util
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import pandas as pd

from sfdr_warehouse.acceptance.rules import Rule


def _defer(package: str, name: str) -> None:
    """Have `from package import name` give a module that loads when it is first used."""
    spec = None if f"{package}.{name}" in sys.modules else importlib.util.find_spec(f"{package}.{name}")
    if spec and spec.loader:
        spec.loader = importlib.util.LazyLoader(spec.loader)
        module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        setattr(sys.modules[package], name, module)


@contextmanager
def _quick_import() -> Iterator[None]:
    """Without the garbage collector, and without pyspark, which it would import and warn about where installed."""
    hides_spark = "pyspark" not in sys.modules
    if hides_spark:
        sys.modules["pyspark"] = None  # type: ignore[assignment]
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()
        if hides_spark:
            del sys.modules["pyspark"]


os.environ["GX_ANALYTICS_ENABLED"] = "false"

with _quick_import():
    _defer("scipy", "stats")  # a third of the import, for tests of distributions that are not used here
    import great_expectations as gx
    from great_expectations.data_context.types.base import (
        DataContextConfig,
        InMemoryStoreBackendDefaults,
        ProgressBarsConfig,
    )
    from great_expectations.expectations import ExpectColumnValuesToBeBetween

WHOLE_DELIVERY = "(all columns)"


def new_context() -> Any:
    config = DataContextConfig(
        store_backend_defaults=InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
        progress_bars=ProgressBarsConfig(globally=False),
        analytics_enabled=False,
    )
    return gx.get_context(project_config=config, mode="ephemeral")


def judge(statistics: dict[Rule, dict[str, float]]) -> dict[str, dict[str, Any]]:
    """Validate a frame with a row per column of the delivery and a column per rule. Gives each rule's result."""
    frame = pd.DataFrame({rule.name: values for rule, values in statistics.items()}, dtype=float)
    context, definition = _profiles()
    gx.data_context.data_context.context_factory.project_manager.set_project(context)
    expectations = [
        ExpectColumnValuesToBeBetween(
            column=rule.name,
            max_value=rule.maximum,
            description=rule.description,
            severity="critical" if rule.is_gross else "warning",
        )
        for rule in statistics
    ]
    batch = definition.get_batch({"dataframe": frame.rename_axis("column").reset_index()})
    outcome = batch.validate(
        gx.ExpectationSuite("delivery", expectations=expectations),
        result_format={"result_format": "COMPLETE", "unexpected_index_column_names": ["column"]},
    )
    return {result.expectation_config.kwargs["column"]: result.to_json_dict() for result in outcome.results}


@cache
def _profiles() -> tuple[Any, Any]:
    context = new_context()
    asset = context.data_sources.add_pandas("deliveries").add_dataframe_asset("profile")
    return context, asset.add_batch_definition_whole_dataframe("whole")
