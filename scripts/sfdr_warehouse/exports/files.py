"""Writing an output whole or not at all, and never over an input."""

import os
import re
from collections.abc import Collection, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse import paths
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.store import history
from sfdr_warehouse.store.outputs import mark_output, outputs_in


def check_target(connection: DuckDBPyConnection, out: Path, extensions: Collection[str]) -> str:
    """The extension, which names the format."""
    if out.is_dir():
        raise SfdrError(f"{out} is a folder. Give --out the name of a file that ends in {' or '.join(extensions)}.")
    if out.suffix.lower() not in extensions:
        raise SfdrError(f"{out} names no format that can be written. End --out in one of: {', '.join(extensions)}.")
    path = paths.as_on_disk(out.resolve())
    is_theirs = path.exists() and path.name not in outputs_in(path.parent)
    if is_theirs and any(load.path == str(path) for load in history.loads(connection)):
        raise SfdrError(f"{out} is one of the warehouse's input files, and was left alone. Choose another --out.")
    return out.suffix.lower()


@contextmanager
def staging(folder: Path) -> Iterator[Path]:
    with ExitStack() as stack:
        try:
            staged = stack.enter_context(paths.staging(folder))
        except OSError as error:
            raise SfdrError(f"Nothing can be written into {folder}: {error.strerror}. Choose another --out.") from None
        yield staged


@contextmanager
def replacing(out: Path) -> Iterator[Path]:
    """A path to write to, which becomes `out` if the block succeeds."""
    out = out.resolve()
    with staging(out.parent) as folder:
        yield folder / out.name
        move(folder / out.name, out)
    mark_output(out)


def move(finished: Path, out: Path) -> None:
    try:
        os.replace(finished, out)
    except OSError as error:
        raise SfdrError(
            f"{out} could not be replaced: {error.strerror}. Close any program that has it open, or change --out."
        ) from None


def name_part(text: str) -> str:
    """A user's id as a part of a file name."""
    return re.sub(r"[^\w-]+", "_", text)[:80]
