"""The fields that the marts fill, by field number."""

import re
from collections import defaultdict
from functools import cache

import pycountry
from duckdb import DuckDBPyConnection

from sfdr_warehouse.exports.eet.template import as_number
from sfdr_warehouse.marts.lookup import Record, has_drifted
from sfdr_warehouse.project import seed
from sfdr_warehouse.store.database import has_table, records

# Value, coverage and eligible assets of the scope 1+2 totals, which a received EET does not need.
_SCOPE_12 = {"T1.1.scope_12": ("30140", "30160", "30170"), "T2.18.scope_12": ("32200", "32220", "32230")}
# The boxes of the periodic report's allocation chart.
_LAST_REPORTED = {
    "20490": "promotes_share",
    "20500": "not_promoting_share",
    "20510": "sustainable_share",
    "20520": "only_promoting_share",
    "20530": "environmental_share",
    "20540": "taxonomy_aligned_share",
    "20550": "other_environmental_share",
    "20560": "social_share",
}
_LAST_REPORTED_UNDER_ARTICLE_9 = {"20500": "not_sustainable_share"}
_MINIMUMS = {"promoting": "20400", "sustainable": "20420", "environmental": "20440", "social": "20470"}
_MINIMUMS_BY_ARTICLE = {"8": {"sustainable": "20180"}, "9": {"environmental": "20220", "social": "20250"}}

_INDICATORS = """
    select * from marts.eet_indicators
    left join (
        select portfolio_id, year, metric_id, value as stated_value, recomputed_value, method, is_published
        from marts.pai_statement
    ) using (portfolio_id, year, metric_id)
    where year = ?
"""
_REPORTS = """
    select portfolio_id, claims_taxonomy_alignment, coalesce(list(metric_id) filter (is_pai), []) as considered_pais
    from marts.periodic_reports left join marts.periodic_indicators using (portfolio_id, year)
    where year = ? and sfdr_article in (8, 9) group by all
"""
_COUNTRIES = "select portfolio_id, country, is_flagged from marts.pai_countries where year = $1"
# A warehouse that an earlier version built knows only the countries that are held directly.
_DIRECT_COUNTRIES = """
    select portfolio_id, substr(investee_id, 9) as country, bool_or(datum = 1) as is_flagged
    from marts.pai_contributions
    semi join (from marts.pai_quarters where year = $1 and metric_id = 'T1.16.count')
        using (basis, portfolio_id, as_of_date)
    where metric_id = 'T1.16.count' and year(as_of_date) = $1 and starts_with(investee_id, 'country:')
    group by all
"""


def read_products(connection: DuckDBPyConnection, year: int) -> list[Record]:
    """Each share class, with its fund's `indicators` by metric and the `countries` held in the year."""
    indicators: dict[str, dict[str, Record]] = defaultdict(dict)
    for row in records(connection, _INDICATORS, [year]):
        indicators[row["portfolio_id"]][row["metric_id"]] = row
    countries: dict[str, dict[str, bool]] = defaultdict(dict)
    query = _COUNTRIES if has_table(connection, "marts", "pai_countries") else _DIRECT_COUNTRIES
    for portfolio, code, is_flagged in connection.execute(query, [year]).fetchall():
        country = pycountry.countries.get(alpha_3=code)
        if alpha_2 := country.alpha_2 if country else {"XKX": "XK"}.get(code):
            countries[portfolio][alpha_2] = bool(is_flagged)
    reports = {row["portfolio_id"]: row for row in records(connection, _REPORTS, [year])}
    return [
        row
        | {"indicators": indicators[row["portfolio_id"]], "countries": countries[row["portfolio_id"]]}
        | reports.get(row["portfolio_id"], {"claims_taxonomy_alignment": None, "considered_pais": None})
        for row in records(connection, "from marts.eet_products where year = ? order by all", [year])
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


def value_fields() -> dict[str, str]:
    return {metric: value for metric, (value, _, _) in metric_fields().items()}


def coverage_fields() -> dict[str, str]:
    """Value field -> its coverage field."""
    return {value: coverage for value, coverage, _ in (*metric_fields().values(), *_SCOPE_12.values())}


def figures(product: Record, article: str | None) -> dict[str, str]:
    """What is unknown is left out, and so is the periodic report of a product that has none."""
    numbers = {"70010": product["nav_eur"]}
    for metric_id, codes in (metric_fields() | _SCOPE_12).items():
        if row := product["indicators"].get(metric_id):
            numbers |= zip(codes, (row["value"], row["coverage_share"], row["eligible_share"]), strict=True)
    for commitment, code in (*_MINIMUMS.items(), *_MINIMUMS_BY_ARTICLE.get(article or "", {}).items()):
        numbers[code] = product[f"minimum_{commitment}_share"]
    texts = _countries(product)
    if product["promotes_share"] is not None and article not in ("0", "6"):
        boxes = _LAST_REPORTED | (_LAST_REPORTED_UNDER_ARTICLE_9 if article == "9" else {})
        numbers |= {code: product[name] for code, name in boxes.items()}
        texts["20480"] = product["allocation_date"].isoformat()
    return {code: as_number(value) for code, value in numbers.items() if value is not None} | texts


def _countries(fund: Record) -> dict[str, str]:
    row = fund["indicators"].get("T1.16.count")
    if row is None or has_drifted(row | {"value": row["stated_value"]}):
        return {}  # today's countries would not match the published count
    held = sorted(fund["countries"])
    lists = {"100000": [code for code in held if fund["countries"][code]], "100010": held}
    return {code: ";".join(countries) for code, countries in lists.items() if countries}
