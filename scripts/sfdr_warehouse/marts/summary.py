"""The headline figures and open findings with which a build ends."""

from dataclasses import dataclass, field

from duckdb import DuckDBPyConnection

from sfdr_warehouse import settings
from sfdr_warehouse.marts import notices
from sfdr_warehouse.marts.findings import UNWAIVED, located_message, to_mend
from sfdr_warehouse.marts.lookup import Record, is_made_up, is_unassessed
from sfdr_warehouse.store.database import has_table, records, scalar

_HEADLINE_MARTS = ("portfolios", "holdings", "pai_snapshots", "carbon_footprint", "sustainable_shares")

# The entity first, then the firm's own portfolios by size, each at its latest date.
_HEADLINE = """
    with latest as (
        select portfolio_id, max(as_of_date) as as_of_date from marts.pai_snapshots group by all
    ), sizes as (
        select portfolio_id, as_of_date, sum(value_eur) as value_eur
        from marts.holdings semi join latest using (portfolio_id, as_of_date) group by all
    ), groups as (
        -- A fund that is not seen through may hold companies, and so may lines that are in the total but in no group.
        select portfolio_id, as_of_date, bool_or(asset_group = 'fund') or count(*) = 1 as may_hold_companies
        from marts.carbon_footprint where coverage_share is not null group by all
    )
    select portfolio_id, as_of_date, pai.value as pai_footprint, pai.eligible_share as pai_eligible_share,
        pai.coverage_share as pai_coverage, carbon.financed_tco2e, carbon.adjusted_footprint,
        companies.covered_footprint as companies_footprint, companies.coverage_share as companies_coverage,
        sovereigns.covered_footprint as sovereigns_footprint, sovereigns.coverage_share as sovereigns_coverage,
        carbon.coverage_share as carbon_coverage, shares.sustainable_share,
        shares.assessed_share, shares.coverage_share as esg_coverage, groups.may_hold_companies
    from latest
    left join marts.portfolios using (portfolio_id)
    left join sizes using (portfolio_id, as_of_date)
    left join (from marts.pai_snapshots where metric_id = 'T1.2') as pai using (portfolio_id, as_of_date)
    left join (from marts.carbon_footprint where asset_group = 'total') as carbon using (portfolio_id, as_of_date)
    left join (from marts.carbon_footprint where asset_group = 'corporate') as companies
        using (portfolio_id, as_of_date)
    left join (from marts.carbon_footprint where asset_group = 'sovereign') as sovereigns
        using (portfolio_id, as_of_date)
    left join groups using (portfolio_id, as_of_date)
    left join marts.sustainable_shares as shares using (portfolio_id, as_of_date)
    order by portfolio_id <> 'ENTITY', portfolios.kind in ('benchmark', 'external'),
        sizes.value_eur desc nulls last, portfolio_id
"""
_FINDINGS = f"""
    select check_name, count(*) as total, max(value_eur) as value_eur,
        first({located_message()} order by value_eur desc nulls last, as_of_date desc, message) as message
    from marts.data_checks where {UNWAIVED}
    group by check_name order by check_name <> 'low_carbon_coverage', 3 desc nulls last, check_name
"""


@dataclass(frozen=True)
class Summary:
    figures: list[Record]  # a row for each portfolio, at its latest date
    findings: list[Record]  # a row for each check with open warnings, the most pressing first
    waived: int
    drift: list[str]
    settings: dict[str, str]
    is_made_up: bool
    to_mend: list[Record] = field(default_factory=list)  # the open rows of marts.findings


def read_figures(connection: DuckDBPyConnection) -> list[Record]:
    has_marts = all(has_table(connection, "marts", mart) for mart in _HEADLINE_MARTS)
    return [_figures(row) for row in records(connection, _HEADLINE)] if has_marts else []


def read_summary(connection: DuckDBPyConnection) -> Summary:
    """A firm's own project may lack any of the marts."""

    def has(*marts: str) -> bool:
        return all(has_table(connection, "marts", mart) for mart in marts)

    waived = "select count(*) from marts.data_checks where is_waived"
    return Summary(
        figures=read_figures(connection),
        findings=records(connection, _FINDINGS) if has("data_checks") else [],
        waived=scalar(connection, waived) if has("data_checks") else 0,
        drift=[
            *(notices.drift(connection) if has("pai_statement_drift") else []),
            *(notices.periodic_drift(connection) if has("periodic_reports") else []),
        ],
        settings=settings.in_force(connection),
        is_made_up=is_made_up(connection),
        to_mend=to_mend(connection) if has("findings") else [],
    )


def _figures(row: Record) -> Record:
    """What is unknown is None, even where its mart has a 0 beside a coverage of 0."""
    may_hold_companies = bool(row.pop("may_hold_companies"))
    if is_unassessed(row.pop("assessed_share"), row.pop("esg_coverage"), may_hold_companies=may_hold_companies):
        row["sustainable_share"] = None
    has_no_companies = row.pop("pai_eligible_share") == 0
    if has_no_companies:
        row["pai_footprint"] = None
    return row | {"pai_applies": may_hold_companies or not has_no_companies}
