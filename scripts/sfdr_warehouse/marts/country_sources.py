"""What a statement's figures for countries rest on: the source of each score, and the kind of emissions in T1.15."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts.lookup import Record, column
from sfdr_warehouse.project import seed
from sfdr_warehouse.store.database import has_table, literal, records

INTENSITY = "T1.15"
SCORES = {metric["metric_id"]: metric["field"] for metric in seed("pai_metrics") if metric["unit"] == "score"}

_QUARTERS = "from marts.pai_quarters where {portfolios} and year = {year} and metric_id = 'T1.15'"
_SCORES = """
    select
        portfolio_id, metric_id, source, count(distinct investee_id) as investees, min(number_value) as lowest,
        max(number_value) as highest, min(year(data_date)) as first_year, max(year(data_date)) as last_year
    from marts.issuer_values
    join (values {fields}) as scores(metric_id, field) using (field)
    join (
        select distinct
            portfolio_id, basis, investee_id,
            case basis when 'statement' then make_date(year, 12, 31) else as_of_date end as as_of_date
        from (from marts.statement_positions where {portfolios} and net_value_eur is distinct from 0)
        join ({quarters}) using (portfolio_id, as_of_date)
    ) using (basis, investee_id, as_of_date)
    group by all
"""
_EMISSIONS = """
    select
        portfolio_id, metric_id,
        case
            when investee_class = 'fund' or input_fields = 'country_ghg_intensity' then 'given'
            when contains(input_fields, 'scope_') then 'scopes'
            else 'territorial'
        end as source,
        count(distinct investee_id) as investees
    from marts.pai_contributions
    semi join ({quarters}) using (portfolio_id, basis, as_of_date)
    where {portfolios} and metric_id = 'T1.15' and contribution is not null
        and as_of_date between date '{year}-01-01' and date '{year}-12-31'
    group by all
"""


def today(connection: DuckDBPyConnection, portfolio_id: str, year: int, metrics: Sequence[str]) -> list[Record]:
    """One row for each metric and source."""
    if not has_table(connection, "marts", "pai_contributions"):  # views can be left in Spark
        return []
    query = _query(f"portfolio_id = {literal(portfolio_id)}", year, metrics)
    return records(connection, f"from ({query}) order by investees desc, source") if query else []


def as_published(connection: DuckDBPyConnection, portfolio_id: str, publication_id: int) -> list[Record]:
    """An earlier release froze none."""
    query = "from raw.published_sources where portfolio_id = ? and publication_id = ? order by investees desc, source"
    return records(connection, query, [portfolio_id, publication_id])


def freeze(connection: DuckDBPyConnection, year: int, publication_id: int) -> None:
    """Today's sources say nothing about a figure that was published by other means and differs from today's."""
    shown = "select distinct metric_id from marts.pai_statement where year = ? and is_selected and value is not null"
    if query := _query("true", year, column(connection, shown, [year])):
        connection.execute(
            f"""
            insert into raw.published_sources by name
            select $1 as publication_id, * from ({query})
            anti join (from marts.pai_statement_drift where year = $2 and has_drifted) using (portfolio_id, metric_id)
            """,
            [publication_id, year],
        )


def _query(portfolios: str, year: int, metrics: Sequence[str]) -> str:
    fields = ", ".join(f"('{metric}', '{field}')" for metric, field in SCORES.items() if metric in metrics)
    quarters = _QUARTERS.format(portfolios=portfolios, year=year)
    parts = [_SCORES] * bool(fields) + [_EMISSIONS] * (INTENSITY in metrics)
    return " union all by name ".join(
        part.format(portfolios=portfolios, year=year, quarters=quarters, fields=fields) for part in parts
    )
