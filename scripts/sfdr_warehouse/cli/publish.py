"""sfdr publish"""

from pathlib import Path
from typing import Annotated

import typer

from sfdr_warehouse import api
from sfdr_warehouse.cli.common import DEFAULT_WAREHOUSE, Json, Warehouse
from sfdr_warehouse.cli.summary import show_settings
from sfdr_warehouse.cli.terminal import Progress, say
from sfdr_warehouse.errors import SfdrError


def publish(
    year: Annotated[int, typer.Option(min=1900, max=2200, help="The statement's year, or the funds' financial year.")],
    periodic: Annotated[bool, typer.Option("--periodic", help="Publish funds' periodic reports instead.")] = False,
    portfolio: Annotated[
        list[str] | None,
        typer.Option(metavar="ID", help="With --periodic; repeatable. [default: every Article 8 and 9 fund]"),
    ] = None,
    restate: Annotated[bool, typer.Option("--restate", help="Publish a year that is already published.")] = False,
    reason: Annotated[str, typer.Option(help="Why it is restated.", show_default=False)] = "",
    approved_by: Annotated[
        str | None, typer.Option(metavar="NAME", help="Who approved it; kept with the publication.")
    ] = None,
    as_json: Json = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> api.PublishResult | api.PeriodicResult:
    """Check a year's statement or periodic reports strictly, and freeze them.

    They are built with the settings of the last build. Later loads never change them.
    """
    if restate != bool(reason.strip()):
        raise SfdrError("--restate and --reason go together. Give both to restate a year, and neither otherwise.")
    if approved_by is not None and not approved_by.strip():
        raise SfdrError("--approved-by is empty. Give a name, or leave it out.")
    if periodic:
        return _publish_periodic(year, portfolio, reason, approved_by, warehouse)
    if portfolio:
        raise SfdrError("The statement is published for all portfolios at once. For a fund's report, add --periodic.")
    with Progress().shown() as progress:
        result = api.publish(
            year, warehouse=warehouse, restatement_reason=reason, approved_by=approved_by, listener=progress
        )
    say(f"Published the statement for {year} as publication {result.publication_id}.")
    show_settings(result.summary.settings)
    say(
        "Its figures are frozen in marts.pai_statement; its settings, input hashes and waivers are in raw.publications."
    )
    say(f"`sfdr export statement --year {year}` writes it, and names any text that is missing.")
    return result


def _publish_periodic(
    year: int, funds: list[str] | None, reason: str, approved_by: str | None, warehouse: Path
) -> api.PeriodicResult:
    with Progress().shown() as progress:
        result = api.publish_periodic(
            year,
            funds or None,
            warehouse=warehouse,
            restatement_reason=reason,
            approved_by=approved_by,
            listener=progress,
        )
    for each in result.publications:
        say(f"Published the periodic report of {each.portfolio_id} for {year} as publication {each.publication_id}.")
    show_settings(result.summary.settings)
    say("The figures are frozen in the periodic marts; settings, input hashes and texts in raw.periodic_publications.")
    say(f"`sfdr export periodic --year {year}` writes the reports, and names any text that is missing.")
    return result
