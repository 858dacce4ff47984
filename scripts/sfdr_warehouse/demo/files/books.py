"""The manager's books: portfolios, securities, holdings, NAVs and prices."""

import csv
from datetime import date
from pathlib import Path

from sfdr_warehouse.demo.files.formats import NOTICE, Record, csv_text, table, write_csv, write_text
from sfdr_warehouse.demo.world.chance import Dice, made_up_lei
from sfdr_warehouse.demo.world.markets import QUARTER_ENDS, YEARS, per_eur, year_end
from sfdr_warehouse.demo.world.portfolios import histories, portfolios
from sfdr_warehouse.demo.world.securities import BOND_UNIT, Security
from sfdr_warehouse.demo.world.trading import Line, Portfolio

# The SFDR article, and the month in which the financial year ends.
_DISCLOSING = {"GLOBAL_EQUITY": (8, 12), "EURO_BOND": (8, 9), "BALANCED": (8, 12), "SUSTAINABLE": (9, 12)}
_GIVEN_AS_WEIGHTS = "BM_EUROPE"
_GIVEN_AS_ISHARES = ("US_EQUITY", QUARTER_ENDS[-1])


def write(folder: Path) -> None:
    folder /= "books"
    holdings: list[Record] = []
    weights: list[Record] = []
    navs: list[Record] = []
    held: dict[str, Security] = {}
    for portfolio in portfolios():
        for day, lines in histories()[portfolio.portfolio_id].items():
            key: Record = {"portfolio_id": portfolio.portfolio_id, "as_of_date": day}
            held |= {line.security.security_id: line.security for line in lines}
            if portfolio.portfolio_id == _GIVEN_AS_WEIGHTS:
                weights += [key | weight for weight in _weights(lines, day)]
            elif (portfolio.portfolio_id, day) == _GIVEN_AS_ISHARES:
                write_text(folder / "made_up_ishares_holdings.csv", _ishares(lines, day))
            else:
                holdings += [key | _holding(line, day) for line in lines]
            if portfolio.kind != "benchmark":
                navs.append(key | {"nav": _nav(portfolio, lines, day), "currency": portfolio.currency})
    securities = [held[security_id] for security_id in sorted(held)]

    write_csv(folder / "portfolios.csv", table([_portfolio(portfolio) for portfolio in portfolios()]))
    write_csv(folder / "securities.csv", table([_security(security) for security in securities]))
    write_csv(folder / "holdings.csv", table(holdings))
    write_csv(folder / "benchmark_weights.csv", table(weights))
    write_csv(folder / "navs.csv", table(navs))
    write_csv(folder / "prices.csv", table(_prices(securities)))


def _portfolio(portfolio: Portfolio) -> Record:
    record = {column: getattr(portfolio, column) for column in ("portfolio_id", "name", "kind", "benchmark_id", "isin")}
    if portfolio.kind == "fund":
        article, year_end_month = _DISCLOSING.get(portfolio.portfolio_id, (6, 12))
        lei = made_up_lei(900 + portfolios().index(portfolio))
        record |= {"sfdr_article": article, "year_end_month": year_end_month, "lei": lei}
    return record


def _security(security: Security) -> Record:
    is_issued_security = security.is_bond or security.asset_class == "equity"
    return {
        "security_id": security.security_id,
        "name": security.name,
        "asset_class": security.asset_class,
        "bond_label": security.bond_label,
        "is_eu_green_bond": security.is_eu_green_bond if is_issued_security else None,
        "taxonomy_proceeds_share": _aligned_proceeds(security),
        **security.keys,
    }


def _aligned_proceeds(security: Security) -> float | None:
    """The terms of half of the green bonds tie some of their proceeds to aligned activities."""
    dice = Dice("proceeds", security.security_id)
    is_tied = security.bond_label == "green" and not security.is_eu_green_bond and dice.chance(0.5)
    return round(dice.between(0.4, 0.95), 2) if is_tied else None


def _holding(line: Line, day: date) -> Record:
    security = line.security
    has_units = security.asset_class not in ("cash", "derivative", "real_estate")
    return {
        "security_id": security.security_id,
        "market_value": f"{line.value(day):.2f}",
        "currency": security.currency,
        "quantity": int(line.quantity) if has_units else None,
        "nominal": int(line.quantity) * BOND_UNIT if security.is_bond else None,
    }


def _weights(lines: list[Line], day: date) -> list[Record]:
    total = sum(line.value_eur(day) for line in lines)
    return [
        {"security_id": line.security.security_id, "weight": f"{line.value_eur(day) / total:.8f}"} for line in lines
    ]


def _nav(portfolio: Portfolio, lines: list[Line], day: date) -> str:
    """A little more than the lines, as accrued income is not among them."""
    accrued = Dice("accrued", portfolio.portfolio_id, day).between(0.0002, 0.002)
    return f"{sum(line.value_eur(day) for line in lines) * (1 + accrued) * per_eur(portfolio.currency, day):.2f}"


def _prices(securities: list[Security]) -> list[Record]:
    return [
        {"security_id": s.security_id, "as_of_date": day, "price": f"{s.prices[day]:.2f}", "currency": s.currency}
        for s in securities
        for day in map(year_end, YEARS[1:])
        if s.company and s.issued <= day
    ]


def _ishares(lines: list[Line], day: date) -> str:
    header = (
        "Issuer Ticker,Name,Asset Class,Weight (%),Price,Nominal,Market Value,Notional Value,Sector,ISIN,Exchange,"
        "Location,Market Currency"
    )
    total = sum(line.value(day) for line in lines)
    rows = []
    for line in sorted(lines, key=lambda line: -line.value(day)):
        company, value = line.security.company, line.value(day)
        numbers = [f"{n:,.2f}" for n in (100 * value / total, line.security.prices[day], line.quantity, value, value)]
        if company:
            listing = [company.industry.sector, company.isin, "Made-up Exchange", company.country.name]
            rows.append([f"ZZ{company.number:03d}", company.name.upper(), "Equity", *numbers, *listing, "USD"])
        else:
            rows.append(["USD", "USD CASH", "Cash", *numbers, "Cash and/or Derivatives", "-", "-", "-", "USD"])
    title = f'\ufeffFund Holdings as of,"{day.day}/Dec/{day.year}"\n"{NOTICE}"\n\xa0\n'
    return f"{title}{header}\n{csv_text(rows, quoting=csv.QUOTE_ALL)}"
