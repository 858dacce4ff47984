"""The short table with which a run ends."""

from typing import Any

from duckdb import DuckDBPyConnection

from sfdr_warehouse import settings
from sfdr_warehouse.building.findings import HOW_TO_LIST, UNWAIVED, located_message
from sfdr_warehouse.building.pipeline import Run
from sfdr_warehouse.cli.terminal import plural, say, show_table, warn
from sfdr_warehouse.loading.batch import LoadReport
from sfdr_warehouse.marts import notices
from sfdr_warehouse.marts.lookup import is_made_up, is_unassessed
from sfdr_warehouse.store.database import has_table, records, scalar
from sfdr_warehouse.store.warehouse import reading

_MOST_FILES = 30
_MOST_PORTFOLIOS = 12
_MOST_CHECKS = 6
_LOW_COVERAGE = 0.5
_HEADLINE_MARTS = ("portfolios", "holdings", "pai_snapshots", "carbon_footprint", "sustainable_shares")

# The entity first, then the firm's own portfolios by size, each at its latest date.
_HEADLINE = """
    with latest as (
        select portfolio_id, max(as_of_date) as as_of_date from marts.pai_snapshots group by all
    ), sizes as (
        select portfolio_id, as_of_date, sum(value_eur) as value_eur
        from marts.holdings semi join latest using (portfolio_id, as_of_date) group by all
    )
    select portfolio_id, as_of_date, pai.value as pai_footprint, pai.eligible_share, pai.coverage_share as pai_coverage,
        carbon.financed_tco2e, carbon.adjusted_footprint, carbon.coverage_share, shares.sustainable_share,
        shares.assessed_share, shares.coverage_share as esg_coverage, funds.coverage_share as fund_coverage
    from latest
    left join marts.portfolios using (portfolio_id)
    left join sizes using (portfolio_id, as_of_date)
    left join (from marts.pai_snapshots where metric_id = 'T1.2') as pai using (portfolio_id, as_of_date)
    left join (from marts.carbon_footprint where asset_group = 'total') as carbon using (portfolio_id, as_of_date)
    left join (from marts.carbon_footprint where asset_group = 'fund') as funds using (portfolio_id, as_of_date)
    left join marts.sustainable_shares as shares using (portfolio_id, as_of_date)
    order by portfolio_id <> 'ENTITY', portfolios.kind in ('benchmark', 'external'),
        sizes.value_eur desc nulls last, portfolio_id
"""


def show_run(run: Run, *, lists_files: bool = True) -> None:
    show_loads(run.loads, lists_files=lists_files)
    with reading(run.stage.shown_as) as connection:
        if is_made_up(connection):
            say("\nThese figures rest on the demo's made-up data.", "bold")
        if all(has_table(connection, "marts", mart) for mart in _HEADLINE_MARTS):
            _show_headline(records(connection, _HEADLINE))
        if has_table(connection, "marts", "data_checks"):
            _show_findings(connection)
        if has_table(connection, "marts", "pai_statement_drift"):
            for notice in notices.drift(connection):
                say(f"\n{notice}")
        say()
        show_settings(connection)
    say(f"Warehouse: {run.stage.shown_as}")
    say(f"Log: {run.dbt.log}")


def show_loads(report: LoadReport, *, lists_files: bool = True) -> None:
    if lists_files and 0 < len(report.landed) <= _MOST_FILES:
        rows = [[load.load_id, load.source_file, load.kind, f"{load.row_count:,}"] for load in report.landed]
        show_table(["Load", "File", "Kind", "Rows"], rows, numeric={0, 3})
    elif report.landed:
        files, count = len({load.path for load in report.landed}), sum(load.row_count for load in report.landed)
        say(f"Loaded {plural(count, 'row')} from {plural(files, 'file')}. `sfdr loads` lists them.")
    if report.unchanged:
        what = report.unchanged[0].name if len(report.unchanged) == 1 else plural(len(report.unchanged), "file")
        say(f"Already loaded and unchanged: {what}.")
    for note in report.notes:
        say(note)
    for warning in report.warnings:
        warn(warning)


def show_settings(connection: DuckDBPyConnection) -> None:
    defaults = settings.defaults()
    own = [f"{name}={value}" for name, value in settings.in_force(connection).items() if defaults.get(name) != value]
    say(f"Settings: {'; '.join(own) or 'the defaults'}")


def _show_headline(rows: list[dict[str, Any]]) -> None:
    say()
    show_table(
        [
            "Portfolio",
            "Date",
            "PAI 2\nt/EUR m",
            "covered",
            "Financed\ntCO2e",
            "Adjusted\nt/EUR m",
            "covered",
            "Sustain-\nable",
        ],
        [
            [
                row["portfolio_id"],
                row["as_of_date"],
                _pai_footprint(row),
                _percent(row["pai_coverage"]),
                _number(row["financed_tco2e"], 0),
                _number(row["adjusted_footprint"], 1),
                _percent(row["coverage_share"]),
                _sustainable_share(row),
            ]
            for row in rows[:_MOST_PORTFOLIOS]
        ],
        numeric=range(2, 8),
    )
    if len(rows) > _MOST_PORTFOLIOS:
        say(f"and {plural(len(rows) - _MOST_PORTFOLIOS, 'other portfolio')}")
    say(
        "PAI 2 is scope 1+2+3. Financed is scope 1+2, with sovereigns; adjusted extrapolates it. A dash is unknown.",
        "dim",
    )
    thin = [row for row in rows if row["coverage_share"] is not None and row["coverage_share"] < _LOW_COVERAGE]
    if thin:
        names = [f"{_percent(row['coverage_share'])} of {row['portfolio_id']}" for row in thin[:_MOST_PORTFOLIOS]]
        more = f" and as little of {len(thin) - len(names)} more" if len(thin) > len(names) else ""
        warn(f"Low coverage: emissions are known for only {', '.join(names)}{more}. Do not rely on those footprints.")


def _pai_footprint(row: dict[str, Any]) -> str:
    if row["eligible_share"] != 0:
        return _number(row["pai_footprint"], 1)
    return "n/a" if row["fund_coverage"] is None else "-"  # a fund that is not seen through may hold companies


def _sustainable_share(row: dict[str, Any]) -> str:
    holds_funds = row["fund_coverage"] is not None
    is_unknown = is_unassessed(row["assessed_share"], row["esg_coverage"], holds_funds=holds_funds)
    return _percent(None if is_unknown else row["sustainable_share"])


def _show_findings(connection: DuckDBPyConnection) -> None:
    checks = records(
        connection,
        f"""
        select check_name, count(*) as total, max(value_eur) as value_eur,
            first({located_message()} order by value_eur desc nulls last, as_of_date desc, message) as message
        from marts.data_checks where {UNWAIVED}
        group by check_name order by check_name <> 'low_carbon_coverage', 3 desc nulls last, check_name
        """,
    )
    waived = scalar(connection, "select count(*) from marts.data_checks where is_waived")
    say("\nTo fix first" if checks else "\nNo open warnings.", "bold")
    for check in checks[:_MOST_CHECKS]:
        value = f", the largest on EUR {check['value_eur']:,.0f}" if check["value_eur"] else ""
        say(f"  {check['check_name']}: {plural(check['total'], 'warning')}{value}")
        say(f"    {check['message']}", "dim")
    if rest := checks[_MOST_CHECKS:]:
        say("  Also: " + ", ".join(f"{check['check_name']} ({check['total']:,})" for check in rest))
    if checks or waived:
        say(f"  {f'Waived: {waived:,}. ' if waived else ''}{HOW_TO_LIST}")


def _number(value: float | None, decimals: int) -> str:
    return "-" if value is None else f"{value:,.{decimals}f}"


def _percent(share: float | None) -> str:
    if share is None:
        return "-"
    if 0 < share < 0.005:
        return "<1%"
    return ">99%" if 0.995 <= share < 1 - 1e-9 else f"{share:.0%}"
