"""The counts of engagement that a statement gives."""

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.store.database import has_table, records

_OF_YEAR = "from marts.engagement_counts where document = 'statement' and year = ?"


def of_statement(
    connection: DuckDBPyConnection, portfolio_id: str, year: int, publication: Record | None
) -> dict[str | None, Record]:
    """By indicator, and under None for all together."""
    rows = []
    if publication:
        query = "from raw.published_engagements where publication_id = ? and portfolio_id = ?"
        rows = records(connection, query, [publication["publication_id"], portfolio_id])
    elif has_table(connection, "marts", "engagement_counts"):
        rows = records(connection, f"{_OF_YEAR} and portfolio_id = ?", [year, portfolio_id])
    return {row["indicator_id"]: row for row in rows}
