"""The `sfdr` command. Each command is a function in a module of its own, registered here."""

import os
import sys
from contextlib import redirect_stdout
from typing import Annotated

import typer

from sfdr_warehouse.cli import (
    as_json,
    build,
    data_docs,
    demo,
    explain,
    export,
    fetch,
    findings,
    init,
    load,
    loads,
    matches,
    publish,
    report,
    verify,
    what_if,
)
from sfdr_warehouse.cli.common import ResultWithStatus
from sfdr_warehouse.cli.terminal import complain, say
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.project import version
from sfdr_warehouse.store.hosted import SCHEMA_VARIABLE

_TOO_NEW = (3, 14)

app = typer.Typer(
    help="SFDR adverse impacts, carbon footprint and sustainable-investment shares from your own files.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command()(demo.demo)
app.command()(fetch.fetch)
app.command()(init.init)
app.command()(load.load)
app.command()(build.build)
app.command()(findings.findings)
app.command()(what_if.what_if)
app.command()(matches.matches)
app.command()(loads.loads)
app.command()(loads.unload)
app.command()(data_docs.data_docs)
app.command()(publish.publish)
app.command()(verify.verify)
app.add_typer(export.app, name="export")
app.command()(explain.explain)
app.command()(report.report)


def _show_version(is_wanted: bool) -> None:
    if is_wanted:
        say(f"sfdr-warehouse {version()}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
    schema: Annotated[
        str | None, typer.Option(metavar="NAME", help="The schema of the marts, where a host's file has several.")
    ] = None,
) -> None:
    if schema:
        os.environ[SCHEMA_VARIABLE] = schema
    if sys.version_info >= _TOO_NEW:  # pip refuses it too, but can be told not to
        raise SfdrError(
            "Python 3.14 and later cannot run dbt-core 1.11, which computes the figures. "
            "Install sfdr-warehouse with Python 3.11, 3.12 or 3.13."
        )


def main(given: list[str] | None = None) -> None:
    arguments = sys.argv[1:] if given is None else given  # typer gets None, to expand wildcards on Windows
    arguments = as_json.from_command(arguments)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):  # a name that the terminal cannot show must not end the run
            stream.reconfigure(errors="replace")
    wants_json = as_json.is_wanted(arguments)
    try:
        with redirect_stdout(sys.stderr if wants_json else sys.stdout):
            result = app(given, prog_name="sfdr", standalone_mode=not wants_json)
        if isinstance(result, int):  # typer answers Ctrl-C with a status
            raise KeyboardInterrupt
    except ResultWithStatus as ending:
        if wants_json:
            print(as_json.success(arguments[0], ending.result))
        sys.exit(ending.status)
    except (Exception, KeyboardInterrupt) as error:
        kind, message = _describe(error)
        if wants_json:
            print(as_json.failure(arguments[0], kind, message, error))
        if kind == "fault" and os.environ.get("SFDR_DEBUG"):
            raise
        if kind != "interrupted":
            complain(message)
        sys.exit({"usage": 2, "interrupted": 130}.get(kind, 1))
    print(as_json.success(arguments[0], result))  # without --json, typer has ended the process
    sys.exit(0)


def _describe(error: BaseException) -> tuple[str, str]:
    """The kind of a failure, and its message."""
    if isinstance(error, SfdrError):
        return "refused", str(error)
    if isinstance(error, OSError):
        cause = f"{error.filename or 'A file'}: {error.strerror or error}"
        return "refused", f"{cause}. Check the path, permissions and disk space."
    if isinstance(error, KeyboardInterrupt) or isinstance(error.__cause__, KeyboardInterrupt):  # DuckDB wraps it
        return "interrupted", "The command was interrupted."
    if hasattr(error, "format_message"):
        return "usage", error.format_message()
    return "fault", (
        f"sfdr-warehouse met a fault of its own: {type(error).__name__}: {error}\n"
        "Please report it, with the traceback that SFDR_DEBUG=1 shows."
    )
