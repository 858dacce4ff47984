"""The rows of the marts that the overview and each portfolio's page show."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts import changes
from sfdr_warehouse.marts.lookup import Record, is_unassessed
from sfdr_warehouse.marts.portfolios import Portfolio, by_portfolio, latest, literals
from sfdr_warehouse.report.showing import LOW_COVERAGE
from sfdr_warehouse.store.database import has_table, records

_MOST_CONTRIBUTORS = 10


@dataclass(frozen=True)
class Figures:
    """One portfolio at its latest date. Each row has the columns of its mart."""

    portfolio: Portfolio
    carbon: dict[str, Record]  # by asset group
    trend: list[Record]
    changes: list[Record]
    contributors: list[Record]
    sectors: list[Record]
    pai: list[Record]
    years: list[Record]  # the statements shown, newest first
    statements: dict[tuple[int, str], Record]  # by year and metric
    moves: list[Record]  # of the newest statement's reported figures
    shares: Record
    funnel: list[Record]
    commitments: list[Record]
    impact: list[Record]
    taxonomy: list[Record]
    name_checks: list[Record]
    name_holdings: list[Record]


def read_figures(connection: DuckDBPyConnection, portfolios: Sequence[Portfolio]) -> list[Figures]:
    """The figures of those portfolios that have holdings."""
    dated = [portfolio for portfolio in portfolios if portfolio.last_date]
    marts: dict[str, dict[str, list[Record]]]
    marts = {name: by_portfolio(connection, query) for name, query in _queries(dated).items()}
    for mart, query in _disclosures(dated).items():  # a warehouse built by the first release has none of these
        marts[mart] = by_portfolio(connection, query) if has_table(connection, "marts", mart) else defaultdict(list)
    marts["pai_changes"] = changes.of_newest_statements(connection, [portfolio.portfolio_id for portfolio in dated])
    metrics = records(connection, "from marts.metrics where is_in_annex order by sort_order")
    return [
        _figures(portfolio, {name: rows[portfolio.portfolio_id] for name, rows in marts.items()}, metrics)
        for portfolio in dated
    ]


def _queries(portfolios: Sequence[Portfolio]) -> dict[str, str]:
    ids = literals(portfolio.portfolio_id for portfolio in portfolios)
    return {
        "carbon": f"""
            select carbon.*, findings.subject is not null as is_below_minimum
            from {latest("carbon_footprint", portfolios)} as carbon
            left join (
                select distinct portfolio_id, as_of_date, subject from marts.data_checks
                where check_name = 'low_carbon_coverage'
            ) as findings on carbon.portfolio_id = findings.portfolio_id and carbon.as_of_date = findings.as_of_date
                and carbon.asset_group = findings.subject
        """,
        "trend": f"""
            select portfolio_id, as_of_date, adjusted_footprint, coverage_share, financed_tco2e,
                benchmark_adjusted_footprint, benchmark_coverage_share
            from marts.carbon_footprint where asset_group = 'total' and is_whole and portfolio_id in {ids}
            order by as_of_date
        """,
        "changes": f"""
            from {latest("carbon_changes", portfolios)} where measure = 'footprint' and asset_group = 'total'
                and start_value is not null and end_value is not null
            qualify row_number() over (partition by portfolio_id, from_date order by comparison) = 1
            order by from_date
        """,
        "contributors": f"""
            select portfolio_id, investee_name, asset_group, sector, nav_share, financed_tco2e, footprint, data_date
            from {latest("carbon_contributions", portfolios)} where coalesce(footprint, financed_tco2e) > 0
            qualify row_number() over (
                partition by portfolio_id order by footprint desc, financed_tco2e desc, investee_id
            ) <= {_MOST_CONTRIBUTORS}
            order by footprint desc, financed_tco2e desc, investee_id
        """,
        "sectors": f"""
            from {latest("carbon_breakdown", portfolios)} where dimension = 'sector'
            order by footprint desc nulls last, nav_share desc, member
        """,
        "pai": f"""
            select portfolio_id, metric_id, value, is_applicable, eligible_share, coverage_share, all_scopes_share,
                snapshots.coverage_of_eligible, coverage.is_below_minimum
            from {latest("pai_snapshots", portfolios)} as snapshots
            left join {latest("coverage", portfolios)} as coverage using (portfolio_id, metric_id)
        """,
        "statements": f"""
            select portfolio_id, year, metric_id, value, quarters, eligible_share, coverage_share, is_published,
                coverage.coverage_of_eligible, coverage.is_below_minimum
            from marts.pai_statement
            left join (from marts.coverage where as_of_date is null) as coverage using (portfolio_id, year, metric_id)
            where portfolio_id in {ids}
            qualify dense_rank() over (partition by portfolio_id order by year desc) <= 2
        """,
        "shares": f"from {latest('sustainable_shares', portfolios)}",
        "funnel": f"from {latest('sustainable_funnel', portfolios)} order by step_number",
        "commitments": f"""
            from {latest("sustainable_commitments", portfolios)}
            order by list_position(['promoting', 'sustainable', 'environmental', 'social'], commitment)
        """,
        "impact": f"from {latest('impact_kpis', portfolios)} order by sort_order",
    }


def _disclosures(portfolios: Sequence[Portfolio]) -> dict[str, str]:
    return {
        "taxonomy_alignment": f"""
            from {latest("taxonomy_alignment", portfolios)}
            order by not includes_sovereigns, list_position(['turnover', 'capex', 'opex'], kpi)
        """,
        "fund_name_checks": f"""
            from {latest("fund_name_checks", portfolios)}
            left join (
                select portfolio_id, rule, list(as_of_date order by as_of_date) as breach_dates
                from marts.fund_name_checks where status = 'breached' group by all
            ) using (portfolio_id, rule)
            order by list_position(['threshold', 'exclusions'], rule)
        """,
        "fund_name_holdings": f"""
            select *, count(*) over (partition by portfolio_id) as total
            from {latest("fund_name_holdings", portfolios)}
            qualify row_number() over (
                partition by portfolio_id order by status, net_share desc, security_id
            ) <= {_MOST_CONTRIBUTORS}
            order by status, net_share desc, security_id
        """,
    }


def _figures(portfolio: Portfolio, rows: dict[str, list[Record]], metrics: list[Record]) -> Figures:
    snapshots = {row["metric_id"]: _flagged(row) for row in rows["pai"]}
    carbon = {row["asset_group"]: row for row in rows["carbon"]}
    return Figures(
        portfolio=portfolio,
        carbon=carbon,
        trend=rows["trend"],
        changes=rows["changes"],
        contributors=rows["contributors"],
        sectors=rows["sectors"],
        pai=[metric | snapshots[metric["metric_id"]] for metric in metrics if metric["metric_id"] in snapshots],
        years=_years(rows["statements"]),
        statements={(row["year"], row["metric_id"]): _flagged(row) for row in rows["statements"]},
        moves=rows["pai_changes"],
        shares=_assessed(rows["shares"][0], carbon),
        funnel=rows["funnel"],
        commitments=rows["commitments"],
        impact=rows["impact"],
        taxonomy=rows["taxonomy_alignment"],
        name_checks=rows["fund_name_checks"],
        name_holdings=rows["fund_name_holdings"],
    )


def _flagged(row: Record) -> Record:
    """A metric that the firm does not report has no minimum, and is held to the report's own."""
    is_low = row["is_below_minimum"]
    if is_low is None and row["eligible_share"] and row["coverage_share"] is not None:
        is_low = row["coverage_share"] < LOW_COVERAGE * row["eligible_share"]
    return row | {"is_low": bool(is_low)}


def _assessed(shares: Record, carbon: dict[str, Record]) -> Record:
    held = {group for group, row in carbon.items() if row["coverage_share"] is not None}
    holds_funds = "fund" in held
    assessed, covered = shares["assessed_share"], shares["coverage_share"]
    is_unknown = is_unassessed(assessed, covered, may_hold_companies=holds_funds or held == {"total"})
    return shares | {
        "holds_funds": holds_funds,
        "is_unknown": is_unknown,
        "is_low": is_unknown or bool(assessed and covered < LOW_COVERAGE * assessed),
    }


def _years(statements: list[Record]) -> list[Record]:
    years = []
    for year in sorted({row["year"] for row in statements}, reverse=True):
        rows = [row for row in statements if row["year"] == year]
        published = {bool(row["is_published"]) for row in rows}
        status = "published" if published == {True} else "draft" if published == {False} else "partly published"
        years.append({"year": year, "status": status, "quarters": max(row["quarters"] or 0 for row in rows)})
    return years
