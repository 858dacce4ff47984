"""Made-up input files of any size, in the plain layouts, with every field filled."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path

import duckdb

from sfdr_warehouse.project import seed

COUNTRIES = ["AUT", "BEL", "BRA", "CAN", "DEU", "FIN", "GBR", "IND", "JPN", "MEX", "NLD", "POL", "SWE", "USA", "ZAF"]
PROPERTIES = 100
FUND_OF_FUNDS_EVERY = 50

# Ranges in which the figures stay plausible: parts below their wholes, and ownership below 100%.
RANGES = {
    "evic": (5e10, 2e11),
    "asset_value": (5e9, 1e10),
    "revenue": (1e9, 5e10),
    "pretax_profit": (1e8, 1e9),
    "tax_paid": (1e6, 5e7),
    "energy_consumed_gwh": (5e3, 1e4),
    "energy_produced_gwh": (5e3, 1e4),
    "water_consumed_m3": (1e6, 1e7),
    "building_materials_t": (2e3, 1e4),
    "plot_area_m2": (2e3, 1e4),
    "board_women": (0, 8),
    "board_members": (8, 16),
    "esg_risk_score": (5, 45),
    "hours_worked": (1e6, 1e8),
    **dict.fromkeys(("scope_1_tco2e", "scope_2_tco2e", "scope_2_market_tco2e", "scope_3_tco2e"), (1e4, 1e6)),
    "scope_12_tco2e": (2e6, 3e6),
    "scope_123_tco2e": (4e6, 5e6),
    **dict.fromkeys(("ghg_tco2e", "co2_t", "country_scope_123_tco2e"), (5e7, 1e9)),
    **{row["field"]: (0, 0.01) for row in seed("fields") if row["field"].startswith("taxonomy_")},
    **{f"taxonomy_{kpi}_share": (0.1, 0.3) for kpi in ("turnover", "capex", "opex")},
    **{f"taxonomy_{kpi}_eligible_share": (0.3, 0.9) for kpi in ("turnover", "capex", "opex")},
    "gdp_usd": (2e11, 5e12),
    "gdp_ppp_usd": (2e11, 5e12),
}


@dataclass(frozen=True)
class Size:
    portfolios: int
    positions: int
    issuers: int
    dates: tuple[date, ...]

    @property
    def lines(self) -> int:
        return self.portfolios * self.positions * len(self.dates)


def uniform(*keys: str) -> str:
    return f"(hash({', '.join(keys)}) % 1000003 / 1000003)"


def cell(field: dict[str, str]) -> str:
    """SQL for a made-up value of the field, for investee i in year y."""
    name = field["field"]
    draw = uniform("i", "y", f"'{name}'")
    if field["type"] == "flag":
        return f"{draw} < 0.1"
    if name == "sector":
        return "'Sector ' || i % 40"
    if name == "nace_code":
        return (
            "['01.11', '06.10', '20.20', '24.10', '35.11', '36.00', '41.20', '47.11', '49.10', '64.19', '68.20']"
            "[i % 11 + 1]"
        )
    if name == "nace_section":
        return "'ABCCDEFGHKL'[i % 11 + 1]"
    if field["type"] == "text":
        words = sorted({row["value"] for row in seed("code_words") if row["code_list"] == field["code_list"]} - {""})
        if field["code_list"] == "risk_level":
            words += ["low", "medium"] * 10
        return f"{words}[floor({draw} * {len(words)})::int + 1]"
    lowest = max(float(field["minimum"] or 0), 0)
    low, high = RANGES.get(name, (lowest, min(float(field["maximum"]), lowest + 1000)))
    return f"round({low} + {draw} * {high - low}, {4 if high <= 1 else 0})"


def _cells(subject: str) -> str:
    return ", ".join(f"{cell(field)} as {field['field']}" for field in seed("fields") if field["subject"] == subject)


def write_csv(path: Path, select: str, **tables: object) -> None:
    with duckdb.connect() as connection:
        connection.execute("set enable_progress_bar = false")
        for name, table in tables.items():
            connection.register(name, table)
        connection.sql(select).write_csv(str(path))


def write_holdings(path: Path, size: Size, dates: tuple[date, ...]) -> None:
    """Every portfolio holds shares and bonds, some governments, a property and cash. A few hold other funds too."""
    days = ", ".join(f"date '{day}'" for day in dates)
    write_csv(
        path,
        f"""
        with lines as (
            select p, n, as_of_date, year(as_of_date) * 12 + month(as_of_date) as m,
                -- A tenth of the lines turn over at each date.
                hash(p, n, (m // 3 + n) // 10) % {size.issuers} as i,
                round(2000 + 30000 * {uniform("p", "n")}) * if(n % 97 = 96, -1, 1) as units
            from unnest([{days}]) as dates(as_of_date),
                range({size.portfolios}) as a(p), range({size.positions}) as b(n)
        )
        select 'P' || p as portfolio_id, as_of_date,
            case
                when n = 0 then 'CASH'
                when n = 1 then 'PROPERTY-' || i % {PROPERTIES}
                when n < 5 and p % {FUND_OF_FUNDS_EVERY} = 0 and p + n < {size.portfolios} then 'UNITS-P' || (p + n)
                when n % 50 = 5 then 'GOV-' || {COUNTRIES}[i::int % {len(COUNTRIES)} + 1]
                when n % 3 = 0 then 'BOND-' || i
                else 'SHARE-' || i
            end as security_id,
            round(units * (45 + 10 * {uniform("i", "m")}), 2) as market_value,
            ['EUR', 'USD', 'GBP'][i::int % 3 + 1] as currency,
            if(security_id like 'SHARE%', units::bigint, null) as quantity
        from lines
        order by as_of_date, p, n
        """,
    )


def write_public_data(folder: Path, first: int, last: int) -> None:
    """Countries' data at the end of each year before the last, and daily rates until a year after it."""
    write_csv(
        folder / "country_data.csv",
        f"""
        select country, make_date(y, 12, 31) as as_of_date, {_cells("country")}
        from range({first}, {last}) as years(y), (select unnest({COUNTRIES}) as country, hash(country) as i)""",
    )
    write_csv(
        folder / "fx_rates.csv",
        f"""
        select day::date as date, currency, round(rate + 0.05 * {uniform("day")}, 4) as per_eur
        from range(date '{first}-01-01', date '{last + 2}-01-01', interval 1 day) as days(day),
            (values ('USD', 1.08), ('GBP', 0.84)) as rates(currency, rate)""",
    )


def write_inputs(folder: Path, size: Size) -> None:
    """Issuer and country data are dated at the end of each year before a year with holdings."""
    folder.mkdir(parents=True)
    first, last = size.dates[0].year - 1, size.dates[-1].year
    years = f"range({first}, {last}) as years(y)"
    issuers = f"range({size.issuers}) as issuers(i)"
    dated = "make_date(y, 12, 31) as as_of_date"
    currency = "['EUR', 'USD', 'GBP'][i % 3 + 1] as currency"
    selects = {
        "issuer_data": f"""
            select 'I' || i as issuer_id, {dated}, 'Made-up issuer ' || i as name, {currency},
                ['reported', 'reported', 'revenue'][i // 3 % 3 + 1] as data_quality, {_cells("company")}
            from {years}, {issuers}""",
        "property_data": f"""
            select 'PROPERTY-' || i as issuer_id, {dated}, 'EUR' as currency, {_cells("real_estate")},
                100 + i as scope_1_tco2e, 200 + i as scope_2_tco2e, 50 + i as scope_3_tco2e
            from {years}, range({PROPERTIES}) as properties(i)""",
        "prices": f"""
            select 'SHARE-' || i as security_id, {dated}, round(45 + 10 * {uniform("i", "y")}, 2) as price, {currency}
            from {years}, {issuers}""",
        "portfolios": f"""
            select 'P' || p as portfolio_id, 'Made-up portfolio ' || p as name,
                if(p % 100 = 99, 'benchmark', 'fund') as kind,
                if(p % 100 != 99 and p // 100 * 100 + 99 < {size.portfolios}, 'P' || (p // 100 * 100 + 99), null)
                    as benchmark_id
            from range({size.portfolios}) as portfolios(p)""",
        "securities": f"""
            select 'SHARE-' || i as security_id, 'I' || i as issuer_id, 'equity' as asset_class from {issuers}
            union all by name
            select 'BOND-' || i as security_id, 'I' || i as issuer_id, 'corporate_bond' as asset_class,
                if(i % 20 = 0, 'green', null) as bond_label, i % 100 = 0 as is_eu_green_bond from {issuers}
            union all by name
            select 'GOV-' || country as security_id, 'sovereign_bond' as asset_class, country,
                false as is_eu_green_bond from (select unnest({COUNTRIES}) as country)
            union all by name
            select 'PROPERTY-' || i as security_id, 'real_estate' as asset_class from range({PROPERTIES}) as t(i)
            union all by name
            select 'UNITS-P' || p as security_id, 'fund' as asset_class, 'P' || p as look_through_portfolio_id
            from range({size.portfolios}) as portfolios(p)
            union all by name
            select 'CASH' as security_id, 'cash' as asset_class""",
    }
    for name, select in selects.items():
        write_csv(folder / f"{name}.csv", select)
    write_public_data(folder, first, last)
    write_holdings(folder / "holdings.csv", size, size.dates)
