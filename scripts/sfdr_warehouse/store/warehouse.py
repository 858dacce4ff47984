"""All or nothing: every change is made to a copy, which then takes the warehouse's place in one step."""

import os
import re
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection
from filelock import FileLock, Timeout

from sfdr_warehouse import settings
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.paths import copy_access
from sfdr_warehouse.store import database, hosted, older_marts, replacing

LOCK_WAIT_SECONDS = 1800

# DuckDB names the catalog after the file, and a catalog cannot share its name with a schema or a built-in catalog.
_RESERVED_NAMES = {"raw", "seeds", "staging", "intermediate", "marts", "interface", "main", "temp", "system", "memory"}


def work_folder(warehouse: Path) -> Path:
    """Beside the warehouse, because only a rename within one file system is atomic."""
    path = warehouse.resolve()
    return path.parent / ".sfdr" / path.name


class Stage:
    """A private copy of the warehouse. Nothing done to it counts until `commit`."""

    def __init__(self, warehouse: Path, work: Path) -> None:
        self.shown_as = warehouse
        self.warehouse = warehouse.resolve()
        self.work = work
        self.folder = work / "stage"
        self.spill_folder = self.folder / "spill"
        name = self.warehouse.name
        is_plain = re.fullmatch(r"\w[\w-]*\.duckdb", name, re.ASCII) and name[:-7].lower() not in _RESERVED_NAMES
        self.path = self.folder / (name if is_plain else "warehouse.duckdb")
        self.is_new = not self.warehouse.exists() or self.warehouse.stat().st_size == 0
        self.was_migrated = False
        self._copied_state = self._state()

    def copy(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)  # what a killed run left
        self.folder.mkdir()  # not private: on Windows the warehouse would keep that folder's rights
        self.spill_folder.mkdir(mode=0o700)
        if not self.is_new:
            database.check_is_database(self.warehouse)
            self.path.touch()
            copy_access(self.warehouse, self.path)  # before the data, since the warehouse may be private
            self.path.chmod(self.path.stat().st_mode | 0o600)  # a read-only one is copied too, for a dry run
            shutil.copyfile(self.warehouse, self.path)
            for log, copy in zip(replacing.logs(self.warehouse), replacing.logs(self.path), strict=True):
                if log.exists():  # left by a plain dbt run; opening the copy replays it
                    shutil.copyfile(log, copy)
            self._check_untouched()

    def fill(self) -> None:
        self.copy()
        with database.connect(self.path) as connection:
            if database.is_empty(connection):
                database.create(connection)
            else:
                self.was_migrated = database.migrate(connection, self.shown_as)

    def connect(self, memory_limit: str | None = None) -> DuckDBPyConnection:
        connection = database.connect(self.path)
        connection.execute("set temp_directory = ?", [str(self.spill_folder)])
        connection.execute("set memory_limit = ?", [memory_limit or settings.in_force(connection)["memory_limit"]])
        return connection

    def commit(self) -> None:
        with database.connect(self.path) as connection:
            connection.execute("checkpoint")  # closing would do it too, but would hide a failure
        with self.path.open("rb+") as file:
            os.fsync(file.fileno())
        with replacing.writers_kept_out(self.shown_as):
            self._check_untouched()
            replacing.replace(self.path, self.warehouse, self.work)
        with suppress(OSError):  # Windows and some network file systems cannot sync a folder
            descriptor = os.open(self.warehouse.parent, os.O_RDONLY)
            try:
                os.fsync(descriptor)
            finally:
                os.close(descriptor)

    def _state(self) -> list[tuple[int, int, int]]:
        stats = [path.stat() for path in (self.warehouse, *replacing.logs(self.warehouse)) if path.exists()]
        return [(stat.st_ino, stat.st_size, stat.st_mtime_ns) for stat in stats]

    def _check_untouched(self) -> None:
        if self._state() != self._copied_state:
            raise SfdrError(
                f"Another program, such as dbt, wrote to {self.shown_as} during this run, so the run was not kept. "
                "Let that program finish, then run the command again."
            )


@contextmanager
def staged(warehouse: Path, notify: Callable[[str], None]) -> Iterator[Stage]:
    """A copy to change, with the writers' lock held. Readers are never in the way."""
    _check_not_folder(warehouse)
    if "?" in str(warehouse.resolve()).removeprefix("\\\\?\\"):  # Windows' prefix for long paths
        raise SfdrError(
            f"{warehouse.resolve()} has a question mark in its path, which DuckDB takes for the start "
            "of options. Rename it, or choose another --warehouse."
        )
    if warehouse.exists() and not os.access(warehouse, os.W_OK):  # a rename would pass over that
        raise SfdrError(f"{warehouse} is read-only. Make it writable, or choose another --warehouse.")
    work = work_folder(warehouse)
    with _explained_failures(warehouse):
        work.mkdir(parents=True, exist_ok=True)
        lock = FileLock(work / "lock")
        try:
            lock.acquire(timeout=0)
        except Timeout:
            notify(f"Another sfdr command is changing {warehouse}. Waiting for it to finish.")
            try:
                lock.acquire(timeout=LOCK_WAIT_SECONDS)
            except Timeout:
                raise SfdrError(f"Another sfdr command is still changing {warehouse}. Try again after it.") from None
        try:
            replacing.recover(warehouse.resolve(), work)
            replacing.check_replaceable(warehouse)
            stage = Stage(warehouse, work)
            stage.fill()
            yield stage
        finally:
            shutil.rmtree(work / "stage", ignore_errors=True)
            lock.release()


@contextmanager
def rehearsal(warehouse: Path) -> Iterator[Stage]:
    """A copy that is thrown away, made where it leaves no trace."""
    _check_not_folder(warehouse)
    with _explained_failures(warehouse), tempfile.TemporaryDirectory(prefix="sfdr-") as work:
        stage = Stage(warehouse, Path(work))
        stage.fill()
        yield stage


@contextmanager
def reading(
    warehouse: Path, *, complete_older_marts: bool = False, may_be_hosted: bool = False
) -> Iterator[DuckDBPyConnection]:
    """A read-only connection. A file that is older, or that another program holds for writing, is read from a copy."""
    require(warehouse)
    database.check_is_database(warehouse)
    catalog, is_hosted = warehouse.resolve().name.lstrip(".").partition(".")[0], False
    with suppress(_ReadCopyError):
        try:
            connection = database.connect(warehouse, read_only=True)
        except (duckdb.IOException, duckdb.ConnectionException):
            raise _ReadCopyError from None
        with connection:
            if database.scalar(connection, "select lower(current_database())") in _RESERVED_NAMES:
                raise _ReadCopyError
            if not (is_hosted := may_be_hosted and hosted.has_package(connection)):
                if database.needs_migration(connection, warehouse):
                    raise _ReadCopyError
                if complete_older_marts and older_marts.are_older(connection):
                    raise _ReadCopyError
                yield connection
                return
    if is_hosted:
        with hosted.reading(warehouse, catalog, warehouse) as connection:
            yield connection
        return
    with _explained_failures(warehouse), tempfile.TemporaryDirectory(prefix="sfdr-") as work:
        stage = Stage(warehouse, Path(work))
        stage.copy()
        with database.connect(stage.path) as connection:
            if not (is_hosted := may_be_hosted and hosted.has_package(connection)):
                database.migrate(connection, warehouse)
                if complete_older_marts and older_marts.are_older(connection):
                    older_marts.complete(connection)
        with (
            hosted.reading(stage.path, catalog, warehouse)
            if is_hosted
            else database.connect(stage.path, read_only=True)
        ) as connection:
            yield connection


def require(warehouse: Path) -> None:
    _check_not_folder(warehouse)
    if not warehouse.exists():
        raise SfdrError(
            f"There is no warehouse at {warehouse}. Run `sfdr build DIR` or `sfdr demo`, or give --warehouse."
        )


class _ReadCopyError(Exception):
    """The file cannot be read in place."""


def _check_not_folder(warehouse: Path) -> None:
    if warehouse.is_dir():
        raise SfdrError(f"{warehouse} is a folder. Give --warehouse a file, such as {warehouse / 'warehouse.duckdb'}.")


@contextmanager
def _explained_failures(warehouse: Path) -> Iterator[None]:
    try:
        yield
    except duckdb.OutOfMemoryException as error:
        raise SfdrError(
            f"DuckDB ran out of memory or of disk to spill to: {str(error).splitlines()[0]}. "
            f"Raise the setting memory_limit, or free disk space. {warehouse} is as it was."
        ) from error
    except (OSError, duckdb.IOException, duckdb.FatalException, duckdb.TransactionException) as error:
        raise SfdrError(
            f"A file could not be read or written: {error}. Check the permissions, and that the disk has room for a "
            f"second copy of the warehouse. {warehouse} is as it was; `sfdr verify` tells whether it is damaged."
        ) from error
