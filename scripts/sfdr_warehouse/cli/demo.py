"""sfdr demo"""

from pathlib import Path
from typing import Annotated

import typer

from sfdr_warehouse.building.pipeline import running
from sfdr_warehouse.cli.common import DEFAULT_WAREHOUSE, Warehouse
from sfdr_warehouse.cli.summary import show_run
from sfdr_warehouse.cli.terminal import Progress, say
from sfdr_warehouse.store import made_up
from sfdr_warehouse.store.inputs import gather


def demo(
    folder: Annotated[Path, typer.Option(metavar="DIR", help="Where to write the sample files.")] = Path("demo"),
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Write the files of a made-up manager, and build them."""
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
    show_run(run, lists_files=False)
    say(f"Sample files: {folder}")
