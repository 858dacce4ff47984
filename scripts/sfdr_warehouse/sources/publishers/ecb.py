"""The ECB's euro reference rates: a date column, then units per euro under each currency's code."""

from collections.abc import Callable

from sfdr_warehouse.delivery import Delivery
from sfdr_warehouse.reading import Sheet, Table, currency_code, normalise, renamed, sql
from sfdr_warehouse.sources.layout import Context
from sfdr_warehouse.sources.publishers.shapes import position, require_rows, unpivoted

_DATE_HEADERS = ("date", "fecha", "datum", "data")
_RETIRED = {"BGN", "CYP", "EEK", "HRK", "LTL", "LVL", "MTL", "ROL", "SIT", "SKK", "TRL"}
# A euro has always bought several of each of these, so a rate below one is quoted the other way round.
_SMALL_UNITS = ("JPY", "HUF", "KRW", "IDR", "ISK", "INR", "CZK", "SEK", "NOK", "DKK", "CNY", "HKD")
_OWN_RATES = "Use the ECB's file, or the fx_rates layout: date, currency, per_eur."


def read(sheet: Sheet, context: Context) -> list[Delivery] | None:
    header = sheet.find_header(lambda cells: _is_header(renamed(cells, context.options)))
    if header is None:
        return None
    table = Table(sheet, header, context.options, context.connection)
    day = position(table, _DATE_HEADERS)
    currencies = {at: name.upper() for at, name in enumerate(table.names) if _is_currency(name)}
    if "EUR" in currencies.values():
        raise table.error("The rates have a column for EUR, so they may not be per euro", _OWN_RATES, table.header_row)
    return [currencies_across(table, day, currencies)]


def currencies_across(table: Table, day: int, currencies: dict[int, str]) -> Delivery:
    """The rates of a table with a column of dates, and a column for each currency."""
    rates = unpivoted(table, currencies, f"{dates(table, day)} as rate_date")
    columns = {currency: at for at, currency in currencies.items()}
    return delivery(table, rates, {day: "date"} | dict.fromkeys(currencies, "per_eur"), columns.get)


def dates(table: Table, column: int) -> str:
    days = table.date(column)
    table.refuse(f"{days} is null", column, "The row has no date", "Fill in the cell.")
    return days


def delivery(
    table: Table,
    figures: str,
    mapped: dict[int, str],
    column_of: Callable[[str], int | None],
    source: str = "ecb",
    layout: str = "ECB reference rates",
) -> Delivery:
    """Check a relation of source_row, rate_date, label and number. `column_of` places a currency's rates."""
    rates = sql.materialise(
        table.connection,
        f"select source_row, '{source}' as source, rate_date, label as currency, number as per_eur from {figures}",
    )
    require_rows(table, rates, "rates")
    _check(table, rates, column_of)
    return table.delivery("fx_rates", layout, source, {"fx_rates": rates}, mapped)


def _is_header(cells: list[str]) -> bool:
    """A date and mostly currencies. A table that says whose the amounts are holds values, not rates."""
    names = [normalise(cell) for cell in cells if cell]
    if {"isin", "name", "security_id", "portfolio_id", "fund"}.intersection(names):
        return False
    return any(name in _DATE_HEADERS for name in names) and 2 * sum(map(_is_currency, names)) >= len(names)


def _is_currency(name: str) -> bool:
    return len(name) == 3 and (name.upper() in _RETIRED or currency_code(name.upper()) == name.upper())


def _check(table: Table, rates: str, column_of: Callable[[str], int | None]) -> None:
    faults = (
        ("where per_eur <= 0", "The rate is not above zero", "Correct the cell, or write N/A."),
        (
            f"where per_eur < 1 and {sql.one_of('currency', _SMALL_UNITS)}",
            "The rate is in euros per unit, and the ECB's are units per euro",
            _OWN_RATES,
        ),
        (
            "qualify per_eur <> first_value(per_eur) over (partition by rate_date, currency order by source_row)",
            "An earlier row gives another rate for this date",
            "Remove one of them.",
        ),
    )
    for clause, cause, remedy in faults:
        query = f"select source_row, currency from {rates} {clause} order by all limit 1"
        for row, currency in table.connection.execute(query).fetchall():
            raise table.error(cause, remedy, row, column_of(currency))
