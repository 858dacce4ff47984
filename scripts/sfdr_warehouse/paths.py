"""Paths as Windows, macOS and shared drives have them."""

import os
import shutil
import unicodedata
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock

_STAGED = ".sfdr-new-"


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
    folder.mkdir(parents=True, exist_ok=True)
    for name in {each.name.removesuffix(".lock") for each in folder.glob(f"{_STAGED}{'[0-9a-f]' * 8}*")}:
        with suppress(OSError), _held(folder / name):  # only what a killed run left can be taken, and so cleared
            pass
    with _held(folder / f"{_STAGED}{uuid.uuid4().hex[:8]}") as path:
        path.mkdir()
        yield path


@contextmanager
def _held(path: Path) -> Iterator[Path]:
    """The path, locked against other runs and removed at the end."""
    lock = FileLock(f"{path}.lock", timeout=0)
    lock.acquire()
    try:
        yield path
    finally:
        shutil.rmtree(path, ignore_errors=True)
        lock.release()
        with suppress(OSError):
            os.unlink(lock.lock_file)


def copy_access(source: Path, target: Path) -> None:
    """Let those who may use the source use the file that is to replace it."""
    with suppress(OSError, AttributeError):  # we may not be in that group, and Windows has none
        os.chown(target, -1, source.stat().st_gid)
    shutil.copymode(source, target)


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()
