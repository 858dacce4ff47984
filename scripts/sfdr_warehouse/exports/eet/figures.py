"""The fields that the marts fill, by field number."""

import math
import re
from collections import defaultdict
from collections.abc import Mapping
from functools import cache

import pycountry
from duckdb import DuckDBPyConnection

from sfdr_warehouse.exports.eet.template import as_number, fields
from sfdr_warehouse.marts.lookup import Record, has_drifted
from sfdr_warehouse.project import seed
from sfdr_warehouse.store.database import records

# Value, coverage and eligible assets of the scope 1+2 totals, each of which is two lines of the statement.
_SCOPE_12 = {"T1.1": ("30140", "30160", "30170"), "T2.18": ("32200", "32220", "32230")}
_MINIMUMS = {"promoting": "20400", "sustainable": "20420", "environmental": "20440", "social": "20470"}
_MINIMUMS_BY_ARTICLE = {"8": {"sustainable": "20180"}, "9": {"environmental": "20220", "social": "20250"}}

_FUNDS = """
    with quarters as (
        select portfolio_id, max(as_of_date) as as_of_date, avg(all_investments_eur) as mean_investments_eur,
            arg_max(all_investments_eur, as_of_date) as last_investments_eur
        from marts.pai_quarters where year = $1 and metric_id = 'T1.2' group by all
    ),
    minimums as (
        select portfolio_id, as_of_date, map(list(commitment), list(minimum_share)) as minimums
        from marts.sustainable_commitments group by all
    )
    select
        portfolio_id, name, kind, isin, as_of_date, mean_investments_eur, last_investments_eur, nav_eur, minimums,
        promotes_share, sustainable_share, environmental_share, social_share, shares.coverage_share,
        coalesce(last_day(as_of_date), make_date($1, 12, 31)) as reference_date
    from marts.portfolios
    left join quarters using (portfolio_id)
    left join (from marts.carbon_footprint where asset_group = 'total') using (portfolio_id, as_of_date)
    left join marts.sustainable_shares as shares using (portfolio_id, as_of_date)
    left join minimums using (portfolio_id, as_of_date)
    order by portfolio_id
"""
_COUNTRIES = """
    select portfolio_id, substr(investee_id, 9) as country, bool_or(datum = 1) as is_flagged
    from marts.pai_contributions
    semi join (from marts.pai_quarters where year = $1 and metric_id = 'T1.16.count')
        using (basis, portfolio_id, as_of_date)
    where metric_id = 'T1.16.count' and year(as_of_date) = $1 and starts_with(investee_id, 'country:')
    group by all
"""


def read_portfolios(connection: DuckDBPyConnection, year: int) -> list[Record]:
    """Each as at its last quarter-end, with its `statement` by metric and the `countries` held in the year."""
    statements: dict[str, dict[str, Record]] = defaultdict(dict)
    for row in records(connection, "from marts.pai_statement where year = ?", [year]):
        statements[row["portfolio_id"]][row["metric_id"]] = row
    countries: dict[str, dict[str, bool]] = defaultdict(dict)
    for portfolio, code, is_flagged in connection.execute(_COUNTRIES, [year]).fetchall():
        country = pycountry.countries.get(alpha_3=code)
        if alpha_2 := country.alpha_2 if country else {"XKX": "XK"}.get(code):
            countries[portfolio][alpha_2] = bool(is_flagged)
    return [
        row | {"statement": statements[row["portfolio_id"]], "countries": countries[row["portfolio_id"]]}
        for row in records(connection, _FUNDS, [year])
    ]


@cache
def metric_fields() -> dict[str, tuple[str, str, str]]:
    """Metric -> its value, coverage and eligible-assets fields, from the mapping that reads a received EET."""
    codes = {row["field"]: row["column_name"] for row in seed("vendor_mappings") if row["source"] == "eet"}
    names = {row["metric_id"]: re.sub("[^a-z0-9]+", "_", row["metric_id"].lower()) for row in seed("pai_metrics")}
    return {
        metric_id: (codes[name], codes[f"{name}_coverage"], codes[f"{name}_eligible"])
        for metric_id, name in names.items()
        if name in codes
    }


def coverage_fields() -> dict[str, str]:
    """Value field -> its coverage field."""
    return {value: coverage for value, coverage, _ in (*metric_fields().values(), *_SCOPE_12.values())}


def figures(fund: Record, static: Mapping[str, str]) -> dict[str, str]:
    """What is unknown is left out."""
    numbers = _impacts(fund["statement"]) | _minimums(fund, static) | {"70010": fund["nav_eur"]}
    texts = _countries(fund)
    if fund["coverage_share"] or fund["promotes_share"]:  # without ESG data the mart's zeros are no finding
        numbers |= _last_reported(fund)
        texts["20480"] = fund["as_of_date"].isoformat()
    if numbers.get("20180"):
        texts["20170"] = "Y"
    return {code: as_number(value) for code, value in numbers.items() if value is not None} | texts


def _impacts(statement: Mapping[str, Record]) -> dict[str, float | None]:
    numbers: dict[str, float | None] = {}
    for metric_id, (value, coverage, eligible) in metric_fields().items():
        if row := statement.get(metric_id):
            numbers |= {value: _known(row), coverage: row["coverage_share"], eligible: row["eligible_share"]}
            if fields()[value].type == "integer" and numbers[value]:
                numbers[value] = math.ceil(row["value"])  # up, so that a country held for one quarter still shows
    for indicator, (value, coverage, eligible) in _SCOPE_12.items():
        scopes = [statement.get(f"{indicator}.scope_{scope}") for scope in (1, 2)]
        if scopes[0] and scopes[1]:
            first, second = _known(scopes[0]), _known(scopes[1])
            shares = [scopes[0]["coverage_share"], scopes[1]["coverage_share"]]
            numbers[value] = None if first is None or second is None else first + second
            numbers[coverage] = None if None in shares else min(shares)
            numbers[eligible] = scopes[0]["eligible_share"]
    return numbers


def _known(row: Record) -> float | None:
    """The template takes a value only where there is coverage: the 0 of "not applicable" is none."""
    value: float | None = row["value"]
    return None if 0 in (row["coverage_share"], row["eligible_share"]) and not value else value


def _minimums(fund: Record, static: Mapping[str, str]) -> dict[str, float | None]:
    article = static.get("20050") if static.get("20040") == "0" else static.get("20040")
    places = [*_MINIMUMS.items(), *_MINIMUMS_BY_ARTICLE.get(article or "", {}).items()]
    return {code: (fund["minimums"] or {}).get(commitment) for commitment, code in places}


def _last_reported(fund: Record) -> dict[str, float | None]:
    """The boxes of the periodic report's allocation chart, two of which are what the others leave."""
    return {
        "20490": fund["promotes_share"],
        "20500": round(1 - fund["promotes_share"], 12),
        "20510": fund["sustainable_share"],
        "20520": max(0, round(fund["promotes_share"] - fund["sustainable_share"], 11)),
        "20530": fund["environmental_share"],
        "20560": fund["social_share"],
    }


def _countries(fund: Record) -> dict[str, str]:
    row = fund["statement"].get("T1.16.count")
    if row is None or has_drifted(row):  # today's countries would not match the published count
        return {}
    held = sorted(fund["countries"])
    lists = {"100000": [code for code in held if fund["countries"][code]], "100010": held}
    return {code: ";".join(countries) for code, countries in lists.items() if countries}
