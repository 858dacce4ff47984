"""Downloading the public data into an input folder. An answer takes its place only once it reads as the right file."""

import filecmp
import os
from collections.abc import Callable
from pathlib import Path

from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.errors import InputError, SfdrError
from sfdr_warehouse.fetching.catalogue import Download
from sfdr_warehouse.fetching.transfer import Network, download_to
from sfdr_warehouse.reading import sql
from sfdr_warehouse.sources import read_file
from sfdr_warehouse.store import database

SUBFOLDER = "public"
# Each edition repeats the earlier years, so a much smaller one is a part.
_LEAST_SHARE_OF_EARLIER = 0.9


def fetch(
    download: Download, folder: Path, network: Network, tell: Callable[[str], None], *, accept: bool = False
) -> str:
    """Gives new, updated or unchanged. After an exception the folder has what it had."""
    target = folder / SUBFOLDER / download.file
    target.parent.mkdir(parents=True, exist_ok=True)
    partial = target.with_name(f".{os.getpid()}-{target.name}")  # a load passes over hidden files
    try:
        download_to(download.address, partial, network, tell)
        tell("checking")
        count, existed = _count_values(partial, download), target.exists()
        if existed and filecmp.cmp(partial, target, shallow=False):
            return "unchanged"
        if existed and not accept and count < _LEAST_SHARE_OF_EARLIER * (before := _count_if_good(target, download)):
            raise SfdrError(
                f"The answer has {count:,} values and the file in place {before:,}, so it may be a part. "
                "To take it anyway, give --accept."
            )
        partial.replace(target)
        return "updated" if existed else "new"
    finally:
        partial.unlink(missing_ok=True)


def _count_values(path: Path, download: Download) -> int:
    remedy = "It may be a login or error page. Check the address in a browser."
    with database.connect(Path(":memory:")) as connection:
        database.create(connection)
        try:
            deliveries = read_file(path, FileOptions(), connection)
        except InputError as error:
            raise SfdrError(f"The answer cannot be read: {error.cause}. {remedy}") from None
        kind = download.publisher.kind
        series = f"where suffix(column_name, {sql.literal(download.column)})" if download.column else ""
        tables = [delivery.tables[kind] for delivery in deliveries if delivery.kind == kind]
        count = sum(sql.count(connection, f"{table} {series}") for table in tables)
    if not count:
        raise SfdrError(f"The answer is another table than {download.name}. Check the address.")
    return count


def _count_if_good(path: Path, download: Download) -> int:
    try:
        return _count_values(path, download)
    except SfdrError:
        return 0
