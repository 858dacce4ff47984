"""sfdr build"""

from pathlib import Path
from typing import Annotated, Literal

import typer

from sfdr_warehouse import settings
from sfdr_warehouse.building.pipeline import running
from sfdr_warehouse.building.spark import require_spark
from sfdr_warehouse.cli.common import DEFAULT_WAREHOUSE, Accept, Warehouse
from sfdr_warehouse.cli.summary import show_run
from sfdr_warehouse.cli.terminal import Progress
from sfdr_warehouse.loading.inputs import gather
from sfdr_warehouse.store.warehouse import require


def build(
    folder: Annotated[Path | None, typer.Argument(metavar="[DIR]", help="A folder to load first.")] = None,
    assignments: Annotated[
        list[str] | None, typer.Option("--set", metavar="KEY=VALUE", help="Override a setting for this build.")
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Stop at any warning that is not waived.")] = False,
    full_refresh: Annotated[bool, typer.Option("--full-refresh", help="Recompute every date.")] = False,
    target: Annotated[Literal["duckdb", "spark"], typer.Option(help="The engine that runs the models.")] = "duckdb",
    fetch_views: Annotated[
        bool, typer.Option(help="With Spark, also copy the marts that are views, which can be very large.")
    ] = True,
    accept: Accept = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Load DIR if given, then compute and test the marts.

    The warehouse changes only if everything succeeds.
    """
    overrides = settings.from_assignments(assignments or []) | ({"strict": "true"} if strict else {})
    inputs = gather([folder], accept=accept) if folder else None
    if not inputs:
        require(warehouse)
    if target == "spark":
        require_spark()
    progress = Progress()
    with progress.shown(), running(warehouse, progress, target) as run:
        run.prepare(inputs, overrides)
        if target == "spark":
            run.build_on_spark(fetch_views=fetch_views)
        else:
            run.build(full_refresh=full_refresh)
    show_run(run)
