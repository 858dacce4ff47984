"""Paths as Windows, macOS and shared drives have them."""

import os
import shutil
import unicodedata
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path


def relative(path: Path | str, start: Path | str) -> str:
    """The path from `start`, or the whole path where they are on different drives."""
    try:
        return os.path.relpath(path, start)
    except ValueError:
        return str(path)


def as_on_disk(path: Path) -> Path:
    """An absolute path in the disk's own spelling. macOS opens Holdings.csv as holdings.csv, and keeps either."""
    if not path.exists():
        return path
    spelt = Path(path.anchor)
    for part in path.parts[1:]:
        names = [part]
        with suppress(OSError):  # a folder may be passed through but not listed
            names = os.listdir(spelt)
        spelt /= part if part in names else next((name for name in names if _folded(name) == _folded(part)), part)
    return spelt


@contextmanager
def staging(folder: Path) -> Iterator[Path]:
    """A hidden folder inside this one, from which a finished file moves into place in one step.

    Not tempfile's: Windows makes that its owner's alone, and a file keeps those rights when it moves out.
    """
    path = folder / f".sfdr-new-{uuid.uuid4().hex[:8]}"
    path.mkdir(parents=True)
    try:
        yield path
    finally:
        shutil.rmtree(path, ignore_errors=True)


def copy_access(source: Path, target: Path) -> None:
    """Let those who may use the source use the file that is to replace it."""
    with suppress(OSError, AttributeError):  # we may not be in that group, and Windows has none
        os.chown(target, -1, source.stat().st_gid)
    shutil.copymode(source, target)


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()
