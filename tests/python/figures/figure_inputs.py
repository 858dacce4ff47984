"""Made-up input rows, and the mark that puts them beside a test.

A build takes the same time whatever its size, so all scenarios with the same settings share one warehouse: a book.
Each scenario's ids and sectors get a prefix on the way in and lose it on the way out. Countries, names, ISINs and
ENTITY have no prefix, so a scenario that relies on them takes some, or a year, that no other in its book uses.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

import pytest
from stdnum import isin as isin_numbers
from stdnum.iso7064 import mod_97_10

M = 1_000_000
DAY = "2022-12-31"
QUARTERS = ("2022-03-31", "2022-06-30", "2022-09-30", DAY)


class Row(NamedTuple):
    file: str
    cells: dict


@dataclass(frozen=True, eq=False)
class Book:
    name: str
    settings: dict = field(default_factory=dict)
    rules: tuple = ()


@dataclass(frozen=True, eq=False)
class Scenario:
    book: Book
    rows: list


def row(file, /, **cells):
    return Row(file, cells)


def rate(day, currency, per_eur):
    return row("fx_rates", date=day, currency=currency, per_eur=per_eur)


# 31 December 2022 was a Saturday. The mean of 2022 is (1 + 1.2 + 0.95 + 1.25) / 4 = 1.1.
USD_AT_YEAR_END, USD_MEAN = 1.25, 1.1
RATES = (
    rate("2021-12-31", "USD", 2),
    rate("2022-03-31", "USD", 1),
    rate("2022-06-30", "USD", 1.2),
    rate("2022-09-30", "USD", 0.95),
    rate("2022-12-30", "USD", USD_AT_YEAR_END),
)
DEFAULTS = Book("defaults")


def given(*rows, book=DEFAULTS):
    """Marks a test with its inputs: rows, or lists of rows. Tests that share the mark share the rows."""
    flat = [each for item in rows for each in ([item] if isinstance(item, Row) else item)]
    return pytest.mark.scenario(Scenario(book, flat))


def each_given(names, cases, book=DEFAULTS):
    """Runs a test once for each of {id: (rows, *arguments)}."""
    return pytest.mark.parametrize(
        names,
        [pytest.param(*values, id=name, marks=given(rows, book=book)) for name, (rows, *values) in cases.items()],
    )


def line(asset_class, security, millions, portfolio="P", day=DAY, **cells):
    value = {} if millions is None else {"market_value": millions * M, "currency": "EUR"}
    keys = {"portfolio_id": portfolio, "as_of_date": day, "security_id": security, "asset_class": asset_class}
    return Row("holdings", keys | value | cells)


def equity(issuer, millions, portfolio="P", day=DAY, **cells):
    return line("equity", issuer, millions, portfolio, day, **{"issuer_id": issuer} | cells)


def bond(issuer, millions, portfolio="P", day=DAY, **cells):
    return line("corporate_bond", f"{issuer}-BOND", millions, portfolio, day, **{"issuer_id": issuer} | cells)


def sovereign(country, millions, portfolio="P", day=DAY, **cells):
    return line("sovereign_bond", country, millions, portfolio, day, country=country, **cells)


def building(name, millions, **cells):
    return line("real_estate", name, millions, issuer_id=name, **cells)


def units(fund, millions, portfolio="P", day=DAY, **cells):
    return line("fund", f"{fund}-UNITS", millions, portfolio, day, look_through_portfolio_id=fund, **cells)


def cash(millions, portfolio="P", day=DAY, **cells):
    return line("cash", "CASH", millions, portfolio, day, **cells)


def listed(portfolio, kind, **cells):
    return row("portfolios", portfolio_id=portfolio, kind=kind, **cells)


def nav(millions, portfolio="P", day=DAY, currency="EUR"):
    return row("navs", portfolio_id=portfolio, as_of_date=day, nav=millions * M, currency=currency)


def price(security, amount, day=DAY, currency="EUR"):
    return row("prices", security_id=security, as_of_date=day, price=amount, currency=currency)


def issuer(issuer_id, day=DAY, **fields):
    return Row("issuer_data", {"issuer_id": issuer_id, "as_of_date": day, "currency": "EUR"} | fields)


def emitter(issuer_id, evic_millions, tonnes, day=DAY, **fields):
    """A company whose scope 1 and 2 emissions are all in scope 1."""
    return issuer(issuer_id, day, **{"evic": evic_millions * M, "scope_1_tco2e": tonnes, "scope_2_tco2e": 0} | fields)


def country(code, day=DAY, **fields):
    return row("country_data", country=code, as_of_date=day, **fields)


def fund_figures(security, day=DAY, **fields):
    return row("fund_data", security_id=security, as_of_date=day, currency="EUR", **fields)


def msci(issuer_id, day=DAY, **columns):
    return Row("msci", {"issuerid": issuer_id, "issuer_name": None, "as_of_date": day} | columns)


def sustainalytics(entity_id, day=DAY, **columns):
    return row("sustainalytics", entityid=entity_id, as_of_date=day, **columns)


def trucost(institution_id, day=DAY, **columns):
    return row("trucost", institutionid=institution_id, periodenddate=day, **columns)


def isin(start):
    """A made-up ISIN that begins so, with a right check digit."""
    body = start.ljust(11, "Z")
    return body + isin_numbers.calc_check_digit(body)


def lei(start):
    body = start.ljust(18, "Z")
    return body + mod_97_10.calc_check_digits(body)


def near(expected):
    """Equal but for the last digits of a double. None equals only None."""
    if isinstance(expected, tuple | list):
        return type(expected)(map(near, expected))
    return None if expected is None else pytest.approx(expected, rel=1e-9, abs=1e-9)
