"""The calculator's page in each language. It holds figures of whole funds only, so that it can be published."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.marts.portfolios import Portfolio, Site, by_portfolio, latest, literals
from sfdr_warehouse.report.calculator.cards import card
from sfdr_warehouse.report.calculator.language import Language, languages
from sfdr_warehouse.report.rendering import render

# The fields behind the six KPIs, whose dates the page gives.
_FIELDS = (
    *("scope_1_tco2e", "scope_2_tco2e", "scope_2_market_tco2e", "scope_12_tco2e"),
    *("renewable_consumption_share", "renewable_energy_consumed_gwh"),
    *("waste_t", "waste_intensity", "water_consumed_m3", "water_intensity"),
    *("tax_rate", "tax_paid", "board_women_share", "revenue", "evic", "total_capital"),
)
_DATA_DATES = """
    with dates as (
        select investee_id, min(data_date) as oldest, max(data_date) as newest
        from marts.issuer_values
        where basis = 'snapshot' and field in {fields} and as_of_date = date '{day}'
        group by all
    )
    select portfolio_id, min(oldest) as oldest, max(newest) as newest
    from {positions} join dates using (investee_id)
    where investee_class = 'company' and net_share > 0
    group by all
"""
# The mart's amounts only scale one figure.
_EQUIVALENTS = "from {} qualify amount_eur = max(amount_eur) over () order by kpi, factor"


def calculator_pages(
    connection: DuckDBPyConnection, site: Site, funds: Sequence[Portfolio], wording: Path | None
) -> dict[str, str]:
    kpis = by_portfolio(connection, f"from {latest('impact_kpis', funds)} order by sort_order")
    equivalents = by_portfolio(connection, _EQUIVALENTS.format(latest("impact_equivalents", funds)))
    dates = _data_dates(connection, funds)
    factors = equivalents[funds[0].portfolio_id]
    order = [row["kpi"] for row in kpis[funds[0].portfolio_id]]
    names = [fund.name for fund in funds]
    pages = {}
    offered = languages(wording)
    for code, language in offered.items():
        data = {
            fund.slug: _fund(fund, kpis[key], equivalents[key], dates[key], language)
            for fund in funds
            for key in [fund.portfolio_id]
        }
        pages[language.page] = render(
            "calculator.html",
            site=site,
            code=code,
            words=language.words,
            languages={other: (each.page, each.words["name"]) for other, each in offered.items()},
            funds=[
                (fund.slug, fund.name if names.count(fund.name) == 1 else f"{fund.name} ({fund.portfolio_id})")
                for fund in funds
            ],
            first_shown=next((fund.slug for fund in funds if kpis[fund.portfolio_id][0]["coverage_share"]), None),
            marks=language.marks,
            origins={kpi: list(dict.fromkeys(row["origin"] for row in factors if row["kpi"] == kpi)) for kpi in order},
            data=data,
        )
    return pages


def _data_dates(connection: DuckDBPyConnection, funds: Sequence[Portfolio]) -> dict[str, list[Record]]:
    found: dict[str, list[Record]] = defaultdict(list)
    for day in {fund.last_date for fund in funds}:
        positions = latest("positions", [fund for fund in funds if fund.last_date == day])
        found |= by_portfolio(connection, _DATA_DATES.format(day=day, fields=literals(_FIELDS), positions=positions))
    return found


def _fund(
    fund: Portfolio,
    kpis: list[Record],
    equivalents: list[Record],
    dates: list[Record],
    language: Language,
) -> dict[str, Any]:
    words, first = language.words["facts"], kpis[0]
    facts = {"holdings": language.day(first["as_of_date"]), "benchmark": words["no_benchmark"]}
    if first["benchmark_date"]:
        facts["benchmark"] = f"{fund.benchmark_name} ({language.day(first['benchmark_date'])})"
    elif fund.benchmark_name:
        facts["benchmark"] = f"{fund.benchmark_name} ({words['no_benchmark_holdings']})"
    facts["data"] = language.words["not_applicable" if first["coverage_share"] is None else "no_data"]
    if dates:
        facts["data"] = " – ".join(dict.fromkeys(language.day(dates[0][end]) for end in ("oldest", "newest")))
    facts["companies"] = language.percent(first["company_share"])
    return {
        "facts": facts,
        "cards": {
            kpi["kpi"]: card(kpi, [row for row in equivalents if row["kpi"] == kpi["kpi"]], language) for kpi in kpis
        },
    }
