"""What a statement's figures for countries rest on: the source of each score, and the kind of emissions in T1.15."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.project import MARTS, publishing_sql, seed
from sfdr_warehouse.store.database import has_table, literal, records

INTENSITY = "T1.15"
SCORES = {metric["metric_id"]: metric["field"] for metric in seed("pai_metrics") if metric["unit"] == "score"}


def today(connection: DuckDBPyConnection, portfolio_id: str, year: int, metrics: Sequence[str]) -> list[Record]:
    """One row for each metric and source."""
    if not has_table(connection, "marts", "pai_contributions"):  # views can be left in Spark
        return []
    query = publishing_sql("sources", MARTS, f"portfolio_id = {literal(portfolio_id)}", year, metrics, SCORES)
    return records(connection, f"from ({query}) order by investees desc, source") if query else []


def as_published(connection: DuckDBPyConnection, portfolio_id: str, publication_id: int) -> list[Record]:
    """An earlier release froze none."""
    query = "from raw.published_sources where portfolio_id = ? and publication_id = ? order by investees desc, source"
    return records(connection, query, [portfolio_id, publication_id])
