"""sfdr report"""

from pathlib import Path
from typing import Annotated

import typer

from sfdr_warehouse.cli.common import DEFAULT_WAREHOUSE, Warehouse, Wording, open_marts
from sfdr_warehouse.cli.terminal import say


def report(
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write.")] = Path("report"),
    calculator_only: Annotated[
        bool, typer.Option("--calculator-only", help="Write only the impact calculator, which can be published.")
    ] = False,
    wording: Wording = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Write the report and the impact calculator, as a site that opens from disk."""
    from sfdr_warehouse.report.site import write_calculator, write_report

    with open_marts(warehouse) as connection:
        if calculator_only:
            say(f"Calculator: {write_calculator(connection, out, wording)}")
        else:
            say(f"Report: {write_report(connection, out, wording)}")
