"""Whose data a statement's figures rest on."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts.lookup import Record, column, has_drifted
from sfdr_warehouse.project import MARTS, publishing_sql
from sfdr_warehouse.store.database import has_table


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


def _today(connection: DuckDBPyConnection, portfolio_id: str, year: int, metrics: Sequence[str]) -> list[str]:
    if not metrics or not has_table(connection, "marts", "pai_contributions"):  # views can be left in Spark
        return []
    return column(connection, publishing_sql("providers", MARTS, portfolio_id, year, metrics))
