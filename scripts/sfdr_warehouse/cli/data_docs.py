"""sfdr data-docs"""

import sys
import webbrowser
from pathlib import Path
from typing import Annotated

import typer

from sfdr_warehouse.cli.common import DEFAULT_WAREHOUSE, Warehouse
from sfdr_warehouse.cli.terminal import say
from sfdr_warehouse.store.warehouse import reading


def data_docs(
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write.")] = Path("data-docs"),
    opens: Annotated[bool, typer.Option("--open/--no-open", help="On a terminal, open them in a browser.")] = True,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Show how each delivery was validated, as Great Expectations Data Docs."""
    from sfdr_warehouse.acceptance.docs import write_docs

    with reading(warehouse) as connection:
        index = write_docs(connection, out)
    say(f"Data Docs: {index}")
    if opens and sys.stdout.isatty():
        webbrowser.open(index.resolve().as_uri())
