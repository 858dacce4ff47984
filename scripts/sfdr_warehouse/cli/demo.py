"""sfdr demo"""

from pathlib import Path
from typing import Annotated

import typer

from sfdr_warehouse.api import BuildResult
from sfdr_warehouse.building.pipeline import running
from sfdr_warehouse.cli.common import DEFAULT_WAREHOUSE, Warehouse, open_marts
from sfdr_warehouse.cli.summary import show_build
from sfdr_warehouse.cli.terminal import Progress, say
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.loading import made_up
from sfdr_warehouse.loading.inputs import gather
from sfdr_warehouse.store.database import scalar

_REPORTING = ("GLOBAL_EQUITY", "SUSTAINABLE")  # one under Article 8, one under Article 9


def demo(
    folder: Annotated[Path, typer.Option(metavar="DIR", help="Where to write the sample files.")] = Path("demo"),
    out: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Where to write the report and documents. Default: FOLDER-output."),
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Write the files of a made-up manager, build them, and write its report, statement and periodic reports."""
    # Not ./report, where the firm's own report may be.
    out = out or Path(f"{folder if folder.name not in ('', '..') else folder.resolve()}-output")
    if out.resolve().is_relative_to(folder.resolve()):
        raise SfdrError(f"{out} is inside the folder of sample files. Give --out a folder outside {folder}.")
    progress = Progress()
    with progress.shown(), running(warehouse, progress) as run:
        from sfdr_warehouse.demo import write_demo

        with run.stage.connect() as connection:
            made_up.refuse_real_data(connection, folder, warehouse)
            progress.working("Writing the sample files")
            made_up.write_folder(folder, write_demo)
            inputs = gather([folder])
            made_up.unload_earlier_demo(connection, inputs)
        run.prepare(inputs, {})
        run.build()
    show_build(BuildResult.of(run), lists_files=False)
    say(f"Sample files: {folder}")
    _write_outputs(warehouse, folder, out)


def _write_outputs(warehouse: Path, folder: Path, out: Path) -> None:
    from sfdr_warehouse.demo import TEMPLATE
    from sfdr_warehouse.exports.periodic import targets, write_periodic
    from sfdr_warehouse.exports.statement import Options, write_statement
    from sfdr_warehouse.report.site import write_report
    from sfdr_warehouse.wording import ENGLISH, Language

    with open_marts(warehouse) as connection:
        year = scalar(connection, "select max(year) from marts.pai_statement where quarters = 4")
        statement = out / f"pai-statement-{year}.xlsx"
        write_statement(connection, year, None, statement)
        say(f"Statement: {statement}")
        write_statement(connection, year, None, statement.with_suffix(".docx"), Options(template=folder / TEMPLATE))
        say(f"Statement in Word: {statement.with_suffix('.docx')}")
        for fund, path in zip(_REPORTING, targets(_REPORTING, year, ENGLISH, None, None), strict=True):
            written = write_periodic(connection, year, fund, out / path, Language(), folder / TEMPLATE)
            say(f"{written.annex}: {written.path}")
        say(f"Report: {write_report(connection, out / 'report')}")
