"""Reference rates from the ECB Data Portal, which names each series by a key such as EXR.D.USD.EUR.SP00.A."""

import re

from sfdr_warehouse.delivery import Delivery
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Sheet, Table, read_numbers
from sfdr_warehouse.sources.layout import Context
from sfdr_warehouse.sources.publishers import ecb
from sfdr_warehouse.sources.publishers.shapes import header_with, position

_KEY = re.compile(r"\bEXR(?:\.\w+){5}")


def read(sheet: Sheet, context: Context) -> list[Delivery] | None:
    options = context.options
    if header := header_with(sheet, options, ["key"], ["currency_denom"], ["time_period"], ["obs_value"]):
        return [_row_per_rate(Table(sheet, header, options, context.connection))]
    header = header_with(sheet, options, ["date"])
    if header and any(map(_KEY.search, header[1])):
        return [_series_across(Table(sheet, header, options, context.connection))]
    return None


def _currency(text: str) -> str:
    """A month's mean is dated at the month's end, where it would pass for that day's rate."""
    match = re.search(r"\bEXR\.D\.([A-Z]{3})\.EUR\.SP00\.A\b", text)
    if not match:
        remedy = "Download the daily series, such as EXR.D.USD.EUR.SP00.A, or eurofxref-hist.zip."
        raise InputError(f"{text} is not a daily reference rate per euro", remedy)
    return match[1]


def _row_per_rate(table: Table) -> Delivery:
    key, day, value = (position(table, [name]) for name in ("key", "time_period", "obs_value"))
    table.refuse(f"c{key} is null", key, "The row has no series key", "Fill in the cell.")
    rates = (
        f"(select source_row, {table.translate(key, _currency)} as label, {ecb.dates(table, day)} as rate_date, "
        f"{read_numbers(table, [value])[value].sql} as number from {table.rows} where number is not null)"
    )
    return ecb.delivery(table, rates, {key: "currency", day: "date", value: "per_eur"}, lambda _: value)


def _series_across(table: Table) -> Delivery:
    currencies = {}
    for at, header in enumerate(table.headers):
        if _KEY.search(header):
            try:
                currencies[at] = _currency(header)
            except InputError as error:
                raise table.error(error.cause, error.remedy, table.header_row) from None
    return ecb.currencies_across(table, position(table, ["date"]), currencies)
