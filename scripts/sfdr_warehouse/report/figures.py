"""The rows of the marts that the overview and each portfolio's page show."""

from dataclasses import dataclass, fields
from itertools import groupby
from operator import itemgetter

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts import changes
from sfdr_warehouse.marts.lookup import Record, is_unassessed
from sfdr_warehouse.marts.portfolios import Portfolio
from sfdr_warehouse.report.showing import LOW_COVERAGE
from sfdr_warehouse.store.database import has_table, literal, records

_TARGET = itemgetter("metric_id", "asset_class", "kind")
_TREND = """
    select as_of_date, adjusted_footprint, coverage_share, financed_tco2e, benchmark_adjusted_footprint,
        benchmark_coverage_share
    from marts.carbon_footprint where {own} and asset_group = 'total' and is_whole order by as_of_date
"""
_OWN_INDICATORS = """
    select metric_id, metric_name, own.unit, own.value, own.eligible_share, own.coverage_share,
        if(kind = 'owned_total', null, other.value) as benchmark_value,
        other.eligible_share as benchmark_eligible_share, other.coverage_share as benchmark_coverage_share
    from (from marts.metrics where is_own) as metrics
    join (from marts.pai_snapshots where {at}) as own using (metric_id)
    left join (
        from marts.pai_snapshots
        where portfolio_id = (select benchmark_id from marts.portfolios where {own})
            and as_of_date = (select max(benchmark_date) from marts.carbon_footprint where {at})
    ) as other using (metric_id)
    order by sort_order
"""
# By mart. {own} picks the portfolio's rows, and {at} those of its latest date.
_QUERIES = {
    "carbon_footprint": """
        select *, asset_group in (
            select subject from marts.data_checks where {at} and check_name = 'low_carbon_coverage'
        ) is true as is_below_minimum
        from marts.carbon_footprint where {at}
    """,
    # The causes split the footprint of the covered holdings. The rest of the way to the headline is their extension.
    "carbon_changes": """
        with totals as (from marts.carbon_footprint where {own} and asset_group = 'total')
        select changes.*, starts.adjusted_footprint as start_headline, ends.adjusted_footprint as end_headline,
            end_headline - start_headline as headline_change, headline_change - change as extension
        from (from marts.carbon_changes where {at} and measure = 'footprint' and asset_group = 'total') as changes
        join totals as starts on changes.from_date = starts.as_of_date
        join totals as ends on changes.as_of_date = ends.as_of_date
        where start_value + end_value + headline_change is not null
        qualify row_number() over (partition by from_date order by comparison) = 1
        order by from_date
    """,
    "carbon_contributions": """
        select investee_name, asset_group, sector, nav_share, financed_tco2e, footprint, data_date
        from marts.carbon_contributions where {at} and coalesce(footprint, financed_tco2e) > 0
        order by footprint desc, financed_tco2e desc, investee_id limit 10
    """,
    "carbon_breakdown": """
        from marts.carbon_breakdown where {at} and dimension = 'sector'
        order by footprint desc nulls last, nav_share desc, member
    """,
    "carbon_by_asset_class": """
        from marts.carbon_by_asset_class where {at}
        order by list_position(['equity', 'corporate_bond', 'sovereign_bond', 'real_estate', 'fund'], asset_class)
    """,
    "carbon_largest_emitters": "from marts.carbon_largest_emitters where {at} and place <= 10 order by place",
    "target_progress": "from marts.target_progress where {own} order by metric_id, asset_class, kind, year",
    "metrics": "from marts.metrics where is_in_annex order by sort_order",
    "pai_snapshots": """
        select metric_id, value, is_applicable, eligible_share, coverage_share, all_scopes_share,
            snapshots.coverage_of_eligible, coverage.is_below_minimum
        from (from marts.pai_snapshots where {at}) as snapshots
        left join (from marts.coverage where {at}) as coverage using (metric_id)
    """,
    "pai_statement": """
        select year, metric_id, value, quarters, eligible_share, coverage_share, is_published,
            coverage.coverage_of_eligible, coverage.is_below_minimum
        from (from marts.pai_statement where {own}) as statement
        left join (from marts.coverage where {own} and as_of_date is null) as coverage using (year, metric_id)
        qualify dense_rank() over (order by year desc) <= 2
    """,
    "sustainable_shares": "from marts.sustainable_shares where {at}",
    "sustainable_funnel": "from marts.sustainable_funnel where {at} order by step_number",
    "sustainable_commitments": """
        from marts.sustainable_commitments where {at}
        order by list_position(['promoting', 'sustainable', 'environmental', 'social'], commitment), commitment
    """,
    "impact_kpis": "from marts.impact_kpis where {at} order by sort_order",
    "taxonomy_alignment": """
        from marts.taxonomy_alignment where {at}
        order by not includes_sovereigns, list_position(['turnover', 'capex', 'opex'], kpi)
    """,
    "fund_name_checks": """
        from marts.fund_name_checks where {at} order by list_position(['threshold', 'exclusions'], rule)
    """,
    "fund_name_holdings": """
        select *, count(*) over () as total from marts.fund_name_holdings where {at}
        order by status, net_share desc, security_id limit 10
    """,
}


@dataclass(frozen=True)
class Figures:
    """One portfolio at its latest date. Each row has the columns of its mart."""

    portfolio: Portfolio
    carbon: dict[str, Record]  # by asset group
    trend: list[Record]
    changes: list[Record]
    contributors: list[Record]
    sectors: list[Record]
    classes: list[Record]
    emitters: list[Record]
    targets: list[list[Record]]  # each target's years
    pai: list[Record]
    years: list[Record]  # the statements shown, newest first
    statements: dict[tuple[int, str], Record]  # by year and metric
    moves: list[Record]  # of the newest statement's reported figures
    shares: Record
    own_indicators: list[Record]
    funnel: list[Record]
    commitments: list[Record]
    impact: list[Record]
    taxonomy: list[Record]
    name_checks: list[Record]
    name_holdings: list[Record]


@dataclass(frozen=True)
class Headlines:
    """The few rows of a portfolio that the overview keeps, once its page is written."""

    portfolio: Portfolio
    carbon: dict[str, Record]
    classes: list[Record]
    shares: Record
    commitments: list[Record]
    impact: list[Record]
    name_checks: list[Record]

    @classmethod
    def of(cls, figures: Figures) -> "Headlines":
        return cls(**{field.name: getattr(figures, field.name) for field in fields(cls)})


def read_figures(connection: DuckDBPyConnection, portfolio: Portfolio) -> Figures:
    """Of a portfolio that has holdings."""
    own = f"portfolio_id = {literal(portfolio.portfolio_id)}"
    at = portfolio.at_last_date

    def rows(mart: str) -> list[Record]:
        # A warehouse built by the first release lacks some.
        return (
            records(connection, _QUERIES[mart].format(own=own, at=at)) if has_table(connection, "marts", mart) else []
        )

    snapshots = {row["metric_id"]: _flagged(row) for row in rows("pai_snapshots")}
    carbon = {row["asset_group"]: row for row in rows("carbon_footprint")}
    metrics, statements = rows("metrics"), rows("pai_statement")
    return Figures(
        portfolio=portfolio,
        carbon=carbon,
        trend=records(connection, _TREND.format(own=own)),
        changes=rows("carbon_changes"),
        contributors=rows("carbon_contributions"),
        sectors=rows("carbon_breakdown"),
        classes=rows("carbon_by_asset_class"),
        emitters=rows("carbon_largest_emitters"),
        targets=[list(years) for _, years in groupby(rows("target_progress"), _TARGET)],
        pai=[metric | snapshots[metric["metric_id"]] for metric in metrics if metric["metric_id"] in snapshots],
        years=_years(statements),
        statements={(row["year"], row["metric_id"]): _flagged(row) for row in statements},
        moves=changes.of_newest_statements(connection, [portfolio.portfolio_id])[portfolio.portfolio_id],
        shares=_assessed(rows("sustainable_shares")[0], carbon),
        own_indicators=records(connection, _OWN_INDICATORS.format(own=own, at=at)),
        funnel=rows("sustainable_funnel"),
        commitments=rows("sustainable_commitments"),
        impact=rows("impact_kpis"),
        taxonomy=rows("taxonomy_alignment"),
        name_checks=rows("fund_name_checks"),
        name_holdings=rows("fund_name_holdings"),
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
