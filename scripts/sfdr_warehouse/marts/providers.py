"""Whose data a statement's figures rest on."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts.lookup import Record, column, has_drifted
from sfdr_warehouse.store.database import has_table, literal

# The sources of the values that the figures read. A sector decides which line of T1.6 a company is in.
_USED = """
    with used as (
        select distinct
            basis, investee_id,
            case basis when 'statement' then date '{year}-12-31' else as_of_date end as as_of_date,
            concat_ws(
                ', ', input_fields, evic_fields, case when metric_id like 'T1.6._' then 'nace_code, nace_section' end
            ) as fields
        from marts.pai_contributions
        semi join (from marts.pai_quarters where portfolio_id = {portfolio} and year = {year})
            using (basis, as_of_date)
        where portfolio_id = {portfolio} and as_of_date between date '{year}-01-01' and date '{year}-12-31'
            and metric_id in ({metrics}) and covered_eur > 0
    )
    select distinct regexp_replace(source, '^nace_of_', '') as name
    from (from marts.issuer_values where as_of_date between date '{year}-01-01' and date '{year}-12-31')
    semi join (select *, unnest(string_split(fields, ', ')) as field from used)
        using (basis, investee_id, as_of_date, field)
    where source != 'peers'
    order by name
"""


def of_statement(
    connection: DuckDBPyConnection, portfolio_id: str, year: int, rows: Sequence[Record], publication: Record | None
) -> list[str]:
    """An earlier release froze none, and today's say nothing about a published figure that they no longer give."""
    if publication:
        query = "select source from raw.published_providers where publication_id = ? and portfolio_id = ? order by 1"
        if frozen := column(connection, query, [publication["publication_id"], portfolio_id]):
            return frozen
    metrics = [row["metric_id"] for row in rows if row["method"] and row["value"] is not None and not has_drifted(row)]
    return _today(connection, portfolio_id, year, metrics)


def freeze(connection: DuckDBPyConnection, year: int, publication_id: int) -> None:
    shown = """
        select portfolio_id, list(metric_id) from marts.pai_statement
        where year = ? and is_selected and value is not null group by all
    """
    for portfolio_id, metrics in connection.execute(shown, [year]).fetchall():
        query = "insert into raw.published_providers select ?, ?, unnest(?::varchar[])"
        connection.execute(query, [publication_id, portfolio_id, _today(connection, portfolio_id, year, metrics)])


def _today(connection: DuckDBPyConnection, portfolio_id: str, year: int, metrics: Sequence[str]) -> list[str]:
    if not metrics or not has_table(connection, "marts", "pai_contributions"):  # views can be left in Spark
        return []
    return column(
        connection, _USED.format(portfolio=literal(portfolio_id), year=year, metrics=", ".join(map(literal, metrics)))
    )
