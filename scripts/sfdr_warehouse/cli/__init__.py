"""The `sfdr` command. Each command is a function in a module of its own, registered here."""

import os
import sys

import typer

from sfdr_warehouse.cli import build, data_docs, demo, explain, export, fetch, load, loads, publish, report
from sfdr_warehouse.cli.terminal import complain
from sfdr_warehouse.errors import SfdrError

app = typer.Typer(
    help="SFDR adverse impacts, carbon footprint and sustainable-investment shares from your own files.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command()(demo.demo)
app.command()(fetch.fetch)
app.command()(load.load)
app.command()(build.build)
app.command()(loads.loads)
app.command()(loads.unload)
app.command()(data_docs.data_docs)
app.command()(publish.publish)
app.add_typer(export.app, name="export")
app.command()(explain.explain)
app.command()(report.report)


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):  # a name that the terminal cannot show must not end the run
            stream.reconfigure(errors="replace")
    try:
        app(arguments, prog_name="sfdr")
    except SfdrError as error:
        complain(str(error))
        sys.exit(1)
    except OSError as error:
        complain(
            f"{error.filename or 'A file'}: {error.strerror or error}. Check the path, permissions and disk space."
        )
        sys.exit(1)
    except Exception as error:
        if isinstance(error.__cause__, KeyboardInterrupt):  # Ctrl-C, as DuckDB passes it on
            sys.exit(130)
        if os.environ.get("SFDR_DEBUG"):
            raise
        complain(
            f"sfdr-warehouse met a fault of its own: {type(error).__name__}: {error}\n"
            "Please report it, with the traceback that SFDR_DEBUG=1 shows."
        )
        sys.exit(1)
