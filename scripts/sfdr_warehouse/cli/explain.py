"""sfdr explain"""

from datetime import datetime
from pathlib import Path
from typing import Annotated

import typer

from sfdr_warehouse.cli.common import DEFAULT_WAREHOUSE, Warehouse, open_marts
from sfdr_warehouse.cli.terminal import say, show_table
from sfdr_warehouse.errors import SfdrError


def explain(
    portfolio: Annotated[str, typer.Argument(help="A portfolio's id, or ENTITY.")],
    metric: Annotated[
        str,
        typer.Argument(
            help="A metric such as T1.2; financed_tco2e, footprint, taxonomy or name; or the periodic report's "
            "allocation, top_investments, sectors or indicators; or a security's id, for the policy's verdict on it."
        ),
    ],
    as_of: Annotated[
        datetime | None, typer.Option(formats=["%Y-%m-%d"], metavar="DATE", help="A holding date. [default: the last]")
    ] = None,
    year: Annotated[int | None, typer.Option(min=1900, max=2200, help="The statement's figure for this year.")] = None,
    asset_group: Annotated[
        str | None, typer.Option(metavar="GROUP", help="corporate, sovereign, fund, real_estate or total (default).")
    ] = None,
    top: Annotated[int, typer.Option(min=0, help="How many investees to print.")] = 10,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the full list as .csv or .xlsx.")] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Show how a figure comes about, down to file and row."""
    from sfdr_warehouse import explaining
    from sfdr_warehouse.explaining import disclosures, listing, moving, narrating, periodic, securities
    from sfdr_warehouse.exports import files

    if as_of and year:
        raise SfdrError("--as-of explains a date and --year the statement. Give one of them.")
    with open_marts(warehouse) as connection:
        if out:
            files.check_target(connection, out, listing.EXTENSIONS)
        day = as_of.date() if as_of else None
        is_named = disclosures.is_disclosure(metric) or periodic.is_table(metric)
        if is_named or securities.is_security(connection, metric):
            if asset_group:
                raise SfdrError("--asset-group goes with financed_tco2e and footprint. Leave it out.")
            explainer = periodic if periodic.is_table(metric) else disclosures if is_named else securities
            disclosure = explainer.explain(connection, portfolio, metric, day, year, top)
            story = disclosure.story
            if out:
                listing.write_rows(disclosure.rows, out, is_made_up=disclosure.is_made_up)
                story.append(narrating.Line(f"\nWrote the full list to {out}."))
        elif len((question := explaining.ask(connection, portfolio, metric, day, year, asset_group)).metrics) > 1:
            if out:
                parts = ", ".join(part["metric_id"] for part in question.metrics)
                raise SfdrError(f"{metric} has several parts. For --out, choose one of: {parts}.")
            story = narrating.parts(question, explaining.figures_of_parts(connection, question))
        else:
            breakdown = explaining.break_down(connection, question)
            story = [*narrating.tell(breakdown, top), *moving.why_it_moved(connection, question, top)]
            if out:
                listing.write_list(breakdown, out)
                story.append(narrating.Line(f"\nWrote the full list to {out}."))
    for item in story:
        if isinstance(item, narrating.Grid):
            show_table(item.headers, item.rows, item.numeric)
        else:
            say(item.text, item.style)
