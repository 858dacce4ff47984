"""Putting a new file in the warehouse's place while other programs may have it open.

DuckDB finds a file's write-ahead log by name, and in our storage format a log does not say whose it is. A program that
went on writing to the old file would leave a log that the next one to open the new file applies to it. So a file that
is held for writing is never replaced. One that is held for reading is.
"""

import errno
import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from sfdr_warehouse.errors import SfdrError

_ASIDE = "aside.duckdb"


def logs(path: Path) -> list[Path]:
    """The write-ahead log, and those that DuckDB keeps during a checkpoint or a recovery."""
    return [path.with_name(path.name + suffix) for suffix in (".wal", ".wal.checkpoint", ".wal.recovery")]


def check_replaceable(warehouse: Path) -> None:
    with writers_kept_out(warehouse):
        pass


@contextmanager
def writers_kept_out(warehouse: Path) -> Iterator[None]:
    """Refuses a file that is held for writing, and holds it as a DuckDB reader does, so that no writer gets in."""
    path = warehouse.resolve()
    with ExitStack() as stack:
        if path.exists():
            try:
                os.rename(path, path)  # does nothing, but fails on Windows where the holder allows no renaming
            except PermissionError:
                raise SfdrError(
                    f"{warehouse} is open in another program, such as a BI tool, and cannot be replaced. Close it "
                    "there and run the command again, or point that program at the files of `sfdr export marts`."
                ) from None
            if not _share(path, stack):
                raise _held_for_writing(warehouse)
        yield


def replace(new: Path, warehouse: Path, work: Path) -> None:
    """The old file and its logs go to the new file's folder, which the caller clears."""
    moved: list[tuple[Path, Path]] = []
    try:
        for log in filter(Path.exists, logs(warehouse)):  # without its log the old file is still whole
            os.replace(log, kept := new.with_name(f"replaced-{log.name}"))
            moved.append((kept, log))
        try:
            os.replace(new, warehouse)
        except PermissionError:
            # Windows replaces no open file, but DuckDB lets its file be renamed.
            os.replace(warehouse, work / _ASIDE)
            moved.append((work / _ASIDE, warehouse))
            if not _can_be_read(work / _ASIDE):
                raise _held_for_writing(warehouse) from None
            os.replace(new, warehouse)
    except BaseException:
        for kept, original in moved:
            os.replace(kept, original)
        raise
    recover(warehouse, work)


def recover(warehouse: Path, work: Path) -> None:
    """Put back a file that a killed run had moved aside, or remove one that was replaced."""
    if (aside := work / _ASIDE).exists():
        if warehouse.exists():
            with suppress(OSError):
                aside.unlink()
        else:
            os.replace(aside, warehouse)


def _can_be_read(path: Path) -> bool:
    """On Windows, DuckDB shares the reading of a file that it reads, and none of a file that it may write."""
    try:
        path.open("rb").close()
    except PermissionError:
        return False
    return True


if sys.platform == "win32":

    def _share(path: Path, stack: ExitStack) -> bool:
        return _can_be_read(path)

else:
    import fcntl

    def _share(path: Path, stack: ExitStack) -> bool:
        if _is_open_here_for_writing(path):
            return False
        try:
            fcntl.lockf(stack.enter_context(path.open("rb")), fcntl.LOCK_SH | fcntl.LOCK_NB)
        except OSError as error:  # on a file system without locks, DuckDB cannot open it for writing either
            return error.errno not in (errno.EACCES, errno.EAGAIN)
        return True

    def _is_open_here_for_writing(path: Path) -> bool:
        """A process does not meet its own locks, and a notebook may both connect and build."""
        wanted = path.stat()
        for name in os.listdir("/dev/fd") if os.path.isdir("/dev/fd") else []:
            with suppress(OSError):
                if os.path.samestat(os.fstat(int(name)), wanted) and fcntl.fcntl(int(name), fcntl.F_GETFL) & os.O_RDWR:
                    return True
        return False


def _held_for_writing(warehouse: Path) -> SfdrError:
    return SfdrError(
        f"{warehouse} is open for writing in another program, such as a SQL client or dbt, whose next write would "
        "damage a new warehouse. Close it there, or connect read-only (`duckdb -readonly`, or access_mode READ_ONLY), "
        "and run the command again."
    )
