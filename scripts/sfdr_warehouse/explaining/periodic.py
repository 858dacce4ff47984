"""The tables of a fund's periodic report, by quarter-end and down to the lines held."""

from datetime import date

from duckdb import DuckDBPyConnection

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.explaining.disclosures import Disclosure
from sfdr_warehouse.explaining.narrating import Grid, Line, Story, opening, place
from sfdr_warehouse.explaining.question import Question
from sfdr_warehouse.exports.plain_text import one_line
from sfdr_warehouse.formatting import figure, percent
from sfdr_warehouse.marts import lookup
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.marts.portfolios import literals
from sfdr_warehouse.store.database import has_table, records

_BOXES = {
    "promotes_share": "#1 Promotes",
    "sustainable_share": "#1A Sustainable",
    "taxonomy_aligned_share": "#1A Taxonomy-aligned",
    "other_environmental_share": "#1A Other environmental",
    "social_share": "#1A Social",
    "unsplit_share": "#1A Not split by a held fund",
    "only_promoting_share": "#1B Other characteristics",
    "not_promoting_share": "#2 Other",
    "cash_share": "#2 Cash",
    "derivative_share": "#2 Derivatives",
    "no_data_share": "#2 No data",
    "failing_share": "#2 Does not promote",
    "held_funds_other_share": "#2 Held funds' own #2",
}
_FIGURES = """
    select item, measure, reported.value, has_drifted, by_date, texts
    from (
        from marts.periodic_figures
        where portfolio_id = $1 and year = $2 and period_year = $2 and section = $3 and list_contains($4, measure)
    ) as reported
    left join (
        select item, measure, map(list(as_of_date), list(value)) as by_date from marts.periodic_quarters
        where portfolio_id = $1 and year = $2 and section = $3 group by all
    ) using (item, measure)
    left join (
        select item, map(list(measure), list(text_value)) as texts from marts.periodic_figures
        where portfolio_id = $1 and year = $2 and period_year = $2 and section = $3 group by all
    ) using (item)
    order by list_position($4, measure), case when $3 != 'indicators' then reported.value end desc, item
"""
# Each gives the lines behind a table. The columns that end in _share add up to the year's figures.
_LINES = {
    "allocation": """
        select
            as_of_date, security_id, name, look_through_path, source_file, source_row, reason_code,
            coalesce(reason, 'Not assessed.') as reason, net_share, promotes_share, taxonomy_aligned_share,
            environmental_share - taxonomy_aligned_share as other_environmental_share, social_share, unsplit_share,
            has_late_data
        from marts.periodic_positions where {where}
        order by share_at_date desc, as_of_date, security_id, source_row
    """,
    "top_investments": """
        select as_of_date, security_id, name, value_eur, weight, source_file, source_row
        from marts.holdings where {where}
        order by abs(coalesce(value_eur, weight)) desc, as_of_date, security_id, source_row
    """,
    "sectors": """
        select
            as_of_date, security_id, lines.name, look_through_path, source_file, source_row, lines.investee_class,
            lines.sector, investees.nace_code, is_fossil_fuel_active, share_at_date / {count} as net_share
        from (from marts.periodic_positions where {where}) as lines
        left join marts.investees using (investee_id)
        left join (from marts.issuers_enriched where basis = 'snapshot' and as_of_date in {dates})
            using (as_of_date, investee_id)
        order by share_at_date desc, as_of_date, security_id, source_row
    """,
}
_MEASURES = {
    "allocation": [*_BOXES],
    "top_investments": ["net_share"],
    "sectors": ["net_share"],
    "indicators": ["value"],
}


def is_table(metric: str) -> bool:
    return metric.strip().casefold() in _MEASURES


def explain(
    connection: DuckDBPyConnection, portfolio: str, metric: str, as_of: date | None, year: int | None, top: int
) -> Disclosure:
    section = metric.strip().casefold()
    if not has_table(connection, "marts", "periodic_positions"):
        raise SfdrError("The marts were built before they had this figure. Run `sfdr build` first.")
    if as_of:
        raise SfdrError(f"{section} is a table of the periodic report. Give --year, the fund's financial year.")
    found = lookup.find_portfolio(connection, portfolio)
    fund = found["portfolio_id"]
    year = _year(connection, fund, year)
    query = """
        select distinct as_of_date from marts.periodic_quarters
        where portfolio_id = ? and year = ? and section = ? order by 1
    """
    dates = lookup.column(connection, query, [fund, year, "indicators" if section == "indicators" else "allocation"])
    figures = records(connection, _FIGURES, [fund, year, section, _MEASURES[section]])
    if not figures:
        raise SfdrError(f"{fund} has no {section} for {year}. They need sfdr_article 8 or 9 in the portfolios file.")
    question = Question(found, [], None, year, None, lookup.is_made_up(connection))
    shown = figures[:top] if section == "sectors" else figures
    headers = ["", *map(str, dates), "Report"]
    story: Story = [
        *opening(question, f"financial year {year}"),
        Line("Each figure is the mean of these dates. What was not held at one counts as zero there."),
        Grid(headers, [_row(row, section, dates) for row in shown], range(1, len(headers))),
    ]
    if any(row["has_drifted"] for row in figures):
        story.append(
            Line("The report is published. The dates show today's inputs, which give other figures.", "yellow")
        )
    unclaimed = "from marts.periodic_reports where portfolio_id = ? and year = ? and not claims_taxonomy_alignment"
    if section == "allocation" and records(connection, unclaimed, [fund, year]):
        story.append(Line("The fund claims no Taxonomy alignment, so what its lines have is other environmental."))
    if section == "indicators" or not dates:
        story.append(
            Line("marts.pai_contributions has each investee's part, on the basis statement or financial_year.")
        )
        query = "from marts.periodic_quarters where portfolio_id = ? and year = ? and section = ? order by all"
        return Disclosure(story, records(connection, query, [fund, year, section]), question.is_made_up)
    where = f"portfolio_id in {literals([fund])} and as_of_date in {literals(dates)}"
    rows = records(connection, _LINES[section].format(where=where, dates=literals(dates), count=len(dates)))
    story.append(Line("The largest lines; --out lists them all.", "bold"))
    for row in rows[:top]:
        reason = f" {one_line(row['reason'])}" if "reason" in row else ""
        story.append(
            Line(f"  {one_line(row['name'] or row['security_id'])}, {row['as_of_date']} ({place(row)}).{reason}")
        )
    return Disclosure(story, rows, question.is_made_up)


def _year(connection: DuckDBPyConnection, fund: str, year: int | None) -> int:
    """The year asked for, or else the last complete one."""
    query = "select year from marts.periodic_reports where portfolio_id = ? order by is_complete desc, year desc"
    years = lookup.column(connection, query, [fund])
    if not years or (year or years[0]) not in years:
        choice = (
            f"It has one for: {lookup.listed(sorted(years))}." if years else "Only own funds and mandates have one."
        )
        raise SfdrError(f"{fund} has no periodic report{f' for {year}' if year else ''}. {choice}")
    return int(year or years[0])


def _row(row: Record, section: str, dates: list[date]) -> tuple[str, ...]:
    texts, by_date = row["texts"], row["by_date"] or {}
    if section == "indicators":
        values = [*map(by_date.get, dates), row["value"]]
        return (row["item"], *(figure(value, texts.get("unit")) for value in values))
    sector = [texts.get("sector") or texts.get("investee_class"), texts.get("nace_division")]
    label = _BOXES.get(row["measure"]) or texts.get("name") or ", NACE ".join(filter(None, sector))
    return (
        one_line(label),
        *(percent(by_date.get(day, None if section == "allocation" else 0)) for day in dates),
        percent(row["value"]),
    )
