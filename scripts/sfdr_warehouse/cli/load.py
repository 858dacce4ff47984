"""sfdr load"""

from pathlib import Path
from typing import Annotated

import typer

from sfdr_warehouse import config, settings
from sfdr_warehouse.cli.common import DEFAULT_WAREHOUSE, Accept, Warehouse
from sfdr_warehouse.cli.preview import Preview
from sfdr_warehouse.cli.summary import show_loads
from sfdr_warehouse.cli.terminal import Progress, say, warn
from sfdr_warehouse.loading import batch
from sfdr_warehouse.loading.inputs import Inputs, gather
from sfdr_warehouse.store import history
from sfdr_warehouse.store.warehouse import rehearsal, staged


def load(
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help="Files or folders.", show_default=False)],
    kind: Annotated[str | None, typer.Option(help="What the file holds, such as holdings or issuer_data.")] = None,
    source: Annotated[str | None, typer.Option(help="The vendor, as named in the mappings.")] = None,
    portfolio: Annotated[str | None, typer.Option(help="The portfolio's id.")] = None,
    part: Annotated[str | None, typer.Option(help="Names one of several files that add up to a portfolio.")] = None,
    as_of: Annotated[str | None, typer.Option(metavar="YYYY-MM-DD", help="The date of the data.")] = None,
    currency: Annotated[str | None, typer.Option(help="The currency of the amounts.")] = None,
    nav: Annotated[str | None, typer.Option(metavar="AMOUNT", help="The portfolio's net asset value.")] = None,
    asset_class: Annotated[str | None, typer.Option(help="The class of lines that state none.")] = None,
    sheet: Annotated[str | None, typer.Option(help="The sheet of a workbook.")] = None,
    encoding: Annotated[str | None, typer.Option(help="The text encoding, such as cp1252.")] = None,
    decimal: Annotated[str | None, typer.Option(metavar=".|,", help="The decimal mark.")] = None,
    date_order: Annotated[str | None, typer.Option(metavar="dmy|mdy", help="How to read 03/04/2024.")] = None,
    accept: Accept = False,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Show what is recognised, and write nothing.")] = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Land files in the warehouse: all of them, or none."""
    subject = {"kind": kind, "source": source, "portfolio": portfolio, "part": part, "as_of": as_of}
    contents = {"currency": currency, "nav": nav, "asset_class": asset_class, "sheet": sheet}
    formats = {"encoding": encoding, "decimal": decimal, "date_order": date_order}
    inputs = gather(paths, config.typed_options(subject | contents | formats, "The command line"), accept=accept)
    if dry_run:
        _rehearse(inputs, warehouse)
        return
    progress = Progress()
    with progress.shown(), staged(warehouse, progress.note) as stage:
        with stage.connect((inputs.settings or {}).get("memory_limit")) as connection:
            report = batch.load(connection, inputs, stage.warehouse, progress)
            if inputs.settings:
                settings.check_sources(connection)
            notice = history.stale_notice(connection)
        if report.has_changed or stage.was_migrated:
            stage.commit()
    show_loads(report)
    if notice:
        say(notice)


def _rehearse(inputs: Inputs, warehouse: Path) -> None:
    with rehearsal(warehouse) as stage, stage.connect() as connection:
        report = batch.load(connection, inputs, stage.warehouse, Preview())
        if inputs.settings:
            settings.check_sources(connection)
    for file in report.unchanged:
        say(f"{file.name} is already loaded.")
    if report.notes or report.warnings:
        say("A real load would report:")
    for note in report.notes:
        say(note)
    for warning in report.warnings:
        warn(warning)
    say("This was a dry run: nothing was written.")
