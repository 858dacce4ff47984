"""sfdr publish"""

from typing import Annotated

import typer

from sfdr_warehouse import api
from sfdr_warehouse.cli.common import DEFAULT_WAREHOUSE, Json, Warehouse
from sfdr_warehouse.cli.summary import show_settings
from sfdr_warehouse.cli.terminal import Progress, say
from sfdr_warehouse.errors import SfdrError


def publish(
    year: Annotated[int, typer.Option(min=1900, max=2200, help="The statement's reference year.")],
    restate: Annotated[bool, typer.Option("--restate", help="Publish a year that is already published.")] = False,
    reason: Annotated[str, typer.Option(help="Why it is restated.", show_default=False)] = "",
    as_json: Json = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> api.PublishResult:
    """Check a year's statement strictly, and freeze it.

    It is built with the settings of the last build. Later loads never change it.
    """
    if restate != bool(reason.strip()):
        raise SfdrError("--restate and --reason go together. Give both to restate a year, and neither otherwise.")
    with Progress().shown() as progress:
        result = api.publish(year, warehouse=warehouse, restatement_reason=reason, listener=progress)
    say(f"Published the statement for {year} as publication {result.publication_id}.")
    show_settings(result.summary.settings)
    say(
        "Its figures are frozen in marts.pai_statement; its settings, input hashes and waivers are in raw.publications."
    )
    say(f"`sfdr export statement --year {year}` writes it, and names any text that is missing.")
    return result
