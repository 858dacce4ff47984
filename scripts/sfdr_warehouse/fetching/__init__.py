"""Downloading the public data into an input folder. An answer takes its place only once it reads as the right file."""

import filecmp
import os
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.errors import InputError, SfdrError
from sfdr_warehouse.fetching.catalogue import Download
from sfdr_warehouse.fetching.transfer import CutOffError, Network, download_to
from sfdr_warehouse.reading import sql
from sfdr_warehouse.sources import read_file
from sfdr_warehouse.store import database

SUBFOLDER = "public"
# Each edition repeats the earlier years, so a much smaller one is a part.
_LEAST_SHARE_OF_EARLIER = 0.9
_DATE_OF = {"fx_rates": "rate_date", "edgar": "make_date(year::int, 12, 31)"}  # as_of_date elsewhere


@dataclass(frozen=True)
class _Extent:
    values: int
    last_date: date


def fetch(
    download: Download, folder: Path, network: Network, tell: Callable[[str], None], *, accept: bool = False
) -> str:
    """Gives new, updated or unchanged. After an exception the folder has what it had."""
    target = folder / SUBFOLDER / download.file
    target.parent.mkdir(parents=True, exist_ok=True)
    partial = target.with_name(f".{os.getpid()}-{target.name}")  # a load passes over hidden files

    def check() -> _Extent:
        tell("checking")
        return _measure(partial, download)

    try:
        extent, existed = download_to(download.address, partial, network, tell, check), target.exists()
        if existed and filecmp.cmp(partial, target, shallow=False):
            return "unchanged"
        if existed and not accept and (doubt := _doubt(extent, target, download)):
            raise SfdrError(f"{doubt}. To take it anyway, give --accept.")
        partial.replace(target)
        return "updated" if existed else "new"
    finally:
        partial.unlink(missing_ok=True)


def _measure(path: Path, download: Download) -> _Extent:
    remedy = "It may be a login or error page. Check the address in a browser."
    with database.connect(Path(":memory:")) as connection:
        database.create(connection)
        try:
            deliveries = read_file(path, FileOptions(), connection)
        except InputError as error:
            fault = CutOffError if "cut off" in str(error) else SfdrError
            raise fault(f"The answer cannot be read: {error.cause}. {remedy}") from None
        kind = download.publisher.kind
        series = f"where suffix(column_name, {sql.literal(download.column)})" if download.column else ""
        tables = [delivery.tables[kind] for delivery in deliveries if delivery.kind == kind]
        count = sum(sql.count(connection, f"{table} {series}") for table in tables)
        latest = f"select max({_DATE_OF.get(kind, 'as_of_date')})::date from"
        dates = [database.scalar(connection, f"{latest} {table} {series}") for table in tables]
    if not count:
        raise SfdrError(f"The answer is another table than {download.name}. Check the address.")
    return _Extent(count, max(filter(None, dates), default=date.min))


def _doubt(new: _Extent, in_place: Path, download: Download) -> str | None:
    try:
        old = _measure(in_place, download)
    except SfdrError:
        return None
    if new.values < _LEAST_SHARE_OF_EARLIER * old.values:
        return f"The answer has {new.values:,} values and the file in place {old.values:,}, so it may be a part"
    if new.last_date < old.last_date:
        return f"The answer ends on {new.last_date} and the file in place on {old.last_date}, so it may be an old copy"
    return None
