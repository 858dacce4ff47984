"""sfdr matches"""

from pathlib import Path
from typing import Annotated

import typer

from sfdr_warehouse.cli.common import DEFAULT_WAREHOUSE, Warehouse, open_marts
from sfdr_warehouse.cli.terminal import plural, say, show_table


def matches(
    out: Annotated[Path | None, typer.Option(metavar="FILE.csv", help="Write them as a securities file.")] = None,
    top: Annotated[int, typer.Option(min=0, help="How many to print.")] = 20,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Propose issuers for the securities that match none, for you to review."""
    from sfdr_warehouse import matching
    from sfdr_warehouse.exports import files

    with open_marts(warehouse) as connection:
        if out:
            files.check_target(connection, out, (".csv",))
        wanted, issuers = matching.read(connection)
    if not wanted:
        say("Every company's security leads to an issuer with figures. There is nothing to propose.")
        return
    proposals = matching.propose(wanted, issuers)
    if shown := proposals[:top]:
        rows = [[each.held_as, each.proposed_issuer, f"{each.held_eur:,.0f}", each.why] for each in shown]
        show_table(["Held as", "Proposed issuer", "EUR", "Why"], rows, numeric={2})
    uncovered, proposed = sum(each["value_eur"] or 0 for each in wanted), sum(each.held_eur for each in proposals)
    say(
        f"Securities without an issuer's figures: {len(wanted):,}, worth EUR {uncovered:,.0f}. "
        f"{plural(len(proposals), 'proposal')} for EUR {proposed:,.0f} of that."
    )
    if not proposals:
        say("No file is written. Give issuer_id or lei in a securities file, or load GLEIF's files.")
    elif out:
        matching.write(proposals, out)
        say(
            f"Wrote {out}. Delete the rows that are wrong. The rest count once the file is loaded, or its folder built."
        )
    else:
        say("None of them counts yet. --out writes them as a file to review and load.")
