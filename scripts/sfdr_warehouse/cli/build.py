"""sfdr build"""

from pathlib import Path
from typing import Annotated, Literal

import typer

from sfdr_warehouse import api, settings
from sfdr_warehouse.cli.common import DEFAULT_WAREHOUSE, Accept, Json, Warehouse
from sfdr_warehouse.cli.summary import show_build
from sfdr_warehouse.cli.terminal import Progress


def build(
    folder: Annotated[Path | None, typer.Argument(metavar="[DIR]", help="A folder to load first.")] = None,
    assignments: Annotated[
        list[str] | None, typer.Option("--set", metavar="KEY=VALUE", help="Override a setting for this build.")
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Stop at any warning that is not waived.")] = False,
    full_refresh: Annotated[bool, typer.Option("--full-refresh", help="Recompute every model.")] = False,
    target: Annotated[Literal["duckdb", "spark"], typer.Option(help="The engine that runs the models.")] = "duckdb",
    fetch_views: Annotated[
        bool, typer.Option(help="With Spark, also copy the marts that are views, which can be very large.")
    ] = True,
    accept: Accept = False,
    as_json: Json = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> api.BuildResult:
    """Load DIR if given, then compute and test the marts.

    The warehouse changes only if everything succeeds.
    """
    overrides = settings.from_assignments(assignments or []) | ({"strict": "true"} if strict else {})
    with Progress().shown() as progress:
        result = api.build(
            folder,
            warehouse=warehouse,
            settings=overrides,
            full_refresh=full_refresh,
            target=target,
            fetch_views=fetch_views,
            accept=accept,
            listener=progress,
        )
    show_build(result)
    return result
