"""A portfolio's Taxonomy alignment and the rules on its name, down to the holdings that decide them."""

from dataclasses import dataclass
from datetime import date
from itertools import product

from duckdb import DuckDBPyConnection

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.explaining.narrating import Grid, Line, Story, opening, place
from sfdr_warehouse.explaining.question import Question, holding_date
from sfdr_warehouse.exports.plain_text import one_line
from sfdr_warehouse.formatting import euros, percent
from sfdr_warehouse.marts import lookup
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.marts.portfolios import literals
from sfdr_warehouse.store.database import has_table, records

_KPIS = {"turnover": "turnover", "capex": "CapEx", "opex": "OpEx"}
_GRAPHS = {f"taxonomy.{kpi}{suffix}": (kpi, not suffix) for kpi, suffix in product(_KPIS, ("", ".ex_sovereigns"))}
_UNCOUNTED = {
    "no_data": "No figure",
    "estimate_not_counted": "Only an estimate, which counts under taxonomy_estimates",
    "contradicted": "More is aligned than eligible",
    "never_aligned": "Cash, derivatives and ordinary sovereign debt",
}
_OWN_SHARES = {"eu_green_bond": "an EU Green Bond", "proceeds": "its taxonomy_proceeds_share"}


@dataclass(frozen=True)
class Disclosure:
    story: Story
    rows: list[Record]
    is_made_up: bool


def is_disclosure(metric: str) -> bool:
    return metric.strip().casefold().partition(".")[0] in ("taxonomy", "name")


def explain(
    connection: DuckDBPyConnection, portfolio: str, metric: str, as_of: date | None, year: int | None, top: int
) -> Disclosure:
    key = lookup.choose(metric.strip(), ["taxonomy", *_GRAPHS, "name"], "metric")
    if not has_table(connection, "marts", "fund_name_checks"):
        raise SfdrError("The marts were built before they had this figure. Run `sfdr build` first.")
    if year and key == "name":
        raise SfdrError("The rules on names are tested at dates, not for years. Give --as-of.")
    found = lookup.find_portfolio(connection, portfolio)
    day = None if year else holding_date(connection, found["portfolio_id"], as_of)
    question = Question(found, [], day, year, None, lookup.is_made_up(connection))
    if key == "name":
        story, rows = _name(connection, question, top)
    else:
        story, rows = _alignment(connection, question, *_GRAPHS.get(key, ("turnover", True)), top)
    heading = opening(question, f"financial year {year}" if year else None)
    return Disclosure([*heading, *story], rows, question.is_made_up)


def _alignment(
    connection: DuckDBPyConnection, question: Question, kpi: str, includes_sovereigns: bool, top: int
) -> tuple[Story, list[Record]]:
    graph = f"portfolio_id in {literals([question.portfolio_id])} and kpi = '{kpi}'"
    graph += f" and includes_sovereigns = {includes_sovereigns}"
    days, reported = _period(connection, question, graph) if question.year else ([question.as_of], None)
    where = f"{graph} and as_of_date in {literals(days)}"
    dates = records(connection, f"from marts.taxonomy_alignment where {where} order by as_of_date")
    count = sum(row["aligned_share"] is not None for row in dates)
    query = f"""
        select * replace (contribution / {count or 1} as contribution), contribution as contribution_at_date
        from marts.taxonomy_contributions where {where}
        order by contribution_at_date desc, weight desc, as_of_date, security_id, look_through_path, source_row
    """
    rows = records(connection, query)
    total = sum(row["contribution"] or 0 for row in rows) if count else None
    scope = "all investments" if includes_sovereigns else "all investments but sovereign exposures"
    story: Story = [
        Line(f"Taxonomy alignment by {_KPIS[kpi]}, of {scope}: {percent(total)}", "bold"),
        Line(f"Formula (Article 17): sum of value x aligned share, over {scope}"),
    ]
    if reported and reported["aligned_share"] is not None and abs(reported["aligned_share"] - (total or 0)) > 1e-9:
        text = f"The report has {reported['aligned_share']:.4%}. Below, each date has today's data up to it."
        story.append(Line(text, "yellow"))
    shares = ("aligned_share", "fossil_gas_share", "nuclear_share", "coverage_share")
    arithmetic = [
        (
            str(row["as_of_date"]),
            euros(row["aligned_eur"]),
            euros(row["investments_eur"]),
            *(percent(row[s]) for s in shares),
        )
        for row in dates
    ]
    story.append(
        Grid(["Date", "Aligned", "Investments", "Result", "Gas", "Nuclear", "Covered"], arithmetic, range(1, 7))
    )
    for row in [row for row in rows if row["contribution"]][:top]:
        story += _contributor(row)
    for status, words in _UNCOUNTED.items():
        if weight := sum(row["weight"] or 0 for row in rows if row["status"] == status):
            story.append(Line(f"Not aligned: {percent(weight / count)}. {words}."))
    return story, rows


def _period(connection: DuckDBPyConnection, question: Question, graph: str) -> tuple[list[date | None], Record | None]:
    """The dates that the periodic report averages, and its figure."""
    query = "select year, dates from marts.periodic_reports where portfolio_id = ? order by year"
    years = dict(connection.execute(query, [question.portfolio_id]).fetchall())
    if not years.get(question.year):
        choice = f"It has one for: {lookup.listed(list(years))}." if years else "Give --as-of."
        raise SfdrError(f"{question.portfolio_id} has no periodic report for {question.year}. {choice}")
    reported = records(connection, f"from marts.periodic_taxonomy where {graph} and year = ?", [question.year])
    return [date.fromisoformat(day) for day in years[question.year].split(", ")], next(iter(reported), None)


def _contributor(row: Record) -> Story:
    origin = _OWN_SHARES.get(row["route"]) or (
        f"{row['status']} for {row['fact_date']} ({one_line(row['data_file'])}, row {row['data_row']})"
    )
    owned = f" x {percent(row['owned_fraction'])} owned" if row["owned_fraction"] < 1 - 1e-9 else ""
    return [
        Line(f"{_label(row)}, {row['as_of_date']}: adds {percent(row['contribution'])}", "bold"),
        Line(
            f"  {percent(row['weight'])} of investments{owned}, via {one_line(row['look_through_path'])} ({place(row)})"
        ),
        Line(f"  {percent(row['aligned_fraction'])} aligned: {origin}"),
    ]


def _label(row: Record) -> str:
    return one_line(row["name"] or row["security_id"])


def _name(connection: DuckDBPyConnection, question: Question, top: int) -> tuple[Story, list[Record]]:
    where = f"portfolio_id in {literals([question.portfolio_id])} and as_of_date = '{question.as_of}'"
    order = "list_position(['threshold', 'exclusions'], rule)"
    checks = records(connection, f"from marts.fund_name_checks where {where} order by {order}")
    if not checks:
        why = "Its name has no term of the guidelines, or they did not yet bind it"
        why = why if question.portfolio["kind"] == "fund" else "It is no own fund"
        return [Line(f"{why}, so no rule on names applies.")], []
    story: Story = []
    for check in checks:
        rule = " ".join(filter(None, (check["exclusion_set"], check["rule"].replace("_", " "))))
        story.append(Line(f'{rule}, for "{check["term"]}": {check["status"].replace("_", " ")}', "bold"))
        story.append(Line(f"  {one_line(check['detail'])}"))
    rows = records(connection, _DECIDING.format(where=where, day=question.as_of))
    for row in rows[:top]:
        story.append(Line(f"{_label(row)}, {percent(row['net_share'])} of investments: {row['detail']}", "bold"))
        story += [Line(f"  {one_line(row[key])}") for key in ("lines", "inputs") if row[key]]
    story.append(Line("marts.sustainable_flags says why each security promotes, or is sustainable, or is not."))
    return story, rows


_DECIDING = """
    select * from (from marts.fund_name_holdings where {where})
    left join (
        select security_id, investee_id, string_agg(
            'via ' || look_through_path || coalesce(' (' || source_file || ', row ' || source_row || ')', ''), '; '
            order by look_through_path, source_row
        ) as lines
        from marts.positions where {where} group by all
    ) using (security_id, investee_id)
    left join (
        select investee_id, string_agg(
            printf('%s = %g (%s, row %d)', field, number_value, source_file, source_row), '; ' order by field
        ) as inputs
        from marts.issuer_values
        where basis = 'snapshot' and as_of_date = '{day}' and number_value > 0 and regexp_matches(
            field, '_revenue_share$|^reaches_|^(makes_controversial_weapons|produces_tobacco|violates_global_norms)$'
        )
        group by all
    ) using (investee_id)
    order by status, net_share desc, security_id
"""
