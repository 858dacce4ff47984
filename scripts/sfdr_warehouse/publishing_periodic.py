"""Freezing funds' periodic reports. Like the statement, each is computed from raw and checked strictly first."""

from collections.abc import Sequence
from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from sfdr_warehouse.building.pipeline import Run
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.marts import findings, lookup
from sfdr_warehouse.project import RAW, publishing_sql, version
from sfdr_warehouse.store import sealing
from sfdr_warehouse.store.database import now, scalar

# Those that the report shows as computed now: its own, and earlier ones that were never published.
_YEARS = """
    select $2 union select period_year from marts.periodic_figures
    where portfolio_id = $1 and year = $2 and measure = 'is_recomputed' and value = 1 order by 1
"""
# These judge a portfolio's own result, and cast no doubt on its holdings in the report of a fund that holds it.
_OF_ITS_RESULT = (
    *("commitment_breached", "commitment_cannot_tell", "fund_name_breached"),
    *("low_coverage", "low_carbon_coverage", "sector_unknown"),
)
# The fund at any date of those years, its benchmark at the dates compared, and what either looks through. Findings that
# have a portfolio and only a year concern the statement, but for an incomplete period, which counts even as info.
_CONCERNS_REPORT = f"""
    case
        when check_name = 'incomplete_period' then portfolio_id = $1 and list_contains($2, year) and not is_waived
        when check_name in {_OF_ITS_RESULT} and portfolio_id != $1 then false
        else {findings.UNWAIVED} and exists (
            with dates as (
                from interface.period_dates where portfolio_id = $1 and list_contains($2, year)
            ), sources as (
                select portfolio_id as id, period_start as first_day, period_end as last_day from dates
                union select benchmark_id, benchmark_date, benchmark_date from dates where benchmark_id is not null
                union select paths.holder_id, paths.holder_date, paths.holder_date
                from interface.look_through_dates as paths join dates
                    on (paths.portfolio_id, paths.as_of_date)
                        in ((dates.portfolio_id, dates.as_of_date), (dates.benchmark_id, dates.benchmark_date))
                union select benchmark_id, null, null from marts.portfolios
                where portfolio_id = $1 and benchmark_id is not null
            )
            from sources
            where coalesce(data_checks.portfolio_id = id, true) and case
                when data_checks.as_of_date is not null then data_checks.as_of_date between first_day and last_day
                when data_checks.year is null then true
                else data_checks.portfolio_id is null and data_checks.year between year(first_day) and year(last_day)
            end
        )
    end
"""


@dataclass(frozen=True)
class Publication:
    portfolio_id: str
    publication_id: int


def publish(
    run: Run, year: int, portfolios: Sequence[str], restatement_reason: str | None, approved_by: str | None = None
) -> list[Publication]:
    """The named funds' reports, or those of every Article 8 and 9 fund: all of them, or none."""
    with run.stage.connect() as connection:
        query = "select distinct portfolio_id from raw.periodic_publications where year = ? order by 1"
        published = lookup.column(connection, query, [year])
        named = [name for name in published if any(_means(wanted, name, published) for wanted in portfolios)]
        _check_restatement(year, portfolios, published, named, restatement_reason)
        restated = (named or published) if restatement_reason else []
        ids = {fund: _record(connection, fund, year, restatement_reason) for fund in restated}
    run.prepare()
    run.build(full_refresh=True)
    with run.stage.connect() as connection:
        funds = _choose(connection, year, restated or portfolios, published)
        check_findings(connection, year, funds)
        ids = {fund: ids.get(fund) or _record(connection, fund, year, None) for fund in funds}
        for fund, publication_id in ids.items():
            _freeze(connection, fund, year, publication_id, approved_by)
        sealing.seal(connection, "periodic_publications", list(ids.values()))
    selected = ["source:raw.published_periodic_figures+", "table_1_agrees_with_plain_sql"]
    run.run_dbt(["--select", *selected], {"SFDR_AUDIT": "all"})
    return [Publication(*each) for each in ids.items()]


def _means(wanted: str, name: str, published: Sequence[str]) -> bool:
    return wanted == name or (wanted not in published and wanted.casefold() == name.casefold())


def _check_restatement(
    year: int, wanted: Sequence[str], published: Sequence[str], named: Sequence[str], reason: str | None
) -> None:
    if named and reason is None:
        raise SfdrError(
            f"The report of {lookup.listed(named)} for {year} is published. To publish it anew, give --restate and a "
            "--reason; the earlier figures stay on record."
        )
    never = [each for each in wanted if not any(_means(each, name, published) for name in named)]
    if reason is not None and (never or not published):
        whose = f"of {lookup.listed(never)} " if never else ""
        raise SfdrError(f"No periodic report {whose}for {year} was ever published. Leave out --restate.")


def _choose(connection: DuckDBPyConnection, year: int, wanted: Sequence[str], published: Sequence[str]) -> list[str]:
    query = "select portfolio_id from marts.portfolios where kind in ('fund', 'mandate') and sfdr_article in (8, 9)"
    disclosing = lookup.column(connection, query)
    query = "select portfolio_id, list(year order by year) from marts.periodic_reports group by all order by 1"
    years = dict(connection.execute(query).fetchall())
    funds = list(dict.fromkeys(lookup.find_portfolio(connection, name)["portfolio_id"] for name in wanted))
    for fund in funds:
        if fund not in disclosing:
            raise SfdrError(
                f"{fund} has no periodic report. Only a fund or mandate with sfdr_article 8 or 9 in the portfolios "
                "file has one."
            )
        if year not in years.get(fund, []):
            others = f", or choose one of: {lookup.listed(years[fund])}" if fund in years else ""
            raise SfdrError(f"{fund} has no report for {year}. Load holdings for that year's quarter-ends{others}.")
    if funds:
        return funds
    if due := [fund for fund in years if fund in disclosing and year in years[fund] and fund not in published]:
        return due
    if published:
        raise SfdrError(
            f"Every periodic report for {year} is published. To publish one anew, give --restate and a --reason."
        )
    raise SfdrError(
        f"No fund has a periodic report for {year}. It needs sfdr_article 8 or 9 in the portfolios file, and holdings "
        "for the quarter-ends of its financial year."
    )


def check_findings(connection: DuckDBPyConnection, year: int, funds: Sequence[str]) -> None:
    lines = []
    for fund in funds:
        years = lookup.column(connection, _YEARS, [fund, year])
        if found := findings.describe(connection, "marts.data_checks", _CONCERNS_REPORT, [fund, years]):
            earlier = f", whose report shows {lookup.listed(years[:-1])} as recomputed" if years[:-1] else ""
            lines += [f"For {fund}{earlier}:", *found]
    if lines:
        start = f"No periodic report for {year} was published, because these findings are open."
        ending = f"{findings.HOW_TO_WAIVE} After `sfdr build`, {findings.HOW_TO_LIST}"
        raise SfdrError("\n".join([start, *lines, ending]))


def _record(connection: DuckDBPyConnection, fund: str, year: int, reason: str | None) -> int:
    """Until it has rows, the publication only sets the earlier one aside."""
    query = "select coalesce(max(publication_id), 0) + 1 from raw.periodic_publications"
    publication_id = int(scalar(connection, query))
    connection.execute(
        """
        insert into raw.periodic_publications (
            publication_id, portfolio_id, year, published_at, product_version, reason, settings, inputs, waivers, texts
        )
        values (?, ?, ?, ?, ?, ?, '', '', '', '')
        """,
        [publication_id, fund, year, now(), version(), reason],
    )
    return publication_id


def _freeze(connection: DuckDBPyConnection, fund: str, year: int, publication_id: int, approved_by: str | None) -> None:
    # A finding's year is that of its date, and a financial year may begin in the one before.
    years = [each - back for each in lookup.column(connection, _YEARS, [fund, year]) for back in (0, 1)]
    [evidence] = connection.execute(publishing_sql("evidence", RAW, "marts.settings", year, years, fund)).fetchall()
    connection.execute(
        """
        update raw.periodic_publications set settings = ?, inputs = ?, waivers = ?, texts = ?, approved_by = ?
        where publication_id = ?
        """,
        [*evidence, approved_by, publication_id],
    )
    connection.execute(
        """
        insert into raw.published_periodic_figures
        select ?, portfolio_id, year, period_year, section, item, measure, value, text_value
        from marts.periodic_figures where portfolio_id = ? and year = ?
        """,
        [publication_id, fund, year],
    )
