"""sfdr load"""

from pathlib import Path
from typing import Annotated, Any

import typer

from sfdr_warehouse import api
from sfdr_warehouse.cli.common import DEFAULT_WAREHOUSE, Accept, Json, Warehouse
from sfdr_warehouse.cli.preview import Preview
from sfdr_warehouse.cli.summary import show_loads
from sfdr_warehouse.cli.terminal import Progress, say, warn
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.loading.batch import LoadReport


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
    sheet: Annotated[str | None, typer.Option(help="The sheet of a workbook, or the table of a DuckDB file.")] = None,
    encoding: Annotated[str | None, typer.Option(help="The text encoding, such as cp1252.")] = None,
    decimal: Annotated[str | None, typer.Option(metavar=".|,", help="The decimal mark.")] = None,
    date_order: Annotated[str | None, typer.Option(metavar="dmy|mdy", help="How to read 03/04/2024.")] = None,
    header_row: Annotated[str | None, typer.Option(metavar="N", help="The header's row; 0 if there is none.")] = None,
    last_row: Annotated[str | None, typer.Option(metavar="N", help="The table's last row.")] = None,
    skip_rows: Annotated[
        list[str] | None, typer.Option(metavar="HEADER=PATTERN", help="Rows to leave out; repeatable.")
    ] = None,
    scale: Annotated[str | None, typer.Option(metavar="NUMBER", help="What the amounts are multiplied by.")] = None,
    field: Annotated[str | None, typer.Option(help="What a file with years or dates across holds.")] = None,
    units: Annotated[
        list[str] | None, typer.Option(metavar="HEADER=HEADER", help="A column, and that of its units; repeatable.")
    ] = None,
    accept: Accept = False,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Show what is recognised, and write nothing.")] = False,
    as_json: Json = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> api.LoadResult:
    """Land files in the warehouse: all of them, or none."""
    subject = {"kind": kind, "source": source, "portfolio": portfolio, "part": part, "as_of": as_of}
    contents = {"currency": currency, "nav": nav, "asset_class": asset_class, "sheet": sheet}
    formats = {"encoding": encoding, "decimal": decimal, "date_order": date_order}
    options: dict[str, Any] = subject | contents | formats
    options |= {"header_row": header_row, "last_row": last_row, "scale": scale, "field": field}
    options["skip_rows"] = _pairs(skip_rows, "--skip-rows") or None
    options["units"] = {header: named[-1] for header, named in _pairs(units, "--units").items()} or None
    if dry_run:
        result = api.load(paths, warehouse=warehouse, accept=accept, dry_run=True, listener=Preview(), **options)
        _show_rehearsal(result.loads)
        return result
    with Progress().shown() as progress:
        result = api.load(paths, warehouse=warehouse, accept=accept, listener=progress, **options)
    show_loads(result.loads)
    if result.stale_notice:
        say(result.stale_notice)
    return result


def _pairs(given: list[str] | None, option: str) -> dict[str, list[str]]:
    pairs: dict[str, list[str]] = {}
    for text in given or []:
        header, equals, value = text.partition("=")
        if not equals:
            raise InputError(f"{text!r} has no =", "Write the header, = and the value, as in Name=memo*.", file=option)
        pairs.setdefault(header, []).append(value)
    return pairs


def _show_rehearsal(report: LoadReport) -> None:
    for file in report.unchanged:
        say(f"{file.name} is already loaded.")
    if report.notes or report.warnings:
        say("A real load would report:")
    for note in report.notes:
        say(note)
    for warning in report.warnings:
        warn(warning)
    say("This was a dry run: nothing was written.")
