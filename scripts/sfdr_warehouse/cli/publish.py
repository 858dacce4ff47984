"""sfdr publish"""

from typing import Annotated

import typer

from sfdr_warehouse import publishing
from sfdr_warehouse.building.pipeline import running
from sfdr_warehouse.cli.common import DEFAULT_WAREHOUSE, Warehouse
from sfdr_warehouse.cli.summary import show_settings
from sfdr_warehouse.cli.terminal import Progress, say
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.store.warehouse import reading, require


def publish(
    year: Annotated[int, typer.Option(min=1900, max=2200, help="The statement's reference year.")],
    restate: Annotated[bool, typer.Option("--restate", help="Publish a year that is already published.")] = False,
    reason: Annotated[str, typer.Option(help="Why it is restated.", show_default=False)] = "",
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Check a year's statement strictly, and freeze it.

    It is built with the settings of the last build. Later loads never change it.
    """
    if restate != bool(reason.strip()):
        raise SfdrError("--restate and --reason go together. Give both to restate a year, and neither otherwise.")
    require(warehouse)
    progress = Progress()
    with progress.shown(), running(warehouse, progress) as run:
        publication_id = publishing.publish(run, year, reason.strip() or None)
    say(f"Published the statement for {year} as publication {publication_id}.")
    with reading(warehouse) as connection:
        show_settings(connection)
    say(
        "Its figures are frozen in marts.pai_statement; its settings, input hashes and waivers are in raw.publications."
    )
    say(f"`sfdr export statement --year {year}` writes it, and names any text that is missing.")
